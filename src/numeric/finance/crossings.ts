/** Zeros of a smooth function of the growth 1 + rate, where its signs have already told them apart. */
import { checkLimit } from "../../support/limits.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";

export type Curve = (growth: Real) => Real;

/** A rate is as near zero as the flows' sum is, and that many more digits of the growth are needed. */
export function workingContext(flows: readonly Real[], context: Context): Context {
  const sum = R.sum(flows, R.nearest(5));
  const size = flows.reduce((most, flow) => R.max(most, flow.abs()), R.ZERO);
  const cancelled = sum.isZero() ? 0 : Math.max(0, R.exponent(size) - R.exponent(sum));
  checkLimit("precision", cancelled);
  return R.nearest(context.digits + 25 + 2 * cancelled);
}

/** By Ridders' method, which at least halves the bracket at each step. The signs at its ends must differ. */
export function zeroBetween(f: Curve, low: Real, high: Real, context: Context): Real {
  let [a, b] = [low, high].map((x) => ({ x, y: f(x) })) as [{ x: Real; y: Real }, { x: Real; y: Real }];
  const narrowAt = (x: Real): Real => {
    const y = f(x);
    if (y.isZero()) a = b = { x, y };
    else if (R.sign(y) === R.sign(a.y)) a = { x, y };
    else b = { x, y };
    return y;
  };
  while (b.x.gt(R.shift(a.x, 1))) narrowAt(R.sqrt(R.mul(a.x, b.x, context), R.nearest(5)));
  const step = R.powerOfTen(R.exponent(a.x) - context.digits + 8);
  for (;;) {
    const half = R.mul(R.sub(b.x, a.x, context), R.HALF, context);
    const middle = R.add(a.x, half, context);
    if (half.lte(step)) return middle;
    const [first, last, between] = [a.y, b.y, narrowAt(middle)];
    const spread = R.sqrt(R.sub(R.mul(between, between, context), R.mul(first, last, context), context), context);
    const leap = R.div(R.mul(half, R.isPositive(first) ? between : between.neg(), context), spread, context);
    // Keeping a step away from both ends closes the bracket once one of them has converged.
    const [least, most] = [R.add(a.x, step, context), R.sub(b.x, step, context)];
    if (least.lt(most)) narrowAt(R.min(R.max(R.add(middle, leap, context), least), most));
  }
}

/** The one zero above or below `from`, given that the sign changes on that side. The first stride is `1 + stride`. */
export function zeroBeyond(f: Curve, from: Real, side: 1 | -1, stride: Real, context: Context): Real {
  const sign = R.sign(f(from));
  let near = from;
  for (let ratio = R.add(R.ONE, stride, context); ; ratio = R.checkRange(R.mul(ratio, ratio, context))) {
    const far = (side > 0 ? R.mul : R.div)(near, ratio, context);
    const farSign = R.sign(f(far));
    if (farSign === 0) return far;
    if (farSign !== sign) return zeroBetween(f, R.min(near, far), R.max(near, far), context);
    near = far;
  }
}

/** The rates that these growths stand for, the nearest to zero first. */
export function asRates(growths: readonly Real[], context: Context): Real[] {
  return growths
    .map((growth) => R.sub(growth, R.ONE, context))
    .sort((a, b) => a.abs().cmp(b.abs()) || b.cmp(a))
    .filter((rate, index, all) => all.findIndex((other) => other.eq(rate)) === index);
}
