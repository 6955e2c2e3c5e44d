/** A plot as plain points. Doubles are enough for where a dot goes. */
import { at, clamp } from "../support/arrays.ts";
import { type Axis, reading, valueAt } from "./axis.ts";
import { type Extent, sizeOf } from "./scale.ts";

/** Places on the axes. A y of NaN is a gap. */
export interface Series {
  readonly name: string;
  readonly xs: readonly number[];
  readonly ys: readonly number[];
  /** Set if its points are marked, and not joined. */
  readonly isScattered?: boolean;
  /** How far the error of each y reaches. */
  readonly errorBars?: readonly Extent[];
}

export interface Axes {
  readonly x: Axis;
  readonly y: Axis;
}

export interface Samples {
  readonly title: string;
  readonly series: readonly Series[];
  readonly x: Extent;
  readonly y: Extent;
  readonly axes: Axes;
  /** How far along x the cursor goes at a step. */
  readonly stride: number;
  /** Set for a histogram, whose xs are the centres of its bins. */
  readonly binWidth?: number;
}

export const CURSOR_STEPS = 100;

const nearest = (xs: readonly number[], x: number): number =>
  xs.reduce((best, point) => (Math.abs(point - x) < Math.abs(best - x) ? point : best));

/** The cursor appears in the middle, and always stands on a sample, so that what it reads off is true. */
export function movedCursor({ series, x, stride }: Samples, cursor: number | undefined, strides: number): number {
  const { xs } = at(series, 0);
  if (cursor === undefined) return nearest(xs, (x.low + x.high) / 2);
  const ahead = xs.filter((point) => (point - cursor) * strides > 0 && point >= x.low && point <= x.high);
  return nearest(
    ahead.length > 0 ? ahead : xs,
    ahead.length > 0 ? clamp(cursor + strides * stride, x.low, x.high) : cursor,
  );
}

/** The values at the sample nearest to x. */
export function readOff({ series, x: extent, axes, binWidth }: Samples, x: number): string {
  const found = nearest(at(series, 0).xs, x);
  const show = (place: number): string => reading(axes.x, place, sizeOf(extent) / 1e5);
  const place = binWidth ? `${show(found - binWidth / 2)} up to ${show(found + binWidth / 2)}` : `x = ${show(found)}`;
  const values = series.flatMap(({ name, xs, ys }) => {
    const y = ys[xs.indexOf(found)];
    if (y === undefined) return [];
    if (Number.isNaN(y)) return [`${name} = none`];
    return [`${name} = ${axes.y === "date" ? reading("date", y, 0) : Number(valueAt(axes.y, y).toPrecision(10))}`];
  });
  return [place, ...values].join("   ");
}
