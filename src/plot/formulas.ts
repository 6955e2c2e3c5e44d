/** Formulas as curves between places on the axes. */
import { withValues, without } from "../algebra/definitions.ts";
import { compile, soleVariable } from "../algebra/real-function.ts";
import * as R from "../numeric/arithmetic/real.ts";
import type { Powers } from "../units/powers.ts";
import { type Expr, apply, constant, fold } from "../values/formula/expression.ts";
import type { Env } from "../values/kind.ts";
import { ErrorFormValue } from "../values/kinds/error-form.ts";
import { toExpr } from "../values/kinds/formula.ts";
import { measured, withUnits } from "../values/kinds/quantity.ts";
import { asReal, real } from "../values/kinds/real.ts";
import { convert } from "../values/unit-rules.ts";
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

export function curveOf(source: Value, { axes, xUnits, origin, yUnits }: Frame, env: Env): Curve {
  const name = soleVariable(toExpr(source), env);
  const expr = withoutErrors(withValues(toExpr(source), without(name, env)), env);
  const { f, units } = compile(expr, [{ name, units: xUnits }], env);
  // A formula of plain numbers is taken to be in the data's units.
  const inUnits = (y: R.Real): R.Real | undefined =>
    yUnits && units.length > 0 ? asReal(convert({ magnitude: real(y), units }, yUnits, env), env) : y;
  return (place) => {
    const y = f([R.of(valueAt(axes.x, place) - origin)], CONTEXT);
    return placeOf(y && inUnits(y), axes);
  };
}
