/** Turns a plot into plain points. */
import { at, clamp } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import type { Env } from "../values/kind.ts";
import { IntervalValue } from "../values/kinds/interval.ts";
import { gridOf } from "../values/kinds/matrix.ts";
import { type Plot, PlotValue } from "../values/kinds/plot.ts";
import { measured } from "../values/kinds/quantity.ts";
import { styleFor } from "../values/modes.ts";
import { seriesIn } from "../values/cells/samples.ts";
import type { Value } from "../values/value.ts";
import { placeOn } from "./axis.ts";
import { axisFor, histogram, readColumns, rowNumbers, seriesOf, toDouble } from "./columns.ts";
import { traceCurve } from "./curve.ts";
import { type Frame, curveOf } from "./formulas.ts";
import { type Axes, CURSOR_STEPS, type Samples, type Series } from "./samples.ts";
import { type Extent, extentOf, roundedOut, sizeOf } from "./scale.ts";

interface View {
  readonly logX: boolean;
  readonly logY: boolean;
  /** Undefined for the whole of the plot. */
  readonly window: Extent | undefined;
}

/** A curve is also sampled at the points of its data, for the cursor to read off, if they are at most this many. */
const MOST_SHARED = 2000;

function drawable(x: Extent, isLogarithmic: boolean): Extent {
  const reach = isLogarithmic ? 10 ** Math.max(x.high, -x.low) : sizeOf(x);
  if (!(reach < 1e301)) fail("domain", "the interval is too wide to draw");
  if (!(sizeOf(x) > Math.max(1e-300, 1e-12 * Math.abs(x.high)))) fail("domain", "the interval is too narrow to draw");
  return x;
}

/** Numbers lose digits before the text is cut. */
function named(value: Value, width: number, env: Env): string {
  const style = styleFor(env.modes, "words");
  const fits = !value.abridged(style, width).includes("…");
  return value.abridged(fits ? style : { ...style, notation: "digits", places: 4 }, width);
}

/** A formula, or each one of a vector of them. `reach` has the ends of their heights. */
function curves(
  source: Value,
  x: Extent,
  frame: Frame,
  also: readonly number[],
  env: Env,
): { series: Series[]; reach: number[] } {
  const formulas = gridOf(source, env)?.cells ?? [source];
  if (formulas.length === 0) fail("shape", "needs a formula, and the matrix is empty");
  const traced = formulas.map((formula) => ({
    name: formulas.length === 1 ? "y" : named(formula, Math.max(12, Math.floor(60 / formulas.length)), env),
    ...traceCurve(curveOf(formula, frame, env), x, also),
  }));
  return {
    series: traced.map(({ name, xs, ys }) => ({ name, xs, ys })),
    reach: traced.flatMap(({ y }) => [y.low, y.high]),
  };
}

function overInterval(source: Value, range: IntervalValue, xUnits: Frame["xUnits"], view: View, env: Env): Samples {
  const axes: Axes = { x: view.logX ? "log" : "linear", y: view.logY ? "log" : "linear" };
  const [low, high] = [placeOn(axes.x, toDouble(range.value.low)), placeOn(axes.x, toDouble(range.value.high))];
  if (Number.isNaN(low)) fail("domain", "a logarithmic axis needs an interval above 0");
  const x = drawable(view.window ?? { low, high }, view.logX);
  const { series, reach } = curves(source, x, { axes, xUnits, origin: 0 }, [], env);
  const title = series.length === 1 ? named(source, 200, env) : "";
  return { title, series, axes, x, y: roundedOut(extentOf(reach)), stride: sizeOf(x) / CURSOR_STEPS };
}

/** The heights in the window, and those that lines run to just outside it. */
function inSight({ xs, ys, errorBars }: Series, { low, high }: Extent): number[] {
  const rows = [...xs.keys()].filter(
    (row) => (xs[row + 1] ?? at(xs, row)) >= low && (xs[row - 1] ?? at(xs, row)) <= high,
  );
  const bars = rows.flatMap((row) => (errorBars ? [at(errorBars, row).low, at(errorBars, row).high] : []));
  return [...rows.map((row) => at(ys, row)), ...bars].filter((y) => !Number.isNaN(y));
}

interface Layout {
  /** Set if x is the first column, and not the number of the row. */
  readonly isPaired: boolean;
  readonly isScattered: boolean;
  readonly namesUnits: boolean;
  readonly formulas?: Value;
}

function ofColumns(columns: readonly (readonly Value[])[], layout: Layout, view: View, env: Env): Samples {
  const { isPaired, isScattered, namesUnits, formulas } = layout;
  const first = Number(isPaired);
  const across = readColumns(columns.slice(0, first), { namesUnits }, env)[0] ?? rowNumbers(at(columns, 0).length);
  const heights = readColumns(columns.slice(first), { first, namesUnits }, env);
  const axes = { x: axisFor(across, view.logX, isPaired ? "linear" : "count"), y: axisFor(at(heights, 0), view.logY) };
  const points = seriesOf(across, heights, axes, isScattered, env);
  const { xs } = at(points, 0);
  const all = across.isDates && xs[0] === xs.at(-1) ? { low: at(xs, 0) - 1, high: at(xs, 0) + 1 } : extentOf(xs);
  const x = view.window ? drawable(view.window, view.logX) : axes.x === "linear" ? roundedOut(all) : all;
  const y = extentOf(points.flatMap((series) => inSight(series, x)));
  const stride = axes.x === "count" ? Math.ceil(sizeOf(x) / CURSOR_STEPS) : sizeOf(x) / CURSOR_STEPS;
  const by = isPaired ? `by ${across.name}` : "by row";
  const title = heights.length === 1 && isPaired ? `${at(heights, 0).name} ${by}` : by;
  if (!formulas) return { title, series: points, axes, x, y: roundedOut(y), stride };

  const origin = across.isDates ? at(across.values, 0) : 0;
  const frame = { axes, xUnits: across.units, origin, yUnits: at(heights, 0).units };
  const shared = xs.filter((place) => place >= x.low && place <= x.high);
  const { series, reach } = curves(formulas, x, frame, shared.length <= MOST_SHARED ? shared : [], env);
  // A curve that runs wild must not flatten the points.
  const near = reach.map((end) => clamp(end, y.low - sizeOf(y), y.high + sizeOf(y)));
  const extent = roundedOut(extentOf([y.low, y.high, ...near]));
  return {
    title: series.length === 1 ? named(formulas, 46, env) : "",
    series: [...points, ...series],
    axes,
    x,
    y: extent,
    stride,
  };
}

function sampled({ word, args }: Plot, view: View, env: Env): Samples {
  const [source, second] = [at(args, 0), args[1]];
  if (word === "logx" || word === "logy") {
    if (!(source instanceof PlotValue)) return fail("type", `needs a plot, not ${source.noun}`);
    return sampled(source.value, { ...view, [word === "logx" ? "logX" : "logY"]: true }, env);
  }
  const range = second && measured(second);
  if (range?.magnitude instanceof IntervalValue) return overInterval(source, range.magnitude, range.units, view, env);

  const table = gridOf(source, env);
  if (!table) return fail("type", `needs a matrix, or a formula and an interval, not ${source.noun}`);
  if (table.cells.length === 0) fail("shape", "the matrix is empty, so there is nothing to draw");
  const columns = seriesIn(table);
  // Units that all the cells share go without saying.
  const namesUnits = measured(source).units.length === 0;
  if (word === "hist") {
    const read = readColumns(columns, { namesUnits }, env);
    const axes: Axes = { x: axisFor(at(read, 0), view.logX), y: view.logY ? "log" : "count" };
    return histogram(read, axes, view.window && drawable(view.window, view.logX), env);
  }
  const isScattered = word === "scatter" || second !== undefined;
  const isPaired = columns.length > 1 && (isScattered || at(table.cells, 0).position !== undefined);
  return ofColumns(columns, { isPaired, isScattered, namesUnits, formulas: second }, view, env);
}

/** Without a window, the whole of the plot. */
export const samplePlot = (plot: Plot, window: Extent | undefined, env: Env): Samples =>
  sampled(plot, { logX: false, logY: false, window }, env);
