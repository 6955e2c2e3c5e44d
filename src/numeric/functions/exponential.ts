import { divisionByZero, fail } from "../../support/errors.ts";
import { LIMITS } from "../../support/limits.ts";
import type { Ball, Workspace } from "./balls/ball.ts";
import { certain, nearIdentity } from "./balls/certain.ts";
import * as Q from "../arithmetic/rational.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";

export const TEN = R.of(10);

export const exp = (x: Real, context: Context): Real => certain(context, (space) => space.of(x).exp());

export function expm1(x: Real, context: Context): Real {
  return (
    nearIdentity(x, 1, context) ??
    R.max(
      R.ONE.neg(),
      certain(context, (space) => space.of(x).expm1()),
    )
  );
}

/** Near 1 the difference from 1 is taken in decimal, where it is exact. */
export function lnBall(space: Workspace, x: Real): Ball {
  if (x.isZero()) fail("domain", "the logarithm of zero is infinite");
  const ball = space.of(x);
  return Math.abs(ball.size) < 0.01 ? space.sum(x, R.ONE.neg()).ln1p() : ball.ln();
}

/** For x ≥ 0. */
export function ln(x: Real, context: Context): Real {
  return certain(context, (space) => lnBall(space, x));
}

/** For x ≥ −1. */
export function ln1p(x: Real, context: Context): Real {
  if (x.lt(-0.5)) return ln(R.add(x, R.ONE, R.EXACT), context);
  return nearIdentity(x, -1, context) ?? certain(context, (space) => space.of(x).ln1p());
}

/** Whether base^exponent is exactly `result`. It answers no where finding out would be long. */
function isPower(base: Real, exponent: Q.Rational, result: Real): boolean {
  const [up, down] = [Math.abs(Number(exponent.num)), Number(exponent.den)];
  if (
    Math.max(up * Math.max(1, Math.abs(R.exponent(base))), down * Math.max(1, Math.abs(R.exponent(result)))) >
    LIMITS.exponent.most
  )
    return false;
  const most = 2 * LIMITS.precision.most;
  const [left, right] = [R.exactPower(base, up, most), R.exactPower(result, down, most)];
  if (!left || !right) return false;
  return exponent.num < 0n ? R.mul(left, right, R.EXACT).eq(1) : left.eq(right);
}

const isShort = (x: Real): boolean => R.exponent(x) < 12 && R.lowestPlace(x) > -12;

/** For x ≥ 0 and base ≥ 0. */
export function log(x: Real, base: Real, context: Context): Real {
  if (base.eq(1)) fail("domain", "there are no logarithms to base 1");
  if (base.eq(TEN) && x.eq(R.powerOfTen(R.exponent(x)))) return R.round(R.of(R.exponent(x)), context);
  return certain(context, (space) => lnBall(space, x).div(lnBall(space, base)), {
    isExactly: (candidate) => isShort(candidate) && isPower(base, Q.fromReal(candidate), x),
  });
}

export const opposite = (context: Context): Context => ({
  digits: context.digits,
  rounding: context.rounding === "down" ? "up" : context.rounding === "up" ? "down" : "nearest",
});

export const isOdd = (n: Real): boolean => R.remainder(n, R.TWO, R.EXACT).eq(1);

/** For x ≥ 0, or a whole y. */
export function pow(x: Real, y: Real, context: Context): Real {
  if (y.isZero()) return R.ONE;
  if (x.isZero()) return R.isNegative(y) ? divisionByZero() : R.ZERO;
  if (R.isNegative(x)) return isOdd(y) ? pow(x.neg(), y, opposite(context)).neg() : pow(x.neg(), y, context);
  if (x.eq(1)) return x;
  if (y.eq(R.HALF)) return R.sqrt(x, context);
  const exact = y.isInt() && R.exponent(y) < 9 && R.exactPower(x, Math.abs(y.toNumber()), 4 * context.digits + 2000);
  if (exact) return R.isNegative(y) ? R.div(R.ONE, exact, context) : R.round(exact, context);
  return certain(context, (space) => lnBall(space, x).mul(space.of(y)).exp(), {
    isExactly: (candidate) => isShort(y) && isPower(x, Q.fromReal(y), candidate),
  });
}

/** The real `degree`th root, or undefined where a negative x has none. */
export function root(x: Real, degree: Real, context: Context): Real | undefined {
  if (degree.isZero()) fail("domain", "there is no zeroth root");
  if (R.isNegative(x)) return isOdd(degree) ? root(x.neg(), degree, opposite(context))?.neg() : undefined;
  if (x.isZero()) return pow(x, degree, context);
  return certain(context, (space) => lnBall(space, x).div(space.of(degree)).exp(), {
    isExactly: (candidate) => isShort(degree) && isPower(x, Q.div(Q.ONE, Q.fromReal(degree)), candidate),
  });
}
