/** A formula as a function of one real variable, for roots, integrals and plots. */
import type { RealFunction } from "../numeric/calculus/find-root.ts";
import { at } from "../support/arrays.ts";
import { CalcError, fail } from "../support/errors.ts";
import { quoted, shortened } from "../support/text.ts";
import { NONE, type Powers } from "../units/powers.ts";
import { type Expr, apply, argsOf, fold, isRelation, substitute, wordOf } from "../values/formula/expression.ts";
import { type Env, numerically, withContext } from "../values/kind.ts";
import { ComplexValue } from "../values/kinds/complex.ts";
import { toExpr } from "../values/kinds/formula.ts";
import { measured, withUnits } from "../values/kinds/quantity.ts";
import { asReal, real } from "../values/kinds/real.ts";
import { resolve } from "../values/kinds/variable.ts";
import type { Value } from "../values/value.ts";
import { calculate } from "./calculate.ts";
import { DEFAULTS, withValues, without } from "./definitions.ts";
import { functionNamed, unknownsOf } from "./evaluate.ts";

/** The variable without a value; failing that, the only one that is named. A constant formula gets `x`. */
function soleVariable(expr: Expr, env: Env): string {
  const free = unknownsOf(withValues(expr, env));
  const names = free.length > 0 ? free : unknownsOf(expr);
  if (names.length === 1) return at(names, 0);
  if (free.length === 0 && (names.length === 0 || names.includes("x"))) return "x";
  return fail("domain", `needs a formula with one free variable, and this has ${shortened(names.join(", "))}`);
}

/** Where a function has no value. Any other failure would be the same everywhere. */
const GAPS = new Set(["domain", "division-by-zero", "singular"]);

/** The value of a formula whose only variable is `x`. */
function valueAt(root: Expr, x: Value, env: Env): Value | undefined {
  let strayed = false;
  try {
    return fold<Value>(root, (expr, args) => {
      if (expr.type !== "call") return expr.type === "constant" ? expr.value : x;
      strayed = args.some((arg) => arg instanceof ComplexValue);
      return calculate(functionNamed(expr.word, env), args, env);
    });
  } catch (thrown) {
    if (thrown instanceof CalcError && (GAPS.has(thrown.code) || (strayed && thrown.code === "type"))) return undefined;
    throw thrown;
  }
}

export interface MeasuredFunction {
  /** From magnitude to magnitude. */
  readonly f: RealFunction;
  /** The units of the values that it has given. */
  units(): Powers;
}

/** A formula as a function of one variable, which has these units. An equation is its left side less its right. */
export function measuredFunctionOf(expr: Expr, name: string, units: Powers, env: Env): MeasuredFunction {
  const difference = wordOf(expr) === "=" ? apply("sub", argsOf(expr)) : expr;
  if (isRelation(difference)) fail("type", "needs a formula, not a rule");
  // Nothing is worked out in advance, since each call may ask for more digits.
  const body = substitute(withValues(difference, without(name, env)), (other) => {
    if (other === name) return undefined;
    return DEFAULTS.get(other) ?? fail("unset-variable", `the variable ${quoted(other)} has no value`);
  });
  const numeric = numerically(env);
  let resultUnits = NONE;
  const f: RealFunction = (x, context) => {
    const value = valueAt(body, withUnits(real(x), units, context), withContext(numeric, context));
    if (!value) return undefined;
    const { magnitude, units: found } = measured(value);
    resultUnits = found;
    if (magnitude instanceof ComplexValue) return magnitude.value.im.isZero() ? magnitude.value.re : undefined;
    return asReal(magnitude, context) ?? fail("type", `the formula must give a real number, not ${value.noun}`);
  };
  return { f, units: () => resultUnits };
}

/** Without a variable, it is the formula's one free variable. Units are left off the results. */
export function realFunctionOf(formula: Value, variable: string | undefined, env: Env): RealFunction {
  const expr = toExpr(resolve(formula, env));
  return measuredFunctionOf(expr, variable ?? soleVariable(expr, env), NONE, env).f;
}
