import { fourierTransform } from "../../../numeric/linear/decompositions/fourier.ts";
import { exponential } from "../../../numeric/linear/decompositions/matrix-exponential.ts";
import { at, generate } from "../../../support/arrays.ts";
import { checkLimit } from "../../../support/limits.ts";
import { transposed } from "../../../values/cells/linear-algebra.ts";
import { call } from "../../../values/kind.ts";
import { matrixOf } from "../../../values/kinds/matrix.ts";
import * as Units from "../../../values/unit-rules.ts";
import { taking } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { ANY_MATRIX, CELLS, MATRIX } from "../../parameters.ts";
import { CLEARED } from "./exact-cells.ts";

export const TRANSFORMS: Topic = {
  title: "Matrix functions",
  operations: [
    operation({
      word: "ctrans",
      summary: "Conjugate transpose",
      keywords: "hermitian adjoint dagger",
      examples: [["[(1, 2), (3, 4)] ctrans", "[[ (1, -2) ][ (3, -4) ]]"]],
      units: Units.kept,
      run: taking([ANY_MATRIX], ([m], env) => call("conj", [transposed(m, env)], env)),
    }),
    operation({
      word: "kron",
      summary: "Kronecker product: each cell of A times the whole of B",
      keywords: "tensor outer direct product",
      effect: "A B → A ⊗ B",
      examples: [["[1, 2] [[1][3]] kron", "[[ 1, 2 ][ 3, 6 ]]"]],
      run: taking([CELLS, CELLS], ([a, b], env) => {
        const [count, columns] = [a.cells.length * b.cells.length, a.columns * b.columns];
        checkLimit("matrixCells", count);
        const cells = generate(count, (index) => {
          const [row, column] = [Math.floor(index / columns), index % columns];
          const block = at(a.cells, Math.floor(row / b.rows) * a.columns + Math.floor(column / b.columns));
          return call("mult", [block, at(b.cells, (row % b.rows) * b.columns + (column % b.columns))], env);
        });
        return matrixOf(cells, columns, env);
      }),
    }),
    operation({
      word: "expm",
      summary: "Matrix exponential",
      keywords: "state transition propagator",
      examples: [["[[0, 3][0, 0]] expm", "[[ 1, 3 ][ 0, 1 ]]"]],
      run: taking([MATRIX], ([m], env) => exponential(m, env)),
    }),
    operation({
      word: "fft",
      inverse: "ifft",
      summary: "Discrete Fourier transform of a row, or of each column",
      keywords: "dft fast spectrum frequency",
      examples: [["[1, 2, 0, 0] fft", "[[ (3, 0), (1, -2), (-1, 0), (1, 2) ]]"]],
      units: Units.amounts,
      run: taking([CLEARED], ([m], env) =>
        m.apply((numbers, context) => fourierTransform(numbers, "forward", context), 1, env),
      ),
    }),
    operation({
      word: "ifft",
      inverse: "fft",
      summary: "Inverse discrete Fourier transform, which divides by the length",
      keywords: "idft fast",
      examples: [["[3, (1, -2), -1, (1, 2)] ifft", "[[ 1, 2, 0, 0 ]]"]],
      units: Units.amounts,
      run: taking([CLEARED], ([m], env) =>
        m.apply((numbers, context) => fourierTransform(numbers, "backward", context), 1, env),
      ),
    }),
  ],
};
