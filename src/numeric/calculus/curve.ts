/** A function of one variable that can be bounded, and its values to any number of digits. */
import { LIMITS } from "../../support/limits.ts";
import * as R from "../arithmetic/real.ts";
import type { Real } from "../arithmetic/real.ts";
import { type Enclosure, Pass, type Region, enclosure, negate } from "./enclosures/enclosure.ts";
import { ROUGH, type RealFunction, midpoint, steadyValue } from "./sampling.ts";

export interface Curve {
  readonly f: RealFunction;
  /** Undefined where the centre has no real value. */
  readonly enclose: (x: Enclosure, pass: Pass) => Enclosure | undefined;
}

/** The same of several variables. */
export interface Surface {
  /** Undefined where there is no real value. Each step inside it rounds to the context. */
  readonly f: (inputs: readonly Real[], context: R.Context) => Real | undefined;
  readonly enclose: (inputs: readonly Enclosure[], pass: Pass) => Enclosure | undefined;
}

/** A place on the line. One such as π may be needed to more digits than `x` has, beside a singularity. */
export interface Mark {
  readonly x: Real;
  readonly toDigits?: (digits: number) => Real;
}

export const placeOf = ({ x, toDigits }: Mark, digits: number): Real => toDigits?.(digits) ?? x;

/** The curve through a point, along one of the variables. */
export function section({ f, enclose }: Surface, point: readonly Real[], index: number): Curve {
  const fixed = point.map((x) => enclosure(x));
  return {
    f: (x, context) => f(point.with(index, x), context),
    enclose: (x, pass) => enclose(fixed.with(index, x), pass),
  };
}

export const negated = (curve: Curve): Curve => ({
  f: (x, context) => curve.f(x, context)?.neg(),
  enclose(x, pass) {
    const y = curve.enclose(x, pass);
    return y && negate(y);
  },
});

export const mirrored = (curve: Curve): Curve => ({
  f: (x, context) => curve.f(x.neg(), context),
  enclose: (x, pass) => curve.enclose(negate(x), pass),
});

export const underflows = (y: Real): boolean => R.exponent(y) < -LIMITS.exponent.most;
export const overflows = (y: Real): boolean => R.exponent(y) > LIMITS.exponent.most;

export interface Accuracy {
  readonly digits: number;
  /** A value that so many further digits cannot tell from zero is zero. */
  readonly zeroDigits: number;
  /** An error below this power of ten does not matter. */
  readonly floor?: number;
}

/**
 * f(x), however its steps cancel. One evaluation is enough if its error bound says so. A value beyond the range of
 * reals has the right sign and little more.
 */
export function sample(curve: Curve, x: Real, { digits, zeroDigits, floor = -Infinity }: Accuracy): Real | undefined {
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

export interface Bounds {
  /** The logarithm of the largest magnitude. It is infinite where there is no bound. */
  readonly most: number;
  readonly pass: Pass;
}

/** Bounds over a stretch, or over the disc that is `reach` times as wide. */
export function boundsOver(curve: Curve, from: Real, to: Real, digits: number, reach?: number): Bounds {
  const centre = midpoint(from, to);
  const radius = R.log10(R.sub(to, from, R.nearest(20))) + Math.log10((reach ?? 1) / 2);
  const region: Region = reach === undefined ? "line" : "disc";
  const place = Math.max(0, R.exponent(centre) - R.exponent(R.sub(to, from, ROUGH)));
  const pass = new Pass(R.nearest(digits + place), region);
  const least = region === "line" && R.sign(from) === R.sign(to) ? Math.min(R.log10(from), R.log10(to)) : -Infinity;
  return { most: curve.enclose(enclosure(centre, radius, least), pass)?.most ?? Infinity, pass };
}
