/** Sums are exact and only the last step rounds, so a large mean cannot swamp a small spread. */
import { at, generate } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import type { Matrix } from "../linear/matrix.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";

export type Statistic = (sample: readonly Real[], context: Context) => Real;

export function realColumns(m: Matrix): Real[][] {
  if (m.im) fail("type", "needs a real matrix, not a complex one");
  return generate(m.columns, (column) => generate(m.rows, (row) => at(m.re, row * m.columns + column)));
}

export const mean: Statistic = (sample, context) => R.div(R.sum(sample, R.EXACT), R.of(sample.length), context);
export const sumOfSquares: Statistic = (sample, context) => R.dot(sample, sample, context);
export const minimum: Statistic = (sample) => sample.reduce(R.min);
export const maximum: Statistic = (sample) => sample.reduce(R.max);

export const median: Statistic = (sample, context) => {
  const sorted = sample.toSorted((a, b) => a.cmp(b));
  return mean([at(sorted, (sorted.length - 1) >> 1), at(sorted, sorted.length >> 1)], context);
};

/** n Σxy − Σx Σy, which is n² times the covariance. */
function comoment(xs: readonly Real[], ys: readonly Real[]): Real {
  const sums = [R.dot(xs, ys, R.EXACT), R.sum(xs, R.EXACT).neg()];
  return R.dot(sums, [R.of(xs.length), R.sum(ys, R.EXACT)], R.EXACT);
}

/** Divides by n − 1 for a sample, and by n for a whole population. */
export function variance(of: "sample" | "population"): Statistic {
  return (sample, context) => {
    const freedom = of === "sample" ? sample.length - 1 : sample.length;
    if (freedom === 0) fail("shape", "needs at least two rows");
    return R.div(comoment(sample, sample), R.of(sample.length * freedom), context);
  };
}

export function deviation(of: "sample" | "population"): Statistic {
  return (sample, context) => R.sqrt(variance(of)(sample, R.guarded(context)), context);
}

function pairedColumns(m: Matrix): [xs: Real[], ys: Real[]] {
  if (m.columns !== 2) fail("shape", `needs two columns, x and y, not ${m.columns}`);
  const columns = realColumns(m);
  return [at(columns, 0), at(columns, 1)];
}

export function linearFit(m: Matrix, context: Context): { slope: Real; intercept: Real } {
  const [xs, ys] = pairedColumns(m);
  const [xx, xy] = [comoment(xs, xs), comoment(xs, ys)];
  if (xx.isZero()) fail("domain", "the x values are all the same");
  const top = R.dot([R.sum(ys, R.EXACT), R.sum(xs, R.EXACT).neg()], [xx, xy], R.EXACT);
  return { slope: R.div(xy, xx, context), intercept: R.div(top, R.mul(xx, R.of(xs.length), R.EXACT), context) };
}

export function correlation(m: Matrix, context: Context): Real {
  const [xs, ys] = pairedColumns(m);
  const spread = R.mul(comoment(xs, xs), comoment(ys, ys), R.EXACT);
  if (spread.isZero()) fail("domain", "a column is constant");
  return R.div(comoment(xs, ys), R.sqrt(spread, R.guarded(context)), context);
}
