/** An unknown that stands in one place is freed by undoing what is around it. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import { at } from "../../support/arrays.ts";
import { CalcError } from "../../support/errors.ts";
import { quoted } from "../../support/text.ts";
import { wordOf } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { cancelled, logarithmOf, shorter } from "../forms/answers.ts";
import { baseHolds, contentOf, expanded, gathered, holds } from "../forms/parts.ts";
import { constantOf, isImaginary, isZero, signIfPositive } from "../forms/signs.ts";
import { applyFunction, fromTrait } from "../functions.ts";
import { divide, multiply, power, reciprocal } from "../products.ts";
import { type Base, type Factor, PI, type Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { nthRoots } from "./nth-roots.ts";
import { type Root, type Search, type Technique, exact } from "./search.ts";

const MOST_ROOTS = 100;

export const HALF_TURN = T.powerOfBase(PI);
export const TURN = T.scale(HALF_TURN, Q.of(2n));

/** For the functions that take a value more than once: all the arguments at which they have the value `x`. */
const ARGUMENTS: ReadonlyMap<string, { templates: readonly string[]; period?: Sum }> = new Map([
  ["sin", { templates: ["x asin", "pi x asin -"], period: TURN }],
  ["cos", { templates: ["x acos", "2 pi * x acos -"], period: TURN }],
  ["tan", { templates: ["x atan"], period: HALF_TURN }],
  ["cosh", { templates: ["x acosh", "x acosh neg"] }],
  ["abs", { templates: ["x", "x neg"] }],
]);

export const canUndo = (word: string, env: Env): boolean =>
  ARGUMENTS.has(word) || env.findFunction(word)?.undo !== undefined;

/** Where a function of one argument has a value. */
export function argumentsFor(word: string, value: Sum, env: Env): Root[] {
  const { templates, period } = ARGUMENTS.get(word) ?? { templates: [env.findFunction(word)?.undo ?? ""] };
  const sign = period && word !== "cos" && constantOf(value, env)?.re.lt(0) ? T.MINUS_ONE : Q.ONE;
  const own = period && T.argumentOf(word, T.soleBase(value));
  const [principal = ""] = templates;
  const argument = (template: string): Sum =>
    own
      ? fromTrait(template.replace(principal, "x"), [own], env)
      : T.scale(fromTrait(template, [T.scale(expanded(value), sign)], env), sign);
  try {
    return templates.map((template) => ({ value: argument(template), period }));
  } catch (thrown) {
    if (thrown instanceof CalcError && ["domain", "division-by-zero"].includes(thrown.code)) return [];
    throw thrown;
  }
}

function whereBase(base: Base, value: Sum, search: Search): Root[] | undefined {
  const { name, env } = search;
  if (!search.complex && isImaginary(value, env)) return [];
  if (base.expr.type === "variable") return [exact(value)];
  if (base.content) return search.where(base.content, [exact(value)]);
  const [word, u = [], degree = []] = [wordOf(base.expr), ...(base.args ?? [])];
  if (word === "root" && !holds(degree, name)) return search.where(u, [exact(power(value, degree))]);
  return base.args?.length === 1 && canUndo(word, env) ? search.where(u, argumentsFor(word, value, env)) : undefined;
}

/** The logarithm of the size of a power. The signs of its base and of its value are left to the check. */
export function logarithmOfPower({ base, exponent }: Factor, { name, env }: Search): Sum | undefined {
  const u = contentOf(base);
  if (baseHolds(base, name)) return multiply([exponent, applyFunction("ln", [applyFunction("abs", [u], env)], env)]);
  const isPositive = !constantOf(u, env) || signIfPositive(u, env) === 1;
  return isPositive ? multiply([exponent, logarithmOf(u, env)]) : undefined;
}

function whereExponential(factor: Factor, value: Sum, search: Search): Root[] | undefined {
  const { name, env } = search;
  const [varies, sign] = [baseHolds(factor.base, name), constantOf(value, env) && signIfPositive(value, env)];
  if (sign === 0) return varies ? search.zeros(contentOf(factor.base)) : [];
  const logarithm = logarithmOfPower(factor, search);
  if (logarithm && sign === -1 && !varies) return [];
  return logarithm && search.where(logarithm, [exact(logarithmOf(sign === -1 ? T.negate(value) : value, env))]);
}

/** The values of a base at which its power has this value. */
function basesFor(exponent: Sum, value: Sum, search: Search): Sum[] {
  const { env, name } = search;
  const n = T.wholeOf(exponent);
  if (isZero(value, env)) return constantOf(exponent, env)?.re.lt(0) ? [] : [[]];
  if (n !== undefined) {
    const degree = Math.abs(Number(n));
    const complex = search.complex && degree <= MOST_ROOTS;
    if (complex !== search.complex) search.findings.incomplete = `of the ${degree} roots, only the real ones are given`;
    return nthRoots(n < 0n ? reciprocal(value) : value, degree, { complex, env });
  }
  const { num = 1n, den = 2n } = T.rationalOf(exponent) ?? {};
  if (den % 2n === 1n && den < 10n && (num % 2n === 0n || constantOf(value, env)?.re.lt(0))) {
    search.findings.incomplete = `this power of a negative number is not real; root(${name}, ${den}) is`;
  } else if (!constantOf(exponent, env)) {
    search.findings.incomplete = `a whole exponent may allow other values of ${quoted(name)}, with a negative base`;
  }
  return constantOf(value, env)?.re.lt(0) ? [] : [power(value, reciprocal(exponent))];
}

/** Where a power that holds the unknown has a value. */
function whereFactor(factor: Factor, value: Sum, search: Search): Root[] | undefined {
  if (!search.complex && isImaginary(value, search.env)) return [];
  if (holds(factor.exponent, search.name)) return whereExponential(factor, value, search);
  const roots = basesFor(factor.exponent, value, search).map((each) => whereBase(factor.base, each, search));
  return roots.every((each) => each !== undefined) ? roots.flat() : undefined;
}

/** `a u + b = 0`, where `u` is one power. */
export const byIsolating: Technique = (f, search) => {
  const { constant, parts } = gathered(f, search.name);
  if (parts.length !== 1) return undefined;
  const { factors, coefficient } = at(parts, 0);
  if (isZero(coefficient, search.env)) return search.zeros(constant);
  const value = T.negate(divide(constant, coefficient));
  if (factors.length === 1) return whereFactor(at(factors, 0), shorter(value, cancelled(value, search.env)), search);
  const roots = constant.length === 0 ? factors.map((factor) => whereFactor(factor, [], search)) : [undefined];
  return roots.every((each) => each !== undefined) ? roots.flat() : undefined;
};
