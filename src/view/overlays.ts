/** The views that take the place of the stack and the panel. */
import { type ModeOf, type Session } from "../input/session.ts";
import { textColumns } from "../input/viewers.ts";
import { drawPlot } from "../plot/draw.ts";
import { readOff } from "../plot/samples.ts";
import { generate } from "../support/arrays.ts";
import { type Row, blank, span } from "../support/spans.ts";
import { textWidth, wrap } from "../support/width.ts";
import { abridge } from "../values/abridge.ts";
import { helpRows } from "./help.ts";
import { gridRows } from "./panes/grid.ts";
import { solverRows } from "./panes/solver.ts";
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

function inspectRows(session: Session, mode: ModeOf<"inspect">, height: number): Row[] {
  const { value, text, row } = mode;
  const noun = value.noun.replace(/^an? (.)/, (_, letter: string) => letter.toUpperCase());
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
      return indented(inspectRows(session, mode, height));
    case "grid":
      return indented(gridRows(session, mode, width, height));
    case "solver":
      return indented(solverRows(session, mode, width, height));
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
