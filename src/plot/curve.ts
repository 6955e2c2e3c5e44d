/** Samples a function, with gaps where it jumps and a scale that its poles do not swamp. */
import { at, generate } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import { type Extent, extentOf, sizeOf } from "./scale.ts";

/** NaN where it has no value. */
export type Curve = (x: number) => number;

interface Point {
  readonly x: number;
  readonly y: number;
}

const STEPS = 400;
const HALVINGS = 12;

/** A step that covers more of the height than this may hide a jump. */
const STEEP = 1 / 25;

/** The share of the values, at each end, that may be left off the scale. */
const OUTLIERS = 0.05;

/** Narrows in on the steepest part of a step. A continuous function flattens out there; a jump or a pole does not. */
function jumpsBetween(f: Curve, from: Point, to: Point): boolean {
  const rise = (a: Point, b: Point): number => Math.abs(b.y - a.y);
  let [left, right] = [from, to];
  for (let halvings = 0; halvings < HALVINGS; halvings++) {
    const x = (left.x + right.x) / 2;
    const middle = { x, y: f(x) };
    if (Number.isNaN(middle.y)) return true;
    if (rise(left, middle) > rise(middle, right)) right = middle;
    else left = middle;
    if (rise(left, right) < rise(from, to) / 3) return false;
  }
  return true;
}

/** The last point that has a value, on the way from one that has to one that has none. */
function edgeBetween(f: Curve, inside: Point, outside: Point): Point {
  let [edge, beyond] = [inside, outside.x];
  for (let halvings = 0; halvings < HALVINGS; halvings++) {
    const x = (edge.x + beyond) / 2;
    const y = f(x);
    if (Number.isNaN(y)) beyond = x;
    else edge = { x, y };
  }
  return edge;
}

/** What an even step misses: a gap where the curve jumps, or the place where its values end. */
function pointsBetween(f: Curve, from: Point, to: Point, height: number): Point[] {
  if (Number.isNaN(from.y) !== Number.isNaN(to.y)) {
    const [inside, outside] = Number.isNaN(to.y) ? [from, to] : [to, from];
    const edge = edgeBetween(f, inside, outside);
    return edge === inside ? [] : [edge];
  }
  const isSteep = Math.abs(to.y - from.y) > STEEP * height;
  return isSteep && jumpsBetween(f, from, to) ? [{ x: (from.x + to.x) / 2, y: NaN }] : [];
}

/** Where most of the values lie, if a few dwarf all the rest. Otherwise, where they all do. */
function extentOfBulk(sorted: readonly number[]): Extent {
  const whole = extentOf(sorted);
  const trimmed = Math.floor(sorted.length * OUTLIERS);
  const [low, high] = [at(sorted, trimmed), at(sorted, sorted.length - 1 - trimmed)];
  const bulk = high - low;
  if (bulk === 0 || sizeOf(whole) < 4 * bulk) return whole;
  return { low: Math.max(whole.low, low - bulk / 4), high: Math.min(whole.high, high + bulk / 4) };
}

/** A pole such as that of 1/x² need leave no gap, but it towers over its neighbours. */
function hasSpike(points: readonly Point[], height: number): boolean {
  return points.some(({ y }, index) => {
    const neighbours = [index - 2, index + 2].map((near) => Math.abs(points[near]?.y ?? y));
    return Math.abs(y) > 50 * height && Math.abs(y) > 3 * Math.max(...neighbours);
  });
}

/** It is sampled at even steps, and `also` at these places. */
export function traceCurve(
  f: Curve,
  { low, high }: Extent,
  also: readonly number[] = [],
): { xs: number[]; ys: number[]; y: Extent } {
  const even = generate(STEPS + 1, (step) => (low * (STEPS - step) + high * step) / STEPS).map((x) => ({ x, y: f(x) }));
  const sorted = even
    .map(({ y }) => y)
    .filter((y) => !Number.isNaN(y))
    .sort((a, b) => a - b);
  if (sorted.length === 0) fail("domain", "the formula has no real values there");
  const bulk = extentOfBulk(sorted);
  const points = even.flatMap((point, index) => [
    ...pointsBetween(f, even[index - 1] ?? point, point, sizeOf(bulk)),
    point,
  ]);
  const mayHavePole = points.some(({ y }) => Number.isNaN(y)) || hasSpike(even, sizeOf(bulk));
  const all = [...points, ...also.map((x) => ({ x, y: f(x) }))].sort((a, b) => a.x - b.x);
  return { xs: all.map(({ x }) => x), ys: all.map(({ y }) => y), y: mayHavePole ? bulk : extentOf(sorted) };
}
