/** Plain algebra that may turn an integrand into ones that the other rules know. */
import { dividesBySum, lowestTerms } from "../../common-factors.ts";
import { contentOf } from "../../forms/parts.ts";
import { applyFunction } from "../../functions.ts";
import { multiply, power } from "../../products.ts";
import { EULER, type Sum } from "../../terms.ts";
import * as T from "../../terms.ts";
import { isSumBase, multipliedOut, numberOf, transform } from "../../transform.ts";
import { angleOf, baseAt, isSine } from "../../trigonometry/families.ts";
import { cosineSquared, sineSquared } from "../../trigonometry/pythagoras.ts";
import { type Rule, type Scope, firstOf } from "../scope.ts";
import { ln } from "./standard.ts";
import { asProduct } from "./substitution.ts";

/** Where that leaves no sum in any term. */
export const multiplyingOutFully: Rule = (term, scope) =>
  term.factors.every(({ base, exponent }) => !isSumBase(base) || (T.wholeOf(exponent) ?? 0n) > 0n)
    ? multiplyingOut(term, scope)
    : undefined;

export const multiplyingOut: Rule = (term, scope) => scope.integrate(multipliedOut([term]));

export const takingOutFactors: Rule = (term, scope) => scope.integrate(asProduct([term], scope));

/** Where the numerator holds every sum of the denominator, as `sin(x)^2` holds `1 + cos(x)`. */
export const cancelling: Rule = (term, scope) => {
  if (!dividesBySum(term)) return undefined;
  const traded = term.factors.flatMap((factor) => {
    const angle = (T.wholeOf(factor.exponent) ?? 0n) > 1n ? angleOf(factor.base) : undefined;
    if (!angle) return [];
    const other = (name: string): Sum => T.powerOfBase(baseAt(name, angle));
    const square = isSine(factor.base)
      ? sineSquared(other("cos"), angle.family)
      : cosineSquared(other("sin"), angle.family);
    return [multiply([[term], T.powerOfBase(factor.base, T.ratio(-2)), square])];
  });
  return firstOf([[term], ...traded], (form) => {
    const lowest = lowestTerms(form, scope.env);
    return lowest.some(dividesBySum) ? undefined : scope.integrate(lowest);
  });
};

/** Of a product whose factors are positive on the domain, or raised to even powers. */
function logarithmOfProduct(u: Sum, scope: Scope): Sum | undefined {
  const term = T.soleTerm(u);
  if (!term || T.soleBase(u) || term.coefficient.num < 0n) return undefined;
  const parts = term.factors.map(({ base, exponent }) => {
    const inside = contentOf(base);
    if (base === EULER) return exponent;
    if (scope.sign(inside) === 1) return multiply([exponent, ln(inside, scope)]);
    const isEven = (T.wholeOf(exponent) ?? 1n) % 2n === 0n;
    return isEven ? multiply([exponent, ln(applyFunction("abs", [inside], scope.env), scope)]) : undefined;
  });
  return parts.every((part) => part !== undefined) ? T.add([ln(numberOf(term), scope), ...parts]) : undefined;
}

/** `ln(2 x^3)` is `ln(2) + 3 ln(x)`. */
export const lawsOfLogarithms: Rule = (term, scope) =>
  scope.integrate(
    transform([term], scope.env, ({ base, exponent }) => {
      const u = scope.baseVaries(base) ? T.argumentOf("ln", base) : undefined;
      const split = u && logarithmOfProduct(u, scope);
      return split && power(split, exponent);
    }),
  );
