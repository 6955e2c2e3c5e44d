/**
 * Rational functions of `x` and `y`, the square root of a quadratic. These are the integrals of the trigonometric
 * substitutions, but reduction formulas give their answers in `x` at once.
 */
import * as Q from "../../../numeric/arithmetic/rational.ts";
import { at } from "../../../support/arrays.ts";
import { Bridge, factorsOf } from "../../bridge.ts";
import { factored } from "../../common-factors.ts";
import { contentOf } from "../../forms/parts.ts";
import { factor } from "../../polynomials/factor.ts";
import { gcd } from "../../polynomials/gcd.ts";
import { partialFractions } from "../../polynomials/partial-fractions.ts";
import * as P from "../../polynomials/polynomial.ts";
import * as F from "../../polynomials/ratio.ts";
import type { Ratio } from "../../polynomials/ratio.ts";
import { multiply, power } from "../../products.ts";
import type { Sum } from "../../terms.ts";
import * as T from "../../terms.ts";
import type { Rule } from "../scope.ts";
import { Variable } from "../variable.ts";
import { radicandsIn, withRootAs } from "./radicals.ts";
import { X, coefficientsOf, over, quotientModulo, remainder, slope } from "./rational.ts";
import { overFactorAndRoot, overRoot } from "./root-forms.ts";

const Y = 1;

/** Finds `t` so that `r / y` less the derivative of `t y` has no repeated factor below, and nothing of high degree. */
function reduce(r: Ratio, square: Ratio): { t: Ratio; rest: Ratio } {
  const change = (t: Ratio): Ratio => F.add(F.mul(slope(t), square), over(F.mul(t, slope(square)), 2));
  const degree = P.degree(square.num, X);
  let [t, rest] = [F.ZERO, r];
  const take = (step: Ratio): void => {
    [t, rest] = [F.add(t, step), F.sub(rest, change(step))];
  };
  for (const { base, times } of factor(r.den).powers.filter((power) => P.degree(power.base, X) > 0)) {
    const q = F.of(base);
    const lowering = F.isZero(remainder(square, q)) ? 0 : 1;
    for (let k = times; k > lowering; k--) {
      const [trial, scale] = [F.power(q, lowering - k), F.power(q, k)];
      const [top, effect] = [F.mul(rest, scale), F.mul(change(trial), scale)];
      const above = quotientModulo(F.of(P.mul(top.num, effect.den)), F.of(P.mul(top.den, effect.num)), q);
      take(F.mul(above, trial));
    }
  }
  const wholeOf = (of: Ratio): Ratio[] => F.coefficients(F.divide(F.of(of.num), F.of(of.den), X).quotient, X);
  for (let whole = wholeOf(rest); whole.length >= degree; whole = wholeOf(rest)) {
    const trial = F.power(F.of(P.variable(X)), whole.length - degree);
    take(F.mul(trial, F.div(at(whole, whole.length - 1), at(wholeOf(change(trial)), whole.length - 1))));
  }
  return { t, rest };
}

/** `f(x, y)` as `plain + rooted / y`. */
function separated({ num, den }: Ratio, square: Ratio): { plain: Ratio; rooted: Ratio } {
  const halves = (p: P.Polynomial): Ratio[] =>
    [0, 1].map((odd) =>
      F.sum(P.coefficients(p, Y).map((c, k) => (k % 2 === odd ? F.mul(F.of(c), F.power(square, k >> 1)) : F.ZERO))),
    );
  const [[a = F.ZERO, b = F.ZERO], [c = F.ZERO, d = F.ZERO]] = [halves(num), halves(den)];
  const norm = F.sub(F.mul(c, c), F.mul(F.mul(d, d), square));
  return {
    plain: F.div(F.sub(F.mul(a, c), F.mul(F.mul(b, d), square)), norm),
    rooted: F.div(F.mul(F.sub(F.mul(b, c), F.mul(a, d)), square), norm),
  };
}

/** `t y`, with as much of `t` as can be in the power of the radicand. */
function timesRoot(t: Ratio, square: Ratio, y: Sum, bridge: Bridge): Sum {
  if (F.isZero(t)) return [];
  let [rest, times] = [t, 1];
  for (; F.isZero(remainder(F.of(rest.den), square)); times -= 2) rest = F.mul(rest, square);
  for (; F.isZero(remainder(F.of(rest.num), square)); times += 2) rest = F.div(rest, square);
  const { unit, powers } = factorsOf(F.of(P.ONE, rest.den));
  return multiply([factored(bridge.sum(rest.num)), bridge.product(unit, powers), power(y, T.ratio(times))]);
}

export const squareRootOfPolynomial: Rule = (term, scope) => {
  const [radicand, other] = radicandsIn(term, scope);
  if (!radicand || other || (scope.degree(contentOf(radicand)) ?? 0) < 2) return undefined;
  const f = withRootAs([term], radicand, Q.of(1n, 2n), T.powerOfBase(T.variableBase(scope.freshName)), scope);
  if (!scope.isRational(f) || !new Variable(scope.freshName, scope.env).isRational(f)) return undefined;
  const bridge = new Bridge([f, contentOf(radicand)], scope.env, [scope.name, scope.freshName]);
  const square = at(bridge.ratios, 1);
  if (P.degree(gcd(square.num, slope(square).num), X) > 0 || P.degree(square.num, X) < 2) return undefined;
  const root = { y: T.powerOfBase(radicand, T.HALF), quadratic: coefficientsOf(square, bridge) };
  const { plain, rooted } = separated(at(bridge.ratios, 0), square);
  const { t, rest } = reduce(rooted, square);
  // Beyond a quadratic, what the reduction leaves is an elliptic integral.
  if (root.quadratic.length > 3 && !F.isZero(rest)) return undefined;
  const { whole, parts } = partialFractions(rest, X);
  const pieces = [
    timesRoot(t, square, root.y, bridge),
    F.isZero(plain) ? [] : scope.integrate(bridge.fraction(plain)),
    F.isZero(whole) ? [] : multiply([bridge.fraction(whole), overRoot(root, scope)]),
    ...parts.map(({ numerator, base }) =>
      overFactorAndRoot(coefficientsOf(numerator, bridge), coefficientsOf(F.of(base), bridge), root, scope),
    ),
  ];
  return pieces.every((piece) => piece !== undefined) ? T.add(pieces) : undefined;
};
