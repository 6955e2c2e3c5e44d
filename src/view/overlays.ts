/** The views that take the place of the stack and the panel. */
import { type ModeOf, type Session, stateOf } from "../input/session.ts";
import { gridOf, textColumns } from "../input/viewers.ts";
import { drawPlot, readOff } from "../plot/draw.ts";
import { generate, largest } from "../support/arrays.ts";
import { type Row, type Span, blank, span } from "../support/spans.ts";
import { padStart, textWidth, wrap } from "../support/width.ts";
import { abridge } from "../values/abridge.ts";
import type { MatrixValue } from "../values/kinds/matrix.ts";
import { QuantityValue } from "../values/kinds/quantity.ts";
import { styleFor } from "../values/modes.ts";
import { helpRows } from "./help.ts";
import { highlighted } from "./rows.ts";
import type { Surroundings } from "./surroundings.ts";

const indented = (rows: Row[]): Row[] => rows.map((row) => [blank(1), ...row]);

function trailRows({ trail }: Session, { back }: ModeOf<"trail">, width: number, height: number): Row[] {
  const selected = trail.length - 1 - back;
  const first = Math.max(0, Math.min(selected, trail.length - height + 1));
  const rows = trail.slice(first, first + height - 1).map(({ calculation, shown }, index) => {
    const cause = abridge(calculation, Math.max(width >> 1, width - 3 - textWidth(shown)));
    const row = [span(cause), span(" → ", "level"), span(abridge(shown, Math.max(1, width - 3 - textWidth(cause))))];
    return first + index === selected ? highlighted(row, width) : row;
  });
  return [[span("Trail", "title")], ...rows];
}

function gridRows(session: Session, grid: MatrixValue, mode: ModeOf<"inspect">, width: number, height: number): Row[] {
  const { rows, columns } = grid.value;
  const style = styleFor(stateOf(session).modes, "words");
  const firstRow = Math.min(mode.row, rows - 1);
  const visible = generate(Math.min(height - 1, rows - firstRow), (index) => firstRow + index);
  const labelWidth = String(rows).length + 1;
  const lines: Span[][] = [
    [blank(labelWidth)],
    ...visible.map((row) => [span(`${row + 1} `.padStart(labelWidth), "level")]),
  ];
  for (let [column, used] = [mode.column, labelWidth]; column < columns; column++) {
    const texts = [
      String(column + 1),
      ...visible.map((row) =>
        grid.cellValue(row * columns + column).abridged(style, Math.max(4, width - labelWidth - 4)),
      ),
    ];
    const columnWidth = largest(texts, textWidth) + 2;
    used += columnWidth;
    const fits = used + (column < columns - 1 ? 2 : 0) <= width;
    texts.forEach((text, y) =>
      lines[y]?.push(span(fits ? padStart(text, columnWidth) : " …", y === 0 ? "level" : "plain")),
    );
    if (!fits) break;
  }
  return lines;
}

function inspectRows(session: Session, mode: ModeOf<"inspect">, width: number, height: number): Row[] {
  const { value, text, row } = mode;
  const grid = gridOf(value);
  const noun = value.noun.replace(/^an? (.)/, (_, letter: string) => letter.toUpperCase());
  const units =
    value instanceof QuantityValue ? ` ${value.suffix(styleFor(stateOf(session).modes, "words")).slice(1)}` : "";
  if (grid) return [[span(noun, "title"), span(units, "units")], ...gridRows(session, grid, mode, width, height - 1)];
  const columns = textColumns(session);
  const lines = generate(Math.max(0, height - 1), (y) => [
    span(text.slice((row + y) * columns, (row + y + 1) * columns)),
  ]);
  return [[span(noun, "title"), span(`  line ${row + 1} of ${Math.ceil(text.length / columns)}`, "level")], ...lines];
}

function aboutRows({ version }: Surroundings, width: number, height: number): Row[] {
  const text =
    "An RPN calculator for the terminal, with Orpie's keys and Emacs Calc's mathematics. Free software under the MIT licence. It computes with decimal.js and mathjs, and with GMP and MPFR, which are under the LGPL.";
  const lines = wrap(text, Math.min(70, width)).map((line) => [span(line)]);
  const spacing = height >= lines.length + 3 ? [[]] : [];
  return [...spacing, [span(`tsrpn ${version}`, "title")], ...spacing, ...lines];
}

export function overlayRows(session: Session, surroundings: Surroundings, height: number): Row[] | undefined {
  const { mode, size } = session;
  const width = Math.max(1, size.columns - 2);
  switch (mode.type) {
    case "help":
      return indented(helpRows(session, mode, width, height));
    case "trail":
      return indented(trailRows(session, mode, width, height));
    case "inspect":
      return indented(inspectRows(session, mode, width, height));
    case "about":
      return indented(aboutRows(surroundings, width, height));
    case "plot": {
      const { samples, cursor } = mode;
      const rows = drawPlot(samples, { width: size.columns, height, unicode: surroundings.unicode, cursor });
      return cursor === undefined ? rows : [[blank(1), span(readOff(samples, cursor), "mode")], ...rows.slice(1)];
    }
    default:
      return undefined;
  }
}
