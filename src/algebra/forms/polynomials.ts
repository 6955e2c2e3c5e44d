/** Formulas rearranged as polynomials and fractions. What is not rational, such as `sin(x)`, counts as a variable. */

import * as Q from "../../numeric/arithmetic/rational.ts";
import { at } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { quoted } from "../../support/text.ts";
import { applyBasic } from "../../values/formula/basics.ts";
import { type Expr, SUM_WORDS, argsOf, chainOf, variablesOf, wordOf } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { Bridge, collected, factorsOf } from "../bridge.ts";
import { withDependents, withFunctions, withUnknown } from "../definitions.ts";
import { factor } from "../polynomials/factor.ts";
import { gcd } from "../polynomials/gcd.ts";
import { partialFractions } from "../polynomials/partial-fractions.ts";
import * as P from "../polynomials/polynomial.ts";
import type { Polynomial, Power } from "../polynomials/polynomial.ts";
import * as F from "../polynomials/ratio.ts";
import type { Ratio } from "../polynomials/ratio.ts";
import { baseOf, multiply, power } from "../products.ts";
import { onEachSide } from "../simplify.ts";
import type { Factor, Sum, Term } from "../terms.ts";
import * as T from "../terms.ts";
import { asOneWord } from "../work.ts";
import { inWrittenOrder, write, writeTerms } from "../write.ts";
import { commonMeasure, endsAsDecimal } from "./answers.ts";
import { expanded, gathered, sumOfFactors } from "./parts.ts";
import { describe } from "./problem.ts";

interface Factors {
  readonly unit: Sum;
  readonly powers: readonly { readonly base: Sum; readonly times: number }[];
}

/** With decimals, a factor is `x - 0.5` and not `2 x - 1`. */
function factorsAsWritten(bridge: Bridge, unit: Q.Rational, powers: readonly Power[]): Factors {
  const written = powers.map(({ base, times }) => {
    const numbers = P.monomials(base).map(({ coefficient }) => coefficient);
    const lead = numbers.at(-1) ?? Q.ONE;
    const isDecimal = bridge.decimal && numbers.every((q) => endsAsDecimal(Q.div(q, lead)));
    const divisor = isDecimal ? lead : Q.ONE;
    unit = Q.mul(unit, Q.power(divisor, BigInt(times)));
    return { base: bridge.sum(P.divide(base, divisor), isDecimal), times };
  });
  return { unit: T.numberSum(unit, bridge.decimal), powers: written };
}

/** `(1 - x) (x + 1)` needs no sign before it. */
function withoutSign({ unit, powers }: Factors): Factors {
  const isDifference = (base: Sum): boolean => base.length === 2 && base.some((term) => T.isNegative([term]));
  const index = T.isNegative(unit) ? powers.findIndex(({ base, times }) => times === 1 && isDifference(base)) : -1;
  if (index < 0) return { unit, powers };
  return { unit: T.negate(unit), powers: powers.with(index, { base: T.negate(at(powers, index).base), times: 1 }) };
}

/** The usual unknowns lead, and then the names as they are written, so that `x^2 - a^2` has the factor `x - a`. */
function bridgeFor(exprs: readonly Expr[], env: Env): Bridge {
  const names = exprs.flatMap((expr) => [...variablesOf(expr)]);
  return new Bridge(exprs, env, [...new Set([...["x", "y", "z"].filter((name) => names.includes(name)), ...names])]);
}

/** One term, with the factors in the order given and none multiplied out. */
function productOf({ unit, powers }: Factors): Sum {
  const isSingle = ({ base }: Factors["powers"][number]): boolean => base.length < 2;
  const singles = powers.filter(isSingle).map(({ base, times }) => power(base, T.ratio(times)));
  const sums = powers
    .filter((each) => !isSingle(each))
    .map(({ base, times }): Factor => ({ base: baseOf(base), exponent: T.ratio(times) }));
  return multiply([unit, ...singles]).map((term) => ({ ...term, factors: [...term.factors, ...sums] }));
}

function factorsOfSide(expr: Expr, env: Env): Factors {
  const bridge = bridgeFor([expr], env);
  const { unit, powers } = factorsOf(at(bridge.ratios, 0));
  return withoutSign(factorsAsWritten(bridge, unit, powers));
}

/** Rearranges each side of an equation, with bounded work, and with the user's functions put in. */
const rearranged = (expr: Expr, env: Env, change: (side: Expr) => Sum): Expr =>
  asOneWord(() => onEachSide(withFunctions(expr, env), (side) => writeTerms(change(side))));

export const factored = (expr: Expr, env: Env): Expr =>
  rearranged(expr, env, (side) => productOf(factorsOfSide(side, env)));

/** Each with its power. A number that is not 1 comes first, and the powers of divisors are negative. */
export function factorsOfFormula(expr: Expr, env: Env): [Expr, number][] {
  const { unit, powers } = asOneWord(() => factorsOfSide(withFunctions(expr, env), env));
  const all = T.wholeOf(unit) === 1n && powers.length > 0 ? powers : [{ base: unit, times: 1 }, ...powers];
  return all.map(({ base, times }) => [write(base), times]);
}

/** Over a factored denominator. */
function fractionOf(bridge: Bridge, num: Polynomial, den: readonly Power[]): Factors {
  const below = den.map(({ base, times }) => ({ base, times: -times }));

  return factorsAsWritten(bridge, P.unitOf(num), [{ base: P.normalized(num), times: 1 }, ...below]);
}

export const together = (expr: Expr, env: Env): Expr => rearranged(expr, env, (side) => oneFraction(side, env));

function oneFraction(expr: Expr, env: Env): Sum {
  const bridge = bridgeFor([expr], env);
  const ratio = at(bridge.ratios, 0);
  const isWhole = P.isNumber(ratio.den) && (bridge.decimal || P.unitOf(ratio.num).den === 1n);
  return isWhole
    ? inWrittenOrder(bridge.sum(ratio.num))
    : productOf(withoutSign(fractionOf(bridge, ratio.num, factor(ratio.den).powers)));
}

/** The name is the bridge's variable 0. */
function rationalIn(exprs: readonly Expr[], name: string, env: Env, needs: string): Bridge {
  const given = exprs.map((expr) => withDependents(expr, name, env));
  const bridge = new Bridge(given, withUnknown(name, env), [name]);
  const [other] = bridge.dependents(name);
  if (other !== undefined)
    fail("domain", `needs ${needs} in ${quoted(name)}, and this has ${describe(bridge.kernel(other))}`);
  return bridge;
}

function polynomialsIn(exprs: readonly Expr[], name: string, env: Env): Bridge {
  const bridge = rationalIn(exprs, name, env, "a polynomial");
  const divided = bridge.ratios.find(({ den }) => P.degree(den, 0) > 0);
  if (divided)
    fail("domain", `needs a polynomial in ${quoted(name)}, and this divides by ${describe(bridge.write(divided.den))}`);
  return bridge;
}

/** A sum stays in its brackets, unless it multiplies nothing. */
function termsTimes(coefficient: Sum, factors: readonly Factor[]): Term[] {
  if (factors.length === 0) return inWrittenOrder(coefficient);
  if (coefficient.length < 2) return [...multiply([coefficient, sumOfFactors(factors)])];
  const sign = T.isNegative(coefficient) ? T.MINUS_ONE : Q.ONE;
  const bracket = { base: baseOf(T.scale(coefficient, sign)), exponent: T.UNIT };
  return [{ ...T.termOf(sign, false, factors), factors: [bracket, ...factors] }];
}

/** Of a polynomial in the bridge's variable 0, highest power first. */
const byPowers = (bridge: Bridge, r: Ratio): Term[] =>
  F.coefficients(r, 0)
    .map((c, k) => termsTimes(bridge.fraction(c), k === 0 ? [] : at(bridge.kernelPower(0, k), 0).factors))
    .reverse()
    .flat();

export const apart = (expr: Expr, name: string, env: Env): Expr =>
  rearranged(expr, env, (side) => inPartialFractions(side, name, env));

function inPartialFractions(expr: Expr, name: string, env: Env): Sum {
  const bridge = rationalIn([expr], name, env, "a ratio of polynomials");
  const { whole, parts } = partialFractions(at(bridge.ratios, 0), 0);
  const fractions = parts.flatMap(({ numerator: { num, den }, base, times }) =>
    productOf(fractionOf(bridge, num, [...factor(den).powers, { base, times }])),
  );
  return [...byPowers(bridge, whole), ...fractions];
}

export const collectedBy = (expr: Expr, name: string, env: Env): Expr =>
  rearranged(expr, env, (side) => byParts(side, name, env));

function byParts(expr: Expr, name: string, env: Env): Sum {
  const { constant, parts } = gathered(
    expanded(collected(withDependents(expr, name, env), withUnknown(name, env))),
    name,
  );
  const coefficients = new Map(parts.map(({ factors, coefficient }) => [at(sumOfFactors(factors), 0), coefficient]));
  const order = inWrittenOrder([...coefficients.keys()]);
  const terms = order.flatMap((term) => termsTimes(coefficients.get(term) ?? [], term.factors));
  return [...terms, ...inWrittenOrder(constant)];
}

/** Highest power first. */
export const coefficientsOf = (expr: Expr, name: string, env: Env): Expr[] =>
  asOneWord(() => {
    const bridge = polynomialsIn([expr], name, env);
    const list = F.coefficients(at(bridge.ratios, 0), 0);
    return (list.length > 0 ? list : [F.ZERO]).map((c) => bridge.write(c)).reverse();
  });

export const longDivision = (a: Expr, b: Expr, name: string, env: Env): Expr[] =>
  asOneWord(() => {
    const bridge = polynomialsIn([a, b], name, env);
    const [dividend, divisor] = [at(bridge.ratios, 0), at(bridge.ratios, 1)];
    const { quotient, remainder } = F.divide(dividend, divisor, 0);
    if (!F.equals(F.add(F.mul(quotient, divisor), remainder), dividend))
      fail("unsupported", "the division failed its check");
    return [quotient, remainder].map((r) => writeTerms(byPowers(bridge, r)));
  });

/** With the greatest common divisor of the coefficients too, if they are whole. */
export const commonDivisor = (a: Expr, b: Expr, env: Env): Expr =>
  asOneWord(() => {
    const bridge = bridgeFor(
      [a, b].map((expr) => withFunctions(expr, env)),
      env,
    );
    const polynomials = bridge.ratios.map(({ num, den }) =>
      P.isNumber(den) ? num : fail("domain", `needs polynomials, and one divides by ${describe(bridge.write(den))}`),
    );
    const common = polynomials.reduce(gcd);
    const given = polynomials.filter((p) => !P.isZero(p));
    if (!given.every((p) => P.divideExactly(p, common))) fail("unsupported", "the divisor failed its check");
    const unit = given.map(P.unitOf).reduce(commonMeasure, Q.ZERO);
    const { powers } = factorsAsWritten(bridge, Q.ONE, [{ base: common, times: 1 }]);
    return write(unit.den === 1n && unit.num > 0n ? T.scale(at(powers, 0).base, unit) : at(powers, 0).base);
  });

/** As the formula is written: nothing is multiplied out. */
export function termsAsWritten(expr: Expr): Expr[] {
  if (wordOf(expr) === "=") fail("type", "needs a formula, not an equation");
  return chainOf(expr, SUM_WORDS).flatMap(({ word, operand }) => {
    const terms = SUM_WORDS.some((each) => each === wordOf(operand)) ? termsAsWritten(operand) : [operand];
    return word === "sub" ? terms.map(negated) : terms;
  });
}

/** The sign goes on the first factor: `-2 * x`. */
function negated(expr: Expr): Expr {
  const [first, second] = argsOf(expr);
  const isProduct = first && second && ["mult", "div"].includes(wordOf(expr));
  return isProduct ? applyBasic(wordOf(expr), [negated(first), second]) : applyBasic("neg", [expr]);
}
