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

interface Point {
  readonly x: Real;
  readonly y: Real;
}

/** By secants while their steps shrink, and otherwise by halving. The signs at the ends must differ. */
function zeroWithin(f: Curve, low: Point, high: Point, context: Context): Real {
  let [a, b] = [low, high];
  let [older, newer] = a.y.abs().lt(b.y.abs()) ? [b, a] : [a, b];
  let [stepBefore, lastStep] = [b.x, b.x];
  for (;;) {
    // Keeping a margin from both ends closes the bracket once one of them has converged.
    const margin = R.powerOfTen(R.exponent(a.x) - context.digits + 8);
    const [least, most] = [R.add(a.x, margin, context), R.sub(b.x, margin, context)];
    if (least.gte(most) || newer.y.isZero()) return newer.x;
    const [run, rise] = [R.sub(older.x, newer.x, context), R.sub(newer.y, older.y, context)];
    const leap = rise.isZero() ? b.x : R.div(R.mul(newer.y, run, context), rise, context);
    const secant = R.add(newer.x, leap, context);
    const isSound = secant.gte(a.x) && secant.lte(b.x) && R.add(leap, leap, context).abs().lt(stepBefore);
    let x = isSound ? R.min(R.max(secant, least), most) : R.mul(R.add(a.x, b.x, context), R.HALF, context);
    if (b.x.gt(R.shift(a.x, 1))) x = R.sqrt(R.mul(a.x, b.x, context), R.nearest(5));
    [stepBefore, lastStep] = [lastStep, R.sub(x, newer.x, context).abs()];
    [older, newer] = [newer, { x, y: f(x) }];
    if (R.sign(newer.y) === R.sign(a.y)) a = newer;
    else b = newer;
  }
}

export const zeroBetween = (f: Curve, low: Real, high: Real, context: Context): Real =>
  zeroWithin(f, { x: low, y: f(low) }, { x: high, y: f(high) }, context);

/** The one zero above or below `from`, given that the sign changes on that side. The first stride is `1 + stride`. */
export function zeroBeyond(f: Curve, from: Real, side: 1 | -1, stride: Real, context: Context): Real {
  let near = { x: from, y: f(from) };
  for (let ratio = R.add(R.ONE, stride, context); ; ratio = R.checkRange(R.mul(ratio, ratio, context))) {
    const x = (side > 0 ? R.mul : R.div)(near.x, ratio, context);
    const far = { x, y: f(x) };
    if (R.sign(far.y) !== R.sign(near.y))
      return side > 0 ? zeroWithin(f, near, far, context) : zeroWithin(f, far, near, context);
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
