/** Identities that bring the angles of an integrand into line. */
import * as Q from "../../../numeric/arithmetic/rational.ts";
import { wordOf } from "../../../values/formula/expression.ts";
import { proportion } from "../../common-factors.ts";
import { contentOf } from "../../forms/parts.ts";
import { fromTrait } from "../../functions.ts";
import { distribute, divide, multiply, power } from "../../products.ts";
import type { Sum } from "../../terms.ts";
import * as T from "../../terms.ts";
import { multipliedOut, transform } from "../../transform.ts";
import { withSingleAngles, withoutProductsOfWaves } from "../../trigonometry/angle-sums.ts";
import { CIRCULAR, HYPERBOLIC, angleOf, anglesAmong, isSine, valueAt } from "../../trigonometry/families.ts";
import { inFewerTerms } from "../../trigonometry/pythagoras.ts";
import type { Rule, Scope } from "../scope.ts";
import { commonUnit } from "./substitution.ts";

/** Products of sines and cosines become sums, unless one divides or stands within something else. */
export const productToSum: Rule = (term, scope) => {
  const f = multipliedOut([term]);
  const own = f.flatMap(({ factors }) => factors);
  const waves = scope.factorsIn(f).filter(({ base }) => angleOf(base));
  const arePlain = waves.every((wave) => own.includes(wave) && (T.wholeOf(wave.exponent) ?? 0n) > 0n);
  return waves.length > 0 && arePlain ? scope.integrate(withoutProductsOfWaves(f, scope.env)) : undefined;
};

/** Writes `sin(2 x)`, `cos(x + 1)` and the like by the sine and cosine of the one angle that measures them all. */
export const commonAngle: Rule = (term, scope) => {
  const lines = anglesAmong(scope.factorsIn([term])).flatMap(({ argument }) => scope.line(argument) ?? []);
  const k = lines.length > 1 ? commonUnit(lines.map(({ slope }) => slope)) : undefined;
  if (!k) return undefined;
  // A lone sine or cosine below the line keeps its phase.
  const below = anglesAmong(term.factors.filter(({ exponent }) => T.isNegative(exponent)))[0];
  const line = below && scope.line(below.argument);
  const phase = line ? divide(multiply([line.offset, k]), line.slope) : [];
  const u = T.add([distribute(k, scope.x), phase]);
  const inner = scope.by(u);
  const f = withSingleAngles(scope.at([term], multipliedOut(divide(T.subtract(inner.x, phase), k))), scope.env);
  return scope.through(inner, divide(f, k), u);
};

/** `1 + cos(x)` as `2 cos(x / 2)^2`, and its kin. */
function asSquare(sum: Sum, scope: Scope): Sum | undefined {
  const [[wave, more], constant] = [scope.varyingTerms(sum), T.subtract(sum, scope.varyingTerms(sum))];
  const { constant: amplitude = [], varying = [] } = wave && !more ? scope.split(wave) : {};
  const base = varying.length === 1 ? T.soleBase([T.termOf(Q.ONE, false, varying)]) : undefined;
  const [angle, sign] = [base && angleOf(base), proportion(amplitude, constant)];
  if (!base || !angle || !sign || !Q.equals(Q.abs(sign), Q.ONE)) return undefined;
  const half = { ...angle, argument: T.scale(angle.argument, Q.of(1n, 2n)) };
  const [sine, cosine] = [valueAt("sin", half, scope.env), valueAt("cos", half, scope.env)];
  const squared = (times: Q.Rational, u: Sum): Sum => multiply([T.scale(constant, times), power(u, T.ratio(2))]);
  if (isSine(base)) return angle.family === CIRCULAR ? squared(Q.ONE, T.add([cosine, T.scale(sine, sign)])) : undefined;
  return sign.num > 0n ? squared(Q.of(2n), cosine) : squared(Q.mul(Q.of(-2n), angle.family.sign), sine);
}

/** The root of such a square is a size. */
export const halfAngleUnderRoot: Rule = (term, scope) =>
  scope.integrate(
    transform([term], scope.env, ({ base, exponent }) => {
      const q = T.rationalOf(exponent);
      const square =
        q?.den === 2n && base.content
          ? T.soleTerm(asSquare(inFewerTerms(multipliedOut(base.content)), scope) ?? [])
          : undefined;
      if (!square) return undefined;
      const { constant, varying } = scope.split(square);
      const size = fromTrait(
        "x abs",
        varying.map((factor) => contentOf(factor.base)),
        scope.env,
      );
      return multiply([power(constant, exponent), power(size, T.scale(exponent, Q.of(2n)))]);
    }),
  );

export const hyperbolicAsExponentials: Rule = (term, scope) =>
  scope.integrate(
    transform([term], scope.env, ({ base, exponent }, within) => {
      const angle = scope.baseVaries(base) ? angleOf(base) : undefined;
      const definition = angle?.family === HYPERBOLIC && scope.env.findFunction(wordOf(base.expr))?.definition;
      if (!angle || !definition) return undefined;
      return power(multipliedOut(fromTrait(definition, [within(angle.argument)], scope.env)), exponent);
    }),
  );
