/** A formula as a function of real variables, for roots, integrals, fits and plots. */
import * as R from "../numeric/arithmetic/real.ts";
import type { Context, Real } from "../numeric/arithmetic/real.ts";
import { NOT_REAL, Pass, UNBOUNDED, enclosure } from "../numeric/calculus/enclosures/enclosure.ts";
import type { Surface } from "../numeric/calculus/curve.ts";
import { at } from "../support/arrays.ts";
import { CalcError, fail } from "../support/errors.ts";
import { LIMITS } from "../support/limits.ts";
import { shortened } from "../support/text.ts";
import type { Expr } from "../values/formula/expression.ts";
import { type Env, numerically, withContext } from "../values/kind.ts";
import { ComplexValue } from "../values/kinds/complex.ts";
import { asReal, real } from "../values/kinds/real.ts";
import type { Value } from "../values/value.ts";
import { calculate } from "./calculate.ts";
import { withValues } from "./definitions.ts";
import { unknownsOf } from "./evaluate.ts";
import { type Arithmetic, closureOf, functionOf } from "./numerical/closures.ts";
import { enclosingOf } from "./numerical/enclosing.ts";
import { type Input, type Plain, plainForm } from "./numerical/plain.ts";
import { quickOf } from "./numerical/quick.ts";

/** From magnitudes to a magnitude. */
export type Compiled = Plain & Surface;

/** Where a function has no value. Any other failure would be the same everywhere. */
const GAPS = new Set(["domain", "division-by-zero", "singular"]);
const isGap = (thrown: unknown): boolean => thrown instanceof CalcError && GAPS.has(thrown.code);

/** The slow way, for a formula that passes through complex numbers or matrices on its way to a real. */
const onValues = (env: Env): Arithmetic<Value, Env> => ({
  constant: (value) => () => value,
  call(word, arity) {
    const fn = functionOf(word, arity, env);
    return (args, rounding) => {
      try {
        return calculate(fn, args, rounding);
      } catch (thrown) {
        const hasStrayed = thrown instanceof CalcError && args.some((arg) => arg instanceof ComplexValue);
        throw hasStrayed && thrown.code === "type" ? new CalcError("domain", thrown.message) : thrown;
      }
    };
  },
  choose: (condition, branch, rounding) =>
    branch(!(asReal(condition, rounding) ?? fail("domain", "the condition is not a real number")).isZero()),
  keyOf: ({ digits }) => digits,
});

function realPart(value: Value, context: Context): Real | undefined {
  if (value instanceof ComplexValue) return value.value.im.isZero() ? value.value.re : undefined;
  return asReal(value, context) ?? fail("type", `the formula must give a real number, not ${value.noun}`);
}

/** For a formula that has no units and no other variables. */
export function compilePlain(plain: Plain, names: readonly string[], callerEnv: Env): Compiled {
  // A remark on one sample says nothing about the result.
  const env = { ...numerically(callerEnv), note: () => undefined };
  const [fast, general] = [enclosingOf(plain.expr, names, env), closureOf(plain.expr, names, onValues(env))];

  function generalValue(inputs: readonly Real[], context: Context): Real | undefined {
    try {
      return realPart(general(inputs.map(real), withContext(env, context)), context);
    } catch (thrown) {
      if (isGap(thrown)) return undefined;
      throw thrown;
    }
  }

  const enclose: Surface["enclose"] = (inputs, pass) => {
    try {
      return fast(inputs, pass);
    } catch (thrown) {
      if (isGap(thrown)) return undefined;
      if (thrown !== NOT_REAL) throw thrown;
      pass.isReal = false;
      return UNBOUNDED;
    }
  };

  function f(inputs: readonly Real[], context: Context): Real | undefined {
    const value = enclose(
      inputs.map((x) => enclosure(x)),
      new Pass(context, "centre"),
    );
    if (!value) return undefined;
    if (value.most < -LIMITS.exponent.most) return R.ZERO;
    return value.radius < value.size - context.digits ? R.checkRange(value.centre) : generalValue(inputs, context);
  }
  return { expr: plain.expr, units: plain.units, f, enclose, quick: quickOf(plain.expr, names, env) };
}

/** The named variables hide stored ones, and the others take their stored values. An equation is left less right. */
export function compile(expr: Expr, inputs: readonly Input[], env: Env): Compiled {
  const names = inputs.map(({ name }) => name);
  return compilePlain(plainForm(expr, inputs, numerically(env)), names, env);
}

/** The variable without a value; failing that, the only one that is named. A constant formula gets `x`. */
export function soleVariable(expr: Expr, env: Env): string {
  const free = unknownsOf(withValues(expr, env));
  const names = free.length > 0 ? free : unknownsOf(expr);
  if (names.length === 1) return at(names, 0);
  if (free.length === 0 && (names.length === 0 || names.includes("x"))) return "x";
  return fail("domain", `needs a formula with one free variable, and this has ${shortened(names.join(", "))}`);
}
