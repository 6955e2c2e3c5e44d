import { fail } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import type { Ball, Workspace } from "./balls/ball.ts";
import { certain, nearIdentity, within } from "./balls/certain.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";

export type AngleUnit = "rad" | "deg";

const FULL_TURN = R.of(360);
const RIGHT_ANGLE = R.of(90);

export const pi = (context: Context): Real => certain(context, (space) => space.pi());

export function toRadians(degrees: Real, context: Context): Real {
  return certain(context, (space) => space.of(degrees).mul(space.pi()).div(180));
}

export function toDegrees(radians: Real, context: Context): Real {
  return certain(context, (space) => space.of(radians).mul(180).div(space.pi()));
}

export function checkAngle(x: Real): void {
  checkLimit("angleExponent", R.exponent(x));
}

/** Splits an angle exactly into right angles and a rest of at most 45°, so that exact answers stay exact. */
function reduceDegrees(x: Real): { quarters: number; rest: Real } {
  if (x.abs().lte(45)) return { quarters: 0, rest: x };
  const turn = R.remainder(x, FULL_TURN, R.EXACT);
  const quarters = Math.round(turn.toNumber() / 90);
  return { quarters, rest: R.sub(turn, R.of(90 * quarters), R.EXACT) };
}

/** The sine of x plus a number of right angles. */
export function sineBall(space: Workspace, x: Real, unit: AngleUnit, addedQuarters: 0 | 1): Ball {
  if (unit === "rad") return addedQuarters ? space.angle(x).cos() : space.angle(x).sin();
  const { quarters, rest } = reduceDegrees(x);
  const quadrant = (quarters + addedQuarters) % 4;
  const radians = space.of(rest).mul(space.pi()).div(180);
  const value = quadrant % 2 === 1 ? radians.cos() : rest.abs().eq(30) ? space.of(R.sign(rest)).div(2) : radians.sin();
  return quadrant < 2 ? value : value.neg();
}

/** sin πx, or cos πx. It is exactly zero where it should be. */
export const halfTurns = (space: Workspace, x: Real, addedQuarters: 0 | 1): Ball =>
  sineBall(space, R.mul(x, R.of(180), R.EXACT), "deg", addedQuarters);

function sine(x: Real, unit: AngleUnit, addedQuarters: 0 | 1, context: Context): Real {
  checkAngle(x);
  const result = certain(context, (space) => sineBall(space, x, unit, addedQuarters));
  return R.exponent(result) < 0 ? result : within(result, -1, 1);
}

export function sin(x: Real, unit: AngleUnit, context: Context): Real {
  return (unit === "rad" && nearIdentity(x, -R.sign(x), context)) || sine(x, unit, 0, context);
}

export const cos = (x: Real, unit: AngleUnit, context: Context): Real => sine(x, unit, 1, context);

export function tan(x: Real, unit: AngleUnit, context: Context): Real {
  checkAngle(x);
  const quotient = (space: Workspace): Ball => sineBall(space, x, unit, 0).div(sineBall(space, x, unit, 1));
  if (unit === "rad") return nearIdentity(x, R.sign(x), context) ?? certain(context, quotient);
  const { quarters, rest } = reduceDegrees(x);
  if (rest.isZero() && quarters % 2 === 1) fail("domain", "the tangent of a right angle is infinite");
  if (rest.abs().eq(45)) return R.of(R.sign(rest) * (quarters % 2 === 1 ? -1 : 1));
  return certain(context, quotient);
}

/** The cosine, or the sine, as a divisor. */
function divisor(space: Workspace, x: Real, unit: AngleUnit, addedQuarters: 0 | 1): Ball {
  checkAngle(x);
  const ball = sineBall(space, x, unit, addedQuarters);
  return ball.sign === 0 ? fail("domain", "the result is infinite") : ball;
}

export function sec(x: Real, unit: AngleUnit, context: Context): Real {
  return certain(context, (space) => divisor(space, x, unit, 1).inverse());
}

export function csc(x: Real, unit: AngleUnit, context: Context): Real {
  return certain(context, (space) => divisor(space, x, unit, 0).inverse());
}

export function cot(x: Real, unit: AngleUnit, context: Context): Real {
  checkAngle(x);
  if (unit === "deg" && reduceDegrees(x).rest.abs().eq(45)) return tan(x, unit, context);
  return certain(context, (space) => sineBall(space, x, unit, 1).div(divisor(space, x, unit, 0)));
}

/** An inverse function's result. Only multiples of 15° can be exact, and `isExactly` confirms one. */
function angle(
  unit: AngleUnit,
  context: Context,
  radians: (space: Workspace) => Ball,
  isExactly: (degrees: Real) => boolean,
): Real {
  if (unit === "rad") return certain(context, radians);
  return certain(context, (space) => radians(space).mul(180).div(space.pi()), { isExactly });
}

/** sqrt(1 − x²), without cancelling. */
function otherLeg(x: Ball): Ball {
  return x.neg().add(1).mul(x.add(1)).sqrt();
}

/** The reals whose arcsine is a whole number of degrees. */
const EXACT_ARCSINES: Readonly<Record<string, number>> = { "-1": -90, "-0.5": -30, "0": 0, "0.5": 30, "1": 90 };
const exactArcsine = (x: Real): number => (x.sd() === 1 ? (EXACT_ARCSINES[x.toString()] ?? NaN) : NaN);

/** For |x| ≤ 1. */
export function asin(x: Real, unit: AngleUnit, context: Context): Real {
  const radians = (space: Workspace): Ball => space.of(x).atan2(otherLeg(space.of(x)));
  return (
    (unit === "rad" && nearIdentity(x, R.sign(x), context)) ||
    angle(unit, context, radians, (degrees) => degrees.eq(exactArcsine(x)))
  );
}

/** For |x| ≤ 1. */
export function acos(x: Real, unit: AngleUnit, context: Context): Real {
  const radians = (space: Workspace): Ball => otherLeg(space.of(x)).atan2(space.of(x));
  return angle(unit, context, radians, (degrees) => degrees.eq(90 - exactArcsine(x)));
}

export function atan(x: Real, unit: AngleUnit, context: Context): Real {
  return (unit === "rad" && nearIdentity(x, -R.sign(x), context)) || atan2(x, R.ONE, unit, context);
}

/** sqrt(x² − 1), without cancelling. */
const tangentOfSecant = (x: Ball): Ball => x.sub(1).mul(x.add(1)).sqrt();

const exactArccosecant = (x: Real): number => (x.abs().eq(2) ? 30 * R.sign(x) : x.abs().eq(1) ? 90 * R.sign(x) : NaN);

/** For |x| ≥ 1. */
export function asec(x: Real, unit: AngleUnit, context: Context): Real {
  const radians = (space: Workspace): Ball => tangentOfSecant(space.of(x)).atan2(space.of(R.sign(x)));
  return angle(unit, context, radians, (degrees) => degrees.eq(90 - exactArccosecant(x)));
}

/** For |x| ≥ 1. */
export function acsc(x: Real, unit: AngleUnit, context: Context): Real {
  const radians = (space: Workspace): Ball => space.of(R.sign(x)).atan2(tangentOfSecant(space.of(x)));
  return angle(unit, context, radians, (degrees) => degrees.eq(exactArccosecant(x)));
}

/** The arctangent of 1 / x, which at zero is a right angle. */
export const acot = (x: Real, unit: AngleUnit, context: Context): Real =>
  atan2(R.of(R.sign(x) || 1), x.abs(), unit, context);

/** The direction of (x, y) in degrees, if it lies on an axis or a diagonal. */
export function exactDirection(y: Real, x: Real): number | undefined {
  if (!x.isZero() && !y.isZero() && !x.abs().eq(y.abs())) return undefined;
  return Math.round((Math.atan2(R.sign(y), R.sign(x)) * 180) / Math.PI);
}

export function atan2(y: Real, x: Real, unit: AngleUnit, context: Context): Real {
  const direction = exactDirection(y, x);
  if (direction === 0) return R.ZERO;
  if (unit === "deg" && direction !== undefined) return R.round(R.of(direction), context);
  if (unit === "rad" && R.isPositive(x) && R.exponent(y) - R.exponent(x) < -(context.digits + x.sd() + y.sd() + 3)) {
    // The angle falls short of y / x by too little to show, but that still decides a tie.
    return R.div(y, R.add(x, R.powerOfTen(R.exponent(x) - context.digits - x.sd() - y.sd() - 6), R.EXACT), context);
  }
  return angle(
    unit,
    context,
    (space) => space.of(y).atan2(space.of(x)),
    () => false,
  );
}

/** Which right angles, counted from 0 to 3 around the circle, lie between two angles. */
export function rightAnglesBetween(low: Real, high: Real, unit: AngleUnit): Set<number> {
  const count = (x: Real, rounding: "down" | "up"): Real => {
    checkAngle(x);
    const context: Context = { digits: Math.max(0, R.exponent(x)) + x.sd() + 20, rounding };
    return R.div(unit === "rad" ? toDegrees(x, context) : x, RIGHT_ANGLE, context);
  };
  const [first, last] = [R.toBigInt(count(low, "down").ceil()), R.toBigInt(count(high, "up").floor())];
  const found = new Set<number>();
  for (let quarter = first; quarter <= last && found.size < 4; quarter++) found.add(Number(quarter & 3n));
  return found;
}
