import { eigenvectors } from "../../../numeric/linear/decompositions/eigenvectors.ts";
import * as M from "../../../numeric/linear/matrix.ts";
import { eigenvalues, polynomialRoots } from "../../../numeric/linear/roots/polynomial-roots.ts";
import * as Units from "../../../values/unit-rules.ts";
import { taking } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { CLEARED } from "./exact-cells.ts";

export const EIGENVALUES: Topic = {
  title: "Eigenvalues and roots",
  operations: [
    operation({
      word: "eigenvalues",
      summary: "Eigenvalues, as a row in rising order",
      keywords: "eig spectrum characteristic values",
      examples: [["[[2, 1][1, 2]] eigenvalues", "[[ 1, 3 ]]"]],
      units: Units.kept,
      run: taking([CLEARED], ([m], env) => m.apply(eigenvalues, 1, env)),
    }),
    operation({
      word: "eigenvectors",
      summary: "Eigenvectors, as columns of length 1 in the order of the eigenvalues",
      keywords: "eig diagonalize diagonalise modes principal axes",
      examples: [["[[1, 3][0, 5]] eigenvectors", "[[ 1, 0.6 ][ 0, 0.8 ]]"]],
      units: Units.compared,
      run: taking([CLEARED], ([m], env) => eigenvectors(m.numbers, env)),
    }),
    operation({
      word: "polyroots",
      summary: "Roots of a polynomial, from its coefficients with the highest power first",
      keywords: "zeros quadratic cubic",
      effect: "coefficients → roots",
      examples: [["[1, -3, 2] polyroots", "[[ 1, 2 ]]"]],
      run: taking([CLEARED], ([m], env) => polynomialRoots(M.vector(m.numbers), env)),
    }),
  ],
};
