/** A matrix as a sheet. Only the cells in sight are looked at, so its size costs nothing. */
import { gridSheet, gridValue } from "../../input/panes/grid.ts";
import { type ModeOf, type Session, envOf, stateOf } from "../../input/session.ts";
import { at, generate, largest } from "../../support/arrays.ts";
import { attempt } from "../../support/errors.ts";
import { type Row, type Span, blank, span } from "../../support/spans.ts";
import { counted } from "../../support/text.ts";
import { padStart, textWidth } from "../../support/width.ts";
import { showPowers } from "../../units/powers.ts";
import { cellStyle } from "../../values/cells/layout.ts";
import { type Env, call } from "../../values/kind.ts";
import { type Sheet, columnOf, sheetOf } from "../../values/kinds/matrix.ts";
import { measured } from "../../values/kinds/quantity.ts";
import { asText } from "../../values/kinds/text.ts";
import { type Style, styleFor } from "../../values/modes.ts";
import type { Value } from "../../values/value.ts";
import { firstInSight } from "../rows.ts";

type GridMode = ModeOf<"grid">;

/** Past these, a column's sum would hold up a key. Mixed cells take far longer than plain numbers. */
const MOST_SUMMED = { plain: 250_000, mixed: 2000, cellBytes: 2000 };

interface Totals {
  readonly count: number;
  readonly results: readonly (readonly [label: string, value: Value | undefined])[];
}

/** Labels are left out, as a spreadsheet leaves them. */
function totalsOf({ rows, columns, cell }: Sheet, column: number, env: Env): Totals {
  if (rows > MOST_SUMMED.plain) return { count: rows, results: [] };
  const cells = generate(rows, (row) => cell(row * columns + column)).filter((value) => asText(value) === undefined);
  const isPlain = cells.every((value) => measured(value).magnitude.abilities.atom);
  const values = columnOf(cells, env);
  const isQuick = cells.length <= MOST_SUMMED.mixed || (isPlain && measured(values).magnitude.abilities.units);
  const canSum = isQuick && cells.length > 0 && cells.every(({ bytes }) => bytes <= MOST_SUMMED.cellBytes);
  const summary = (word: string): Value | undefined => (canSum ? attempt(() => call(word, [values], env)) : undefined);
  return { count: cells.length, results: ["sum", "mean"].map((label) => [label, summary(`v${label}`)]) };
}

const knownTotals = new WeakMap<Value, Map<number, Totals>>();

function totalsRow(session: Session, mode: GridMode, style: Style, width: number): Row {
  const matrix = gridValue(session, mode);
  const known = knownTotals.get(matrix) ?? new Map<number, Totals>();
  const totals = known.get(mode.column) ?? totalsOf(gridSheet(session, mode), mode.column, envOf(session));
  knownTotals.set(matrix, known.set(mode.column, totals));
  const results = totals.results.flatMap(([label, value]) =>
    value ? [span(`  ${label} `, "level"), span(value.abridged(style, Math.max(8, (width - 38) >> 1)))] : [],
  );
  return [
    span(`Column ${mode.column + 1}  count `, "level"),
    span(counted(totals.count, "").replace(/ s?$/, "")),
    ...results,
  ];
}

/** The columns that fit, the cursor's among them, as the texts of their heading and their cells. */
function columnsInSight(textsOf: (column: number) => string[], count: number, cursor: number, room: number): number[] {
  const widthOf = (column: number): number => largest(textsOf(column), textWidth) + 2;
  let [first, last, used] = [cursor, cursor, widthOf(cursor)];
  while (first > 0 && used + widthOf(first - 1) <= room) used += widthOf(--first);
  while (last < count - 1 && used + widthOf(last + 1) <= room) used += widthOf(++last);
  return generate(last - first + 1, (index) => first + index);
}

function cellRows({ rows, columns, cell }: Sheet, mode: GridMode, style: Style, width: number, height: number): Row[] {
  const firstRow = firstInSight(mode.row, height - 1);
  const visible = generate(Math.min(height - 1, rows - firstRow), (index) => firstRow + index);
  const labelWidth = String(rows).length + 1;
  const room = width - labelWidth - 2;
  const texts: string[][] = [];
  const textsOf = (column: number): string[] =>
    (texts[column] ??= [
      String(column + 1),
      ...visible.map((row) => cell(row * columns + column).abridged(style, Math.max(4, room - 2))),
    ]);
  const lines: Span[][] = [
    [blank(labelWidth)],
    ...visible.map((row) => [span(`${row + 1} `.padStart(labelWidth), "level")]),
  ];
  const inSight = columnsInSight(textsOf, columns, mode.column, room);
  for (const column of inSight) {
    const columnWidth = largest(textsOf(column), textWidth) + 1;
    textsOf(column).forEach((text, y) => {
      const isCursor = column === mode.column && visible[y - 1] === mode.row;
      at(lines, y).push(
        blank(1),
        span(padStart(text, columnWidth), y === 0 ? "level" : isCursor ? "selected" : "plain"),
      );
    });
  }
  return inSight.includes(columns - 1) ? lines : lines.map((line) => [...line, span(" …", "level")]);
}

export function gridRows(session: Session, mode: GridMode, width: number, height: number): Row[] {
  const { magnitude, units } = measured(gridValue(session, mode));
  const sheet = sheetOf(magnitude, envOf(session));
  const style = cellStyle({ ...styleFor(stateOf(session).modes, "words"), language: "normal" });
  const title = [
    span(
      magnitude.noun.replace(/^an? (.)/, (_, letter: string) => letter.toUpperCase()),
      "title",
    ),
    span(units.length > 0 ? ` ${showPowers(units)}` : "", "units"),
  ];
  if (!sheet?.rows) return [title];
  const place = span(`  row ${mode.row + 1}, column ${mode.column + 1}`, "level");
  const cellsHeight = Math.max(2, height - 2);
  const cells = cellRows(sheet, mode, style, width, cellsHeight);
  return [[...title, place], ...generate(cellsHeight, (y) => cells[y] ?? []), totalsRow(session, mode, style, width)];
}
