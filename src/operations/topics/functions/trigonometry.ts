import * as C from "../../../numeric/arithmetic/complex.ts";
import * as Z from "../../../numeric/functions/complex-functions.ts";
import * as M from "../../../numeric/linear/matrix.ts";
import * as R from "../../../numeric/arithmetic/real.ts";
import type { Context, Real } from "../../../numeric/arithmetic/real.ts";
import * as T from "../../../numeric/functions/trigonometry.ts";
import type { Env } from "../../../values/kind.ts";
import { degreesOf } from "../../../values/kinds/hms.ts";
import * as Units from "../../../values/unit-rules.ts";
import { type Result, binary, taking, unary } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import * as Spans from "../../spans.ts";
import { inAngleMode, ofAngle, toAngle } from "./angles.ts";

const isSine = (x: Real): boolean => x.abs().lte(1);

const eachPart = (f: (x: Real, context: Context) => Real, z: C.Complex, env: Env): C.Complex =>
  C.of(f(z.re, env), f(z.im, env));

const direction = (y: Real, x: Real, env: Env): Result =>
  inAngleMode(env, (unit, context) => T.atan2(y, x, unit, context));

export const TRIGONOMETRY: Topic = {
  title: "Trigonometry and complex",
  operations: [
    operation({
      word: "sin",
      inverse: "asin",
      hyperbolic: "sinh",
      summary: "Sine",
      examples: [
        ["deg 30 sin", "0.5"],
        ["30_deg sin", "0.5"],
      ],
      slopes: ["x cos per-angle"],
      span: Spans.wave(1),
      units: Units.angle,
      antiderivative: "x cos neg as-angle",
      parity: "odd",
      angle: "argument",
      powerAntiderivatives: { "2": "x x sin x cos * as-angle - 2 /", "-2": "x cos x sin / neg as-angle" },
      run: ofAngle(T.sin, Z.sin),
    }),
    operation({
      word: "cos",
      inverse: "acos",
      hyperbolic: "cosh",
      summary: "Cosine",
      examples: [["deg 60 cos", "0.5"]],
      slopes: ["x sin neg per-angle"],
      span: Spans.wave(0),
      units: Units.angle,
      antiderivative: "x sin as-angle",
      parity: "even",
      angle: "argument",
      powerAntiderivatives: { "2": "x x sin x cos * as-angle + 2 /", "-2": "x tan as-angle" },
      run: ofAngle(T.cos, Z.cos),
    }),
    operation({
      word: "tan",
      inverse: "atan",
      hyperbolic: "tanh",
      summary: "Tangent",
      examples: [["deg 45 tan", "1"]],
      slopes: ["1 x cos 2 ^ / per-angle"],
      span: Spans.betweenPoles([1, 3]),
      units: Units.angle,
      antiderivative: "x cos ln neg as-angle",
      parity: "odd",
      angle: "argument",
      definition: "x sin x cos /",
      powerAntiderivatives: { "2": "x tan as-angle x -", "-1": "x sin ln as-angle" },
      run: ofAngle(T.tan, Z.tan),
    }),
    operation({
      word: "asin",
      inverse: "sin",
      hyperbolic: "asinh",
      summary: "Inverse sine, arcsine",
      keywords: "arc sine",
      examples: [["deg 0.5 asin", "30"]],
      slopes: ["1 1 x 2 ^ - sqrt / as-angle"],
      span: Spans.monotonic,
      antiderivative: "x x asin * 1 x 2 ^ - sqrt as-angle +",
      parity: "odd",
      angle: "result",
      undo: "x sin",
      run: toAngle(T.asin, Z.asin, isSine),
    }),
    operation({
      word: "acos",
      inverse: "cos",
      hyperbolic: "acosh",
      summary: "Inverse cosine, arccosine",
      keywords: "arc cosine",
      examples: [["deg 0.5 acos", "60"]],
      slopes: ["1 neg 1 x 2 ^ - sqrt / as-angle"],
      span: Spans.monotonic,
      antiderivative: "x x acos * 1 x 2 ^ - sqrt as-angle -",
      angle: "result",
      undo: "x cos",
      run: toAngle(T.acos, Z.acos, isSine),
    }),
    operation({
      word: "atan",
      inverse: "tan",
      hyperbolic: "atanh",
      summary: "Inverse tangent, arctangent",
      keywords: "arc tangent",
      examples: [["deg 1 atan", "45"]],
      slopes: ["1 1 x 2 ^ + / as-angle"],
      span: Spans.monotonic,
      antiderivative: "x x atan * 1 x 2 ^ + ln 2 / as-angle -",
      parity: "odd",
      angle: "result",
      atInfinity: [{ below: "1 neg asin", above: "1 asin" }],
      undo: "x tan",
      run: toAngle(T.atan, Z.atan),
    }),
    operation({
      word: "atan2",
      summary: "The angle of the point (x, y), in the right quadrant",
      effect: "y x → angle",
      examples: [["deg 1 -1 atan2", "135"]],
      slopes: ["y x 2 ^ y 2 ^ + / as-angle", "x neg x 2 ^ y 2 ^ + / as-angle"],
      span: Spans.direction,
      units: Units.ratio,
      angle: "result",
      atInfinity: [{ below: "1 neg asin", above: "1 asin" }, { above: "0" }],
      run: binary({ real: direction }),
    }),
    operation({
      name: "command_enter_pi",
      word: "pi",
      symbols: ["π"],
      summary: "The number π",
      examples: [["pi", "3.14159265358979"]],
      run: taking([], (_, env) => T.pi(env)),
    }),
    operation({
      word: "todeg",
      inverse: "torad",
      summary: "Convert radians to degrees",
      examples: [["pi todeg", "180"]],
      slopes: ["180 pi /"],
      span: Spans.monotonic,
      atInfinity: [{ below: "-inf", above: "inf" }],
      definition: "x 180 * pi /",
      undo: "x torad",
      parity: "odd",
      run: unary({ real: T.toDegrees, complex: (z, env) => eachPart(T.toDegrees, z, env), hms: degreesOf }),
    }),
    operation({
      word: "torad",
      inverse: "todeg",
      summary: "Convert degrees to radians",
      examples: [["180 torad", "3.14159265358979"]],
      slopes: ["pi 180 /"],
      span: Spans.monotonic,
      atInfinity: [{ below: "-inf", above: "inf" }],
      definition: "x pi * 180 /",
      undo: "x todeg",
      parity: "odd",
      run: unary({
        real: T.toRadians,
        complex: (z, env) => eachPart(T.toRadians, z, env),
        hms: (seconds, env) => T.toRadians(degreesOf(seconds, R.guarded(env)), env),
      }),
    }),
    operation({
      word: "arg",
      summary: "Argument, or phase angle, of a complex number",
      examples: [
        ["deg (1, 1) arg", "45"],
        ["0.6 arg", "0"],
      ],
      units: Units.compared,
      run: unary({ complex: (z, env) => direction(z.im, z.re, env) }),
    }),
    operation({
      word: "conj",
      summary: "Complex conjugate",
      examples: [["(1, 2) conj", "(1, -2)"]],
      slopes: ["1"],
      span: Spans.monotonic,
      units: Units.kept,
      atInfinity: [{ below: "-inf", above: "inf" }],
      run: unary({ fraction: (q) => q, real: (x) => x, complex: C.conj, dense: M.conjugate }),
    }),
    operation({
      word: "re",
      summary: "Real part",
      examples: [["(1, 2) re", "1"]],
      slopes: ["1"],
      span: Spans.monotonic,
      units: Units.kept,
      atInfinity: [{ below: "-inf", above: "inf" }],
      run: unary({ fraction: (q) => q, complex: (z) => z.re, dense: (m) => M.map(m, false, (z) => z) }),
    }),
    operation({
      word: "im",
      summary: "Imaginary part",
      examples: [["(1, 2) im", "2"]],
      slopes: ["0"],
      span: Spans.monotonic,
      units: Units.kept,
      atInfinity: [{ below: "0", above: "0" }],
      run: unary({ fraction: () => 0n, complex: (z) => z.im, dense: (m) => M.map(m, false, (z) => C.of(z.im)) }),
    }),
    operation({
      word: "tocomplex",
      summary: "Make a complex number from its parts",
      effect: "re im → (re, im)",
      examples: [["3 4 tocomplex", "(3, 4)"]],
      units: Units.amounts,
      run: binary({ real: (re, im) => C.of(re, im) }),
    }),
  ],
};
