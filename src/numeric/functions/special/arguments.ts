/** What the special functions ask of their arguments. */
import { largest } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import { checkLimit } from "../../../support/limits.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import type { Hints } from "../balls/certain.ts";

/** These functions take minutes at tens of thousands of digits, so a hopeless case is refused well before. */
export function patience(context: Context, ...args: Real[]): Hints {
  const written = largest(args, (x) => Math.min(x.sd(), context.digits + 200));
  const zeros = largest(args, (x) => Math.min(Math.abs(R.exponent(x)), 500));
  return { mostGuard: 5000 + 2 * context.digits + 4 * written, tieDigits: 100 + 2 * (written + zeros) };
}

/** x + y, which the gamma function needs exactly because of its poles. */
export function exactSum(x: Real, y: Real): Real {
  if (!x.isZero() && !y.isZero()) checkLimit("precision", Math.abs(R.exponent(x) - R.exponent(y)));
  return R.add(x, y, R.EXACT);
}

export const successor = (x: Real): Real => exactSum(x, R.ONE);
export const halved = (x: Real): Real => R.mul(x, R.HALF, R.EXACT);

export const infinite = (): never => fail("domain", "the result is infinite");

export function checkPositive(x: Real, what: string): void {
  if (!R.isPositive(x)) fail("domain", `${what} must be positive`);
}

export function checkNotNegative(x: Real, what: string): void {
  if (R.isNegative(x)) fail("domain", `${what} must not be negative`);
}

export function checkProbability(p: Real, what = "the probability"): void {
  if (R.isNegative(p) || p.gt(1)) fail("domain", `${what} must be from 0 to 1`);
}
