/** An integral to the precision, however much its parts cancel, between limits that may be infinite. */
import { LIMITS, refuse } from "../../../support/limits.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import { type Curve, type Mark, mirrored } from "../curve.ts";
import { ROUGH, orderOf, roundApproximation } from "../sampling.ts";
import { type Area, joined } from "./area.ts";
import { type Waves, integrateWaves } from "./oscillating.ts";
import { type Doubts, type Job, integrateStretch } from "./stretch.ts";

const GUARD_DIGITS = 10;

/** Fewer digits would hide the flanks by which a narrow peak is noticed where there are no bounds. */
const LEAST_DIGITS = 30;

export interface Integrand extends Curve {
  /** How many powers of ten its features may span, to judge by the numbers in its formula. */
  readonly depth: number;
  /** Its endless oscillation towards one of the infinities, as a function of the distance. */
  waves(direction: 1 | -1): Waves | undefined;
}

/** The `x` of a limit may be infinite. */
export type Limit = Mark;

const opposite = ({ x, toDigits }: Limit): Limit => ({
  x: x.neg(),
  toDigits: toDigits && ((digits) => toDigits(digits).neg()),
});

function areaBetween(integrand: Integrand, job: Job, low: Limit, high: Limit): Area {
  const outward = (direction: 1 | -1, from: Limit): Area => {
    const facing =
      direction > 0 ? job : { ...job, curve: mirrored(job.curve), isAtLimit: (x: Real) => job.isAtLimit(x.neg()) };
    const waves = integrand.waves(direction);
    return waves ? integrateWaves(facing, waves, from) : integrateStretch(facing, from);
  };
  if (low.x.isFinite()) return high.x.isFinite() ? integrateStretch(job, low, high) : outward(1, low);
  if (high.x.isFinite()) return outward(-1, opposite(high));
  return joined(outward(1, { x: R.ZERO }), outward(-1, { x: R.ZERO }), job.digits);
}

export function integrate(
  integrand: Integrand,
  from: Limit,
  to: Limit,
  context: Context,
): { value: Real; doubts: Doubts } {
  const doubts: Doubts = {};
  if (from.x.eq(to.x)) return { value: R.ZERO, doubts };
  const reversed = from.x.gt(to.x);
  const finite = [from, to].filter(({ x }) => x.isFinite());
  const isAtLimit = (place: Real): boolean =>
    finite.some(({ x }) => orderOf(R.sub(place, x, ROUGH)) <= orderOf(x) - Math.max(context.digits, 15));
  // The integral of the sine over a rounded period is the square of that rounding, and must not pass for zero.
  const lengths = finite.map(({ x, toDigits }) => (toDigits ? 0 : Math.min(100, x.sd())));
  const zeroDigits = 2 * Math.max(context.digits, 15, ...lengths) + 3 * GUARD_DIGITS;
  const width = finite.length === 2 ? R.exponent(R.sub(to.x, from.x, ROUGH)) : 0;

  for (let digits = Math.max(LEAST_DIGITS, context.digits + GUARD_DIGITS + 2); ;) {
    const placed = ({ x, toDigits }: Limit): Limit => ({
      x: toDigits?.(digits + integrand.depth + 25 + Math.max(0, R.exponent(x) - Math.min(0, width))) ?? x,
      toDigits,
    });
    const job = { curve: integrand, digits, depth: integrand.depth, isAtLimit, doubts };
    const { value, size } = areaBetween(integrand, job, placed(reversed ? to : from), placed(reversed ? from : to));
    if (size < -LIMITS.exponent.most) return size > -Infinity ? refuse("exponent") : { value: R.ZERO, doubts };
    const cancelled = value.isZero() ? Infinity : Math.floor(size) - R.exponent(value);
    if (digits - cancelled >= context.digits + GUARD_DIGITS - 2) {
      return { value: roundApproximation(reversed ? value.neg() : value, context), doubts };
    }
    const isNoise = cancelled > digits - 4;
    if (isNoise && digits >= zeroDigits) return { value: R.ZERO, doubts };
    digits = isNoise ? zeroDigits : context.digits + GUARD_DIGITS + cancelled;
  }
}
