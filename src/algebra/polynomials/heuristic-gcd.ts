/** Char, Geddes and Gonnet's gcd: a large number is put for a variable, and the answer read from the digits of the gcd. */
import * as Int from "../../numeric/arithmetic/integer.ts";
import * as Q from "../../numeric/arithmetic/rational.ts";
import * as P from "./polynomial.ts";
import type { Polynomial } from "./polynomial.ts";

const TRIES = 3;
const MOST_DIGITS = 10_000;

const heightOf = (p: Polynomial): bigint =>
  P.monomials(p).reduce((most, { coefficient: { num } }) => (Int.abs(num) > most ? Int.abs(num) : most), 0n);

/** The last digit of each coefficient, from `-base / 2` to `base / 2`. */
function lastDigits(p: Polynomial, base: bigint): Polynomial {
  if (P.isNumber(p)) return Q.of(Int.remainder(p.num + base / 2n, base) - base / 2n);
  return P.fromCoefficients(
    p.coefficients.map((c) => lastDigits(c, base)),
    p.variable,
  );
}

function fromDigits(value: Polynomial, base: bigint, v: number): Polynomial {
  const digits: Polynomial[] = [];
  for (let rest = value; !P.isZero(rest);) {
    const digit = lastDigits(rest, base);
    digits.push(digit);
    rest = P.divide(P.sub(rest, digit), Q.of(base));
  }
  return P.fromCoefficients(digits, v);
}

/** Of polynomials with whole coefficients, whose own gcd is part of it. Undefined if the numbers were unlucky or too long. */
export function heuristicGcd(first: Polynomial, second: Polynomial): Polynomial | undefined {
  if (P.isZero(first) || P.isZero(second)) return P.add(first, second);
  const common = Q.of(Int.gcd(P.unitOf(first).num, P.unitOf(second).num));
  if (P.isNumber(first) || P.isNumber(second)) return common;
  const [a, b, v] = [P.normalized(first), P.normalized(second), Math.min(first.variable, second.variable)];
  const [x, y] = [heightOf(a), heightOf(b)];
  // From this size on, a candidate that divides both is the gcd.
  let base = 2n * (x < y ? x : y) + 29n;
  for (let tried = 0; tried < TRIES; tried++, base = (base * 73_794n) / 27_011n) {
    if (Int.log10(base) * Math.max(P.degree(a, v), P.degree(b, v)) > MOST_DIGITS) break;
    const value = heuristicGcd(P.substitute(a, v, Q.of(base)), P.substitute(b, v, Q.of(base)));
    if (!value) break;
    const candidate = P.normalized(fromDigits(value, base, v));
    if (P.divideExactly(a, candidate) && P.divideExactly(b, candidate)) return P.scale(candidate, common);
  }
  return undefined;
}
