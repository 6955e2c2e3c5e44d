/** The binomial and Poisson distributions. The lower tail is P(X ≤ k), and the upper one P(X > k). */
import * as Int from "../../arithmetic/integer.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import { checkNotNegative, checkProbability, successor } from "../special/arguments.ts";
import {
  type Side,
  betaLaw,
  gammaLaw,
  incompleteBeta,
  incompleteGamma,
  odds,
  otherSide,
  probability,
  tailAtEnd,
} from "../special/incomplete.ts";

/** A binomial probability is a decimal that ends. With up to this many digits it is found exactly. */
const MOST_EXACT_DIGITS = 2000;

function checkTrials(trials: bigint, p: Real): void {
  checkNotNegative(R.of(Int.sign(trials)), "the number of trials");
  checkProbability(p);
}

/** P(first ≤ X ≤ last), for 0 < p < 1. */
function exactly(first: bigint, last: bigint, trials: bigint, p: Real, context: Context): Real | undefined {
  const { mantissa: hits, exponent } = R.toScaled(p);
  if (-exponent * Number(trials) > MOST_EXACT_DIGITS) return undefined;
  const misses = Int.powerOfTen(-exponent) - hits;
  let [sum, term] = [0n, Int.binomial(trials, first) * hits ** first * misses ** (trials - first)];
  for (let k = first; k <= last; k++) [sum, term] = [sum + term, (term * hits * (trials - k)) / (misses * (k + 1n))];
  return R.round(R.fromScaled(sum, exponent * Number(trials)), context);
}

export function binomialMass(k: bigint, trials: bigint, p: Real, context: Context): Real {
  checkTrials(trials, p);
  if (k < 0n || k > trials) return R.ZERO;
  if (p.isInt()) return k === (p.isZero() ? 0n : trials) ? R.ONE : R.ZERO;
  const [a, b] = [R.fromScaled(k + 1n), R.fromScaled(trials - k + 1n)];
  return (
    exactly(k, k, trials, p, context) ??
    probability(context, [a, b, p], (space) => {
      const variance = space.of(p).mul(space.sum(R.ONE, p.neg()));
      return betaLaw(space, a, b)
        .weight(odds(space, p))
        .div(variance.mul(space.of(trials + 1n)));
    })
  );
}

export function binomialTail(side: Side, x: Real, trials: bigint, p: Real, context: Context): Real {
  checkTrials(trials, p);
  if (R.isNegative(x)) return tailAtEnd(side, "lower");
  if (x.gte(R.fromScaled(trials))) return tailAtEnd(side, "upper");
  const k = R.toBigInt(x);
  const [first, last] = side === "lower" ? [0n, k] : [k + 1n, trials];
  return (
    (p.isInt() ? undefined : exactly(first, last, trials, p, context)) ??
    incompleteBeta(otherSide(side), R.fromScaled(k + 1n), R.fromScaled(trials - k), p, context)
  );
}

export function poissonMass(k: bigint, mean: Real, context: Context): Real {
  checkNotNegative(mean, "the mean");
  if (k < 0n) return R.ZERO;
  if (mean.isZero()) return k === 0n ? R.ONE : R.ZERO;
  const shape = R.fromScaled(k + 1n);
  return probability(context, [shape, mean], (space) =>
    gammaLaw(space, shape).weight(space.of(mean)).div(space.of(mean)),
  );
}

export function poissonTail(side: Side, x: Real, mean: Real, context: Context): Real {
  checkNotNegative(mean, "the mean");
  if (R.isNegative(x)) return tailAtEnd(side, "lower");
  return incompleteGamma(otherSide(side), successor(x.floor()), mean, context);
}
