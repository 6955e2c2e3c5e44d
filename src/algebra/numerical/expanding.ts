/** A formula of plain reals as closures on Taylor series. */
import * as R from "../../numeric/arithmetic/real.ts";
import { Pass, enclosure } from "../../numeric/calculus/enclosures/enclosure.ts";
import { type Float, ONE, ZERO, negate as negated, toReal, whole } from "../../numeric/calculus/ode/floats.ts";
import { type Expansion, type Series, constant, negate, singular } from "../../numeric/calculus/ode/series.ts";
import { at } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { quoted } from "../../support/text.ts";
import { NONE } from "../../units/powers.ts";
import { type Expr, ONE as UNIT, apply, variable } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { asReal } from "../../values/kinds/real.ts";
import { compilePlain } from "../real-function.ts";
import { type Arithmetic, type Closure, closureOf, functionOf } from "./closures.ts";
import {
  ARGUMENTS,
  BROKEN_AT_ZERO,
  type BasicWord,
  TESTS,
  ZERO_BELOW_ZERO,
  isBasic,
  reductionOf,
} from "./reductions.ts";

type Step = Closure<Series, Expansion>;
type Valuer = (args: readonly Series[], expansion: Expansion) => Float;

/** What a function's value costs, in products of coefficients. */
const CALL_WORK = 300;

/** The first coefficient of a call. */
function valuer(word: string, arity: number, env: Env): Valuer {
  const names = Array.from({ length: arity }, (_, index) => `x${index}`);
  const { enclose } = compilePlain({ expr: apply(word, names.map(variable)), units: NONE }, names, env);
  return (args, { floats }) => {
    floats.work += CALL_WORK;
    const value = enclose(
      args.map((arg) => enclosure(toReal(arg.at(0)))),
      new Pass(floats.context, "centre"),
    );
    return value && (value.radius < Infinity || value.least > -Infinity) ? floats.of(value.centre) : singular();
  };
}

function basicSteps(env: Env): Record<BasicWord, Step> {
  const one =
    (rule: (x: Series, e: Expansion) => Series): Step =>
    (args, e) =>
      rule(at(args, 0), e);
  const two =
    (rule: (x: Series, y: Series, e: Expansion) => Series): Step =>
    (args, e) =>
      rule(at(args, 0), at(args, 1), e);
  const [valueOfExp, valueOfLn, valueOfPower] = [valuer("exp", 1, env), valuer("ln", 1, env), valuer("pow", 2, env)];
  const radian = compilePlain(
    { expr: env.modes.angle === "rad" ? UNIT : apply("torad", [UNIT]), units: NONE },
    [],
    env,
  );

  function exp(x: Series, e: Expansion): Series {
    e.exponents.push(x);
    return e.chained(x, valueOfExp([x], e), (self) => self);
  }
  const ln = (x: Series, e: Expansion): Series => e.integral(valueOfLn([x], e), () => e.divide(e.derivative(x), x));

  function power(x: Series, y: Series, e: Expansion): Series {
    if (y.degree > 0) return exp(e.multiply(y, ln(x, e)), e);
    const exponent = toReal(y.at(0));
    if (exponent.isInt() && exponent.abs().lt(1e9)) return e.wholePower(x, exponent.toNumber());
    if (x.degree === 0) return constant(valueOfPower([x, y], e));
    const result = e.chained(x, valueOfPower([x, y], e), (self) => e.multiply(e.divide(self, x), y));
    // The series of a root would run on smoothly into its negative branch.
    e.margins.push(result);
    return result;
  }

  function paired(word: string, partner: string, signs: readonly [number, number]): Step {
    const valuers = [valuer(word, 1, env), valuer(partner, 1, env)];
    const isCircular = signs[0] !== signs[1];
    return one((x, e) => {
      if (!isCircular) e.exponents.push(x);
      const rate = isCircular ? e.floats.of(radian.f([], e.floats.context) ?? R.ONE) : ONE;
      return e.paired(
        x,
        valuers.map((value) => value([x], e)),
        signs.map((sign) => (sign > 0 ? rate : negated(rate))),
      );
    });
  }

  return {
    add: two((x, y, e) => e.add(x, y)),
    sub: two((x, y, e) => e.subtract(x, y)),
    mult: two((x, y, e) => e.multiply(x, y)),
    div: two((x, y, e) => e.divide(x, y)),
    neg: one(negate),
    pow: two(power),
    exp: one(exp),
    ln: one(ln),
    sin: paired("sin", "cos", [1, -1]),
    cos: paired("cos", "sin", [-1, 1]),
    sinh: paired("sinh", "cosh", [1, 1]),
    cosh: paired("cosh", "sinh", [1, 1]),
    abs: one((x, e) => (e.sign(x) < 0 ? negate(x) : x)),
    sign: one((x, e) => constant(whole(e.sign(x)))),
    floor: one((x, e) => e.floor(x)),
    min2: two((x, y, e) => (e.sign(e.subtract(x, y)) < 0 ? x : y)),
    max2: two((x, y, e) => (e.sign(e.subtract(x, y)) > 0 ? x : y)),
  };
}

function onSeries(env: Env): Arithmetic<Series, Expansion> {
  const basics = basicSteps(env);
  const compile = (formula: Expr): Step => closureOf(formula, ARGUMENTS, arithmetic);

  function varying(word: string, arity: number, valueOf: Valuer): Step {
    if (isBasic(word)) return basics[word];
    const test = TESTS.get(word);
    if (test) return (args, e) => constant(whole(Number(test(e.sign(e.subtract(at(args, 0), at(args, 1)))))));
    const reduction = reductionOf(functionOf(word, arity, env), env);
    if (!reduction)
      return () => fail("unsupported", `needs every derivative of ${quoted(word)}, and they are not known`);
    if (reduction.type !== "slopes") return compile(reduction.formula);
    const slopes = reduction.formulas.map(compile);
    return (args, e) => {
      const parts = args.flatMap((x, index) =>
        x.degree > 0 ? e.multiply(e.derivative(x), at(slopes, index)(args, e)) : [],
      );
      return e.integral(valueOf(args, e), () => parts.reduce((sum, part) => e.add(sum, part)));
    };
  }

  const arithmetic: Arithmetic<Series, Expansion> = {
    constant:
      (value) =>
      (_, { floats }) =>
        constant(
          floats.of(
            asReal(value, floats.context) ?? fail("type", `the formula must be of real numbers, not ${value.noun}`),
          ),
        ),
    call(word, arity) {
      const valueOf = valuer(word, arity, env);
      const step = varying(word, arity, valueOf);
      return (args, e) => {
        if (args.every((arg) => arg.degree === 0)) return constant(valueOf(args, e));
        const isBelow = BROKEN_AT_ZERO.includes(word) && e.sign(at(args, 0)) <= 0;
        return isBelow && ZERO_BELOW_ZERO.includes(word) ? constant(ZERO) : step(args, e);
      };
    },
    choose: (condition, branch, e) => branch(e.sign(condition) !== 0),
    keyOf: ({ floats }) => floats.digits,
  };
  return arithmetic;
}

export const expandingOf = (expr: Expr, names: readonly string[], env: Env): Step =>
  closureOf(expr, names, onSeries(env));
