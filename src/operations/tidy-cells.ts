import { simplify } from "../algebra/simplify.ts";
import type { Tidy } from "../values/cells/minors.ts";
import type { Env } from "../values/kind.ts";
import { exactly, toExpr } from "../values/kinds/formula.ts";

/** Elimination on formulas must see what cancels, or a singular matrix would seem to have an inverse. */
export const simplifying =
  (env: Env): Tidy =>
  (value) =>
    value.abilities.unknown ? exactly(simplify(toExpr(value), env), env.modes) : value;
