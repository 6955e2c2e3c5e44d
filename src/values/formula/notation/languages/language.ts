/** What must be known of a programming language to write a formula that means the same there. */
import type { Style } from "../../../modes.ts";
import { Binding } from "../../expression.ts";
import type { Dialect } from "../dialects.ts";
import { type Printed, bracketed, listed } from "../print.ts";

/** The type that the language gives it. A variable is taken for a double-precision real. */
export type Type = "truth" | "bits" | "integer" | "single" | "real" | "complex" | "matrix";

export interface Part extends Printed {
  readonly type: Type;
  /** Of an integer: it is no further than this from zero. */
  readonly bound?: number;
}

/** A call that is still to be written, such as `["div", 1, ["cos", x]]`. */
export type Form = Part | number | readonly [word: string, x?: Form, y?: Form, z?: Form];

/** By word, how it is written. Undefined leaves it to the ordinary ways. */
export type Forms = Readonly<Record<string, (...args: Part[]) => Form | undefined>>;

export interface Language {
  readonly name: string;
  readonly dialect: Dialect;
  /** The words that it has functions for, under the dialect's names. */
  readonly functions: ReadonlySet<string>;
  /** For the words whose namesakes there mean something else. */
  forms(style: Style): Forms;
  /** A function of complex arguments, if it has that one. */
  ofComplex?(word: string, args: readonly Part[]): Form | undefined;
  /** A number that is written as tsrpn writes it. */
  number(text: string): Part;
  complex?(re: Part, im: Part): Part;
  /** Present where a quotient of integers is truncated, or a product of them overflows. */
  floating?(part: Part): Part;
  /** A truth or a pattern of bits, as a number. */
  asNumber(part: Part): Form;
  matrix(rows: readonly (readonly Part[])[]): string;
  /** Names that a variable cannot have there. */
  readonly reserved: RegExp;
}

export const LARGEST_INTEGER = 2 ** 31 - 1;

export const wordsIn = (list: string): Set<string> => new Set(list.split(/\s+/));
export const atom = (text: string, type: Type = "real"): Part => ({ text, binding: Binding.atom, type });
export const called = (name: string, args: readonly Part[], type?: Type): Part =>
  atom(`${name}(${listed(args)})`, type);
export const enclosed = (part: Part): Part =>
  part.binding === Binding.atom ? part : { ...bracketed(part), type: part.type };
export const isWhole = (part: Part): boolean => part.literal === true && /^-?\d+$/.test(part.text);

export function literal(text: string, type: Type): Part {
  const signed = text.startsWith("-");
  const bound = type === "integer" ? Math.abs(Number(text)) : undefined;
  return { text, binding: signed ? Binding.sign : Binding.atom, signed, literal: true, type, bound };
}

/** A whole number that is too large for an integer, with an exponent in place of its last zeros. */
export function withExponent(digits: string): string {
  const [, sign = "", first = "", rest = ""] = /^(-?)(\d)(\d*?)0*$/.exec(digits) ?? [];
  return `${sign}${first}${rest === "" ? "" : "."}${rest}e+${digits.length - sign.length - 1}`;
}

export const nested = (rows: readonly (readonly Part[])[], open: string, close: string): string =>
  open + rows.map((row) => open + listed(row) + close).join(", ") + close;

/** Our remainder is never negative, whatever the sign of the divisor. */
export const size = (y: Part): Form => (y.literal && !y.signed ? y : ["abs", y]);
