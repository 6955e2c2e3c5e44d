import { drawPlot } from "../plot/draw.ts";
import { samplePlot } from "../plot/sample.ts";
import { peek } from "../state/stack.ts";
import type { State } from "../state/state.ts";
import { generate } from "../support/arrays.ts";
import { supportsUnicode, toAscii } from "../support/locale.ts";
import { LINE_BREAK, positionIn } from "../support/text.ts";
import { head, tail, textWidth } from "../support/width.ts";
import { writeTable } from "../tables/write-table.ts";
import type { Env } from "../values/kind.ts";
import type { ErrorValue } from "../values/kinds/error.ts";
import { MatrixValue } from "../values/kinds/matrix.ts";
import { PlotValue } from "../values/kinds/plot.ts";
import { measured, withUnits } from "../values/kinds/quantity.ts";
import { type Style, styleFor } from "../values/modes.ts";
import type { Value } from "../values/value.ts";
import { complain, isTerminal, writeOutput } from "./streams.ts";

/** Words, and where they came from. */
export interface Source {
  readonly text: string;
  readonly name?: string;
  readonly firstLine?: number;
}

let lastStyle: { modes: State["modes"]; style: Style } | undefined;

function styleOf({ modes }: State): Style {
  if (lastStyle?.modes !== modes) lastStyle = { modes, style: styleFor(modes, "words") };
  return lastStyle.style;
}

export function asOneLine(state: State): string {
  const style = styleOf(state);
  return peek(state.stack)
    .map((value) => value.show(style))
    .join(" ");
}

/** JSON allows some characters unescaped that a terminal would act on. */
function toJson(data: object): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(data).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, escape);
}

export const asJson = (state: State): string => toJson({ stack: peek(state.stack) });

function plotLines(plot: PlotValue, env: Env): string[] {
  const width = Math.min(120, (isTerminal(1) && process.stdout.columns) || 80);
  const rows = drawPlot(samplePlot(plot.value, undefined, env), { width, height: 22, unicode: supportsUnicode() });
  return rows.map((row) =>
    row
      .map((span) => span.text)
      .join("")
      .trimEnd(),
  );
}

export function asLines(state: State, env: Env): string {
  const style = styleOf(state);
  const lines = (value: Value): string[] => {
    const drawn = value instanceof PlotValue ? plotLines(value, env) : value.drawn?.(style, 10_000);
    return drawn?.map((line) => (supportsUnicode() ? line : toAscii(line))) ?? [value.show(style)];
  };
  return peek(state.stack)
    .flatMap(lines)
    .map((line) => `${line}\n`)
    .join("");
}

/** A matrix gives its rows, and any other value a row of one cell. */
export function asCsv(state: State, env: Env): string {
  const style: Style = { ...styleOf(state), group: false, decimalPoint: "." };
  const rowsOf = (value: Value): string[][] => {
    const { magnitude, units } = measured(value);
    if (!(magnitude instanceof MatrixValue)) return [[value.show(style)]];
    const { rows, columns } = magnitude.value;
    const cell = (index: number): string => withUnits(magnitude.cellValue(index), units, env).show(style);
    return generate(rows, (row) => generate(columns, (column) => cell(row * columns + column)));
  };
  return writeTable(peek(state.stack).flatMap(rowsOf));
}

function placeOf(error: ErrorValue, source: Source): { line: number; column: number } {
  const { line, column } = positionIn(source.text, error.value.offset ?? 0);
  return { line: line + (source.firstLine ?? 1) - 1, column };
}

export function errorAsJson(error: ErrorValue, source?: Source): string {
  const place = source ? { ...placeOf(error, source), file: source.name ?? null } : {};
  return toJson({ error: { ...error.fields(), ...place } });
}

/** The line with the fault, and a mark under the place. */
function excerpt(error: ErrorValue, { text }: Source): string[] {
  const { offset = 0, length = 1 } = error.value;
  const before = tail(
    text
      .slice(Math.max(0, offset - 200), offset)
      .split(LINE_BREAK)
      .at(-1) ?? "",
    36,
  );
  const after = head(text.slice(offset, offset + 200).split(LINE_BREAK)[0] ?? "", 40);
  return [
    `  ${before}${after}`,
    `  ${" ".repeat(textWidth(before))}${"^".repeat(Math.max(1, Math.min(length, after.length)))}`,
  ];
}

/** `columnOf` says what the column counts in, where that is not the line named. */
export function describeError(error: ErrorValue, source: Source, columnOf?: string): string {
  const { line, column } = placeOf(error, source);
  return `${source.name === undefined ? "" : `${source.name}, `}line ${line}, column ${column}${columnOf ? ` of ${columnOf}` : ""}: ${error.show()}`;
}

export function reportError(error: ErrorValue, source: Source | undefined, json: boolean): void {
  if (json) writeOutput(`${errorAsJson(error, source)}\n`);
  if (source) complain(describeError(error, source), ...excerpt(error, source));
  else complain(error.show());
}
