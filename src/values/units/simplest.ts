import type { Env } from "../kind.ts";
import { measured, withUnits } from "../kinds/quantity.ts";
import type { Value } from "../value.ts";
import { simplify } from "./simplify.ts";

/** What `usimplify` gives. A value that it cannot improve comes back as the same object. */
export function inSimplerUnits(value: Value, env: Env): Value {
  const quantity = measured(value);
  if (quantity.units.length === 0 || !quantity.units.every(([name]) => env.catalog.lookUp(name))) return value;
  const { magnitude, units } = simplify(quantity, env);
  return magnitude === quantity.magnitude ? value : withUnits(magnitude, units, env);
}
