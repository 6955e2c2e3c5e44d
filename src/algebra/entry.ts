/** Where formulas are worked out: the line that `=` opens, `eval`, and the word of a defined function. */
import { fail } from "../support/errors.ts";
import { counted, plainPunctuation } from "../support/text.ts";
import { type Expr, apply, argsOf, wordOf } from "../values/formula/expression.ts";
import { parseFormula } from "../values/formula/notation/parse.ts";
import type { Env } from "../values/kind.ts";
import { readerFor } from "../values/kinds.ts";
import { formula, toExpr } from "../values/kinds/formula.ts";
import { resolve } from "../values/kinds/variable.ts";
import type { Value } from "../values/value.ts";
import { isExact } from "./calculate.ts";
import { evaluate, unknownsOf } from "./evaluate.ts";
import { acceptsSymbolically, simplifiedUnasked } from "./symbolic.ts";

/** A number where that is possible. What stays a formula is not rounded, so `x^(1/3)` keeps its third. */
function workedOut(expr: Expr, env: Env): Value {
  const result = evaluate(expr, env, env.modes.symbolic ? acceptsSymbolically : undefined);
  const staysFormula = result.type !== "constant" && (env.modes.symbolic || unknownsOf(result).length > 0);
  return finished(staysFormula ? evaluate(expr, env, isExact) : result, env);
}

function finished(result: Expr, env: Env): Value {
  if (wordOf(result) === "=" && argsOf(result).every((side) => side.type === "constant")) {
    env.note("equation", "this is an equation; to test it, put it in brackets: (a == b)");
  }
  return simplifiedUnasked(formula(result), env);
}

/** What `eval` makes of a formula, or of a matrix of them. */
export const evaluated = (expr: Expr, env: Env): Value => finished(evaluate(expr, env), env);

export const callDefined = (name: string, args: readonly Value[], env: Env): Value =>
  workedOut(apply(name, args.map(toExpr)), env);

/** `levels[0]` is level 1, which the text calls `$`. The levels down to the deepest one named are consumed. */
export function enterAlgebraic(
  text: string,
  { levels }: { readonly levels: readonly Value[] },
  env: Env,
): { value: Value; consumed: number } {
  let consumed = 0;
  const level = (wanted: number): Expr => {
    const value =
      levels[wanted - 1] ??
      fail("too-few-arguments", `needs ${counted(wanted, "value")}, and the stack has ${levels.length}`);
    consumed = Math.max(consumed, wanted);
    return toExpr(resolve(value, env));
  };
  // Quotes are allowed, since a formula is shown and copied with them.
  const unquoted = plainPunctuation(text).replace(/^(\s*)'(.*)'(\s*)$/, "$1 $2 $3");
  const expr = parseFormula(unquoted, 0, env.modes.language, { env, literal: readerFor(env), level });
  return { value: workedOut(expr, env), consumed };
}
