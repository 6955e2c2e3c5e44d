import { evaluate } from "../../../algebra/evaluate.ts";
import * as M from "../../../numeric/linear/matrix.ts";
import * as Q from "../../../numeric/arithmetic/rational.ts";
import * as R from "../../../numeric/arithmetic/real.ts";
import type { Real } from "../../../numeric/arithmetic/real.ts";
import { fail } from "../../../support/errors.ts";
import { LIMITS, checkLimit } from "../../../support/limits.ts";
import { mapCells } from "../../../values/cells/cellwise.ts";
import { type Expr, apply, variablesOf } from "../../../values/formula/expression.ts";
import { type Env, call, withContext } from "../../../values/kind.ts";
import { formula } from "../../../values/kinds/formula.ts";
import { degreesOf, hms } from "../../../values/kinds/hms.ts";
import { withUnits } from "../../../values/kinds/quantity.ts";
import { RoundedReal, real, refuseRounded } from "../../../values/kinds/real.ts";
import { trustedDigits } from "../../../values/settled.ts";
import * as Units from "../../../values/unit-rules.ts";
import type { Value } from "../../../values/value.ts";
import { binary, taking, unary } from "../../behaviours.ts";
import { type Calculation, type Topic, operation } from "../../operation.ts";
import { MEASURED_IN_BULK, REAL, SINGLE, count } from "../../parameters.ts";
import * as Spans from "../../spans.ts";

/** An h-m-s form is rounded to whole hours, and a matrix cell by cell. */
function toWhole(exactly: (q: Q.Rational) => bigint, round: (x: Real) => Real): Calculation {
  return unary({
    fraction: exactly,
    real: round,
    hms: (seconds) => hms(R.fromScaled(3600n * exactly(Q.div(Q.fromReal(seconds), Q.of(3600n))))),
    dense: (m) => M.mapParts(m, round),
  });
}

const PLACES = count(-LIMITS.precision.most, "precision");

function toPlaces(places: number): Calculation {
  const round = (x: Real): Real => R.shift(R.roundToPlaces(R.shift(x, places), 0, "nearest"), -places);
  const scale = (): Q.Rational => Q.power(Q.of(10n), BigInt(places));
  return unary({
    integer: (n) => Q.div(Q.of(Q.round(Q.mul(Q.of(n), scale()))), scale()),
    fraction: (q) => R.fromScaled(Q.round(Q.mul(q, scale())), -places),
    real: round,
    complex: ({ re, im }) => ({ re: round(re), im: round(im) }),
  });
}

const FRACTIONAL_PART = unary({
  fraction: (q) => Q.sub(q, Q.of(Q.trunc(q))),
  real: (x) => R.sub(x, x.trunc(), R.EXACT),
});

const mantissaOf = (x: Real): Real => R.shift(x, -R.exponent(x));

function agreeingTo(digits: number, x: Real): Q.Rational {
  return Q.simplestNear(Q.fromReal(x), Q.fromReal(R.of(`0.5e${R.exponent(x) + 1 - digits}`)));
}

function roundedTo(digits: number, value: Value, env: Env): Value {
  const short = withContext(env, R.nearest(digits));
  return value.abilities.exact ? value : call("mult", [value, real(R.ONE)], short);
}

/** The exact results of algebra, such as `'1 / 2'`, are worked out. */
function formulaToReal(expr: Expr, env: Env): Value {
  const value = variablesOf(expr).size === 0 ? formula(evaluate(expr, env)) : undefined;
  return value && !value.abilities.unknown ? call("toreal", [value], env) : formula(apply("toreal", [expr]));
}

export const ROUNDING: Topic = {
  title: "Rounding and fractions",
  operations: [
    operation({
      word: "floor",
      inverse: "ceil",
      summary: "Round down to a whole number",
      examples: [["-2.5 floor", "-3"]],
      span: Spans.monotonic,
      units: Units.rounded,
      atInfinity: [{ below: "-inf", above: "inf" }],
      run: toWhole(Q.floor, (x) => x.floor()),
    }),
    operation({
      name: "function_ceiling",
      word: "ceil",
      inverse: "floor",
      summary: "Round up to a whole number, the ceiling",
      examples: [["2.1 ceil", "3"]],
      span: Spans.monotonic,
      units: Units.rounded,
      atInfinity: [{ below: "-inf", above: "inf" }],
      run: toWhole(Q.ceil, (x) => x.ceil()),
    }),
    operation({
      word: "round",
      inverse: "trunc",
      summary: "Round to the nearest whole number, ties away from zero",
      examples: [
        ["2.5 round", "3"],
        ["-7:2 round", "-4"],
      ],
      span: Spans.monotonic,
      units: Units.rounded,
      atInfinity: [{ below: "-inf", above: "inf" }],
      run: toWhole(Q.round, (x) => R.roundToPlaces(x, 0, "nearest")),
    }),
    operation({
      word: "trunc",
      inverse: "round",
      summary: "Truncate: round towards zero",
      examples: [["-3.6 trunc", "-3"]],
      span: Spans.monotonic,
      units: Units.rounded,
      atInfinity: [{ below: "-inf", above: "inf" }],
      run: toWhole(Q.trunc, (x) => x.trunc()),
    }),
    operation({
      word: "roundto",
      summary: "Round to N decimal places, ties away from zero; a negative N rounds to tens, hundreds and so on",
      keywords: "cents, nearest hundred",
      effect: "x N → x",
      examples: [
        ["3.14159 2 roundto", "3.14"],
        ["1250 -2 roundto", "1300"],
      ],
      span: Spans.monotonic,
      units: Units.rounded,
      run: taking([SINGLE, PLACES], ([x, places], env) => toPlaces(places).apply([x], env)),
    }),
    operation({
      word: "fracpart",
      summary: "Fractional part: what trunc drops",
      keywords: "decimals, frac",
      examples: [["-3.75 fracpart", "-0.75"]],
      slopes: ["1"],
      units: Units.rounded,
      run: taking([SINGLE], (args, env) =>
        args[0] instanceof RoundedReal ? refuseRounded() : FRACTIONAL_PART.apply(args, env),
      ),
    }),
    operation({
      word: "mant",
      summary: "Mantissa in scientific notation, from 1 up to 10",
      keywords: "significand",
      examples: [["0.0625 mant", "6.25"]],
      units: Units.counted,
      run: unary({
        fraction: (q, env) => (q.den === 1n ? undefined : mantissaOf(Q.toReal(q, env))),
        real: mantissaOf,
      }),
    }),
    operation({
      word: "xpon",
      summary: "Exponent of ten in scientific notation",
      keywords: "order of magnitude",
      examples: [["0.0625 xpon", "-2"]],
      units: Units.counted,
      run: unary({ real: (x) => R.of(R.exponent(x)) }),
    }),
    operation({
      word: "clean",
      summary: "Round a value to N significant digits",
      effect: "x N → x",
      examples: [["2 sqrt sq 10 clean 2 -", "0"]],
      run: taking(
        [{ ...MEASURED_IN_BULK, suits: undefined }, count(1, "precision")],
        ([{ magnitude, units }, digits], env) => withUnits(roundedTo(digits, magnitude, env), units, env),
      ),
    }),
    operation({
      name: "function_to_int",
      word: "toint",
      inverse: "toreal",
      summary: "Convert to an exact integer, dropping the fraction and any units",
      examples: [["-2.7 toint", "-2"]],
      units: Units.counted,
      run: unary({ fraction: Q.trunc, real: R.toBigInt, modulo: ({ residue }) => residue }),
    }),
    operation({
      name: "function_to_real",
      word: "toreal",
      inverse: "toint",
      summary: "Convert an integer, a fraction, an h-m-s form (as hours) or a 1×1 matrix to a real",
      examples: [["3:2 toreal", "1.5"]],
      slopes: ["1"],
      span: Spans.monotonic,
      units: Units.kept,
      atInfinity: [{ below: "-inf", above: "inf" }],
      run: unary({
        fraction: Q.toReal,
        real: (x) => x,
        hms: degreesOf,
        formula: formulaToReal,
        matrix(m, env) {
          const toReal = (cells: Value[]): Value => call("toreal", cells, env);
          return m.length === 1 ? toReal([...m.cells]) : mapCells([m], env, toReal);
        },
      }),
    }),
    operation({
      word: "fdiv",
      summary: "Divide exactly, giving a fraction",
      effect: "x y → x:y",
      examples: [["#8 #6 fdiv", "4:3"]],
      run: binary({ fraction: Q.div, real: (x, y) => Q.div(Q.fromReal(x), Q.fromReal(y)) }),
    }),
    operation({
      word: "tofrac",
      inverse: "toreal",
      summary: "The simplest fraction that equals a real to the precision",
      keywords: "fraction",
      examples: [
        ["0.75 tofrac", "3:4"],
        ["1 3 / tofrac", "1:3"],
      ],
      run: unary({
        fraction: (q) => q,
        real: (x, env) => (x.sd() <= env.digits / 2 ? Q.fromReal(x) : agreeingTo(trustedDigits(env.digits), x)),
      }),
    }),
    operation({
      word: "approx",
      summary: "The simplest fraction within a tolerance; a whole tolerance counts digits",
      effect: "x tolerance → p:q",
      examples: [
        ["pi 1e-6 approx", "355:113"],
        ["pi 3 approx", "22:7"],
      ],
      run: taking([REAL, REAL], ([x, tolerance]) => {
        if (!R.isPositive(tolerance)) fail("domain", "the tolerance must be positive");
        if (!tolerance.isInt()) return Q.simplestNear(Q.fromReal(x), Q.fromReal(tolerance));
        checkLimit("precision", tolerance.toNumber());
        return agreeingTo(tolerance.toNumber(), x);
      }),
    }),
    operation({
      word: "numer",
      summary: "Numerator of a fraction",
      examples: [["6:4 numer", "3"]],
      run: unary({ fraction: (q) => q.num }),
    }),
    operation({
      word: "denom",
      summary: "Denominator of a fraction",
      examples: [["6:4 denom", "2"]],
      run: unary({ fraction: (q) => q.den }),
    }),
  ],
};
