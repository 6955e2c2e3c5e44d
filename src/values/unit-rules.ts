/** The ways an operation can treat units. Each declaration names one. */
import * as R from "../numeric/arithmetic/real.ts";
import { at } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import { TEMPERATURE_SCALES } from "../units/built-in.ts";
import { evaluateFactor } from "../units/factor.ts";
import { NONE, type Powers, product, quotient, raise, samePowers, showPowers } from "../units/powers.ts";
import { type Env, type Measured, type UnitRule, call, withContext, withModes } from "./kind.ts";
import { asReal, real } from "./kinds/real.ts";
import type { Value } from "./value.ts";

/** The scale, if the units make this a temperature reading. Among other units, `degC` is just a step of one kelvin. */
function scaleOf(units: Powers): ReturnType<typeof TEMPERATURE_SCALES.get> {
  const [name = "", power] = units[0] ?? [];
  return units.length === 1 && power === 1 ? TEMPERATURE_SCALES.get(name) : undefined;
}

/** The units of a difference between two values in these units. */
function stepOf(units: Powers): Powers {
  const scale = scaleOf(units);
  return scale ? [[scale.step, 1]] : units;
}

function unitsOfAmount({ units }: Measured): Powers {
  const scale = scaleOf(units);
  return scale ? fail("units", `${showPowers(units)} is a reading, not an amount: convert it to ${scale.step}`) : units;
}

/** The magnitude in other units, with one rounding. It goes through the operations, so it suits any kind. */
export function convert({ magnitude, units }: Measured, to: Powers, env: Env): Value {
  if (samePowers(units, to)) return magnitude;
  const { top, bottom } = evaluateFactor(env.catalog.conversion(units, to), env);
  const exact = withContext(env, R.EXACT);
  const zero = (scaleUnits: Powers): R.Real => R.of(scaleOf(scaleUnits)?.zero ?? 0);
  const offset = R.dot([zero(units), zero(to).neg()], [top, bottom], exact);
  const wide = withContext(env, R.nearest(R.guarded(env).digits + top.sd() + 20));
  const scaled = call("mult", [magnitude, real(top)], wide);
  return call("div", [offset.isZero() ? scaled : call("add", [scaled, real(offset)], wide), real(bottom)], env);
}

/** With guard digits, because the operation itself still has to round. */
function allIn(units: Powers, args: readonly Measured[], env: Env): Value[] {
  return args.map((arg) => convert(arg, units, withContext(env, R.guarded(env))));
}

const magnitudes = (args: readonly Measured[]): Value[] => args.map((arg) => arg.magnitude);
const lastOf = (args: readonly Measured[]): Measured => at(args, args.length - 1);

export const dimensionless: UnitRule = (args, env) => {
  const stray = args.find(({ units }) => env.catalog.standard(units).length > 0);
  if (stray) fail("units", `needs a number without units, not ${showPowers(stray.units)}`);
  return { args: allIn(NONE, args, env), units: NONE };
};

/** An argument in `deg` or `rad` means that, whatever the angle mode. */
export const angle: UnitRule = (args, env) => {
  const { units } = at(args, 0);
  if (showPowers(units) === "deg")
    return { args: magnitudes(args), units: NONE, env: withModes(env, { angle: "deg" }) };
  const named = units.some(([name]) => /(rad|deg)$/.test(name));
  return { ...dimensionless(args, env), env: named ? withModes(env, { angle: "rad" }) : env };
};

/** The result has the first argument's units. */
export const kept: UnitRule = (args) => ({ args: magnitudes(args), units: at(args, 0).units });

/** The arguments are brought to level 1's units, which the result has too. */
export const common: UnitRule = (args, env) => ({
  args: allIn(lastOf(args).units, args, env),
  units: lastOf(args).units,
});

/** The arguments are brought to the same units, and the result has none. */
export const compared: UnitRule = (args, env) => ({ ...common(args, env), units: NONE });

/** Like `common`, where a temperature reading would make no sense. */
export const amounts: UnitRule = (args, env) => {
  args.forEach(unitsOfAmount);
  return common(args, env);
};

export const ratio: UnitRule = (args, env) => ({ ...amounts(args, env), units: NONE });

/** The second argument is a difference, measured in the first one's units. */
export const offset: UnitRule = (args, env) => {
  const [base, step] = [at(args, 0), at(args, 1)];
  const difference = { ...step, units: stepOf(step.units) };
  return { args: [base.magnitude, ...allIn(stepOf(base.units), [difference], env)], units: base.units };
};

export const added: UnitRule = (args, env) => {
  const [first, second] = args.map((arg) => scaleOf(arg.units));
  if (first && second) fail("units", "two temperature readings cannot be added: give the difference in K or R");
  return first ? offset(args, env) : second ? offset(args.toReversed(), env) : common(args, env);
};

export const subtracted: UnitRule = (args, env) => {
  const [first, second] = args.map((arg) => scaleOf(arg.units));
  return first && !second ? offset(args, env) : { ...common(args, env), units: stepOf(lastOf(args).units) };
};

function combined(combine: (a: Powers, b: Powers) => Powers): UnitRule {
  return (args) => ({ args: magnitudes(args), units: stepOf(args.map(unitsOfAmount).reduce((a, b) => combine(a, b))) });
}

export const multiplied = combined(product);
export const divided = combined(quotient);
export const dividedBackwards = combined((a, b) => quotient(b, a));

export function toThePower(power: number): UnitRule {
  return (args) => ({ args: magnitudes(args), units: stepOf(raise(unitsOfAmount(at(args, 0)), power)) });
}

/** For a measure of spread, which is a difference even among readings. */
export function spread(power: number): UnitRule {
  return (args) => ({ args: magnitudes(args), units: raise(stepOf(at(args, 0).units), power) });
}

/** The power comes from the second argument. */
export function raisedBy(toPower: (exponent: number) => number): UnitRule {
  return (args, env) => {
    const [base, exponent] = [at(args, 0), at(dimensionless(args.slice(1), env).args, 0)];
    if (base.units.length === 0) return { args: [base.magnitude, exponent], units: NONE };
    const power = asReal(exponent, env) ?? fail("units", `units cannot be raised to ${exponent.noun}`);
    return { ...toThePower(toPower(power.toNumber()))([base], env), args: [base.magnitude, exponent] };
  };
}
