import { antiderivative } from "../../../algebra/antiderivative.ts";
import { withDependents, withUnknown } from "../../../algebra/definitions.ts";
import { derivative } from "../../../algebra/derivative.ts";
import { tidy } from "../../../algebra/simplify.ts";
import { taylor } from "../../../algebra/taylor.ts";
import type { Expr } from "../../../values/formula/expression.ts";
import type { Env } from "../../../values/kind.ts";
import { exactly } from "../../../values/kinds/formula.ts";
import { FORMULA, UNKNOWN, onFormulas } from "../../on-formulas.ts";
import { type Command, type Topic, operation } from "../../operation.ts";
import { count } from "../../parameters.ts";

const MOST_ORDER = 1000;

/** `deriv` and `antideriv`, whose raw results nobody wants to read unless they have asked to. */
function calculus(transform: (expr: Expr, name: string, env: Env) => Expr): Command {
  return onFormulas([FORMULA, UNKNOWN], ([expr, name], env) => {
    const scope = withUnknown(name, env);
    const result = transform(withDependents(expr, name, env), name, scope);
    return exactly(env.modes.simplify === "none" ? result : tidy(result, withUnknown("i", scope)), env.modes);
  });
}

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
      run: calculus(derivative),
    }),
    operation({
      word: "antideriv",
      inverse: "deriv",
      summary: "Antiderivative: the indefinite integral of a formula",
      effect: "formula 'x' → formula",
      examples: [["'3 x^2 + cos(2 x)' 'x' antideriv", "'x^3 + sin(2 * x) / 2'"]],
      run: calculus(antiderivative),
    }),
    operation({
      word: "taylor",
      summary: "Taylor series of a formula around a point, up to a power",
      effect: "formula 'x' point order → formula",
      examples: [["'sin(x)' 'x' 0 5 taylor", "'x - x^3 / 6 + x^5 / 120'"]],
      run: onFormulas([FORMULA, UNKNOWN, FORMULA, count(0, MOST_ORDER)], ([expr, name, point, order], env) =>
        exactly(taylor(withDependents(expr, name, env), name, point, order, withUnknown(name, env)), env.modes),
      ),
    }),
  ],
};
