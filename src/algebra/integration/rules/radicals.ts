/** Roots: taking factors out of them, and substitutions that clear them. */
import * as Q from "../../../numeric/arithmetic/rational.ts";
import { wordOf } from "../../../values/formula/expression.ts";
import { commonMeasure, factored, lowestTerms } from "../../common-factors.ts";
import { contentOf } from "../../forms/parts.ts";
import { splitFraction } from "../../fractions.ts";
import { divide, multiply, power } from "../../products.ts";
import type { Base, Sum, Term } from "../../terms.ts";
import * as T from "../../terms.ts";
import { distinct, multipliedOut, sumOf, transform } from "../../transform.ts";
import { isRoot, withRootsSplit } from "../roots.ts";
import { type Rule, type Scope, firstOf } from "../scope.ts";

/** What stands under roots and varies. */
export const radicandsIn = (term: Term, scope: Scope): Base[] =>
  distinct(scope.factorsIn([term]).filter(isRoot), ({ base }) => base.key).map(({ base }) => base);

/** Writes each power of the base as one of `root`, which stands for `base^unit`. */
export function withRootAs(sum: Sum, { key }: Base, unit: Q.Rational, root: Sum, { env }: Scope): Sum {
  return transform(sum, env, ({ base, exponent }, within) =>
    base.key === key ? power(root, T.scale(within(exponent), Q.div(Q.ONE, unit))) : undefined,
  );
}

const hasSizes = (root: Sum, scope: Scope): boolean =>
  scope.factorsIn(root).some(({ base }) => wordOf(base.expr) === "abs");

/** `sqrt(x^2 + x^4)` is `x sqrt(1 + x^2)` if `x` is positive all over the domain. */
export const factorsOutOfRoots: Rule = (term, scope) =>
  scope.integrate(withRootsSplit([term], scope, (root) => !hasSizes(root, scope)));

/** And otherwise it is `abs(x) sqrt(1 + x^2)`. */
export const sizesOutOfRoots: Rule = (term, scope) => scope.integrate(withRootsSplit([term], scope));

/** `sqrt(x / (1 - x^3))` is `sqrt(x) / sqrt(1 - x^3)`, as `x` is positive. A quadratic is better left whole. */
export const variableOutOfRoots: Rule = (term, scope) =>
  scope.integrate(
    transform([term], scope.env, (factor) => {
      const { content = [] } = factor.base;
      const isHigh = scope
        .factorsIn(content)
        .some(({ base, exponent }) => scope.is(base) && (T.wholeOf(exponent) ?? 0n) > 2n);
      const product = isRoot(factor) && isHigh && scope.sign(scope.x) === 1 ? T.soleTerm(factored(content)) : undefined;
      const own = product?.factors.find(({ base }) => scope.is(base));
      if (!product || !own) return undefined;
      const rest = divide([product], sumOf(own));
      const { above, below } = splitFraction(rest);
      const parts =
        scope.sign(above) === 1
          ? [power(multipliedOut(above), factor.exponent), power(multipliedOut(below), T.negate(factor.exponent))]
          : [power(rest, factor.exponent)];
      return multiply([power(scope.x, multiply([own.exponent, factor.exponent])), ...parts]);
    }),
  );

/** `u^n = (a x + b) / (c x + d)`. */
function byRootOf(
  base: Base,
  term: Term,
  [b = [], a = []]: Sum[],
  [d = [], c = []]: Sum[],
  scope: Scope,
): Sum | undefined {
  const exponents = scope
    .factorsIn([term])
    .flatMap((factor) => (factor.base.key === base.key && T.rationalOf(factor.exponent)) || []);
  const unit = commonMeasure([Q.ONE, ...exponents]);
  const u = T.powerOfBase(base, T.numberSum(unit));
  const inner = scope.by(multiply([u]));
  const value = power(inner.x, T.ratio(unit.den));
  const below = T.subtract(a, multiply([c, value]));
  const quotient = divide(T.subtract(multiply([d, value]), b), below);
  const x = c.length === 0 ? multipliedOut(quotient) : quotient;
  const f = scope.at(withRootAs([term], base, unit, inner.x, scope), x);
  const slope = c.length === 0 ? inner.derivative(x) : lowestTerms(inner.derivative(x), scope.env);
  return scope.through(inner, multiply([f, slope]), multiply([u]));
}

/** `u` is a root of `a x + b`. */
export const rootOfLine: Rule = (term, scope) =>
  firstOf(radicandsIn(term, scope), (base) => {
    const line = scope.line(contentOf(base));
    return line && byRootOf(base, term, [line.offset, line.slope], [T.UNIT], scope);
  });

/** `u` is a root of `(a x + b) / (c x + d)`. */
export const rootOfQuotient: Rule = (term, scope) =>
  firstOf(radicandsIn(term, scope), (base) => {
    if (!scope.isRational(contentOf(base))) return undefined;
    const { above, below } = splitFraction(lowestTerms(contentOf(base), scope.env));
    const [top, bottom] = [scope.coefficients(above, 1), scope.coefficients(below, 1)];
    return top && bottom?.length === 2 ? byRootOf(base, term, top, bottom, scope) : undefined;
  });

/** `u = a x + b`, for a polynomial times a high or symbolic power of it. */
export const powerOfLine: Rule = ({ factors }, scope) =>
  firstOf(factors, (factor) => {
    const rest = multiply(factors.filter((other) => other !== factor).map(sumOf));
    const [line, degree] = [factor.base.content && scope.line(factor.base.content), scope.degree(rest)];
    const n = T.wholeOf(factor.exponent);
    if (!line || degree === undefined || isRoot(factor) || (n !== undefined && n <= Math.max(degree, 2)))
      return undefined;
    const inner = scope.by(contentOf(factor.base));
    const polynomial = multipliedOut(scope.at(rest, divide(T.subtract(inner.x, line.offset), line.slope)));
    const f = T.add(polynomial.map((term) => divide(multiply([[term], power(inner.x, factor.exponent)]), line.slope)));
    return scope.through(inner, f, contentOf(factor.base));
  });

/** Chebyshev's last case of `x^m (a + b x^n)^p`: where `(m + 1) / n + p` is whole, `u^q = a / x^n + b`. */
export const binomialDifferential: Rule = ({ factors }, scope) => {
  const [root, other] = factors.filter(({ base }) => !scope.is(base));
  const [p, content = []] = [root && T.rationalOf(root.exponent), root?.base.content];
  const [varying, further] = scope.varyingTerms(content);
  if (!root || !p || p.den === 1n || other || !varying || further) return undefined;
  const {
    constant: b,
    varying: [xToTheN, more],
  } = scope.split(varying);
  if (!xToTheN || more || !scope.is(xToTheN.base)) return undefined;
  const [a, n] = [T.subtract(content, [varying]), xToTheN.exponent];
  const m = factors.find(({ base }) => scope.is(base))?.exponent ?? [];
  const k = T.wholeOf(T.add([divide(T.add([m, T.UNIT]), n), root.exponent]));
  if (k === undefined || a.length === 0) return undefined;
  const q = T.ratio(p.den);
  const u = divide(power(content, T.ratio(1, p.den)), power(scope.x, divide(n, q)));
  const inner = scope.by(u);
  const t = divide(T.subtract(power(inner.x, q), b), a);
  const f = multiply([power(inner.x, T.ratio(p.num)), power(t, T.ratio(-k - 1n)), inner.derivative(t)]);
  return scope.through(inner, T.negate(divide(f, n)), u);
};

/** Clears a denominator `sqrt(u) + sqrt(v)` by multiplying with `sqrt(u) - sqrt(v)`. */
export const conjugateRoots: Rule = (term, scope) =>
  firstOf(term.factors, ({ base, exponent }) => {
    const [[a, b, more] = [], n] = [base.content, T.wholeOf(exponent) ?? 0n];
    if (!a || !b || more || n >= 0n || ![a, b].some(({ factors }) => factors.some(isRoot))) return undefined;
    const squares = multipliedOut(T.subtract(multiply([[a], [a]]), multiply([[b], [b]])));
    const raised = power(divide(T.subtract([a], [b]), squares), T.ratio(-n));
    return scope.integrate(multipliedOut(multiply([[term], T.powerOfBase(base, T.ratio(-n)), raised])));
  });
