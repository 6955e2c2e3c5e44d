import * as C from "../../../numeric/arithmetic/complex.ts";
import * as Linear from "../../../numeric/linear/linear.ts";
import * as M from "../../../numeric/linear/matrix.ts";
import * as R from "../../../numeric/arithmetic/real.ts";
import { at } from "../../../support/arrays.ts";
import { MatrixValue } from "../../../values/kinds/matrix.ts";
import * as Units from "../../../values/unit-rules.ts";
import { type Result, taking } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { MATRIX, count } from "../../parameters.ts";

const scalar = (z: C.Complex, ...sources: M.Matrix[]): Result => (M.anyComplex(...sources) ? z : z.re);

export const MATRICES: Topic = {
  title: "Matrices",
  operations: [
    operation({
      name: "function_transpose",
      word: "trans",
      summary: "Transpose a matrix, without conjugating",
      examples: [["[1, 2] trans", "[[ 1 ][ 2 ]]"]],
      units: Units.kept,
      run: taking([MATRIX], ([m]) => ({ ...M.transpose(m), whole: m.whole })),
    }),
    operation({
      word: "trace",
      summary: "Trace: the sum of the diagonal",
      examples: [["[[1, 2][3, 4]] trace", "5"]],
      units: Units.kept,
      run: taking([MATRIX], ([m], env) => scalar(M.trace(m, env), m)),
    }),
    operation({
      word: "det",
      summary: "Determinant",
      examples: [["[[1, 2][3, 4]] det", "-2"]],
      units: (args, env) => {
        const { magnitude } = at(args, 0);
        return Units.toThePower(magnitude instanceof MatrixValue ? magnitude.value.rows : 1)(args, env);
      },
      run: taking([MATRIX], ([m], env) => scalar(Linear.determinant(m, env), m)),
    }),
    operation({
      word: "rank",
      summary: "Rank: the number of independent rows",
      examples: [["[[1, 2][2, 4]] rank", "1"]],
      units: Units.compared,
      run: taking([MATRIX], ([m]) => R.of(Linear.rank(m))),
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
      run: taking([MATRIX, MATRIX], ([a, b], env) => Linear.solve(a, b, env)),
    }),
    operation({
      word: "lstsq",
      summary: "Least-squares solution of an overdetermined system",
      effect: "A b → x, where A x is nearest b",
      examples: [["[[1][1]] [[2][4]] lstsq", "[[ 3 ]]"]],
      units: Units.dividedBackwards,
      run: taking([MATRIX, MATRIX], ([a, b], env) => Linear.leastSquares(a, b, env)),
    }),
    operation({
      word: "dot",
      summary: "Dot product of two vectors",
      examples: [["[1, 2, 3] [4, 5, 6] dot", "32"]],
      units: Units.multiplied,
      run: taking([MATRIX, MATRIX], ([a, b], env) => scalar(M.dotProduct(a, b, env), a, b)),
    }),
    operation({
      word: "cross",
      summary: "Cross product of two vectors",
      examples: [["[1, 0, 0] [0, 1, 0] cross", "[[ 0, 0, 1 ]]"]],
      units: Units.multiplied,
      run: taking([MATRIX, MATRIX], ([a, b], env) => M.crossProduct(a, b, env)),
    }),
  ],
};
