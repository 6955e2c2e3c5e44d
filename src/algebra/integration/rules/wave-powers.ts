/** `sin(x)^m cos(x)^n`, and its hyperbolic twin. Tangents and secants are negative powers. */
import * as Q from "../../../numeric/arithmetic/rational.ts";
import { applyFunction } from "../../functions.ts";
import { distribute, divide, multiply, power } from "../../products.ts";
import type { Sum, Term } from "../../terms.ts";
import * as T from "../../terms.ts";
import { withoutProductsOfWaves } from "../../trigonometry/angle-sums.ts";
import {
  type Angle,
  CIRCULAR,
  angleOf,
  anglesAmong,
  baseAt,
  exponentOf,
  valueAt,
} from "../../trigonometry/families.ts";
import { cosineSquared, secantSquared, sineSquared } from "../../trigonometry/pythagoras.ts";
import type { Rule, Scope } from "../scope.ts";
import { ln } from "./standard.ts";
import { byCosine, bySine, fromTangent } from "./wave-substitutions.ts";

/** Of `1 / sin(x)` or `1 / cos(x)`, by the angle. */
function ofReciprocal(name: "sin" | "cos", angle: Angle, scope: Scope): Sum {
  const [sine, cosine] = [valueAt("sin", angle, scope.env), valueAt("cos", angle, scope.env)];
  const logarithm = (own: Sum, other: Sum): Sum => ln(T.add([divide(T.UNIT, own), divide(other, own)]), scope);
  if (name === "sin") return T.negate(logarithm(sine, cosine));
  return angle.family === CIRCULAR ? logarithm(cosine, sine) : applyFunction("atan", [sine], scope.env);
}

/** Of `1 / sin(x)^n` or `1 / cos(x)^n` for an odd `n`, by the reduction formula. */
function ofOddReciprocal(name: "sin" | "cos", n: bigint, angle: Angle, scope: Scope): Sum {
  const [own, other] = [name, name === "sin" ? "cos" : "sin"].map((word) => T.powerOfBase(baseAt(word, angle)));
  const [lead, carry] = name === "cos" ? [Q.ONE, Q.ONE] : [T.MINUS_ONE, Q.neg(angle.family.sign)];
  let total = ofReciprocal(name, angle, scope);
  for (let k = 3n; k <= n; k += 2n) {
    const first = multiply([T.numberSum(lead), other ?? [], power(own ?? [], T.ratio(1n - k))]);
    total = T.scale(T.add([first, T.scale(total, Q.mul(carry, Q.of(k - 2n)))]), Q.of(1n, k - 1n));
  }
  return total;
}

/** `u = tan(x)`, where `m + n` is even and not positive. */
function byTangentPower(m: Sum, total: bigint, angle: Angle, scope: Scope): Sum | undefined {
  const inner = scope.by(divide(T.powerOfBase(baseAt("sin", angle)), T.powerOfBase(baseAt("cos", angle))));
  const f = multiply([power(inner.x, m), power(secantSquared(inner.x, angle.family), T.ratio(-total / 2n - 1n))]);
  const answer = inner.integrate(total < 0n ? distribute(f) : f);
  return answer && fromTangent(answer, angle, inner, scope);
}

const isOddAndPositive = (n: bigint | undefined): boolean => n !== undefined && n > 0n && n % 2n === 1n;

function byIdentity(term: Term, m: bigint, n: bigint, angle: Angle, scope: Scope): Sum | undefined {
  const [sine, cosine] = [T.powerOfBase(baseAt("sin", angle)), T.powerOfBase(baseAt("cos", angle))];
  const traded = (base: Sum, times: bigint, square: Sum): Sum =>
    distribute([term], power(base, T.ratio(-times)), distribute(power(square, T.ratio(times / 2n))));
  if (m >= 0n && n >= 0n) return scope.integrate(withoutProductsOfWaves([term], scope.env));
  if (m > 0n) return scope.integrate(traded(sine, m, sineSquared(cosine, angle.family)));
  if (n > 0n) return scope.integrate(traded(cosine, n, cosineSquared(sine, angle.family)));
  const one = T.subtract(multiply([cosine, cosine]), T.scale(multiply([sine, sine]), angle.family.sign));
  return scope.integrate(distribute([term], one));
}

export const powersOfWaves: Rule = (term, scope) => {
  const [angle, other] = anglesAmong(term.factors);
  const line = angle && scope.line(angle.argument);
  if (!line || other || !term.factors.every(({ base, exponent }) => angleOf(base) && !scope.varies(exponent)))
    return undefined;
  const [ofSine, ofCosine] = [exponentOf(baseAt("sin", angle), term), exponentOf(baseAt("cos", angle), term)];
  const [m, n, total] = [T.wholeOf(ofSine), T.wholeOf(ofCosine), T.wholeOf(T.add([ofSine, ofCosine]))];
  const overSlope = (answer: Sum | undefined): Sum | undefined => answer && divide(answer, line.slope);
  const isInTangents = total !== undefined && total % 2n === 0n && total <= 0n;
  if (isInTangents && total < 0n) return overSlope(byTangentPower(ofSine, total, angle, scope));
  if (isOddAndPositive(n) && !(isOddAndPositive(m) && Number(m) < Number(n))) return bySine(term, angle, scope);
  if (isOddAndPositive(m)) return byCosine(term, angle, scope);
  if (isInTangents && angle.family === CIRCULAR) return overSlope(byTangentPower(ofSine, total, angle, scope));
  if (m === undefined || n === undefined) return undefined;
  if (m * n !== 0n || m + n > 0n) return byIdentity(term, m, n, angle, scope);
  return overSlope(ofOddReciprocal(m === 0n ? "cos" : "sin", -m - n, angle, scope));
};
