/** What follows from sin² + cos² = 1 and cosh² - sinh² = 1. */
import * as Int from "../../numeric/arithmetic/integer.ts";
import { wordOf } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { divide, mapFactors, multiply, power, reciprocal } from "../products.ts";
import { type Base, type Factor, type Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { multipliedOut, sumOf, transform } from "../transform.ts";
import { type Family, angleOf, anglesAmong, baseAt, familyOf, isSine } from "./families.ts";

const squared = (u: Sum): Sum => power(u, T.ratio(2));

export const cosineSquared = (sine: Sum, { sign }: Family): Sum => T.add([T.UNIT, T.scale(squared(sine), sign)]);
export const sineSquared = (cosine: Sum, { sign }: Family): Sum => T.scale(T.subtract(squared(cosine), T.UNIT), sign);
export const secantSquared = (tangent: Sum, { sign }: Family): Sum =>
  T.subtract(T.UNIT, T.scale(squared(tangent), sign));

/** A whole power of the base with all its squares replaced, or undefined for any other factor. */
export function bySquare({ base, exponent }: Factor, { key }: Base, square: Sum): Sum | undefined {
  const n = base.key === key ? T.wholeOf(exponent) : undefined;
  if (n === undefined || n === 1n) return undefined;
  return multiply([power(square, T.ratio(Int.quotient(n, 2n))), n % 2n === 0n ? T.UNIT : T.powerOfBase(base)]);
}

/** The same sum in fewer terms, where the identity allows: `1 - sin(x)^2` is `cos(x)^2`. */
export function inFewerTerms(sum: Sum): Sum {
  const isHigh = ({ base, exponent }: Factor): boolean => !!angleOf(base) && (T.wholeOf(exponent) ?? 0n) > 1n;
  const high = sum.length > 1 ? sum.flatMap((term) => term.factors).filter(isHigh) : [];
  const without = (from: Sum, base: Base, square: Sum): Sum =>
    multipliedOut(mapFactors(from, (factor) => (isHigh(factor) && bySquare(factor, base, square)) || sumOf(factor)));
  return anglesAmong(high).reduce((best, angle) => {
    const [sine, cosine] = [baseAt("sin", angle), baseAt("cos", angle)];
    const inCosines = without(best, sine, sineSquared(T.powerOfBase(cosine), angle.family));
    const inSines = without(best, cosine, cosineSquared(T.powerOfBase(sine), angle.family));
    return [best, inCosines, inSines].reduce((a, b) => (b.length < a.length ? b : a));
  }, sum);
}

/** The sine and cosine of an angle that an inverse function gives, read off a right triangle. */
function sidesOf(inverse: Base | undefined, family: Family): [sine: Sum, cosine: Sum] | undefined {
  const [u] = inverse?.args ?? [];
  const is = (name: string): boolean => !!inverse && familyOf(wordOf(inverse.expr), [name]) === family;
  const root = (square: Sum): Sum => power(square, T.HALF);
  if (!u) return undefined;
  if (is("asin")) return [u, root(cosineSquared(u, family))];
  if (is("acos")) return [root(sineSquared(u, family)), u];
  const secant = root(secantSquared(u, family));
  return is("atan") ? [divide(u, secant), reciprocal(secant)] : undefined;
}

/** `cos(asin(x))` is `sqrt(1 - x^2)`. */
export function byRightTriangles(sum: Sum, env: Env): Sum {
  return transform(sum, env, ({ base, exponent }, within) => {
    const angle = angleOf(base, ["sin", "cos", "tan"]);
    const sides = angle && sidesOf(T.soleBase(within(angle.argument)), angle.family);
    return sides && power(angleOf(base) ? sides[isSine(base) ? 0 : 1] : divide(...sides), within(exponent));
  });
}
