import * as Int from "../../numeric/arithmetic/integer.ts";
import { type LeadingDigits, leadingDigits } from "../../numeric/arithmetic/leading-digits.ts";
import { counted, groupDigits } from "../../support/text.ts";
import { wrap } from "../../support/width.ts";
import { abridgeDigits } from "../abridge.ts";
import { groupSeparator } from "../format-real.ts";
import { wordPattern } from "../hints/bit-patterns.ts";
import { RADIXES, radixPrefix } from "../in-radix.ts";
import { type Env, type Kind, onBoth } from "../kind.ts";
import { type Style, styleFor } from "../modes.ts";
import { type Abilities, type Json, type Typeset, Value } from "../value.ts";

const BASE_LETTERS: Readonly<Record<number, string>> = { 2: "b", 8: "o", 10: "d", 16: "h" };

/** Below this many digits, printing them all is quick. */
const PRINTABLE = 5000;

/** How many digits to find at each end of an integer that is too long to print. */
const ENDS = 1200;

/** Enough for a word of 128, signed or not. */
const HINTED_BITS = 129;

function groupedDigits(digits: string, style: Style): string {
  const padded = style.zeros ? digits.padStart(Math.ceil(style.wordSize / Math.log2(style.radix)), "0") : digits;
  return style.group ? groupDigits(padded, style.radix === 10 ? 3 : 4, groupSeparator(style)) : padded;
}

function marked(sign: string, digits: string, { radix, medium }: Style): string {
  const letter = BASE_LETTERS[radix];
  if (letter && medium === "screen") return `# ${sign}${digits}\`${letter}`;
  return `${sign}${radixPrefix(radix)}${digits}`;
}

function* hexInPieces(n: bigint, digits: number): Generator<string, void, undefined> {
  if (digits <= 100_000) return yield n.toString(16).padStart(digits, "0");
  const low = digits >> 1;
  yield* hexInPieces(n >> BigInt(4 * low), digits - low);
  yield* hexInPieces(BigInt.asUintN(4 * low, n), low);
}

export class IntegerValue extends Value<bigint> {
  private size?: number;
  private ends?: LeadingDigits & { radix: number; last: string };

  get kind(): string {
    return "integer";
  }

  get abilities(): Abilities {
    return { number: true, exact: true, units: true, formula: true, cell: true, atom: true };
  }

  get noun(): string {
    return "an integer";
  }

  private get sign(): string {
    return this.value < 0n ? "-" : "";
  }

  show(style: Style): string {
    return marked(this.sign, groupedDigits(Int.abs(this.value).toString(style.radix), style), style);
  }

  override abridged(style: Style, width: number): string {
    const printable = Int.log10(this.value) < PRINTABLE;
    const text = printable ? this.show(style) : "";
    if (printable && text.length <= width) return text;
    const { digits, last, length, sure } = this.endsIn(style.radix);
    const sign = sure ? this.sign : `≈${this.sign}`;
    const room = Math.min(ENDS, width - marked(sign, "", style).length);
    return marked(sign, length <= room ? digits : abridgeDigits(digits, last, length, room), style);
  }

  private endsIn(radix: number): NonNullable<IntegerValue["ends"]> {
    if (this.ends?.radix !== radix) {
      const size = Int.abs(this.value);
      const last = (size % BigInt(radix) ** BigInt(ENDS / 3)).toString(radix).padStart(ENDS / 3, "0");
      this.ends = { ...leadingDigits(size, radix, ENDS), last, radix };
    }
    return this.ends;
  }

  override inspect(style: Style, width: number): string[] {
    const bits = Int.bitLength(this.value);
    const inBase = (radix: number): string[] => {
      const grouped: Style = { ...style, medium: "words", radix, group: true, groupSeparator: " ", zeros: false };
      return wrap(this.abridged(grouped, radix === 2 ? 4 * width : 2 * width - 4), width);
    };
    const ruler = wordPattern(this.value, style.wordSize, width);
    const bases = ruler.length > 0 ? [10, 16, 8] : Int.log10(this.value) < PRINTABLE ? [10, 16, 8, 2] : [style.radix];
    return [...bases.flatMap(inBase), counted(bits, "bit"), ...ruler];
  }

  /** In decimal if it shows in another base, and for a programmer the other way too. */
  override hint({ modes }: Env): string | undefined {
    const radix = modes.radix !== 10 ? 10 : modes.intMode ? 16 : undefined;
    const isShort = BigInt.asIntN(HINTED_BITS, this.value) === this.value;
    return radix && isShort && Int.abs(this.value) >= Math.min(10, modes.radix)
      ? this.show({ ...styleFor(modes, "words"), radix, zeros: false })
      : undefined;
  }

  override tex(style: Style): Typeset {
    return { text: this.show(style), binds: this.value < 0n ? "sign" : "atom" };
  }

  fields(): Record<string, Json> {
    return { value: this.value.toString() };
  }

  override *saveInPieces(): Iterable<string> {
    yield `"# ${this.sign}`;
    yield* hexInPieces(Int.abs(this.value), Math.ceil(Int.bitLength(this.value) / 4));
    yield '`h"';
  }

  override get bytes(): number {
    return (this.size ??= 50 + Int.bitLength(this.value) / 8);
  }
}

export const integer = (n: bigint): IntegerValue => new IntegerValue(n);
const asInteger = (value: Value): bigint | undefined => (value instanceof IntegerValue ? value.value : undefined);

const ORPIE_FORM = /^#\s*([-+]?)([\da-z]+)(?:`([bodh]))?$/i;
const PREFIXED_FORM = /^([-+]?)(?:0([box])|(\d{1,2})#)([\da-z]+)$/i;

function quotient(a: bigint, b: bigint, env: Env): bigint {
  const whole = Int.quotient(a, b);
  if (whole * b !== a) env.note("integer-division", "/ of two integers drops the remainder; fdiv keeps it");
  return whole;
}

const signed = (sign: string | undefined, n: bigint): bigint => (sign === "-" ? -n : n);

/** `0xff` or `36#zz`. */
export function readPrefixed(text: string): bigint | undefined {
  const [, sign, prefix = "", radix, digits] = PREFIXED_FORM.exec(text) ?? [];
  return digits ? signed(sign, Int.parse(digits, RADIXES[prefix.toLowerCase()] ?? Number(radix))) : undefined;
}

export const integerKind: Kind<bigint> = {
  read(text) {
    const [, sign, digits, letter = "d"] = ORPIE_FORM.exec(text) ?? [];
    const n = digits ? signed(sign, Int.parse(digits, RADIXES[letter.toLowerCase()] ?? 10)) : readPrefixed(text);
    return n === undefined ? undefined : integer(n);
  },
  pattern: [
    String.raw`#\s*[-+]?[\da-zA-Z]+(?:_\d+)*(?:\x60[bodh])?`,
    String.raw`-?(?:0x[\da-fA-F]+(?:_[\da-fA-F]+(?![\p{L}\d]))*|0b[01]+(?:_[01]+)*|0o[0-7]+(?:_[0-7]+)*)`,
    String.raw`-?\d\d?#[\da-zA-Z]+`,
  ].join("|"),
  from: asInteger,
  compare: onBoth(asInteger, (a, b) => (a < b ? -1 : a > b ? 1 : 0)),
  arithmetic: {
    add: onBoth(asInteger, (a, b) => integer(a + b)),
    sub: onBoth(asInteger, (a, b) => integer(a - b)),
    mul: onBoth(asInteger, (a, b) => integer(Int.multiply(a, b))),
    div: onBoth(asInteger, (a, b, env) => (env.modes.fractions ? undefined : integer(quotient(a, b, env)))),
    pow: onBoth(asInteger, (a, b) => (b < 0n ? undefined : integer(Int.power(a, b)))),
  },
};
