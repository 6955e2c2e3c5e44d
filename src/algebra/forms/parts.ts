/** Looking at a collected form as a function of one name. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import { variablesOf, wordOf } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { exponential } from "../exact/logarithms.ts";
import { applyFunction, rebuilt } from "../functions.ts";
import { Budget, mapFactors, power } from "../products.ts";
import { type Base, EULER, type Factor, type Sum, type Term } from "../terms.ts";
import * as T from "../terms.ts";
import { spend } from "../work.ts";

const STEPS_OF_A_TERM = 10;

export const symbol = (name: string): Sum => T.powerOfBase(T.variableBase(name));
export const sumOfFactors = (factors: readonly Factor[]): Sum => [T.termOf(Q.ONE, false, factors)];
export const contentOf = (base: Base): Sum => base.content ?? T.powerOfBase(base);

const namesOfBases = new WeakMap<Base, ReadonlySet<string>>();

export function baseHolds(base: Base, name: string): boolean {
  const names = namesOfBases.get(base) ?? variablesOf(base.expr);
  namesOfBases.set(base, names);
  return names.has(name);
}

export const factorHolds = ({ base, exponent }: Factor, name: string): boolean =>
  baseHolds(base, name) || holds(exponent, name);

export const holds = (sum: Sum, name: string): boolean =>
  sum.some((term) => term.factors.some((factor) => factorHolds(factor, name)));

/** At any depth, each before those within it. */
export function factorsWithin(sum: Sum): Factor[] {
  const inner = ({ base, exponent }: Factor): Sum[] => [exponent, base.content ?? [], ...(base.args ?? [])];
  return sum.flatMap((term) => term.factors).flatMap((factor) => [factor, ...inner(factor).flatMap(factorsWithin)]);
}

/** The calls of these words that hold the name, each once. */
export function callsWithin(sum: Sum, words: readonly string[], name: string): Base[] {
  const bases = factorsWithin(sum).map(({ base }) => base);
  const calls = bases.filter((base) => base.args && words.includes(wordOf(base.expr)) && baseHolds(base, name));
  return [...new Map(calls.map((base) => [base.key, base])).values()];
}

/** From the outside in: a base for which `change` has nothing is looked into. */
export function mapBases(sum: Sum, change: (base: Base) => Sum | undefined, env: Env): Sum {
  spend(STEPS_OF_A_TERM * sum.length);
  const inner = (part: Sum): Sum => (T.rationalOf(part) ? part : mapBases(part, change, env));
  return mapFactors(sum, ({ base, exponent }) =>
    base === EULER
      ? exponential(expanded(inner(exponent)))
      : applyFunction("pow", [change(base) ?? rebuilt(base, inner, env), expanded(inner(exponent))], env),
  );
}

export const withBase = (sum: Sum, old: Base, value: Sum, env: Env): Sum =>
  mapBases(sum, (base) => (base.key === old.key ? value : undefined), env);

export const substituted = (sum: Sum, name: string, value: Sum, env: Env): Sum =>
  withBase(sum, T.variableBase(name), value, env);

/** With its products and whole powers of sums multiplied out. The arguments of functions stay as they are. */
export function expanded(sum: Sum): Sum {
  const budget = new Budget(Infinity);
  const opens = ({ base, exponent }: Factor): boolean => !!base.content && (T.wholeOf(exponent) ?? 0n) > 0n;
  if (!sum.some((term) => term.factors.some(opens))) return sum;
  const opened = (factor: Factor): Sum =>
    opens(factor) ? power(expanded(contentOf(factor.base)), factor.exponent, budget) : sumOfFactors([factor]);
  const result = mapFactors(sum, opened, budget);
  spend(STEPS_OF_A_TERM * result.length);
  return result;
}

/** Factors that all hold the name, and what multiplies them. */
export interface Part {
  readonly factors: readonly Factor[];
  readonly coefficient: Sum;
}

export function partOf({ coefficient, decimal, factors }: Term, name: string): Part {
  const constants = factors.filter((factor) => !factorHolds(factor, name));
  return {
    factors: factors.filter((factor) => !constants.includes(factor)),
    coefficient: [T.termOf(coefficient, decimal, constants)],
  };
}

/** The terms that are free of the name, and the others gathered by how they depend on it. */
export function gathered(sum: Sum, name: string): { constant: Sum; parts: Part[] } {
  const found = new Map<string, Part>();
  for (const { factors, coefficient } of sum.map((term) => partOf(term, name))) {
    const { key } = T.termOf(Q.ONE, false, factors);
    found.set(key, { factors, coefficient: T.add([found.get(key)?.coefficient ?? [], coefficient]) });
  }
  const parts = [...found.values()].filter(({ factors }) => factors.length > 0);
  return { constant: found.get("")?.coefficient ?? [], parts };
}

export interface Line {
  readonly slope: Sum;
  readonly offset: Sum;
}

/** Undefined unless it is of the first degree in the name. */
export function lineOf(sum: Sum, name: string): Line | undefined {
  const { constant, parts } = gathered(expanded(sum), name);
  const [only, ...others] = parts;
  const isLinear = only && others.length === 0 && T.soleBase(sumOfFactors(only.factors))?.expr.type === "variable";
  return isLinear ? { slope: only.coefficient, offset: constant } : undefined;
}
