import { divisionByZero } from "../../support/errors.ts";
import { LIMITS } from "../../support/limits.ts";
import * as R from "./real.ts";
import type { Context, Real } from "./real.ts";

export interface Complex {
  readonly re: Real;
  readonly im: Real;
}

export const of = (re: Real, im: Real = R.ZERO): Complex => ({ re, im });
export const ZERO = of(R.ZERO);
export const ONE = of(R.ONE);

export const isZero = (z: Complex): boolean => z.re.isZero() && z.im.isZero();
export const equals = (z: Complex, w: Complex): boolean => z.re.eq(w.re) && z.im.eq(w.im);
export const neg = (z: Complex): Complex => of(z.re.neg(), z.im.neg());
export const conj = (z: Complex): Complex => of(z.re, z.im.neg());
export const timesI = (z: Complex): Complex => of(z.im.neg(), z.re);
export const overI = (z: Complex): Complex => of(z.im, z.re.neg());
export const round = (z: Complex, context: Context): Complex => of(R.round(z.re, context), R.round(z.im, context));
export const abs = (z: Complex, context: Context): Real => R.norm([z.re, z.im], context);

/** The power of ten of the larger part. */
export const magnitude = (z: Complex): number =>
  Math.max(z.re.isZero() ? -Infinity : R.exponent(z.re), z.im.isZero() ? -Infinity : R.exponent(z.im));

/** A part that is too small for a real becomes zero, provided that no precision could show it beside the other. */
export function flushed(z: Complex): Complex {
  const vanishes = (part: Real): boolean =>
    R.exponent(part) < -LIMITS.exponent.most && R.exponent(part) < magnitude(z) - LIMITS.precision.most;
  return vanishes(z.re) ? of(R.ZERO, z.im) : vanishes(z.im) ? of(z.re) : z;
}

export const add = (z: Complex, w: Complex, context: Context): Complex =>
  of(R.add(z.re, w.re, context), R.add(z.im, w.im, context));
export const sub = (z: Complex, w: Complex, context: Context): Complex =>
  of(R.sub(z.re, w.re, context), R.sub(z.im, w.im, context));

/** a b + c d, rounded once. */
function productSum(a: Real, b: Real, c: Real, d: Real, context: Context): Real {
  return R.add(R.mul(a, b, R.EXACT), R.mul(c, d, R.EXACT), context);
}

export const absSquared = (z: Complex, context: Context): Real => productSum(z.re, z.re, z.im, z.im, context);

export function mul(z: Complex, w: Complex, context: Context): Complex {
  return of(productSum(z.re, w.re, z.im.neg(), w.im, context), productSum(z.re, w.im, z.im, w.re, context));
}

export function div(z: Complex, w: Complex, context: Context): Complex {
  if (isZero(w)) divisionByZero();
  if (w.im.isZero()) return of(R.div(z.re, w.re, context), R.div(z.im, w.re, context));
  const wide = R.guarded(context);
  const [top, bottom] = [mul(z, conj(w), wide), absSquared(w, wide)];
  return of(R.div(top.re, bottom, context), R.div(top.im, bottom, context));
}

export function sqrt(z: Complex, context: Context): Complex {
  if (z.im.isZero()) {
    const root = R.sqrt(z.re.abs(), context);
    return R.isNegative(z.re) ? of(R.ZERO, root) : of(root);
  }
  // The larger part is a sum of positive terms and the smaller a quotient, so nothing cancels.
  const wide = R.nearest(context.digits + 10);
  const larger = R.sqrt(R.mul(R.add(abs(z, wide), z.re.abs(), wide), R.HALF, wide), wide);
  const smaller = R.div(z.im.abs(), R.mul(larger, R.TWO, wide), wide);
  const [re, im] = R.isNegative(z.re) ? [smaller, larger] : [larger, smaller];
  return round(of(re, R.isNegative(z.im) ? im.neg() : im), context);
}

/** base^exponent by repeated squaring, for exponent ≥ 1 and any associative product. */
export function repeatedProduct<T>(base: T, exponent: bigint, multiply: (a: T, b: T) => T): T {
  let result = base;
  for (const bit of exponent.toString(2).slice(1)) {
    result = multiply(result, result);
    if (bit === "1") result = multiply(result, base);
  }
  return result;
}
