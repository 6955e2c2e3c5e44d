import { fail } from "../../../support/errors.ts";
import { checkLimit } from "../../../support/limits.ts";
import * as Int from "../../arithmetic/integer.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import type { Ball, Workspace } from "../balls/ball.ts";
import { certain } from "../balls/certain.ts";
import { isOdd, opposite } from "../exponential.ts";
import { halfTurns } from "../trigonometry.ts";
import { patience, successor } from "./arguments.ts";
import { gammaBySeries } from "./gamma-series.ts";
import { digammaByStirling, lnGammaByStirling } from "./stirling.ts";

/** Up to here, a factorial is multiplied out. */
const SMALL_FACTORIAL = 5000;

export const isPole = (x: Real): boolean => x.isInt() && !R.isPositive(x);

export function checkNotPole(x: Real): void {
  if (isPole(x)) fail("domain", "the gamma function has a pole there");
}

export const gammaSign = (x: Real): number => (R.isNegative(x) && isOdd(x.floor()) ? -1 : 1);

/** ln |Γ(x)|. */
export function lnGammaBall(space: Workspace, x: Real): Ball {
  checkNotPole(x);
  if (x.isInt() && x.lt(space.bits)) return space.of(Int.factorial(R.toBigInt(x) - 1n)).ln();
  if (x.eq(R.HALF)) return space.pi().ln().doubled(-1);
  const value = gammaBySeries(space, x);
  if (value) return value.mul(value.sign).ln();
  const positive = (ball: Ball): Ball => {
    const { lnShifted, factors } = lnGammaByStirling(ball, ball.toNumber());
    return lnShifted.sub(factors.ln());
  };
  if (R.isPositive(x)) return positive(space.of(x));
  const reflection = space
    .pi()
    .div(halfTurns(space, x, 0))
    .mul(gammaSign(x));
  return reflection.ln().sub(positive(space.of(x).neg().add(1)));
}

export const gammaBall = (space: Workspace, x: Real): Ball =>
  gammaBySeries(space, x) ?? lnGammaBall(space, x).exp().mul(gammaSign(x));

/** Near zero Γ(x) and −ψ(x) are 1/x ∓ 0.577…, where the constant is too small to show but still decides a tie. */
function nearPole(x: Real, excess: 1 | -1, context: Context): Real | undefined {
  const places = context.digits + x.sd() + 5;
  if (R.exponent(x) > -places) return undefined;
  return R.div(R.ONE, R.sub(x, R.of(`${excess}e${R.exponent(x) - places}`), R.EXACT), context);
}

export function gamma(x: Real, context: Context): Real {
  checkNotPole(x);
  if (x.isInt() && x.lte(SMALL_FACTORIAL)) return R.round(R.fromScaled(Int.factorial(R.toBigInt(x) - 1n)), context);
  return nearPole(x, -1, context) ?? certain(context, (space) => gammaBall(space, x), patience(context, x));
}

export function factorial(x: Real, context: Context): Real {
  // Every x too small to show beside 1 gives the same rounding, whose direction only its sign decides.
  if (R.exponent(x) < -context.digits - 5) return R.sub(R.ONE, x, context);
  checkLimit("exponent", Math.max(0, x.toNumber()));
  return gamma(successor(x), context);
}

/** ln |Γ(x)|. */
export const lnGamma = (x: Real, context: Context): Real =>
  certain(context, (space) => lnGammaBall(space, x), patience(context, x));

/** The imaginary part of ln Γ(x) for x < 0: −π for each pole passed on the way from the positive axis. */
export function lnGammaPhase(x: Real, context: Context): Real {
  return certain(context, (space) => space.of(x.floor()).mul(space.pi()));
}

function digammaBall(space: Workspace, x: Real): Ball {
  const positive = (ball: Ball): Ball => digammaByStirling(ball, ball.toNumber());
  if (R.isPositive(x)) return positive(space.of(x));
  return positive(space.of(x).neg().add(1)).sub(
    space
      .pi()
      .mul(halfTurns(space, x, 1))
      .div(halfTurns(space, x, 0)),
  );
}

export function digamma(x: Real, context: Context): Real {
  checkNotPole(x);
  return (
    nearPole(x, 1, opposite(context))?.neg() ?? certain(context, (space) => digammaBall(space, x), patience(context, x))
  );
}

/** Fails if the gamma function has a pole from `low` to `high`. */
export function checkBetweenPoles(low: Real, high: Real): void {
  if (!R.isPositive(low) && R.min(high, R.ZERO).floor().gte(low)) fail("domain", "the interval holds a pole");
}

/**
 * Between two points with no pole between them, ln |Γ| is convex, so it turns at most once. This is the turning point,
 * close enough that the function there equals its extreme to more than the precision.
 */
export function gammaTurningPoint(low: Real, high: Real, context: Context): Real | undefined {
  checkBetweenPoles(low, high);
  const slope = (x: Real): number => R.sign(digamma(x, R.nearest(1)));
  if (slope(low) > 0 || slope(high) < 0) return undefined;
  let [left, right] = [low, R.min(high, R.TWO)];
  const fine = R.nearest(context.digits + Math.max(0, R.exponent(low)) + 30);
  for (let step = 0; step < 2 * context.digits + 60; step++) {
    const middle = R.mul(R.add(left, right, fine), R.HALF, fine);
    if (slope(middle) < 0) left = middle;
    else right = middle;
  }
  return left;
}
