import { ci, ei, si } from "../../../numeric/functions/exponential-integrals.ts";
import { unary } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import * as Spans from "../../spans.ts";

export const INTEGRAL_FUNCTIONS: Topic = {
  title: "Exponential and trigonometric integrals",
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
      run: unary({ real: ci }),
    }),
  ],
};
