import { largest } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import type { Ball, Workspace } from "./ball.ts";
import { type Hints, certain, within } from "./certain.ts";
import { opposite } from "./exponential.ts";
import { gammaBySeries } from "./gamma-series.ts";
import * as Int from "../arithmetic/integer.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";

/** Beyond this, erfc is too small to show beside 1 at any precision. */
const SATURATION = 1000;

/** Up to here, multiplying a factorial out is faster than MPFR. */
const SMALL_FACTORIAL = 5000;

const isPole = (x: Real): boolean => x.isInt() && !R.isPositive(x);

/** A lower bound on log2 of the distance from x to the gamma function's nearest pole. */
function poleDistance(x: Real): number {
  if (isPole(x)) fail("domain", "the gamma function has a pole there");
  const distance = R.isPositive(x) ? x : R.sub(x, R.roundToPlaces(x, 0, "nearest"), R.EXACT);
  return R.exponent(distance) * Math.log2(10);
}

/** MPFR's gamma functions take minutes at tens of thousands of digits, so a hopeless case is refused well before. */
function patience(context: Context, ...args: Real[]): Hints {
  return { mostGuard: 1500 + context.digits + 4 * largest(args, (x) => Math.min(x.sd(), context.digits + 200)) };
}

/** x + y, which the gamma function needs exactly because of its poles. */
function exactSum(x: Real, y: Real): Real {
  if (!x.isZero() && !y.isZero()) checkLimit("precision", Math.abs(R.exponent(x) - R.exponent(y)));
  return R.add(x, y, R.EXACT);
}

const successor = (x: Real): Real => exactSum(x, R.ONE);

/** Near zero Γ(x) and −ψ(x) are 1/x ∓ 0.577…, where the constant is too small to show but still decides a tie. */
function nearPole(x: Real, excess: 1 | -1, context: Context): Real | undefined {
  const places = context.digits + x.sd() + 5;
  if (R.exponent(x) > -places) return undefined;
  return R.div(R.ONE, R.sub(x, R.of(`${excess}e${R.exponent(x) - places}`), R.EXACT), context);
}

export function gamma(x: Real, context: Context): Real {
  const distance = poleDistance(x);
  if (x.isInt() && x.lte(SMALL_FACTORIAL)) return R.round(R.fromScaled(Int.factorial(R.toBigInt(x) - 1n)), context);
  const size = Math.max(10, Math.abs(x.toNumber()));
  checkLimit("exponent", size * (Math.log10(size) - Math.LOG10E) - 100);
  return (
    nearPole(x, -1, context) ??
    certain(context, (space) => gammaBySeries(space, x) ?? space.of(x).gamma(distance), patience(context, x))
  );
}

export function factorial(x: Real, context: Context): Real {
  // Every x too small to show beside 1 gives the same rounding, whose direction only its sign decides.
  if (R.exponent(x) < -context.digits - 5) return R.sub(R.ONE, x, context);
  checkLimit("exponent", Math.max(0, x.toNumber()));
  return gamma(successor(x), context);
}

function lnGammaBall(space: Workspace, x: Real): Ball {
  const distance = poleDistance(x);
  // At 1 and 2 the result is exactly zero, which only MPFR would tell us.
  const value = x.eq(1) || x.eq(2) ? undefined : gammaBySeries(space, x);
  return value ? value.mul(value.sign).ln() : space.of(x).lnGamma(distance);
}

/** ln |Γ(x)|. */
export const lnGamma = (x: Real, context: Context): Real =>
  certain(context, (space) => lnGammaBall(space, x), patience(context, x));

/** The imaginary part of ln Γ(x) for x < 0: −π for each pole passed on the way from the positive axis. */
export function lnGammaPhase(x: Real, context: Context): Real {
  return certain(context, (space) => space.of(x.floor()).mul(space.pi()));
}

export function digamma(x: Real, context: Context): Real {
  const distance = poleDistance(x);
  return (
    nearPole(x, 1, opposite(context))?.neg() ??
    certain(context, (space) => space.of(x).digamma(distance), patience(context, x))
  );
}

const gammaSign = (x: Real): number => (R.isNegative(x) && !R.remainder(x.floor(), R.TWO, R.EXACT).isZero() ? -1 : 1);

/** Γ(top) divided by the gammas of `bottom`, through logarithms so that no part overflows. */
function gammaQuotient(top: Real, bottom: readonly Real[], context: Context): Real {
  poleDistance(top);
  if (bottom.some(isPole)) return R.ZERO;
  const sign = bottom.reduce((product, x) => product * gammaSign(x), gammaSign(top));
  return certain(
    context,
    (space) =>
      bottom
        .reduce((total, x) => total.sub(lnGammaBall(space, x)), lnGammaBall(space, top))
        .exp()
        .mul(sign),
    patience(context, top, ...bottom),
  );
}

/** n (n − 1) … (n − k + 1), exactly, if k is whole and that is quick. */
function fallingProduct(n: Real, k: Real): Real | undefined {
  if (k.eq(1)) return n;
  if (!k.isInt() || R.isNegative(k) || k.toNumber() * (Math.abs(R.exponent(n)) + n.sd() + 4) > 20_000) return undefined;
  let product = R.ONE;
  for (let step = 0; k.gt(step); step++) product = R.mul(product, R.sub(n, R.of(step), R.EXACT), R.EXACT);
  return product;
}

const isNegativeWhole = (x: Real): boolean => x.isInt() && R.isNegative(x);

/** Below zero a whole n lies on a pole. Its factors are those of k − n − 1, each with a minus sign. */
function reflected(count: typeof binomial, n: Real, k: Real, context: Context): Real | undefined {
  if (!isNegativeWhole(n) || !k.isInt() || R.isNegative(k)) return undefined;
  const mirror = exactSum(k, successor(n).neg());
  return R.remainder(k, R.TWO, R.EXACT).isZero()
    ? count(mirror, k, context)
    : count(mirror, k, opposite(context)).neg();
}

export function permutations(n: Real, k: Real, context: Context): Real {
  const product = fallingProduct(n, k);
  if (product) return R.round(product, context);
  const rest = exactSum(n, k.neg());
  const divisor = fallingProduct(rest, k.neg());
  if (divisor && !divisor.isZero()) return R.div(R.ONE, divisor, context);
  return reflected(permutations, n, k, context) ?? gammaQuotient(successor(n), [successor(rest)], context);
}

export function binomial(n: Real, k: Real, context: Context): Real {
  const multipliedOut = (count: Real): Real | undefined => {
    const product = fallingProduct(n, count);
    return product && R.div(product, factorial(count, R.EXACT), context);
  };
  const known = multipliedOut(k) ?? reflected(binomial, n, k, context);
  if (known) return known;
  const rest = exactSum(n, k.neg());
  return (
    (isNegativeWhole(n) ? undefined : multipliedOut(rest)) ??
    gammaQuotient(successor(n), [successor(k), successor(rest)], context)
  );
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
  // Rounded against the direction of the result, because the tail falls as x grows.
  const offset = R.sub(x, mean, opposite({ ...context, digits: 2 * context.digits + x.sd() + mean.sd() + 40 }));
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
  const fine = R.nearest(context.digits + Math.max(0, R.exponent(low)) + 30);
  for (let step = 0; step < 2 * context.digits + 60; step++) {
    const middle = R.mul(R.add(left, right, fine), R.HALF, fine);
    if (slope(middle) < 0) left = middle;
    else right = middle;
  }
  return left;
}
