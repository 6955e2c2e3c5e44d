/** How functions behave between the ends of an interval. */
import { gammaTurningPoint } from "../numeric/functions/special.ts";
import * as R from "../numeric/arithmetic/real.ts";
import type { Context, Real } from "../numeric/arithmetic/real.ts";
import { atan2, rightAnglesBetween } from "../numeric/functions/trigonometry.ts";
import { at } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import type { Env, Range, Span } from "../values/kind.ts";
import { holds } from "../values/kinds/interval.ts";
import { angleUnit } from "../values/modes.ts";

/** For a function that turns or has a pole only at zero, if anywhere. */
export const monotonic: Span = () => [];

const pole = (): never => fail("domain", "the interval holds a pole");

function rightAngles(ranges: readonly Range[], env: Env): Set<number> {
  const { low, high } = at(ranges, 0);
  return low.eq(high) ? new Set() : rightAnglesBetween(low, high, angleUnit(env.modes));
}

/** Monotonic but for poles at these right angles, counted from zero. */
export function betweenPoles(poles: readonly number[]): Span {
  return (ranges, env) => ([...rightAngles(ranges, env)].some((quarter) => poles.includes(quarter)) ? pole() : []);
}

/** A sine wave, or its reciprocal, that is 1 at the given right angle. */
export function wave(peak: 0 | 1, poles: readonly number[] = []): Span {
  return (ranges, env) => {
    const inside = rightAngles(ranges, env);
    if (poles.some((quarter) => inside.has(quarter))) pole();
    return [...(inside.has(peak) ? [R.ONE] : []), ...(inside.has(peak + 2) ? [R.ONE.neg()] : [])];
  };
}

/** Just below zero it is a right angle below zero. */
export const arccotangent: Span = (ranges, env) => {
  const { low, high } = at(ranges, 0);
  return R.isNegative(low) && !R.isNegative(high) ? [atan2(R.ONE.neg(), R.ZERO, angleUnit(env.modes), env)] : [];
};

/** A negative base has a real power only at single exponents. */
export const power: Span = (ranges) => {
  const [base, exponent] = [at(ranges, 0), at(ranges, 1)];
  const real = !R.isNegative(base.low) || exponent.low.eq(exponent.high);
  return real ? [] : fail("domain", "part of the interval has no real result");
};

export const logarithmBase: Span = (ranges) => (holds(at(ranges, 1), R.ONE) ? pole() : []);

/** Across the negative axis, the angle jumps from one end of its range to the other. */
export const direction: Span = (ranges, env) => {
  const [y, x] = [at(ranges, 0), at(ranges, 1)];
  if (!R.isNegative(x.low) || !R.isNegative(y.low) || R.isNegative(y.high)) return [];
  return [atan2(R.ZERO, R.ONE.neg(), angleUnit(env.modes), { digits: env.digits, rounding: "up" }).neg()];
};

/** Inside one period a remainder only rises; across periods it takes every value. */
export const sawtooth: Span = (ranges, env) => {
  const [x, y] = [at(ranges, 0), at(ranges, 1)];
  if (!y.low.eq(y.high)) fail("domain", "the divisor must be a single number");
  const reach = R.add(R.remainder(x.low, y.low, R.EXACT), R.sub(x.high, x.low, R.EXACT), R.EXACT);
  return reach.lt(y.low.abs()) ? [] : [R.ZERO, R.round(y.low.abs(), env)];
};

/** For `evaluate(x + shift)`, where `evaluate` turns where the gamma function does. */
export function gammaShaped(evaluate: (x: Real, context: Context) => Real, shift = R.ZERO): Span {
  return (ranges, env) => {
    const { low, high } = at(ranges, 0);
    const turn = gammaTurningPoint(R.add(low, shift, R.EXACT), R.add(high, shift, R.EXACT), env);
    if (!turn) return [];
    const extreme = evaluate(turn, R.guarded(env));
    const slack = R.powerOfTen(R.exponent(extreme) - env.digits - 5);
    return [R.sub(extreme, slack, env), R.add(extreme, slack, env)];
  };
}
