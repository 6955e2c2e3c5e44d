/** Exact values of logarithms and exponentials. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import type { Env } from "../../values/kind.ts";
import { callBase, isEuler } from "../functions.ts";
import { distribute, divide, multiply, power } from "../products.ts";
import { type Base, EULER, type Factor, IMAGINARY, PI, type Sum, type Term } from "../terms.ts";
import * as T from "../terms.ts";
import { sineOfDegrees } from "./angles.ts";
import { primePowers } from "./surds.ts";

const I_PI = multiply([T.powerOfBase(IMAGINARY), T.powerOfBase(PI)]);

const isPositiveBase = (base: Base): boolean =>
  base === EULER || base === PI || (T.rationalOf(base.content ?? [])?.num ?? 0n) > 0n;

/** Whether it is a real power of a positive constant. */
export const isPositive = ({ base, exponent }: Factor): boolean =>
  isPositiveBase(base) && exponent.every((term) => term.factors.every(isPositive));

const ln = (u: Sum): Sum => T.powerOfBase(callBase("ln", [u]));

const lnByPrimes = (q: Q.Rational): Sum =>
  T.add([...primePowers(q)].map(([p, times]) => T.scale(ln(T.ratio(p)), Q.of(times))));

function lnOfBase(base: Base): Sum {
  const q = base.content && T.rationalOf(base.content);
  return q ? lnByPrimes(q) : base === EULER ? T.UNIT : ln(T.powerOfBase(base));
}

/** Of a constant product, as multiples of the logarithms of primes: in that form equal values cancel. */
export function splitLogarithm(u: Sum, env: Env): Sum | undefined {
  const term = T.soleTerm(u);
  const factors = term?.factors.filter(({ base, exponent }) => base !== IMAGINARY || T.wholeOf(exponent) !== 1n);
  if (!term || !factors?.every(isPositive)) return undefined;
  const [isReal, isNegative] = [factors.length === term.factors.length, term.coefficient.num < 0n];
  if (isNegative && env.variables.has("i")) return undefined;
  const halfTurns = isReal ? T.ratio(Number(isNegative)) : T.ratio(isNegative ? -1 : 1, 2);
  const parts = factors.map(({ base, exponent }) => multiply([exponent, lnOfBase(base)]));
  return T.add([lnByPrimes(Q.abs(term.coefficient)), ...parts, multiply([halfTurns, I_PI])]);
}

/** `exp(2 ln(u))` is `u^2`, and `exp(i pi)` is -1. */
function exponentialOfTerm(term: Term): Sum | undefined {
  const u = T.argumentOf("ln", T.soleBase([{ ...term, coefficient: Q.ONE }]));
  if (u) return power(u, T.numberSum(term.coefficient));
  const halfTurns = term.factors.some(({ base }) => base === IMAGINARY) && T.rationalOf(divide([term], I_PI));
  const degrees = halfTurns ? Q.mul(halfTurns, Q.of(180n)) : undefined;
  const [cosine, sine] = degrees ? [Q.sub(Q.of(90n), degrees), degrees].map(sineOfDegrees) : [];
  return cosine && sine && T.add([cosine, distribute(sine, T.powerOfBase(IMAGINARY))]);
}

export const exponential = (exponent: Sum): Sum =>
  multiply(exponent.map((term) => exponentialOfTerm(term) ?? T.powerOfBase(EULER, [term])));

/** Whether the formula writes its exponentials as powers of `e`, as its results then should. */
export const spellsE = (sum: Sum, env: Env): boolean =>
  T.someBase(sum, (base) => base !== EULER && isEuler(base, env)) && !T.someBase(sum, (base) => base === EULER);
