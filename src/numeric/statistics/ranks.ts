/** Statistics of order, in time that grows linearly. */
import { at } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import * as Q from "../arithmetic/rational.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";

/** The items that sorting would put at these indexes. Only the parts that hold one are split further. */
function ranked<T>(sample: readonly T[], ranks: readonly number[], compare: (a: T, b: T) => number): T[] {
  if (ranks.length === 0) return [];
  const pivot = at(sample, Math.floor(Math.random() * sample.length));
  const [below, above]: [T[], T[]] = [[], []];
  for (const x of sample) {
    const order = compare(x, pivot);
    if (order !== 0) (order < 0 ? below : above).push(x);
  }
  const firstAbove = sample.length - above.length;
  const lowRanks = ranks.filter((rank) => rank < below.length);
  const highRanks = ranks.filter((rank) => rank >= firstAbove).map((rank) => rank - firstAbove);
  const [low, high] = [ranked(below, lowRanks, compare).reverse(), ranked(above, highRanks, compare).reverse()];
  return ranks.map((rank) => (rank < below.length ? low.pop() : rank >= firstAbove ? high.pop() : undefined) ?? pivot);
}

const notAShare = (): never => fail("domain", "needs a share from 0 to 1, such as 0.9 or 90%");

/** The least number is at 0 and the greatest at 1. The others are evenly spaced, and joined by straight lines. */
export function quantiles(sample: readonly Real[], shares: readonly Real[], context: Context): Real[] {
  if (shares.some((p) => p.lt(0) || p.gt(1))) notAShare();
  const places = shares.map((p) => R.mul(p, R.of(sample.length - 1), R.EXACT));
  const ranks = places.flatMap((place) => [place.floor().toNumber(), place.ceil().toNumber()]);
  const ends = ranked(sample, ranks, (x, y) => x.cmp(y));
  return places.map((place, index) => {
    const [low, high, part] = [at(ends, 2 * index), at(ends, 2 * index + 1), R.sub(place, place.floor(), R.EXACT)];
    return R.dot([low, high, low.neg()], [R.ONE, part, part], context);
  });
}

export function exactQuantiles(sample: readonly Q.Rational[], shares: readonly Q.Rational[]): Q.Rational[] {
  if (shares.some(({ num, den }) => num < 0n || num > den)) notAShare();
  const places = shares.map((p) => Q.mul(p, Q.of(BigInt(sample.length - 1))));
  const ranks = places.flatMap((place) => [Number(Q.floor(place)), Number(Q.ceil(place))]);
  const ends = ranked(sample, ranks, Q.compare);
  return places.map((place, index) => {
    const [low, high] = [at(ends, 2 * index), at(ends, 2 * index + 1)];
    return Q.add(low, Q.mul(Q.sub(high, low), Q.remainder(place, Q.ONE)));
  });
}
