/** A formula of plain reals as closures on enclosures. */
import * as R from "../../numeric/arithmetic/real.ts";
import type { Real } from "../../numeric/arithmetic/real.ts";
import { type Enclosure, NOT_REAL, Pass, UNBOUNDED } from "../../numeric/calculus/enclosures/enclosure.ts";
import * as B from "../../numeric/calculus/enclosures/enclosure.ts";
import * as F from "../../numeric/calculus/enclosures/functions.ts";
import { at } from "../../support/arrays.ts";
import { CalcError, attempt } from "../../support/errors.ts";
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
      if (centre.isZero() && BROKEN_AT_ZERO.includes(fn.word)) return B.enclosure(centre);
      const { centre: other, radius, least, most } = boundsBy(definition, args, pass);
      return B.rounded(centre, pass, B.logSum(radius, R.log10(R.sub(centre, other, pass.context))), least, most);
    }
    const valueAt = (xs: Real[]): Real | undefined =>
      attempt(() =>
        asReal(
          fn.call(
            xs.map((x) => new RealValue(x)),
            withContext(env, pass.context),
          ),
          pass.context,
        ),
      );
    if (!fn.span) pass.guessed = fn.word;
    return B.rounded(centre, pass, F.bySamples(args, centre, valueAt, pass));
  }

  /** A function that is out of range where its slope underflows has underflowed itself, as erfc does. */
  function outOfRange(args: readonly Enclosure[], pass: Pass): Enclosure {
    const slope = slopes && boundsBy(at(slopes, 0), args, pass);
    if (slope && slope.most < -LIMITS.exponent.most / 2) return B.roughly(1, slope.size, -Infinity, slope.most / 2);
    return definition ? boundsBy(definition, args, pass) : UNBOUNDED;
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
    remember(part) {
      const known = new Map<number, Enclosure>();
      return (inputs, { context, region }) => {
        const key = region === "centre" ? -context.digits : context.digits;
        const value = known.get(key) ?? part(inputs, new Pass(context, region === "centre" ? region : "line"));
        known.set(key, value);
        return value;
      };
    },
  };
  return arithmetic;
}

/** It throws NOT_REAL at a step whose result is anything but a real number. */
export const enclosingOf = (expr: Expr, names: readonly string[], env: Env): Step =>
  closureOf(expr, names, onEnclosures(env));
