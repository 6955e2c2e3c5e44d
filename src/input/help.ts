/** Searching the operations, units and constants. */
import type { Key } from "../keymap/keys.ts";
import { clamp } from "../support/arrays.ts";
import { nearest } from "../support/suggest.ts";
import { quoted } from "../support/text.ts";
import { runTarget } from "./actions.ts";
import { calculate } from "./calculate.ts";
import { type HelpEntry, helpIndex, keywordsOf } from "./help-index.ts";
import { editLine, isReturn, wholeLine } from "./line-text.ts";
import { type ModeOf, STACK_MODE, type Session, inMode } from "./session.ts";
import { type Step, idle } from "./turn.ts";

interface Query {
  readonly text: string;
  readonly keywords: readonly string[];
  readonly phrase: string;
}

const queryOf = (text: string, keywords: readonly string[]): Query => ({ text, keywords, phrase: keywords.join(" ") });
const eachKeyword = ({ keywords }: Query, isFound: (keyword: string) => boolean): boolean =>
  keywords.length > 0 && keywords.every(isFound);

/** The ways to match, best first. */
const MATCHES: readonly ((entry: HelpEntry, query: Query) => boolean)[] = [
  ({ spellings }, { text }) => spellings.includes(text),
  ({ name }, { text }) => name.toLowerCase() === text.toLowerCase(),
  ({ nicknames }, { phrase }) => nicknames.includes(phrase),
  ({ headline }, { phrase }) => phrase !== "" && headline === phrase,
  ({ keywords }, query) => eachKeyword(query, (wanted) => keywords.includes(wanted)),
  ({ name }, { text }) => name.startsWith(text.toLowerCase()),
  ({ headline, nicknames }, { phrase }) =>
    phrase !== "" && [headline, ...nicknames].some((known) => known.startsWith(phrase)),
  ({ keywords, name }, query) =>
    eachKeyword(query, (wanted) => name.startsWith(wanted) || keywords.some((known) => known.startsWith(wanted))),
];

/** Among equal matches, a summary that says little else comes first. Among equal names, the operation does. */
function ranked(index: readonly HelpEntry[], query: Query): HelpEntry[] {
  const length = ({ spellings, keywords }: HelpEntry): number => (spellings.includes(query.text) ? 0 : keywords.length);
  return index
    .map((entry) => ({ entry, rank: MATCHES.findIndex((matches) => matches(entry, query)) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank || length(a.entry) - length(b.entry))
    .map(({ entry }) => entry);
}

/** A word that help does not know becomes the nearest one that it does. */
function respelt(index: readonly HelpEntry[], { keywords }: Query): Query {
  const known = new Set(index.flatMap((entry) => [entry.name, ...entry.keywords]));
  const words = keywords.map((word) => (known.has(word) ? word : (nearest(word, known) ?? word)));
  return queryOf(words.join(" "), words);
}

const MOST_RESPELT = 6;

/** Best first. */
export function searchHelp({ interpreter }: Session, typed: string): readonly HelpEntry[] {
  const index = helpIndex(interpreter.catalog);
  if (typed.trim() === "") return index;
  const query = queryOf(typed.trim(), keywordsOf(typed));
  const found = ranked(index, query);
  const mayBeMisspelt = found.length === 0 && query.phrase !== "" && query.keywords.length <= MOST_RESPELT;
  return mayBeMisspelt ? ranked(index, respelt(index, query)) : found;
}

function runSelected(session: Session, { line, selected }: ModeOf<"help">): Step {
  const query = wholeLine(line).trim();
  const closed = inMode(session, STACK_MODE);
  if (query === "" && selected === 0) return closed;
  const does = searchHelp(session, query)[selected]?.does;
  if (does === undefined) return idle(closed, `Nothing matches ${quoted(query)}`);
  return typeof does === "string" ? calculate(closed, { type: "values", text: does }) : runTarget(closed, does.name);
}

export function helpKey(session: Session, mode: ModeOf<"help">, key: Key): Step | undefined {
  if (isReturn(key)) return runSelected(session, mode);
  const query = wholeLine(mode.line);
  const page = Math.max(1, session.size.rows - 8);
  const moves: Readonly<Record<Key, number>> = {
    "<up>": -1,
    "C-p": -1,
    "<s-tab>": -1,
    "<down>": 1,
    "C-n": 1,
    "<tab>": 1,
    "<pageup>": -page,
    "<pagedown>": page,
  };
  const move = moves[key];
  if (move) {
    const last = searchHelp(session, query).length - 1;
    return inMode(session, { ...mode, selected: clamp(mode.selected + move, 0, last) });
  }
  const line = editLine(mode.line, key);
  return line && inMode(session, { type: "help", line, selected: wholeLine(line) === query ? mode.selected : 0 });
}
