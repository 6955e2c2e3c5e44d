/** Equations in powers and logarithms. */
import * as Int from "../../numeric/arithmetic/integer.ts";
import * as Q from "../../numeric/arithmetic/rational.ts";
import { at } from "../../support/arrays.ts";
import type { Env } from "../../values/kind.ts";

import { primePowers } from "../exact/surds.ts";
import { cancelled, commonMeasure, logarithmOf, powerOfE, withLogarithmsSplit } from "../forms/answers.ts";
import {
  type Part,
  baseHolds,
  callsWithin,
  contentOf,
  expanded,
  gathered,
  holds,
  lineOf,
  mapBases,
  substituted,
  sumOfFactors,
} from "../forms/parts.ts";
import { constantOf } from "../forms/signs.ts";
import { applyFunction } from "../functions.ts";
import { distribute, divide, mapFactors, multiply, power } from "../products.ts";
import { EULER, type Factor, type Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { logarithmOfPower } from "./inverses.ts";
import { recognised } from "./recognise.ts";
import { type Search, type Technique, exact, following } from "./search.ts";

/** With the constant as a part that has no factors. */
function allParts(f: Sum, name: string): Part[] {
  const { constant, parts } = gathered(f, name);
  return constant.length > 0 ? [...parts, { factors: [], coefficient: constant }] : parts;
}

/** Undefined unless `a` is a rational multiple of `b`. */
export const ratioBetween = (a: Sum, b: Sum, env: Env): Q.Rational | undefined =>
  T.rationalOf(cancelled(withLogarithmsSplit(divide(a, b), env), env));

/** For real values: `sqrt(exp(x))` is `exp(x / 2)`, and exponents are multiplied out. */
export function withPlainPowers(f: Sum, name: string): Sum {
  const isExponential = ({ base, exponent }: Factor): boolean =>
    holds(exponent, name) && (base === EULER || (T.rationalOf(contentOf(base))?.num ?? 0n) > 0n);
  return mapFactors(f, ({ base, exponent }) => {
    const content = base.content && baseHolds(base, name) ? withPlainPowers(base.content, name) : contentOf(base);
    const inner = T.soleFactor(content);
    if (inner && isExponential(inner)) return T.powerOfBase(inner.base, distribute(inner.exponent, expanded(exponent)));
    return power(content, expanded(exponent));
  });
}

/** Of the product of the factors, if each has the unknown in its exponent. */
export function logarithmOfPowers(factors: readonly Factor[], search: Search): Sum | undefined {
  const logs = factors.map((each) => (holds(each.exponent, search.name) ? logarithmOfPower(each, search) : undefined));
  return logs.every((each) => each !== undefined) ? expanded(T.add(logs)) : undefined;
}

/** Two terms, as in `2^x = 3^(x - 1)` and `x^ln(x) = 5 x`: their logarithms are equal. */
export const byTakingLogarithms: Technique = (f, search) => {
  const { name, env } = search;
  const [a, b, ...others] = allParts(f, name);
  if (!a || !b || others.length > 0) return undefined;
  const { factors } = at(divide(sumOfFactors(a.factors), sumOfFactors(b.factors)), 0);
  const logarithm = logarithmOfPowers(factors, search);
  if (!logarithm) return undefined;
  const value = cancelled(T.negate(divide(b.coefficient, a.coefficient)), env);
  const bases = [...a.factors, ...b.factors].filter(({ base }) => baseHolds(base, name));
  const isNegative = constantOf(value, env)?.re.lt(0);
  if (isNegative && bases.length === 0) return [];
  const level = logarithmOf(isNegative ? T.negate(value) : value, env);
  return [T.subtract(logarithm, level), ...bases.map(({ base }) => contentOf(base))].flatMap((g) => search.zeros(g));
};

/** `4^x` is `2^(2 x)`, and `6^x` is `2^x 3^x`. */
export const byPrimeBases: Technique = (f, search) => {
  const split = mapFactors(f, ({ base, exponent }) => {
    const q = holds(exponent, search.name) ? T.rationalOf(contentOf(base)) : undefined;
    if (!q || q.num <= 0n) return T.powerOfBase(base, exponent);
    return multiply([...primePowers(q)].map(([p, times]) => power(T.ratio(p), T.scale(exponent, Q.of(times)))));
  });
  return T.keyOf(split) === T.keyOf(f) ? undefined : search.zeros(split);
};

/** Terms whose ratios are all powers of one exponential, as in `4^x + 6^x = 9^x`. */
export const byCommonExponential: Technique = (f, search) => {
  const { name, env } = search;
  const parts = allParts(f, name);
  const isPure = parts.every(({ factors }) => factors.every(({ base }) => !baseHolds(base, name)));
  const logs = parts.map(({ factors }) => logarithmOfPowers(factors, search));
  if (!isPure || parts.length < 3 || !logs.every((each) => each !== undefined)) return undefined;
  const varying = logs.map((each) => T.subtract(each, gathered(each, name).constant));
  const gaps = varying.map((each) => expanded(withLogarithmsSplit(T.subtract(each, at(varying, 0)), env)));
  const step = gaps.find((gap) => gap.length > 0);
  const multiples = gaps.map((gap) => step && ratioBetween(gap, step, env));
  if (!step || !multiples.every((q) => q !== undefined)) return undefined;
  const unit = multiples.reduce(commonMeasure);
  const termAt = (t: Sum, { factors, coefficient }: Part, k: number): Sum => {
    const fixed = factors.map(({ base, exponent }) => power(contentOf(base), gathered(exponent, name).constant));
    return distribute(coefficient, ...fixed, power(t, T.numberSum(Q.div(at(multiples, k), unit))));
  };
  const values = search.zerosOfNew((t) => T.add(parts.map((part, k) => termAt(t, part, k))));
  const positive = values.filter(({ value }) => !constantOf(value, env)?.re.lte(0));
  return following(positive, (value) => search.where(T.scale(step, unit), [exact(logarithmOf(value, env))]));
};

/** A sum of logarithms is the logarithm of a product. */
export const byExponentiating: Technique = (f, search) => {
  const { name, env } = search;
  const argumentOf = ({ factors }: Part): Sum | undefined => T.argumentOf("ln", T.soleBase(sumOfFactors(factors)));
  const parts = allParts(f, name);
  const logs = parts.filter(argumentOf);
  const rest = T.add(
    parts.filter((part) => !argumentOf(part)).map((part) => distribute(part.coefficient, sumOfFactors(part.factors))),
  );
  const [first] = logs;
  const multiples = logs.map(({ coefficient }) => ratioBetween(coefficient, first?.coefficient ?? [], env));
  if (!first || callsWithin(rest, ["ln"], name).length > 0 || !multiples.every((q) => q !== undefined))
    return undefined;
  const unit = multiples.reduce(commonMeasure);
  const product = multiply(
    logs.map((part, k) => power(argumentOf(part) ?? [], T.numberSum(Q.div(at(multiples, k), unit)))),
  );
  const exponent = cancelled(withLogarithmsSplit(divide(T.negate(rest), T.scale(first.coefficient, unit)), env), env);
  return search.zeros(T.subtract(product, powerOfE(expanded(exponent), env)));
};

/** The logarithm of a product or a power is taken apart, as in `ln(x^2) = ln(x)^2`. */
export const bySplittingLogarithms: Technique = (f, search) => {
  const { name, env } = search;
  const ofSize = (u: Sum): Sum => {
    const term = T.soleTerm(u);
    const [only] = term?.factors ?? [];
    const inner = T.argumentOf("abs", T.soleBase(u));
    if (inner) return ofSize(inner);
    if (!holds(u, name)) return logarithmOf(constantOf(u, env)?.re.lt(0) ? T.negate(u) : u, env);
    if (!term || !only || T.soleBase(u)) return applyFunction("ln", [applyFunction("abs", [u], env)], env);
    const number = logarithmOf(T.numberSum(Q.of(Int.abs(term.coefficient.num), term.coefficient.den)), env);
    return T.add([number, ...term.factors.map(({ base, exponent }) => multiply([exponent, ofSize(contentOf(base))]))]);
  };
  const isMonomial = (call: T.Base): boolean => (T.argumentOf("ln", call) ?? []).length === 1;
  const calls = callsWithin(f, ["ln"], name);
  const isCompound = (call: T.Base): boolean => isMonomial(call) && !T.soleBase(T.argumentOf("ln", call) ?? []);
  if (!calls.some(isCompound)) return undefined;
  const split = mapBases(
    f,
    (base) => (calls.some(({ key }) => key === base.key) ? ofSize(at(base.args ?? [], 0)) : undefined),
    env,
  );
  return search.zeros(withLogarithmsSplit(split, env));
};

/** With one logarithm as the new unknown, as in `x ln(x) = 2`. */
export const byTheLogarithm: Technique = (f, search) => {
  const { name, env } = search;
  const [call, ...others] = callsWithin(f, ["ln"], name);
  const line = call && others.length === 0 ? lineOf(at(call.args ?? [], 0), name) : undefined;
  if (!call || !line) return undefined;
  const unknownAt = (t: Sum): Sum => divide(T.subtract(powerOfE(expanded(t), env), line.offset), line.slope);
  const logs = search.zerosOfNew((t) => {
    const bare = mapBases(f, (base) => (base.key === call.key ? t : undefined), env);
    return substituted(bare, name, unknownAt(t), env);
  });
  if (logs.some(({ period }) => period)) return undefined;
  return following(logs, (t) => [exact(unknownAt(t))]).map((root) => recognised(root, f, search));
};
