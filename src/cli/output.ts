/** The stack, in each of the ways that it can be printed. */
import { drawPlot } from "../plot/draw.ts";
import { samplePlot } from "../plot/sample.ts";
import { peek } from "../state/stack.ts";
import type { State } from "../state/state.ts";
import { supportsUnicode, toAscii } from "../support/locale.ts";
import type { Note } from "../support/notes.ts";
import { printable } from "../support/text.ts";
import { writeTable } from "../tables/write-table.ts";
import { inRows } from "../values/formula/expression.ts";
import { translateFormula } from "../values/formula/notation/show.ts";
import type { Env } from "../values/kind.ts";
import { asExpr } from "../values/kinds/formula.ts";
import { gridOf } from "../values/kinds/matrix.ts";
import { PlotValue } from "../values/kinds/plot.ts";
import { type Style, styleFor } from "../values/modes.ts";
import type { Value } from "../values/value.ts";
import { isTerminal } from "./streams.ts";

let lastStyle: Style | undefined;

const styleOf = (env: Env): Style =>
  lastStyle?.names === env ? lastStyle : (lastStyle = styleFor(env.modes, "words", env));

/** As it shows, except that a formula which the output language cannot have is refused. */
export function written(value: Value, env: Env, style = styleOf(env)): string {
  const expr = style.language === "normal" ? undefined : asExpr(value);
  const isFormula = expr && (expr.type !== "constant" || value.abilities.unknown);
  return (isFormula ? translateFormula(expr, style) : undefined) ?? value.show(style);
}

/** Bare text may hold anything, and a terminal must not act on it. */
export const forTerminal = (text: string): string => text.replace(/[^\n\t]+/g, printable);
const bare = (text: string): string => (/[^ -~]/.test(text) && isTerminal(1) ? forTerminal(text) : text);

/** A line break in bare text would put the answers out of step with the lines. */
export function asOneLine(state: State, env: Env, raw = false): string {
  let line: string | undefined;
  for (let level = state.stack; level; level = level.below) {
    const value = level.top;
    const text = raw && value.raw ? bare(value.raw()).replace(/\r\n|[\r\n]/g, " ") : written(value, env);
    line = line === undefined ? text : `${text} ${line}`;
  }
  return line ?? "";
}

/** JSON allows some characters unescaped that a terminal would act on. */
export function toJson(data: object): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(data).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, escape);
}

export const asJson = (state: State, notes: readonly Note[]): string =>
  toJson({ stack: peek(state.stack), ...(notes.length > 0 && { notes }) });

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

export function asLines(state: State, env: Env, raw = false): string {
  const lines = (value: Value): string[] => {
    if (raw && value.raw) return [bare(value.raw())];
    const drawn = value instanceof PlotValue ? plotLines(value, env) : value.drawn?.(styleOf(env), 10_000);
    return drawn?.map((line) => (supportsUnicode() ? line : toAscii(line))) ?? [written(value, env)];
  };
  return peek(state.stack)
    .flatMap(lines)
    .map((line) => `${line}\n`)
    .join("");
}

/** A matrix gives its rows, and any other value a row of one cell. */
export function asCsv(state: State, env: Env): string {
  const style: Style = { ...styleOf(env), group: false, decimalPoint: "." };
  const cellText = (cell: Value): string => cell.raw?.() ?? written(cell, env, style);
  const rowsOf = (value: Value): string[][] => {
    const { cells, columns } = gridOf(value, env) ?? { cells: [value], columns: 1 };
    return cells.length === 0 ? [] : inRows(cells.map(cellText), columns);
  };
  return bare(writeTable(peek(state.stack).flatMap(rowsOf)));
}
