/** Formulas as curves between places on the axes. */
import { withValues, without } from "../algebra/definitions.ts";
import { inUnits } from "../algebra/numerical/plain.ts";
import { compile, compilePlain, soleVariable } from "../algebra/real-function.ts";
import * as R from "../numeric/arithmetic/real.ts";
import { attempt } from "../support/errors.ts";
import { NONE, type Powers } from "../units/powers.ts";
import { type Expr, apply, constant, fold } from "../values/formula/expression.ts";
import type { Env } from "../values/kind.ts";
import { ErrorFormValue } from "../values/kinds/error-form.ts";
import { toExpr } from "../values/kinds/formula.ts";
import { measured, withUnits } from "../values/kinds/quantity.ts";
import { real } from "../values/kinds/real.ts";
import type { Value } from "../values/value.ts";
import { valueAt } from "./axis.ts";
import type { Curve } from "./curve.ts";
import type { Axes } from "./samples.ts";

const CONTEXT = R.nearest(20);

/** The parameters of a fit are drawn at their means. */
function withoutErrors(root: Expr, env: Env): Expr {
  return fold<Expr>(root, (expr, args) => {
    if (expr.type !== "constant") return expr.type === "call" ? apply(expr.word, args) : expr;
    const { magnitude, units } = measured(expr.value);
    return magnitude instanceof ErrorFormValue ? constant(withUnits(real(magnitude.value.mean), units, env)) : expr;
  });
}

function placeOf(y: R.Real | undefined, axes: Axes): number {
  if (!y) return NaN;
  if (axes.y !== "log") return Number.isFinite(y.toNumber()) ? y.toNumber() : NaN;
  // A tail may be far beyond the range of doubles.
  return R.isPositive(y) ? R.exponent(y) + Math.log10(R.shift(y, -R.exponent(y)).toNumber()) : NaN;
}

export interface Frame {
  readonly axes: Axes;
  readonly xUnits: Powers;
  /** The place at which the variable is zero. */
  readonly origin: number;
  /** Those of the data that the curve goes through, if it has any. */
  readonly yUnits?: Powers;
}

type Height = (x: R.Real) => R.Real | undefined;

export function curveOf(source: Value, { axes, xUnits, origin, yUnits }: Frame, env: Env): Curve {
  const name = soleVariable(toExpr(source), env);
  const expr = withoutErrors(withValues(toExpr(source), without(name, env)), env);
  const measuredHeight = (): Height => {
    const plain = compile(expr, [{ name, units: xUnits }], env);
    const converted = yUnits && plain.units.length > 0 && { expr: inUnits(plain, yUnits, env), units: yUnits };
    const { f } = converted ? compilePlain(converted, [name], env) : plain;
    return (x) => f([x], CONTEXT);
  };
  // A formula of plain numbers is taken to be in the units of the axes.
  const bareHeight = (): Height | undefined => {
    const { f, units } = compile(expr, [{ name, units: NONE }], env);
    return units.length === 0 ? (x) => f([x], CONTEXT) : undefined;
  };
  const height = attempt(measuredHeight) ?? attempt(bareHeight) ?? measuredHeight();
  return (place) => placeOf(height(R.of(valueAt(axes.x, place) - origin)), axes);
}
