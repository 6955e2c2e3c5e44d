import * as C from "../../../numeric/arithmetic/complex.ts";
import * as Int from "../../../numeric/arithmetic/integer.ts";
import * as R from "../../../numeric/arithmetic/real.ts";
import { successor } from "../../../numeric/functions/special/arguments.ts";
import * as Z from "../../../numeric/functions/special/complex-gamma.ts";
import { beta, binomial, permutations } from "../../../numeric/functions/special/gamma-quotients.ts";
import * as G from "../../../numeric/functions/special/gamma.ts";
import { incompleteBeta, incompleteGamma } from "../../../numeric/functions/special/incomplete.ts";
import { binary, taking, unary } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { REAL } from "../../parameters.ts";
import * as Spans from "../../spans.ts";
import { realOrComplex } from "./real-or-complex.ts";

export const SPECIAL: Topic = {
  title: "Gamma and counting",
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
      span: Spans.gammaShaped(G.gamma, R.ONE),
      atInfinity: [{ above: "inf" }],
      run: unary({
        integer: Int.factorial,
        real: G.factorial,
        complex: (z, env) => (z.im.isZero() ? G.factorial(z.re, env) : Z.gamma(C.of(successor(z.re), z.im), env)),
      }),
    }),
    operation({
      name: "function_binomial_coeff",
      word: "binom",
      hyperbolic: "perm",
      summary: "Binomial coefficient: combinations, n choose k",
      effect: "n k → n choose k",
      examples: [["#52 #5 binom", "2598960"]],
      slopes: ["x y binom x 1 + digamma x y - 1 + digamma - *", "x y binom x y - 1 + digamma y 1 + digamma - *"],
      run: binary({ integer: Int.binomial, real: binomial }),
    }),
    operation({
      name: "function_permutation",
      word: "perm",
      summary: "Permutations of k things out of n",
      effect: "n k → n! / (n - k)!",
      examples: [["#10 #3 perm", "720"]],
      slopes: ["x y perm x 1 + digamma x y - 1 + digamma - *", "x y perm x y - 1 + digamma *"],
      run: binary({ integer: Int.permutations, real: permutations }),
    }),
    operation({
      word: "gamma",
      summary: "Gamma function",
      examples: [["5 gamma", "24"]],
      slopes: ["x gamma x digamma *"],
      span: Spans.gammaShaped(G.gamma),
      atInfinity: [{ above: "inf" }],
      run: realOrComplex(G.gamma, Z.gamma),
    }),
    operation({
      word: "lngamma",
      summary: "Logarithm of the gamma function",
      examples: [["3 lngamma", "0.693147180559945"]],
      slopes: ["x digamma"],
      span: Spans.gammaShaped(G.lnGamma),
      atInfinity: [{ above: "inf" }],
      run: realOrComplex((x, env) => {
        const size = G.lnGamma(x, env);
        return R.isNegative(x) ? C.of(size, G.lnGammaPhase(x, env)) : size;
      }, Z.lnGamma),
    }),
    operation({
      word: "digamma",
      summary: "Digamma function: the slope of lngamma",
      examples: [["1 digamma", "-0.577215664901533"]],
      atInfinity: [{ above: "inf" }],
      slopes: [undefined],
      span: Spans.betweenGammaPoles,
      antiderivative: "x lngamma",
      run: realOrComplex(G.digamma, Z.digamma),
    }),
    operation({
      word: "beta",
      summary: "Beta function: gamma(a) gamma(b) / gamma(a + b)",
      effect: "a b → B(a, b)",
      examples: [["2 3 beta", "0.0833333333333333"]],
      slopes: ["x y beta x digamma x y + digamma - *", "x y beta y digamma x y + digamma - *"],
      span: Spans.monotonicFrom(0),
      definition: "x gamma y gamma * x y + gamma /",
      run: binary({ real: beta }),
    }),
    operation({
      word: "gammap",
      inverse: "gammaq",
      summary: "Lower incomplete gamma function, regularised",
      keywords: "gammainc regularized",
      effect: "a x → P(a, x)",
      examples: [["2 1 gammap", "0.264241117657115"]],
      slopes: [undefined, "y x 1 - ^ y neg exp * x gamma /"],
      span: Spans.monotonic,
      atInfinity: [{ above: "0" }, { above: "1" }],
      run: binary({ real: (a, x, env) => incompleteGamma("lower", a, x, env) }),
    }),
    operation({
      word: "gammaq",
      inverse: "gammap",
      summary: "Upper incomplete gamma function, regularised",
      keywords: "gammaincc regularized",
      effect: "a x → Q(a, x)",
      examples: [["2 1 gammaq", "0.735758882342885"]],
      slopes: [undefined, "y x 1 - ^ y neg exp * x gamma / neg"],
      span: Spans.monotonic,
      atInfinity: [{ above: "1" }, { above: "0" }],
      run: binary({ real: (a, x, env) => incompleteGamma("upper", a, x, env) }),
    }),
    operation({
      word: "betai",
      summary: "Incomplete beta function, regularised",
      keywords: "betainc regularized",
      effect: "a b x → I(a, b, x)",
      examples: [["2 3 0.5 betai", "0.6875"]],
      slopes: [undefined, undefined, "z x 1 - ^ 1 z - y 1 - ^ * x y beta /"],
      span: Spans.monotonic,
      run: taking([REAL, REAL, REAL], ([a, b, x], env) => incompleteBeta("lower", a, b, x, env)),
    }),
  ],
};
