import * as M from "../../../numeric/linear/matrix.ts";
import { realColumns } from "../../../numeric/statistics/statistics.ts";
import { at } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import { columnsOf, rowsOf } from "../../../values/cells/linear-algebra.ts";
import * as S from "../../../values/cells/summaries.ts";
import type { Env } from "../../../values/kind.ts";
import { type MatrixValue, type Shape, asDense, matrixOf, rowOf } from "../../../values/kinds/matrix.ts";
import { compareValues } from "../../../values/order.ts";
import * as Units from "../../../values/unit-rules.ts";
import { type Result, taking } from "../../behaviours.ts";
import { type Calculation, type Topic, operation } from "../../operation.ts";
import { ANY_MATRIX } from "../../parameters.ts";

/** A statistic of each column, giving a row. `instead` is what a user with a single row is likely to want. */
function byColumn(summary: S.Summary, instead: string, leastRows = 1): Calculation {
  return taking([ANY_MATRIX], ([m], env) => {
    const { rows, columns } = m.value;
    if (rows === 0) fail("shape", "the matrix is empty");
    if (rows === 1 && columns > 1) {
      if (leastRows > 1) fail("shape", `needs at least two rows; ${instead} takes all the cells of one`);
      env.note("single-row", `this works on each column, and there is one row; ${instead} takes all its cells`);
    }
    const dense = asDense(m);
    if (dense && !dense.im) return M.rowOf(realColumns(dense).map((column) => summary.ofReals(column, env)));
    const results = columnsOf(m.value, m.cells).map((column) => S.summarize(summary, column, env));
    return rowOf(results, env);
  });
}

function sortedCells<Cell>(shape: Shape, cells: readonly Cell[], compare: (a: Cell, b: Cell) => number): Cell[] {
  if (shape.rows === 1 || shape.columns === 1) return cells.toSorted(compare);
  return rowsOf(shape, cells)
    .sort((a, b) => a.reduce((order, cell, column) => order || compare(cell, at(b, column)), 0))
    .flat();
}

function sorted(m: MatrixValue, env: Env): Result {
  const dense = asDense(m);
  if (dense && !dense.im) return { ...dense, re: sortedCells(dense, dense.re, (x, y) => x.cmp(y)) };
  const cells = sortedCells(m.value, m.cells, (a, b) => compareValues(a, b, env));
  return matrixOf(cells, m.value.columns, env);
}

export const STATISTICS: Topic = {
  title: "Statistics",
  operations: [
    operation({
      word: "total",
      summary: "Sum of each column",
      keywords: "column sums",
      examples: [["[[1][2][6]] total", "[[ 9 ]]"]],
      units: Units.amounts,
      run: byColumn(S.SUM, "vsum"),
    }),
    operation({
      word: "mean",
      hyperbolic: "median",
      summary: "Mean, or average, of each column",
      examples: [["[[1][2][6]] mean", "[[ 3 ]]"]],
      units: Units.kept,
      run: byColumn(S.MEAN, "vmean"),
    }),
    operation({
      word: "median",
      summary: "Median of each column",
      examples: [["[[1][2][6]] median", "[[ 2 ]]"]],
      units: Units.kept,
      run: byColumn(S.MEDIAN, "vmedian"),
    }),
    operation({
      word: "sumsq",
      summary: "Sum of the squares of each column",
      examples: [["[[1][2][6]] sumsq", "[[ 41 ]]"]],
      units: Units.toThePower(2),
      run: byColumn(S.SUM_OF_SQUARES, "abssq"),
    }),
    operation({
      name: "function_var_unbiased",
      word: "var",
      inverse: "varbias",
      summary: "Sample variance of each column",
      examples: [["[[1][2][6]] var", "[[ 7 ]]"]],
      units: Units.spread(2),
      run: byColumn(S.variance("sample"), "vvar", 2),
    }),
    operation({
      name: "function_var_biased",
      word: "varbias",
      summary: "Population variance of each column",
      examples: [["[[1][5]] varbias", "[[ 4 ]]"]],
      units: Units.spread(2),
      run: byColumn(S.variance("population"), "trans varbias"),
    }),
    operation({
      name: "function_stdev_unbiased",
      word: "stdev",
      inverse: "stdevbias",
      summary: "Sample standard deviation of each column",
      keywords: "std dev",
      examples: [["[[1][3][5]] stdev", "[[ 2 ]]"]],
      units: Units.spread(1),
      run: byColumn(S.deviation("sample"), "vsdev", 2),
    }),
    operation({
      name: "function_stdev_biased",
      word: "stdevbias",
      summary: "Population standard deviation of each column",
      examples: [["[[1][5]] stdevbias", "[[ 2 ]]"]],
      units: Units.spread(1),
      run: byColumn(S.deviation("population"), "trans stdevbias"),
    }),
    operation({
      name: "function_minimum",
      word: "min",
      inverse: "max",
      summary: "Minimum of each column",
      examples: [["[[1][2][6]] min", "[[ 1 ]]"]],
      units: Units.kept,
      run: byColumn(S.MINIMUM, "vmin"),
    }),
    operation({
      name: "function_maximum",
      word: "max",
      inverse: "min",
      summary: "Maximum of each column",
      examples: [["[[1][2][6]] max", "[[ 6 ]]"]],
      units: Units.kept,
      run: byColumn(S.MAXIMUM, "vmax"),
    }),
    operation({
      word: "sort",
      summary: "Sort the rows of a matrix, or the cells of a single row",
      examples: [
        ["[3, 1, 2] sort", "[[ 1, 2, 3 ]]"],
        ["[[2, 5][1, 9]] sort", "[[ 1, 9 ][ 2, 5 ]]"],
      ],
      units: Units.kept,
      run: taking([ANY_MATRIX], ([m], env) => sorted(m, env)),
    }),
  ],
};
