/** Decibels. `dB` is a base unit, so gains add and scale as any amounts do; `dBm` and its like are logarithmic scales. */
import * as R from "../../numeric/arithmetic/real.ts";
import { fail } from "../../support/errors.ts";
import { cannotConvert } from "../../units/catalog.ts";
import { type Powers, product, samePowers } from "../../units/powers.ts";
import { type Env, type Measured, call, withContext } from "../kind.ts";
import { asReal, real } from "../kinds/real.ts";
import type { Value } from "../value.ts";
import { rescale } from "./rescale.ts";

interface Scale {
  readonly reference: Powers;
  readonly decade: number;
}

const number = (n: number): Value => real(R.of(n));

/** The reference of `dBm/Hz` is `mW/Hz`. */
export function levelIn(units: Powers, env: Env): Scale | undefined {
  for (const [name] of units) {
    const level = env.catalog.level(name);
    if (!level) continue;
    const reference = product(units.map(([other, power]) => [other === name ? level.reference : other, power]));
    return { reference, decade: level.decade };
  }
  return undefined;
}

export function toDecibels(ratio: Value, decade: number, env: Env): Value {
  if (asReal(ratio, env)?.lte(0)) fail("domain", "only a positive amount has a level in decibels");
  return call("mult", [call("log10", [ratio], withContext(env, R.guarded(env))), number(decade)], env);
}

export function fromDecibels(level: Value, decade: number, env: Env): Value {
  return call("pow", [number(10), call("div", [level, number(decade)], withContext(env, R.guarded(env)))], env);
}

/** A conversion with a level on either side, or on both. */
export function convertLevel({ magnitude, units }: Measured, to: Powers, env: Env): Value {
  if (!samePowers(env.catalog.standard(units), env.catalog.standard(to))) cannotConvert(units, to);
  const [source, target] = [levelIn(units, env), levelIn(to, env)];
  const wide = withContext(env, R.guarded(env));
  if (source && target) {
    const ratio = rescale({ magnitude: number(1), units: source.reference }, target.reference, wide);
    return call("add", [magnitude, toDecibels(ratio, target.decade, wide)], env);
  }
  if (target) return toDecibels(rescale({ magnitude, units }, target.reference, wide), target.decade, env);
  const amount = source && { magnitude: fromDecibels(magnitude, source.decade, wide), units: source.reference };
  return rescale(amount ?? { magnitude, units }, to, env);
}
