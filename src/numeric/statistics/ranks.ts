/** Statistics of order, in time that grows linearly. */
import { at } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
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

/** Where the shares fall among the sorted items: the two neighbours of each, and how far it is from the first. */
function between<T>(
  sample: readonly T[],
  shares: readonly Q.Rational[],
  compare: (a: T, b: T) => number,
): { low: T; high: T; part: Q.Rational }[] {
  if (shares.some(({ num, den }) => num < 0n || num > den)) notAShare();
  const places = shares.map((p) => Q.mul(p, Q.of(BigInt(sample.length - 1))));
  const ranks = places.flatMap((place) => [Number(Q.floor(place)), Number(Q.ceil(place))]);
  const ends = ranked(sample, ranks, compare);
  return places.map((place, k) => ({
    low: at(ends, 2 * k),
    high: at(ends, 2 * k + 1),
    part: Q.remainder(place, Q.ONE),
  }));
}

const notAShare = (): never => fail("domain", "needs a share from 0 to 1, such as 0.9 or 90%");

export function shareOf(p: Real): Q.Rational {
  if (p.lt(0) || p.gt(1)) notAShare();
  checkLimit("workingDigits", -R.exponent(p));
  return Q.fromReal(p);
}

/** The least number is at 0 and the greatest at 1. The others are evenly spaced, and joined by straight lines. */
export function quantiles(sample: readonly Real[], shares: readonly Q.Rational[], context: Context): Real[] {
  return between(sample, shares, (x, y) => x.cmp(y)).map(({ low, high, part: { num, den } }) =>
    R.div(R.dot([low, high], [R.fromScaled(den - num), R.fromScaled(num)], R.EXACT), R.fromScaled(den), context),
  );
}

export function exactQuantiles(sample: readonly Q.Rational[], shares: readonly Q.Rational[]): Q.Rational[] {
  return between(sample, shares, Q.compare).map(({ low, high, part }) => Q.add(low, Q.mul(Q.sub(high, low), part)));
}
