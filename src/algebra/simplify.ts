/**
 * Simplifying and expanding. mathjs's `simplify` is not used: it works in doubles, so `2^100` and `x + 1e-20 x` lose
 * digits, and it takes `(x^2)^(1/2)` for `x` and `0/0` for 0.
 */
import { at } from "../support/arrays.ts";
import { attempt } from "../support/errors.ts";
import {
  type Expr,
  apply,
  argsOf,
  constant,
  fold,
  isRelation,
  sizeOf,
  substitute,
  wordOf,
} from "../values/formula/expression.ts";
import type { Env } from "../values/kind.ts";
import { FormulaValue } from "../values/kinds/formula.ts";
import { measured } from "../values/kinds/quantity.ts";
import { asReal } from "../values/kinds/real.ts";
import type { Value } from "../values/value.ts";
import { calculate, isExact } from "./calculate.ts";
import { linksOf, operandsOf, withOperands } from "./chains.ts";
import { together } from "./fractions.ts";
import { applyFunction, exactSum, withoutSineSquares } from "./functions.ts";
import { Budget, multiply, power } from "./products.ts";
import { Rank, type Sum, UNIT, add, negate, powerOfBase } from "./terms.ts";
import { write } from "./write.ts";

/** Steps of multiplying out: for `expand`, and for seeing whether it would make a formula shorter. */
const EXPANSION_STEPS = 500_000;
const TRIAL_STEPS = 3000;

/** Matrices do not commute, and an interval less itself is not zero: the laws of algebra hold only for these. */
const isLawful = (value: Value): boolean =>
  value instanceof FormulaValue || measured(value).magnitude.abilities.number === true;

/** A collected form, or a formula that has to stay as it is arranged. */
type Collected = Sum | Expr;

const isSum = (part: Collected): part is Sum => Array.isArray(part);
const written = (part: Collected): Expr => (isSum(part) ? write(part) : part);

function collectLeaf(expr: Exclude<Expr, { type: "call" }>, env: Env): Collected {
  const value = expr.type === "constant" ? expr.value : env.variables.get(expr.name);
  if (value && !isLawful(value)) return expr;
  if (expr.type === "variable") return powerOfBase({ key: Rank.variable + expr.name, expr });
  return exactSum(expr.value) ?? powerOfBase({ key: Rank.constant + JSON.stringify(expr.value.save()), expr });
}

function collectChain(words: readonly string[], operands: readonly Sum[], budget?: Budget): Sum {
  const inverted = (sum: Sum, index: number): Sum =>
    words[index] === "sub" ? negate(sum) : words[index] === "div" ? power(sum, negate(UNIT), budget) : sum;
  const parts = operands.map(inverted);
  return at(words, 0) === "add" ? withoutSineSquares(add(parts)) : multiply(parts, budget);
}

function collect(root: Expr, env: Env, budget?: Budget): Collected {
  const visit = (expr: Expr, parts: Collected[]): Collected => {
    if (expr.type !== "call") return collectLeaf(expr, env);
    if (!parts.every(isSum)) return withOperands(expr, parts.map(written));
    const words = linksOf(expr)?.map((link) => link.word);
    return words ? collectChain(words, parts, budget) : applyFunction(expr.word, parts, env, budget);
  };
  return fold(root, visit, operandsOf);
}

/** Carries out the exact calls on values that have no collected form, such as `2_m + 3_m`. */
function withValuesCombined(root: Expr, env: Env): Expr {
  const combine = (word: string, args: readonly Expr[]): Expr => {
    const fn = env.findFunction(word);
    if (!fn || !args.every((arg) => arg.type === "constant")) return apply(word, args);
    const values = args.map((arg) => arg.value);
    if (values.every((value) => asReal(value, env))) return apply(word, args);
    const result = calculate(fn, values, env);
    return isExact(result, fn, values, env) ? constant(result) : apply(word, args);
  };
  return substitute(root, () => undefined, combine);
}

function onEachSide(expr: Expr, change: (side: Expr) => Expr): Expr {
  return isRelation(expr) ? apply(wordOf(expr), argsOf(expr).map(change)) : change(expr);
}

const tidied = (expr: Expr, env: Env): Expr => written(collect(withValuesCombined(expr, env), env));

/** The shortest of the collected form, the multiplied-out one, and that with a common denominator. */
export function simplify(expr: Expr, env: Env): Expr {
  return onEachSide(expr, (side) => {
    const collected = collect(withValuesCombined(side, env), env);
    const plain = written(collected);
    const trials = [
      (budget: Budget) => collect(plain, env, budget),
      (budget: Budget) => (isSum(collected) ? together(collected, budget) : undefined),
    ];
    return trials
      .map((trial) => attempt(() => written(trial(new Budget(TRIAL_STEPS)) ?? plain)) ?? plain)
      .reduce((best, form) => (sizeOf(form) < sizeOf(best) ? form : best), plain);
  });
}

export function expand(expr: Expr, env: Env): Expr {
  // Collecting first cancels `(x + 1) / (x + 1)` while it can still be seen.
  return onEachSide(expr, (side) => written(collect(tidied(side, env), env, new Budget(EXPANSION_STEPS))));
}

/** Undefined for a formula that holds a matrix or the like. */
export function termsOf(expr: Expr, env: Env, how: "collected" | "expanded"): Sum | undefined {
  const collected = collect(expr, env, how === "expanded" ? new Budget(EXPANSION_STEPS) : undefined);
  return isSum(collected) ? collected : undefined;
}
