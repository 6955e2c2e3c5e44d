/** Substitution: the integrand is a function of some part of it, times the derivative of that part. */
import * as Q from "../../../numeric/arithmetic/rational.ts";
import { at } from "../../../support/arrays.ts";
import { sizeOf, wordOf } from "../../../values/formula/expression.ts";
import { commonMeasure, dividesBySum, factored, lowestTerms, primitive, proportion } from "../../common-factors.ts";
import { exponential } from "../../exact/logarithms.ts";
import { contentOf } from "../../forms/parts.ts";
import { builtInCalled, fromTrait } from "../../functions.ts";
import { distribute, divide, multiply, power } from "../../products.ts";
import { EULER, type Factor, type Sum, type Term } from "../../terms.ts";
import * as T from "../../terms.ts";
import { distinct, isSumBase, multipliedOut, replaced, sumOf, transform, transformSums } from "../../transform.ts";
import { withSingleAngles } from "../../trigonometry/angle-sums.ts";
import { angleOf, inSinesAndCosines } from "../../trigonometry/families.ts";
import { byRightTriangles, inFewerTerms } from "../../trigonometry/pythagoras.ts";
import { write } from "../../write.ts";
import { withRootsSplit } from "../roots.ts";
import { type Rule, type Scope, firstOf } from "../scope.ts";

/** As one product, in which factors that differ only by a number have met. */
export function asProduct(sum: Sum, scope: Scope): Sum {
  const product = (part: Sum): Sum => {
    const first = factored(part);
    return first.length > 1 ? factored(inFewerTerms(first)) : first;
  };
  const ofFactor = (factor: Factor): Sum => {
    if (!factor.base.content || T.wholeOf(factor.exponent) === undefined) return sumOf(factor);
    const inner = T.soleTerm(product(factor.base.content));
    return power(inner ? asProduct([inner], scope) : product(factor.base.content), factor.exponent);
  };
  const term = T.soleTerm(product(sum));
  if (!term) return product(sum);
  return multiply([T.numberSum(term.coefficient, term.decimal), ...term.factors.map(ofFactor)]);
}

/** Writes `u` for `part` in every sum that is a multiple of it plus a constant. A line must match more closely. */
function inTermsOf(sum: Sum, part: Sum, u: Sum, scope: Scope): Sum {
  const [varying, base] = [scope.varyingTerms(part), T.soleBase(part)];
  if (base) return replaced(sum, new Map([[base.key, u]]), scope.env);
  const isLine = scope.degree(part) === 1;
  return transformSums(sum, scope.env, (whole) => {
    const own = scope.varyingTerms(whole);
    if (own.length !== varying.length) return whole;
    const times = divide([at(own, 0)], [at(varying, 0)]);
    if (scope.varies(times) || T.keyOf(T.add(varying.map((term) => multiply([[term], times])))) !== T.keyOf(own))
      return whole;
    const rest = T.subtract(whole, T.add(part.map((term) => multiply([[term], times]))));
    return isLine && (rest.length > 0 || !T.rationalOf(times)) ? whole : T.add([multiply([times, u]), rest]);
  });
}

/** `abs(u)^2` is `u^2`. */
const withoutEvenSizes = (sum: Sum, { env }: Scope): Sum =>
  transform(sum, env, ({ base, exponent }) => {
    const u = T.argumentOf("abs", base);
    return u && (T.wholeOf(exponent) ?? 1n) % 2n === 0n ? power(u, exponent) : undefined;
  });

/** The integrand in the new variable, or undefined if the old one does not cancel. */
function substituted(term: Term, part: Sum, inner: Scope, scope: Scope): Sum | undefined {
  const written = (sum: Sum): Sum => inTermsOf(sum, part, inner.x, scope);
  const [f, raw] = [written([term]), scope.derivative(part)];
  // The slope of asec(x) meets an integrand's abs(x) sqrt(x^2 - 1) only in that form.
  const slope = scope.factorsIn(f).some(({ base }) => T.argumentOf("abs", base)) ? withRootsSplit(raw, scope) : raw;
  if (slope.length === 0 || (scope.varies(f) && !scope.varies(slope))) return undefined;
  const quotient = written(withoutEvenSizes(divide(asProduct(f, scope), asProduct(written(slope), scope)), scope));
  if (!scope.varies(quotient)) return quotient;
  const sums = (T.soleTerm(quotient)?.factors ?? []).filter(
    (factor) => isSumBase(factor.base) && scope.factorVaries(factor),
  );
  const mayCancel = quotient.some(dividesBySum) && sums.some(({ exponent }) => !T.isNegative(exponent));
  const lowest = mayCancel && !scope.isRational([term]) ? lowestTerms(quotient, scope.env) : quotient;
  return scope.varies(lowest) ? undefined : lowest;
}

export const substitution: Rule = (term, scope) => {
  const parts = scope
    .factorsIn([term])
    .flatMap(({ base, exponent }) => [contentOf(base), scope.line(exponent) ? [] : exponent, ...(base.args ?? [])])
    .filter((part) => scope.varies(part) && T.soleFactor(primitive(part))?.base.key !== scope.base.key);
  const options = distinct(parts, (part) => T.keyOf(primitive(part))).flatMap((part) => {
    const inner = scope.by(part);
    const f = substituted(term, part, inner, scope);
    return f ? [{ part, inner, f, size: sizeOf(write(f)) }] : [];
  });
  return firstOf(
    options.sort((a, b) => a.size - b.size),
    ({ part, inner, f }) => scope.through(inner, f, part),
  );
};

/** The largest sum of which each is a whole multiple, with the sign that they all have, if they have one. */
export function commonUnit(sums: readonly Sum[]): Sum | undefined {
  const first = sums.find((sum) => sum.length > 0);
  const ratios = sums.map((sum) => first && proportion(sum, first));
  if (!first || !ratios.every((q) => q !== undefined)) return undefined;
  const unit = T.scale(first, commonMeasure(ratios));
  return T.isNegative(unit) && ratios.some((q) => q.num < 0n) ? T.negate(unit) : unit;
}

/** `u = x^k`, where `x f(x)` has only powers of `x^k`. With a fraction for `k`, this clears the roots of `x`. */
export const powerOfVariable: Rule = (term, scope) => {
  const f = multiply([[term], scope.x]);
  const own = f.flatMap(({ factors }) => factors).find(({ base }) => scope.is(base));
  const exponents = scope.factorsIn(f).filter((factor) => scope.is(factor.base) && factor !== own);
  const unit = commonUnit([...exponents, ...(own ? [own] : [])].map(({ exponent }) => exponent));
  if (!unit || scope.varies(unit) || exponents.length === 0) return undefined;
  const k = exponents.every(({ exponent }) => T.isNegative(exponent)) === T.isNegative(unit) ? unit : T.negate(unit);
  if (T.wholeOf(k) === 1n) return undefined;
  const u = power(scope.x, k);
  const inner = scope.by(u);
  const inU = transform(f, scope.env, ({ base, exponent }) =>
    scope.is(base) ? power(inner.x, T.numberSum(proportion(exponent, k) ?? Q.ZERO)) : undefined,
  );
  return scope.through(inner, divide(inU, multiply([k, inner.x])), u);
};

/** `u = exp(k x)`, where the variable stands only in such exponentials. */
export const exponentialSubstitution: Rule = (term, scope) => {
  const slopeIn = ({ base, exponent }: Factor): Sum | undefined =>
    base === EULER ? scope.line(exponent.filter((part) => scope.degree([part]) === 1))?.slope : undefined;
  const k = commonUnit(scope.factorsIn([term]).map((factor) => slopeIn(factor) ?? []));
  if (!k) return undefined;
  const u = T.powerOfBase(EULER, distribute(k, scope.x));
  const inner = scope.by(u);
  const f = transform([term], scope.env, (factor, within) => {
    const slope = slopeIn(factor);
    if (!slope) return undefined;
    const rest = T.subtract(multipliedOut(factor.exponent), distribute(slope, scope.x));
    return multiply([
      power(inner.x, T.numberSum(proportion(slope, k) ?? Q.ZERO)),
      power(T.powerOfBase(EULER), within(rest)),
    ]);
  });
  const answer = scope.through(inner, divide(f, multiply([k, inner.x])), u);
  return answer && withoutInverses(answer, scope);
};

/** `exp(ln(u))` is `u`, and for a real variable so is `ln(exp(u))`. */
export function withoutInverses(sum: Sum, { env }: Scope): Sum {
  return transform(sum, env, ({ base, exponent }, within) => {
    const inside = T.soleFactor(T.argumentOf("ln", base) ?? []);
    if (inside?.base === EULER) return power(within(inside.exponent), within(exponent));
    return base === EULER && exponent.some((term) => T.argumentOf("ln", term.factors[0]?.base))
      ? exponential(within(exponent))
      : undefined;
  });
}

/** `x = g(u)`, where the integrand holds the inverse of `g`: `x = exp(u)` for a logarithm, `x = sin(u)` for `asin`. */
export const inverseSubstitution: Rule = (term, scope) =>
  firstOf(
    distinct(scope.factorsIn([term]), ({ base }) => base.key),
    ({ base }) => {
      const [word, { env }] = [wordOf(base.expr), scope];
      const [undo, line] = [builtInCalled(word, base.args ?? [], env)?.undo, scope.line(base.args?.[0] ?? [])];
      if (!line || undo === undefined || angleOf(base)) return undefined;
      const u = T.powerOfBase(base);
      const inner = scope.by(u);
      const x = multipliedOut(
        divide(T.subtract(inSinesAndCosines(fromTrait(undo, [inner.x], env), env), line.offset), line.slope),
      );
      const f = scope.at(replaced([term], new Map([[base.key, inner.x]]), env), x);
      const answer = scope.through(inner, asProduct(multiply([f, inner.derivative(x)]), scope), u);
      return (
        answer &&
        withoutInverses(
          word === "ln" ? scope.flattened(answer) : byRightTriangles(withSingleAngles(answer, env), env),
          scope,
        )
      );
    },
  );
