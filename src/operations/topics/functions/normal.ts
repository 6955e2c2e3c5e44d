import {
  normalDensity,
  normalQuantile,
  normalTail,
  normalUpperTail,
} from "../../../numeric/functions/distributions/normal.ts";
import { raise } from "../../../units/powers.ts";
import type { UnitRule } from "../../../values/kind.ts";
import * as Units from "../../../values/unit-rules.ts";
import { taking } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { REAL } from "../../parameters.ts";
import * as Spans from "../../spans.ts";

const perAmount: UnitRule = (args, env) => {
  const common = Units.amounts(args, env);
  return { ...common, units: raise(common.units, -1) };
};

const amountAtProbability: UnitRule = (args, env) => {
  const common = Units.amounts(args.slice(1), env);
  return { ...common, args: [...Units.dimensionless(args.slice(0, 1), env).args, ...common.args] };
};

export const NORMAL: Topic = {
  title: "The normal distribution",
  operations: [
    operation({
      word: "normpdf",
      summary: "Density of a normal distribution",
      keywords: "gaussian bell curve dnorm",
      effect: "x mean sd → density",
      examples: [["0 0 1 normpdf", "0.398942280401433"]],
      slopes: [
        "y x - z 2 ^ / x y z normpdf *",
        "x y - z 2 ^ / x y z normpdf *",
        "x y - z / 2 ^ 1 - z / x y z normpdf *",
      ],
      span: Spans.peaked("normpdf", ([mean]) => mean),
      units: perAmount,
      definition: "x y - z / 2 ^ neg 2 / exp z 2 pi * sqrt * /",
      atInfinity: [{ below: "0", above: "0" }, { below: "0", above: "0" }, { above: "0" }],
      run: taking([REAL, REAL, REAL], ([x, mean, deviation], env) => normalDensity(x, mean, deviation, env)),
    }),
    operation({
      word: "normcdf",
      inverse: "norminv",
      summary: "Probability that a normal variable is at most x",
      keywords: "gaussian cumulative z score phi pnorm",
      effect: "x mean sd → P(X ≤ x)",
      examples: [
        ["1.96 0 1 normcdf", "0.97500210485178"],
        ["inf 0 1 normcdf", "1"],
      ],
      slopes: ["x y z normpdf", "x y z normpdf neg", "y x - z / x y z normpdf *"],
      span: Spans.monotonic,
      units: Units.ratio,
      definition: "y x - z 2 sqrt * / erfc 2 /",
      atInfinity: [{ below: "0", above: "1" }, { below: "1", above: "0" }, { above: "1 2 /" }],
      run: taking([REAL, REAL, REAL], ([x, mean, deviation], env) => normalTail("lower", x, mean, deviation, env)),
    }),
    operation({
      word: "normsf",
      summary: "Probability that a normal variable exceeds x",
      keywords: "gaussian survival upper tail p-value Q function",
      effect: "x mean sd → P(X > x)",
      examples: [["3 0 1 normsf", "0.00134989803163009"]],
      slopes: ["x y z normpdf neg", "x y z normpdf", "x y - z / x y z normpdf *"],
      span: Spans.monotonic,
      units: Units.ratio,
      definition: "x y - z 2 sqrt * / erfc 2 /",
      atInfinity: [{ below: "1", above: "0" }, { below: "0", above: "1" }, { above: "1 2 /" }],
      run: taking([REAL, REAL, REAL], ([x, mean, deviation], env) => normalTail("upper", x, mean, deviation, env)),
    }),
    operation({
      word: "norminv",
      inverse: "normcdf",
      summary: "Quantile of a normal distribution",
      keywords: "gaussian probit percentile critical value ppf qnorm",
      effect: "p mean sd → x",
      examples: [["0.975 0 1 norminv", "1.95996398454005"]],
      slopes: ["1 x y z norminv y z normpdf /", "1", "x 0 1 norminv"],
      span: Spans.monotonic,
      units: amountAtProbability,
      run: taking([REAL, REAL, REAL], ([p, mean, deviation], env) => normalQuantile(p, mean, deviation, env)),
    }),
    operation({
      word: "utpn",
      summary: "Upper tail probability of a normal distribution",
      effect: "mean variance x → P(X > x)",
      examples: [["0 1 1.96 utpn", "0.0249978951482204"]],
      slopes: [
        "z x - 2 ^ neg 2 y * / exp 2 pi * y * sqrt /",
        "z x - 2 ^ neg 2 y * / exp 2 pi * y * sqrt / z x - * 2 y * /",
        "z x - 2 ^ neg 2 y * / exp 2 pi * y * sqrt / neg",
      ],
      span: Spans.monotonic,
      atInfinity: [{ below: "0", above: "1" }, {}, { below: "1", above: "0" }],
      run: taking([REAL, REAL, REAL], ([mean, variance, x], env) => normalUpperTail(mean, variance, x, env)),
    }),
  ],
};
