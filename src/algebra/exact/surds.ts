/** Numbers made of rationals, their roots and `i`, in one form: multiplied out, with no root in a denominator. */
import * as Int from "../../numeric/arithmetic/integer.ts";
import * as Q from "../../numeric/arithmetic/rational.ts";
import type { Rational } from "../../numeric/arithmetic/rational.ts";
import { divisionByZero } from "../../support/errors.ts";
import { Budget, baseOf, distribute, mapFactors, multiply, power, reciprocal } from "../products.ts";
import { type Factor, IMAGINARY, type Sum, type Term } from "../terms.ts";
import * as T from "../terms.ts";
import { spend } from "../work.ts";

/** What is left after dividing by the primes up to this one is taken for a prime. */
const LARGEST_PRIME = 1000n;

/** Each further square root in a denominator doubles the length of its reciprocal. */
const MOST_CONJUGATES = 5;

/** The primes of a positive rational with their powers, which are negative for those of the denominator. */
export function primePowers({ num, den }: Rational): Map<bigint, bigint> {
  const powers = new Map<bigint, bigint>();
  const count = (whole: bigint, step: bigint): void => {
    let rest = whole;
    for (let p = 2n; p <= LARGEST_PRIME && p * p <= rest; p++) {
      spend(0.1 + Int.log10(rest) / 500);
      for (; rest % p === 0n; rest /= p) {
        spend(0.1 + Int.log10(rest) / 500);
        powers.set(p, (powers.get(p) ?? 0n) + step);
      }
    }
    const root = Int.root(rest, 2);
    const [last, times] = root * root === rest ? [root, 2n * step] : [rest, step];
    if (last > 1n) powers.set(last, (powers.get(last) ?? 0n) + times);
  };
  count(num, 1n);
  count(den, -1n);
  return powers;
}

/** The positive number under the root, if the factor is a root of one. */
function radicandOf({ base, exponent }: Factor): Rational | undefined {
  const q = base.content && T.rationalOf(exponent) && T.rationalOf(base.content);
  return q && q.num > 0n ? q : undefined;
}

function mergedInTerm(term: Term): Sum {
  const exponents = new Map<bigint, Rational>();
  for (const factor of term.factors) {
    for (const [p, times] of primePowers(radicandOf(factor) ?? Q.ONE)) {
      const share = Q.mul(Q.of(times), T.rationalOf(factor.exponent) ?? Q.ZERO);
      exponents.set(p, Q.add(exponents.get(p) ?? Q.ZERO, share));
    }
  }
  if (exponents.size === 0) return [term];
  let { coefficient } = term;
  const roots = new Map<string, { radicand: bigint; exponent: Sum }>();
  for (const [p, times] of exponents) {
    const whole = Q.floor(times);
    const exponent = T.numberSum(Q.sub(times, Q.of(whole)));
    coefficient = Q.mul(coefficient, Q.power(Q.of(p), whole));
    const key = T.keyOf(exponent);
    if (exponent.length > 0) roots.set(key, { radicand: p * (roots.get(key)?.radicand ?? 1n), exponent });
  }
  const merged = [...roots.values()].map(({ radicand, exponent }) =>
    T.powerOfBase(baseOf(T.ratio(radicand)), exponent),
  );
  const others = term.factors.filter((factor) => !radicandOf(factor));
  return multiply([[T.termOf(coefficient, term.decimal, others)], ...merged]);
}

/** In each term, the roots of numbers become roots of whole numbers above the line: `sqrt(3) / sqrt(2)` is `sqrt(6) / 2`. */
export const withRootsMerged = (sum: Sum): Sum => T.add(sum.map(mergedInTerm));

const times = (a: Sum, b: Sum): Sum => withRootsMerged(distribute(a, b));

export const isSurd = (sum: Sum): boolean =>
  sum.every(({ factors }) =>
    factors.every(
      ({ base, exponent }) => T.rationalOf(exponent) && (base === IMAGINARY || (base.content && isSurd(base.content))),
    ),
  );

/** The whole number whose square root the term is a multiple of. It is negative for `i`. */
function squareUnder({ factors }: Term): bigint | undefined {
  let product = 1n;
  for (const factor of factors) {
    const isSquareRoot = T.keyOf(factor.exponent) === T.keyOf(T.HALF);
    const isI = factor.base === IMAGINARY && T.wholeOf(factor.exponent) === 1n;
    const n = isI ? -1n : isSquareRoot ? radicandOf(factor)?.num : undefined;
    if (n === undefined) return undefined;
    product *= n;
  }
  return product;
}

/** With the sign of one square root changed throughout. */
function conjugateOf(sum: Sum): Sum | undefined {
  const squares = sum.map(squareUnder);
  if (!squares.every((n) => n !== undefined)) return undefined;
  const [prime] = primePowers(Q.of(squares.find((n) => n > 1n) ?? 1n)).keys();
  const isImaginary = squares.some((n) => n < 0n);
  const flips = (n = 1n): boolean => (isImaginary ? n < 0n : prime !== undefined && n % prime === 0n);
  return sum.flatMap((term, index) => (flips(squares[index]) ? T.negate([term]) : [term]));
}

function rationalised(denominator: Sum): Sum | undefined {
  let [above, below] = [T.UNIT, denominator];
  for (let round = 0; below.length > 1; round++) {
    const conjugate = round < MOST_CONJUGATES ? conjugateOf(below) : undefined;
    if (!conjugate) return undefined;
    [above, below] = [times(above, conjugate), times(below, conjugate)];
  }
  return below.length === 0 ? divisionByZero() : times(above, reciprocal(below));
}

/** `sqrt(a + b sqrt(c))` as two plain roots, which it is if `a^2 - b^2 c` is a square. So is `sqrt(3 + 4 i)`. */
function denested(sum: Sum): Sum | undefined {
  const [a = Q.ZERO] = sum.filter((term) => term.factors.length === 0).map((term) => term.coefficient);
  const root = T.soleTerm(sum.filter((term) => term.factors.length > 0));
  const c = root && squareUnder(root);
  if (!c || (c > 0n && a.num <= 0n)) return undefined;
  const b = root.coefficient;
  const d = Q.exactPower(Q.sub(Q.mul(a, a), Q.mul(Q.mul(b, b), Q.of(c))), Q.of(1n, 2n));
  if (!d) return undefined;
  const halfRoot = (q: Rational): Sum => power(T.numberSum(Q.div(Q.abs(q), Q.of(2n))), T.HALF);
  const unit = T.scale(c < 0n ? T.powerOfBase(IMAGINARY) : T.UNIT, Q.of(BigInt(Int.sign(b.num))));
  return withRootsMerged(T.add([halfRoot(Q.add(a, d)), multiply([unit, halfRoot(Q.sub(a, d))])]));
}

function raised(base: Sum, exponent: Rational): Sum {
  const term = T.soleTerm(base);
  const plain = (): Sum => power(base, T.numberSum(exponent));
  if (term && term.coefficient.num > 0n && term.factors.every(radicandOf)) {
    const ofFactor = (factor: Factor): Sum => power(factor.base.content ?? [], T.scale(factor.exponent, exponent));
    const ofNumber = power(T.numberSum(term.coefficient, term.decimal), T.numberSum(exponent));
    return multiply([ofNumber, ...term.factors.map(ofFactor)]);
  }
  if (exponent.den !== 1n) {
    const root = exponent.den === 2n ? denested(base) : undefined;
    return root ? raised(root, Q.of(exponent.num)) : plain();
  }
  const whole = exponent.num < 0n ? rationalised(base) : base;
  return whole ? power(whole, T.ratio(Int.abs(exponent.num)), new Budget(Infinity)) : plain();
}

/** Undefined for what is no such number. */
export function surdForm(sum: Sum): Sum | undefined {
  const ofFactor = ({ base, exponent }: Factor): Sum => {
    const [content, q] = [base.content && surdForm(base.content), T.rationalOf(exponent)];
    return content && q ? withRootsMerged(raised(content, q)) : T.powerOfBase(base, exponent);
  };
  return isSurd(sum) ? withRootsMerged(mapFactors(sum, ofFactor, new Budget(Infinity))) : undefined;
}
