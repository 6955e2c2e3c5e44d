/** Integrals whose answers are `erf`, `ei`, `si` and `ci`. */
import * as Q from "../../../numeric/arithmetic/rational.ts";
import { at } from "../../../support/arrays.ts";
import { factored } from "../../common-factors.ts";
import { contentOf } from "../../forms/parts.ts";
import { fromTrait } from "../../functions.ts";
import { divide, multiply } from "../../products.ts";
import { EULER, type Sum } from "../../terms.ts";
import * as T from "../../terms.ts";
import { multipliedOut, productOf, sumOf } from "../../transform.ts";
import { CIRCULAR, angleOf, isSine } from "../../trigonometry/families.ts";
import { neat, squareRoot } from "../roots.ts";
import type { Rule } from "../scope.ts";
import { isRepeating } from "./parts.ts";

/** A polynomial times `exp(a x^2 + b x + c)`. Parts lower the polynomial to a constant, which gives `erf`. */
export const gaussian: Rule = ({ factors }, scope) => {
  const bell = factors.find(({ base }) => base === EULER);
  const [c, b, a] = (bell && scope.coefficients(bell.exponent, 2)) ?? [];
  if (!bell || !a || !b || !c) return undefined;
  const rest = scope.coefficients(productOf(factors.filter((factor) => factor !== bell)), Infinity);
  if (!rest) return undefined;
  const found: Sum[] = [];
  while (rest.length > 1) {
    const k = rest.length - 2;
    const share = (found[k] = neat(divide(rest.pop() ?? [], T.scale(a, Q.of(2n))), scope));
    rest[k] = T.subtract(at(rest, k), multiply([share, b]));
    if (k > 0) rest[k - 1] = T.subtract(at(rest, k - 1), T.scale(share, Q.of(BigInt(k))));
  }
  const [elementary, left] = [multiply([scope.polynomial(found), sumOf(bell)]), neat(rest[0] ?? [], scope)];
  if (left.length === 0) return elementary;
  if (scope.sign(a) !== -1) return undefined;
  const width = squareRoot(T.negate(a), scope);
  const shift = divide(b, T.scale(a, Q.of(2n)));
  const peak = neat(T.subtract(c, multiply([a, shift, shift])), scope);
  const u = multiply([width, factored(T.add([scope.x, shift]))]);
  return T.add([
    elementary,
    multiply([left, fromTrait("pi sqrt y exp * x erf * 2 z * /", [u, peak, width], scope.env)]),
  ]);
};

/** An exponential, sine or cosine over `a x + b`. */
export const overLine: Rule = ({ factors }, scope) => {
  const wave = factors.find((factor) => isRepeating(factor, scope));
  const [divisor, more] = factors.filter((factor) => factor !== wave);
  const line = divisor && T.wholeOf(divisor.exponent) === -1n ? scope.line(contentOf(divisor.base)) : undefined;
  const angle = wave && angleOf(wave.base);
  if (!wave || !line || more || (angle && angle.family !== CIRCULAR)) return undefined;
  const inside = angle?.argument ?? wave.exponent;
  const phase = neat(scope.at(inside, T.negate(divide(line.offset, line.slope))), scope);
  const u = T.subtract(multipliedOut(inside), phase);
  const ofWave = isSine(wave.base) ? "y cos x si * y sin x ci * +" : "y cos x ci * y sin x si * -";
  return divide(fromTrait(angle ? ofWave : "y exp x ei *", [u, phase], scope.env), line.slope);
};
