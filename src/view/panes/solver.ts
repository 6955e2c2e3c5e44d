import { wholeLine } from "../../input/line-text.ts";
import { type ModeOf, type Session, stateOf } from "../../input/session.ts";
import { largest } from "../../support/arrays.ts";
import { type Row, span } from "../../support/spans.ts";
import { clip, padStart, textWidth, wrap } from "../../support/width.ts";
import { type Style, styleFor } from "../../values/modes.ts";
import { lineSpans } from "../line.ts";
import { firstInSight } from "../rows.ts";

export function solverRows(session: Session, mode: ModeOf<"solver">, width: number, height: number): Row[] {
  const { variables, modes } = stateOf(session);
  const style: Style = { ...styleFor(modes, "words"), language: "normal" };
  const equation = wrap(mode.equation.abridged(style, 2 * width).replace(/^'|'$/g, ""), width, 2);
  const title = [span("Solver", "title"), span(mode.title === undefined ? "" : `  ${mode.title}`, "level")];
  const heading: Row[] = height < 8 ? [] : [title, [], ...equation.map((line) => [span(line)]), []];
  const lines = height - heading.length;
  const first = firstInSight(mode.selected, lines);
  const nameWidth = Math.min(width >> 1, largest(mode.names, textWidth));
  const room = Math.max(4, width - nameWidth - 15);

  const rows = mode.names.slice(first, first + lines).map((name, index): Row => {
    const isSelected = first + index === mode.selected;
    const label = span(` ${padStart(clip(name, nameWidth), nameWidth)} `, isSelected ? "selected" : "key");
    const start = [span(isSelected ? "›" : " ", "key"), label];
    if (isSelected && wholeLine(mode.field) !== "") return [...start, ...lineSpans("= ", mode.field, room)];
    const value = variables.get(name)?.spans(style, room) ?? [span("?", "level")];
    return [...start, span("= ", "level"), ...value, span(name === mode.solved ? "  solved" : "", "mode")];
  });
  return [...heading, ...rows];
}
