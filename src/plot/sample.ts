/** Turns a plot into plain points. Doubles are enough for where a dot goes. */
import { realFunctionOf } from "../algebra/real-function.ts";
import * as R from "../numeric/arithmetic/real.ts";
import { realColumns } from "../numeric/statistics/statistics.ts";
import { at, generate, largest } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import type { Env } from "../values/kind.ts";
import { IntervalValue } from "../values/kinds/interval.ts";
import { MatrixValue } from "../values/kinds/matrix.ts";
import type { Plot } from "../values/kinds/plot.ts";
import { measured } from "../values/kinds/quantity.ts";
import { styleFor } from "../values/modes.ts";
import type { Value } from "../values/value.ts";
import { traceCurve } from "./curve.ts";
import { type Extent, extentOf, niceStep, roundedOut, sizeOf } from "./scale.ts";

/** A y of NaN is a gap. */
export interface Series {
  readonly name: string;
  readonly xs: readonly number[];
  readonly ys: readonly number[];
}

export interface Samples {
  readonly title: string;
  readonly series: readonly Series[];
  readonly x: Extent;
  readonly y: Extent;
  /** How far along x the cursor goes at a step. */
  readonly stride: number;
  /** The axis, if any, that counts things and so has no fractions. */
  readonly counting?: "x" | "y";
  /** Set for a histogram, whose xs are the centres of its bins. */
  readonly binWidth?: number;
}

const CURSOR_STEPS = 100;
const CONTEXT = R.nearest(20);

const finite = (x: number): number => (Number.isFinite(x) ? x : NaN);

function toDouble(x: R.Real): number {
  return Math.abs(R.exponent(x)) < 300
    ? x.toNumber()
    : R.exponent(x) < 0
      ? 0
      : fail("domain", "cannot draw numbers beyond 1e300");
}

function sampleCurve(formula: Value, x: Extent, env: Env): Omit<Samples, "title"> {
  const exact = realFunctionOf(formula, undefined, env);
  const { xs, ys, y } = traceCurve((point) => finite(exact(R.of(point), CONTEXT)?.toNumber() ?? NaN), x);
  return { series: [{ name: "y", xs, ys }], x, y: roundedOut(y), stride: sizeOf(x) / CURSOR_STEPS };
}

function dataColumns(source: Value): number[][] {
  const { magnitude } = measured(source);
  const numbers = magnitude instanceof MatrixValue ? magnitude.numbers(CONTEXT) : undefined;
  if (!numbers) return fail("type", `needs a matrix, or a formula and an interval, not ${source.noun}`);
  const columns = realColumns(numbers).map((column) => column.map(toDouble));
  return numbers.rows === 1 ? [columns.flat()] : columns;
}

const columnName = (index: number): string => `column ${index + 1}`;

function sampleColumns(columns: number[][], window: Extent | undefined): Omit<Samples, "title"> {
  const xs = at(columns, 0).map((_, row) => row + 1);
  const x = window ?? extentOf(xs);
  const inSight = columns.flatMap((ys) => ys.slice(Math.max(0, Math.floor(x.low) - 1), Math.max(0, Math.ceil(x.high))));
  return {
    series: columns.map((ys, index) => ({ name: columnName(index), xs, ys })),
    x,
    y: roundedOut(extentOf(inSight)),
    stride: Math.ceil(sizeOf(x) / CURSOR_STEPS),
    counting: "x",
  };
}

function sampleHistogram(columns: number[][], window: Extent | undefined): Omit<Samples, "title"> {
  const all = columns.flat();
  const { low, high } = window ?? extentOf(all);
  const wanted = Math.min(30, Math.max(5, Math.sqrt(at(columns, 0).length)));
  const binWidth = Math.max(niceStep((high - low) / wanted), all.every(Number.isInteger) ? 1 : 0);
  // The nudge keeps 0.3 / 0.1 from falling a hair short of its bin.
  const binOf = (value: number): number => Math.floor(value / binWidth + 1e-9);
  const first = binOf(low);
  const xs = generate(binOf(high) - first + 1, (bin) => (first + bin + 0.5) * binWidth);
  const series = columns.map((column, index) => {
    const ys = xs.map(() => 0);
    for (const bin of column.map((value) => binOf(value) - first)) if (bin in ys) ys[bin] = at(ys, bin) + 1;
    return { name: columns.length > 1 ? columnName(index) : "count", xs, ys };
  });
  const x = window ?? { low: first * binWidth, high: (first + xs.length) * binWidth };
  const tallest = largest(series, ({ ys }) => Math.max(...ys), 1);
  return { series, binWidth, x, y: { low: 0, high: tallest }, stride: binWidth, counting: "y" };
}

function drawable(x: Extent): Extent {
  if (!(sizeOf(x) < 1e301)) fail("domain", "the interval is too wide to draw");
  if (!(sizeOf(x) > Math.max(1e-300, 1e-12 * Math.abs(x.high)))) fail("domain", "the interval is too narrow to draw");
  return x;
}

/** Without a window, the whole of the plot. */
export function samplePlot({ word, args }: Plot, window: Extent | undefined, env: Env): Samples {
  const [source, range] = [at(args, 0), args[1]];
  if (range instanceof IntervalValue) {
    const x = drawable(window ?? { low: toDouble(range.value.low), high: toDouble(range.value.high) });
    return { title: source.abridged(styleFor(env.modes, "words"), 200), ...sampleCurve(source, x, env) };
  }
  const columns = dataColumns(source);
  const x = window && drawable(window);
  if (word === "hist") return { title: "histogram", ...sampleHistogram(columns, x) };
  return { title: "by row", ...sampleColumns(columns, x) };
}

/** The index of the sample nearest to x. */
export function nearestSample({ series }: Samples, x: number): number {
  const { xs } = at(series, 0);
  return xs.reduce((best, point, index) => (Math.abs(point - x) < Math.abs(at(xs, best) - x) ? index : best), 0);
}
