/** Minima, placed by the sign of the slope: values alone are too level there to give more than half the digits. */
import { at, clamp, indexes } from "../../../support/arrays.ts";
import { attempt, fail } from "../../../support/errors.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import { type Curve, overflows, sample } from "../curve.ts";
import { add, enclosure, subtract } from "../enclosures/enclosure.ts";
import { Survey } from "../integrals/survey.ts";
import { ROUGH, midpoint, orderOf, roundApproximation, shortestBetween } from "../sampling.ts";
import { type Reading, closeIn, isBelowZero, signReading } from "../switches.ts";
import { distances, evenly } from "./find-root.ts";

/** For messages. A maximum is found as the minimum of the negated function. */
export type Wanted = "minimum" | "maximum";

export interface Landscape {
  readonly wanted: Wanted;
  readonly curve: Curve;
  readonly slope: Curve | undefined;
  /** How many powers of ten its features may span. */
  readonly depth: number;
}

interface Spot {
  readonly x: Real;
  /** Infinite where there is no value. */
  readonly y: Real;
}

/** f(x + step) − f(x − step). */
function rise({ f, enclose }: Curve, step: Real): Curve {
  return {
    f(x, context) {
      const [after, before] = [f(R.add(x, step, R.EXACT), context), f(R.sub(x, step, R.EXACT), context)];
      return after && before && R.sub(after, before, context);
    },
    enclose(x, pass) {
      const [after, before] = [add, subtract].map((move) => enclose(move(x, enclosure(step), pass), pass));
      return after && before && subtract(after, before, pass);
    },
  };
}

class Descent {
  readonly digits: number;

  constructor(
    private readonly land: Landscape,
    context: Context,
  ) {
    this.digits = Math.max(context.digits, 20) + 10;
  }

  endless(how: string): never {
    const way = this.land.wanted === "minimum" ? "falling" : "rising";
    return fail("no-convergence", `no ${this.land.wanted} was found: the function keeps ${way} ${how}`);
  }

  spot(x: Real): Spot {
    const { digits } = this;
    const y = sample(this.land.curve, x, { digits, zeroDigits: digits });
    if (y && overflows(y) && R.isNegative(y)) this.endless("until it is out of range");
    return { x, y: y ?? R.INFINITY };
  }

  /** The spot at x, or just beside it if it is a hole or the high side of a jump. */
  lowestAt(x: Real): Spot {
    const hair = R.powerOfTen(this.grain(x));
    const values = [x, R.add(x, hair, R.EXACT), R.sub(x, hair, R.EXACT)].map((place) => this.spot(place).y);
    return { x, y: values.reduce(R.min) };
  }

  /** The power of ten below which places near x are not told apart. */
  private grain(x: Real): number {
    return Math.max(orderOf(x), -this.digits - this.land.depth) - this.digits;
  }

  /** A number with the sign of the slope. */
  slopeAt(x: Real): Real | undefined {
    const { curve, slope } = this.land;
    const accuracy = { digits: this.digits, zeroDigits: 3 * this.digits };
    const step = R.powerOfTen(this.grain(x) - 3);
    const found = slope && sample(slope, x, accuracy);
    if (found) return found;
    const difference = sample(rise(curve, step), x, accuracy);
    return difference && R.div(difference, step, R.nearest(this.digits));
  }

  /** Follows the places for as long as the function falls. Undefined if it does so to the last. */
  along(start: Spot, places: Iterable<Real>): Real | undefined {
    let last = start;
    for (const x of places) {
      const next = this.spot(x);
      if (this.hasRisen(last, next) || this.climbs(last.x, x)) return this.between(last, next);
      last = next;
    }
    return undefined;
  }

  hasRisen(from: Spot, to: Spot): boolean {
    return (
      !to.y.isFinite() || (to.y.gt(from.y) && orderOf(R.sub(to.y, from.y, ROUGH)) > orderOf(to.y) + 2 - this.digits)
    );
  }

  private climbs(from: Real, x: Real): boolean {
    return R.sign(this.slopeAt(x) ?? R.ZERO) === x.cmp(from);
  }

  /** The function falls at the first spot, and has turned upward by the second. */
  private between(first: Spot, second: Spot): Real {
    let [near, far] = [first, second];
    const isNarrow = (a: Real, b: Real): boolean => orderOf(R.sub(a, b, ROUGH)) < this.grain(a);
    const way = second.x.cmp(first.x);
    while (!(far.y.isFinite() && this.climbs(near.x, far.x))) {
      if (isNarrow(near.x, far.x)) return shortestBetween(near.x, far.x);
      const middle = this.spot(R.sign(near.x) * R.sign(far.x) < 0 ? R.ZERO : midpoint(near.x, far.x));
      if (this.hasRisen(near, middle) || this.climbs(near.x, middle.x)) far = middle;
      else near = middle;
    }
    const read = (x: Real): Reading => signReading(x, R.mul(this.slopeAt(x) ?? R.ZERO, R.of(-way), R.EXACT));
    let [a, b] = [read(near.x), read(far.x)];
    if (isBelowZero(a)) return near.x;
    while (!isNarrow(a.x, b.x)) [a, b] = closeIn(read, a, b, Math.min(this.grain(a.x), this.grain(b.x)));
    return shortestBetween(a.x, b.x);
  }

  /** Refuses a level stretch, a pole, and a jump whose low side is never reached. */
  confirmed(x: Real, sides = [-1, 1]): Real {
    const place = R.round(x, ROUGH).toString();
    const unit = x.isZero() ? -this.land.depth : R.exponent(x);
    const beside = (side: number, order: number): Real => R.add(x, R.of(`${side}e${unit - order}`), R.EXACT);
    const here = this.spot(x).y;
    for (const side of sides) {
      const [outer, middle, inner] = [10, 18, 26].map((order) => this.spot(beside(side, order)).y) as [
        Real,
        Real,
        Real,
      ];
      if (![outer, middle, inner].every((y) => y.isFinite())) continue;
      const [before, after] = [R.sub(outer, middle, ROUGH), R.sub(middle, inner, ROUGH)];
      const isFelt = (change: Real): boolean =>
        R.isPositive(change) && orderOf(change) > orderOf(inner) + 4 - this.digits;
      if (isFelt(after) && after.gt(R.mul(before, R.of(0.9), ROUGH))) this.endless(`without bound near ${place}`);
      const drop = here.isFinite() ? R.sub(here, inner, ROUGH) : R.ZERO;
      if (isFelt(drop) && drop.gt(before.abs()) && x.sd() < this.digits - 8) this.endless(`up to a jump at ${place}`);
      if (this.slopeAt(beside(side, this.digits - 8))?.isZero() && inner.eq(here)) {
        fail("no-convergence", `the function is level near ${place}, so no one place is its ${this.land.wanted}`);
      }
    }
    return x;
  }

  /** Which way is down: by the slope, or where that is zero by the slopes just beside. Zero at a minimum. */
  downhill(x: Real): number {
    const signAt = (place: Real): number => R.sign(this.slopeAt(place) ?? R.ZERO);
    const hair = R.powerOfTen(R.exponent(x) - this.digits);
    const here = signAt(x);
    if (here !== 0) return -here;
    return signAt(R.add(x, hair, R.EXACT)) < 0 ? 1 : signAt(R.sub(x, hair, R.EXACT)) > 0 ? -1 : 0;
  }
}

/** The first minimum downhill from the guess. */
export function minimumNear(land: Landscape, guess: Real, context: Context): Real {
  const descent = new Descent(land, context);
  const fine = R.nearest(descent.digits);
  const start = descent.spot(R.round(guess, fine));
  if (!start.y.isFinite()) fail("domain", "the function has no real value at the guess");
  const way = descent.downhill(start.x);
  const places = [...distances(guess)]
    .filter((distance) => R.exponent(distance) < Math.max(0, R.exponent(guess)) + 2 * land.depth + 20)
    .map((distance) => (way > 0 ? R.add : R.sub)(start.x, distance, fine));
  const x = way === 0 ? start.x : descent.along(start, places);
  return roundApproximation(descent.confirmed(x ?? descent.endless("from this guess")), context);
}

const MOST_PLACES = 12_000;

/** Enough places to show every dip: the survey's cells are small wherever the function has a narrow feature. */
function placesIn({ curve, depth }: Landscape, low: Real, high: Real): { places: Real[]; isSure: boolean } {
  const survey = attempt(() => new Survey(curve, { x: low }, { x: high }, 30, depth));
  const cells = survey?.cells ?? [];
  const counts = cells.map(({ onDisc, weight }) =>
    onDisc < Infinity ? Math.ceil(clamp(6 + 3 * (onDisc - weight) || 0, 6, 48)) : 2,
  );
  const thinning = Math.max(1, counts.reduce((total, count) => total + count, 0) / MOST_PLACES);
  const isSure =
    survey !== undefined &&
    !survey.guessed &&
    thinning === 1 &&
    cells.every((cell) => survey.verdict(cell) !== "unbounded");
  const inCells = cells.flatMap(({ from, to }, index) => evenly(from.x, to.x, Math.ceil(at(counts, index) / thinning)));
  const sorted = [...inCells, ...evenly(low, high, isSure ? 32 : 512), high].sort((a, b) => a.cmp(b));
  return { places: sorted.filter((x, index) => index === 0 || !x.eq(at(sorted, index - 1))), isSure };
}

/** The lowest point of the whole interval, and of equal ones the first. Either end may be infinite. */
export function minimumBetween(land: Landscape, low: Real, high: Real, context: Context): { x: Real; isSure: boolean } {
  if (low.eq(high)) return { x: low, isSure: true };
  const descent = new Descent(land, context);
  const horizon = R.powerOfTen(land.depth + Math.max(1, ...[low, high].map((x) => (x.isFinite() ? R.exponent(x) : 0))));
  const { places, isSure } = placesIn(land, low.isFinite() ? low : horizon.neg(), high.isFinite() ? high : horizon);
  const spots = places.map((x) => descent.spot(x));
  const dips = indexes(spots.length).filter((index) => {
    const { y } = at(spots, index);
    return y.isFinite() && y.lt(spots[index - 1]?.y ?? R.INFINITY) && y.lte(spots[index + 1]?.y ?? R.INFINITY);
  });
  const bottomOf = (index: number): Real => {
    const start = at(spots, index);
    const way = descent.downhill(start.x);
    const onward = way > 0 ? places.slice(index + 1) : places.slice(0, index).reverse();
    if (way === 0) return start.x;
    return descent.along(start, onward) ?? at(places, way > 0 ? places.length - 1 : 0);
  };
  const bottoms = dips
    .map(bottomOf)
    .map((x) => ((x.eq(low) || x.eq(high)) && descent.spot(x).y.isFinite() ? descent.spot(x) : descent.lowestAt(x)));
  if (bottoms.length === 0) fail("domain", "the function has no real value in this interval");
  const best = bottoms.reduce((lowest, other) => (descent.hasRisen(other, lowest) ? other : lowest));
  if (best.x.abs().eq(horizon)) descent.endless("towards infinity");
  if (best.x.eq(low) || best.x.eq(high)) return { x: descent.confirmed(best.x, best.x.eq(low) ? [1] : [-1]), isSure };
  return { x: roundApproximation(descent.confirmed(best.x), context), isSure };
}
