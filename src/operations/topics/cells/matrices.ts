import * as M from "../../../numeric/linear/matrix.ts";
import * as R from "../../../numeric/arithmetic/real.ts";
import { at, generate } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import { mapCells, sumOf } from "../../../values/cells/cellwise.ts";
import * as Algebra from "../../../values/cells/linear-algebra.ts";
import { sumOfProducts } from "../../../values/cells/minors.ts";
import { type Env, call } from "../../../values/kind.ts";
import { type Grid, MatrixValue, asDense, divideCells, matrixOf, multiplyCells } from "../../../values/kinds/matrix.ts";
import * as Units from "../../../values/unit-rules.ts";
import type { Value } from "../../../values/value.ts";
import { type Result, taking } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { ANYTHING, ANY_MATRIX, VALUE, VECTOR, convertArguments, count } from "../../parameters.ts";
import { simplifying } from "../../tidy-cells.ts";

/** Units that all its cells share are left to the operation's rule. */
const BARE_VECTOR = { ...VECTOR, kinds: ["matrix"] };

/** It may have units of its own, where the other matrix has different ones in each cell. */
const RIGHT_SIDE = { ...VALUE, needs: "a matrix" };

function dotProduct(a: MatrixValue, b: MatrixValue, env: Env): Result {
  const [m, n] = [asDense(a), asDense(b)];
  if (m && n) return M.anyComplex(m, n) ? M.dotProduct(m, n, env) : M.dotProduct(m, n, env).re;
  const [{ cells: u }, { cells: v }] = convertArguments([VECTOR, VECTOR], [a, b], env);
  if (u.length !== v.length) fail("shape", `the lengths ${u.length} and ${v.length} differ`);
  if (u.length === 0) return sumOf([], env);
  return sumOfProducts(
    u.map((cell, index) => [cell, at(v, index)]),
    env,
  );
}

function crossProduct({ cells: u, columns }: Grid, { cells: v }: Grid, env: Env): Value {
  if (u.length !== 3 || v.length !== 3) fail("shape", "needs two vectors of three cells");
  const cell = (index: number): Value => {
    const [next, last] = [(index + 1) % 3, (index + 2) % 3];
    return sumOfProducts(
      [
        [at(u, next), at(v, last)],
        [call("neg", [at(u, last)], env), at(v, next)],
      ],
      env,
    );
  };
  return matrixOf(generate(3, cell), columns, env);
}

export const MATRICES: Topic = {
  title: "Matrices",
  operations: [
    operation({
      name: "function_transpose",
      word: "trans",
      summary: "Transpose a matrix, without conjugating",
      examples: [["[1, 2] trans", "[[ 1 ][ 2 ]]"]],
      units: Units.kept,
      run: taking([ANY_MATRIX], ([m], env) => Algebra.transposed(m, env)),
    }),
    operation({
      word: "trace",
      summary: "Trace: the sum of the diagonal",
      examples: [["[[1, 2][3, 4]] trace", "5"]],
      units: Units.kept,
      run: taking([ANY_MATRIX], ([m], env) => {
        const size = Algebra.squareSize(m, env);
        return sumOf(
          generate(size, (index) => m.cellValue(index * (size + 1))),
          env,
        );
      }),
    }),
    operation({
      word: "det",
      summary: "Determinant",
      examples: [["[[1, 2][3, 4]] det", "-2"]],
      units: (args, env) => {
        const { magnitude } = at(args, 0);
        return Units.toThePower(magnitude instanceof MatrixValue ? magnitude.value.rows : 1)(args, env);
      },
      run: taking([ANY_MATRIX], ([m], env) => Algebra.determinant(m, env, simplifying(env))),
    }),
    operation({
      word: "rank",
      summary: "Rank: the number of independent rows",
      examples: [["[[1, 2][2, 4]] rank", "1"]],
      units: Units.compared,
      run: taking([ANY_MATRIX], ([m], env) => R.of(Algebra.rank(m, env))),
    }),
    operation({
      word: "identity",
      summary: "Identity matrix",
      effect: "N → N×N matrix",
      examples: [["2 identity", "[[ 1, 0 ][ 0, 1 ]]"]],
      run: taking([count(1)], ([size]) => M.identity(size)),
    }),
    operation({
      name: "function_solve_linear",
      word: "solvelin",
      summary: "Solve a system of linear equations",
      effect: "A b → x, where A x = b",
      examples: [["[[2, 1][1, 3]] [[3][5]] solvelin", "[[ 0.8 ][ 1.4 ]]"]],
      units: Units.dividedBackwards,
      run: taking([ANY_MATRIX, RIGHT_SIDE], ([a, b], env) => Algebra.solution(a, b, env, simplifying(env))),
    }),
    operation({
      word: "lstsq",
      summary: "Least-squares solution of an overdetermined system",
      effect: "A b → x, where A x is nearest b",
      examples: [["[[1][1]] [[2][4]] lstsq", "[[ 3 ]]"]],
      units: Units.dividedBackwards,
      run: taking([ANY_MATRIX, ANY_MATRIX], ([a, b], env) => Algebra.leastSquares(a, b, env)),
    }),
    operation({
      word: "dot",
      summary: "Dot product of two vectors",
      examples: [["[1, 2, 3] [4, 5, 6] dot", "32"]],
      units: Units.multiplied,
      run: taking([ANY_MATRIX, ANY_MATRIX], ([a, b], env) => dotProduct(a, b, env)),
    }),
    operation({
      word: "cross",
      summary: "Cross product of two vectors",
      examples: [["[1, 0, 0] [0, 1, 0] cross", "[[ 0, 0, 1 ]]"]],
      units: Units.multiplied,
      run: taking([BARE_VECTOR, BARE_VECTOR], ([a, b], env) => crossProduct(a, b, env)),
    }),
    operation({
      name: "function_mult_cells",
      word: ".*",
      summary: "Multiply cell by cell",
      keywords: "elementwise hadamard",
      effect: "A B → M",
      examples: [["[1, 2] [3, 4] .*", "[[ 3, 8 ]]"]],
      run: taking([ANYTHING, ANYTHING], ([a, b], env) => multiplyCells(a, b, env)),
    }),
    operation({
      name: "function_div_cells",
      word: "./",
      summary: "Divide cell by cell",
      keywords: "elementwise",
      effect: "A B → M",
      examples: [["1 [2, 4] ./", "[[ 0.5, 0.25 ]]"]],
      run: taking([ANYTHING, ANYTHING], ([a, b], env) => divideCells(a, b, env)),
    }),
    operation({
      name: "function_pow_cells",
      word: ".^",
      summary: "Raise to a power cell by cell",
      keywords: "elementwise",
      effect: "A B → M",
      examples: [["[1, 2, 3] 2 .^", "[[ 1, 4, 9 ]]"]],
      run: taking([ANYTHING, ANYTHING], (args, env) => mapCells(args, env, (cells) => call("pow", cells, env))),
    }),
  ],
};
