/** Statistics of order, in time that grows linearly. */
import { at } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";

/** The numbers that sorting would put at these indexes. Only the parts that hold one are split further. */
export function ranked(sample: readonly Real[], ranks: readonly number[]): Real[] {
  if (ranks.length === 0) return [];
  const pivot = at(sample, Math.floor(Math.random() * sample.length));
  const [below, above]: [Real[], Real[]] = [[], []];
  for (const x of sample) {
    const order = x.cmp(pivot);
    if (order !== 0) (order < 0 ? below : above).push(x);
  }
  const firstAbove = sample.length - above.length;
  const low = ranked(
    below,
    ranks.filter((rank) => rank < below.length),
  ).reverse();
  const high = ranked(
    above,
    ranks.filter((rank) => rank >= firstAbove).map((rank) => rank - firstAbove),
  ).reverse();
  return ranks.map((rank) => (rank < below.length ? low.pop() : rank >= firstAbove ? high.pop() : undefined) ?? pivot);
}

/** The least number is at 0 and the greatest at 1. The others are evenly spaced, and joined by straight lines. */
export function quantiles(sample: readonly Real[], shares: readonly Real[], context: Context): Real[] {
  if (shares.some((p) => p.lt(0) || p.gt(1))) fail("domain", "needs a share from 0 to 1, such as 0.9 or 90%");
  const places = shares.map((p) => R.mul(p, R.of(sample.length - 1), R.EXACT));
  const ends = ranked(
    sample,
    places.flatMap((place) => [place.floor().toNumber(), place.ceil().toNumber()]),
  );
  return places.map((place, index) => {
    const [low, high, part] = [at(ends, 2 * index), at(ends, 2 * index + 1), R.sub(place, place.floor(), R.EXACT)];
    return R.dot([low, high, low.neg()], [R.ONE, part, part], context);
  });
}
