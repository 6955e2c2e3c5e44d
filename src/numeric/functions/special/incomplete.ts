/** The regularised incomplete gamma and beta functions, from which the error function and every distribution come. */
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import type { Ball, Workspace } from "../balls/ball.ts";
import { certain, within } from "../balls/certain.ts";
import { hypergeometric } from "../balls/hypergeometric.ts";
import { asymptoticSum, geometric } from "../balls/series.ts";
import { checkNotNegative, checkPositive, checkProbability, exactSum, patience } from "./arguments.ts";
import { lnGammaBall } from "./gamma.ts";

export type Side = "lower" | "upper";

export const otherSide = (side: Side): Side => (side === "lower" ? "upper" : "lower");

/** The distribution of a positive variable w. The logarithm of either tail is concave in ln w. */
export interface Law {
  /** A value that is in neither tail. */
  readonly middle: Ball;
  /** The density of ln w. Both tails are multiples of it. */
  weight(w: Ball): Ball;
  tail(side: Side, w: Ball, weight?: Ball): Ball;
}

/** Each tail over the weight, as a series. */
interface Expansions {
  /** The exponent with which the lower tail leaves zero. */
  readonly shape: Ball;
  readonly isPastMiddle: boolean;
  /** The sum of one that converges. */
  readonly lower: () => Ball;
  /** Term k of one that is only asymptotic. The terms are positive with falling ratios up to k = shape, then alternate. */
  readonly upper: (before: Ball, k: number) => Ball;
  readonly firstUpper: () => Ball;
}

/** Wherever the upper series cannot reach the precision, that tail is large enough to be taken from the other. */
function tailOf(side: Side, weight: Ball, expansions: Expansions): Ball {
  const { space } = weight;
  const { shape, isPastMiddle } = expansions;
  if (isPastMiddle && weight.size - Math.min(0, shape.size) < -space.bits) {
    const turn = shape.toNumber();
    const upper = asymptoticSum({
      first: expansions.firstUpper(),
      next: expansions.upper,
      rest: (k, ratio) => (k < turn ? geometric(ratio) : 1),
      divergesAfter: turn,
    })?.mul(weight);
    if (upper) return side === "upper" ? upper : upper.neg().add(1);
  }
  if (side === "upper" && isPastMiddle) space.reserve(-weight.size);
  const lower = expansions.lower().mul(weight);
  return side === "lower" ? lower : lower.neg().add(1);
}

/** The logarithms in a weight are as large as this, and cancel. */
const reserveFor = (shape: Ball): void => shape.space.reserve(shape.size + Math.log2(Math.abs(shape.size) + 2));

/** The gamma distribution: its lower tail is P(a, w). */
export function gammaLaw(space: Workspace, shape: Real): Law {
  const a = space.of(shape);
  reserveFor(a);
  const lnGamma = lnGammaBall(space, shape);
  const weightAt = (w: Ball): Ball => w.ln().mul(a).sub(w).sub(lnGamma).exp();
  return {
    middle: a,
    weight: weightAt,
    tail: (side, w, weight = weightAt(w)) =>
      tailOf(side, weight, {
        shape: a,
        isPastMiddle: w.sub(a).mantissa > 0n,
        lower: () => hypergeometric([], [a.add(1)], w).div(a),
        upper: (term, k) => term.mul(a.sub(k)).div(w),
        firstUpper: () => w.inverse(),
      }),
  };
}

export function lnBetaBall(space: Workspace, a: Real, b: Real): Ball {
  reserveFor(space.of(R.max(a, b)));
  return lnGammaBall(space, a)
    .add(lnGammaBall(space, b))
    .sub(lnGammaBall(space, exactSum(a, b)));
}

/** For w up to 1. */
function betaExpansions(a: Ball, b: Ball, w: Ball): Expansions {
  const [x, total] = [w.div(w.add(1)), a.add(b)];
  return {
    shape: a,
    isPastMiddle: w.mul(b).sub(a).mantissa > 0n,
    // The first term stands apart, since a + b may be tiny.
    lower: () =>
      hypergeometric([total.add(1)], [a.add(2)], x)
        .mul(x)
        .mul(total)
        .div(a.add(1))
        .add(1)
        .div(a),
    upper: (term, k) => term.mul(a.sub(k)).div(b.add(k).mul(w)),
    firstUpper: () => b.mul(x).inverse(),
  };
}

/** The beta distribution by its odds w = x / (1 − x), which keep their digits at both ends: its lower tail is Iₓ(a, b). */
export function betaLaw(space: Workspace, first: Real, second: Real): Law {
  const [a, b, lnBeta] = [space.of(first), space.of(second), lnBetaBall(space, first, second)];
  const weightAt = (w: Ball): Ball => w.inverse().ln1p().mul(a).add(w.ln1p().mul(b)).add(lnBeta).neg().exp();
  return {
    middle: a.div(b),
    weight: weightAt,
    tail: (side, w, weight = weightAt(w)) =>
      w.size <= 0
        ? tailOf(side, weight, betaExpansions(a, b, w))
        : tailOf(otherSide(side), weight, betaExpansions(b, a, w.inverse())),
  };
}

/** A formula whose value is from 0 to 1. */
export const probability = (context: Context, args: Real[], formula: (space: Workspace) => Ball): Real =>
  within(certain(context, formula, patience(context, ...args)), 0, 1);

/** The tail at the end where `empty` is the side with nothing in it. */
export const tailAtEnd = (side: Side, empty: Side): Real => (side === empty ? R.ZERO : R.ONE);

export const odds = (space: Workspace, x: Real): Ball => space.of(x).div(space.sum(R.ONE, x.neg()));

export function incompleteGamma(side: Side, a: Real, x: Real, context: Context): Real {
  checkPositive(a, "the parameter a");
  checkNotNegative(x, "x");
  if (x.isZero()) return tailAtEnd(side, "lower");
  return probability(context, [a, x], (space) => gammaLaw(space, a).tail(side, space.of(x)));
}

export function incompleteBeta(side: Side, a: Real, b: Real, x: Real, context: Context): Real {
  checkPositive(R.min(a, b), "the parameters a and b");
  checkProbability(x, "x");
  if (x.isInt()) return tailAtEnd(side, x.isZero() ? "lower" : "upper");
  if (a.eq(b) && x.eq(R.HALF)) return x;
  return probability(context, [a, b, x], (space) => betaLaw(space, a, b).tail(side, odds(space, x)));
}
