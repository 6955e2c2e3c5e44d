/** A formula of plain reals as closures on enclosures. */
import * as R from "../../numeric/arithmetic/real.ts";
import type { Real } from "../../numeric/arithmetic/real.ts";
import { type Enclosure, NOT_REAL, Pass, UNBOUNDED } from "../../numeric/calculus/enclosures/enclosure.ts";
import * as B from "../../numeric/calculus/enclosures/enclosure.ts";
import * as F from "../../numeric/calculus/enclosures/functions.ts";
import { at } from "../../support/arrays.ts";
import { CalcError } from "../../support/errors.ts";
import { LIMITS } from "../../support/limits.ts";
import type { Expr } from "../../values/formula/expression.ts";
import { type Env, type MathFunction, withContext } from "../../values/kind.ts";
import { RealValue, asReal } from "../../values/kinds/real.ts";
import { angleUnit } from "../../values/modes.ts";
import { type Arithmetic, type Closure, closureOf, functionOf } from "./closures.ts";
import {
  ARGUMENTS,
  BROKEN_AT_ZERO,
  type BasicWord,
  type Reduction,
  TESTS,
  ZERO_BELOW_ZERO,
  isBasic,
  reductionOf,
} from "./reductions.ts";

type Step = Closure<Enclosure, Pass>;

const one =
  (rule: (x: Enclosure, pass: Pass) => Enclosure): Step =>
  (args, pass) =>
    rule(at(args, 0), pass);
const two =
  (rule: (x: Enclosure, y: Enclosure, pass: Pass) => Enclosure): Step =>
  (args, pass) =>
    rule(at(args, 0), at(args, 1), pass);

const basicSteps = (env: Env): Record<BasicWord, Step> => ({
  add: two(B.add),
  sub: two(B.subtract),
  mult: two(B.multiply),
  div: two(B.divide),
  neg: one(B.negate),
  pow: two(F.power),
  exp: one(F.exp),
  ln: one(F.ln),
  sin: one((x, pass) => F.wave("sin", x, angleUnit(env.modes), pass)),
  cos: one((x, pass) => F.wave("cos", x, angleUnit(env.modes), pass)),
  sinh: one((x, pass) => F.hyperbolic("sinh", x, pass)),
  cosh: one((x, pass) => F.hyperbolic("cosh", x, pass)),
  abs: one(B.abs),
  sign: one(B.sign),
  floor: one(B.floor),
  min2: two((x, y, pass) => B.extreme(x, y, -1, pass)),
  max2: two((x, y, pass) => B.extreme(x, y, 1, pass)),
});

function notReal(): never {
  throw NOT_REAL;
}

function callOnReals(fn: MathFunction, args: readonly Real[], context: R.Context, env: Env): Real {
  const values = args.map((x) => new RealValue(x));
  return asReal(fn.call(values, withContext(env, context)), context) ?? notReal();
}

/**
 * A function that leaves the range is asked again at smaller arguments, to learn at which end it left. It then gets a
 * value just past that end.
 */
function valueOrBeyond(
  fn: MathFunction,
  args: readonly Real[],
  context: R.Context,
  env: Env,
  tries = 0,
): Real | undefined {
  try {
    return callOnReals(fn, args, context, env);
  } catch (thrown) {
    if (thrown !== NOT_REAL && !(thrown instanceof CalcError)) throw thrown;
    if (!(thrown instanceof CalcError) || thrown.code !== "limit" || tries > 30) return undefined;
    const largest = args.reduce((a, b) => (b.abs().gt(a.abs()) ? b : a));
    const smaller = R.shift(largest, -Math.max(1, R.exponent(largest) >> 3));
    const nearer = valueOrBeyond(fn, args.with(args.indexOf(largest), smaller), context, env, tries + 1);
    if (!nearer || Math.abs(R.exponent(nearer)) < 1000) return undefined;
    return R.of(`${R.sign(nearer)}e${Math.sign(R.exponent(nearer)) * (LIMITS.exponent.most + 1000)}`);
  }
}

/** Bounds that cannot be had are no bounds. */
function boundsBy(step: Step, args: readonly Enclosure[], pass: Pass): Enclosure {
  try {
    return step(args, pass);
  } catch (thrown) {
    if (thrown === NOT_REAL || thrown instanceof CalcError) return UNBOUNDED;
    throw thrown;
  }
}

/** The operation itself gives the centre, and its reduction the bounds. */
function otherStep(
  fn: MathFunction,
  reduction: Reduction | undefined,
  compile: (formula: Expr) => Step,
  env: Env,
): Step {
  const slopes = reduction?.type === "slopes" ? reduction.formulas.map(compile) : undefined;
  const definition = reduction?.type === "definition" ? compile(reduction.formula) : undefined;

  function around(centre: Real, args: readonly Enclosure[], pass: Pass): Enclosure {
    if (args.every(B.isExact)) return B.rounded(centre, pass, -Infinity);
    if (slopes)
      return B.rounded(
        centre,
        pass,
        F.bySlopes(args, (index) => boundsBy(at(slopes, index), args, pass)),
      );
    if (definition) {
      if (centre.isZero() && ZERO_BELOW_ZERO.includes(fn.word)) return B.enclosure(centre);
      const { centre: other, radius, least, most } = boundsBy(definition, args, pass);
      return B.rounded(centre, pass, B.logSum(radius, R.log10(R.sub(centre, other, pass.context))), least, most);
    }
    if (!fn.span) pass.guessed = fn.word;
    return F.bySamples(args, centre, (xs) => valueOrBeyond(fn, xs, pass.context, env), pass);
  }

  function outOfRange(args: readonly Enclosure[], pass: Pass): Enclosure {
    if (definition) return boundsBy(definition, args, pass);
    const centre = valueOrBeyond(
      fn,
      args.map((x) => x.centre),
      pass.context,
      env,
    );
    if (!centre) return UNBOUNDED;
    const size = R.log10(centre);
    const isPoint = args.every((x) => x.radius < x.size - 5 || B.isExact(x));
    if (!isPoint) return F.bySamples(args, centre, (xs) => valueOrBeyond(fn, xs, pass.context, env), pass);
    const [least, most] = size > 0 ? [size - 1, Infinity] : [-Number.MAX_VALUE, size + 1];
    return B.roughly(R.sign(centre), size, least, most);
  }

  return (args, pass) => {
    if (args.some((x) => x.radius === Infinity)) return UNBOUNDED;
    if (BROKEN_AT_ZERO.includes(fn.word) && !B.isExact(B.sign(at(args, 0), pass))) return UNBOUNDED;
    try {
      return around(
        callOnReals(
          fn,
          args.map((x) => x.centre),
          pass.context,
          env,
        ),
        args,
        pass,
      );
    } catch (thrown) {
      if (thrown instanceof CalcError && thrown.code === "limit") return outOfRange(args, pass);
      throw thrown;
    }
  };
}

function onEnclosures(env: Env): Arithmetic<Enclosure, Pass> {
  const basics = basicSteps(env);
  const compile = (formula: Expr): Step => closureOf(formula, ARGUMENTS, arithmetic);
  const arithmetic: Arithmetic<Enclosure, Pass> = {
    constant: (value) => (_, pass) => {
      const x = asReal(value, pass.context) ?? notReal();
      return x.sd() > 2 * pass.context.digits ? B.rounded(R.round(x, pass.context), pass, -Infinity) : B.enclosure(x);
    },
    call(word, arity) {
      const fn = functionOf(word, arity, env);
      if (isBasic(word)) return basics[word];
      const test = TESTS.get(word);
      if (test) return two((x, y, pass) => B.tested(B.subtract(x, y, pass), test, pass));
      const reduction = reductionOf(fn, env);
      if (reduction?.type === "spelt out") return compile(reduction.formula);
      return otherStep(fn, reduction, compile, env);
    },
    choose: (condition, branch, pass) =>
      B.isExact(B.sign(condition, pass)) ? branch(!condition.centre.isZero()) : UNBOUNDED,
    keyOf: ({ context, region }) => (region === "centre" ? -context.digits : context.digits),
    aside: ({ context, region }) => new Pass(context, region === "centre" ? region : "line"),
  };
  return arithmetic;
}

/** It throws NOT_REAL at a step whose result is anything but a real number. */
export const enclosingOf = (expr: Expr, names: readonly string[], env: Env): Step =>
  closureOf(expr, names, onEnclosures(env));
