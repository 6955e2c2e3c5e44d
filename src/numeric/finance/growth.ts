/** What the sums of compound interest share. */
import { fail } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";
import { pow } from "../functions/exponential.ts";

/** 1 + rate, with every digit. */
export function growthOf(rate: Real): Real {
  if (rate.lte(-1)) fail("domain", "the rate must be more than -1, which is a loss of 100%");
  checkLimit("precision", Math.abs(R.exponent(rate)));
  return R.add(R.ONE, rate, R.EXACT);
}

/** growth^periods. It may be some digits short of the context, but errs only in the direction of its rounding. */
export function compounded(growth: Real, periods: Real, context: Context): Real {
  if (!periods.isInt() || periods.lt(0) || periods.gt(1e9)) return pow(growth, periods, context);
  let result = R.ONE;
  for (const bit of periods.toNumber().toString(2)) {
    result = R.checkRange(R.mul(result, result, context));
    if (bit === "1") result = R.mul(result, growth, context);
  }
  return result;
}

/** For a result that lies between what `compute` gives when rounding down and up: adds digits until the two agree. */
export function pinned(compute: (working: Context) => Real, extraDigits: number, context: Context): Real {
  for (let digits = context.digits + 15 + Math.max(0, extraDigits); ; digits *= 2) {
    checkLimit("workingDigits", digits);
    const bound = (rounding: R.Rounding): Real => R.round(compute({ digits, rounding }), context);
    const low = bound("down");
    if (low.eq(bound("up"))) return low;
  }
}
