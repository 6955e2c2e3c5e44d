import * as C from "../../../numeric/arithmetic/complex.ts";
import * as Z from "../../../numeric/functions/complex-functions.ts";
import * as E from "../../../numeric/functions/exponential.ts";
import * as Q from "../../../numeric/arithmetic/rational.ts";
import * as R from "../../../numeric/arithmetic/real.ts";
import type { Real } from "../../../numeric/arithmetic/real.ts";
import * as Units from "../../../values/unit-rules.ts";
import { binary, taking, unary } from "../../behaviours.ts";
import { type Calculation, type Topic, operation } from "../../operation.ts";
import * as Spans from "../../spans.ts";

const THREE = R.of(3);

function exactCubeRoot(q: Q.Rational): Q.Rational | undefined {
  const root = Q.exactPower(Q.abs(q), Q.of(1n, 3n));
  return root && q.num < 0n ? Q.neg(root) : root;
}

function logarithm(base: Real): Calculation {
  return unary({
    real: (x, env) => (R.isNegative(x) ? undefined : E.log(x, base, env)),
    complex: (z, env) => Z.log(z, C.of(base), env),
  });
}

export const EXPONENTIALS: Topic = {
  title: "Exponentials and logs",
  operations: [
    operation({
      word: "exp",
      inverse: "ln",
      hyperbolic: "10^",
      summary: "Exponential: e to a power",
      examples: [["1 exp", "2.71828182845905"]],
      slopes: ["x exp"],
      span: Spans.monotonic,
      atInfinity: [{ below: "0", above: "inf" }],
      undo: "x ln",
      antiderivative: "x exp",
      run: unary({ real: E.exp, complex: Z.exp }),
    }),
    operation({
      word: "ln",
      inverse: "exp",
      hyperbolic: "log10",
      summary: "Natural logarithm",
      keywords: "logarithm, log",
      examples: [
        ["2 ln", "0.693147180559945"],
        ["-1 ln", "(0, 3.14159265358979)"],
      ],
      slopes: ["1 x /"],
      span: Spans.monotonic,
      antiderivative: "x x ln * x -",
      atInfinity: [{ above: "inf" }],
      undo: "x exp",
      run: unary({ real: (x, env) => (R.isNegative(x) ? undefined : E.ln(x, env)), complex: Z.ln }),
    }),
    operation({
      name: "function_10_x",
      word: "10^",
      inverse: "log10",
      summary: "Ten to a power",
      effect: "x → 10 ^ x",
      examples: [["3 10^", "1000"]],
      slopes: ["10 x ^ 10 ln *"],
      span: Spans.monotonic,
      atInfinity: [{ below: "0", above: "inf" }],
      definition: "10 x ^",
      undo: "x log10",
      antiderivative: "10 x ^ 10 ln /",
      run: unary({ real: (x, env) => E.pow(E.TEN, x, env), complex: Z.exp10 }),
    }),
    operation({
      word: "log10",
      inverse: "10^",
      summary: "Common logarithm, to base 10",
      examples: [["1e1000 log10", "1000"]],
      slopes: ["1 x 10 ln * /"],
      span: Spans.monotonic,
      antiderivative: "x x log10 * x 10 ln / -",
      atInfinity: [{ above: "inf" }],
      definition: "x ln 10 ln /",
      undo: "10 x ^",
      run: logarithm(E.TEN),
    }),
    operation({
      word: "log2",
      summary: "Binary logarithm, to base 2",
      examples: [["8 log2", "3"]],
      slopes: ["1 x 2 ln * /"],
      span: Spans.monotonic,
      antiderivative: "x x log2 * x 2 ln / -",
      atInfinity: [{ above: "inf" }],
      definition: "x ln 2 ln /",
      undo: "2 x ^",
      run: logarithm(R.TWO),
    }),
    operation({
      word: "logb",
      summary: "Logarithm to any base",
      effect: "x base → log of x",
      examples: [["1024 2 logb", "10"]],
      slopes: ["1 x y ln * /", "x ln neg y y ln 2 ^ * /"],
      span: Spans.logarithmBase,
      definition: "x ln y ln /",
      run: binary({
        real: (x, base, env) => (R.isNegative(x) || R.isNegative(base) ? undefined : E.log(x, base, env)),
        complex: Z.log,
      }),
    }),
    operation({
      word: "expm1",
      inverse: "lnp1",
      summary: "exp(x) - 1, accurate near zero",
      examples: [["1e-20 expm1", "1e-20"]],
      slopes: ["x exp"],
      span: Spans.monotonic,
      antiderivative: "x expm1 x -",
      atInfinity: [{ below: "1 neg", above: "inf" }],
      definition: "x exp 1 -",
      undo: "x lnp1",
      run: unary({ real: E.expm1, complex: Z.expm1 }),
    }),
    operation({
      word: "lnp1",
      inverse: "expm1",
      summary: "ln(1 + x), accurate near zero",
      examples: [["1e-20 lnp1", "1e-20"]],
      slopes: ["1 1 x + /"],
      span: Spans.monotonic,
      antiderivative: "x 1 + x lnp1 * x -",
      atInfinity: [{ above: "inf" }],
      definition: "x 1 + ln",
      undo: "x expm1",
      run: unary({ real: (x, env) => (x.lt(-1) ? undefined : E.ln1p(x, env)), complex: Z.ln1p }),
    }),
    operation({
      word: "euler",
      summary: "Euler's number e",
      examples: [["euler", "2.71828182845905"]],
      run: taking([], (_, env) => E.exp(R.ONE, env)),
    }),
    operation({
      word: "cbrt",
      summary: "Cube root, which is real for a negative number",
      keywords: "third root",
      examples: [["-27 cbrt", "-3"]],
      slopes: ["1 3 x cbrt 2 ^ * /"],
      span: Spans.monotonic,
      units: Units.toThePower(1 / 3),
      definition: "x 3 root",
      undo: "x 3 ^",
      antiderivative: "3 x * x cbrt * 4 /",
      parity: "odd",
      atInfinity: [{ below: "-inf", above: "inf" }],
      run: unary({
        fraction: (q, env) => (q.den !== 1n || env.modes.fractions ? exactCubeRoot(q) : undefined),
        real: (x, env) => E.root(x, THREE, env),
        complex: (z, env) => Z.root(z, C.of(THREE), env),
      }),
    }),
  ],
};
