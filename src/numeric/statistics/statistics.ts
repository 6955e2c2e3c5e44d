/** Sums are exact and only the last step rounds, so a large mean cannot swamp a small spread. */
import { at, generate } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { integerDot, onOneScale } from "../linear/integer-product.ts";
import { type Matrix, multiply, transpose } from "../linear/matrix.ts";
import * as Q from "../arithmetic/rational.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";
import { quantiles } from "./ranks.ts";

export type Statistic = (sample: readonly Real[], context: Context) => Real;

export function realColumns(m: Matrix): Real[][] {
  if (m.im) fail("type", "needs a real matrix, not a complex one");
  return generate(m.columns, (column) => generate(m.rows, (row) => at(m.re, row * m.columns + column)));
}

export const mean: Statistic = (sample, context) => R.div(R.sum(sample, R.EXACT), R.of(sample.length), context);
export const sumOfSquares: Statistic = (sample, context) => R.dot(sample, sample, context);
export const minimum: Statistic = (sample) => sample.reduce(R.min);
export const maximum: Statistic = (sample) => sample.reduce(R.max);

export const median: Statistic = (sample, context) => at(quantiles(sample, [Q.of(1n, 2n)], context), 0);

/** n Σxy − Σx Σy, which is n² times the covariance. Integers are the quicker, where they will do. */
function comoment(xs: readonly Real[], ys: readonly Real[]): Real {
  const x = onOneScale(xs);
  const y = ys === xs ? x : onOneScale(ys);
  if (x && y) {
    const total = (ns: readonly bigint[]): bigint => ns.reduce((sum, n) => sum + n, 0n);
    const products = BigInt(xs.length) * integerDot(x.integers, y.integers);
    return R.fromScaled(products - total(x.integers) * total(y.integers), x.exponent + y.exponent);
  }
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

/** Of the columns of a sample, in reading order. */
export function covarianceMatrix(columns: readonly (readonly Real[])[], context: Context): Real[] {
  const [size, count] = [columns.length, at(columns, 0).length];
  const rows: Matrix = { rows: size, columns: count, re: columns.flat() };
  const sums = columns.map((column) => R.sum(column, R.EXACT));
  return multiply(rows, transpose(rows), R.EXACT).re.map((products, index) => {
    const [first, second] = [at(sums, Math.floor(index / size)), at(sums, index % size)];
    const top = R.dot([products, first.neg()], [R.of(count), second], R.EXACT);
    return R.div(top, R.of(count * (count - 1)), context);
  });
}

/** Welch's t for the difference of two means, and its degrees of freedom. */
export function welch(xs: readonly Real[], ys: readonly Real[], context: Context): { t: Real; freedom: Real } {
  if (xs.length < 2 || ys.length < 2) fail("shape", "needs at least two numbers in each sample");
  const wide = R.guarded(context);
  const [m, n] = [R.of(xs.length), R.of(ys.length)];
  const sums = [R.sum(xs, R.EXACT), R.sum(ys, R.EXACT).neg()];
  const difference = R.div(R.dot(sums, [n, m], wide), R.mul(m, n, R.EXACT), wide);
  const errors = [xs, ys].map((sample) => R.div(variance("sample")(sample, wide), R.of(sample.length), wide));
  const total = R.sum(errors, wide);
  if (total.isZero()) fail("domain", "both samples are constant");
  const shares = [xs, ys].map(({ length }, index) => R.div(at(errors, index), R.of(length - 1), wide));
  return {
    t: R.div(difference, R.sqrt(total, wide), context),
    freedom: R.div(R.mul(total, total, wide), R.dot(errors, shares, wide), context),
  };
}

export function deviation(of: "sample" | "population"): Statistic {
  return (sample, context) => R.sqrt(variance(of)(sample, R.guarded(context)), context);
}

export function linearFit(
  xs: readonly Real[],
  ys: readonly Real[],
  context: Context,
): { slope: Real; intercept: Real } {
  const [xx, xy] = [comoment(xs, xs), comoment(xs, ys)];
  if (xx.isZero()) fail("domain", "the x values are all the same");
  const top = R.dot([R.sum(ys, R.EXACT), R.sum(xs, R.EXACT).neg()], [xx, xy], R.EXACT);
  return { slope: R.div(xy, xx, context), intercept: R.div(top, R.mul(xx, R.of(xs.length), R.EXACT), context) };
}

export function correlation(xs: readonly Real[], ys: readonly Real[], context: Context): Real {
  const spread = R.mul(comoment(xs, xs), comoment(ys, ys), R.EXACT);
  if (spread.isZero()) fail("domain", "a column is constant");
  return R.div(comoment(xs, ys), R.sqrt(spread, R.guarded(context)), context);
}
