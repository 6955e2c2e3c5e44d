import { fail } from "../support/errors.ts";
import { checkLimit } from "../support/limits.ts";
import type { Ball, Workspace } from "./ball.ts";
import { certain, within } from "./certain.ts";
import * as Int from "./integer.ts";
import * as R from "./real.ts";
import type { Context, Real } from "./real.ts";

/** Beyond this, erfc is too small to show beside 1 at any precision. */
const SATURATION = 1000;

/** Up to here, multiplying a factorial out is faster than MPFR. */
const SMALL_FACTORIAL = 5000;

const isPole = (x: Real): boolean => x.isInt() && !R.isPositive(x);

/** A lower bound on log2 of the distance from x to the gamma function's nearest pole. */
function poleDistance(x: Real): number {
  if (isPole(x)) fail("domain", "the gamma function has a pole there");
  const distance = R.isPositive(x) ? x : R.sub(x, R.roundToPlaces(x, 0, "nearest"), R.EXACT);
  return distance.e * Math.log2(10);
}

export function gamma(x: Real, context: Context): Real {
  const distance = poleDistance(x);
  if (x.isInt() && x.lte(SMALL_FACTORIAL)) return R.round(R.fromScaled(Int.factorial(R.toBigInt(x) - 1n)), context);
  const size = Math.max(10, Math.abs(x.toNumber()));
  checkLimit("exponent", size * (Math.log10(size) - Math.LOG10E) - 100);
  return certain(context, (space) => space.of(x).gamma(distance));
}

export const factorial = (x: Real, context: Context): Real => gamma(R.add(x, R.ONE, R.EXACT), context);

const lnGammaBall = (space: Workspace, x: Real): Ball => space.of(x).lnGamma(poleDistance(x));

/** ln |Γ(x)|. */
export const lnGamma = (x: Real, context: Context): Real => certain(context, (space) => lnGammaBall(space, x));

/** The imaginary part of ln Γ(x) for x < 0: −π for each pole passed on the way from the positive axis. */
export function lnGammaPhase(x: Real, context: Context): Real {
  return certain(context, (space) => space.of(x.floor()).mul(space.pi()));
}

export function digamma(x: Real, context: Context): Real {
  const distance = poleDistance(x);
  return certain(context, (space) => space.of(x).digamma(distance));
}

const gammaSign = (x: Real): number => (R.isNegative(x) && !R.remainder(x.floor(), R.TWO, R.EXACT).isZero() ? -1 : 1);

/** Γ(top) divided by the gammas of `bottom`, through logarithms so that no part overflows. */
function gammaQuotient(top: Real, bottom: readonly Real[], context: Context): Real {
  poleDistance(top);
  if (bottom.some(isPole)) return R.ZERO;
  const sign = bottom.reduce((product, x) => product * gammaSign(x), gammaSign(top));
  return certain(context, (space) =>
    bottom
      .reduce((total, x) => total.sub(lnGammaBall(space, x)), lnGammaBall(space, top))
      .exp()
      .mul(sign),
  );
}

/** n (n − 1) … (n − k + 1), exactly, if k is whole and that is quick. */
function fallingProduct(n: Real, k: Real): Real | undefined {
  if (!k.isInt() || R.isNegative(k) || k.toNumber() * (Math.abs(n.e) + n.sd() + 4) > 20_000) return undefined;
  let product = R.ONE;
  for (let step = 0; k.gt(step); step++) product = R.mul(product, R.sub(n, R.of(step), R.EXACT), R.EXACT);
  return product;
}

const successor = (x: Real): Real => R.add(x, R.ONE, R.EXACT);

export function permutations(n: Real, k: Real, context: Context): Real {
  const product = fallingProduct(n, k);
  if (product) return R.round(product, context);
  return gammaQuotient(successor(n), [successor(R.sub(n, k, R.EXACT))], context);
}

export function binomial(n: Real, k: Real, context: Context): Real {
  const product = fallingProduct(n, k);
  if (product) return R.div(product, factorial(k, R.EXACT), context);
  return gammaQuotient(successor(n), [successor(k), successor(R.sub(n, k, R.EXACT))], context);
}

export function erf(x: Real, context: Context): Real {
  const bounded = within(x, -SATURATION, SATURATION);
  return within(
    certain(context, (space) => space.of(bounded).erf()),
    -1,
    1,
  );
}

function checkTail(x: number): void {
  if (x > 0) checkLimit("exponent", x * x * Math.LOG10E - 1);
}

export function erfc(x: Real, context: Context): Real {
  checkTail(x.toNumber());
  const bounded = R.max(x, R.of(-SATURATION));
  return within(
    certain(context, (space) => space.of(bounded).erfc()),
    0,
    2,
  );
}

/** The probability that a normal variable exceeds x. */
export function normalUpperTail(mean: Real, variance: Real, x: Real, context: Context): Real {
  if (!R.isPositive(variance)) fail("domain", "the variance must be positive");
  const offset = R.sub(x, mean, R.EXACT);
  const rough = R.nearest(20);
  const argument = R.div(offset, R.sqrt(R.mul(variance, R.TWO, rough), rough), rough).toNumber();
  checkTail(argument);
  const tail = certain(context, (space) => {
    const scaled =
      argument < -SATURATION ? space.of(-SATURATION) : space.of(offset).div(space.of(variance).mul(2).sqrt());
    return scaled.erfc().div(2);
  });
  return within(tail, 0, 1);
}

/**
 * Between two points with no pole between them, ln |Γ| is convex, so it turns at most once. This is the turning point,
 * close enough that the function there equals its extreme to more than the precision.
 */
export function gammaTurningPoint(low: Real, high: Real, context: Context): Real | undefined {
  if (!R.isPositive(low) && R.min(high, R.ZERO).floor().gte(low)) fail("domain", "the interval holds a pole");
  const slope = (x: Real): number => R.sign(digamma(x, R.nearest(1)));
  if (slope(low) > 0 || slope(high) < 0) return undefined;
  let [left, right] = [low, R.min(high, R.TWO)];
  const fine = R.nearest(context.digits + Math.max(0, low.e) + 30);
  for (let step = 0; step < 2 * context.digits + 60; step++) {
    const middle = R.mul(R.add(left, right, fine), R.HALF, fine);
    if (slope(middle) < 0) left = middle;
    else right = middle;
  }
  return left;
}
