/**
 * Polynomials over the rationals in numbered variables. One is a number, or a list of coefficients in its lowest
 * variable, each a polynomial in higher ones. Equal polynomials have the same shape.
 */
import * as Int from "../../numeric/arithmetic/integer.ts";
import * as Q from "../../numeric/arithmetic/rational.ts";
import type { Rational } from "../../numeric/arithmetic/rational.ts";
import { at, generate, largest } from "../../support/arrays.ts";
import { spend } from "../work.ts";

interface InVariable {
  readonly variable: number;
  /** Lowest power first. There are two at least, and the last is not zero. */
  readonly coefficients: readonly Polynomial[];
}

export type Polynomial = Rational | InVariable;

export interface Power {
  readonly base: Polynomial;
  readonly times: number;
}

export const ZERO: Polynomial = Q.ZERO;
export const ONE: Polynomial = Q.ONE;

export const isNumber = (p: Polynomial): p is Rational => "num" in p;
export const isZero = (p: Polynomial): boolean => isNumber(p) && p.num === 0n;
export const constant = (q: Rational): Polynomial => q;
export const whole = (n: number | bigint): Polynomial => Q.of(BigInt(n));
export const rationalOf = (p: Polynomial): Rational | undefined => (isNumber(p) ? p : undefined);
export const variable = (v: number): Polynomial => ({ variable: v, coefficients: [ZERO, ONE] });

/** Infinite for a number. */
export const lowestVariable = (p: Polynomial): number => (isNumber(p) ? Infinity : p.variable);

/** The coefficients must be in variables above `v`. */
function nested(v: number, coefficients: readonly Polynomial[]): Polynomial {
  spend(coefficients.length / 8);
  const length = coefficients.findLastIndex((c) => !isZero(c)) + 1;
  if (length < 2) return coefficients[0] ?? ZERO;
  return { variable: v, coefficients: length < coefficients.length ? coefficients.slice(0, length) : coefficients };
}

const listIn = (p: Polynomial, v: number): readonly Polynomial[] =>
  !isNumber(p) && p.variable === v ? p.coefficients : [p];

const LONG = 1n << 128n;

/** What Euclid's algorithm costs for a number of this length. */
function reductionSteps(n: bigint): number {
  const digits = Int.log10(n);
  return 1 + digits * (0.3 + digits / 1000);
}

/** Long numbers cost more, and long fractions most, as each result is reduced. */
function charged(q: Rational): Rational {
  if (q.den === 1n) spend(Int.abs(q.num) < LONG ? 0.25 : 1 + (Int.log10(q.num) / 150) ** 1.5);
  else spend(reductionSteps(q.den));
  return q;
}

export function add(a: Polynomial, b: Polynomial): Polynomial {
  if (isZero(a) || isZero(b)) return isZero(a) ? b : a;
  if (isNumber(a) && isNumber(b)) return charged(Q.add(a, b));
  const v = Math.min(lowestVariable(a), lowestVariable(b));
  const [x, y] = [listIn(a, v), listIn(b, v)];
  const sums = generate(Math.max(x.length, y.length), (k) => add(x[k] ?? ZERO, y[k] ?? ZERO));
  return nested(v, sums);
}

export function mul(a: Polynomial, b: Polynomial): Polynomial {
  if (isZero(a) || isZero(b)) return ZERO;
  if (isNumber(a) && isNumber(b)) return charged(Q.mul(a, b));
  const v = Math.min(lowestVariable(a), lowestVariable(b));
  const [x, y] = [listIn(a, v), listIn(b, v)];
  const products = generate(x.length + y.length - 1, () => ZERO);
  x.forEach((left, i) => {
    if (isZero(left)) return;
    spend(y.length / 16);
    y.forEach((right, j) => (products[i + j] = add(at(products, i + j), mul(left, right))));
  });
  return nested(v, products);
}

export const scale = (p: Polynomial, q: Rational): Polynomial => mul(p, q);
export const neg = (p: Polynomial): Polynomial => mul(p, Q.of(-1n));
export const sub = (a: Polynomial, b: Polynomial): Polynomial => add(a, neg(b));
export const sum = (terms: readonly Polynomial[]): Polynomial => terms.reduce(add, ZERO);
export const product = (factors: readonly Polynomial[]): Polynomial => factors.reduce(mul, ONE);

export function power(p: Polynomial, n: number): Polynomial {
  if (n < 2) return n === 0 ? ONE : p;
  if (!isNumber(p)) spend(n / 8);
  const half = power(p, Math.floor(n / 2));
  return mul(mul(half, half), n % 2 === 1 ? p : ONE);
}

export const productOfPowers = (powers: readonly Power[]): Polynomial =>
  product(powers.map(({ base, times }) => power(base, times)));

export function equals(a: Polynomial, b: Polynomial): boolean {
  if (isNumber(a) || isNumber(b)) return isNumber(a) && isNumber(b) && Q.equals(a, b);
  const [x, y] = [a.coefficients, b.coefficients];
  return a.variable === b.variable && x.length === y.length && x.every((c, k) => equals(c, at(y, k)));
}

/** It is -1 for zero. */
export function degree(p: Polynomial, v: number): number {
  if (isNumber(p) || p.variable > v) return isZero(p) ? -1 : 0;
  return p.variable === v ? p.coefficients.length - 1 : largest(p.coefficients, (c) => degree(c, v));
}

/** Lowest power first. Zero has none. */
export function coefficients(p: Polynomial, v: number): readonly Polynomial[] {
  if (isNumber(p) || p.variable >= v) return isZero(p) ? [] : listIn(p, v);
  const inner = p.coefficients.map((c) => coefficients(c, v));
  const column = (k: number): Polynomial[] => inner.map((list) => list[k] ?? ZERO);
  return generate(degree(p, v) + 1, (k) => nested(p.variable, column(k)));
}

/** The polynomial with these coefficients, at a value. */
const horner = (list: readonly Polynomial[], value: Polynomial): Polynomial =>
  list.reduceRight((total, c) => add(mul(total, value), c), ZERO);

export const fromCoefficients = (list: readonly Polynomial[], v: number): Polynomial =>
  list.every((c) => lowestVariable(c) > v) ? nested(v, list) : horner(list, variable(v));

export const leading = (p: Polynomial, v: number): Polynomial => coefficients(p, v).at(-1) ?? ZERO;

export const substitute = (p: Polynomial, v: number, value: Polynomial): Polynomial =>
  horner(coefficients(p, v), value);

export function derivative(p: Polynomial, v: number): Polynomial {
  const lowered = coefficients(p, v).map((c, k) => mul(c, whole(k)));
  return fromCoefficients(lowered.slice(1), v);
}

export interface Monomial {
  readonly coefficient: Rational;
  /** Each variable that it has, with its power. */
  readonly powers: readonly (readonly [variable: number, times: number])[];
}

/** The leading one is last. */
export function monomials(p: Polynomial): Monomial[] {
  if (isNumber(p)) return isZero(p) ? [] : [{ coefficient: p, powers: [] }];
  spend(p.coefficients.length / 2);
  const times = (k: number, { coefficient, powers }: Monomial): Monomial => ({
    coefficient,
    powers: k === 0 ? powers : [[p.variable, k], ...powers],
  });
  return p.coefficients.flatMap((c, k) => monomials(c).map((monomial) => times(k, monomial)));
}

/** In rising order. */
export function variablesOf(p: Polynomial): number[] {
  const all = monomials(p).flatMap(({ powers }) => powers.map(([v]) => v));
  return [...new Set(all)].sort((v, w) => v - w);
}

/** The number that leaves whole coefficients without a common factor, and the leading one positive. */
export function unitOf(p: Polynomial): Rational {
  const numbers = monomials(p).map(({ coefficient }) => coefficient);
  spend(
    Math.max(
      0,
      largest(numbers, (q) => reductionSteps(q.num)),
    ),
  );
  const num = numbers.reduce((common, q) => Int.gcd(common, q.num), 0n);
  const den = numbers.reduce((common, q) => Int.lcm(common, q.den), 1n);
  return num === 0n ? Q.ONE : Q.of(at(numbers, numbers.length - 1).num < 0n ? -num : num, den);
}

export const normalized = (p: Polynomial): Polynomial => scale(p, Q.div(Q.ONE, unitOf(p)));

/** Undefined if it leaves a remainder. */
export function divideExactly(a: Polynomial, b: Polynomial): Polynomial | undefined {
  if (isNumber(b)) return isNumber(a) ? charged(Q.div(a, b)) : scale(a, Q.div(Q.ONE, b));
  if (isZero(a)) return a;
  const v = Math.min(lowestVariable(a), b.variable);
  const [rest, divisor] = [[...listIn(a, v)], listIn(b, v)];
  const quotient: Polynomial[] = [];
  while (rest.length >= divisor.length) {
    const step = divideExactly(rest.pop() ?? ZERO, at(divisor, divisor.length - 1));
    if (!step) return undefined;
    quotient.push(step);
    if (isZero(step)) continue;
    const [offset, opposite] = [rest.length + 1 - divisor.length, neg(step)];
    spend(divisor.length / 16);
    for (let k = offset; k < rest.length; k++) rest[k] = add(at(rest, k), mul(opposite, at(divisor, k - offset)));
  }
  return rest.every(isZero) ? nested(v, quotient.reverse()) : undefined;
}

/** By a polynomial that is known to divide it. */
export function divide(a: Polynomial, b: Polynomial): Polynomial {
  const quotient = divideExactly(a, b);
  if (!quotient) throw new Error("a division of polynomials left a remainder");
  return quotient;
}

/** Long division in `v` without fractions: `multiplier a = quotient b + remainder`. */
export function pseudoDivide(
  a: Polynomial,
  b: Polynomial,
  v: number,
): { multiplier: Polynomial; quotient: Polynomial; remainder: Polynomial } {
  const [divisor, head] = [coefficients(b, v), leading(b, v)];
  let [rest, quotient, multiplier] = [[...coefficients(a, v)], [] as Polynomial[], ONE];
  const scaled = (list: Polynomial[]): Polynomial[] => list.map((c) => mul(c, head));
  while (rest.length >= divisor.length) {
    const top = rest.pop() ?? ZERO;
    const exact = divideExactly(top, head);
    if (!exact) [rest, quotient, multiplier] = [scaled(rest), scaled(quotient), mul(multiplier, head)];
    quotient.push(exact ?? top);
    const [offset, opposite] = [rest.length + 1 - divisor.length, neg(exact ?? top)];
    spend(divisor.length / 16);
    for (let k = offset; k < rest.length; k++) rest[k] = add(at(rest, k), mul(opposite, at(divisor, k - offset)));
  }
  return { multiplier, quotient: fromCoefficients(quotient.reverse(), v), remainder: fromCoefficients(rest, v) };
}
