/**
 * A number with bounds on how far the true value can be from it. Starting from a point, the bounds are the rounding
 * error; starting from a stretch, they hold everything that a formula does there. All of them are logarithms to base
 * 10, so they cost little and never leave the range.
 */
import { clamp } from "../../../support/arrays.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";

export interface Enclosure {
  readonly centre: Real;
  /** Of the centre's magnitude. */
  readonly size: number;
  /** Every value is this near the centre. */
  readonly radius: number;
  /** Every magnitude is between these. On the real line, a finite `least` gives each value the centre's sign. */
  readonly least: number;
  readonly most: number;
}

/** Where a formula changes from one smooth piece to another: as `argument` passes zero, or else a whole number. */
export interface Switch {
  readonly type: "sign" | "floor";
  readonly argument: Real;
  readonly state: Real;
}

/**
 * What is enclosed: nothing but the centre, a stretch of the real line, or a disc of complex numbers. In a disc each
 * switch stays as it is at the centre, and finite bounds prove that the formula has no singularity there.
 */
export type Region = "centre" | "line" | "disc";

/** One evaluation of a formula, and what it met on the way. */
export class Pass {
  readonly switches: Switch[] = [];
  /** A switch or the edge of the domain may lie inside. */
  undecided = false;
  /** The word of a function whose bounds came from its samples alone. */
  guessed: string | undefined;
  /** The centres of all divisors and of the arguments of roots and logarithms, and the first that may be zero. */
  readonly guarded: Real[] = [];
  trouble: number | undefined;
  /** False once a function has been bounded on the real line only. */
  analytic = true;
  /** False once a step has had a result that is no real number. Nothing is bounded then. */
  isReal = true;

  constructor(
    readonly context: Context,
    readonly region: Region,
  ) {}
}

/** Thrown by a step whose result is complex. A later step may yet make it real. */
export const NOT_REAL = new Error("the result is not real");

/** Centres go far past the range of a result, so that a step may overflow or underflow. This is their own limit. */
const FARTHEST = 1e13;

export const UNBOUNDED: Enclosure = { centre: R.ONE, size: 0, radius: Infinity, least: -Infinity, most: Infinity };

/** log(10^a + 10^b). */
export function logSum(a: number, b: number): number {
  const [high, low] = a > b ? [a, b] : [b, a];
  return high - low < 17 ? high + Math.log1p(10 ** (low - high)) * Math.LOG10E : Math.max(a, b);
}

/** A lower bound on log(10^a − 10^b), which is −∞ unless the difference is clearly positive. */
export function logDifference(a: number, b: number): number {
  // The subtraction magnifies the rounding of a and b, so their gap is first narrowed by more than that.
  const gap = a - b - 1e-12 - 1e-14 * Math.abs(a);
  if (!(gap > 0)) return b === -Infinity ? a : -Infinity;
  return gap > 17 ? a : a + Math.log10(-Math.expm1(-gap * Math.LN10));
}

/** A number known only by its sign and the bounds on its magnitude. */
export function roughly(sign: number, size: number, least: number, most: number): Enclosure {
  if (!(most < Infinity) && !(least > -Infinity)) return UNBOUNDED;
  const near = clamp(size || 0, -FARTHEST, FARTHEST);
  const centre = R.of(`${(sign || 1) * 10 ** (near - Math.floor(near))}e${Math.floor(near)}`);
  return { centre, size: near, radius: logSum(near, most), least, most };
}

/** Each kind of bound tightens the others. A bound that came out as NaN says nothing. */
export function enclosure(centre: Real, radius = -Infinity, least = -Infinity, most = Infinity): Enclosure {
  const size = R.log10(centre);
  const reach = radius < Infinity ? radius : Infinity;
  const low = Math.max(least > -Infinity ? least : -Infinity, logDifference(size, reach));
  const high = Math.min(most < Infinity ? most : Infinity, logSum(size, reach));
  const isAstray = size > high + 1 || size < low - 1 || (Math.abs(size) > FARTHEST && size > -Infinity);
  if (isAstray && high > -Infinity) return roughly(R.sign(centre), clamp(size, low, high), low, high);
  return { centre, size, radius: Math.min(reach, logSum(size, high)), least: low, most: high };
}

/** The same for a centre that has just been rounded. */
export function rounded(centre: Real, pass: Pass, radius: number, least?: number, most?: number): Enclosure {
  const isCounted = pass.region !== "centre" && !centre.isZero();
  const rounding = isCounted ? R.exponent(centre) + 1 - pass.context.digits : -Infinity;
  return enclosure(centre, logSum(radius, rounding), least, most);
}

export const isExact = (x: Enclosure): boolean => x.radius === -Infinity;
export const mayBeZero = (x: Enclosure): boolean => x.least === -Infinity;

/** For a function that is singular at zero: whether x may be zero without being so for certain. */
export function reachesZero(x: Enclosure, pass: Pass): boolean {
  const reaches = mayBeZero(x) && !isExact(x);
  if (reaches) pass.trouble ??= pass.guarded.length;
  pass.guarded.push(x.centre);
  return reaches;
}

export const negate = (x: Enclosure): Enclosure => ({ ...x, centre: x.centre.neg() });

export function add(x: Enclosure, y: Enclosure, pass: Pass): Enclosure {
  if (y.most === -Infinity || x.most === -Infinity) return y.most === -Infinity ? x : y;
  const centre = R.add(x.centre, y.centre, pass.context);
  if (isExact(x) && isExact(y) && Math.abs(x.size - y.size) < pass.context.digits) {
    const length = R.exponent(centre) - Math.min(R.lowestPlace(x.centre), R.lowestPlace(y.centre));
    if (length < pass.context.digits) return enclosure(centre);
  }
  const least = Math.max(logDifference(x.least, y.most), logDifference(y.least, x.most));
  return rounded(centre, pass, logSum(x.radius, y.radius), least, logSum(x.most, y.most));
}

export const subtract = (x: Enclosure, y: Enclosure, pass: Pass): Enclosure => add(x, negate(y), pass);

export function multiply(x: Enclosure, y: Enclosure, pass: Pass): Enclosure {
  const centre = R.mul(x.centre, y.centre, pass.context);
  if (isExact(x) && isExact(y) && x.centre.sd() + y.centre.sd() <= pass.context.digits) return enclosure(centre);
  return rounded(centre, pass, logSum(x.most + y.radius, y.size + x.radius), x.least + y.least, x.most + y.most);
}

export function divide(x: Enclosure, y: Enclosure, pass: Pass): Enclosure {
  if (reachesZero(y, pass)) return UNBOUNDED;
  const centre = R.div(x.centre, y.centre, pass.context);
  const isShort = isExact(x) && isExact(y) && 2 * centre.sd() < pass.context.digits;
  if (isShort && R.mul(centre, y.centre, R.EXACT).eq(x.centre)) return enclosure(centre);
  const radius = logSum(x.radius, x.size - y.size + y.radius) - y.least;
  return rounded(centre, pass, radius, x.least - y.most, x.most - y.least);
}

/** Records a switch, and says whether it is in one state throughout. */
function isSettled(change: Switch, isClear: boolean, pass: Pass): boolean {
  pass.switches.push(change);
  if (isClear || pass.region !== "line") return true;
  pass.undecided = true;
  return false;
}

const MINUS_ONE = R.ONE.neg();

export function sign(x: Enclosure, pass: Pass): Enclosure {
  const state = x.centre.isZero() ? R.ZERO : R.isNegative(x.centre) ? MINUS_ONE : R.ONE;
  const settled = isSettled({ type: "sign", argument: x.centre, state }, isExact(x) || !mayBeZero(x), pass);
  return settled ? enclosure(state) : enclosure(state, Math.log10(2), -Infinity, 0);
}

export function abs(x: Enclosure, pass: Pass): Enclosure {
  return R.isNegative(sign(x, pass).centre) ? negate(x) : x;
}

export function floor(x: Enclosure, pass: Pass): Enclosure {
  const state = x.centre.floor();
  const room = (whole: Real): number => R.log10(R.sub(x.centre, whole, pass.context));
  const isClear =
    isExact(x) || (x.most < -1e-9 && !mayBeZero(x)) || x.radius < Math.min(room(state), room(x.centre.ceil())) - 1e-11;
  return enclosure(
    state,
    isSettled({ type: "floor", argument: x.centre, state }, isClear, pass) ? -Infinity : logSum(x.radius, 0),
  );
}

/** 1 or 0, by whether the sign of x passes a test. */
export function tested(x: Enclosure, test: (sign: number) => boolean, pass: Pass): Enclosure {
  const side = sign(x, pass);
  return enclosure(test(R.sign(side.centre)) ? R.ONE : R.ZERO, isExact(side) ? -Infinity : 0);
}

/** The larger of two, or with a `direction` of −1 the smaller. */
export function extreme(x: Enclosure, y: Enclosure, direction: 1 | -1, pass: Pass): Enclosure {
  const side = sign(subtract(x, y, pass), pass);
  const chosen = R.sign(side.centre) === direction ? x : y;
  return isExact(side)
    ? chosen
    : enclosure(chosen.centre, Math.max(x.radius, y.radius), -Infinity, Math.max(x.most, y.most));
}
