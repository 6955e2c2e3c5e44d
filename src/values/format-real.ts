import * as R from "../numeric/arithmetic/real.ts";
import type { Real, Rounding } from "../numeric/arithmetic/real.ts";
import { groupDigits } from "../support/text.ts";
import { type Style, shownDigits } from "./modes.ts";

/** An unsigned decimal literal, as part of a regular expression. */
export const UNSIGNED = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?`;
export const NUMBER = `[-+]?${UNSIGNED}`;

/** With a decimal comma, a comma cannot also group digits or separate cells. */
export const groupSeparator = (style: Style): string =>
  style.groupSeparator === style.decimalPoint ? (style.decimalPoint === "," ? "." : ",") : style.groupSeparator;
export const listSeparator = (style: Style): string => (style.decimalPoint === "," ? "; " : ", ");

/** `digits` with the point after `whole` of them, padded with zeros to at least `places` decimals. */
function positional(digits: string, whole: number, places: number, style: Style): string {
  const before = whole <= 0 ? "0" : digits.slice(0, whole).padEnd(whole, "0");
  const after = (whole <= 0 ? "0".repeat(-whole) + digits : digits.slice(whole)).padEnd(places, "0");
  const grouped = style.group ? groupDigits(before, 3, groupSeparator(style)) : before;
  return after === "" ? grouped : grouped + style.decimalPoint + after;
}

const signOf = (x: Real): string => (R.isNegative(x) ? "-" : "");

function plain(x: Real, places: number, style: Style): string {
  return signOf(x) + positional(R.digitsOf(x), R.exponent(x) + 1, places, style);
}

/** With an exponent that is a multiple of `step`, and at least `digits` significant digits. */
function exponential(x: Real, digits: number, step: number, style: Style): string {
  const exponent = Math.floor(R.exponent(x) / step) * step;
  const whole = R.exponent(x) - exponent + 1;
  const mantissa = positional(R.digitsOf(x), whole, digits - whole, style);
  return `${signOf(x)}${mantissa}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

/** C's `%g`. */
function general(exact: Real, digits: number, style: Style, rounding: Rounding): string {
  const x = R.round(exact, { digits, rounding });
  return R.exponent(x) < -4 || R.exponent(x) >= digits ? exponential(x, 0, 1, style) : plain(x, 0, style);
}

function fixed(x: Real, style: Style, rounding: Rounding): string {
  const rounded = R.roundToPlaces(x, style.places, rounding);
  // A number must neither vanish nor fill the line with zeros.
  const digits =
    rounded.isZero() && !x.isZero()
      ? style.places || 1
      : R.exponent(x) >= Math.max(34, style.precision) && shownDigits(style);
  return digits ? exponential(R.round(x, { digits, rounding }), 0, 1, style) : plain(rounded, style.places, style);
}

export function formatReal(x: Real, style: Style, rounding: Rounding = "nearest"): string {
  if (style.full) return general(x, Math.max(x.sd(), 34), style, rounding);
  const { notation, places } = style;
  if (notation === "fix") return fixed(x, style, rounding);
  const digits = places || shownDigits(style);
  if (notation === "general" || notation === "digits") return general(x, digits, style, rounding);
  return exponential(R.round(x, { digits, rounding }), places, notation === "eng" ? 3 : 1, style);
}

/** In a formula a whole number keeps every digit: it is likely to be exact, and `x^2.00` helps nobody. */
export function formatWhole(x: Real, style: Style): string {
  if (!x.isInt()) return formatReal(x, style);
  const mostlyZeros = R.exponent(x) >= 15 && R.lowestPlace(x) > x.sd();
  return mostlyZeros ? formatReal(x, { ...style, full: true }) : x.toFixed();
}

/** Writes the exponents in a text as TeX. */
export const typesetNumber = (text: string): string => text.replace(/e\+?(-?)0*(\d+)/g, " \\times 10^{$1$2}");
