import { fail } from "../../support/errors.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";
import { pow } from "../functions/exponential.ts";

const minus = (x: Real, y: Real): Real => R.sub(x, y, R.EXACT);

function checkLife(life: Real, period?: Real): void {
  if (!R.isPositive(life)) fail("domain", "the life must be positive");
  if (period && (period.lt(1) || period.gt(life))) fail("domain", "the period must be from 1 to the life");
}

export function straightLine(cost: Real, salvage: Real, life: Real, context: Context): Real {
  checkLife(life);
  return R.div(minus(cost, salvage), life, context);
}

export function sumOfYears(cost: Real, salvage: Real, life: Real, period: Real, context: Context): Real {
  checkLife(life, period);
  const next = R.add(life, R.ONE, R.EXACT);
  const share = R.mul(minus(next, period), R.TWO, R.EXACT);
  return R.div(R.mul(minus(cost, salvage), share, R.EXACT), R.mul(life, next, R.EXACT), context);
}

/** 2 / life of what is left, but never down past the salvage value. */
export function doubleDeclining(cost: Real, salvage: Real, life: Real, period: Real, context: Context): Real {
  checkLife(life, period);
  if (R.isNegative(cost) || R.isNegative(salvage)) fail("domain", "the cost and the salvage value cannot be negative");
  const wide = R.nearest(R.guarded(context).digits + Math.min(R.exponent(life), 100));
  const share = R.min(R.ONE, R.div(R.TWO, life, wide));
  const left = R.mul(cost, pow(minus(R.ONE, share), minus(period, R.ONE), wide), wide);
  const aboveSalvage = minus(R.round(left, R.nearest(wide.digits - 10)), salvage);
  return R.round(R.max(R.ZERO, R.min(R.mul(left, share, wide), aboveSalvage)), context);
}
