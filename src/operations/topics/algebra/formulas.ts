import { rewrite } from "../../../algebra/rewrite.ts";
import { expand, simplify } from "../../../algebra/simplify.ts";
import { simplifiedUnasked } from "../../../algebra/symbolic.ts";
import { expandAngles, reduceProducts } from "../../../algebra/trigonometry/words.ts";
import { builderFor } from "../../../values/formula/basics.ts";
import { type Expr, substitute } from "../../../values/formula/expression.ts";
import type { Env } from "../../../values/kind.ts";
import { exactly } from "../../../values/kinds/formula.ts";
import type { Value } from "../../../values/value.ts";
import { setting } from "../../behaviours.ts";
import { FORMULA, UNKNOWN, onFormulas } from "../../on-formulas.ts";
import { type Topic, operation } from "../../operation.ts";
import { ALGEBRAIC } from "./parameters.ts";

const edited = (expr: Expr, env: Env): Value => simplifiedUnasked(exactly(expr, env.modes), env);

export const FORMULAS: Topic = {
  title: "Formulas",
  operations: [
    operation({
      word: "simplify",
      summary: "Simplify a formula: collect like terms and cancel factors, exactly",
      keywords: "exact value surd radical rationalise rationalize denominator cancel",
      effect: "formula → formula",
      examples: [
        ["'a + 2 a' simplify", "'3 * a'"],
        ["'1/3 + 1/6' simplify", "'1 / 2'"],
        ["'1 / (1 + sqrt(2)) + tan(pi / 4)' simplify", "'sqrt(2)'"],
      ],
      run: onFormulas([ALGEBRAIC], ([expr], env) => exactly(simplify(expr, env), env.modes)),
    }),
    operation({
      word: "expand",
      inverse: "simplify",
      summary: "Multiply out the products and powers of sums in a formula",
      effect: "formula → formula",
      examples: [["'(a + b)^2' expand", "'a^2 + 2 * a * b + b^2'"]],
      run: onFormulas([ALGEBRAIC], ([expr], env) => exactly(expand(expr, env), env.modes)),
    }),
    operation({
      word: "trigexpand",
      inverse: "trigreduce",
      summary: "Expand the trigonometric and hyperbolic functions of sums and multiples of angles",
      keywords: "addition formula double angle identity",
      effect: "formula → formula",
      examples: [
        ["'sin(2 x)' trigexpand", "'2 * cos(x) * sin(x)'"],
        ["'cos(a + b)' trigexpand", "'cos(a) * cos(b) - sin(a) * sin(b)'"],
      ],
      run: onFormulas([ALGEBRAIC], ([expr], env) => exactly(expandAngles(expr, env), env.modes)),
    }),
    operation({
      word: "trigreduce",
      inverse: "trigexpand",
      summary: "Turn the products and powers of sines and cosines into sums",
      keywords: "product to sum power reduction linearize combine identity",
      effect: "formula → formula",
      examples: [
        ["'2 sin(x) cos(x)' trigreduce", "'sin(2 * x)'"],
        ["'cos(x)^2' trigreduce", "'cos(2 * x) / 2 + 1 / 2'"],
      ],
      run: onFormulas([ALGEBRAIC], ([expr], env) => exactly(reduceProducts(expr, env), env.modes)),
    }),
    operation({
      word: "subst",
      summary: "Substitute a value or a formula for a variable in a formula",
      effect: "formula 'x' replacement → formula",
      examples: [["'x^2 + y' 'x' 'y + 1' subst", "'(y + 1)^2 + y'"]],
      run: onFormulas([ALGEBRAIC, UNKNOWN, FORMULA], ([expr, name, replacement], env) =>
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
      run: onFormulas([ALGEBRAIC, FORMULA], ([expr, rule], env) => edited(rewrite(expr, rule, env), env)),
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
