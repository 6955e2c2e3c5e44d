/** Exact work on polynomials, whose coefficients are listed from the highest power down. */
import { at, generate, largest } from "../../../support/arrays.ts";
import { checkLimit } from "../../../support/limits.ts";
import * as C from "../../arithmetic/complex.ts";
import type { Complex } from "../../arithmetic/complex.ts";
import { type Field, type Pair, complexOver, fixedPoint, modular, pairsOver, rationals } from "../field.ts";
import * as Int from "../../arithmetic/integer.ts";
import * as M from "../matrix.ts";
import type * as Q from "../../arithmetic/rational.ts";
import * as R from "../../arithmetic/real.ts";
import { characteristicByPrimes } from "./by-primes.ts";

/** How many digits the longest of these numbers has when all are written as integers on one scale. */
export function digitSpan(parts: readonly R.Real[]): number {
  const nonzero = parts.filter((x) => !x.isZero());
  return largest(nonzero, (x) => R.exponent(x) + 1) + largest(nonzero, (x) => -R.lowestPlace(x));
}

/** The power of ten that makes integers of them all when they are counted in it. */
export function lastPlace(parts: readonly R.Real[]): number {
  const places = largest(parts, (x) => (x.isZero() ? -Infinity : -R.lowestPlace(x)));
  return places === -Infinity ? 0 : -places;
}

function checkSpan(parts: readonly R.Real[], factors: number): void {
  checkLimit("workingDigits", digitSpan(parts) * factors);
}

/** det(x I − m), by Berkowitz's method, which never divides. */
export function characteristicPolynomial(m: M.Matrix): Complex[] {
  M.checkSquare(m);
  const scale = -lastPlace(M.parts(m));
  checkSpan(M.parts(m), m.rows);
  const integers = fixedPoint(0);
  const rowsIn = <T>(ring: Field<T>): T[][] =>
    generate(m.rows, (row) => M.row(m, row).map((z) => ring.of(z.re, z.im, scale)));
  const ofReal = (rows: bigint[][]): Pair<bigint>[] =>
    (characteristicByPrimes(rows) ?? berkowitz(integers, rows)).map((re) => [re, 0n]);
  const gaussian = complexOver(integers);
  const coefficients = m.im ? berkowitz(gaussian, rowsIn(gaussian)) : ofReal(rowsIn(integers));
  return coefficients.map(([re, im], index) =>
    C.of(R.fromScaled(re, -scale * index), R.fromScaled(im, -scale * index)),
  );
}

function berkowitz<T>(ring: Field<T>, rows: T[][]): T[] {
  const one = ring.of(R.ONE, R.ZERO, 0);
  const negated = (x: T): T => ring.sub(ring.zero, x);
  const dot = (row: T[], vector: T[]): T => {
    let total = ring.zero;
    for (let k = 0; k < vector.length; k++) total = ring.add(total, ring.mul(row[k] as T, vector[k] as T));
    return total;
  };
  let polynomial = [one];
  rows.forEach((row, size) => {
    const above = rows.slice(0, size);
    const terms = [one, negated(at(row, size))];
    let vector = above.map((upper) => at(upper, size));
    for (let power = 0; power < size; power++) {
      terms.push(negated(dot(row, vector)));
      vector = above.map((upper) => dot(upper, vector));
    }
    polynomial = terms.map((_, index) => dot(terms.slice(0, index + 1).reverse(), polynomial.slice(0, index + 1)));
  });
  return polynomial;
}

function divide<T>(field: Field<T>, top: T[], bottom: T[]): { quotient: T[]; rest: T[] } {
  const rest = [...top];
  const quotient: T[] = [];
  while (rest.length >= bottom.length) {
    const factor = field.div(at(rest, 0), at(bottom, 0));
    bottom.forEach((term, index) => (rest[index] = field.sub(at(rest, index), field.mul(factor, term))));
    quotient.push(factor);
    rest.shift();
  }
  while (rest.length > 0 && field.size(at(rest, 0)) === 0n) rest.shift();
  return { quotient, rest };
}

/** gcd(p, p′), which has each repeated root of p, once less often. */
function repeatedPart<T>(field: Field<T>, p: T[]): T[] {
  const monic = (terms: T[]): T[] => terms.map((term) => field.div(term, at(terms, 0)));
  let [a, b] = [
    p,
    p.slice(0, -1).map((term, index) => field.mul(term, field.of(R.of(p.length - 1 - index), R.ZERO, 0))),
  ];
  while (b.length > 0) [a, b] = [monic(b), divide(field, a, monic(b)).rest];
  return a;
}

function withoutDenominators(p: Pair<Q.Rational>[]): Complex[] {
  const common = p.flat().reduce((multiple, part) => Int.lcm(multiple, part.den), 1n);
  const whole = (part: Q.Rational): R.Real => R.fromScaled(part.num * (common / part.den));
  return p.map(([re, im]) => C.of(whole(re), whole(im)));
}

export function product(p: readonly Complex[], q: readonly Complex[]): Complex[] {
  return generate(p.length + q.length - 1, (power) =>
    M.dot(
      p,
      p.map((_, index) => q[power - index] ?? C.ZERO),
      R.EXACT,
    ),
  );
}

export interface Factor {
  readonly factor: Complex[];
  readonly multiplicity: number;
}

/** Factors of p with only simple roots, and none in common. Its first coefficient must not be zero. */
export function squarefreeFactors(p: readonly Complex[]): Factor[] {
  const end = p.findLastIndex((z) => !C.isZero(z)) + 1;
  if (end < p.length) {
    return [{ factor: [C.ONE, C.ZERO], multiplicity: p.length - end }, ...squarefreeFactors(p.slice(0, end))];
  }
  if (p.length === 1) return [];
  const complex = p.some((z) => !z.im.isZero());
  const over = <T>(field: Field<T>): T[] => p.map((z) => field.of(z.re, z.im, 0));
  // Nearly always there is no repeated root, which is far cheaper to prove modulo a prime.
  const residues = pairsOver(modular(), complex);
  if (repeatedPart(residues, over(residues)).length === 1) return [{ factor: [...p], multiplicity: 1 }];

  checkSpan([R.ONE, ...p.flatMap((z) => [z.re, z.im])], p.length);
  const field = pairsOver(rationals, complex);
  // The kth layer has the roots that occur at least k times.
  const layers: Pair<Q.Rational>[][] = [];
  for (let rest = over(field); rest.length > 1;) {
    const repeated = repeatedPart(field, rest);
    layers.push(divide(field, rest, repeated).quotient);
    rest = repeated;
  }
  return layers.flatMap((layer, index) => {
    const next = layers[index + 1];
    const factor = next ? divide(field, layer, next).quotient : layer;
    return factor.length > 1 ? [{ factor: withoutDenominators(factor), multiplicity: index + 1 }] : [];
  });
}
