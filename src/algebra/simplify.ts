/**
 * Simplifying and expanding. mathjs's `simplify` is not used: it works in doubles, so `2^100` and `x + 1e-20 x` lose
 * digits, and it takes `(x^2)^(1/2)` for `x` and `0/0` for 0.
 */
import { attempt } from "../support/errors.ts";
import { type Expr, apply, argsOf, isRelation, sizeOf, wordOf } from "../values/formula/expression.ts";
import type { Env } from "../values/kind.ts";
import { collect, isSum, withValuesCombined, written } from "./collect.ts";
import { together } from "./fractions.ts";
import { Budget } from "./products.ts";
import type { Sum } from "./terms.ts";

/** Steps of multiplying out: for `expand`, and for seeing whether it would make a formula shorter. */
const EXPANSION_STEPS = 500_000;
const TRIAL_STEPS = 3000;

export function onEachSide(expr: Expr, change: (side: Expr) => Expr): Expr {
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
