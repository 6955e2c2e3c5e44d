/** The other averages. */
import { fail } from "../../support/errors.ts";
import * as R from "../arithmetic/real.ts";
import type { Real } from "../arithmetic/real.ts";
import { roundApproximation } from "../calculus/sampling.ts";
import { root } from "../functions/exponential.ts";
import { type Statistic, sumOfSquares } from "./statistics.ts";

function hasZero(sample: readonly Real[]): boolean {
  if (sample.some(R.isNegative)) fail("domain", "needs numbers that are not negative");
  return sample.some((x) => x.isZero());
}

export const geometricMean: Statistic = (sample, context) => {
  if (hasZero(sample)) return R.ZERO;
  const wide = R.guarded(context);
  const product = sample.reduce((total, x) => R.mul(total, x, wide));
  // The product may be far out of range, though the mean cannot be.
  const tens = Math.trunc(R.exponent(product) / sample.length);
  const mean = root(R.shift(product, -tens * sample.length), R.of(sample.length), wide) ?? R.ZERO;
  return roundApproximation(R.shift(mean, tens), context);
};

export const harmonicMean: Statistic = (sample, context) => {
  if (hasZero(sample)) return R.ZERO;
  const wide = R.guarded(context);
  const total = sample.reduce((sum, x) => R.add(sum, R.div(R.ONE, x, wide), wide), R.ZERO);
  return roundApproximation(R.div(R.of(sample.length), total, wide), context);
};

export const rootMeanSquare: Statistic = (sample, context) =>
  R.sqrt(R.div(sumOfSquares(sample, R.EXACT), R.of(sample.length), R.guarded(context)), context);
