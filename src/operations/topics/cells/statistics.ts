import * as M from "../../../numeric/linear/matrix.ts";
import * as R from "../../../numeric/arithmetic/real.ts";
import * as Stats from "../../../numeric/statistics/statistics.ts";
import { at, generate } from "../../../support/arrays.ts";
import * as Units from "../../../values/unit-rules.ts";
import { taking } from "../../behaviours.ts";
import { type Calculation, type Topic, operation } from "../../operation.ts";
import { MATRIX } from "../../parameters.ts";

/** A statistic of each column, giving a row. */
function byColumn(statistic: Stats.Statistic): Calculation {
  return taking([MATRIX], ([m], env) => M.rowOf(Stats.realColumns(m).map((column) => statistic(column, env))));
}

function sortedRows(m: M.Matrix): M.Matrix {
  const columns = Stats.realColumns(m);
  const compare = (i: number, j: number): number =>
    columns.reduce((order, cells) => order || at(cells, i).cmp(at(cells, j)), 0);
  const order = generate(m.rows, (row) => row).sort(compare);
  return M.build(m.rows, m.columns, false, (row, column) => M.cell(m, at(order, row), column));
}

export const STATISTICS: Topic = {
  title: "Statistics",
  operations: [
    operation({
      word: "total",
      summary: "Sum of each column",
      examples: [["[[1][2][6]] total", "[[ 9 ]]"]],
      units: Units.amounts,
      run: byColumn(R.sum),
    }),
    operation({
      word: "mean",
      hyperbolic: "median",
      summary: "Mean, or average, of each column",
      examples: [["[[1][2][6]] mean", "[[ 3 ]]"]],
      units: Units.kept,
      run: byColumn(Stats.mean),
    }),
    operation({
      word: "median",
      summary: "Median of each column",
      examples: [["[[1][2][6]] median", "[[ 2 ]]"]],
      units: Units.kept,
      run: byColumn(Stats.median),
    }),
    operation({
      word: "sumsq",
      summary: "Sum of the squares of each column",
      examples: [["[[1][2][6]] sumsq", "[[ 41 ]]"]],
      units: Units.toThePower(2),
      run: byColumn(Stats.sumOfSquares),
    }),
    operation({
      name: "function_var_unbiased",
      word: "var",
      inverse: "varbias",
      summary: "Sample variance of each column",
      examples: [["[[1][2][6]] var", "[[ 7 ]]"]],
      units: Units.spread(2),
      run: byColumn(Stats.variance("sample")),
    }),
    operation({
      name: "function_var_biased",
      word: "varbias",
      summary: "Population variance of each column",
      examples: [["[[1][5]] varbias", "[[ 4 ]]"]],
      units: Units.spread(2),
      run: byColumn(Stats.variance("population")),
    }),
    operation({
      name: "function_stdev_unbiased",
      word: "stdev",
      inverse: "stdevbias",
      summary: "Sample standard deviation of each column",
      examples: [["[[1][3][5]] stdev", "[[ 2 ]]"]],
      units: Units.spread(1),
      run: byColumn(Stats.deviation("sample")),
    }),
    operation({
      name: "function_stdev_biased",
      word: "stdevbias",
      summary: "Population standard deviation of each column",
      examples: [["[[1][5]] stdevbias", "[[ 2 ]]"]],
      units: Units.spread(1),
      run: byColumn(Stats.deviation("population")),
    }),
    operation({
      name: "function_minimum",
      word: "min",
      inverse: "max",
      summary: "Minimum of each column",
      examples: [["[[1][2][6]] min", "[[ 1 ]]"]],
      units: Units.kept,
      run: byColumn(Stats.minimum),
    }),
    operation({
      name: "function_maximum",
      word: "max",
      inverse: "min",
      summary: "Maximum of each column",
      examples: [["[[1][2][6]] max", "[[ 6 ]]"]],
      units: Units.kept,
      run: byColumn(Stats.maximum),
    }),
    operation({
      word: "sort",
      summary: "Sort the rows of a matrix, or the cells of a single row",
      examples: [
        ["[3, 1, 2] sort", "[[ 1, 2, 3 ]]"],
        ["[[2, 5][1, 9]] sort", "[[ 1, 9 ][ 2, 5 ]]"],
      ],
      units: Units.kept,
      run: taking([MATRIX], ([m]) => ({
        ...(m.rows === 1 ? M.transpose(sortedRows(M.transpose(m))) : sortedRows(m)),
        whole: m.whole,
      })),
    }),
  ],
};
