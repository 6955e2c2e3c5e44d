/** From formulas to numbers. */
import { builderFor } from "../values/formula/basics.ts";
import { type Expr, apply, constant, substitute, variablesOf } from "../values/formula/expression.ts";
import type { Env, MathFunction } from "../values/kind.ts";
import type { Value } from "../values/value.ts";
import { calculate, functionNamed } from "./calculate.ts";
import { DEFAULTS, definitions } from "./definitions.ts";

/** Whether a result may stand in for its call. */
export type Acceptance = (result: Value, fn: MathFunction, args: readonly Value[], env: Env) => boolean;

/** Puts in the variables that have values, and carries out the calls whose arguments are then all numbers. */
export function evaluate(root: Expr, env: Env, accepts: Acceptance = () => true): Expr {
  const build = builderFor(env.modes);
  const carryOut = (word: string, args: readonly Expr[]): Expr => {
    if (word === "=" || word === "->") return apply(word, args);
    const fn = functionNamed(word, env);
    if (!args.every((arg) => arg.type === "constant")) return build(word, args);
    const values = args.map((arg) => arg.value);
    const result = calculate(fn, values, env);
    return accepts(result, fn, values, env) ? constant(result) : apply(word, args);
  };
  const lookup = definitions(env, (definition, inner) => substitute(definition, inner, carryOut));
  const partial = substitute(root, lookup, carryOut);
  // Beside other unknowns, `e` and `i` are as likely to be unknowns too.
  if (partial.type === "constant" || unknownsOf(partial).length > 0) return partial;
  return substitute(
    substitute(partial, (name) => DEFAULTS.get(name)),
    () => undefined,
    carryOut,
  );
}

export const unknownsOf = (expr: Expr): string[] => [...variablesOf(expr)].filter((name) => !DEFAULTS.has(name));
