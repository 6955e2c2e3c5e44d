/** The collected form of a formula: a sum of terms, each an exact coefficient times powers. Equal keys, equal forms. */
import * as Q from "../numeric/arithmetic/rational.ts";
import type { Rational } from "../numeric/arithmetic/rational.ts";
import { type Expr, apply, variable, wordOf } from "../values/formula/expression.ts";
import { spend } from "./work.ts";

/** Keys start with one of these, which puts the factors of a term in their usual order. */
export const Rank = { number: "0", constant: "1", variable: "2", call: "3", sum: "4" } as const;

export interface Base {
  readonly key: string;
  readonly expr: Expr;
  /** What it is made of, if a whole power can take it apart again. */
  readonly content?: Sum;
  /** The collected arguments, if it is a call. */
  readonly args?: readonly Sum[];
}

export interface Factor {
  readonly base: Base;
  readonly exponent: Sum;
}

export interface Term {
  readonly coefficient: Rational;
  /** Set if the coefficient came from a number with a decimal point, and should be written with one. */
  readonly decimal: boolean;
  /** In the order of their bases' keys. */
  readonly factors: readonly Factor[];
  /** Of the factors alone, so like terms share it. */
  readonly key: string;
}

/** In the order of their keys. Zero has no terms. */
export type Sum = readonly Term[];

/** The base of `exp`, so that exponentials multiply as other powers do. */
export const EULER: Base = { key: `${Rank.call}exp`, expr: apply("euler", []) };

export const PI: Base = { key: `${Rank.constant}pi`, expr: apply("pi", []) };

export const variableBase = (name: string): Base => ({ key: Rank.variable + name, expr: variable(name) });

/** `i`, while no variable has that name. It is told from such a variable by its identity. */
export const IMAGINARY: Base = variableBase("i");

export const compareKeys = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

export function keyOf(sum: Sum): string {
  if (sum === UNIT) return " 1/1";
  return sum.map(({ coefficient: { num, den }, key }) => `${key} ${num.toString(16)}/${den.toString(16)}`).join("+");
}

export function termOf(coefficient: Rational, decimal: boolean, unordered: readonly Factor[]): Term {
  const factors = unordered.length < 2 ? unordered : unordered.toSorted((a, b) => compareKeys(a.base.key, b.base.key));
  let key = "";
  for (const { base, exponent } of factors) key += `${base.key}(${keyOf(exponent)})`;
  return { coefficient, decimal, factors, key };
}

export const numberSum = (q: Rational, decimal = false): Sum => (q.num === 0n ? [] : [termOf(q, decimal, [])]);
export const UNIT: Sum = numberSum(Q.ONE);
export const MINUS_ONE = Q.neg(Q.ONE);
export const ratio = (num: number | bigint, den: number | bigint = 1): Sum => numberSum(Q.of(BigInt(num), BigInt(den)));
export const HALF = ratio(1, 2);

export const powerOfBase = (base: Base, exponent: Sum = UNIT): Sum => [termOf(Q.ONE, false, [{ base, exponent }])];

export const soleTerm = (sum: Sum): Term | undefined => (sum.length === 1 ? sum[0] : undefined);

export function rationalOf(sum: Sum): Rational | undefined {
  const term = soleTerm(sum);
  return sum.length === 0 ? Q.ZERO : term?.factors.length === 0 ? term.coefficient : undefined;
}

export function wholeOf(sum: Sum): bigint | undefined {
  const q = rationalOf(sum);
  return q?.den === 1n ? q.num : undefined;
}

/** The power that the sum is, if it is nothing more. */
export function soleFactor(sum: Sum): Factor | undefined {
  const term = soleTerm(sum);
  return term?.factors.length === 1 && Q.equals(term.coefficient, Q.ONE) ? term.factors[0] : undefined;
}

export function soleBase(sum: Sum): Base | undefined {
  const factor = soleFactor(sum);
  return factor && wholeOf(factor.exponent) === 1n ? factor.base : undefined;
}

/** The argument, if the base is a call of that word. */
export const argumentOf = (word: string, base: Base | undefined): Sum | undefined =>
  base && wordOf(base.expr) === word ? base.args?.[0] : undefined;

/** Whether any base passes the test, at any depth. */
export function someBase(sum: Sum, test: (base: Base) => boolean): boolean {
  const within = (part: Sum): boolean => someBase(part, test);
  const holds = ({ base, exponent }: Factor): boolean =>
    test(base) || within(exponent) || within(base.content ?? []) || (base.args ?? []).some(within);
  return sum.some((term) => term.factors.some(holds));
}

export const isNegative = (sum: Sum): boolean => sum.length > 0 && sum.every((term) => term.coefficient.num < 0n);

/** By a number that is not zero. */
export const scale = (sum: Sum, q: Rational): Sum =>
  sum.map((term) => ({ ...term, coefficient: Q.mul(term.coefficient, q) }));

export const over = (sum: Sum, n: number): Sum => scale(sum, Q.of(1n, BigInt(n)));
export const negate = (sum: Sum): Sum => scale(sum, MINUS_ONE);

export function add(sums: readonly Sum[]): Sum {
  const like = new Map<string, Term>();
  for (const sum of sums) {
    spend(sum.length / 2);
    for (const term of sum) {
      const earlier = like.get(term.key);
      const coefficient = earlier && Q.add(earlier.coefficient, term.coefficient);
      like.set(term.key, coefficient ? { ...term, coefficient, decimal: term.decimal || earlier.decimal } : term);
    }
  }
  return [...like.values()].filter((term) => term.coefficient.num !== 0n).sort((a, b) => compareKeys(a.key, b.key));
}

export const subtract = (a: Sum, b: Sum): Sum => add([a, negate(b)]);
