import { qr } from "../../../numeric/linear/decompositions/householder.ts";
import { conditionNumber, singularValues, svd } from "../../../numeric/linear/decompositions/singular-values.ts";
import { cholesky, lu } from "../../../numeric/linear/decompositions/triangular.ts";
import type { Context } from "../../../numeric/arithmetic/real.ts";
import type { Matrix } from "../../../numeric/linear/matrix.ts";
import { matrix } from "../../../values/kinds/matrix.ts";
import { withUnits } from "../../../values/kinds/quantity.ts";
import * as Units from "../../../values/unit-rules.ts";
import { giving, taking } from "../../behaviours.ts";
import { type Command, type Topic, operation } from "../../operation.ts";
import { MEASURED, convertArguments } from "../../parameters.ts";
import { CLEARED } from "./exact-cells.ts";

/** The factor at `sized` takes the matrix's scale and its units. */
function factors(decompose: (m: Matrix, context: Context) => readonly Matrix[], sized: number): Command {
  return giving([MEASURED], ([quantity], env) => {
    const { units } = Units.amounts([quantity], env);
    const [m] = convertArguments([CLEARED], [quantity.magnitude], env);
    return decompose(m.numbers, m.working(env)).map((factor, index) =>
      index === sized ? withUnits(matrix(m.restored(factor, 1, env)), units, env) : m.restored(factor, 0, env),
    );
  });
}

export const DECOMPOSITIONS: Topic = {
  title: "Decompositions",
  operations: [
    operation({
      word: "lu",
      summary: "LU decomposition, with rows exchanged for the largest pivots",
      keywords: "factorization factorisation triangular gaussian elimination permutation",
      effect: "A → P L U, where P A = L U",
      examples: [["[[1, 2][4, 4]] lu", "[[ 0, 1 ][ 1, 0 ]] [[ 1, 0 ][ 0.25, 1 ]] [[ 4, 4 ][ 0, 1 ]]"]],
      run: factors(lu, 2),
    }),
    operation({
      word: "qr",
      summary: "QR decomposition: orthonormal columns, and an upper triangle",
      keywords: "factorization factorisation orthogonal gram schmidt householder",
      effect: "A → Q R, where A = Q R",
      examples: [["[[3, 1][4, 3]] qr", "[[ 0.6, -0.8 ][ 0.8, 0.6 ]] [[ 5, 3 ][ 0, 1 ]]"]],
      run: factors(qr, 1),
    }),
    operation({
      word: "chol",
      summary: "Cholesky factor of a positive definite matrix: a lower triangle",
      keywords: "decomposition factorization factorisation symmetric hermitian",
      effect: "A → L, where A = L Lᵀ",
      examples: [["[[4, 2][2, 10]] chol", "[[ 2, 0 ][ 1, 3 ]]"]],
      units: Units.toThePower(0.5),
      run: taking([CLEARED], ([m], env) => m.apply((numbers, working) => cholesky(numbers, working, env), 0.5, env)),
    }),
    operation({
      word: "svd",
      summary: "Singular value decomposition",
      keywords: "factorization factorisation principal components pca",
      effect: "A → U S V, where A = U S Vᵀ",
      examples: [["[[0, 2][3, 0]] svd", "[[ 0, 1 ][ 1, 0 ]] [[ 3, 0 ][ 0, 2 ]] [[ 1, 0 ][ 0, 1 ]]"]],
      run: factors(svd, 1),
    }),
    operation({
      word: "singularvalues",
      summary: "Singular values, as a row in falling order",
      keywords: "svd svdvals spectral norm",
      examples: [["[[0, 2][3, 0]] singularvalues", "[[ 3, 2 ]]"]],
      units: Units.amounts,
      run: taking([CLEARED], ([m], env) => m.apply(singularValues, 1, env)),
    }),
    operation({
      word: "cond",
      summary: "Condition number: the largest singular value over the smallest",
      keywords: "ill-conditioned sensitivity",
      examples: [["[[0, 2][3, 0]] cond", "1.5"]],
      units: Units.ratio,
      run: taking([CLEARED], ([m], env) => conditionNumber(m.numbers, env)),
    }),
  ],
};
