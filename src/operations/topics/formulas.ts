import { antiderivative } from "../../algebra/antiderivative.ts";
import { withDependents, withUnknown } from "../../algebra/definitions.ts";
import { derivative } from "../../algebra/derivative.ts";
import { integralOf, rootOf } from "../../algebra/numerics.ts";
import { rewrite } from "../../algebra/rewrite.ts";
import { expand, simplify } from "../../algebra/simplify.ts";
import { simplifiedUnasked } from "../../algebra/symbolic.ts";
import { taylor } from "../../algebra/taylor.ts";
import { pushed } from "../../state/state.ts";
import { builderFor } from "../../values/formula/basics.ts";
import { type Expr, substitute } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { FormulaValue, asExpr, exactly } from "../../values/kinds/formula.ts";
import type { Value } from "../../values/value.ts";
import { setting } from "../behaviours.ts";
import { type Command, type Topic, operation } from "../operation.ts";
import { type Arguments, NAME, type Parameter, VALUE, convertArguments, count } from "../parameters.ts";

const MOST_ORDER = 1000;

const FORMULA: Parameter<Expr> = { needs: "a formula", from: asExpr };

const UNKNOWN: Parameter<string> = {
  needs: "a variable, such as 'x'",
  from: (value, env) =>
    value instanceof FormulaValue && value.value.type === "variable" ? value.value.name : NAME.from(value, env),
  unread: true,
};

/** Not a calculation, which would have `@x` replaced by its value and be lifted into a larger formula. */
function onFormulas<const Parameters extends readonly Parameter<unknown>[]>(
  parameters: Parameters,
  compute: (args: Arguments<Parameters>, env: Env) => Value,
): Command {
  return {
    type: "command",
    arity: parameters.length,
    apply: (state, args, env) =>
      pushed({ ...state, lastArgs: args }, [compute(convertArguments(parameters, args, env), env)]),
  };
}

const edited = (expr: Expr, env: Env): Value => simplifiedUnasked(exactly(expr, env.modes), env);

/** `deriv` and `antideriv`, whose raw results nobody wants to read unless they have asked to. */
function calculus(transform: (expr: Expr, name: string, env: Env) => Expr): Command {
  return onFormulas([FORMULA, UNKNOWN], ([expr, name], env) => {
    const scope = withUnknown(name, env);
    const result = transform(withDependents(expr, name, env), name, scope);
    return exactly(env.modes.simplify === "none" ? result : simplify(result, scope), env.modes);
  });
}

export const FORMULAS: Topic = {
  title: "Formulas",
  operations: [
    operation({
      word: "simplify",
      summary: "Simplify a formula: collect like terms and cancel factors, exactly",
      effect: "formula → formula",
      examples: [
        ["'a + 2 a' simplify", "'3 * a'"],
        ["'1/3 + 1/6' simplify", "'1 / 2'"],
      ],
      run: onFormulas([FORMULA], ([expr], env) => exactly(simplify(expr, env), env.modes)),
    }),
    operation({
      word: "expand",
      inverse: "simplify",
      summary: "Multiply out the products and powers of sums in a formula",
      effect: "formula → formula",
      examples: [["'(a + b)^2' expand", "'a^2 + 2 * a * b + b^2'"]],
      run: onFormulas([FORMULA], ([expr], env) => exactly(expand(expr, env), env.modes)),
    }),
    operation({
      word: "subst",
      summary: "Substitute a value or a formula for a variable in a formula",
      effect: "formula 'x' replacement → formula",
      examples: [["'x^2 + y' 'x' 'y + 1' subst", "'(y + 1)^2 + y'"]],
      run: onFormulas([FORMULA, UNKNOWN, FORMULA], ([expr, name, replacement], env) =>
        edited(
          substitute(expr, (other) => (other === name ? replacement : undefined), builderFor(env.modes)),
          env,
        ),
      ),
    }),
    operation({
      word: "rewrite",
      summary: "Rewrite a formula by a rule, whose variables match anything",
      effect: "formula 'old -> new' → formula",
      examples: [["'sin(2 x)^2' 'sin(a)^2 -> 1 - cos(a)^2' rewrite", "'1 - cos(2 * x)^2'"]],
      run: onFormulas([FORMULA, FORMULA], ([expr, rule], env) => edited(rewrite(expr, rule, env), env)),
    }),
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
    operation({
      word: "symbolic",
      inverse: "nosymbolic",
      summary: "Keep a result that would be rounded as a formula",
      examples: [["symbolic 16 sqrt 2 sqrt pi", "4 'sqrt(2)' 'pi'"]],
      run: setting({ symbolic: true }),
    }),
    operation({
      word: "nosymbolic",
      summary: "Round results to the precision",
      examples: [["symbolic nosymbolic 2 sqrt", "1.4142135623731"]],
      run: setting({ symbolic: false }),
    }),
    operation({
      word: "simpnone",
      summary: "Simplify nothing unasked",
      examples: [["simpnone 'x' 0 +", "'x + 0'"]],
      run: setting({ simplify: "none" }),
    }),
    operation({
      word: "simpbasic",
      summary: "Simplify only the basics unasked, such as adding 0",
      examples: [["simpbasic 'x' 0 + 'x' +", "'x + x'"]],
      run: setting({ simplify: "basic" }),
    }),
    operation({
      word: "simpfull",
      summary: "Simplify every result",
      examples: [["simpfull 'x' 0 + 'x' +", "'2 * x'"]],
      run: setting({ simplify: "full" }),
    }),
  ],
};
