/** Greatest common divisors, and square-free parts. */
import { heuristicGcd } from "./heuristic-gcd.ts";
import { Modular, type Residues } from "./modular.ts";
import * as P from "./polynomial.ts";
import type { Polynomial, Power } from "./polynomial.ts";

const LARGE_PRIME = 2_147_483_647n;

/** The polynomial in `v` alone, modulo a prime, with arbitrary numbers for its other variables. */
function imageOf(p: Polynomial, v: number, field: Modular): Residues {
  const valueOf = (c: Polynomial): bigint => {
    if (P.isNumber(c)) return c.num;
    const x = BigInt(c.variable + 12_345) ** 5n % field.modulus;
    return c.coefficients.reduceRight((total, inner) => (total * x + valueOf(inner)) % field.modulus, 0n);
  };
  return field.of(P.coefficients(p, v).map(valueOf));
}

/** At least the degree of the gcd, and nearly always just that. Both must have whole coefficients. */
function degreeBound(a: Polynomial, b: Polynomial, v: number): number {
  const field = new Modular(LARGE_PRIME);
  const image = imageOf(a, v, field);
  return image.length - 1 === P.degree(a, v) ? field.gcd(image, imageOf(b, v, field)).length - 1 : Infinity;
}

/** The gcd of the coefficients in `v`. */
export const content = (p: Polynomial, v: number): Polynomial => P.coefficients(p, v).reduce(gcd, P.ZERO);

export const primitivePart = (p: Polynomial, v: number): Polynomial =>
  P.isZero(p) ? p : P.normalized(P.divide(p, content(p, v)));

/** Euclid's algorithm is the last resort. Knowing the degree to expect spares it all for the usual answer, 1. */
function gcdOfPrimitive(a: Polynomial, b: Polynomial, v: number): Polynomial {
  if (degreeBound(a, b, v) === 0) return P.ONE;
  const guessed = heuristicGcd(a, b);
  if (guessed) return guessed;
  while (!P.isZero(b)) [a, b] = [b, primitivePart(P.pseudoDivide(a, b, v).remainder, v)];
  return a;
}

/** Its coefficients are whole and have no common factor, and the leading one is positive. */
export function gcd(a: Polynomial, b: Polynomial): Polynomial {
  if (P.isZero(a) || P.isZero(b)) return P.normalized(P.add(a, b));
  if (P.isNumber(a) || P.isNumber(b)) return P.ONE;
  const v = Math.min(a.variable, b.variable);
  if (a.variable !== b.variable) return a.variable === v ? a.coefficients.reduce(gcd, b) : gcd(b, a);
  const [ofA, ofB] = [content(a, v), content(b, v)];
  const primitive = gcdOfPrimitive(P.normalized(P.divide(a, ofA)), P.normalized(P.divide(b, ofB)), v);
  return P.mul(gcd(ofA, ofB), primitive);
}

/** Yun's algorithm: the factors that hold `v`, gathered by how often they divide. What is free of `v` is left out. */
export function squareFree(p: Polynomial, v: number): Power[] {
  const powers: Power[] = [];
  let rest = primitivePart(p, v);
  let slope = P.derivative(rest, v);
  for (let times = 0; P.degree(rest, v) > 0; times++) {
    const base = gcd(rest, slope);
    if (times > 0 && P.degree(base, v) > 0) powers.push({ base, times });
    rest = P.divide(rest, base);
    slope = P.sub(P.divide(slope, base), P.derivative(rest, v));
  }
  return powers;
}
