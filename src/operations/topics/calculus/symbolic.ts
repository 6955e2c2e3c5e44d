import { antiderivative } from "../../../algebra/antiderivative.ts";
import { withDependents, withUnknown } from "../../../algebra/definitions.ts";
import { derivative, withPlainI } from "../../../algebra/derivative.ts";
import { onEachCell, tidy } from "../../../algebra/simplify.ts";
import { taylor } from "../../../algebra/taylor.ts";
import type { Expr } from "../../../values/formula/expression.ts";
import type { Env } from "../../../values/kind.ts";
import { exactly } from "../../../values/kinds/formula.ts";
import { FORMULA, UNKNOWN, onFormulas } from "../../on-formulas.ts";
import { type Command, type Topic, operation } from "../../operation.ts";
import { count } from "../../parameters.ts";
import { ALGEBRAIC } from "../algebra/parameters.ts";

const MOST_ORDER = 1000;

function calculus(transform: (expr: Expr, name: string, env: Env) => Expr): Command {
  return onFormulas([ALGEBRAIC, UNKNOWN], ([expr, name], env) =>
    exactly(transform(withDependents(expr, name, env), name, withUnknown(name, env)), env.modes),
  );
}

/** Nobody wants to read a raw derivative unless they have asked to. */
function differentiate(expr: Expr, name: string, env: Env): Expr {
  const raw = derivative(expr, name, env);
  return env.modes.simplify === "none" ? raw : tidy(raw, withPlainI(env));
}

const integrate = (expr: Expr, name: string, env: Env): Expr =>
  onEachCell(expr, (part) => antiderivative(part, name, env));

export const SYMBOLIC_CALCULUS: Topic = {
  title: "Calculus",
  operations: [
    operation({
      word: "deriv",
      inverse: "antideriv",
      summary: "Derivative: differentiate a formula, in the angle mode",
      effect: "formula 'x' → formula",
      examples: [
        ["'x^3' 'x' deriv", "'3 * x^2'"],
        ["deg 'sin(x)' 'x' deriv", "'pi * cos(x) / 180'"],
      ],
      run: calculus(differentiate),
    }),
    operation({
      word: "antideriv",
      inverse: "deriv",
      summary: "Antiderivative: the indefinite integral of a formula",
      effect: "formula 'x' → formula",
      keywords: "integrate symbolically primitive indefinite integral by parts substitution",
      examples: [
        ["'3 x^2 + cos(2 x)' 'x' antideriv", "'x^3 + sin(2 * x) / 2'"],
        ["'exp(2 x) sin(3 x)' 'x' antideriv", "'exp(2 * x) * (2 * sin(3 * x) - 3 * cos(3 * x)) / 13'"],
        ["'1 / (x^2 - 9)' 'x' antideriv", "'ln(abs((x - 3) / (x + 3))) / 6'"],
      ],
      run: calculus(integrate),
    }),
    operation({
      word: "taylor",
      summary: "Taylor series of a formula around a point, up to a power",
      effect: "formula 'x' point order → formula",
      examples: [["'sin(x)' 'x' 0 5 taylor", "'x - x^3 / 6 + x^5 / 120'"]],
      run: onFormulas([ALGEBRAIC, UNKNOWN, FORMULA, count(0, MOST_ORDER)], ([expr, name, point, order], env) =>
        exactly(taylor(withDependents(expr, name, env), name, point, order, withUnknown(name, env)), env.modes),
      ),
    }),
  ],
};
