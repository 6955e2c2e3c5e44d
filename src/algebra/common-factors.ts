/** Taking out of a sum what its terms have in common. */
import * as Int from "../numeric/arithmetic/integer.ts";
import * as Q from "../numeric/arithmetic/rational.ts";
import type { Rational } from "../numeric/arithmetic/rational.ts";
import { at } from "../support/arrays.ts";
import type { Env } from "../values/kind.ts";
import { Bridge, factorsOf } from "./bridge.ts";
import { multiply, reciprocal } from "./products.ts";
import { type Factor, type Sum, type Term } from "./terms.ts";
import * as T from "./terms.ts";
import { distinct, isSumBase, multipliedOut } from "./transform.ts";

/** The largest positive number of which each is a whole multiple. */
export function commonMeasure(numbers: readonly Rational[]): Rational {
  const num = numbers.reduce((common, q) => Int.gcd(common, q.num), 0n);
  return Q.of(
    num,
    numbers.reduce((common, q) => Int.lcm(common, q.den), 1n),
  );
}

/** The number that leaves whole coefficients without a common factor, and the last one positive. */
export function unitOf(sum: Sum): Rational {
  const size = commonMeasure(sum.map((term) => term.coefficient));
  return at(sum, sum.length - 1).coefficient.num < 0n ? Q.neg(size) : size;
}

/** Of a sum that is not zero. Multiples of each other have the same one. */
export const primitive = (sum: Sum): Sum =>
  T.scale(sum, Q.div(Q.ONE, unitOf(sum))).map((term) => ({ ...term, decimal: false }));

/** The number that `b` must be multiplied by to give `a`, if there is one. */
export function proportion(a: Sum, b: Sum): Rational | undefined {
  if (a.length !== b.length || b.length === 0) return a.length === 0 ? Q.ZERO : undefined;
  const q = Q.div(at(a, 0).coefficient, at(b, 0).coefficient);
  return T.keyOf(T.scale(b, q)) === T.keyOf(a) ? q : undefined;
}

/** The lowest power of the base that a term has. */
function lowestPower({ base, exponent }: Factor, sum: Sum): Sum {
  const exponents = sum.map(({ factors }) => factors.find((factor) => factor.base.key === base.key)?.exponent ?? []);
  const above = exponents.map((other) => T.rationalOf(T.subtract(other, exponent)));
  if (!above.every((q) => q !== undefined)) return [];
  return T.add([exponent, T.numberSum(above.reduce((a, b) => (Q.compare(a, b) < 0 ? a : b)))]);
}

/** As one term: a number, the factors and denominators that the terms share, and the sum that is left. */
export function factored(sum: Sum): Sum {
  if (sum.length < 2) return sum;
  const factors = distinct(
    sum.flatMap((term) => term.factors),
    ({ base }) => base.key,
  );
  const common = factors
    .map((factor) => ({ base: factor.base, exponent: lowestPower(factor, sum) }))
    .filter(({ exponent }) => exponent.length > 0);
  const shared = [T.termOf(Q.ONE, false, common)];
  const inverse = common.map(({ base, exponent }) => T.powerOfBase(base, T.negate(exponent)));
  const divided = T.add(sum.map((term) => multiply([[term], ...inverse])));
  const rest = common.some(({ base }) => isSumBase(base)) ? multipliedOut(divided) : divided;
  if (rest.length === 0) return rest;
  const decimal = sum.some((term) => term.decimal);
  return multiply([T.numberSum(unitOf(rest), decimal), shared, primitive(rest)]);
}

/** As a product of irreducible polynomials in whatever it is made of. */
export function fullyFactored(sum: Sum, env: Env): Sum {
  const bridge = new Bridge([sum], env);
  const { unit, powers } = factorsOf(at(bridge.ratios, 0));
  return bridge.product(unit, powers);
}

/** As one fraction in lowest terms, with its denominator factored. */
export function lowestTerms(sum: Sum, env: Env): Sum {
  const bridge = new Bridge([sum], env);
  const { num, den } = at(bridge.ratios, 0);
  const { unit, powers } = factorsOf({ num: den, den: Q.ONE });
  return multiply([factored(bridge.sum(num)), reciprocal(bridge.product(unit, powers))]);
}

export const dividesBySum = ({ factors }: Term): boolean =>
  factors.some(({ base, exponent }) => isSumBase(base) && T.isNegative(exponent));
