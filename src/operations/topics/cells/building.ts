import * as R from "../../../numeric/arithmetic/real.ts";
import { at, generate } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import { checkLimit } from "../../../support/limits.ts";
import { counted } from "../../../support/text.ts";
import { columnsOf, rowsOf } from "../../../values/cells/linear-algebra.ts";
import { type Env, call, withContext } from "../../../values/kind.ts";
import { integer } from "../../../values/kinds/integer.ts";
import { type Grid, columnOf, gridOf, matrixOf } from "../../../values/kinds/matrix.ts";
import { asReal, real } from "../../../values/kinds/real.ts";
import * as Units from "../../../values/unit-rules.ts";
import type { Value } from "../../../values/value.ts";
import { taking } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { ANYTHING, ANY_MATRIX, CELLS, type Parameter, count } from "../../parameters.ts";

/** Any other value is a block of one cell. */
const BLOCK: Parameter<Grid> = {
  ...ANYTHING,
  from: (value, env) => gridOf(value, env) ?? { rows: 1, columns: 1, cells: [value] },
};

function joined(a: Grid, b: Grid, alike: "rows" | "columns", env: Env): Value {
  if (a.rows === 0 || b.rows === 0) return matrixOf([...a.cells, ...b.cells], a.columns + b.columns, env);
  if (a[alike] !== b[alike]) fail("shape", `needs as many ${alike} in each, not ${a[alike]} and ${b[alike]}`);
  if (alike === "columns") return matrixOf([...a.cells, ...b.cells], a.columns, env);
  const right = rowsOf(b, b.cells);
  const cells = rowsOf(a, a.cells).flatMap((row, index) => row.concat(at(right, index)));
  return matrixOf(cells, a.columns + b.columns, env);
}

function evenlySpaced(first: Value, last: Value, points: number, env: Env): Value[] {
  const [a, b, steps] = [asReal(first, env), asReal(last, env), R.of(points - 1)];
  if (a && b) {
    const weighted = (step: number): R.Real => R.dot([a, b], [R.of(points - 1 - step), R.of(step)], R.EXACT);
    return generate(points, (step) => real(R.div(weighted(step), steps, env)));
  }
  if (first.abilities.uncertain) fail("type", `cannot start from ${first.noun}`);
  const wide = withContext(env, R.guarded(env));
  const length = call("sub", [last, first], wide);
  const distance = (step: number): Value =>
    call("div", [call("mult", [length, real(R.of(step))], wide), real(steps)], wide);
  return generate(points, (step) => call("add", [first, distance(step)], env));
}

/** Changes a single row, or else each column. */
function alongVectors(grid: Grid, env: Env, change: (cells: readonly Value[]) => Value[]): Value {
  const vectors = (grid.rows === 1 ? [grid.cells] : columnsOf(grid, grid.cells)).map(change);
  const length = vectors[0]?.length ?? 0;
  const cells = generate(length, (index) => vectors.map((vector) => at(vector, index))).flat();
  return matrixOf(cells, grid.rows === 1 ? length : grid.columns, env);
}

function runningTotals(cells: readonly Value[], env: Env): Value[] {
  const wide = withContext(env, R.guarded(env));
  let total = at(cells, 0);
  return cells.map((cell, index) => {
    if (index === 0) return cell;
    const shown = call("add", [total, cell], env);
    total = call("add", [total, cell], wide);
    return shown;
  });
}

export const BUILDING: Topic = {
  title: "Building matrices",
  operations: [
    operation({
      word: "hcat",
      summary: "Join two matrices or values side by side",
      keywords: "append concatenate columns augment",
      effect: "A B → M",
      examples: [["[1, 2] 3 hcat", "[[ 1, 2, 3 ]]"]],
      run: taking([BLOCK, BLOCK], ([a, b], env) => joined(a, b, "rows", env)),
    }),
    operation({
      word: "vcat",
      summary: "Join two matrices or values, one above the other",
      keywords: "append concatenate rows",
      effect: "A B → M",
      examples: [["[1, 2] [3, 4] vcat", "[[ 1, 2 ][ 3, 4 ]]"]],
      run: taking([BLOCK, BLOCK], ([a, b], env) => joined(a, b, "columns", env)),
    }),
    operation({
      word: "reshape",
      summary: "The same cells, in row order, in another shape",
      keywords: "flatten arrange",
      effect: "M rows columns → M",
      examples: [["[1, 2, 3, 4] 2 2 reshape", "[[ 1, 2 ][ 3, 4 ]]"]],
      run: taking([CELLS, count(0), count(0)], ([{ cells }, rows, columns], env) => {
        if (rows * columns === cells.length) return matrixOf(cells, columns, env);
        return fail("shape", `${counted(cells.length, "cell")} cannot be made ${rows}×${columns}`);
      }),
    }),
    operation({
      word: "linspace",
      summary: "A column of N evenly spaced values, both ends included",
      keywords: "sequence steps",
      effect: "first last N → column",
      examples: [["0 1 3 linspace", "[[ 0 ][ 0.5 ][ 1 ]]"]],
      run: taking([ANYTHING, ANYTHING, count(2, "matrixCells")], ([first, last, points], env) =>
        columnOf(evenlySpaced(first, last, points, env), env),
      ),
    }),
    operation({
      word: "diag",
      summary: "A diagonal matrix from a vector, or the diagonal of a matrix as a column",
      examples: [
        ["[1, 2] diag", "[[ 1, 0 ][ 0, 2 ]]"],
        ["[[1, 2][3, 4]] diag", "[[ 1 ][ 4 ]]"],
      ],
      units: Units.kept,
      run: taking([ANY_MATRIX], ([{ value, cells }], env) => {
        const least = Math.min(value.rows, value.columns);
        if (least > 1) {
          const diagonal = generate(least, (index) => at(cells, index * (value.columns + 1)));
          return columnOf(diagonal, env);
        }
        checkLimit("matrixCells", cells.length ** 2);
        const zero = cells.every((cell) => cell.abilities.exact) ? integer(0n) : real(R.ZERO);
        const rows = cells.map((cell, row) => cells.map((_, column) => (row === column ? cell : zero)));
        return matrixOf(rows.flat(), cells.length, env);
      }),
    }),
    operation({
      word: "reverse",
      summary: "Reverse a vector, or the order of a matrix's rows",
      keywords: "flip backwards",
      examples: [["[1, 2, 3] reverse", "[[ 3, 2, 1 ]]"]],
      run: taking([CELLS], ([grid], env) => alongVectors(grid, env, (cells) => cells.toReversed())),
    }),
    operation({
      word: "cumsum",
      summary: "Running totals of a vector, or of each column",
      keywords: "cumulative sum",
      examples: [["[1, 2, 3] cumsum", "[[ 1, 3, 6 ]]"]],
      run: taking([CELLS], ([grid], env) => alongVectors(grid, env, (cells) => runningTotals(cells, env))),
    }),
    operation({
      word: "diff",
      summary: "Differences between neighbours in a vector, or in each column",
      keywords: "delta gaps",
      examples: [["[1, 4, 9] diff", "[[ 3, 5 ]]"]],
      run: taking([{ ...CELLS, needs: "a matrix (deriv differentiates a formula)", anyKind: true }], ([grid], env) =>
        alongVectors(grid, env, (cells) =>
          cells.slice(1).map((cell, index) => call("sub", [cell, at(cells, index)], env)),
        ),
      ),
    }),
  ],
};
