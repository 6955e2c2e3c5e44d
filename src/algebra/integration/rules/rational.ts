/** Rational functions, by partial fractions. */
import * as Q from "../../../numeric/arithmetic/rational.ts";
import { at, largest } from "../../../support/arrays.ts";
import { Bridge } from "../../bridge.ts";
import { dividesBySum, factored, lowestTerms } from "../../common-factors.ts";
import { applyFunction } from "../../functions.ts";
import { squareFree } from "../../polynomials/gcd.ts";
import { type PartialFraction, partialFractions } from "../../polynomials/partial-fractions.ts";
import * as P from "../../polynomials/polynomial.ts";
import * as F from "../../polynomials/ratio.ts";
import type { Ratio } from "../../polynomials/ratio.ts";
import { divide, multiply, power } from "../../products.ts";
import type { Factor, Sum } from "../../terms.ts";
import * as T from "../../terms.ts";
import { briefest, grouped, productOf, sumOf } from "../../transform.ts";
import { realFactors } from "../real-factors.ts";
import { discriminantOf, neat, quotient, squareRoot } from "../roots.ts";
import type { Rule, Scope } from "../scope.ts";
import { ln } from "./standard.ts";

/** The variable of integration, among a bridge's. */
export const X = 0;

export const slope = (r: Ratio): Ratio => F.derivative(r, X);
export const remainder = (r: Ratio, modulus: Ratio): Ratio => F.divide(r, modulus, X).remainder;
export const over = (r: Ratio, n: number): Ratio => F.div(r, F.of(P.whole(n)));

/** `a / b`, modulo a polynomial. */
export const quotientModulo = (a: Ratio, b: Ratio, modulus: Ratio): Ratio =>
  remainder(F.mul(a, F.inverseModulo(b, modulus, X)), modulus);

export const coefficientsOf = (r: Ratio, bridge: Bridge): Sum[] =>
  F.coefficients(r, X).map((c) => (F.isZero(c) ? [] : bridge.fraction(c)));

/** Of `(l x + m) / (a x^2 + b x + c)`. */
function overQuadratic([m = [], l = []]: readonly Sum[], quadratic: readonly Sum[], scope: Scope): Sum {
  const [c = [], b = [], a = []] = quadratic;
  const twiceA = T.scale(a, Q.of(2n));
  const share = neat(divide(l, twiceA), scope);
  const rest = neat(T.subtract(m, multiply([share, b])), scope);
  const logarithm = multiply([share, ln(scope.polynomial(quadratic), scope)]);
  if (rest.length === 0) return logarithm;
  const discriminant = discriminantOf([c, b, a], scope);
  const isSplit = scope.sign(discriminant) === 1;
  const [root, u] = [squareRoot(isSplit ? discriminant : T.negate(discriminant), scope), scope.polynomial([b, twiceA])];
  const monic = (shift: Sum): Sum => scope.polynomial([neat(divide(T.add([b, shift]), twiceA), scope), T.UNIT]);
  const primitive = isSplit
    ? T.subtract(ln(monic(T.negate(root)), scope), ln(monic(root), scope))
    : T.scale(applyFunction("atan", [divide(factored(u), root)], scope.env), Q.of(2n));
  return T.add([logarithm, multiply([quotient(rest, root, scope), primitive])]);
}

/** The remainder of a polynomial by a monic one. */
function reduced(dividend: readonly Sum[], divisor: readonly Sum[], scope: Scope): Sum[] {
  const rest = [...dividend];
  while (rest.length >= divisor.length) {
    const [top, offset] = [rest.pop() ?? [], rest.length + 1 - divisor.length];
    for (let k = offset; k < rest.length; k++) {
      rest[k] = neat(T.subtract(at(rest, k), multiply([top, at(divisor, k - offset)])), scope);
    }
  }
  return rest;
}

/** Of `numerator / base`. At each root of the base, `weight` is the residue. */
function logarithmicPart(numerator: Ratio, base: Ratio, bridge: Bridge, scope: Scope): Sum | undefined {
  if (F.isZero(numerator)) return [];
  const weight = coefficientsOf(quotientModulo(numerator, slope(base), base), bridge);
  const coefficients = coefficientsOf(base, bridge);
  if (weight.length === 1)
    return multiply([lowestTerms(at(weight, 0), scope.env), ln(bridge.sum(base.num, false), scope)]);
  if (coefficients.length === 3) return overQuadratic(coefficientsOf(numerator, bridge), coefficients, scope);
  const parts = realFactors(coefficients, scope)?.map((factor) => {
    const share = multiply([scope.polynomial(weight), scope.derivative(scope.polynomial(factor))]);
    const above = reduced(scope.coefficients(share, Infinity) ?? [], factor, scope);
    if (factor.length === 3) return overQuadratic(above, factor, scope);
    return multiply([above[0] ?? [], ln(scope.polynomial(factor), scope)]);
  });
  return parts && T.add(parts);
}

/** The fractions over the powers of one base. Hermite's reduction lowers the power by one at each step. */
function lowered(parts: readonly PartialFraction[]): { found: PartialFraction[]; left: PartialFraction } {
  const { base } = at(parts, 0);
  const [b, found] = [F.of(base), [] as PartialFraction[]];
  let numerator = F.ZERO;
  for (let times = largest(parts, (part) => part.times); ; times--) {
    numerator = F.add(numerator, parts.find((part) => part.times === times)?.numerator ?? F.ZERO);
    if (times === 1) return { found, left: { numerator, base, times } };
    if (F.isZero(numerator)) continue;
    const t = quotientModulo(numerator, slope(b), b);
    found.push({ numerator: over(t, 1 - times), base, times: times - 1 });
    numerator = F.add(F.div(F.sub(numerator, F.mul(t, slope(b))), b), over(slope(t), times - 1));
  }
}

const fractionOf = ({ numerator, base, times }: PartialFraction, bridge: Bridge): Sum =>
  multiply([bridge.fraction(numerator), power(bridge.sum(base, false), T.ratio(-times))]);

/** One by one, or over one denominator if that is shorter. */
function sumOfFractions(parts: readonly PartialFraction[], bridge: Bridge): Sum {
  const apart = T.add(parts.map((part) => fractionOf(part, bridge)));
  if (parts.every(({ base }) => base === parts[0]?.base)) return apart;
  const { num, den } = F.sum(parts.map(({ numerator, base, times }) => F.div(numerator, F.of(P.power(base, times)))));
  const powers = squareFree(den, X);
  const below = multiply([bridge.sum(P.divide(den, P.productOfPowers(powers)), false), bridge.product(Q.ONE, powers)]);
  return briefest([apart, divide(factored(bridge.sum(num)), below)]);
}

export const rationalFunction: Rule = (term, scope) => {
  if (!scope.isRational([term])) return undefined;
  const bridge = new Bridge([[term]], scope.env, [scope.name]);
  const { whole, parts } = partialFractions(at(bridge.ratios, 0), X);
  const powers = coefficientsOf(whole, bridge).map((c, k) =>
    multiply([c, T.ratio(1, k + 1), power(scope.x, T.ratio(k + 1))]),
  );
  const reductions = grouped(parts, ({ base }) => T.keyOf(bridge.sum(base))).map(lowered);
  const logarithms = reductions.map(({ left }) => logarithmicPart(left.numerator, F.of(left.base), bridge, scope));
  if (!logarithms.every((sum) => sum !== undefined)) return undefined;
  return T.add([
    ...powers,
    ...logarithms,
    sumOfFractions(
      reductions.flatMap(({ found }) => found),
      bridge,
    ),
  ]);
};

/** A rational function times anything else: each partial fraction takes its share. */
export const partialFractionsOfFactor: Rule = ({ factors }, scope) => {
  const isRational = (factor: Factor): boolean => scope.isRational(sumOf(factor));
  const [rational, other] = [productOf(factors.filter(isRational)), factors.filter((factor) => !isRational(factor))];
  if (other.length === 0 || !rational.some(dividesBySum)) return undefined;
  const bridge = new Bridge([rational], scope.env, [scope.name]);
  const { whole, parts } = partialFractions(at(bridge.ratios, 0), X);
  const fractions = parts.map((part) => fractionOf(part, bridge));
  const shares = [...fractions, ...(F.isZero(whole) ? [] : [bridge.fraction(whole)])];
  return scope.integrate(T.add(shares.map((share) => multiply([share, productOf(other)]))));
};
