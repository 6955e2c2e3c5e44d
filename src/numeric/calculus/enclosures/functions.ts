/** The elementary functions on enclosures, and two ways to bound any other. */
import { at, largest } from "../../../support/arrays.ts";
import { LIMITS } from "../../../support/limits.ts";
import * as R from "../../arithmetic/real.ts";
import type { Real } from "../../arithmetic/real.ts";
import * as E from "../../functions/exponential.ts";
import * as H from "../../functions/hyperbolic.ts";
import * as T from "../../functions/trigonometry.ts";
import { type Enclosure, NOT_REAL, type Pass, UNBOUNDED } from "./enclosure.ts";
import * as B from "./enclosure.ts";

const { LN10, LOG10E, log10 } = Math;
const ONE = B.enclosure(R.ONE);

/** Past this size, the exponential of a number is near the end of the range. */
const LARGEST_EXPONENT = log10(2 * LIMITS.exponent.most);

/** log(e^r − 1), for r = 10^radius. */
const growth = (radius: number): number =>
  radius < -17 ? radius : radius > 2 ? 10 ** radius * LOG10E : log10(Math.expm1(10 ** radius));

/** Bounds on the real part, as plain numbers. */
function realParts(x: Enclosure, pass: Pass): [low: number, high: number] {
  const [side, reach] = [R.sign(x.centre), 10 ** x.radius];
  const plain = (size: number): number => Math.min(10 ** size, Number.MAX_VALUE);
  const clearance = x.size > x.radius ? plain(B.logDifference(x.size, x.radius)) : 10 ** x.size - reach;
  const near = pass.region === "disc" || B.mayBeZero(x) ? Math.max(clearance || 0, -(10 ** x.most)) : plain(x.least);
  const inner = x.radius === Infinity && B.mayBeZero(x) ? -Infinity : near;
  return side < 0 ? [-(10 ** x.most), -inner] : [inner, 10 ** x.most];
}

export function exp(x: Enclosure, pass: Pass): Enclosure {
  if (x.most === -Infinity) return ONE;
  const [low, high] = realParts(x, pass);
  if (x.size > LARGEST_EXPONENT)
    return B.roughly(1, R.sign(x.centre) * 10 ** x.size * LOG10E, low * LOG10E, high * LOG10E);
  const centre = x.size < -pass.context.digits - 2 ? R.ONE : E.exp(x.centre, pass.context);
  return B.rounded(centre, pass, R.log10(centre) + growth(x.radius), low * LOG10E, high * LOG10E);
}

/** For a function of positive numbers. False if the enclosure reaches zero, where such a function is singular. */
function isPositive(x: Enclosure, pass: Pass): boolean {
  if (B.reachesZero(x, pass)) return false;
  if (R.isNegative(x.centre)) throw NOT_REAL;
  return true;
}

/** How far ln x can be from its value at the centre. */
function logarithmicRadius(x: Enclosure, pass: Pass): number {
  const ratio = x.radius - x.size;
  if (ratio < -17) return ratio;
  if (ratio < -0.01) return log10(-Math.log1p(-(10 ** ratio)));
  // In a disc without a zero, the phase turns by no more than a few times the change in the modulus.
  return log10(Math.max(x.most - x.size, x.size - x.least) * LN10 * (pass.region === "disc" ? 3 : 1));
}

export function ln(x: Enclosure, pass: Pass): Enclosure {
  if (!isPositive(x, pass)) return UNBOUNDED;
  const [low, high] = [x.least * LN10, x.most * LN10];
  const least = Math.max(low, -high) > 1e-6 ? log10(Math.max(low, -high)) : -Infinity;
  if (x.size > -Infinity && Math.abs(x.size) > 1e12)
    return B.roughly(x.size, log10(Math.abs(x.size) * LN10), least, log10(Math.max(high, -low) + 4));
  return B.rounded(E.ln(x.centre, pass.context), pass, logarithmicRadius(x, pass), least);
}

function wholePower(x: Enclosure, n: number, pass: Pass): Enclosure {
  if (n <= 1) return n === 1 ? x : n === 0 ? ONE : B.divide(ONE, wholePower(x, -n, pass), pass);
  const half = wholePower(x, n >> 1, pass);
  const square = B.multiply(half, half, pass);
  return n % 2 === 0 ? square : B.multiply(square, x, pass);
}

export function power(x: Enclosure, y: Enclosure, pass: Pass): Enclosure {
  const isWhole = B.isExact(y) && y.centre.isInt();
  if (isWhole && y.size < 9) return wholePower(x, y.centre.toNumber(), pass);
  const exponent = R.sign(y.centre) * 10 ** y.size;
  if (!isPositive(x, pass)) {
    pass.undecided = true;
    const isBounded = pass.region === "line" && exponent > 0 && y.radius < y.size - 10;
    return isBounded ? B.enclosure(R.ZERO, x.most * exponent) : UNBOUNDED;
  }
  if (x.centre.isZero()) return B.mayBeZero(y) ? UNBOUNDED : B.enclosure(E.pow(x.centre, y.centre, pass.context));
  const isFarOut = !(Math.abs(x.size) * Math.max(1, Math.abs(exponent)) < LIMITS.exponent.most / 2);
  if (y.radius > -10 || isFarOut) return exp(B.multiply(y, ln(x, pass), pass), pass);
  const centre = E.pow(x.centre, y.centre, pass.context);
  if (B.isExact(x) && y.centre.eq(R.HALF) && 2 * centre.sd() < pass.context.digits) {
    if (R.mul(centre, centre, R.EXACT).eq(x.centre)) return B.enclosure(centre);
  }
  const change = B.logSum(y.size + logarithmicRadius(x, pass), y.radius + log10(Math.abs(x.size) * LN10 + 1));
  const ends = [x.least * exponent, x.most * exponent];
  return B.rounded(centre, pass, x.size * exponent + growth(change), Math.min(...ends), Math.max(...ends));
}

/** How far a function that is its own second derivative, or the negative of it, moves from this value and slope. */
function swing(value: number, slope: number, radius: number): number {
  const sinh = radius < -8 ? radius : radius > 2 ? growth(radius) : log10(Math.sinh(10 ** radius));
  // cosh r − 1 is sinh r × tanh(r / 2).
  return sinh + B.logSum(slope, value + Math.min(0, radius - log10(2)));
}

export function wave(word: "sin" | "cos", x: Enclosure, unit: T.AngleUnit, pass: Pass): Enclosure {
  const scale = unit === "deg" ? log10(Math.PI / 180) : 0;
  const radius = x.radius + scale;
  if (x.most === -Infinity) return word === "sin" ? x : ONE;
  if (pass.region === "line" && radius > 0.5) return B.enclosure(R.ZERO, 0);
  if (x.size > LIMITS.angleExponent.most || radius > 6) return UNBOUNDED;
  const centre = T[word](x.centre, unit, pass.context);
  const size = R.log10(centre);
  const slope = Math.min(log10(1 + 1e-13 - 100 ** size) / 2, word === "cos" ? x.size + scale : 0);
  const reach = swing(size, slope, radius);
  if (pass.region === "disc") return B.rounded(centre, pass, reach);
  return B.rounded(centre, pass, Math.min(reach, radius), -Infinity, 0);
}

export function hyperbolic(word: "sinh" | "cosh", x: Enclosure, pass: Pass): Enclosure {
  if (x.size > 0) {
    const rising = exp(x, pass);
    const twice = (word === "sinh" ? B.subtract : B.add)(rising, B.divide(ONE, rising, pass), pass);
    return B.multiply(twice, B.enclosure(R.HALF), pass);
  }
  const centre = H[word](x.centre, pass.context);
  const slope = word === "sinh" ? log10(Math.cosh(10 ** x.size)) : x.size + 0.08;
  return B.rounded(centre, pass, swing(R.log10(centre), slope, x.radius));
}

/** By the mean value theorem, from the steepest slope by each argument that varies. */
export function bySlopes(args: readonly Enclosure[], slope: (index: number) => Enclosure): number {
  return args.reduce(
    (total, x, index) => (B.isExact(x) ? total : B.logSum(total, x.radius + slope(index).most)),
    -Infinity,
  );
}

/**
 * From values at the ends and halfway to them. They are believed only if they change at a steady rate: otherwise the
 * radius is made so large that only a stretch too small to matter can pass.
 */
export function bySamples(
  args: readonly Enclosure[],
  centre: Real,
  valueAt: (args: Real[]) => Real | undefined,
  pass: Pass,
): Enclosure {
  const { context } = pass;
  const centres = args.map((x) => x.centre);
  const changeTo = (value: Real | undefined): number => (value ? R.log10(R.sub(value, centre, context)) : Infinity);
  let [radius, least, most] = [-Infinity, -Infinity, Infinity];
  let stretches = 0;
  args.forEach((x, index) => {
    const moved = (share: number): Real | undefined => {
      const distance = B.roughly(share, x.radius + log10(Math.abs(share)), 0, 0).centre;
      return valueAt(centres.with(index, R.add(x.centre, distance, context)));
    };
    if (B.isExact(x) || x.radius < x.size - context.digits - 3) return;
    if (x.radius < x.size + 10 - context.digits) {
      radius = B.logSum(radius, changeTo(moved(10)) - 1);
      return;
    }
    pass.analytic = false;
    const values = [moved(-1), moved(-0.5), centre, moved(0.5), moved(1)];
    const [far, near] = [largest([values[0], values[4]], changeTo), largest([values[1], values[3]], changeTo)];
    radius = B.logSum(
      radius,
      far - near > 0.1 && far - near < 4 ? far + 0.3 : Math.max(far, near) + 2 * context.digits,
    );
    const sizes = values.map((value) => (value && R.sign(value) === R.sign(centre) ? R.log10(value) : NaN));
    const isSteady = [1, -1].some((way) =>
      sizes.slice(1).every((size, before) => way * size >= way * at(sizes, before)),
    );
    [least, most] =
      stretches++ === 0 && isSteady
        ? [Math.min(...sizes) - 1, pass.region === "line" ? Math.max(...sizes) + 1 : Infinity]
        : [-Infinity, Infinity];
  });
  return B.rounded(centre, pass, radius, least, most);
}
