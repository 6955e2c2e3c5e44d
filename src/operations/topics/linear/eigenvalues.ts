import * as M from "../../../numeric/linear/matrix.ts";
import { eigenvalues, polynomialRoots } from "../../../numeric/linear/roots/polynomial-roots.ts";
import * as Units from "../../../values/unit-rules.ts";
import { taking } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { MATRIX } from "../../parameters.ts";

export const EIGENVALUES: Topic = {
  title: "Eigenvalues and roots",
  operations: [
    operation({
      word: "eigenvalues",
      summary: "Eigenvalues, as a row in rising order",
      examples: [["[[2, 1][1, 2]] eigenvalues", "[[ 1, 3 ]]"]],
      units: Units.kept,
      run: taking([MATRIX], ([m], env) => eigenvalues(m, env)),
    }),
    operation({
      word: "polyroots",
      summary: "Roots of a polynomial, from its coefficients with the highest power first",
      effect: "coefficients → roots",
      examples: [["[1, -3, 2] polyroots", "[[ 1, 2 ]]"]],
      run: taking([MATRIX], ([m], env) => polynomialRoots(M.vector(m), env)),
    }),
  ],
};
