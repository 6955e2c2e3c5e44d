/** Searching the operations, units, constants and topics. It needs no session, so the command line uses it too. */
import { nearest } from "../support/suggest.ts";
import type { Catalog } from "../units/catalog.ts";
import { type HelpEntry, helpIndex, helpTopics, keywordsOf } from "./help-index.ts";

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
  ({ related }, query) => eachKeyword(query, (wanted) => related.includes(wanted)),
  ({ name }, { text }) => name.startsWith(text.toLowerCase()),
  ({ headline, nicknames }, { phrase }) =>
    phrase !== "" && [headline, ...nicknames].some((known) => known.startsWith(phrase)),
  ({ name, keywords }, query) =>
    eachKeyword(query, (wanted) => [name, ...keywords].some((known) => known.startsWith(wanted))),
  ({ related }, query) => eachKeyword(query, (wanted) => related.some((known) => known.startsWith(wanted))),
];

/** Among equal matches, a summary that says little else comes first. Among equal names, the operation does. */
function ranked(index: readonly HelpEntry[], query: Query): HelpEntry[] {
  const length = ({ spellings, wordiness }: HelpEntry): number => (spellings.includes(query.text) ? 0 : wordiness);
  return index
    .map((entry) => ({ entry, rank: MATCHES.findIndex((matches) => matches(entry, query)) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank || length(a.entry) - length(b.entry))
    .map(({ entry }) => entry);
}

/** A word that help does not know becomes the nearest one that it does. */
function respelt(index: readonly HelpEntry[], { keywords }: Query): Query {
  const known = new Set(index.flatMap((entry) => [entry.name, ...entry.keywords, ...entry.related]));
  const words = keywords.map((word) => (known.has(word) ? word : (nearest(word, known) ?? word)));
  return queryOf(words.join(" "), words);
}

/** A longer text is no question, and would only be slow. */
const MOST_KEYWORDS = 8;

const knows = ({ name, keywords, related }: HelpEntry, wanted: string): boolean =>
  name === wanted || keywords.includes(wanted) || related.includes(wanted);

/** For a question that nothing answers in full. A rare word says more than a common one. */
function partlyMatching(index: readonly HelpEntry[], { keywords }: Query): HelpEntry[] {
  const scores = new Map<HelpEntry, number>();
  for (const wanted of keywords) {
    const having = index.filter((entry) => knows(entry, wanted));
    for (const entry of having) scores.set(entry, (scores.get(entry) ?? 0) + Math.log(index.length / having.length));
  }
  return [...scores].sort(([a, x], [b, y]) => y - x || a.wordiness - b.wordiness).map(([entry]) => entry);
}

/** Those of the entries that match, best first. */
export function searchAmong(index: readonly HelpEntry[], typed: string): readonly HelpEntry[] {
  if (typed.trim() === "") return index;
  const query = queryOf(typed.trim(), keywordsOf(typed));
  const found = ranked(index, query);
  if (found.length > 0 || query.phrase === "" || query.keywords.length > MOST_KEYWORDS) return found;
  const corrected = ranked(index, respelt(index, query));
  return corrected.length > 0 ? corrected : partlyMatching(index, query);
}

/** With nothing typed, the topics. */
export function searchHelp(catalog: Catalog, typed: string): readonly HelpEntry[] {
  return typed.trim() === "" ? helpTopics(catalog) : searchAmong(helpIndex(catalog), typed);
}
