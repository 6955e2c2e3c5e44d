/** Where formulas are worked out: the line that `=` opens, `eval`, and the word of a defined function. */
import { CalcError, attempt, fail } from "../support/errors.ts";
import { counted, plainPunctuation } from "../support/text.ts";
import { mapCells } from "../values/cells/cellwise.ts";
import { sheetOf } from "../values/cells/matrix-value.ts";
import { type Expr, apply, argsOf, substitute, wordOf } from "../values/formula/expression.ts";
import { parseFormula } from "../values/formula/notation/parse.ts";
import type { Env } from "../values/kind.ts";
import { readerFor } from "../values/kinds.ts";
import { FormulaValue, formula, toExpr } from "../values/kinds/formula.ts";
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

/** A function that has no meaning for a matrix works on each of its cells. */
export function callDefined(name: string, args: readonly Value[], env: Env): Value {
  const call = (values: readonly Value[]): Value => workedOut(apply(name, values.map(toExpr)), env);
  try {
    return call(args);
  } catch (thrown) {
    const isMisfit = thrown instanceof CalcError && (thrown.code === "shape" || thrown.code === "type");
    const mapped = isMisfit && args.some((arg) => sheetOf(arg, env)) && attempt(() => mapCells(args, env, call));
    if (mapped) return mapped;
    throw thrown;
  }
}

/** In the language that is set. Quotes are allowed, since a formula is shown and copied with them. */
export function readEntry(text: string, env: Env, level?: (level: number) => Expr): Expr {
  const unquoted = plainPunctuation(text).replace(/^(\s*)'(.*)'(\s*)$/, "$1 $2 $3");
  return parseFormula(unquoted, 0, env.modes.language, { env, literal: readerFor(env), level });
}

/** Where only an answer is of use, `today` is today, and an equation without unknowns is a test. */
function answered(written: Expr, text: string, env: Env): Value {
  const isClock = (name: string): boolean => (name === "today" || name === "now") && !env.variables.has(name);
  const expr = substitute(written, (name) => (isClock(name) ? apply(name, []) : undefined));
  const test = wordOf(expr) === "=" ? evaluate(apply("==", argsOf(expr)), env) : undefined;
  const value = test?.type === "constant" ? test.value : workedOut(expr, env);
  const unknowns = value instanceof FormulaValue ? unknownsOf(value.value) : [];
  const [, amount, unit = ""] =
    [...text.matchAll(/([\d.]+) (\p{L}+)/gu)].find(
      ([, , name = ""]) => unknowns.includes(name) && env.catalog.lookUp(name),
    ) ?? [];
  if (amount) env.note("unit-as-variable", `${unit} is a variable here; the unit is written ${amount}_${unit}`);
  return value;
}

interface Entry {
  /** `levels[0]` is level 1, which the text calls `$`. */
  readonly levels: readonly Value[];
  readonly asQuestion?: boolean;
}

/** The levels down to the deepest one named are consumed. */
export function enterAlgebraic(
  text: string,
  { levels, asQuestion }: Entry,
  env: Env,
): { value: Value; consumed: number } {
  let consumed = 0;
  const expr = readEntry(text, env, (wanted) => {
    const value =
      levels[wanted - 1] ??
      fail("too-few-arguments", `needs ${counted(wanted, "value")}, and the stack has ${levels.length}`);
    consumed = Math.max(consumed, wanted);
    return toExpr(resolve(value, env));
  });
  return { value: asQuestion ? answered(expr, text, env) : workedOut(expr, env), consumed };
}
