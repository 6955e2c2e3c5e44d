/** Locals have lexical scope: a literal takes the ones that it names with it, wherever it goes. */
import { depthOf, drop, peek } from "../state/stack.ts";
import { type State, withStack } from "../state/state.ts";
import { at } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import { counted, shortened } from "../support/text.ts";
import { asDefinition } from "../values/formula/definition.ts";
import { type Expr, substitute } from "../values/formula/expression.ts";
import type { Env } from "../values/kind.ts";
import { FormulaValue, formula, toExpr } from "../values/kinds/formula.ts";
import { MatrixValue, matrixOf } from "../values/kinds/matrix.ts";
import { type Locals, ProgramValue } from "../values/kinds/program.ts";
import { VariableValue, resolve } from "../values/kinds/variable.ts";
import type { Value } from "../values/value.ts";

/** Takes a value for each name off the stack, the last name from level 1. */
export function bindLocals(names: readonly string[], state: State, outer: Locals | undefined): [State, Locals] {
  const depth = depthOf(state.stack);
  if (depth < names.length) {
    fail(
      "too-few-arguments",
      `needs ${counted(names.length, "value")}, and the stack ${depth ? `has ${depth}` : "is empty"}`,
    );
  }
  const locals = new Map(outer);
  peek(state.stack, names.length).forEach((value, index) => locals.set(at(names, index), value));
  return [withStack(state, drop(state.stack, names.length)), locals];
}

function inFormula(value: FormulaValue, locals: Locals, env: Env): Value {
  // In `'f(x) = a x'`, `x` is the function's own.
  const definition = asDefinition(value.value);
  let isChanged = false;
  const replacement = (name: string): Expr | undefined => {
    const local = definition?.parameters.includes(name) ? undefined : locals.get(name);
    isChanged ||= local !== undefined;
    return local && toExpr(resolve(local, env));
  };
  const expr = substitute(value.value, replacement);
  return isChanged ? formula(expr) : value;
}

/** `following` is the next word. */
export function withLocals(value: Value, locals: Locals, following: string | undefined, env: Env): Value {
  if (value instanceof ProgramValue) return value.within(locals);
  if (value instanceof FormulaValue) return inFormula(value, locals, env);
  if (value instanceof MatrixValue && !value.abilities.formula) {
    return matrixOf(
      value.cells.map((cell) => withLocals(cell, locals, undefined, env)),
      value.value.columns,
      env,
    );
  }
  const local = value instanceof VariableValue ? locals.get(value.value) : undefined;
  if (!local || !/^(store|purge)$/i.test(following ?? "")) return local ?? value;
  env.note("local-unchanged", `the local ${shortened(value.value as string)} keeps its value; -> binds the name anew`);
  return value;
}
