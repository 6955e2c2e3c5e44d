/** The help screen: a list, and below it all about the selected entry. */
import { howToRun } from "../input/actions.ts";
import { helpMatches, isByTopic } from "../input/help.ts";
import { type HelpEntry, helpFields } from "../input/help-index.ts";
import type { ModeOf, Session } from "../input/session.ts";
import { keyOrAutobinding } from "../keymap/keymap.ts";
import { describeKeys } from "../keymap/keys.ts";
import { generate, largest } from "../support/arrays.ts";
import { type Row, type Span, blank, rowWidth, span } from "../support/spans.ts";
import { clip, padEnd, textWidth, wrap } from "../support/width.ts";
import { firstInSight, highlighted } from "./rows.ts";

const NARROW = 60;

function keyOf({ keymap, autobindings }: Session, { does }: HelpEntry): string {
  return does.type === "run" ? describeKeys(keyOrAutobinding(keymap, autobindings, does.operation.name) ?? "") : "";
}

function details(session: Session, entry: HelpEntry, width: number): Row[] {
  const { does, name, summary } = entry;
  if (does.type === "list") return wrap(summary, width, 4).map((line) => [span(line)]);
  const fields = helpFields(entry, does.type === "run" ? keyOf(session, entry) || howToRun(session, name) : "");
  const labelled = (wanted: boolean): Row =>
    fields
      .filter(([label]) => (label === "Example") === wanted)
      .flatMap(([label, text]) => [span(`${label} `, "level"), span(`${text}  `)]);
  return [...wrap(summary, width, 2).map((line) => [span(line, "title")]), labelled(false), labelled(true)];
}

function listRows(
  session: Session,
  entries: readonly HelpEntry[],
  selected: number,
  width: number,
  height: number,
): Row[] {
  const first = Math.max(0, selected - height + 1);
  const inSight = entries.slice(first, first + height);
  const nameWidth =
    Math.min(
      width >> 1,
      largest(inSight, ({ name }) => textWidth(name), width < NARROW ? 0 : 15),
    ) + 2;
  const keyWidth = inSight.every(({ does }) => does.type === "list" || does.type === "solve")
    ? 0
    : width < NARROW
      ? 4
      : 6;
  return inSight.map((entry, index) => {
    const row = [
      span(padEnd(`${entry.name} `, nameWidth), "key"),
      span(keyWidth > 0 ? padEnd(`${keyOf(session, entry)} `, keyWidth) : "", "mode"),
      span(entry.summary),
    ];
    return first + index === selected ? highlighted(row, width) : row;
  });
}

function rowsByTopic(entries: readonly HelpEntry[], selected: number, width: number, height: number): Row[] {
  const indent = Math.min(24, Math.floor(width / 3));
  const rows: Span[][] = [];
  let selectedRow = 0;
  entries.forEach(({ name, topic }, index) => {
    if (topic !== entries[index - 1]?.topic) rows.push([span(padEnd(clip(topic, indent), indent), "level")]);
    else if (rowWidth(rows.at(-1) ?? []) + 1 + name.length > width) rows.push([blank(indent)]);
    rows.at(-1)?.push(blank(1), span(name, index === selected ? "selected" : "key"));
    if (index === selected) selectedRow = rows.length - 1;
  });
  const first = firstInSight(selectedRow, height);
  return rows.slice(first, first + height);
}

function heading({ among }: ModeOf<"help">, width: number): Row {
  const title = among?.title ?? "Help";
  const verb = among?.entries[0]?.does.type === "solve" ? "opens" : "runs";
  const advice = [
    among
      ? `type to narrow; arrows choose; Enter ${verb} it; Esc leaves`
      : "type a name or a purpose; Up and Down choose; Enter takes it; Esc leaves",
    "type to narrow; Esc leaves",
    "Esc leaves",
  ].find((text) => textWidth(title) + 2 + text.length <= width);
  return [span(title, "title"), span(`  ${advice ?? ""}`, "level")];
}

export function helpRows(session: Session, mode: ModeOf<"help">, width: number, height: number): Row[] {
  const matches = helpMatches(session, mode);
  const chosen = matches[mode.selected];
  if (!chosen) return [heading(mode, width), [], [span("Nothing matches.")]];
  const about = details(session, chosen, width);
  const isLow = height < 12;
  const listHeight = Math.max(1, height - (isLow ? about.length : 6));
  const rows = isByTopic(mode)
    ? rowsByTopic(matches, mode.selected, width, listHeight)
    : listRows(session, matches, mode.selected, width, listHeight);
  const list = generate(listHeight, (y) => rows[y] ?? []);
  return isLow ? [...list, ...about] : [heading(mode, width), ...list, [], ...about];
}
