/** The table of integrals: a power, an exponential or a function of `a x + b`. */
import { wordOf } from "../../../values/formula/expression.ts";
import { contentOf } from "../../forms/parts.ts";
import { applyFunction, builtInCalled, fromTrait } from "../../functions.ts";
import { divide, power } from "../../products.ts";
import { EULER, type Sum } from "../../terms.ts";
import * as T from "../../terms.ts";
import { sumOf } from "../../transform.ts";
import type { Rule, Scope } from "../scope.ts";

export const ln = (u: Sum, { env }: Scope): Sum => applyFunction("ln", [u], env);

export const standardForm: Rule = ({ factors: [factor, other] }, scope) => {
  if (!factor || other) return undefined;
  const { base, exponent } = factor;
  const overSlope = (inner: Sum, primitive: () => Sum): Sum | undefined => {
    const line = scope.line(inner);
    return line && divide(primitive(), line.slope);
  };
  if (base === EULER) return overSlope(exponent, () => sumOf(factor));
  if (scope.varies(exponent)) return undefined;
  const [u, next] = [contentOf(base), T.add([exponent, T.UNIT])];
  if (!base.args) return overSlope(u, () => (next.length === 0 ? ln(u, scope) : divide(power(u, next), next)));
  const { args } = base;
  const template =
    T.wholeOf(exponent) === 1n ? builtInCalled(wordOf(base.expr), args, scope.env)?.antiderivative : undefined;
  return template === undefined ? undefined : overSlope(args[0] ?? [], () => fromTrait(template, args, scope.env));
};
