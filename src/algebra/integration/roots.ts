/** Taking factors out from under a root, with the signs that they have on the domain. */
import * as Int from "../../numeric/arithmetic/integer.ts";
import * as Q from "../../numeric/arithmetic/rational.ts";
import type { Rational } from "../../numeric/arithmetic/rational.ts";
import { dividesBySum, factored, fullyFactored, lowestTerms } from "../common-factors.ts";
import { surdForm, withRootsMerged } from "../exact/surds.ts";
import { contentOf } from "../forms/parts.ts";
import { applyFunction } from "../functions.ts";
import { divide, multiply, power } from "../products.ts";
import { EULER, type Factor, type Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { multipliedOut, transform } from "../transform.ts";

import { inFewerTerms } from "../trigonometry/pythagoras.ts";
import type { Scope } from "./scope.ts";

/** A constant in a short form, in which zero is plainly zero. */
export function neat(constant: Sum, { env }: Scope): Sum {
  const expanded = surdForm(constant) ?? withRootsMerged(multipliedOut(constant));
  return expanded.some(dividesBySum) ? lowestTerms(expanded, env) : expanded;
}

export const discriminantOf = ([c = [], b = [], a = []]: readonly Sum[], scope: Scope): Sum =>
  neat(T.subtract(multiply([b, b]), multiply([T.ratio(4), a, c])), scope);

/** `|u|^exponent`, for a product of whole powers. */
function sizeToThe(u: Sum, exponent: Rational, scope: Scope): Sum {
  const sign = exponent.den === 1n && exponent.num % 2n === 0n ? 1 : scope.sign(u);
  if (sign) return power(T.scale(u, Q.of(BigInt(sign))), T.numberSum(exponent));
  const factors = T.soleTerm(u)?.factors ?? [];
  if (factors.length < 2 && T.wholeOf(factors[0]?.exponent ?? T.UNIT) === 1n) {
    return power(applyFunction("abs", [u], scope.env), T.numberSum(exponent));
  }
  const ofFactor = ({ base, exponent: k }: Factor): Sum =>
    sizeToThe(contentOf(base), Q.mul(T.rationalOf(k) ?? Q.ONE, exponent), scope);
  return multiply(factors.map(ofFactor));
}

/** `radicand^exponent`, and whether any factor that varies came out of the root. */
export function splitRoot(radicand: Sum, exponent: Rational, scope: Scope): { root: Sum; gains: boolean } {
  const product = fullyFactored(inFewerTerms(multipliedOut(radicand)), scope.env);
  const term = T.soleTerm(product);
  if (!term) return { root: power(product, T.numberSum(exponent)), gains: false };
  const isSole = term.factors.filter(scope.factorVaries).length === 1;
  const step = Int.lcm(exponent.den, 2n);
  const placed = (factor: Factor): { outside?: Sum; inside?: Sum; paired?: Sum } => {
    const [u, k] = [contentOf(factor.base), T.wholeOf(factor.exponent)];
    if (k === undefined || factor.base === EULER) return { outside: power(u, T.scale(factor.exponent, exponent)) };
    const [sign, varies] = [scope.sign(u), scope.factorVaries(factor)];
    const standsAlone = varies && isSole ? k !== 1n && (sign || k % 2n === 0n) : !varies && sign && u.length === 1;
    if (standsAlone)
      return {
        outside: sizeToThe(u, Q.mul(Q.of(k), exponent), scope),
        inside: T.ratio(k % 2n === 0n ? 1 : (sign ?? 1)),
      };
    const whole = exponent.den === 2n ? Int.quotient(k, step) : k / step;
    return { inside: power(u, T.ratio(k - whole * step)), paired: whole === 0n ? undefined : power(u, T.ratio(whole)) };
  };
  const places = term.factors.map(placed);
  const all = (where: "outside" | "inside" | "paired"): Sum => multiply(places.map((place) => place[where] ?? T.UNIT));
  const [outside, paired] = [all("outside"), all("paired")];
  const inside = T.scale(multipliedOut(all("inside")), Q.of(BigInt(Int.sign(term.coefficient.num))));
  const roots = [T.numberSum(Q.abs(term.coefficient)), inside].map((part) => power(part, T.numberSum(exponent)));
  return {
    root: multiply([...roots, outside, sizeToThe(paired, Q.mul(Q.of(step), exponent), scope)]),
    gains: scope.varies(outside) || scope.varies(paired),
  };
}

/** One constant divided by another. Symbolic ones are not multiplied out, so that roots can cancel. */
export const quotient = (a: Sum, b: Sum, scope: Scope): Sum =>
  surdForm(divide(a, b)) ?? divide(factored(neat(a, scope)), b);

/** The square root of a constant. */
export function squareRoot(constant: Sum, scope: Scope): Sum {
  const radicand = neat(constant, scope);
  return surdForm(power(radicand, T.HALF)) ?? splitRoot(radicand, Q.of(1n, 2n), scope).root;
}

export const isRoot = ({ exponent }: Factor): boolean => (T.rationalOf(exponent)?.den ?? 1n) !== 1n;

/** A constant, a line or a quadratic with two roots. Most radicands are, and need not be factored. */
function isPlainlySquareFree(radicand: Sum, scope: Scope): boolean {
  const list = scope.coefficients(radicand, 2);
  const [c = [], b = [], a] = list ?? [];
  return list !== undefined && (!a || discriminantOf([c, b, a], scope).length > 0);
}

/** Splits each root that something comes out of.  */
export function withRootsSplit(sum: Sum, scope: Scope, accepts: (root: Sum) => boolean = () => true): Sum {
  return transform(sum, scope.env, (factor) => {
    const [{ base }, q] = [factor, T.rationalOf(factor.exponent)];

    if (!base.content || !q || !isRoot(factor) || isPlainlySquareFree(base.content, scope)) return undefined;
    const { root, gains } = splitRoot(base.content, q, scope);
    return gains && accepts(root) ? root : undefined;
  });
}
