/** A function that can be bounded, and its values to any number of digits. */
import { LIMITS } from "../../support/limits.ts";
import { shifted } from "../arithmetic/binary.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";
import { type Ball, Workspace } from "../functions/balls/ball.ts";
import { BITS_PER_DIGIT } from "../functions/balls/bounds.ts";
import { type Enclosure, Pass, type Region, enclosure, negate } from "./enclosures/enclosure.ts";
import { type RealFunction, midpoint, steadyValue } from "./sampling.ts";

/** One formula of several variables, in three arithmetics. */
export interface Surface {
  /** Undefined where there is no real value. Each step inside it rounds to the context. */
  readonly f: (inputs: readonly Real[], context: Context) => Real | undefined;
  /** Undefined where the centre has no real value. */
  readonly enclose: (inputs: readonly Enclosure[], pass: Pass) => Enclosure | undefined;
  /** A fast path, which gives undefined whenever it is in doubt. */
  readonly quick: ((inputs: readonly Ball[], space: Workspace) => Ball | undefined) | undefined;
}

/** The same of one variable. */
export interface Curve {
  readonly f: RealFunction;
  readonly enclose: (x: Enclosure, pass: Pass) => Enclosure | undefined;
  readonly quick?: (x: Ball) => Ball | undefined;
}

/** A place on the line. One such as π may be needed to more digits than `x` has, beside a singularity. */
export interface Mark {
  readonly x: Real;
  readonly toDigits?: (digits: number) => Real;
}

export const placeOf = ({ x, toDigits }: Mark, digits: number): Real => toDigits?.(digits) ?? x;

/** The curve through a point, along one of the variables. */
export function section({ f, enclose, quick }: Surface, point: readonly Real[], index: number): Curve {
  const fixed = point.map((x) => enclosure(x));
  return {
    f: (x, context) => f(point.with(index, x), context),
    enclose: (x, pass) => enclose(fixed.with(index, x), pass),
    quick:
      quick &&
      ((x) => quick(point.length === 1 ? [x] : point.map((other) => x.space.of(other)).with(index, x), x.space)),
  };
}

export const negated = ({ f, enclose, quick }: Curve): Curve => ({
  f: (x, context) => f(x, context)?.neg(),
  enclose(x, pass) {
    const y = enclose(x, pass);
    return y && negate(y);
  },
  quick: quick && ((x) => quick(x)?.neg()),
});

export const mirrored = ({ f, enclose, quick }: Curve): Curve => ({
  f: (x, context) => f(x.neg(), context),
  enclose: (x, pass) => enclose(negate(x), pass),
  quick: quick && ((x) => quick(x.neg())),
});

export const underflows = (y: Real): boolean => R.exponent(y) < -LIMITS.exponent.most;
export const overflows = (y: Real): boolean => R.exponent(y) > LIMITS.exponent.most;

/** Precisions go in steps, so that the constants and tables of one are used again. */
export const spaceFor = (digits: number): Workspace => new Workspace(32 * Math.ceil((digits * BITS_PER_DIGIT) / 32));

/** The logarithm of a ball's centre, to base 10. */
export const sizeOf = (ball: Ball): number => ball.size / BITS_PER_DIGIT;

export function decimalOf(ball: Ball, digits = ball.space.bits / BITS_PER_DIGIT): Real {
  if (ball.size === -Infinity) return R.ZERO;
  const places = Math.ceil(digits - sizeOf(ball));
  const { mantissa, exponent } = ball.centre.timesTenTo(places);
  return R.fromScaled(shifted(shifted(mantissa, exponent + 1) + 1n, -1), -places);
}

export interface Accuracy {
  readonly digits: number;
  /** A value that so many further digits cannot tell from zero is zero. */
  readonly zeroDigits: number;
  /** An error below this power of ten does not matter. */
  readonly floor?: number;
}

function quickSample(
  { quick }: Curve,
  place: (space: Workspace) => Ball,
  first: Workspace,
  accuracy: Accuracy,
): Ball | undefined {
  const { digits, floor = -Infinity } = accuracy;
  for (let space = first, tries = 0; quick && tries < 3; tries++) {
    const y = quick(place(space));
    const shortfall = y ? y.error / BITS_PER_DIGIT - Math.max(sizeOf(y) - digits, floor) : Infinity;
    if (shortfall < 0 || y?.isZero) return y;
    const working = space.bits / BITS_PER_DIGIT;
    space = spaceFor(working + (y?.isClearOfZero ? shortfall + 3 : working));
  }
  return undefined;
}

function enclosedSample(curve: Curve, x: Real, { digits, zeroDigits, floor = -Infinity }: Accuracy): Real | undefined {
  const point = enclosure(x);
  let working = digits + 5;
  for (let tries = 0; tries < 3; tries++) {
    const pass = new Pass(R.nearest(working), "line");
    const y = curve.enclose(point, pass);
    if (!y || !pass.isReal) break;
    if (y.most < -LIMITS.exponent.most || y.least > LIMITS.exponent.most) return y.centre;
    const shortfall = y.radius - Math.max(y.size - digits, floor);
    if (y.radius === -Infinity || shortfall < 0) return y.centre;
    const leadingZeros = Math.min(Math.max(0, -R.exponent(x)), 20 * digits);
    working += y.radius < y.size ? Math.ceil(shortfall) + 3 : Math.max(working, x.sd() - digits) + 2 * leadingZeros;
  }
  return steadyValue(curve.f, x, digits, zeroDigits);
}

/**
 * f(x), however its steps cancel. One evaluation is enough if its error bound says so. A value beyond the range of
 * reals has the right sign and little more.
 */
export function sample(curve: Curve, x: Real, accuracy: Accuracy): Real | undefined {
  const y = quickSample(curve, (space) => space.of(x), spaceFor(Math.max(accuracy.digits + 5, x.sd())), accuracy);
  return y ? decimalOf(y, accuracy.digits + 3) : enclosedSample(curve, x, accuracy);
}

/** The same at the centre of a ball, without a conversion to decimal if the fast path will do. */
export function sampleBall(curve: Curve, x: Ball, accuracy: Accuracy): Ball | undefined {
  const place = (space: Workspace): Ball => space.rounded(x.mantissa, x.exponent, x.size, -Infinity);
  const quick = quickSample(curve, place, x.space, accuracy);
  if (quick) return quick;
  const y = enclosedSample(curve, decimalOf(x), accuracy);
  return y && x.space.of(y);
}

export interface Bounds {
  /** The logarithm of the largest magnitude. It is infinite where there is no bound. */
  readonly most: number;
  readonly pass: Pass;
}

/** Bounds over a stretch, or over the disc that is `reach` times as wide. */
export function boundsOver(curve: Curve, from: Real, to: Real, digits: number, reach?: number): Bounds {
  const [centre, width] = [midpoint(from, to), R.sub(to, from, R.nearest(20))];
  const radius = R.log10(width) + Math.log10((reach ?? 1) / 2);
  const region: Region = reach === undefined ? "line" : "disc";
  const pass = new Pass(R.nearest(digits + Math.max(0, R.exponent(centre) - R.exponent(width))), region);
  const least = region === "line" && R.sign(from) === R.sign(to) ? Math.min(R.log10(from), R.log10(to)) : -Infinity;
  return { most: curve.enclose(enclosure(centre, radius, least), pass)?.most ?? Infinity, pass };
}
