/** What the symbolic and simplification modes do to a calculation. */
import type { Env, MathFunction } from "../values/kind.ts";
import { FormulaValue, exactly, unevaluated } from "../values/kinds/formula.ts";
import type { Value } from "../values/value.ts";
import { isExact } from "./calculate.ts";
import type { Acceptance } from "./evaluate.ts";
import { simplify } from "./simplify.ts";

/** These round as they always do, or are there to round. */
const ARITHMETIC = new Set(["add", "sub", "mult", "div", "neg", "inv", "sq", "mod", "percent", "pctchange", "toreal"]);
const NUMBERS = new Set(["integer", "fraction", "real", "complex"]);

/** Symbolic mode holds back the constants and the smooth functions of plain numbers, where they would round. */
export const acceptsSymbolically: Acceptance = (result, fn, args, env) =>
  ARITHMETIC.has(fn.word) ||
  (fn.arity > 0 && !fn.slopes) ||
  !args.every((arg) => NUMBERS.has(arg.kind)) ||
  isExact(result, fn, args, env);

export function simplifiedUnasked(value: Value, env: Env): Value {
  return env.modes.simplify === "full" && value instanceof FormulaValue
    ? exactly(simplify(value.value, env), env.modes)
    : value;
}

/** A calculation on the stack, as the modes want it. */
export function calculateInModes(fn: MathFunction, args: readonly Value[], env: Env): Value {
  const result = fn.call(args, env);
  const heldBack = env.modes.symbolic && !acceptsSymbolically(result, fn, args, env);
  return simplifiedUnasked(heldBack ? unevaluated(fn, args, env.modes) : result, env);
}
