/** Integration by parts. */
import { wordOf } from "../../../values/formula/expression.ts";
import { contentOf } from "../../forms/parts.ts";
import { distribute, divide, multiply } from "../../products.ts";
import { EULER, type Factor, type Sum } from "../../terms.ts";
import * as T from "../../terms.ts";
import { multipliedOut, numberOf, productOf, sumOf } from "../../transform.ts";
import { angleOf } from "../../trigonometry/families.ts";
import { inFewerTerms } from "../../trigonometry/pythagoras.ts";
import { neat } from "../roots.ts";
import { type Rule, type Scope, firstOf } from "../scope.ts";
import { asProduct } from "./substitution.ts";

const without = (factors: readonly Factor[], taken: Factor): Sum =>
  productOf(factors.filter((factor) => factor !== taken));

function byParts(u: Sum, dv: Sum, scope: Scope): Sum | undefined {
  const v = scope.integrate(dv);
  const rest = v && scope.integrate(multiply([v, scope.derivative(u)]));
  return rest && T.subtract(multiply([u, v]), rest);
}

/** An exponential, or a sine or cosine to the first power: the second derivative is a multiple of it. */
export function isRepeating({ base, exponent }: Factor, scope: Scope): boolean {
  const inside = base === EULER ? exponent : T.wholeOf(exponent) === 1n ? angleOf(base)?.argument : undefined;
  return inside !== undefined && scope.line(inside) !== undefined;
}

/** Two rounds of parts lead back to `exp(x) sin(x)`, and the equation is solved for the integral. */
export const cyclicParts: Rule = ({ factors }, scope) => {
  if (factors.length !== 2 || !factors.every((factor) => isRepeating(factor, scope))) return undefined;
  if (factors.every(({ base }) => angleOf(base)?.family === angleOf(factors[0]?.base ?? base)?.family))
    return undefined;
  const [g = [], h = []] = factors.map(sumOf);
  const ratio = (u: Sum): Sum => divide(scope.derivative(scope.derivative(u)), u);
  const gap = neat(T.subtract(ratio(g), ratio(h)), scope);
  return divide(T.subtract(multiply([scope.derivative(g), h]), multiply([g, scope.derivative(h)])), gap);
};

const isPolynomial = (factor: Factor, scope: Scope): boolean => scope.degree(sumOf(factor)) !== undefined;

/** A logarithm, an inverse function or the like, which differentiating makes simpler. */
const isInverse = ({ base }: Factor): boolean =>
  base.args !== undefined && !angleOf(base) && wordOf(base.expr) !== "sign";

/** A polynomial is differentiated away, while the rest is integrated again and again. */
export const tabularParts: Rule = ({ factors }, scope) => {
  const others = factors.filter((factor) => !isPolynomial(factor, scope));
  if (others.length === 0 || others.length === factors.length) return undefined;
  const inner = scope.factorsIn(productOf(others));
  if (inner.some(isInverse) || !inner.some(({ base }) => base === EULER || angleOf(base))) return undefined;
  if (others.some((factor) => scope.isRational(sumOf(factor)))) return undefined;
  const found: Sum[] = [];
  let v: Sum | undefined = productOf(others);
  for (let u = productOf(factors.filter((factor) => isPolynomial(factor, scope))); u.length > 0;) {
    v = scope.integrate(multipliedOut(v));
    if (!v) return undefined;
    found.push(multiply([u, v]));
    u = T.negate(scope.derivative(multipliedOut(u)));
  }
  return T.add(found);
};

/** The logarithm or inverse function is the part that is differentiated. */
export const inverseByParts: Rule = ({ factors }, scope) =>
  firstOf(factors.filter(isInverse), (factor) => {
    const dv = without(factors, factor);
    const isApart = (T.wholeOf(factor.exponent) ?? 0n) > 0n && !T.someBase(dv, ({ key }) => key === factor.base.key);
    return isApart ? byParts(sumOf(factor), dv, scope) : undefined;
  });

/** Raises a negative power of `a x + b` towards -1. */
export const reciprocalByParts: Rule = ({ factors }, scope) =>
  firstOf(factors, (factor) => {
    const others = factors.filter((other) => other !== factor);
    const isLow = (T.wholeOf(factor.exponent) ?? 0n) < -1n && scope.line(contentOf(factor.base));
    const isEntire = others.every(
      ({ base, exponent }) => base === EULER || (angleOf(base) && T.wholeOf(exponent) === 1n),
    );
    return isLow && isEntire && others.length === 1 ? byParts(productOf(others), sumOf(factor), scope) : undefined;
  });

const MOST_HALVES = 6;

/** Terms that resist one by one may be the halves of a product rule, as in `exp(x) (tan(x) + sec(x)^2)`. */
export function productRule(f: Sum, scope: Scope): Sum | undefined {
  const from = (u: Sum, dv: Sum): Sum | undefined => {
    const v = scope.integrate(dv);
    if (!v) return undefined;
    const guess = distribute(u, v);
    const rest = inFewerTerms(T.subtract(f, multipliedOut(scope.derivative(guess))));
    if (asProduct(rest, scope).length === 0) return guess;
    const others = rest.length < f.length ? scope.integrate(rest) : undefined;
    return others && T.add([guess, others]);
  };
  return firstOf(f.length > MOST_HALVES ? [] : f, (term) =>
    firstOf(scope.split(term).varying, (factor) => {
      const [own, others] = [sumOf(factor), without(term.factors, factor)];
      const number = numberOf(term);
      return from(multiply([number, others]), own) ?? from(multiply([number, own]), others);
    }),
  );
}
