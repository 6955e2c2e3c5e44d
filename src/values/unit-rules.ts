/** The ways an operation can treat units. Each declaration names one. */
import * as R from "../numeric/arithmetic/real.ts";
import { at } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import { NONE, type Powers, loneName, product, quotient, raise, samePowers, showPowers } from "../units/powers.ts";
import { TEMPERATURE_SCALES } from "../units/scales.ts";
import { type Env, type Measured, type UnitRule, withContext, withModes } from "./kind.ts";
import { asReal } from "./kinds/real.ts";
import { angleIn } from "./units/angles.ts";
import { convertLevel, levelIn } from "./units/levels.ts";
import { rescale } from "./units/rescale.ts";
import { cancelled } from "./units/simplify.ts";
import type { Value } from "./value.ts";

/** A scale whose zero is not nothing, so that its readings cannot be added or multiplied. */
interface Scale {
  readonly noun: string;
  /** The units of a difference between readings. */
  readonly step: Powers;
  /** Units in which a reading is an amount. */
  readonly absolute: Powers;
}

/** Among other units, `degC` is just a step of one kelvin, but `dBm/Hz` is still a level. */
function scaleOf(units: Powers, env: Env): Scale | undefined {
  const temperature = TEMPERATURE_SCALES.get(loneName(units) ?? "");
  if (temperature) return { noun: "reading", step: [[temperature.step, 1]], absolute: [[temperature.step, 1]] };
  const level = levelIn(units, env);
  return level && { noun: "level", step: [["dB", 1]], absolute: level.reference };
}

/** The units of a difference between two values in these units. */
export const stepOf = (units: Powers, env: Env): Powers => scaleOf(units, env)?.step ?? units;

export function unitsOfAmount({ units }: Measured, env: Env): Powers {
  const scale = scaleOf(units, env);
  if (!scale) return units;
  return fail(
    "units",
    `${showPowers(units)} is a ${scale.noun}, not an amount: convert it to ${showPowers(scale.absolute)}`,
  );
}

/** The magnitude in other units, with one rounding. It goes through the operations, so it suits any kind. */
export function convert(quantity: Measured, to: Powers, env: Env): Value {
  if (samePowers(quantity.units, to)) return quantity.magnitude;
  return (levelIn(quantity.units, env) || levelIn(to, env) ? convertLevel : rescale)(quantity, to, env);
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

/** An argument in a unit of angle means that, whatever the angle mode. */
export const angle: UnitRule = (args, env) => {
  const unit = angleIn(at(args, 0).units, env);
  if (!unit) return dimensionless(args, env);
  return {
    args: allIn(unit === "deg" ? [[unit, 1]] : NONE, args, env),
    units: NONE,
    env: withModes(env, { angle: unit }),
  };
};

/** The result has the first argument's units. */
export const kept: UnitRule = (args) => ({ args: magnitudes(args), units: at(args, 0).units });

/** Like `kept`, for what depends on the digits: units that cancel, as in `hr/min`, go into the number first. */
export const rounded: UnitRule = (args, env) => {
  const { magnitude, units } = cancelled(at(args, 0), env);
  return { args: [magnitude, ...dimensionless(args.slice(1), env).args], units };
};

/** Like `rounded`, and the result has no units. */
export const counted: UnitRule = (args, env) => ({ ...rounded(args, env), units: NONE });

/** The arguments are brought to level 1's units, which the result has too. */
export const common: UnitRule = (args, env) => ({
  args: allIn(lastOf(args).units, args, env),
  units: lastOf(args).units,
});

/** The arguments are brought to the same units, and the result has none. */
export const compared: UnitRule = (args, env) => ({ ...common(args, env), units: NONE });

/** Like `common`, where a temperature reading would make no sense. */
export const amounts: UnitRule = (args, env) => {
  for (const arg of args) unitsOfAmount(arg, env);
  return common(args, env);
};

export const ratio: UnitRule = (args, env) => ({ ...amounts(args, env), units: NONE });

/** The second argument is a difference, measured in the first one's units. */
export const offset: UnitRule = (args, env) => {
  const [base, step] = [at(args, 0), at(args, 1)];
  const difference = { ...step, units: stepOf(step.units, env) };
  return { args: [base.magnitude, ...allIn(stepOf(base.units, env), [difference], env)], units: base.units };
};

export const added: UnitRule = (args, env) => {
  const [first, second] = args.map((arg) => scaleOf(arg.units, env));
  if (first && second) {
    const levels = `two levels cannot be added: give a gain in dB, or convert both to ${showPowers(second.absolute)}`;
    fail(
      "units",
      second.noun === "level" ? levels : "two temperature readings cannot be added: give the difference in K or R",
    );
  }
  return first ? offset(args, env) : second ? offset(args.toReversed(), env) : common(args, env);
};

export const subtracted: UnitRule = (args, env) => {
  const [first, second] = args.map((arg) => scaleOf(arg.units, env));
  if (!first && second?.noun === "level") unitsOfAmount(lastOf(args), env);
  return first && !second ? offset(args, env) : { ...common(args, env), units: stepOf(lastOf(args).units, env) };
};

const PRODUCTS = new WeakSet<UnitRule>();
const multiplying = (rule: UnitRule): UnitRule => (PRODUCTS.add(rule), rule);

/** Whether the rule makes new units out of its arguments', which `autounits` then simplifies. */
export const isProduct = (rule: UnitRule | undefined): boolean => rule !== undefined && PRODUCTS.has(rule);

function combined(combine: (a: Powers, b: Powers) => Powers): UnitRule {
  return multiplying((args, env) => {
    const units = args.map((arg) => unitsOfAmount(arg, env)).reduce((a, b) => combine(a, b));
    return { args: magnitudes(args), units: stepOf(units, env) };
  });
}

export const multiplied = combined(product);
export const divided = combined(quotient);
export const dividedBackwards = combined((a, b) => quotient(b, a));

export function toThePower(power: number): UnitRule {
  return multiplying((args, env) => ({
    args: magnitudes(args),
    units: stepOf(raise(unitsOfAmount(at(args, 0), env), power), env),
  }));
}

/** For a measure of spread, which is a difference even among readings. */
export function spread(power: number): UnitRule {
  return (args, env) => ({ args: magnitudes(args), units: raise(stepOf(at(args, 0).units, env), power) });
}

/** The power comes from the second argument. */
export function raisedBy(toPower: (exponent: number) => number): UnitRule {
  return multiplying((args, env) => {
    const [base, exponent] = [at(args, 0), at(dimensionless(args.slice(1), env).args, 0)];
    if (base.units.length === 0) return { args: [base.magnitude, exponent], units: NONE };
    const power = asReal(exponent, env) ?? fail("units", `units cannot be raised to ${exponent.noun}`);
    return { ...toThePower(toPower(power.toNumber()))([base], env), args: [base.magnitude, exponent] };
  });
}
