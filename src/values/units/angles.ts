import type { AngleUnit } from "../../numeric/functions/trigonometry.ts";
import { type Powers, powerOf } from "../../units/powers.ts";
import type { Env } from "../kind.ts";

/** If the units are those of an angle, the unit in which to work with it. In degrees, half a turn stays exact. */
export function angleIn(units: Powers, env: Env): AngleUnit | undefined {
  const { factor, dimension } = env.catalog.measure(units);
  const isAngle = ([name]: Powers[number]): boolean =>
    /(rad|deg)$/.test(name) || powerOf(env.catalog.measure([[name, 1]]).marks, "rad") !== 0;
  if (dimension.length > 0 || !units.some(isAngle)) return undefined;
  return powerOf(factor, "pi") === 1 ? "deg" : "rad";
}
