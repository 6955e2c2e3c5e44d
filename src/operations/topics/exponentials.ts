import * as C from "../../numeric/arithmetic/complex.ts";
import * as Z from "../../numeric/functions/complex-functions.ts";
import * as E from "../../numeric/functions/exponential.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import type { Real } from "../../numeric/arithmetic/real.ts";
import { binary, taking, unary } from "../behaviours.ts";
import { type Calculation, type Topic, operation } from "../operation.ts";
import * as Spans from "../spans.ts";

function logarithm(base: Real): Calculation {
  return unary({
    real: (x, env) => (R.isNegative(x) ? undefined : E.log(x, base, env)),
    complex: (z, env) => Z.log(z, C.of(base), env),
  });
}

export const EXPONENTIALS: Topic = {
  title: "Exponentials and logarithms",
  operations: [
    operation({
      word: "exp",
      inverse: "ln",
      hyperbolic: "10^",
      summary: "Exponential: e to a power",
      examples: [["1 exp", "2.71828182845905"]],
      slopes: ["x exp"],
      span: Spans.monotonic,
      run: unary({ real: E.exp, complex: Z.exp }),
    }),
    operation({
      word: "ln",
      inverse: "exp",
      hyperbolic: "log10",
      summary: "Natural logarithm",
      examples: [
        ["2 ln", "0.693147180559945"],
        ["-1 ln", "(0, 3.14159265358979)"],
      ],
      slopes: ["1 x /"],
      span: Spans.monotonic,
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
      run: unary({ real: (x, env) => E.pow(E.TEN, x, env), complex: Z.exp10 }),
    }),
    operation({
      word: "log10",
      inverse: "10^",
      summary: "Common logarithm, to base 10",
      examples: [["1e1000 log10", "1000"]],
      slopes: ["1 x 10 ln * /"],
      span: Spans.monotonic,
      run: logarithm(E.TEN),
    }),
    operation({
      word: "log2",
      summary: "Binary logarithm, to base 2",
      examples: [["8 log2", "3"]],
      slopes: ["1 x 2 ln * /"],
      span: Spans.monotonic,
      run: logarithm(R.TWO),
    }),
    operation({
      word: "logb",
      summary: "Logarithm to any base",
      effect: "x base → log of x",
      examples: [["1024 2 logb", "10"]],
      slopes: ["1 x y ln * /", "x ln neg y y ln 2 ^ * /"],
      span: Spans.logarithmBase,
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
      run: unary({ real: E.expm1, complex: Z.expm1 }),
    }),
    operation({
      word: "lnp1",
      inverse: "expm1",
      summary: "ln(1 + x), accurate near zero",
      examples: [["1e-20 lnp1", "1e-20"]],
      slopes: ["1 1 x + /"],
      span: Spans.monotonic,
      run: unary({ real: (x, env) => (x.lt(-1) ? undefined : E.ln1p(x, env)), complex: Z.ln1p }),
    }),
    operation({
      word: "euler",
      summary: "Euler's number e",
      examples: [["euler", "2.71828182845905"]],
      run: taking([], (_, env) => E.exp(R.ONE, env)),
    }),
    operation({
      word: "sinh",
      inverse: "asinh",
      summary: "Hyperbolic sine",
      examples: [["2 ln sinh", "0.75"]],
      slopes: ["x cosh"],
      span: Spans.monotonic,
      run: unary({ real: E.sinh, complex: Z.sinh }),
    }),
    operation({
      word: "cosh",
      inverse: "acosh",
      summary: "Hyperbolic cosine",
      examples: [["2 ln cosh", "1.25"]],
      slopes: ["x sinh"],
      span: Spans.monotonic,
      run: unary({ real: E.cosh, complex: Z.cosh }),
    }),
    operation({
      word: "tanh",
      inverse: "atanh",
      summary: "Hyperbolic tangent",
      examples: [["2 ln tanh", "0.6"]],
      slopes: ["1 x cosh 2 ^ /"],
      span: Spans.monotonic,
      run: unary({ real: E.tanh, complex: Z.tanh }),
    }),
    operation({
      word: "asinh",
      inverse: "sinh",
      summary: "Inverse hyperbolic sine",
      examples: [["0.75 asinh", "0.693147180559945"]],
      slopes: ["1 x 2 ^ 1 + sqrt /"],
      span: Spans.monotonic,
      run: unary({ real: E.asinh, complex: Z.asinh }),
    }),
    operation({
      word: "acosh",
      inverse: "cosh",
      summary: "Inverse hyperbolic cosine",
      examples: [["1.25 acosh", "0.693147180559945"]],
      slopes: ["1 x 1 - sqrt x 1 + sqrt * /"],
      span: Spans.monotonic,
      run: unary({ real: (x, env) => (x.lt(1) ? undefined : E.acosh(x, env)), complex: Z.acosh }),
    }),
    operation({
      word: "atanh",
      inverse: "tanh",
      summary: "Inverse hyperbolic tangent",
      examples: [["0.6 atanh", "0.693147180559945"]],
      slopes: ["1 1 x 2 ^ - /"],
      span: Spans.monotonic,
      run: unary({ real: (x, env) => (x.abs().lt(1) ? E.atanh(x, env) : undefined), complex: Z.atanh }),
    }),
  ],
};
