/** Rational functions. One whose denominator is free of a variable is a polynomial in it, with symbolic coefficients. */
import { divisionByZero } from "../../support/errors.ts";
import { gcd } from "./gcd.ts";
import * as P from "./polynomial.ts";
import type { Polynomial } from "./polynomial.ts";

/** In lowest terms, with a normalized denominator. */
export interface Ratio {
  readonly num: Polynomial;
  readonly den: Polynomial;
}

export function of(num: Polynomial, den: Polynomial = P.ONE): Ratio {
  if (den === P.ONE) return { num, den };
  if (P.isZero(den)) divisionByZero();
  const common = P.scale(gcd(num, den), P.unitOf(den));
  return { num: P.divide(num, common), den: P.divide(den, common) };
}

export const ZERO: Ratio = { num: P.ZERO, den: P.ONE };
export const ONE: Ratio = { num: P.ONE, den: P.ONE };

export const isZero = (r: Ratio): boolean => P.isZero(r.num);
export const equals = (a: Ratio, b: Ratio): boolean => P.equals(a.num, b.num) && P.equals(a.den, b.den);
export const neg = ({ num, den }: Ratio): Ratio => ({ num: P.neg(num), den });

export function add(a: Ratio, b: Ratio): Ratio {
  const common = gcd(a.den, b.den);
  const [forA, forB] = [P.divide(b.den, common), P.divide(a.den, common)];
  // Only what the denominators share can cancel.
  const { num, den } = of(P.add(P.mul(a.num, forA), P.mul(b.num, forB)), common);
  return P.isZero(num) ? ZERO : { num, den: P.product([den, forA, forB]) };
}

export function mul(a: Ratio, b: Ratio): Ratio {
  const [x, y] = [of(a.num, b.den), of(b.num, a.den)];
  return { num: P.mul(x.num, y.num), den: P.mul(x.den, y.den) };
}

function inverse({ num, den }: Ratio): Ratio {
  if (P.isZero(num)) divisionByZero();
  return { num: P.divide(den, P.unitOf(num)), den: P.normalized(num) };
}

export const sub = (a: Ratio, b: Ratio): Ratio => add(a, neg(b));
export const div = (a: Ratio, b: Ratio): Ratio => mul(a, inverse(b));
export const sum = (terms: readonly Ratio[]): Ratio => terms.reduce(add, ZERO);

export const power = (r: Ratio, n: number): Ratio =>
  n < 0 ? power(inverse(r), -n) : { num: P.power(r.num, n), den: P.power(r.den, n) };

export const derivative = ({ num, den }: Ratio, v: number): Ratio =>
  of(P.sub(P.mul(P.derivative(num, v), den), P.mul(num, P.derivative(den, v))), P.mul(den, den));

/** Of a polynomial in `v`, lowest power first. */
export const coefficients = ({ num, den }: Ratio, v: number): Ratio[] => P.coefficients(num, v).map((c) => of(c, den));

/** Long division of polynomials in `v`. */
export function divide(a: Ratio, b: Ratio, v: number): { quotient: Ratio; remainder: Ratio } {
  if (isZero(b)) divisionByZero();
  const { multiplier, quotient, remainder } = P.pseudoDivide(a.num, b.num, v);
  const den = P.mul(multiplier, a.den);
  return { quotient: of(P.mul(quotient, b.den), den), remainder: of(remainder, den) };
}

/** Of polynomials in `v` without a common factor: the one of lower degree than `modulus` that times `a` leaves 1. */
export function inverseModulo(a: Ratio, modulus: Ratio, v: number): Ratio {
  let [r, s, next, nextS] = [modulus, ZERO, divide(a, modulus, v).remainder, ONE];
  while (P.degree(next.num, v) > 0) {
    const { quotient, remainder } = divide(r, next, v);
    [r, s, next, nextS] = [next, nextS, remainder, sub(s, mul(quotient, nextS))];
  }
  return div(nextS, next);
}
