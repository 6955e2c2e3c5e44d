import {
  binomialMass,
  binomialTail,
  poissonMass,
  poissonTail,
} from "../../../numeric/functions/distributions/discrete.ts";
import { taking } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { REAL, WHOLE } from "../../parameters.ts";
import * as Spans from "../../spans.ts";

export const DISCRETE: Topic = {
  title: "Binomial and Poisson",
  operations: [
    operation({
      word: "binopdf",
      summary: "Probability of exactly k successes in n trials",
      keywords: "binomial distribution pmf mass coin dbinom",
      effect: "k n p → P(X = k)",
      examples: [["2 4 0.5 binopdf", "0.375"]],
      slopes: [undefined, undefined, "y x 1 - y 1 - z binopdf x y 1 - z binopdf - *"],
      run: taking([WHOLE, WHOLE, REAL], ([k, n, p], env) => binomialMass(k, n, p, env)),
    }),
    operation({
      word: "binocdf",
      summary: "Probability of at most k successes in n trials",
      keywords: "binomial distribution cumulative pbinom",
      effect: "k n p → P(X ≤ k)",
      examples: [["2 4 0.5 binocdf", "0.6875"]],
      slopes: [undefined, undefined, "y x floor y 1 - z binopdf * neg"],
      span: Spans.monotonic,
      atInfinity: [{ below: "0", above: "1" }],
      run: taking([REAL, WHOLE, REAL], ([k, n, p], env) => binomialTail("lower", k, n, p, env)),
    }),
    operation({
      word: "binosf",
      summary: "Probability of more than k successes in n trials",
      keywords: "binomial distribution survival upper tail",
      effect: "k n p → P(X > k)",
      examples: [["2 4 0.5 binosf", "0.3125"]],
      slopes: [undefined, undefined, "y x floor y 1 - z binopdf *"],
      span: Spans.monotonic,
      atInfinity: [{ below: "1", above: "0" }],
      run: taking([REAL, WHOLE, REAL], ([k, n, p], env) => binomialTail("upper", k, n, p, env)),
    }),
    operation({
      word: "poisspdf",
      summary: "Poisson probability of exactly k events",
      keywords: "distribution pmf mass rate dpois",
      effect: "k mean → P(X = k)",
      examples: [["0 1 poisspdf", "0.367879441171442"]],
      slopes: [undefined, "x 1 - y poisspdf x y poisspdf -"],
      atInfinity: [{ below: "0", above: "0" }, { above: "0" }],
      run: taking([WHOLE, REAL], ([k, mean], env) => poissonMass(k, mean, env)),
    }),
    operation({
      word: "poisscdf",
      summary: "Poisson probability of at most k events",
      keywords: "distribution cumulative ppois",
      effect: "k mean → P(X ≤ k)",
      examples: [["1 1 poisscdf", "0.735758882342885"]],
      slopes: [undefined, "x floor y poisspdf neg"],
      span: Spans.monotonic,
      atInfinity: [{ below: "0", above: "1" }, { above: "0" }],
      run: taking([REAL, REAL], ([k, mean], env) => poissonTail("lower", k, mean, env)),
    }),
    operation({
      word: "poisssf",
      summary: "Poisson probability of more than k events",
      keywords: "distribution survival upper tail",
      effect: "k mean → P(X > k)",
      examples: [["0 1 poisssf", "0.632120558828558"]],
      slopes: [undefined, "x floor y poisspdf"],
      span: Spans.monotonic,
      atInfinity: [{ below: "1", above: "0" }, { above: "1" }],
      run: taking([REAL, REAL], ([k, mean], env) => poissonTail("upper", k, mean, env)),
    }),
  ],
};
