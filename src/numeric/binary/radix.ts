/** Numbers with a point, in bases other than ten. */
import * as Int from "../arithmetic/integer.ts";
import * as Q from "../arithmetic/rational.ts";
import * as R from "../arithmetic/real.ts";

/** How many places after the point show x as finely as so many decimal digits do. */
export const placesInRadix = (x: R.Real, digits: number, radix: number): number =>
  Math.max(0, Math.floor((digits - 1 - R.exponent(x)) / Math.log10(radix)));

/** The digits of |x| before and after the point, rounded to so many places. */
export function digitsInRadix(x: R.Real, places: number, radix: number): [whole: string, fraction: string] {
  const scaled = Q.round(Q.mul(Q.fromReal(x.abs()), Q.of(Int.power(BigInt(radix), BigInt(places)))));
  const digits = scaled.toString(radix).padStart(places + 1, "0");
  return [digits.slice(0, digits.length - places), digits.slice(digits.length - places)];
}

/** Exact if the base is a power of two. */
export function parseInRadix(whole: string, fraction: string, radix: number, context: R.Context): R.Real {
  const [top, bottom] = [Int.parse(whole + fraction, radix), Int.power(BigInt(radix), BigInt(fraction.length))];
  const isBinary = Number.isInteger(Math.log2(radix));
  return R.ratio(top, bottom, isBinary ? R.nearest(5 * (whole + fraction).length) : context);
}
