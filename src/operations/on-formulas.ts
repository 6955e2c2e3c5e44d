/** What the topics that work on formulas share. */
import { pushed } from "../state/state.ts";
import type { Expr } from "../values/formula/expression.ts";
import type { Env } from "../values/kind.ts";
import { FormulaValue, asExpr } from "../values/kinds/formula.ts";
import type { Value } from "../values/value.ts";
import type { Command } from "./operation.ts";
import { type Arguments, NAME, type Parameter, convertArguments } from "./parameters.ts";

export const FORMULA: Parameter<Expr> = { needs: "a formula", from: asExpr };

export const UNKNOWN: Parameter<string> = {
  needs: "a variable, such as 'x'",
  from: (value, env) =>
    value instanceof FormulaValue && value.value.type === "variable" ? value.value.name : NAME.from(value, env),
  unread: true,
};

/** Not a calculation, which would have `@x` replaced by its value and be lifted into a larger formula. */
export function onFormulas<const Parameters extends readonly Parameter<unknown>[]>(
  parameters: Parameters,
  compute: (args: Arguments<Parameters>, env: Env) => Value,
): Command {
  return {
    type: "command",
    arity: parameters.length,
    parameters,
    apply: (state, args, env) =>
      pushed({ ...state, lastArgs: args }, [compute(convertArguments(parameters, args, env), env)]),
  };
}
