/** The basic simplifications. Each looks only at the call being made, so a formula grows in constant time. */
import * as R from "../../numeric/arithmetic/real.ts";
import type { Real } from "../../numeric/arithmetic/real.ts";
import { at } from "../../support/arrays.ts";
import { IntegerValue } from "../kinds/integer.ts";
import { RealValue } from "../kinds/real.ts";
import type { Modes } from "../modes.ts";
import { type Build, type Expr, ONE, ZERO, apply, argsOf, isRelation, number, wordOf } from "./expression.ts";

/** Numbers of more digits, or further from 1, would make exact arithmetic costly. */
const MOST_DIGITS = 1000;

function smallNumber(expr: Expr): Real | undefined {
  if (expr.type !== "constant") return undefined;
  const { value } = expr;
  if (value instanceof IntegerValue) return value.bytes < MOST_DIGITS ? R.fromScaled(value.value) : undefined;
  return value instanceof RealValue && Math.abs(R.exponent(value.value)) + value.value.sd() < MOST_DIGITS
    ? value.value
    : undefined;
}

const isNumber = (expr: Expr, n: number): boolean => smallNumber(expr)?.eq(n) ?? false;

function negation(u: Expr): Expr {
  const x = smallNumber(u);
  return x ? number(x.neg()) : wordOf(u) === "neg" ? at(argsOf(u), 0) : apply("neg", [u]);
}

/** `(u + 1) + 2` is `u + 3`, and `u + -1` is `u - 1`. Undefined if there is nothing to gain. */
function plusNumber(u: Expr, y: Real, negative: boolean): Expr | undefined {
  const x = smallNumber(u);
  if (x) return number(R.add(x, y, R.EXACT));
  const [rest, last] = wordOf(u) === "add" || wordOf(u) === "sub" ? argsOf(u) : [];
  const earlier = last && smallNumber(last);
  const total = earlier ? R.add(y, wordOf(u) === "add" ? earlier : earlier.neg(), R.EXACT) : y;
  const base = (earlier && rest) ?? u;
  if (total.isZero()) return base;
  return earlier || negative ? apply(R.isNegative(total) ? "sub" : "add", [base, number(total.abs())]) : undefined;
}

function sum(u: Expr, v: Expr, subtracts: boolean): Expr | undefined {
  const y = smallNumber(v);
  if (y) return plusNumber(u, subtracts ? y.neg() : y, R.isNegative(y));
  if (isNumber(u, 0)) return subtracts ? negation(v) : v;
  return wordOf(v) === "neg" ? apply(subtracts ? "add" : "sub", [u, negation(v)]) : undefined;
}

function product(u: Expr, v: Expr): Expr | undefined {
  const [x, y] = [smallNumber(u), smallNumber(v)];
  if (x && y) return number(R.mul(x, y, R.EXACT));
  const [factor, other] = x ? [x, v] : [y, u];
  if (factor?.isZero()) return ZERO;
  return factor?.eq(1) ? other : factor?.eq(-1) ? negation(other) : undefined;
}

const RULES = new Map<string, (u: Expr, v: Expr) => Expr | undefined>([
  ["add", (u, v) => sum(u, v, false)],
  ["sub", (u, v) => sum(u, v, true)],
  ["mult", product],
  ["div", (u, v) => (isNumber(v, 1) ? u : undefined)],
  ["pow", (u, v) => (isNumber(v, 1) ? u : isNumber(v, 0) ? ONE : undefined)],
  ["neg", negation],
]);

/** Like `apply`, but without such things as `+ 0` and `* 1`. */
export function applyBasic(word: string, args: readonly Expr[]): Expr {
  const rule = args.some(isRelation) ? undefined : RULES.get(word);
  return rule?.(at(args, 0), args[1] ?? ZERO) ?? apply(word, args);
}

export const builderFor = (modes: Modes): Build => (modes.simplify === "none" ? apply : applyBasic);
