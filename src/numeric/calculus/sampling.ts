/** What the iterative methods share: values of a function known only by evaluation, and points to try. */
import { CalcError } from "../../support/errors.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";

/** Undefined where there is no real value. Each step inside it rounds to the context. */
export type RealFunction = (x: Real, context: Context) => Real | undefined;

/** For sizes and error estimates. */
export const ROUGH = R.nearest(7);

/** The power of ten of x, which for zero is below all others. */
export const orderOf = (x: Real): number => (x.isZero() ? -Infinity : R.exponent(x));

export const midpoint = (a: Real, b: Real): Real => R.mul(R.add(a, b, R.EXACT), R.HALF, R.EXACT);

/** A search strays where the user never would, so a value beyond the limits counts as missing. */
export function valueAt(f: RealFunction, x: Real, digits: number): Real | undefined {
  try {
    return f(x, R.nearest(digits));
  } catch (thrown) {
    if (thrown instanceof CalcError && thrown.code === "limit") return undefined;
    throw thrown;
  }
}

/**
 * f(x) to `digits`, however its steps cancel: the precision rises until two values agree. A value that is zero, or
 * that shrinks as fast as the precision grows, is zero once `zeroDigits` more have not changed that.
 */
export function steadyValue(f: RealFunction, x: Real, digits: number, zeroDigits: number): Real | undefined {
  // Beside a term near 1, a small x needs room for its leading zeros, and a second-order effect twice that.
  const zeros = Math.min(Math.max(0, -R.exponent(x)), 20 * digits);
  const start = Math.max(digits, x.sd()) + zeros + 5;
  let before = valueAt(f, x, start);
  for (let extra = 10 + zeros; ; extra = 3 * extra + digits) {
    const value = valueAt(f, x, start + extra);
    if (!value && !before) return undefined;
    if (value && before && orderOf(R.sub(value, before, ROUGH)) < orderOf(value) - digits) return value;
    if (extra >= zeroDigits + 4 * zeros) {
      if (value?.isZero()) return value;
      if (value && before && R.exponent(value) < orderOf(before) - digits / 4) return R.ZERO;
      if (extra > 10 * (zeroDigits + zeros)) return undefined;
    }
    before = value;
  }
}

/** The number with the fewest digits from `a` to `b`. Roots and kinks tend to lie on such numbers. */
export function shortestBetween(a: Real, b: Real): Real {
  if (R.sign(a) * R.sign(b) <= 0) return R.ZERO;
  const [low, high] = [R.min(a, b), R.max(a, b)];
  const roundedUp = (digits: number): Real => R.round(low, { digits, rounding: "up" });
  let [tooFew, enough] = [0, low.sd()];
  while (enough - tooFew > 1) {
    const digits = (tooFew + enough) >> 1;
    if (roundedUp(digits).lte(high)) enough = digits;
    else tooFew = digits;
  }
  return roundedUp(enough);
}

/** Rounding twice lands an approximation of an exact tie on the tie, and not just beside it. */
export const roundApproximation = (x: Real, context: Context): Real =>
  R.round(R.round(x, R.nearest(context.digits + 6)), context);
