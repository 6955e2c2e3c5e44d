/** Plots of a table's columns. */
import * as R from "../numeric/arithmetic/real.ts";
import { at, generate, largest } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import { NONE, type Powers, showPowers } from "../units/powers.ts";
import type { Env } from "../values/kind.ts";
import { type Scale, scaleOf, uncertainSampleOf } from "../values/cells/samples.ts";
import type { Value } from "../values/value.ts";
import { type Axis, placeOn } from "./axis.ts";
import type { Axes, Samples, Series } from "./samples.ts";
import { type Extent, extentOf, niceStep } from "./scale.ts";

export interface Column {
  readonly name: string;
  readonly values: readonly number[];
  readonly sigmas?: readonly number[];
  readonly units: Powers;
  readonly isDates?: boolean;
}

export function toDouble(x: R.Real): number {
  if (R.exponent(x) >= 300 || !x.isFinite()) fail("domain", "cannot draw numbers beyond 1e300");
  return R.exponent(x) <= -300 ? 0 : x.toNumber();
}

function readColumn(cells: readonly Value[], name: string, scale: Scale, env: Env): Column {
  const { units, origin } = scale;
  if (!origin) {
    const { numbers, sigmas } = uncertainSampleOf(cells, env, scale);
    return { name, values: numbers.map(toDouble), sigmas: sigmas?.map(toDouble), units };
  }
  const place = (cell: Value): number =>
    cell.position?.(env) ?? fail("type", `needs dates alone or numbers alone, not ${origin.noun} and ${cell.noun}`);
  return { name, values: cells.map(place), units, isDates: true };
}

/** Columns from `first` on that share an axis. Those that can be are given in the same units. */
export function readColumns(
  columns: readonly (readonly Value[])[],
  { first = 0, namesUnits }: { first?: number; namesUnits: boolean },
  env: Env,
): Column[] {
  const scales = columns.map((cells) => scaleOf(cells, env));
  if (scales.some(({ origin }) => origin) && !scales.every(({ origin }) => origin)) {
    fail("type", "dates and numbers cannot share an axis: put the dates in the first column");
  }
  const dimension = ({ units }: Scale): string => showPowers(env.catalog.standard(units));
  return columns.map((cells, index) => {
    const own = at(scales, index);
    const scale = scales.find((other) => dimension(other) === dimension(own)) ?? own;
    const units = namesUnits && !scale.origin && scale.units.length > 0 ? ` (${showPowers(scale.units)})` : "";
    return readColumn(cells, `column ${first + index + 1}${units}`, scale, env);
  });
}

export const rowNumbers = (count: number): Column => ({
  name: "row",
  values: generate(count, (row) => row + 1),
  units: NONE,
});

export function axisFor({ isDates }: Column, isLogarithmic: boolean, otherwise: Axis = "linear"): Axis {
  if (isDates && isLogarithmic) fail("type", "an axis of dates cannot be logarithmic");
  return isDates ? "date" : isLogarithmic ? "log" : otherwise;
}

/** NaN for those that a logarithmic axis leaves out. */
function placesOf({ values }: Column, axis: Axis, env: Env): number[] {
  const places = values.map((value) => placeOn(axis, value));
  if (places.every(Number.isNaN)) fail("domain", "a logarithmic axis needs numbers above 0");
  if (places.some(Number.isNaN)) env.note("left-off-axis", "a logarithmic axis leaves out what is not above 0");
  return places;
}

/** In the order of x. */
export function seriesOf(x: Column, ys: readonly Column[], axes: Axes, isScattered: boolean, env: Env): Series[] {
  const places = placesOf(x, axes.x, env);
  const rows = [...places.keys()].filter((row) => !Number.isNaN(places[row]));
  rows.sort((a, b) => at(places, a) - at(places, b));
  const xs = rows.map((row) => at(places, row));
  return ys.map((column) => {
    const { name, values, sigmas } = column;
    const heights = placesOf(column, axes.y, env);
    const bar = (y: number, sigma: number): Extent => ({
      low: placeOn(axes.y, y > sigma || axes.y !== "log" ? y - sigma : y / 10),
      high: placeOn(axes.y, y + sigma),
    });
    const errorBars = sigmas && rows.map((row) => bar(at(values, row), at(sigmas, row)));
    return { name, xs, ys: rows.map((row) => at(heights, row)), isScattered, errorBars };
  });
}

export function histogram(columns: readonly Column[], axes: Axes, window: Extent | undefined, env: Env): Samples {
  const placed = columns.map((column) => placesOf(column, axes.x, env).filter((place) => !Number.isNaN(place)));
  const all = placed.flat();
  const { low, high } = window ?? extentOf(all);
  const wanted = Math.min(30, Math.max(5, Math.sqrt(at(placed, 0).length)));
  const binWidth = Math.max(niceStep((high - low) / wanted), all.every(Number.isInteger) ? 1 : 0);
  // The nudge keeps 0.3 / 0.1 from falling a hair short of its bin.
  const binOf = (value: number): number => Math.floor(value / binWidth + 1e-9);
  const first = binOf(low);
  const xs = generate(binOf(high) - first + 1, (bin) => (first + bin + 0.5) * binWidth);
  const series = placed.map((places, index) => {
    const counts = xs.map(() => 0);
    for (const bin of places.map((place) => binOf(place) - first)) if (bin in counts) counts[bin] = at(counts, bin) + 1;
    const name = columns.length > 1 ? at(columns, index).name : "count";
    return { name, xs, ys: counts.map((count) => placeOn(axes.y, count)) };
  });
  const x = window ?? { low: first * binWidth, high: (first + xs.length) * binWidth };
  const tallest = largest(series, ({ ys }) => largest(ys, (y) => y || 0), 1);
  // A logarithmic axis starts below 1, so that a single count has a bar.
  const y = { low: axes.y === "log" ? Math.log10(0.6) : 0, high: tallest };
  return { title: "histogram", series, binWidth, x, y, stride: binWidth, axes };
}
