import { type Expr, argsOf, columnsOf } from "../../../values/formula/expression.ts";
import { asExpr } from "../../../values/kinds/formula.ts";
import type { Parameter } from "../../parameters.ts";

/** A date may stand in a formula, and a text in a matrix, but neither is something to simplify or differentiate. */
const isForeign = (expr: Expr): boolean =>
  expr.type === "constant" && (!expr.value.abilities.formula || expr.value.position !== undefined);

export const ALGEBRAIC: Parameter<Expr> = {
  needs: "a formula",
  from(value) {
    const expr = asExpr(value);
    const parts = expr && columnsOf(expr) !== undefined ? argsOf(expr) : expr ? [expr] : [];
    return parts.some(isForeign) ? undefined : expr;
  },
};
