import * as R from "../../numeric/arithmetic/real.ts";
import { fail } from "../../support/errors.ts";
import { evaluateFactor } from "../../units/factor.ts";
import { type Powers, loneName } from "../../units/powers.ts";
import { TEMPERATURE_SCALES } from "../../units/scales.ts";
import { type Env, type Measured, call, withContext } from "../kind.ts";
import { real } from "../kinds/real.ts";
import type { Value } from "../value.ts";

function zeroOf(units: Powers, other: Powers, env: Env): R.Real {
  const [name = "", otherName = ""] = [units, other].map(loneName);
  const scale = TEMPERATURE_SCALES.get(name);
  if (scale && otherName.startsWith("delta") && env.catalog.lookUp(otherName)?.builtIn) {
    fail("units", `${name} is a reading and ${otherName} is a difference: for a difference, write ${scale.delta}`);
  }
  return R.of(scale?.zero ?? 0);
}

/** A conversion that is a factor and, between scales of temperature, an offset. */
export function rescale({ magnitude, units }: Measured, to: Powers, env: Env): Value {
  const { top, bottom } = evaluateFactor(env.catalog.conversion(units, to), env);
  const offset = R.dot([zeroOf(units, to, env), zeroOf(to, units, env).neg()], [top, bottom], R.EXACT);
  const wide = withContext(env, R.nearest(R.guarded(env).digits + top.sd() + 20));
  const scaled = call("mult", [magnitude, real(top)], wide);
  return call("div", [offset.isZero() ? scaled : call("add", [scaled, real(offset)], wide), real(bottom)], env);
}
