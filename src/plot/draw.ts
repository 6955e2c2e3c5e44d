import { at, clamp, generate, largest } from "../support/arrays.ts";
import { type Row, type Span, type Tone, blank, fit, span } from "../support/spans.ts";
import { ticksOn } from "./axis.ts";
import type { Samples, Series } from "./samples.ts";
import type { Extent } from "./scale.ts";

export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly unicode: boolean;
  /** The x that the cursor is at. */
  readonly cursor?: number;
}

/** The bit of a Braille pattern for each dot of a cell, by row and column. */
const DOTS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];
const ASCII_MARKS = "*o+x";
const POINT_MARKS = "•×+∘";

/** More points than this would crowd each other as marks, so they are dots. */
const MOST_MARKED = 150;

const isMarked = ({ isScattered, xs }: Series): boolean => isScattered === true && xs.length <= MOST_MARKED;

const toneOf = (series: number): Tone => `series${(series % 4) as 0 | 1 | 2 | 3}`;
const fraction = (value: number, { low, high }: Extent): number => (value - low) / (high - low);

/** A grid of character cells, each two dots wide and four high. */
class Canvas {
  private readonly dots: number[];
  private readonly owners: number[];
  /** The series whose point takes up a cell. */
  private readonly marks = new Map<number, number>();

  constructor(
    readonly columns: number,
    readonly rows: number,
    private readonly samples: Samples,
  ) {
    this.dots = generate(columns * rows, () => 0);
    this.owners = generate(columns * rows, () => 0);
  }

  dotX = (x: number): number => fraction(x, this.samples.x) * (2 * this.columns - 1);
  dotY = (y: number): number => (1 - fraction(y, this.samples.y)) * (4 * this.rows - 1);

  private set(dotX: number, dotY: number, series: number, asMark = false): void {
    const [x, y] = [Math.round(dotX), Math.round(dotY)];
    if (!(x >= 0 && y >= 0 && x < 2 * this.columns && y < 4 * this.rows)) return;
    const cell = (y >> 2) * this.columns + (x >> 1);
    this.dots[cell] = at(this.dots, cell) | at(DOTS, (y & 3) * 2 + (x & 1));
    this.owners[cell] = series;
    if (asMark) this.marks.set(cell, series);
  }

  /** Column by column, so that the cost is bounded however far outside the canvas the ends lie. */
  private line(x0: number, y0: number, x1: number, y1: number, series: number): void {
    const heightAt = (x: number): number =>
      clamp(y0 + (y1 - y0) * clamp((x - x0) / (x1 - x0), 0, 1), -1, 4 * this.rows);
    for (let x = Math.max(0, Math.round(x0)); x <= Math.min(2 * this.columns, Math.round(x1)); x++) {
      const [a, b] = [heightAt(x - 0.5), heightAt(x + 0.5)];
      if (Math.abs(a - b) <= 1) this.set(x, (a + b) / 2, series);
      else for (let y = Math.round(Math.min(a, b)); y <= Math.max(a, b); y++) this.set(x, y, series);
    }
  }

  curve({ xs, ys }: Series, series: number): void {
    xs.forEach((x, index) => {
      const [y, before] = [at(ys, index), ys[index - 1] ?? NaN];
      if (Number.isNaN(before) || Number.isNaN(y)) this.set(this.dotX(x), this.dotY(y), series);
      else this.line(this.dotX(at(xs, index - 1)), this.dotY(before), this.dotX(x), this.dotY(y), series);
    });
  }

  points(points: Series, series: number): void {
    const asMark = isMarked(points);
    points.xs.forEach((x, index) => this.set(this.dotX(x), this.dotY(at(points.ys, index)), series, asMark));
  }

  errorBars({ xs, errorBars = [] }: Series, series: number): void {
    errorBars.forEach(({ low, high }, index) => {
      const bottom = Math.min(4 * this.rows, this.dotY(low));
      for (let y = Math.max(0, this.dotY(high)); y <= bottom; y++) this.set(this.dotX(at(xs, index)), y, series);
    });
  }

  /** Several series share each bin side by side. */
  bars({ xs, ys }: Series, series: number, binWidth: number): void {
    const share = binWidth / this.samples.series.length;
    xs.forEach((centre, bin) => {
      const start = centre - binWidth / 2 + series * share;
      const [left, right] = [Math.round(this.dotX(start)), Math.round(this.dotX(start + share))];
      // The last column of dots is left free, to part one bar from the next.
      const end = Math.min(2 * this.columns, Math.max(left + 1, right - 1));
      const isEmpty = Number.isNaN(at(ys, bin)) || (at(ys, bin) === 0 && this.samples.axes.y === "count");
      const top = isEmpty ? Infinity : Math.max(0, Math.round(this.dotY(at(ys, bin))));
      for (let x = Math.max(0, left); x < end; x++) {
        for (let y = top; y < 4 * this.rows; y++) this.set(x, y, series);
      }
    });
  }

  cell(row: number, column: number, unicode: boolean): Span | undefined {
    const [dots, owner] = [at(this.dots, row * this.columns + column), at(this.owners, row * this.columns + column)];
    if (dots === 0) return undefined;
    const marked = this.marks.get(row * this.columns + column);
    if (marked !== undefined) return span((unicode ? POINT_MARKS : ASCII_MARKS).charAt(marked % 4), toneOf(marked));
    return span(unicode ? String.fromCharCode(0x2800 + dots) : ASCII_MARKS.charAt(owner % 4), toneOf(owner));
  }
}

function heading({ title, series }: Samples, unicode: boolean): Row {
  const legend = series.map((one, index) => {
    const marks = !unicode ? ASCII_MARKS : isMarked(one) ? POINT_MARKS : "⣿";
    return span(`  ${marks.charAt(index % marks.length)} ${one.name}`, toneOf(index));
  });
  return [span(title, "title"), ...(series.length > 1 ? legend : [])];
}

function xAxis(canvas: Canvas, { x: extent, axes }: Samples, margin: number): Row[] {
  const rule = generate(canvas.columns, () => "─");
  const longest =
    axes.x === "date"
      ? "2000-01".length
      : largest(ticksOn(axes.x === "log" ? "log" : "linear", extent, 5), ({ text }) => text.length, 6);
  const most = Math.floor(canvas.columns / (longest + 5));
  let labels = "";
  for (const { value, text } of ticksOn(axes.x, extent, most)) {
    const column = clamp(Math.round(canvas.dotX(value)) >> 1, 0, canvas.columns - 1);
    rule[column] = "┬";
    const start = Math.min(margin + 1 + column - (text.length >> 1), margin + 1 + canvas.columns - text.length);
    if (start > labels.length || labels === "") labels = labels.padEnd(start) + text;
  }
  return [[blank(margin), span(`└${rule.join("")}`, "frame")], [span(labels, "level")]];
}

export function drawPlot(samples: Samples, { width, height, unicode, cursor }: Frame): Row[] {
  const rows = Math.max(1, height - 3);
  const yTicks = ticksOn(samples.axes.y, samples.y, Math.max(3, Math.floor(rows / 2.5)));
  const margin = largest(yTicks, ({ text }) => text.length, 0) + 2;
  const canvas = new Canvas(Math.max(1, width - margin - 2), rows, samples);
  const { binWidth } = samples;
  samples.series.forEach((series, index) => {
    canvas.errorBars(series, index);
    if (binWidth) canvas.bars(series, index, binWidth);
    else if (series.isScattered) canvas.points(series, index);
    else canvas.curve(series, index);
  });

  const labels = new Map(yTicks.map(({ value, text }) => [Math.round(canvas.dotY(value)) >> 2, text]));
  const cursorColumn = cursor === undefined ? -1 : Math.round(canvas.dotX(cursor)) >> 1;
  const body = generate(rows, (row): Row => [
    span(`${labels.get(row) ?? ""} `.padStart(margin), "level"),
    span(labels.has(row) ? "┤" : "│", "frame"),
    ...generate(
      canvas.columns,
      (column) => canvas.cell(row, column, unicode) ?? (column === cursorColumn ? span("│", "mode") : blank(1)),
    ),
  ]);
  const all = [[blank(margin + 1), ...heading(samples, unicode)], ...body, ...xAxis(canvas, samples, margin)];
  return all.slice(0, height).map((row) => fit(row, width));
}
