import { at } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { LIMITS, refuse } from "../../support/limits.ts";
import { counted } from "../../support/text.ts";
import { type Ball, TOO_WIDE, Workspace } from "./ball.ts";
import * as R from "../arithmetic/real.ts";

const BITS_PER_DIGIT = Math.log2(10);

/** A result that matches a tie to this many further digits is taken for one, since some exact ties go unrecognised. */
const TIE_DIGITS = 20_000;

/** Past this many further digits, a directed rounding settles for a bound that may be one unit too wide. */
const BOUND_DIGITS = 100;

export interface Hints {
  /** The most digits worth adding to the precision, for a function that is very slow with many. */
  readonly mostGuard?: number;
  /** Recognises an exact result. No precision can settle one that lies on the boundary between two roundings. */
  readonly isExactly?: (candidate: R.Real) => boolean;
}

/** Evaluates `formula` with more and more bits, until every value in each of its balls rounds the same way. */
export function certainParts(context: R.Context, formula: (space: Workspace) => Ball[], hints: Hints = {}): R.Real[] {
  const mostGuard = hints.mostGuard ?? LIMITS.workingDigits.most - context.digits;
  for (let guard = 12; guard <= mostGuard; guard = 3 * guard + (context.digits >> 2)) {
    const space = new Workspace(Math.ceil((context.digits + guard) * BITS_PER_DIGIT));
    try {
      const parts = formula(space).map((ball) => settle(ball, context, context.digits + guard, hints));
      if (parts.every((part) => part !== undefined)) return parts;
    } catch (thrown) {
      if (thrown !== TOO_WIDE) throw thrown;
    } finally {
      space.release();
    }
  }
  if (hints.mostGuard === undefined) refuse("workingDigits");
  return fail("limit", `the result needs more than ${counted(context.digits + mostGuard, "working digit")}`);
}

export function certain(context: R.Context, formula: (space: Workspace) => Ball, hints?: Hints): R.Real {
  return at(
    certainParts(context, (space) => [formula(space)], hints),
    0,
  );
}

/** The rounding that the whole ball shares, if there is one. */
function settle(ball: Ball, context: R.Context, digits: number, hints: Hints): R.Real | undefined {
  if (ball.sign === 0) return R.ZERO;
  const centre = ball.toReal(digits, "down");
  if (ball.isExact && centre.eq(ball.toReal(digits, "up"))) return R.round(centre, context);
  const radius = R.powerOfTen(Math.max(Math.ceil(ball.error / BITS_PER_DIGIT), R.exponent(centre) - digits + 1) + 1);
  const [low, high] = [R.sub(centre, radius, context), R.add(centre, radius, context)];
  if (low.eq(high)) return low;

  const certainDigits = R.exponent(centre) - R.exponent(radius);
  if (certainDigits < context.digits + 3) return undefined;
  const boundary = R.round(centre, R.nearest(context.digits + 1));
  if (hints.isExactly?.(boundary)) return R.round(boundary, context);
  if (context.rounding === "nearest") {
    return certainDigits > 4 * context.digits + TIE_DIGITS ? R.round(boundary, context) : undefined;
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
  const places = context.digits + x.sd() + 3;
  return R.exponent(x) < -places ? R.add(x, R.of(`${excess}e${R.exponent(x) - places}`), context) : undefined;
}

/** Keeps a result that was rounded outward inside the range that the function has. */
export function within(x: R.Real, lowest: number, highest: number): R.Real {
  return R.max(R.of(lowest), R.min(R.of(highest), x));
}
