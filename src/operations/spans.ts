/** How functions behave between the ends of an interval. */
import { checkBetweenPoles, gammaTurningPoint } from "../numeric/functions/special/gamma.ts";
import * as R from "../numeric/arithmetic/real.ts";
import type { Context, Real } from "../numeric/arithmetic/real.ts";
import { atan2, pi, rightAnglesBetween } from "../numeric/functions/trigonometry.ts";
import { at } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import { type Env, type Range, type Span, call, withContext } from "../values/kind.ts";
import { holds } from "../values/kinds/interval.ts";
import { asReal, real } from "../values/kinds/real.ts";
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

/** Holds an extreme that was evaluated with guard digits, near enough to its turning point. */
function around(extreme: Real, env: Env): Real[] {
  const slack = R.powerOfTen(R.exponent(extreme) - env.digits - 5);
  return [R.sub(extreme, slack, env), R.add(extreme, slack, env)];
}

type RealFunction = (x: Real, context: Context) => Real;

/** For `evaluate(x + shift)`, where `evaluate` turns where the gamma function does. */
export function gammaShaped(evaluate: RealFunction, shift = R.ZERO): Span {
  return (ranges, env) => {
    const { low, high } = at(ranges, 0);
    const turn = gammaTurningPoint(R.add(low, shift, R.EXACT), R.add(high, shift, R.EXACT), env);
    return turn ? around(evaluate(turn, R.guarded(env)), env) : [];
  };
}

export const betweenGammaPoles: Span = (ranges) => {
  checkBetweenPoles(at(ranges, 0).low, at(ranges, 0).high);
  return [];
};

/** For a function that is known to be monotonic only where its arguments are at least this. */
export function monotonicFrom(least: number): Span {
  return (ranges) =>
    ranges.every(({ low }) => low.gte(least)) || ranges.every(({ low, high }) => low.eq(high))
      ? []
      : fail("domain", `works on intervals only from ${least} up`);
}

export const zeta: Span = (ranges, env) => (holds(at(ranges, 0), R.ONE) ? pole() : monotonicFrom(-2)(ranges, env));

export const monotonicInFirst: Span = (ranges) =>
  ranges.slice(1).every(({ low, high }) => low.eq(high))
    ? []
    : fail("domain", "only the first argument can be an interval");

/** A density with one peak, whose place follows from the other arguments. */
export function peaked(word: string, mode: (parameters: Real[], context: Context) => Real | undefined): Span {
  return (ranges, env) => {
    monotonicInFirst(ranges, env);
    const [wide, parameters] = [withContext(env, R.guarded(env)), ranges.slice(1).map(({ low }) => low)];
    const place = mode(parameters, wide);
    const height =
      place && holds(at(ranges, 0), place) && asReal(call(word, [place, ...parameters].map(real), wide), wide);
    return height && !height.isZero() ? around(height, env) : [];
  };
}

/** It turns at (k + phase) π, less far each time, so on each side of zero only the nearest turns matter. */
export function fadingWave(phase: number, evaluate: RealFunction): Span {
  return (ranges, env) => {
    const range = at(ranges, 0);
    const nearest = R.max(range.low, R.min(range.high, R.ZERO));
    const wide = R.nearest(R.guarded(env).digits + Math.max(0, R.exponent(nearest)));
    const halfTurn = pi(wide);
    const count = R.div(nearest, halfTurn, wide).floor();
    return [-2, -1, 0, 1, 2]
      .map((step) => R.mul(R.add(count, R.of(step + phase), wide), halfTurn, wide))
      .filter((turn) => !turn.isZero() && holds(range, turn))
      .flatMap((turn) => around(evaluate(turn, wide), env));
  };
}
