import * as R from "../../numeric/arithmetic/real.ts";
import type { Real } from "../../numeric/arithmetic/real.ts";
import { siPrefixes } from "../../units/built-in/prefixes.ts";
import { evaluateFactor } from "../../units/factor.ts";
import { NONE, type Powers, samePowers } from "../../units/powers.ts";
import { type Env, type Measured, withContext } from "../kind.ts";
import { RealValue, asReal, real } from "../kinds/real.ts";
import { shownDigits } from "../modes.ts";
import { settled } from "../settled.ts";
import type { Value } from "../value.ts";
import { type Choice, chooseUnits } from "./choose.ts";
import { levelIn } from "./levels.ts";
import { rescale } from "./rescale.ts";

/** The size of a number, or of the largest part of anything else. */
function sizeOf(value: Value, env: Env): Real {
  const parts = asReal(value, env) ? [] : (value.parts?.() ?? []);
  return parts.reduce((most, part) => R.max(most, sizeOf(part, env)), asReal(value, env)?.abs() ?? R.ZERO);
}

/** A quotient was rounded while its units were apart, and that must not cost `1_hr 30_min /` its being 2. */
export function rescaleSettled(quantity: Measured, units: Powers, env: Env): Value {
  if (samePowers(quantity.units, units)) return quantity.magnitude;
  if (!(quantity.magnitude instanceof RealValue)) return rescale(quantity, units, env);
  const wide = rescale(quantity, units, withContext(env, R.guarded(env)));
  const x = asReal(wide, env);
  const wasRounded = quantity.magnitude.value.sd() > env.digits / 2;
  return x ? real(wasRounded ? settled(x, env) : R.round(x, env)) : wide;
}

function bestUnits({ magnitude, units }: Measured, { options, prefixed }: Choice, env: Env): Powers {
  if (options.length === 1 && prefixed === undefined) return options[0] ?? NONE;
  // As it will be shown, so that 999.999…9 counts as 1000.
  const shown = R.nearest(shownDigits(env.modes));
  const size = sizeOf(magnitude, env);
  const sizeIn = (option: Powers): Real => {
    const { top, bottom } = evaluateFactor(env.catalog.conversion(units, option), shown);
    return R.div(R.mul(size, top, R.guarded(shown)), bottom, shown);
  };
  if (prefixed === undefined) {
    const rising = options.map((option) => ({ option, size: sizeIn(option) })).sort((a, b) => a.size.cmp(b.size));
    return (rising.find((candidate) => candidate.size.gte(1)) ?? rising.at(-1))?.option ?? NONE;
  }
  if (size.isZero()) return [[prefixed === "g" ? "kg" : prefixed, 1]];
  const wanted = 3 * Math.floor(R.exponent(sizeIn([[prefixed, 1]])) / 3);
  const name = (siPrefixes().find(({ exponent }) => exponent === wanted)?.symbol ?? "") + prefixed;
  return [[env.catalog.lookUp(name)?.symbol === prefixed ? name : prefixed, 1]];
}

/** The same amount in simpler units: `3_mA` for `3_V/kOhm`. */
export function simplify(quantity: Measured, env: Env, choice?: Choice): Measured {
  if (levelIn(quantity.units, env)) return quantity;
  const units = bestUnits(quantity, choice ?? chooseUnits(quantity.units, env.catalog), env);
  return { magnitude: rescaleSettled(quantity, units, env), units };
}

/** Simplified only if its units cancel. */
export function cancelled(quantity: Measured, env: Env): Measured {
  const { units } = quantity;
  const cancels =
    units.length > 1 && units.every(([name]) => env.catalog.lookUp(name)) && env.catalog.standard(units).length === 0;
  return cancels ? simplify(quantity, env) : quantity;
}
