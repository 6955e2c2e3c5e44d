/** From a formula to its collected form. */
import { at } from "../support/arrays.ts";
import {
  type Expr,
  ZERO,
  apply,
  columnsOf,
  constant,
  fold,
  isConditional,
  substitute,
} from "../values/formula/expression.ts";
import type { Env } from "../values/kind.ts";
import { FormulaValue } from "../values/kinds/formula.ts";
import { measured } from "../values/kinds/quantity.ts";
import { asReal } from "../values/kinds/real.ts";
import type { Value } from "../values/value.ts";
import { calculate, isExact } from "./calculate.ts";
import { linksOf, operandsOf, withOperands } from "./chains.ts";
import { applyFunction, builtInCalled, callBase, exactSum, withoutSineSquares } from "./functions.ts";
import { type Budget, multiply, power } from "./products.ts";
import { IMAGINARY, Rank, type Sum, UNIT, add, negate, powerOfBase, rationalOf, variableBase } from "./terms.ts";
import { tryTo } from "./work.ts";
import { write } from "./write.ts";

/** Matrices do not commute, and an interval less itself is not zero: the laws of algebra hold only for these. */
const isLawful = (value: Value): boolean =>
  value instanceof FormulaValue || measured(value).magnitude.abilities.number === true;

/** A collected form, or a formula that has to stay as it is arranged. */
export type Collected = Sum | Expr;

export const isSum = (part: Collected): part is Sum => Array.isArray(part);
export const written = (part: Collected): Expr => (isSum(part) ? write(part) : part);

function collectLeaf(expr: Exclude<Expr, { type: "call" }>, env: Env): Collected {
  const value = expr.type === "constant" ? expr.value : env.variables.get(expr.name);
  if (value && !isLawful(value)) return expr;
  if (expr.type === "variable") return powerOfBase(expr.name === "i" && !value ? IMAGINARY : variableBase(expr.name));
  return exactSum(expr.value) ?? powerOfBase({ key: Rank.constant + JSON.stringify(expr.value.save()), expr });
}

function collectChain(words: readonly string[], operands: readonly Sum[], budget?: Budget): Sum {
  const inverted = (sum: Sum, index: number): Sum =>
    words[index] === "sub" ? negate(sum) : words[index] === "div" ? power(sum, negate(UNIT), budget) : sum;
  const parts = operands.map(inverted);
  return at(words, 0) === "add" ? withoutSineSquares(add(parts)) : multiply(parts, budget);
}

/** Only the branch that is chosen is looked at. While that is open, a branch that has no value stays as it is. */
function collectConditional([condition, ...branches]: readonly Expr[], env: Env, budget?: Budget): Collected {
  const test = collect(condition ?? ZERO, env, budget);
  const truth = isSum(test) ? rationalOf(test) : undefined;
  if (truth) return collect(at(branches, truth.num === 0n ? 1 : 0), env, budget);
  const parts = [test, ...branches.map((branch) => tryTo(() => collect(branch, env, budget)) ?? branch)];
  return parts.every(isSum) ? powerOfBase(callBase("if", parts)) : apply("if", parts.map(written));
}

export function collect(root: Expr, env: Env, budget?: Budget): Collected {
  const visit = (expr: Expr, parts: Collected[]): Collected => {
    if (expr.type !== "call") return collectLeaf(expr, env);
    if (isConditional(expr)) return collectConditional(expr.args, env, budget);
    if (!parts.every(isSum) || columnsOf(expr) !== undefined) return withOperands(expr, parts.map(written));
    const words = linksOf(expr)?.map((link) => link.word);
    return words ? collectChain(words, parts, budget) : applyFunction(expr.word, parts, env, budget);
  };
  return fold(root, visit, (expr) => (isConditional(expr) ? [] : operandsOf(expr)));
}

/** Carries out the exact calls on values that have no collected form, such as `2_m + 3_m`. */
export function withValuesCombined(root: Expr, env: Env): Expr {
  const combine = (word: string, args: readonly Expr[]): Expr => {
    const fn = builtInCalled(word, args, env);
    if (!fn || !args.every((arg) => arg.type === "constant")) return apply(word, args);
    const values = args.map((arg) => arg.value);
    if (values.every((value) => asReal(value, env))) return apply(word, args);
    const result = calculate(fn, values, env);
    return isExact(result, fn, values, env) ? constant(result) : apply(word, args);
  };
  return substitute(root, () => undefined, combine);
}
