/** Finds where a literal ends inside a formula. The kinds of value do the reading. */
import { CalcError, attempt, fail } from "../../support/errors.ts";
import { quoted } from "../../support/text.ts";
import { NUMBER, UNSIGNED } from "../format-real.ts";
import type { ReadLiteral } from "../kind.ts";
import type { Value } from "../value.ts";
import type { Dialect } from "./dialects.ts";

const sticky = (...forms: string[]): RegExp => new RegExp(forms.join("|"), "uy");

/** An h-m-s form needs its minutes here: `2h` is twice h. */
const SCALAR = sticky(
  String.raw`const:[\p{L}\d_]+`,
  String.raw`#\s*[-+]?[\da-zA-Z]+(?:\x60[bodh])?`,
  String.raw`-?(?:0x[\da-fA-F]+|0b[01]+|0o[0-7]+|\d\d?#[\da-zA-Z]+)`,
  String.raw`-?\d+(?::\d+(?::\d+)?|mod\d+|h\d+m(?:${UNSIGNED}s)?)`,
  String.raw`-?${UNSIGNED}(?:(?<!\.)\.\.${NUMBER}|(?:\+/-|±)${UNSIGNED})`,
  String.raw`-?${UNSIGNED}`,
  String.raw`\(\s*${NUMBER}\s*[,<]\s*${NUMBER}\s*\)`,
  String.raw`\[[^[\]]*(?:\[[^[\]]*\][^[\]]*)*\]`,
);
const WOLFRAM = sticky(String.raw`-?${UNSIGNED}\*\^[-+]?\d+`, String.raw`\{[^{}]*(?:\{[^{}]*\}[^{}]*)*\}`);
const FORTRAN_DOUBLE = /-?(?:\d+\.\d*|\.\d+|\d+)[dD][-+]?\d+/y;
const UNIT = /[_*/][\p{L}°℃℉][\p{L}\d]*(?:\^-?\d+(?:\.\d+)?)?/uy;

export function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

/** The literal as it is written, and as tsrpn would write it. */
function spellingAt(text: string, offset: number, dialect: Dialect): [string, string] | undefined {
  const wolfram = dialect.wolfram && matchAt(WOLFRAM, text, offset);
  if (wolfram) return [wolfram, wolfram.replaceAll("*^", "e").replaceAll("{", "[").replaceAll("}", "]")];
  const double = dialect.operators.pow === "**" && matchAt(FORTRAN_DOUBLE, text, offset);
  if (double) return [double, double.replace(/d/i, "e")];
  const written = matchAt(SCALAR, text, offset);
  return written === undefined ? undefined : [written, written];
}

/** Units run on for as long as there is no space and the names are those of units: `2_m/s*x` is x times a speed. */
function unitsAt(text: string, offset: number, read: ReadLiteral): string {
  let units = (text[offset] === "_" && matchAt(UNIT, text, offset)) || "";
  while (units !== "") {
    const next = matchAt(UNIT, text, offset + units.length);
    if (!next || next.startsWith("_") || text[offset + units.length + next.length] === "(") break;
    if (!attempt(() => read(`1_${next.slice(1)}`))) break;
    units += next;
  }
  return units;
}

export function literalAt(
  text: string,
  offset: number,
  dialect: Dialect,
  read: ReadLiteral,
): { value: Value; end: number } | undefined {
  const [written, plain] = spellingAt(text, offset, dialect) ?? [];
  if (written === undefined) return undefined;
  const units = unitsAt(text, offset + written.length, read);
  try {
    const value = read(plain + units) ?? fail("syntax", `${quoted(written)} is not a number`);
    return { value, end: offset + written.length + units.length };
  } catch (thrown) {
    throw thrown instanceof CalcError ? new CalcError(thrown.code, thrown.message, offset) : thrown;
  }
}
