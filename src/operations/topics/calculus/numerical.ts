import { integralOf, rootOf } from "../../../algebra/numerics.ts";
import { FORMULA, UNKNOWN, onFormulas } from "../../on-formulas.ts";
import { type Topic, operation } from "../../operation.ts";
import { VALUE } from "../../parameters.ts";

export const NUMERICAL_CALCULUS: Topic = {
  title: "Numerical calculus",
  operations: [
    operation({
      word: "findroot",
      summary: "Solve numerically: a root of a formula or an equation, from a guess or in an interval",
      effect: "formula 'x' guess → x",
      examples: [
        ["'x^2 - 2' 'x' 1 findroot", "1.4142135623731"],
        ["'cos(x) = x' 'x' 0..1 findroot", "0.739085133215161"],
      ],
      run: onFormulas([FORMULA, UNKNOWN, VALUE], ([expr, name, start], env) => rootOf(expr, name, start, env)),
    }),
    operation({
      word: "integrate",
      summary: "Integrate a formula numerically between two limits",
      effect: "formula 'x' from to → integral",
      examples: [
        ["'1 / sqrt(x)' 'x' 0 1 integrate", "2"],
        ["'9.8_m/s^2 * t' 't' 0 2_s integrate", "19.6_m"],
      ],
      run: onFormulas([FORMULA, UNKNOWN, VALUE, VALUE], ([expr, name, from, to], env) =>
        integralOf(expr, name, from, to, env),
      ),
    }),
  ],
};
