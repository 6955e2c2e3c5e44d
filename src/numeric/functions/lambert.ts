import { fail } from "../../support/errors.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";
import { exp, ln1p } from "./exponential.ts";

/** The principal branch, by Newton's method, which falls onto it from ln(1 + x). */
export function lambertW(x: Real, context: Context): Real {
  const wide = R.nearest(2 * context.digits + 2 * x.sd() + 20);
  if (x.lt(exp(R.ONE.neg(), wide).neg())) fail("domain", "needs a number that is at least -1/e");
  for (let w = ln1p(x, wide); ;) {
    const step = R.div(R.sub(w, R.div(x, exp(w, wide), wide), wide), R.add(w, R.ONE, wide), wide);
    w = R.sub(w, step, wide);
    if (step.isZero() || R.exponent(step) < R.exponent(w) - context.digits - 10) return R.round(w, context);
  }
}
