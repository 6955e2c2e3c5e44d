/** Turns a plot into plain points. Doubles are enough for where a dot goes. */
import { realFunctionOf } from "../algebra/evaluate.ts";
import * as R from "../numeric/real.ts";
import { realColumns } from "../numeric/statistics.ts";
import { at, generate, largest } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import type { Env } from "../values/kind.ts";
import { IntervalValue } from "../values/kinds/interval.ts";
import { MatrixValue } from "../values/kinds/matrix.ts";
import type { Plot } from "../values/kinds/plot.ts";
import { measured } from "../values/kinds/quantity.ts";
import { styleFor } from "../values/modes.ts";
import type { Value } from "../values/value.ts";
import { type Extent, extentOf, niceStep } from "./scale.ts";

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
  /** Set for a histogram, whose xs are the centres of its bins. */
  readonly binWidth?: number;
}

const STEPS = 400;
const CONTEXT = R.nearest(20);

const finite = (x: number): number => (Number.isFinite(x) ? x : NaN);

function toDouble(x: R.Real): number {
  return Math.abs(x.e) < 300 ? x.toNumber() : x.e < 0 ? 0 : fail("domain", "cannot draw numbers beyond 1e300");
}

/** Narrows in on the steepest part of a step. A continuous function flattens out there; a jump or a pole does not. */
function isBroken(f: (x: number) => number, from: number, to: number): boolean {
  let [left, right, atLeft, atRight] = [from, to, f(from), f(to)];
  const rise = Math.abs(atRight - atLeft);
  for (let halvings = 0; halvings < 12; halvings++) {
    const middle = (left + right) / 2;
    const atMiddle = f(middle);
    if (Number.isNaN(atMiddle)) return true;
    if (Math.abs(atMiddle - atLeft) > Math.abs(atRight - atMiddle)) [right, atRight] = [middle, atMiddle];
    else [left, atLeft] = [middle, atMiddle];
    if (Math.abs(atRight - atLeft) < rise / 3) return false;
  }
  return true;
}

/** Near a pole a few values dwarf all the rest, and are left off the scale. */
function usefulExtent(ys: readonly number[], broken: boolean): Extent {
  const sorted = ys.filter((y) => !Number.isNaN(y)).sort((a, b) => a - b);
  const [whole, trim] = [extentOf(sorted), Math.floor(sorted.length * 0.05)];
  const [low, high] = [at(sorted, trim), at(sorted, sorted.length - 1 - trim)];
  const bulk = high - low;
  if (!broken || bulk === 0 || whole.high - whole.low < 4 * bulk) return whole;
  return { low: Math.max(whole.low, low - bulk / 4), high: Math.min(whole.high, high + bulk / 4) };
}

function sampleCurve(formula: Value, x: Extent, env: Env): Omit<Samples, "title"> {
  const exact = realFunctionOf(formula, undefined, env);
  const f = (point: number): number => finite(exact(R.of(point), CONTEXT)?.toNumber() ?? NaN);
  const grid = generate(STEPS + 1, (step) => (x.low * (STEPS - step) + x.high * step) / STEPS);
  const values = grid.map(f);
  if (values.every(Number.isNaN)) fail("domain", "the formula has no real values there");
  const bulk = usefulExtent(values, true);
  const [xs, ys]: [number[], number[]] = [[], []];
  grid.forEach((point, step) => {
    const steep = step > 0 && Math.abs(at(values, step) - at(values, step - 1)) > (bulk.high - bulk.low) / 25;
    if (steep && isBroken(f, at(grid, step - 1), point)) {
      xs.push((at(grid, step - 1) + point) / 2);
      ys.push(NaN);
    }
    xs.push(point);
    ys.push(at(values, step));
  });
  const spiky = values.some(
    (y, step) =>
      Math.abs(y) > 3 * Math.max(Math.abs(values[step - 2] ?? y), Math.abs(values[step + 2] ?? y)) &&
      Math.abs(y) > 50 * (bulk.high - bulk.low),
  );
  return { series: [{ name: "y", xs, ys }], x, y: usefulExtent(ys, spiky || ys.some(Number.isNaN)) };
}

function dataColumns(source: Value): number[][] {
  const { magnitude } = measured(source);
  if (!(magnitude instanceof MatrixValue))
    return fail("type", `needs a matrix, or a formula and an interval, not ${source.noun}`);
  const columns = realColumns(magnitude.value).map((column) => column.map(toDouble));
  return magnitude.value.rows === 1 ? [columns.flat()] : columns;
}

const columnName = (index: number): string => `column ${index + 1}`;

function sampleColumns(columns: number[][], window: Extent | undefined): Omit<Samples, "title"> {
  const xs = at(columns, 0).map((_, row) => row + 1);
  const x = window ?? extentOf(xs);
  const inSight = columns.flatMap((ys) => ys.slice(Math.max(0, Math.floor(x.low) - 1), Math.max(0, Math.ceil(x.high))));
  return { series: columns.map((ys, index) => ({ name: columnName(index), xs, ys })), x, y: extentOf(inSight) };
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
  return {
    series,
    binWidth,
    x,
    y: {
      low: 0,
      high: largest(
        series.flatMap(({ ys }) => ys),
        (count) => count,
        1,
      ),
    },
  };
}

/** Without a window, the whole of the plot. */
export function samplePlot({ word, args }: Plot, window: Extent | undefined, env: Env): Samples {
  const [source, range] = [at(args, 0), args[1]];
  if (range instanceof IntervalValue) {
    const x = window ?? { low: toDouble(range.value.low), high: toDouble(range.value.high) };
    if (!(x.high - x.low > 1e-12 * Math.abs(x.high))) fail("domain", "the interval is too narrow to draw");
    return { title: source.abridged(styleFor(env.modes, "words"), 200), ...sampleCurve(source, x, env) };
  }
  const columns = dataColumns(source);
  if (word === "hist") return { title: "histogram", ...sampleHistogram(columns, window) };
  return { title: "by row", ...sampleColumns(columns, window) };
}
