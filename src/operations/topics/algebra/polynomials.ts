import * as Polynomials from "../../../algebra/forms/polynomials.ts";
import type { Expr } from "../../../values/formula/expression.ts";
import type { Env } from "../../../values/kind.ts";
import { exactly } from "../../../values/kinds/formula.ts";
import { rowOf } from "../../../values/kinds/matrix.ts";
import type { Value } from "../../../values/value.ts";
import { giving } from "../../behaviours.ts";
import { FORMULA, UNKNOWN, onFormulas } from "../../on-formulas.ts";
import { type Topic, operation } from "../../operation.ts";

const valuesOf = (exprs: readonly Expr[], env: Env): Value[] => exprs.map((expr) => exactly(expr, env.modes));

export const POLYNOMIALS: Topic = {
  title: "Polynomials and fractions",
  operations: [
    operation({
      word: "terms",
      summary: "Terms of a sum, as a row",
      keywords: "summands split",
      effect: "formula → row",
      examples: [["'x^2 - 2 x + 1' terms", "[[ 'x^2', '-2 * x', 1 ]]"]],
      run: onFormulas([FORMULA], ([expr], env) => rowOf(valuesOf(Polynomials.termsAsWritten(expr), env), env)),
    }),
    operation({
      word: "together",
      summary: "Put a formula over a common denominator, in lowest terms",
      keywords: "combine fractions cancel normalize rational",
      effect: "formula → formula",
      examples: [["'1/x + 1/(x + 1)' together", "'(2 * x + 1) / (x * (x + 1))'"]],
      run: onFormulas([FORMULA], ([expr], env) => exactly(Polynomials.together(expr, env), env.modes)),
    }),
    operation({
      word: "apart",
      summary: "Partial fractions of a ratio of polynomials",
      keywords: "decomposition partfrac residue",
      effect: "formula 'x' → formula",
      examples: [["'2 / (x^2 - 1)' 'x' apart", "'1 / (x - 1) - 1 / (x + 1)'"]],
      run: onFormulas([FORMULA, UNKNOWN], ([expr, name], env) =>
        exactly(Polynomials.apart(expr, name, env), env.modes),
      ),
    }),
    operation({
      word: "collect",
      summary: "Collect the terms of a formula by the powers of a variable",
      keywords: "gather group like terms",
      effect: "formula 'x' → formula",
      examples: [["'(x + a) (x + b)' 'x' collect", "'x^2 + (a + b) * x + a * b'"]],
      run: onFormulas([FORMULA, UNKNOWN], ([expr, name], env) =>
        exactly(Polynomials.collectedBy(expr, name, env), env.modes),
      ),
    }),
    operation({
      word: "coeffs",
      summary: "Coefficients of a polynomial, highest power first",
      keywords: "degree vector sym2poly",
      effect: "polynomial 'x' → row",
      examples: [["'(x + 1)^2 - a x' 'x' coeffs", "[[ 1, '2 - a', 1 ]]"]],
      run: onFormulas([FORMULA, UNKNOWN], ([expr, name], env) =>
        rowOf(valuesOf(Polynomials.coefficientsOf(expr, name, env), env), env),
      ),
    }),
    operation({
      word: "polydiv",
      summary: "Long division of polynomials",
      keywords: "quotient remainder synthetic divide",
      effect: "f g 'x' → quotient remainder",
      examples: [["'x^3 - 3' 'x + 1' 'x' polydiv", "'x^2 - x + 1' -4"]],
      run: giving([FORMULA, FORMULA, UNKNOWN], ([f, g, name], env) =>
        valuesOf(Polynomials.longDivision(f, g, name, env), env),
      ),
    }),
    operation({
      word: "polygcd",
      summary: "Greatest common divisor of two polynomials",
      keywords: "highest common factor hcf",
      effect: "f g → polynomial",
      examples: [["'x^3 - y^3' 'x^2 - y^2' polygcd", "'x - y'"]],
      run: onFormulas([FORMULA, FORMULA], ([f, g], env) => exactly(Polynomials.commonDivisor(f, g, env), env.modes)),
    }),
  ],
};
