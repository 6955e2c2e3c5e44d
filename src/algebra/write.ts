/** From the collected form back to a formula, as a person would write it. */
import * as Int from "../numeric/arithmetic/integer.ts";
import * as Q from "../numeric/arithmetic/rational.ts";
import * as R from "../numeric/arithmetic/real.ts";
import { at } from "../support/arrays.ts";
import { applyBasic } from "../values/formula/basics.ts";
import { type Expr, ONE, ZERO, apply, joinChain, number } from "../values/formula/expression.ts";
import {
  EULER,
  type Factor,
  Rank,
  type Sum,
  type Term,
  compareKeys,
  isNegative,
  negate,
  rationalOf,
  wholeOf,
} from "./terms.ts";

const HALF = Q.of(1n, 2n);

/** A divisor this long comes from dividing by a decimal, and is written as one. */
const LONG_DIVISOR = 10n ** 6n;

/** The size of a coefficient as one number over another. Decimals stay decimals: `0.75`, or `0.1 / 3`. */
function coefficientParts({ coefficient, decimal }: Term): [R.Real, R.Real] {
  const [num, { den }] = [Int.abs(coefficient.num), coefficient];
  if (!decimal) return [R.fromScaled(num), R.fromScaled(den)];
  const places = Int.bitLength(den);
  const tens = Int.gcd(Int.powerOfTen(places), den);
  const [size, divisor] = [R.fromScaled((num * Int.powerOfTen(places)) / tens, -places), den / tens];
  const shift = divisor < LONG_DIVISOR ? 0 : -R.exponent(size);
  return [R.shift(size, shift), R.fromScaled(divisor, shift)];
}

function writeFactor({ base, exponent }: Factor): Expr {
  if (base === EULER) return apply("exp", [write(exponent)]);
  if (wholeOf(exponent) === 1n) return base.expr;
  const q = rationalOf(exponent);
  return q && Q.equals(q, HALF) ? apply("sqrt", [base.expr]) : apply("pow", [base.expr, write(exponent)]);
}

const productOf = (factors: readonly Expr[]): Expr => joinChain(factors.map((operand) => ({ word: "mult", operand })));

function writeTerm(term: Term, negated: boolean): Expr {
  const divides = ({ base, exponent }: Factor): boolean => base !== EULER && isNegative(exponent);
  const above = term.factors.filter((factor) => !divides(factor)).map(writeFactor);
  const below = term.factors
    .filter(divides)
    .map(({ base, exponent }) => writeFactor({ base, exponent: negate(exponent) }));
  const [size, divisor] = coefficientParts(term);
  if (!size.eq(1) || above.length === 0) above.unshift(number(size));
  if (!divisor.eq(1)) below.unshift(number(divisor));
  const first = above[0] ?? ONE;
  if (negated) above[0] = first.type === "constant" && !size.eq(1) ? number(size.neg()) : applyBasic("neg", [first]);
  return below.length === 0 ? productOf(above) : apply("div", [productOf(above), productOf(below)]);
}

/** In the order given. */
export function writeTerms(terms: readonly Term[]): Expr {
  if (terms.length === 0) return ZERO;
  const links = terms.map((term, index) => {
    const negative = term.coefficient.num < 0n;
    return { word: negative ? "sub" : "add", operand: writeTerm(term, negative && index === 0) };
  });
  return joinChain(links);
}

function degreeOf({ exponent }: Factor): number {
  const q = rationalOf(exponent);
  return q ? Number(q.num) / Number(q.den) || 0 : 1;
}

function totalDegree({ factors }: Term): number {
  const ofVariables = factors.filter(({ base }) => base.key.startsWith(Rank.variable));
  return factors.length === 0 ? -Infinity : ofVariables.reduce((total, factor) => total + degreeOf(factor), 0);
}

/** Higher degrees first, then by the alphabet: `a^2 + 2 a b + b^2 + a + 1`. */
function compareTerms(a: Term, b: Term): number {
  let order = totalDegree(b) - totalDegree(a);
  for (let index = 0; !order && index < Math.min(a.factors.length, b.factors.length); index++) {
    const [x, y] = [at(a.factors, index), at(b.factors, index)];
    order = compareKeys(x.base.key, y.base.key) || degreeOf(y) - degreeOf(x);
  }
  return order || 0;
}

export const inWrittenOrder = (sum: Sum): Term[] => sum.toSorted(compareTerms);

export function write(sum: Sum): Expr {
  const terms = inWrittenOrder(sum);
  // `1 - x` reads better than `-x + 1`.
  const turned = terms.length === 2 && isNegative(terms.slice(0, 1)) && !isNegative(terms);
  return writeTerms(turned ? terms.reverse() : terms);
}
