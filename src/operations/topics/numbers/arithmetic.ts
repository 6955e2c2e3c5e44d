import * as C from "../../../numeric/arithmetic/complex.ts";
import * as Int from "../../../numeric/arithmetic/integer.ts";
import * as M from "../../../numeric/linear/matrix.ts";
import * as Q from "../../../numeric/arithmetic/rational.ts";
import * as R from "../../../numeric/arithmetic/real.ts";
import type { Real } from "../../../numeric/arithmetic/real.ts";
import { at } from "../../../support/arrays.ts";
import { call, withContext } from "../../../values/kind.ts";
import { hms } from "../../../values/kinds/hms.ts";
import { modulo } from "../../../values/kinds/modulo.ts";
import { RoundedReal, asReal, real, refuseRounded } from "../../../values/kinds/real.ts";
import { compareValues } from "../../../values/order.ts";
import * as Units from "../../../values/unit-rules.ts";
import { arithmetic, binary, taking, unary } from "../../behaviours.ts";
import { type Calculation, type Topic, operation } from "../../operation.ts";
import { REAL, VALUE } from "../../parameters.ts";
import * as Spans from "../../spans.ts";

const HUNDRED = R.of(100);

function choosing(wanted: number): Calculation {
  const choose = (x: Real, y: Real): Real => (x.cmp(y) === wanted ? x : y);
  return binary({
    fraction: (a, b) => (Q.compare(a, b) === wanted ? a : b),
    real: choose,
    hms: (a, b) => hms(choose(a, b)),
    otherwise: (args, env) => at(args, compareValues(at(args, 0), at(args, 1), env) === wanted ? 0 : 1),
  });
}

/** The remainder of a rounded real stands only if the divisor is so large that the digits shown are right. */
function knowingItsDigits(remainder: Calculation): Calculation {
  return {
    ...remainder,
    apply(args, env) {
      const [x, y] = [at(args, 0), asReal(at(args, 1), env)];
      const isLost = y && x instanceof RoundedReal && R.exponent(x.value) - R.exponent(y) > env.digits - 15;
      return isLost && x.value.abs().gte(y.abs()) ? refuseRounded() : remainder.apply(args, env);
    },
  };
}

export const ARITHMETIC: Topic = {
  title: "Arithmetic",
  operations: [
    operation({
      word: "add",
      symbols: ["+"],
      inverse: "sub",
      summary: "Add",
      keywords: "plus, addition, join text",
      effect: "x y → x + y",
      examples: [
        ["2 3 +", "5"],
        ["1_m 20_cm +", "120_cm"],
        ["1:3 1:6 +", "1:2"],
      ],
      slopes: ["1", "1"],
      span: Spans.monotonic,
      units: Units.added,
      run: arithmetic("add"),
    }),
    operation({
      word: "sub",
      symbols: ["-", "−"],
      inverse: "add",
      summary: "Subtract",
      keywords: "minus, subtraction, difference, days between, date difference",
      effect: "x y → x - y",
      examples: [
        ["7 2 -", "5"],
        ["30_degC 20_degC -", "10_K"],
      ],
      slopes: ["1", "1 neg"],
      span: Spans.monotonic,
      units: Units.subtracted,
      run: arithmetic("sub"),
    }),
    operation({
      word: "mult",
      symbols: ["*", "×"],
      inverse: "div",
      summary: "Multiply",
      keywords: "product, multiplication",
      effect: "x y → x * y",
      examples: [
        ["6 7 *", "42"],
        ["(1, 2) (3, 4) *", "(-5, 10)"],
      ],
      slopes: ["y", "x"],
      span: Spans.monotonic,
      units: Units.multiplied,
      run: arithmetic("mul"),
    }),
    operation({
      word: "div",
      symbols: ["/", "÷"],
      inverse: "mult",
      summary: "Divide; two integers give the Euclidean quotient",
      keywords: "division, quotient",
      effect: "x y → x / y",
      examples: [
        ["1 8 /", "0.125"],
        ["#17 #5 /", "3"],
      ],
      slopes: ["1 y /", "x neg y 2 ^ /"],
      span: Spans.monotonic,
      units: Units.divided,
      run: arithmetic("div"),
    }),
    operation({
      word: "neg",
      summary: "Negate, change the sign",
      effect: "x → -x",
      examples: [["5 neg", "-5"]],
      slopes: ["1 neg"],
      span: Spans.monotonic,
      units: Units.kept,
      atInfinity: [{ below: "inf", above: "-inf" }],
      run: unary({
        fraction: Q.neg,
        real: (x) => x.neg(),
        complex: C.neg,
        hms: (seconds) => hms(seconds.neg()),
        modulo: ({ residue, modulus }) => modulo(-residue, modulus),
        dense: (m) => M.mapParts(m, (x) => x.neg()),
      }),
    }),
    operation({
      word: "sign",
      summary: "Sign: -1, 0 or 1; the direction of a complex number",
      examples: [["-4 sign", "-1"]],
      span: Spans.monotonic,
      units: Units.compared,
      parity: "odd",
      atInfinity: [{ below: "1 neg", above: "1" }],
      run: unary({
        fraction: (q) => BigInt(Int.sign(q.num)),
        real: (x) => R.of(R.sign(x)),
        complex: (z, env) => (C.isZero(z) ? z : C.div(z, C.of(C.abs(z, R.guarded(env))), env)),
        hms: (seconds) => R.of(R.sign(seconds)),
      }),
    }),
    operation({
      word: "mod",
      symbols: ["%"],
      summary: "Remainder of a division, never negative",
      keywords: "modulus",
      examples: [
        ["#17 #5 %", "2"],
        ["-3.25 1 %", "0.75"],
      ],
      slopes: ["1", "x y mod x - y /"],
      span: Spans.sawtooth,
      units: Units.amounts,
      run: knowingItsDigits(
        binary({
          integer: Int.remainder,
          fraction: Q.remainder,
          real: R.remainder,
          hms: (a, b, env) => hms(R.remainder(a, b, env)),
        }),
      ),
    }),
    operation({
      word: "idiv",
      summary: "Integer division, rounding down",
      effect: "x y → floor(x / y)",
      examples: [["#-7 #2 idiv", "-4"]],
      span: Spans.monotonic,
      units: Units.ratio,
      run: binary({
        fraction: (a, b) => Q.floor(Q.div(a, b)),
        real: (x, y, env) => R.round(R.div(x, y, { digits: R.guarded(env).digits, rounding: "down" }).floor(), env),
        hms: (a, b) => Q.floor(Q.div(Q.fromReal(a), Q.fromReal(b))),
      }),
    }),
    operation({
      word: "min2",
      inverse: "max2",
      summary: "The smaller of two values",
      examples: [["2 7 min2", "2"]],
      slopes: ["y x - sign 1 + 2 /", "x y - sign 1 + 2 /"],
      span: Spans.monotonic,
      units: Units.common,
      definition: "x y + x y - abs - 2 /",
      run: choosing(-1),
    }),
    operation({
      word: "max2",
      inverse: "min2",
      summary: "The larger of two values",
      examples: [["2 7 max2", "7"]],
      slopes: ["x y - sign 1 + 2 /", "y x - sign 1 + 2 /"],
      span: Spans.monotonic,
      units: Units.common,
      definition: "x y + x y - abs + 2 /",
      run: choosing(1),
    }),
    operation({
      word: "percent",
      summary: "A percentage of a value",
      effect: "x p → x * p / 100",
      examples: [["200 15 percent", "30"]],
      slopes: ["y 100 /", "x 100 /"],
      span: Spans.monotonic,
      units: Units.multiplied,
      run: taking([VALUE, VALUE], (args, env) =>
        call("div", [call("mult", args, withContext(env, R.guarded(env))), real(HUNDRED)], env),
      ),
    }),
    operation({
      word: "pctchange",
      summary: "Change from one value to another, in percent",
      effect: "old new → 100 (new - old) / old",
      examples: [["80 100 pctchange", "25"]],
      slopes: ["100 y * neg x 2 ^ /", "100 x /"],
      span: Spans.monotonic,
      units: Units.ratio,
      run: taking([REAL, REAL], ([from, to], env) =>
        R.div(R.mul(R.sub(to, from, R.EXACT), HUNDRED, R.EXACT), from, env),
      ),
    }),
  ],
};
