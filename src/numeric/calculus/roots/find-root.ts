/** Samples a function for the signs of a root: a change of sign, a dip towards zero, or an edge of its domain. */
import { generate } from "../../../support/arrays.ts";
import { attempt, fail } from "../../../support/errors.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import type { Curve } from "../curve.ts";
import { RootSearch, type Sample, isPoint } from "./root-search.ts";
import { ROUGH, roundApproximation } from "../sampling.ts";

const workingDigits = (context: Context): number => Math.max(context.digits, 25) + 12;

/** A root that the newest of three samples in a row gives away. */
function examine(search: RootSearch, older: Sample | undefined, old: Sample, newest: Sample): Real | undefined {
  if (newest.y?.isZero()) return search.confirmZero(newest.x);
  if (old.y?.isZero()) return undefined;
  if (!isPoint(newest)) return isPoint(old) ? search.edge(old, newest.x) : undefined;
  if (!isPoint(old)) return search.edge(newest, old.x);
  if (R.sign(old.y) !== R.sign(newest.y)) return search.crossing(old, newest);
  if (!older || !isPoint(older) || R.sign(older.y) !== R.sign(old.y)) return undefined;
  // Across so many powers of ten, three values say nothing about the shape between them.
  if (!old.x.isZero() && R.exponent(newest.x) - R.exponent(old.x) > 30) return undefined;
  const isDip = old.y.abs().lt(older.y.abs()) && old.y.abs().lte(newest.y.abs());
  return isDip ? search.dip(older, old, newest) : undefined;
}

/** A walk in one direction. Each call steps to x, by way of zero if that lies between, and gives any root it finds. */
function walk(search: RootSearch, start: Sample, behind?: Sample): (x: Real) => Real | undefined {
  let [older, old] = [behind, start];
  const stepTo = (x: Real): Real | undefined => {
    if (x.eq(old.x)) return undefined;
    const newest = search.sample(x);
    const root = examine(search, older, old, newest);
    [older, old] = [old, newest];
    return root;
  };
  return (x) => (R.sign(x) * R.sign(old.x) < 0 ? stepTo(R.ZERO) : undefined) ?? stepTo(x);
}

/** Distances from a guess: close together up to a thousand times its size or 1000, then ever farther apart. */
export function* distances(guess: Real): Generator<Real> {
  let distance = R.powerOfTen(R.exponent(guess) - 6);
  for (; R.exponent(distance) < R.exponent(guess) - 2; distance = R.shift(distance, 1)) yield distance;
  for (const order of R.exponent(guess) < -6 ? [R.exponent(guess) + 3, 3] : [Math.max(R.exponent(guess), 0) + 3]) {
    for (
      ;
      R.exponent(distance) < order - 6;
      distance = R.shift(distance, Math.max(1, (order - 6 - R.exponent(distance)) >> 2))
    )
      yield distance;
    for (; R.exponent(distance) < order; distance = R.mul(distance, R.of("1.3"), R.nearest(3))) yield distance;
  }
  for (let leap = 1; leap < 3000; leap = Math.ceil(1.4 * leap)) yield (distance = R.shift(distance, leap));
}

/** Searches outward on both sides, so the root is the nearest one that the samples reveal. */
export function findRootNear(curve: Curve, guess: Real, context: Context): Real {
  const search = new RootSearch(curve, workingDigits(context));
  const fine = R.nearest(workingDigits(context));
  const start = search.sample(R.round(guess, fine));
  if (start.y?.isZero() && search.confirmZero(start.x)) return R.round(guess, context);
  const behind = search.sample(R.sub(start.x, R.powerOfTen(R.exponent(guess) - 6), fine));
  const [up, down] = [walk(search, start, behind), walk(search, start)];
  for (const distance of distances(guess)) {
    const [above, below] = [up(R.add(start.x, distance, fine)), down(R.sub(start.x, distance, fine))];
    const away = (x: Real): Real => R.sub(x, guess, ROUGH).abs();
    const root = above && below && away(below).lt(away(above)) ? below : (above ?? below);
    if (root) return roundApproximation(root, context);
  }
  return fail("no-convergence", "no root was found from this guess");
}

/** Searches the positive numbers alone, by ever larger factors above and below a guess. */
export function findPositiveRoot(curve: Curve, guess: Real, context: Context): Real | undefined {
  const search = new RootSearch(curve, workingDigits(context));
  const fine = R.nearest(workingDigits(context));
  const start = search.sample(R.round(guess, fine));
  if (start.y?.isZero() && search.confirmZero(start.x)) return R.round(guess, context);
  const scaled = (order: number): Real => R.mul(start.x, R.of((10 ** order).toPrecision(5)), fine);
  const [up, down] = [walk(search, start, search.sample(scaled(-0.001))), walk(search, start)];
  for (let order = 0.001; order < 300; order += Math.max(Math.min(order, 0.05), order / 12)) {
    const roots = [attempt(() => up(scaled(order))), attempt(() => down(scaled(-order)))];
    const away = (x: Real): Real => R.sub(x, guess, ROUGH).abs();
    const [root] = roots.filter((x) => x !== undefined).sort((a, b) => away(a).cmp(away(b)));
    if (root) return roundApproximation(root, context);
  }
  return undefined;
}

/** The start of each of so many equal steps. */
export function evenly(low: Real, high: Real, steps: number): Real[] {
  const width = R.sub(high, low, ROUGH);
  return generate(steps, (index) => R.add(low, R.mul(width, R.of(index / steps), ROUGH), R.EXACT));
}

/** Even steps, with more points near the ends and, in a wide interval, at every scale. */
function grid(low: Real, high: Real, steps: number, fine: Context): Real[] {
  const width = R.sub(high, low, fine);
  const even = generate(steps, (index) => R.add(low, R.mul(width, R.of(index / steps), fine), fine));
  const margins = generate(Math.min(steps / 2, 30), (index) => R.shift(width, -2 - index));
  const nearEnds = margins.flatMap((margin) => [R.add(low, margin, fine), R.sub(high, margin, fine)]);
  const scales = [...margins, ...generate(13, (index) => R.powerOfTen(index - 6))].flatMap((x) => [x, x.neg()]);
  const inside = [...even, ...nearEnds, ...scales].filter((x) => x.gt(low) && x.lt(high));
  return [...inside.sort((a, b) => a.cmp(b)), high];
}

/** For an interval with an infinite end: outward from the other end, with the function taken away behind it. */
function findRootBeyond(curve: Curve, low: Real, high: Real, context: Context): Real {
  const holds = (x: Real): boolean => x.gte(low) && x.lte(high);
  const inside: Curve = {
    f: (x, rounding) => (holds(x) ? curve.f(x, rounding) : undefined),
    enclose: (x, pass) => (holds(x.centre) ? curve.enclose(x, pass) : undefined),
  };
  const start = [low, high].find((end) => end.isFinite()) ?? R.ZERO;
  return (
    attempt(() => findRootNear(inside, start, context)) ?? fail("no-convergence", "no root was found in this interval")
  );
}

export function findRootBetween(curve: Curve, low: Real, high: Real, context: Context): Real {
  if (low.gt(high)) return findRootBetween(curve, high, low, context);
  if (!low.isFinite() || !high.isFinite()) return findRootBeyond(curve, low, high, context);
  const digits = Math.max(workingDigits(context), R.exponent(low) - R.exponent(R.sub(high, low, ROUGH)) + 12);
  const search = new RootSearch(curve, digits);
  const [first, last] = [search.sample(low), search.sample(high)];
  const zero = [first, last].find(({ x, y }) => y?.isZero() && search.confirmZero(x));
  if (zero) return R.round(zero.x, context);
  const crosses = isPoint(first) && isPoint(last) && R.sign(first.y) * R.sign(last.y) < 0;
  const crossing = crosses && search.crossing(first, last);
  if (crossing) return roundApproximation(crossing, context);
  for (const steps of [32, 512]) {
    const stepTo = walk(search, first);
    for (const x of grid(low, high, steps, R.nearest(digits))) {
      const root = stepTo(x);
      if (root) return roundApproximation(root, context);
    }
  }
  return fail(
    "no-convergence",
    crosses ? "the sign changes at a pole or a jump, not at a root" : "no root was found in this interval",
  );
}
