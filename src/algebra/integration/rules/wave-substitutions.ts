/** Any function of the sine and cosine of one angle: by `u = sin`, `cos` or `tan`, or by the tangent of half the angle. */
import * as Q from "../../../numeric/arithmetic/rational.ts";
import { wordOf } from "../../../values/formula/expression.ts";
import { proportion } from "../../common-factors.ts";
import { contentOf } from "../../forms/parts.ts";
import { divide, multiply, power, reciprocal } from "../../products.ts";
import type { Base, Sum, Term } from "../../terms.ts";
import * as T from "../../terms.ts";
import { replaced, transform } from "../../transform.ts";
import { type Angle, CIRCULAR, anglesAmong, baseAt, valueAt } from "../../trigonometry/families.ts";
import { bySquare, cosineSquared, inFewerTerms, secantSquared, sineSquared } from "../../trigonometry/pythagoras.ts";
import type { Rule, Scope } from "../scope.ts";
import { radicandsIn } from "./radicals.ts";
import { ln } from "./standard.ts";
import { asProduct } from "./substitution.ts";

const putting = (sum: Sum, base: Base, value: Sum, { env }: Scope): Sum =>
  replaced(sum, new Map([[base.key, value]]), env);

/** Odd powers of the base are first drawn out of the sums, where they may cancel. */
function withoutSquares(sum: Sum, base: Base, square: Sum, scope: Scope): Sum {
  const cleared = (part: Sum): Sum => transform(part, scope.env, (factor) => bySquare(factor, base, square));
  const direct = cleared(sum);
  return scope.varies(direct) ? cleared(asProduct(sum, scope)) : direct;
}

function byWave(name: "sin" | "cos", term: Term, angle: Angle, scope: Scope): Sum | undefined {
  const [base, other] = [baseAt(name, angle), baseAt(name === "sin" ? "cos" : "sin", angle)];
  const u = T.powerOfBase(base);
  const inner = scope.by(u);
  const square = (name === "sin" ? cosineSquared : sineSquared)(inner.x, angle.family);
  const f = putting(divide([term], scope.derivative(u)), base, inner.x, scope);
  return scope.through(inner, withoutSquares(f, other, square, scope), u);
}

export const bySine = (term: Term, angle: Angle, scope: Scope): Sum | undefined => byWave("sin", term, angle, scope);
export const byCosine = (term: Term, angle: Angle, scope: Scope): Sum | undefined => byWave("cos", term, angle, scope);

/** Puts `tan(x)` back for the variable of `inner`, with `x` for `atan(u)` and `sec(x)^2` for `1 + u^2`. */
export function fromTangent(answer: Sum, angle: Angle, inner: Scope, scope: Scope): Sum {
  const { family, argument } = angle;
  const [sine, cosine] = [valueAt("sin", angle, scope.env), valueAt("cos", angle, scope.env)];
  const secants = secantSquared(inner.x, family);
  return transform(answer, scope.env, ({ base, exponent }, within) => {
    const [word, [u = []] = []] = [wordOf(base.expr), base.args];
    const raised = (value: Sum): Sum => power(value, within(exponent));
    if (inner.is(base)) return raised(divide(sine, cosine));
    if (word === "atan" && family === CIRCULAR && T.keyOf(u) === T.keyOf(inner.x)) return raised(argument);
    if (word === "ln" && proportion(u, secants)) return raised(T.scale(ln(cosine, scope), Q.of(-2n)));
    const times = base.content && proportion(base.content, secants);
    return times && raised(T.scale(power(cosine, T.ratio(-2)), times));
  });
}

const tangentOf = (angle: Angle, { env }: Scope): Sum => divide(valueAt("sin", angle, env), valueAt("cos", angle, env));

/** An `atan(u)` in the integrand is not the angle itself. */
const hasArctangent = (term: Term, scope: Scope): boolean =>
  scope.factorsIn([term]).some(({ base }) => wordOf(base.expr) === "atan");

function inTangent(f: Sum, angle: Angle, inner: Scope, scope: Scope): Sum | undefined {
  const slope = multiply([scope.derivative(angle.argument), secantSquared(inner.x, angle.family)]);
  const answer = scope.varies(f) ? undefined : inner.integrate(divide(f, slope));
  return answer && fromTangent(answer, angle, inner, scope);
}

function byTangent(term: Term, angle: Angle, scope: Scope): Sum | undefined {
  const [inner, cosine] = [scope.by(tangentOf(angle, scope)), baseAt("cos", angle)];
  const f = putting([term], baseAt("sin", angle), multiply([inner.x, T.powerOfBase(cosine)]), scope);
  return inTangent(
    withoutSquares(f, cosine, reciprocal(secantSquared(inner.x, angle.family)), scope),
    angle,
    inner,
    scope,
  );
}

function byHalfAngle(term: Term, angle: Angle, scope: Scope): Sum | undefined {
  const half = { ...angle, argument: T.scale(angle.argument, Q.of(1n, 2n)) };
  const inner = scope.by(tangentOf(half, scope));
  const secants = secantSquared(inner.x, angle.family);
  const values = new Map([
    [baseAt("sin", angle).key, divide(T.scale(inner.x, Q.of(2n)), secants)],
    [baseAt("cos", angle).key, divide(cosineSquared(inner.x, angle.family), secants)],
  ]);
  const f = replaced([term], values, scope.env);
  return inner.isRational(f) ? inTangent(f, half, inner, scope) : undefined;
}

/** The one angle whose sine and cosine the integrand holds, if it is linear. */
function soleAngle(term: Term, scope: Scope): Angle | undefined {
  const angles = anglesAmong(scope.factorsIn([term])).filter(({ argument }) => scope.line(argument));
  return angles.length === 1 ? angles[0] : undefined;
}

export const waveSubstitution: Rule = (term, scope) => {
  const angle = soleAngle(term, scope);
  if (!angle) return undefined;
  const allowsTangent = angle.family === CIRCULAR && !hasArctangent(term, scope);
  return (
    bySine(term, angle, scope) ??
    byCosine(term, angle, scope) ??
    (allowsTangent ? byTangent(term, angle, scope) : undefined)
  );
};

/** Tried early, since `sqrt(1 - tan(x)^2)` is better left whole. `sqrt(1 + tan(x)^2)` is not. */
export const waveUnderRoot: Rule = (term, scope) => {
  const radicands = radicandsIn(term, scope).map(contentOf);
  const areSums = radicands.length > 0 && radicands.every((radicand) => inFewerTerms(radicand).length > 1);
  return areSums ? waveSubstitution(term, scope) : undefined;
};

export const halfAngleSubstitution: Rule = (term, scope) => {
  const angle = soleAngle(term, scope);
  return angle?.family === CIRCULAR ? byHalfAngle(term, angle, scope) : undefined;
};
