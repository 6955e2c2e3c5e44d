/** Roots and integrals of formulas, with units where the arguments have them. */
import { findRootBetween, findRootNear } from "../numeric/calculus/find-root.ts";
import { integrate } from "../numeric/calculus/integrate.ts";
import * as R from "../numeric/arithmetic/real.ts";
import { fail } from "../support/errors.ts";
import { product } from "../units/powers.ts";
import type { Expr } from "../values/formula/expression.ts";
import { type Env, withContext } from "../values/kind.ts";
import { FormulaValue, formula } from "../values/kinds/formula.ts";
import { IntervalValue } from "../values/kinds/interval.ts";
import { measured, withUnits } from "../values/kinds/quantity.ts";
import { asReal, real } from "../values/kinds/real.ts";
import { convert } from "../values/unit-rules.ts";
import type { Value } from "../values/value.ts";
import { evaluate } from "./evaluate.ts";
import { measuredFunctionOf } from "./real-function.ts";

/** A limit or a guess may be a formula, such as `'pi / 2'`. */
function workedOut(value: Value, env: Env): Value {
  return value instanceof FormulaValue ? formula(evaluate(value.value, withContext(env, R.guarded(env)))) : value;
}

function realOf(value: Value, what: string, env: Env): R.Real {
  return asReal(value, env) ?? fail("type", `needs ${what}, not ${value.noun}`);
}

export function rootOf(expr: Expr, name: string, start: Value, env: Env): Value {
  const { magnitude, units } = measured(workedOut(start, env));
  const { f } = measuredFunctionOf(expr, name, units, env);
  const root =
    magnitude instanceof IntervalValue
      ? findRootBetween(f, magnitude.value.low, magnitude.value.high, env)
      : findRootNear(f, realOf(magnitude, "a real guess or an interval", env), env);
  return withUnits(real(root), units, env);
}

export function integralOf(expr: Expr, name: string, from: Value, to: Value, env: Env): Value {
  const [first, last] = [measured(workedOut(from, env)), measured(workedOut(to, env))];
  const limit = (value: Value): R.Real => realOf(value, "real limits", env);
  // A bare zero will do for a limit in any units.
  const isBareZero = first.units.length === 0 && limit(first.magnitude).isZero();
  const start = isBareZero ? R.ZERO : limit(convert(first, last.units, withContext(env, R.guarded(env))));
  const integrand = measuredFunctionOf(expr, name, last.units, env);
  const integral = integrate(integrand.f, start, limit(last.magnitude), env);
  return withUnits(real(integral), product(integrand.units(), last.units), env);
}
