/** What the symbolic and simplification modes do to a calculation. */
import { attempt } from "../support/errors.ts";
import { sizeOf, variablesOf } from "../values/formula/expression.ts";
import type { Env, MathFunction } from "../values/kind.ts";
import { FormulaValue, exactly, unevaluated } from "../values/kinds/formula.ts";
import type { Value } from "../values/value.ts";
import { isExact } from "./calculate.ts";
import type { Acceptance } from "./evaluate.ts";
import { simplify } from "./simplify.ts";

/** These round as they always do, or are there to round. */
const ARITHMETIC = new Set(["add", "sub", "mult", "div", "neg", "inv", "sq", "mod", "percent", "pctchange", "toreal"]);

/** Symbolic mode holds back the constants and the smooth functions of plain numbers, where they would round. */
export const acceptsSymbolically: Acceptance = (result, fn, args, env) =>
  ARITHMETIC.has(fn.word) ||
  (fn.arity > 0 && !fn.slopes) ||
  !args.every((arg) => arg.abilities.number) ||
  isExact(result, fn, args, env);

/** In symbolic mode, formulas up to this size are looked at for being numbers in disguise, like `sqrt(2)^2`. */
const SMALL = 50;

export function simplifiedUnasked(value: Value, env: Env): Value {
  if (!(value instanceof FormulaValue)) return value;
  const { modes } = env;
  if (modes.simplify === "full") return exactly(simplify(value.value, env), modes);
  if (!modes.symbolic || modes.simplify === "none" || sizeOf(value.value) > SMALL) return value;
  const simplest = variablesOf(value.value).size === 0 ? attempt(() => simplify(value.value, env)) : undefined;
  return simplest?.type === "constant" ? exactly(simplest, modes) : value;
}

/** A calculation on the stack, as the modes want it. */
export function calculateInModes(fn: MathFunction, args: readonly Value[], env: Env): Value {
  const result = fn.call(args, env);
  const heldBack = env.modes.symbolic && !acceptsSymbolically(result, fn, args, env);
  // Simplifying would multiply the factors out again.
  if (fn.word === "factor") return result;
  return simplifiedUnasked(heldBack ? unevaluated(fn, args, env.modes) : result, env);
}
