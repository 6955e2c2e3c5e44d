import * as C from "../../../numeric/arithmetic/complex.ts";
import * as Z from "../../../numeric/functions/complex-functions.ts";
import * as E from "../../../numeric/functions/exponential.ts";
import * as Int from "../../../numeric/arithmetic/integer.ts";
import * as M from "../../../numeric/linear/matrix.ts";
import * as Q from "../../../numeric/arithmetic/rational.ts";
import * as R from "../../../numeric/arithmetic/real.ts";
import * as Stats from "../../../numeric/statistics/statistics.ts";
import { inverse } from "../../../values/cells/linear-algebra.ts";
import { squaredNorm } from "../../../values/cells/summaries.ts";
import { type Env, call, withContext } from "../../../values/kind.ts";
import { hms } from "../../../values/kinds/hms.ts";
import { type MatrixValue, asDense } from "../../../values/kinds/matrix.ts";
import { modulo } from "../../../values/kinds/modulo.ts";
import * as Units from "../../../values/unit-rules.ts";
import type { Value } from "../../../values/value.ts";
import { type Result, arithmetic, binary, taking, unary } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { VALUE } from "../../parameters.ts";
import * as Spans from "../../spans.ts";
import { simplifying } from "../../tidy-cells.ts";

const squared = (value: Value, env: Env): Value => call("mult", [value, value], env);

function norm(m: MatrixValue, env: Env): Result {
  const dense = asDense(m);
  return dense ? M.norm(dense, env) : call("sqrt", [squaredNorm(m.cells, withContext(env, R.guarded(env)))], env);
}

/** Integers alone give a fraction only in fraction mode. */
const staysExact = (q: Q.Rational, env: Env): boolean => q.den !== 1n || env.modes.fractions;

function fractionRoot(q: Q.Rational, degree: Q.Rational, env: Env): Q.Rational | undefined {
  return staysExact(q, env) && degree.num !== 0n ? Q.exactPower(q, Q.div(Q.ONE, degree)) : undefined;
}

export const POWERS: Topic = {
  title: "Powers and roots",
  operations: [
    operation({
      word: "pow",
      symbols: ["^"],
      inverse: "root",
      summary: "Raise to a power",
      keywords: "power, exponent",
      effect: "x y → x ^ y",
      examples: [
        ["2 10 ^", "1024"],
        ["[[1, 1][1, 0]] 10 ^", "[[ 89, 55 ][ 55, 34 ]]"],
      ],
      slopes: ["y x y 1 - ^ *", "x y ^ x ln *"],
      span: Spans.power,
      units: Units.raisedBy((exponent) => exponent),
      run: arithmetic("pow"),
    }),
    operation({
      word: "inv",
      inverse: "inv",
      summary: "Reciprocal, or the inverse of a matrix",
      keywords: "1/x, invert",
      effect: "x → 1 / x",
      examples: [
        ["4 inv", "0.25"],
        ["[[1, 2][3, 4]] inv", "[[ -2, 1 ][ 1.5, -0.5 ]]"],
      ],
      slopes: ["1 neg x 2 ^ /"],
      span: Spans.monotonic,
      units: Units.toThePower(-1),
      atInfinity: [{ below: "0", above: "0" }],
      run: unary({
        fraction: (q, env) => (staysExact(q, env) ? Q.div(Q.ONE, q) : undefined),
        real: (x, env) => R.div(R.ONE, x, env),
        complex: (z, env) => C.div(C.ONE, z, env),
        modulo: ({ residue, modulus }) => modulo(Int.inverseModulo(residue, modulus), modulus),
        matrix: (m, env) => inverse(m, env, simplifying(env)),
      }),
    }),
    operation({
      word: "sq",
      inverse: "sqrt",
      summary: "Square",
      effect: "x → x ^ 2",
      examples: [
        ["12 sq", "144"],
        ["-2..3 sq", "0..9"],
      ],
      slopes: ["2 x *"],
      span: Spans.monotonic,
      units: Units.toThePower(2),
      atInfinity: [{ below: "inf", above: "inf" }],
      run: taking([VALUE], ([x], env) => squared(x, env)),
    }),
    operation({
      word: "sqrt",
      inverse: "sq",
      summary: "Square root",
      examples: [
        ["9 sqrt", "3"],
        ["-4 sqrt", "(0, 2)"],
        ["9_m^2 sqrt", "3_m"],
      ],
      slopes: ["1 2 x sqrt * /"],
      span: Spans.monotonic,
      units: Units.toThePower(0.5),
      atInfinity: [{ above: "inf" }],
      run: unary({
        fraction: (q, env) => fractionRoot(q, Q.of(2n), env),
        real: (x, env) => (R.isNegative(x) ? undefined : R.sqrt(x, env)),
        complex: C.sqrt,
      }),
    }),
    operation({
      word: "root",
      inverse: "pow",
      summary: "Nth root, such as a cube root; an odd root of a negative number is real",
      effect: "x n → nth root of x",
      examples: [["-8 3 root", "-2"]],
      slopes: ["x y root y x * /", "x y root x abs ln * neg y 2 ^ /"],
      span: Spans.power,
      units: Units.raisedBy((degree) => 1 / degree),
      run: binary({ fraction: fractionRoot, real: E.root, complex: Z.root }),
    }),
    operation({
      word: "abs",
      summary: "Absolute value, magnitude, or the Frobenius norm of a matrix",
      examples: [
        ["-5 abs", "5"],
        ["(3, 4) abs", "5"],
        ["[2, 3, 6] abs", "7"],
      ],
      slopes: ["x x abs /"],
      span: Spans.monotonic,
      units: Units.kept,
      antiderivative: "x x abs * 2 /",
      parity: "even",
      atInfinity: [{ below: "inf", above: "inf" }],
      run: unary({
        fraction: Q.abs,
        real: (x) => x.abs(),
        complex: C.abs,
        hms: (seconds) => hms(seconds.abs()),
        matrix: norm,
      }),
    }),
    operation({
      word: "abssq",
      summary: "Square of the absolute value",
      examples: [["(3, 4) abssq", "25"]],
      slopes: ["2 x *"],
      span: Spans.monotonic,
      units: Units.toThePower(2),
      atInfinity: [{ below: "inf", above: "inf" }],
      definition: "x abs 2 ^",
      run: unary({
        fraction: (q) => Q.mul(q, q),
        complex: C.absSquared,
        matrix(m, env) {
          const dense = asDense(m);
          return dense ? Stats.sumOfSquares(M.parts(dense), env) : squaredNorm(m.cells, env);
        },
      }),
    }),
    operation({
      word: "hypot",
      summary: "Hypotenuse: the square root of the sum of two squares",
      examples: [["3 4 hypot", "5"]],
      slopes: ["x x y hypot /", "y x y hypot /"],
      span: Spans.monotonic,
      units: Units.amounts,
      atInfinity: [
        { below: "inf", above: "inf" },
        { below: "inf", above: "inf" },
      ],
      definition: "x 2 ^ y 2 ^ + sqrt",
      run: binary({ complex: (z, w, env) => R.norm([z.re, z.im, w.re, w.im], env) }),
    }),
  ],
};
