/** From balls to correctly rounded decimals. */
import { fail } from "../../../support/errors.ts";
import { LIMITS, refuse } from "../../../support/limits.ts";
import { counted } from "../../../support/text.ts";
import { shifted } from "../../arithmetic/binary.ts";
import * as Int from "../../arithmetic/integer.ts";
import * as R from "../../arithmetic/real.ts";
import { type Ball, Workspace } from "./ball.ts";
import { BITS_PER_DIGIT, TOO_WIDE } from "./bounds.ts";

/** A result that matches a tie to this many further digits is taken for one, since some exact ties go unrecognised. */
const TIE_DIGITS = 20_000;

/** Past this many further digits, a directed rounding settles for a bound that may be one unit too wide. */
const BOUND_DIGITS = 100;

/** Sizes within this of zero are in the range of reals, or next to it. */
export const RANGE = (LIMITS.exponent.most + 1) * BITS_PER_DIGIT;

export interface Hints {
  /** The most digits worth adding to the precision, for a function that is very slow with many. */
  readonly mostGuard?: number;
  /** In place of `TIE_DIGITS`, for such a function. */
  readonly tieDigits?: number;
  /** Recognises an exact result. No precision can settle one that lies on the boundary between two roundings. */
  readonly isExactly?: (candidate: R.Real) => boolean;
}

/** Repeats `attempt` with more and more bits, until it gives a result. */
function persist<T>(context: R.Context, attempt: (space: Workspace) => T | undefined, hints: Hints): T {
  const mostGuard = hints.mostGuard ?? LIMITS.workingDigits.most - context.digits;
  for (let guard = 12, spare = 0; guard + spare / BITS_PER_DIGIT <= mostGuard;) {
    const space = new Workspace(Math.ceil((context.digits + guard) * BITS_PER_DIGIT) + spare, spare);
    try {
      const result = attempt(space);
      if (result !== undefined) return result;
    } catch (thrown) {
      if (thrown !== TOO_WIDE) throw thrown;
    }
    if (space.wanted > 0) spare = space.wanted;
    else guard = 3 * guard + (context.digits >> 2);
  }
  if (hints.mostGuard === undefined) refuse("workingDigits");
  return fail("limit", `the result needs more than ${counted(context.digits + mostGuard, "working digit")}`);
}

/** Evaluates `formula` until every value in its ball rounds the same way. */
export function certain(context: R.Context, formula: (space: Workspace) => Ball, hints: Hints = {}): R.Real {
  return persist(context, (space) => settle(formula(space), context, hints), hints);
}

export function certainParts(context: R.Context, formula: (space: Workspace) => Ball[], hints: Hints = {}): R.Real[] {
  const attempt = (space: Workspace): R.Real[] | undefined => {
    const parts = formula(space).map((ball) => settle(ball, context, hints));
    return parts.every((part) => part !== undefined) ? parts : undefined;
  };
  return persist(context, attempt, hints);
}

/** The rounding that the whole ball shares, if there is one. */
function settle(ball: Ball, context: R.Context, hints: Hints): R.Real | undefined {
  if (ball.isZero) return R.ZERO;
  if (!ball.isClearOfZero) return undefined;
  if (Math.abs(ball.size) > RANGE - 4) return atEndOfRange(ball, context, hints);
  return roundClearly(ball, context) ?? roundNearBoundary(ball, context, hints);
}

/** What is too small for a real still lies between zero and the smallest one, which will do for an interval. */
function atEndOfRange(ball: Ball, context: R.Context, hints: Hints): R.Real | undefined {
  if (Math.abs(ball.size) <= RANGE + 1) return roundNearBoundary(ball, context, hints);
  if (ball.size > 0 || context.rounding === "nearest") refuse("exponent");
  const outward = ball.sign > 0 === (context.rounding === "up");
  return outward ? R.fromScaled(BigInt(ball.sign), -LIMITS.exponent.most) : R.ZERO;
}

const FRACTION_BITS = 24;

/** The usual case: scaled so that its last digit is the units, the ball is well away from any boundary. */
function roundClearly(ball: Ball, { digits, rounding }: R.Context): R.Real | undefined {
  const places = digits - 1 - Math.floor(ball.size / BITS_PER_DIGIT);
  const { mantissa, exponent, error } = ball.timesTenTo(places);
  const fixed = shifted(mantissa, exponent + FRACTION_BITS);
  const floor = shifted(fixed, -FRACTION_BITS);
  const fraction = Number(BigInt.asUintN(FRACTION_BITS, fixed)) / 2 ** FRACTION_BITS;
  const room = rounding === "nearest" ? Math.abs(fraction - 0.5) : Math.min(fraction, 1 - fraction);
  const length = Int.abs(floor);
  const isClear = error < -8 && Math.log2(room) > Math.max(error, -FRACTION_BITS) + 2;
  if (!isClear || length <= Int.powerOfTen(digits - 1) || length >= Int.powerOfTen(digits)) return undefined;
  const goesUp = rounding === "nearest" ? fraction > 0.5 : rounding === "up";
  return R.fromScaled(goesUp ? floor + 1n : floor, -places);
}

/** A decimal, and a radius around it that holds the ball. */
function inDecimal(ball: Ball): { centre: R.Real; radius: R.Real } {
  const { mantissa, exponent, space } = ball;
  if (ball.isExact && Math.abs(exponent) < 2 * space.bits) {
    const places = Math.max(0, -exponent);
    return { centre: R.fromScaled(shifted(mantissa * Int.powerOfTen(places), exponent), -places), radius: R.ZERO };
  }
  const places = Math.ceil((space.bits - ball.size) / BITS_PER_DIGIT);
  const scaled = ball.timesTenTo(places);
  return {
    centre: R.fromScaled(shifted(scaled.mantissa, scaled.exponent), -places),
    radius: R.powerOfTen(Math.ceil(Math.max(0, scaled.error) / BITS_PER_DIGIT) + 1 - places),
  };
}

function roundNearBoundary(ball: Ball, context: R.Context, hints: Hints): R.Real | undefined {
  const { centre, radius } = inDecimal(ball);
  const [low, high] = [R.sub(centre, radius, context), R.add(centre, radius, context)];
  if (low.eq(high)) return low;

  const certainDigits = R.exponent(centre) - R.exponent(radius);
  if (certainDigits < context.digits + 3) return undefined;
  const boundary = R.round(centre, R.nearest(context.digits + 1));
  if (hints.isExactly?.(boundary)) return R.round(boundary, context);
  if (context.rounding === "nearest") {
    const enough = hints.tieDigits === undefined ? 4 * context.digits + TIE_DIGITS : context.digits + hints.tieDigits;
    return certainDigits > enough ? R.round(boundary, context) : undefined;
  }
  // The end of an interval only has to be on the safe side.
  if (certainDigits < context.digits + BOUND_DIGITS) return undefined;
  return context.rounding === "down" ? low : high;
}

/**
 * For a function that is x plus higher powers of x, the result when x is too small for those to show. They still
 * decide a tie or a directed rounding, by their sign, and finding that out by evaluation could take millions of digits.
 */
export function nearIdentity(x: R.Real, excess: number, context: R.Context): R.Real | undefined {
  if (x.isZero()) return R.ZERO;
  if (R.exponent(x) > -context.digits) return undefined;
  const places = context.digits + x.sd() + 3;
  return R.exponent(x) < -places ? R.add(x, R.of(`${excess}e${R.exponent(x) - places}`), context) : undefined;
}

/** Keeps a result that was rounded outward inside the range that the function has. */
export function within(x: R.Real, lowest: number, highest: number): R.Real {
  return x.lt(lowest) ? R.of(lowest) : x.gt(highest) ? R.of(highest) : x;
}
