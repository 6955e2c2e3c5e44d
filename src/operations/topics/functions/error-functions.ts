import { complexErf, complexErfc, erf, erfInverse, erfc } from "../../../numeric/functions/special/error-function.ts";
import { unary } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import * as Spans from "../../spans.ts";
import { realOrComplex } from "./real-or-complex.ts";

export const ERROR_FUNCTIONS: Topic = {
  title: "Error functions",
  operations: [
    operation({
      word: "erf",
      inverse: "erfc",
      summary: "Error function",
      examples: [["1 erf", "0.842700792949715"]],
      slopes: ["2 x 2 ^ neg exp * pi sqrt /"],
      span: Spans.monotonic,
      antiderivative: "x x erf * x 2 ^ neg exp pi sqrt / +",
      parity: "odd",
      atInfinity: [{ below: "1 neg", above: "1" }],
      undo: "x erfinv",
      run: realOrComplex(erf, complexErf),
    }),
    operation({
      word: "erfc",
      inverse: "erf",
      summary: "Complementary error function",
      examples: [["1 erfc", "0.157299207050285"]],
      slopes: ["2 neg x 2 ^ neg exp * pi sqrt /"],
      span: Spans.monotonic,
      antiderivative: "x x erfc * x 2 ^ neg exp pi sqrt / -",
      atInfinity: [{ below: "2", above: "0" }],
      definition: "1 x erf -",
      undo: "1 x - erfinv",
      run: realOrComplex(erfc, complexErfc),
    }),
    operation({
      word: "erfinv",
      summary: "Inverse error function",
      examples: [["0.5 erfinv", "0.47693627620447"]],
      slopes: ["pi sqrt x erfinv 2 ^ exp * 2 /"],
      span: Spans.monotonic,
      undo: "x erf",
      antiderivative: "x erfinv 2 ^ neg exp pi sqrt / neg",
      parity: "odd",
      run: unary({ real: erfInverse }),
    }),
  ],
};
