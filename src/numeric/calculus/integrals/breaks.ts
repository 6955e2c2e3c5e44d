/** The places where a function is not smooth: found inside a stretch, and remembered. */
import * as R from "../../arithmetic/real.ts";
import type { Real } from "../../arithmetic/real.ts";
import type { Curve, Mark } from "../curve.ts";
import { Pass, enclosure } from "../enclosures/enclosure.ts";
import { ROUGH, midpoint, orderOf, shortestBetween } from "../sampling.ts";
import { type Reading, closeIn, differ, signReading } from "../switches.ts";

/** Reads x precisely enough to tell places apart that differ by 10^order. */
type Reader = (x: Real, order: number) => Reading;

export class Breaks {
  private readonly known = new Set<string>();
  private readonly hair: Real;

  constructor(
    private readonly curve: Curve,
    /** The power of ten of the error in a place. */
    private readonly sharpness: number,
  ) {
    this.hair = R.powerOfTen(sharpness);
  }

  has(x: Real): boolean {
    return this.known.has(x.toString());
  }

  add(x: Real): void {
    this.known.add(x.toString());
  }

  /** Like `has`, after a look at the switches on both sides of x. */
  isAt(x: Real): boolean {
    const beside = (move: typeof R.add): Reading => this.switchesAt(move(x, this.hair, R.EXACT), this.sharpness);
    if (!this.has(x) && differ(beside(R.sub), beside(R.add))) this.add(x);
    return this.has(x);
  }

  switchWithin(from: Real, to: Real): Mark | undefined {
    return this.changeWithin(from, to, (x, order) => this.switchesAt(x, order));
  }

  /**
   * A zero of the divisor, or of the argument of the root or logarithm, that spoiled some bounds. It may only touch
   * zero, so the search is on its ratio to its own slope, which changes sign there whatever the multiplicity.
   */
  zeroWithin(from: Real, to: Real, trouble: number): Mark | undefined {
    return this.changeWithin(from, to, (x, order) => {
      const context = R.nearest(-order);
      // The slopes that bound a function are evaluated only for an argument with a radius.
      const guardedAt = (place: Real): Real => this.passAt(place, 3 * order, 3 * order).guarded[trouble] ?? R.ZERO;
      const here = guardedAt(x);
      const rise = R.sub(guardedAt(R.add(x, R.powerOfTen(order - 8), R.EXACT)), here, context);
      return signReading(x, rise.isZero() ? R.ZERO : R.div(here, rise, context));
    });
  }

  private passAt(x: Real, order: number, radius = -Infinity): Pass {
    const pass = new Pass(R.nearest(Math.max(R.exponent(x), 0) - order + 12), radius > -Infinity ? "line" : "centre");
    this.curve.enclose(enclosure(x, radius), pass);
    return pass;
  }

  private switchesAt(x: Real, order: number): Reading {
    return { x, switches: this.passAt(x, order).switches };
  }

  /** A place that shows as a difference between the readings at the centre and just inside an end. */
  private changeWithin(from: Real, to: Real, read: Reader): Mark | undefined {
    const middle = read(midpoint(from, to), this.sharpness);
    const ends = [R.add(from, this.hair, R.EXACT), R.sub(to, this.hair, R.EXACT)];
    const end = ends.find((x) => differ(middle, read(x, this.sharpness)));
    if (!end) return undefined;
    let [near, far] = [middle.x, end];
    const locate = (order: number): Real => {
      if (orderOf(R.sub(near, far, ROUGH)) >= order) {
        const finer = (x: Real): Reading => read(x, order - 10);
        [{ x: near }, { x: far }] = closeIn(finer, finer(near), finer(far), order);
      }
      return shortestBetween(near, far);
    };
    const x = locate(this.sharpness - 4);
    this.add(x);
    const isShort = x.isZero() || R.lowestPlace(x) > this.sharpness + 8;
    // In steps of a doubling, since each search starts by reading both sides again.
    return isShort ? { x } : { x, toDigits: (digits) => locate(R.exponent(x) - 2 ** Math.ceil(Math.log2(digits))) };
  }
}
