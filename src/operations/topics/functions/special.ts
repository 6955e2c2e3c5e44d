import * as C from "../../../numeric/arithmetic/complex.ts";
import * as Int from "../../../numeric/arithmetic/integer.ts";
import * as R from "../../../numeric/arithmetic/real.ts";
import * as Special from "../../../numeric/functions/special.ts";
import { binary, taking, unary } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { REAL } from "../../parameters.ts";
import * as Spans from "../../spans.ts";

export const SPECIAL: Topic = {
  title: "Special functions and counting",
  operations: [
    operation({
      name: "function_factorial",
      word: "fact",
      symbols: ["!"],
      summary: "Factorial",
      effect: "n → n!",
      examples: [
        ["#20 !", "2432902008176640000"],
        ["0.5 !", "0.886226925452758"],
      ],
      slopes: ["x fact x 1 + digamma *"],
      span: Spans.gammaShaped(Special.gamma, R.ONE),
      atInfinity: [{ above: "inf" }],
      run: unary({ integer: Int.factorial, real: Special.factorial }),
    }),
    operation({
      name: "function_binomial_coeff",
      word: "binom",
      hyperbolic: "perm",
      summary: "Binomial coefficient: combinations, n choose k",
      effect: "n k → n choose k",
      examples: [["#52 #5 binom", "2598960"]],
      slopes: ["x y binom x 1 + digamma x y - 1 + digamma - *", "x y binom x y - 1 + digamma y 1 + digamma - *"],
      run: binary({ integer: Int.binomial, real: Special.binomial }),
    }),
    operation({
      name: "function_permutation",
      word: "perm",
      summary: "Permutations of k things out of n",
      effect: "n k → n! / (n - k)!",
      examples: [["#10 #3 perm", "720"]],
      slopes: ["x y perm x 1 + digamma x y - 1 + digamma - *", "x y perm x y - 1 + digamma *"],
      run: binary({ integer: Int.permutations, real: Special.permutations }),
    }),
    operation({
      word: "gamma",
      summary: "Gamma function",
      examples: [["5 gamma", "24"]],
      slopes: ["x gamma x digamma *"],
      span: Spans.gammaShaped(Special.gamma),
      atInfinity: [{ above: "inf" }],
      run: unary({ real: Special.gamma }),
    }),
    operation({
      word: "lngamma",
      summary: "Logarithm of the gamma function",
      examples: [["3 lngamma", "0.693147180559945"]],
      slopes: ["x digamma"],
      span: Spans.gammaShaped(Special.lnGamma),
      atInfinity: [{ above: "inf" }],
      run: unary({
        real(x, env) {
          const size = Special.lnGamma(x, env);
          return R.isNegative(x) ? C.of(size, Special.lnGammaPhase(x, env)) : size;
        },
      }),
    }),
    operation({
      word: "digamma",
      summary: "Digamma function: the slope of lngamma",
      examples: [["1 digamma", "-0.577215664901533"]],
      atInfinity: [{ above: "inf" }],
      run: unary({ real: Special.digamma }),
    }),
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
      run: unary({ real: Special.erf }),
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
      run: unary({ real: Special.erfc }),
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
      run: taking([REAL, REAL, REAL], ([mean, variance, x], env) => Special.normalUpperTail(mean, variance, x, env)),
    }),
  ],
};
