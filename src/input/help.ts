/** Searching the operations, units and constants. */
import type { Key } from "../keymap/keys.ts";
import type { Operation } from "../operations/operation.ts";
import { OPERATIONS } from "../operations/registry.ts";
import { clamp } from "../support/arrays.ts";
import { nearest } from "../support/suggest.ts";
import { runTarget } from "./actions.ts";
import { calculate } from "./calculate.ts";
import { editLine, isReturn, wholeLine } from "./line-text.ts";
import { type ModeOf, STACK_MODE, type Session, inMode } from "./session.ts";
import type { Step } from "./task.ts";

export interface HelpEntry {
  readonly name: string;
  readonly summary: string;
  /** An operation to run, or else a literal to push. */
  readonly does: Operation | string;
}

function entries({ interpreter: { catalog } }: Session): HelpEntry[] {
  return [
    ...OPERATIONS.map((operation) => ({ name: operation.word, summary: operation.summary, does: operation })),
    ...catalog
      .constants()
      .map(({ name, description }) => ({ name, summary: `Constant: ${description}`, does: `const:${name}` })),
    ...catalog.units().map(({ name, description }) => ({ name, summary: `Unit: ${description}`, does: `1_${name}` })),
  ];
}

const FILLERS = new Set(["a", "an", "the", "of", "to", "in", "for", "function"]);
const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)
    .filter((word) => word !== "" && !FILLERS.has(word));

/** Zero for no match. A name beats a description, and a description that says little else beats one that says more. */
function score({ name, summary, does }: HelpEntry, query: string): number {
  const spellings = typeof does === "string" ? [name] : [name, does.name, ...(does.symbols ?? [])];
  if (spellings.includes(query)) return 1000;
  if (name.toLowerCase() === query.toLowerCase()) return 900;
  const [wanted, said] = [wordsOf(query), wordsOf(summary.replace(/^(Unit|Constant): /, ""))];
  const everything = [...wordsOf(summary), name.toLowerCase()];
  // A plural or another ending should still find its word.
  const finds = (word: string): boolean =>
    everything.some(
      (other) =>
        other.startsWith(word) || (other.length > 3 && word.startsWith(other) && word.length <= other.length + 3),
    );
  if (wanted.length === 0 || !wanted.every(finds)) return name.startsWith(query) ? 100 : 0;
  const whole = wanted.filter((word) => said.includes(word)).length / wanted.length;
  const opening =
    wordsOf(summary.replace(/^(Unit|Constant): /, "").split(/[:;,]/)[0] ?? "").join(" ") === wanted.join(" ");
  const byName = name.toLowerCase().startsWith(query.toLowerCase()) ? 250 - name.length : 0;
  return (
    100 +
    (opening ? 400 : 0) +
    200 * whole +
    byName -
    said.length -
    Math.max(
      0,
      said.findIndex((word) => word.startsWith(wanted[0] ?? "")),
    )
  );
}

/** Best first. */
export function searchHelp(session: Session, typed: string): HelpEntry[] {
  const [all, query] = [entries(session), typed.trim()];
  if (query === "") return all;
  const scored = all.map((entry) => ({ entry, score: score(entry, query) })).filter((match) => match.score > 0);
  if (scored.length > 0) return scored.sort((a, b) => b.score - a.score).map(({ entry }) => entry);
  const closest = nearest(
    query,
    all.map(({ name }) => name),
  );
  return all.filter(({ name }) => name === closest);
}

export function helpKey(session: Session, mode: ModeOf<"help">, key: Key): Step<Session> | undefined {
  const query = wholeLine(mode.line);
  if (isReturn(key)) {
    const does =
      query.trim() === "" && mode.selected === 0 ? undefined : searchHelp(session, query)[mode.selected]?.does;
    const closed = inMode(session, STACK_MODE);
    return !does
      ? closed
      : typeof does === "string"
        ? calculate(closed, { type: "values", text: does })
        : runTarget(closed, does.name);
  }
  const page = Math.max(1, session.size.rows - 8);
  const move = (
    { "<up>": -1, "C-p": -1, "<down>": 1, "C-n": 1, "<tab>": 1, "<pageup>": -page, "<pagedown>": page } as Record<
      Key,
      number
    >
  )[key];
  if (move)
    return inMode(session, {
      ...mode,
      selected: clamp(mode.selected + move, 0, searchHelp(session, query).length - 1),
    });
  const line = editLine(mode.line, key);
  return line && inMode(session, { type: "help", line, selected: wholeLine(line) === query ? mode.selected : 0 });
}
