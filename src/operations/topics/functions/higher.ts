import * as C from "../../../numeric/arithmetic/complex.ts";
import * as R from "../../../numeric/arithmetic/real.ts";
import { bessel } from "../../../numeric/functions/special/bessel.ts";
import { agm, ellipticE, ellipticK } from "../../../numeric/functions/special/elliptic.ts";
import { ci, ei, si } from "../../../numeric/functions/special/exponential-integrals.ts";
import { lambertW } from "../../../numeric/functions/special/lambert.ts";
import { complexZeta, zeta } from "../../../numeric/functions/special/zeta.ts";
import { pi } from "../../../numeric/functions/trigonometry.ts";
import * as Units from "../../../values/unit-rules.ts";
import { binary, unary } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import * as Spans from "../../spans.ts";
import { realOrComplex } from "./real-or-complex.ts";

function agmSlope(by: string, other: string): string {
  const m = `1 ${other} ${by} / 2 ^ -`;
  return `x y agm 1 ${m} ellipe ${m} ellipk / - * ${by} ${m} * /`;
}

export const HIGHER_FUNCTIONS: Topic = {
  title: "Other special functions",
  operations: [
    operation({
      word: "ei",
      summary: "Exponential integral: an antiderivative of exp(x) / x",
      keywords: "expint E1",
      examples: [["1 ei", "1.89511781635594"]],
      slopes: ["x exp x /"],
      span: Spans.monotonic,
      antiderivative: "x x ei * x exp -",
      atInfinity: [{ below: "0", above: "inf" }],
      run: unary({ real: ei }),
    }),
    operation({
      word: "si",
      summary: "Sine integral: of sin(t) / t from 0 to x, in radians",
      keywords: "sinint sinc",
      examples: [["1 si", "0.946083070367183"]],
      slopes: ["x as-angle sin x /"],
      antiderivative: "x x si * x as-angle cos +",
      parity: "odd",
      atInfinity: [{ below: "pi 2 / neg", above: "pi 2 /" }],
      span: Spans.fadingWave(0, si),
      run: unary({ real: si }),
    }),
    operation({
      word: "ci",
      summary: "Cosine integral: an antiderivative of cos(x) / x, in radians",
      keywords: "cosint",
      examples: [["1 ci", "0.337403922900968"]],
      slopes: ["x as-angle cos x /"],
      antiderivative: "x x ci * x as-angle sin -",
      atInfinity: [{ above: "0" }],
      span: Spans.fadingWave(0.5, ci),
      run: unary({ real: (x, env) => (R.isNegative(x) ? C.of(ci(x, env), pi(env)) : ci(x, env)) }),
    }),
    operation({
      word: "lambertw",
      summary: "Lambert W function: the principal w at which w exp(w) is x",
      keywords: "product log omega",
      examples: [["1 lambertw", "0.567143290409784"]],
      slopes: ["1 x x lambertw exp + /"],
      span: Spans.monotonic,
      undo: "x x exp *",
      antiderivative: "x x lambertw 1 - * x lambertw exp +",
      atInfinity: [{ above: "inf" }],
      run: unary({ real: lambertW }),
    }),
    operation({
      word: "besselj",
      summary: "Bessel function of the first kind, of any real order",
      keywords: "cylinder j0 j1 jn",
      effect: "n x → J(n, x)",
      examples: [["0 1 besselj", "0.765197686557967"]],
      slopes: [undefined, "x 1 - y besselj x 1 + y besselj - 2 /"],
      atInfinity: [{}, { above: "0" }],
      run: binary({ real: (order, x, env) => bessel("J", order, x, env) }),
    }),
    operation({
      word: "bessely",
      summary: "Bessel function of the second kind, of any real order",
      keywords: "neumann weber y0 y1 yn",
      effect: "n x → Y(n, x)",
      examples: [["0 1 bessely", "0.088256964215677"]],
      slopes: [undefined, "x 1 - y bessely x 1 + y bessely - 2 /"],
      atInfinity: [{}, { above: "0" }],
      run: binary({ real: (order, x, env) => bessel("Y", order, x, env) }),
    }),
    operation({
      word: "besseli",
      summary: "Modified Bessel function of the first kind, of any real order",
      keywords: "i0 i1",
      effect: "n x → I(n, x)",
      examples: [["0 1 besseli", "1.26606587775201"]],
      slopes: [undefined, "x 1 - y besseli x 1 + y besseli + 2 /"],
      span: Spans.monotonicFrom(0),
      atInfinity: [{}, { above: "inf" }],
      run: binary({ real: (order, x, env) => bessel("I", order, x, env) }),
    }),
    operation({
      word: "besselk",
      summary: "Modified Bessel function of the second kind, of any real order",
      keywords: "macdonald k0 k1",
      effect: "n x → K(n, x)",
      examples: [["0 1 besselk", "0.421024438240708"]],
      slopes: [undefined, "x 1 - y besselk x 1 + y besselk + 2 / neg"],
      span: Spans.monotonic,
      atInfinity: [{}, { above: "0" }],
      run: binary({ real: (order, x, env) => bessel("K", order, x, env) }),
    }),
    operation({
      word: "zeta",
      summary: "Riemann zeta function",
      examples: [
        ["2 zeta", "1.64493406684823"],
        ["-2 zeta", "0"],
      ],
      slopes: [undefined],
      span: Spans.zeta,
      atInfinity: [{ above: "1" }],
      run: realOrComplex(zeta, complexZeta),
    }),
    operation({
      word: "ellipk",
      summary: "Complete elliptic integral of the first kind, of the parameter m = k^2",
      keywords: "pendulum",
      effect: "m → K(m)",
      examples: [["0.5 ellipk", "1.85407467730137"]],
      slopes: ["x ellipe 1 x - x ellipk * - 2 x * 1 x - * /"],
      span: Spans.monotonic,
      antiderivative: "2 x ellipe x 1 - x ellipk * + *",
      atInfinity: [{ below: "0" }],
      run: unary({ real: ellipticK }),
    }),
    operation({
      word: "ellipe",
      summary: "Complete elliptic integral of the second kind, of the parameter m = k^2",
      keywords: "ellipse perimeter",
      effect: "m → E(m)",
      examples: [["0.5 ellipe", "1.35064388104768"]],
      slopes: ["x ellipe x ellipk - 2 x * /"],
      span: Spans.monotonic,
      antiderivative: "2 x 1 + x ellipe * x 1 - x ellipk * + * 3 /",
      atInfinity: [{ below: "inf" }],
      run: unary({ real: ellipticE }),
    }),
    operation({
      word: "agm",
      summary: "Arithmetic-geometric mean",
      examples: [["1 2 agm", "1.45679103104691"]],
      slopes: [agmSlope("x", "y"), agmSlope("y", "x")],
      span: Spans.monotonic,
      units: Units.amounts,
      run: binary({ real: agm }),
    }),
  ],
};
