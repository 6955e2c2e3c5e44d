/** What the inspector shows of a number's bits. */
import * as Int from "../../numeric/arithmetic/integer.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import { type FloatSize, fromFloat, layoutOf, realToFloat } from "../../numeric/binary/floats.ts";
import { generate } from "../../support/arrays.ts";
import { wrap } from "../../support/width.ts";

/** A longer ruler would push all else off the screen. */
const MOST_BITS = 128;

/** Each four bits have the number of their lowest above it. */
function ruler(word: bigint, size: number, width: number): string[] {
  const perRow = [8, 4, 2].find((nibbles) => 6 * nibbles - 2 <= width) ?? 1;
  const nibbles = generate(Math.ceil(size / 4), (index) => {
    const length = Math.min(4, size - 4 * index);
    const bits = BigInt.asUintN(length, word >> BigInt(4 * index))
      .toString(2)
      .padStart(length, "0");
    return { bits: bits.padStart(4), label: String(4 * index).padStart(4) };
  });
  const rows = generate(Math.ceil(nibbles.length / perRow), (row) =>
    nibbles.slice(row * perRow, (row + 1) * perRow).reverse(),
  );
  const indent = (row: unknown[]): string => " ".repeat(6 * (Math.min(perRow, nibbles.length) - row.length));
  return rows
    .reverse()
    .flatMap((row) =>
      (["label", "bits"] as const).map((part) => indent(row) + row.map((nibble) => nibble[part]).join("  ")),
    );
}

/** Nothing for an integer that does not fit in the word. */
export function wordPattern(n: bigint, size: number, width: number): string[] {
  if (size > MOST_BITS || Int.bitLength(n) > size) return [];
  const [unsigned, signed] = [BigInt.asUintN(size, n), BigInt.asIntN(size, n)];
  if (n !== unsigned && n !== signed) return [];
  const readings = [`unsigned  ${unsigned}`, `signed    ${signed}`].flatMap((line) => wrap(line, width));
  return [`In a word of ${size} bits`, ...ruler(unsigned, size, width), ...readings];
}

function floatPattern(x: R.Real, size: FloatSize): string[] {
  const bits = realToFloat(x, size);
  const stored = fromFloat(bits, size);
  const digits = bits.toString(2).padStart(size, "0");
  const [exponent] = layoutOf(size);
  const near = stored.isFinite() ? R.round(stored, R.nearest(size === 32 ? 9 : 17)).toString() : "infinity";
  return [
    "",
    `float${size}  0x${bits.toString(16).padStart(size / 4, "0")}`,
    stored.eq(x) ? "exact" : `holds ${near}`,
    `${digits.slice(0, 1)} ${digits.slice(1, 1 + exponent)} ${digits.slice(1 + exponent)}`,
  ];
}

/** The sign, the exponent and the fraction of each. */
export function floatPatterns(x: R.Real, width: number): string[] {
  return [...floatPattern(x, 32), ...floatPattern(x, 64)].flatMap((line) => (line ? wrap(line, width) : [line]));
}
