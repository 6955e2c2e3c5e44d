/** The help screen, which also lists the operations that fit the stack. */
import type { Key } from "../keymap/keys.ts";
import { clamp } from "../support/arrays.ts";
import { quoted } from "../support/text.ts";
import { runTarget } from "./actions.ts";
import { calculate } from "./calculate.ts";
import type { HelpEntry } from "./help-index.ts";
import { searchAmong, searchHelp } from "./help-search.ts";
import { editLine, isReturn, lineOf, wholeLine } from "./line-text.ts";
import { openChosen } from "./panes/solver.ts";
import { type ModeOf, STACK_MODE, type Session, inMode } from "./session.ts";
import { type Step, idle } from "./turn.ts";

type HelpMode = ModeOf<"help">;

export function helpMatches({ interpreter }: Session, { line, among }: HelpMode): readonly HelpEntry[] {
  return among ? searchAmong(among.entries, wholeLine(line)) : searchHelp(interpreter.catalog, wholeLine(line));
}

/** Until something is typed, the operations of several topics are shown as names under their topics. */
export const isByTopic = ({ line, among }: HelpMode): boolean =>
  wholeLine(line).trim() === "" && among?.entries[0]?.topic !== among?.entries.at(-1)?.topic;

function choose(session: Session, mode: HelpMode): Step {
  const entry = helpMatches(session, mode)[mode.selected];
  const closed = inMode(session, STACK_MODE);
  if (!entry) return idle(closed, `Nothing matches ${quoted(wholeLine(mode.line).trim())}`);
  const { name, does } = entry;
  switch (does.type) {
    case "run":
      return runTarget(closed, does.operation.name);
    case "push":
      return calculate(closed, { type: "values", text: does.literal });
    case "solve":
      return openChosen(closed, does.literal, name);
    case "list": {
      const among = { title: name, entries: does.entries };
      return inMode(session, { type: "help", line: lineOf(""), selected: 0, among, from: mode });
    }
  }
}

/** The first entry of the topic before or after the selected one's. */
function neighbouringTopic(entries: readonly HelpEntry[], selected: number, direction: number): number {
  const starts = entries.flatMap(({ topic }, index) => (topic === entries[index - 1]?.topic ? [] : [index]));
  return starts[starts.findLastIndex((start) => start <= selected) + Math.sign(direction)] ?? selected;
}

const STEPS: Readonly<Record<Key, number>> = { "<s-tab>": -1, "<tab>": 1 };
const SIDEWAYS: Readonly<Record<Key, number>> = { "<left>": -1, "<right>": 1 };

function moved(session: Session, mode: HelpMode, key: Key): number | undefined {
  const page = Math.max(1, session.size.rows - 8);
  const lines = { "<up>": -1, "C-p": -1, "<down>": 1, "C-n": 1, "<pageup>": -page, "<pagedown>": page }[key];
  const step = STEPS[key] ?? (isByTopic(mode) ? SIDEWAYS[key] : lines);
  if (step) return clamp(mode.selected + step, 0, helpMatches(session, mode).length - 1);
  return lines && neighbouringTopic(helpMatches(session, mode), mode.selected, lines);
}

export function helpKey(session: Session, mode: HelpMode, key: Key): Step | undefined {
  if (isReturn(key)) return choose(session, mode);
  const selected = moved(session, mode, key);
  if (selected !== undefined) return inMode(session, { ...mode, selected });
  const line = editLine(mode.line, key);
  return (
    line && inMode(session, { ...mode, line, selected: wholeLine(line) === wholeLine(mode.line) ? mode.selected : 0 })
  );
}
