import * as R from "../../../numeric/arithmetic/real.ts";
import { roundApproximation } from "../../../numeric/calculus/sampling.ts";
import { studentTail } from "../../../numeric/functions/distributions/continuous.ts";
import { geometricMean, harmonicMean, rootMeanSquare } from "../../../numeric/statistics/means.ts";
import { exactQuantiles, quantiles, shareOf } from "../../../numeric/statistics/ranks.ts";
import { type Statistic, covarianceMatrix, welch } from "../../../numeric/statistics/statistics.ts";
import { at, largest } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import { NONE, product } from "../../../units/powers.ts";
import type { Env } from "../../../values/kind.ts";
import { equalCells } from "../../../values/cells/sets.ts";
import { asRational, fraction } from "../../../values/kinds/fraction.ts";
import { matrixOf } from "../../../values/kinds/matrix.ts";
import { real } from "../../../values/kinds/real.ts";
import { sampleOf, samplesOf, seriesIn, valueOn } from "../../../values/cells/samples.ts";
import * as Units from "../../../values/unit-rules.ts";
import type { Value } from "../../../values/value.ts";
import { giving, taking } from "../../behaviours.ts";
import { type Calculation, type Topic, operation } from "../../operation.ts";
import { CELLS, VECTOR } from "../../parameters.ts";
import { ONE_OR_MANY, cellwise } from "./cellwise.ts";
import { describe } from "./describe.ts";

/** For a mean that depends on where zero lies. */
function ofAmounts(statistic: Statistic): Calculation {
  return taking([CELLS], ([{ cells }], env) => {
    const sample = sampleOf(cells, env);
    if (sample.origin) fail("type", `needs amounts, not ${sample.origin.noun}`);
    Units.amounts([{ magnitude: real(R.ONE), units: sample.units }], env);
    return valueOn(sample, statistic(sample.numbers, env), env);
  });
}

/** Exact if all the arguments are. */
function quantilesOf(cells: readonly Value[], shares: readonly Value[], env: Env): Value[] {
  const exact = shares.map((p) => asRational(p) ?? shareOf(at(sampleOf([p], env, { units: NONE }).numbers, 0)));
  if (cells.length > 0 && shares.every(asRational) && cells.every(asRational)) {
    return exactQuantiles(
      cells.flatMap((cell) => asRational(cell) ?? []),
      exact,
    ).map(fraction);
  }
  const sample = sampleOf(cells, env);
  return quantiles(sample.numbers, exact, env).map((x) => valueOn(sample, x, env));
}

/** The least, if several are as frequent. */
function mode(cells: readonly Value[], env: Env): Value {
  if (cells.length === 0) fail("shape", "the matrix is empty");
  const groups = equalCells(cells, env);
  const most = largest(groups, ({ length }) => length);
  const modes = groups.filter(({ length }) => length === most);
  if (modes.length > 1) env.note("several-modes", `${modes.length} values are equally frequent; this is the least`);
  return at(cells, at(at(modes, 0), 0));
}

export const SUMMARIES: Topic = {
  title: "Summaries and tests",
  operations: [
    operation({
      word: "describe",
      summary: "Summarise each column in a labelled table: count, mean, deviation and quartiles",
      keywords: "summary statistics overview five number summarize",
      effect: "data → table",
      examples: [["[1, 3, 5] describe 3 row", '[[ "sdev", 2 ]]']],
      run: taking([CELLS], ([table], env) => describe(table, env)),
    }),
    operation({
      word: "quantile",
      summary: "Quantile of all the cells, between neighbours on a straight line",
      keywords: "percentile quartile decile",
      effect: "V p → the value with the share p below it",
      examples: [
        ["[1, 2, 3, 4] 0.9 quantile", "3.7"],
        ["[1, 2, 3, 4] [0.25, 0.75] quantile", "[[ 1.75, 3.25 ]]"],
      ],
      run: taking([CELLS, ONE_OR_MANY], ([{ cells }, p], env) =>
        cellwise(p, env, (shares) => quantilesOf(cells, shares, env)),
      ),
    }),
    operation({
      word: "vmode",
      summary: "Mode: the most frequent cell",
      keywords: "commonest most common",
      examples: [["[1, 4, 2, 4] vmode", "4"]],
      run: taking([CELLS], ([{ cells }], env) => mode(cells, env)),
    }),
    operation({
      word: "vgmean",
      summary: "Geometric mean of all the cells",
      keywords: "geomean average growth",
      examples: [["[2, 8] vgmean", "4"]],
      run: ofAmounts(geometricMean),
    }),
    operation({
      word: "vhmean",
      summary: "Harmonic mean of all the cells",
      keywords: "harmean average rate",
      examples: [["[40, 60]_mph vhmean", "48_mph"]],
      run: ofAmounts(harmonicMean),
    }),
    operation({
      word: "vrms",
      summary: "Root mean square of all the cells",
      keywords: "quadratic mean effective value",
      examples: [["[1, -7]_V vrms", "5_V"]],
      run: ofAmounts(rootMeanSquare),
    }),
    operation({
      word: "cov",
      summary: "Covariance matrix of the columns, as a sample",
      keywords: "variance covar",
      examples: [["[[1, 2][2, 6][3, 4]] cov", "[[ 1, 1 ][ 1, 4 ]]"]],
      run: taking([CELLS], ([table], env) => {
        if (table.cells.length < 2) fail("shape", "needs at least two rows");
        const samples = seriesIn(table).map((cells) => sampleOf(cells, env));
        const steps = samples.map(({ units }) => Units.stepOf(units, env));
        const size = samples.length;
        const covariances = covarianceMatrix(
          samples.map(({ numbers }) => numbers),
          env,
        );
        const cells = covariances.map((x, index) =>
          valueOn({ units: product(at(steps, Math.floor(index / size)), at(steps, index % size)) }, x, env),
        );
        return matrixOf(cells, size, env);
      }),
    }),
    operation({
      word: "ttest",
      summary: "Welch's test of whether two samples have the same mean, two-sided",
      keywords: "p-value, student t-test significance p-value hypothesis unequal variances",
      effect: "A B → t p",
      examples: [["[1, 3] [5, 7] ttest", "-2.82842712474619 0.105572809000084"]],
      run: giving([VECTOR, VECTOR], ([a, b], env) => {
        const [first, second] = samplesOf(a.cells, b.cells, env);
        const wide = R.nearest(env.digits + 20);
        const { t, freedom } = welch(first.numbers, second.numbers, wide);
        const tail = studentTail("upper", t.abs(), freedom, wide);
        return [t, R.add(tail, tail, wide)].map((x) => roundApproximation(x, env));
      }),
    }),
  ],
};
