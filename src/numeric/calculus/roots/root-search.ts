/** Narrows a place where a root may be, and decides whether one is. */
import { clamp } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import * as R from "../../arithmetic/real.ts";
import type { Real } from "../../arithmetic/real.ts";
import { type Curve, overflows, sample, underflows } from "../curve.ts";
import { ROUGH, orderOf, shortestBetween, valueAt } from "../sampling.ts";

export interface Sample {
  readonly x: Real;
  readonly y: Real | undefined;
}

export interface Point extends Sample {
  readonly y: Real;
}

export const isPoint = (sample: Sample): sample is Point => sample.y !== undefined;

/** A search that closes in on zero without finding a root there gives up at this power of ten. */
const SMALLEST_ORDER = -1_000_000;

/** A root is checked out to this many powers of ten beyond the final bracket. */
const STEP_BACK = 10;

/** How much larger |f| must be a hundred times farther from a root. A ninth root passes. */
const LEAST_RISE = 1.5;

const QUARTER = R.of("0.25");

export class RootSearch {
  private readonly fine: R.Context;
  private readonly zeroDigits: number;
  private samplesLeft: number;

  constructor(
    private readonly curve: Curve,
    private readonly digits: number,
  ) {
    this.fine = R.nearest(digits + 5);
    this.zeroDigits = 2 * digits + 300;
    this.samplesLeft = 10_000 + 50 * digits;
  }

  sample(x: Real): Sample {
    // A huge argument is dearer, since a periodic function must reduce it.
    this.samplesLeft -= 1 + clamp(R.exponent(x) / 20, 0, 30);
    if (this.samplesLeft < 0) fail("no-convergence", "no root was found");
    const y = sample(this.curve, x, { digits: this.digits, zeroDigits: this.zeroDigits });
    return { x, y: y && overflows(y) ? undefined : y };
  }

  /** A function that only tends to zero, like tanh(x) − 1, rounds to it too: all around, and not with more digits. */
  confirmZero(x: Real): Real | undefined {
    const offset = x.isZero() ? R.ONE : R.shift(x, -3);
    const beside = [offset, offset.neg()].map((step) => this.sample(R.add(x, step, this.fine)).y);
    const flatSides = beside.filter((y) => y?.isZero()).length;
    const staysZero = (): boolean => valueAt(this.curve.f, x, 20 * this.zeroDigits)?.isZero() ?? false;
    return flatSides === 0 || (flatSides === 1 && staysZero()) ? x : undefined;
  }

  /**
   * Whether the function dies away towards a point where it has no value, faster than any power, as exp(−1/x²) does at
   * zero. No precision could tell that from a root.
   */
  private isFlatRoot(hole: Real, towards: Real): boolean {
    const [near, far] = [-this.digits, -1].map((order) => {
      const offset = R.of(`${towards.cmp(hole)}e${R.exponent(hole) + order}`);
      return this.sample(R.add(hole, offset, R.EXACT)).y;
    });
    return near !== undefined && far !== undefined && underflows(near) && R.exponent(near) < 100 * R.exponent(far);
  }

  /** The root between two points of opposite signs. A pole or a jump has none. */
  crossing(first: Point, second: Point): Real | undefined {
    let [a, b] = [first, second];
    let zero: Real | undefined;
    let flat: Real | undefined;
    const narrowTo = (x: Real): Point | undefined => {
      if (zero || flat || x.cmp(a.x) * x.cmp(b.x) >= 0) return undefined;
      const point = this.sample(x);
      if (!isPoint(point)) {
        if (this.isFlatRoot(x, a.x) && this.isFlatRoot(x, b.x)) flat = x;
        return undefined;
      }
      if (point.y.isZero()) zero = x;
      else if (R.sign(point.y) === R.sign(a.y)) a = point;
      else b = point;
      return point;
    };
    while (!zero && !this.isNarrow(a.x, b.x)) {
      if (!narrowTo(this.divide(a.x, b.x)) && !narrowTo(this.along(a.x, b.x, R.of("0.4142")))) return flat;
      if (Math.max(orderOf(a.x), orderOf(b.x)) < SMALLEST_ORDER) return undefined;
      if (
        Math.min(R.exponent(a.y), R.exponent(b.y)) >
        Math.max(R.exponent(first.y), R.exponent(second.y)) + this.digits / 2
      )
        return undefined;
      if (!(Math.abs(orderOf(a.x) - orderOf(b.x)) <= 1)) continue;
      // The secant's step, then twice its correction: that lands beyond the root, so both ends close in.
      const run = R.div(R.sub(b.x, a.x, this.fine), R.sub(b.y, a.y, this.fine), this.fine);
      const step = (from: Point, times: Real): Real => {
        const change = R.mul(R.mul(from.y, run, this.fine), times, this.fine);
        const least = R.of(`${R.sign(change)}e${R.exponent(from.x) - this.digits - 2}`);
        return R.sub(from.x, R.exponent(change) < R.exponent(least) ? least : change, this.fine);
      };
      const secant = narrowTo(step(a.y.abs().lt(b.y.abs()) ? a : b, R.ONE));
      if (secant) narrowTo(step(secant, R.TWO));
    }
    if (zero) return this.confirmZero(zero);
    return this.fallsTowards(a, b.x) && this.fallsTowards(b, a.x) ? this.pick(a.x, b.x) : undefined;
  }

  /** A root near a point that is closer to zero than its two neighbours, all of one sign. */
  dip(first: Point, lowest: Point, last: Point): Real | undefined {
    let [a, best, b] = [first, lowest, last];
    const distance = (end: Point): Real => R.sub(end.x, best.x, ROUGH).abs();
    const isLevel = (end: Point): boolean => orderOf(R.sub(end.y, best.y, ROUGH)) < R.exponent(best.y) - 4;
    let planned: Real[] = [];
    while (!this.isNarrow(a.x, b.x)) {
      if (isLevel(a) && isLevel(b)) return undefined;
      if (planned.length === 0) {
        const far = distance(a).gt(distance(b)) ? a.x : b.x;
        // Going straight for a tiny x would find no difference from the value at zero.
        planned = best.x.isZero() ? [R.shift(far, -10)] : [this.divide(best.x, far), ...this.aroundVertex(a, best, b)];
      }
      const x = planned.shift();
      if (!x || x.eq(best.x) || x.cmp(a.x) * x.cmp(b.x) >= 0) continue;
      if (x.cmp(best.x) !== b.x.cmp(best.x)) [a, b] = [b, a];
      const point = this.sample(x);
      if (!isPoint(point) || R.exponent(point.x) < SMALLEST_ORDER / 100) return undefined;
      if (point.y.isZero()) return this.confirmZero(point.x);
      if (R.sign(point.y) !== R.sign(best.y)) return this.crossing(best, point) ?? this.crossing(point, b);
      if (point.y.abs().lt(best.y.abs())) [a, best] = [best, point];
      else b = point;
    }
    if (!this.fallsTowards(a, b.x) || !this.fallsTowards(b, a.x)) return undefined;
    // A minimum that lies on a short number is looked at more closely, since it would be zero there if it were a root.
    const x = shortestBetween(a.x, b.x);
    if (!this.isShort(x) || this.digits > 1000 || this.sample(x).y?.isZero()) return this.pick(a.x, b.x);
    return new RootSearch(this.curve, 3 * this.digits).dip(a, best, b);
  }

  /** A root between a point and a place where the function has no value, or on the edge between them. */
  edge(start: Point, missing: Real): Real | undefined {
    let [inside, outside] = [start, missing];
    if (this.isFlatRoot(missing, start.x)) return missing;
    while (!this.isNarrow(inside.x, outside)) {
      const point = this.sample(this.divide(inside.x, outside));
      if (orderOf(point.x) < SMALLEST_ORDER && !point.x.isZero()) return undefined;
      if (!isPoint(point) && this.isShort(point.x) && this.isFlatRoot(point.x, inside.x)) return point.x;
      if (!isPoint(point)) outside = point.x;
      else if (point.y.isZero()) return this.confirmZero(point.x);
      else if (R.sign(point.y) !== R.sign(inside.y)) return this.crossing(inside, point);
      else inside = point;
    }
    return this.fallsTowards(inside, outside) ? this.pick(inside.x, outside) : undefined;
  }

  /** The vertex of the parabola through three points, and a place on each side for the ends to close in on. */
  private aroundVertex(a: Point, best: Point, b: Point): Real[] {
    const { fine } = this;
    const [toA, toB] = [R.sub(a.x, best.x, fine), R.sub(b.x, best.x, fine)];
    const [p, q] = [R.mul(toA, R.sub(b.y, best.y, fine), fine), R.mul(toB, R.sub(best.y, a.y, fine), fine)];
    const bend = R.mul(R.add(p, q, fine), R.TWO, fine);
    if (bend.isZero()) return [];
    const offset = R.div(R.dot([p, q], [toA, toB], fine), bend, fine);
    const vertex = R.add(best.x, offset, fine);
    const margin = R.powerOfTen(Math.max(orderOf(offset) - 1, R.exponent(vertex) - this.digits - 1));
    return [vertex, R.add(vertex, margin, fine), R.sub(vertex, margin, fine)];
  }

  private isNarrow(a: Real, b: Real): boolean {
    return orderOf(R.sub(a, b, ROUGH)) < orderOf(a) - this.digits;
  }

  /** Too short to have come about by chance. */
  private isShort(x: Real): boolean {
    return x.sd() <= this.digits - 8;
  }

  private along(a: Real, b: Real, fraction: Real): Real {
    return R.add(a, R.mul(R.sub(b, a, this.fine), fraction, this.fine), this.fine);
  }

  /** A short number near the middle: of the exponents, if those are far apart. */
  private divide(a: Real, b: Real): Real {
    if (R.sign(a) * R.sign(b) < 0) return R.ZERO;
    const [small, large] = a.abs().lt(b.abs()) ? [a, b] : [b, a];
    if (small.isZero())
      return R.of(
        `${R.sign(large)}e${R.exponent(large) > 1 ? 0 : R.exponent(large) - 1 - (Math.abs(R.exponent(large)) >> 1)}`,
      );
    if (R.exponent(large) - R.exponent(small) > 2)
      return R.of(`${R.sign(large)}e${(R.exponent(large) + R.exponent(small)) >> 1}`);
    return shortestBetween(this.along(a, b, QUARTER), this.along(b, a, QUARTER));
  }

  /**
   * Whether |f| falls steadily towards an end of the final bracket. At a pole it rises, at a jump it stays, and where
   * it oscillates faster than the digits of x can follow it is erratic.
   */
  private fallsTowards(end: Point, otherEnd: Real): boolean {
    let inner = end.y;
    for (let places = 2; places <= STEP_BACK; places += 2) {
      const offset = R.of(`${end.x.cmp(otherEnd)}e${R.exponent(end.x) - this.digits + places}`);
      const { y } = this.sample(R.add(end.x, offset, this.fine));
      if (!y || R.div(y, inner, ROUGH).lt(LEAST_RISE)) return false;
      inner = y;
    }
    return true;
  }

  /** The root in a final bracket, unless it is a hole in the function, as 1 is in (x − 1)² / (x − 1). */
  private pick(a: Real, b: Real): Real | undefined {
    const x = shortestBetween(a, b);
    return !this.isShort(x) || isPoint(this.sample(x)) ? x : undefined;
  }
}
