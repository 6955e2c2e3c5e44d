/** What help can find, and the words that find it. */
import { type Operation, stackEffect } from "../operations/operation.ts";
import { allTopics } from "../operations/registry.ts";
import type { Catalog, CatalogEntry } from "../units/catalog.ts";
import { PREFIXED_UNITS } from "./prefixed-units.ts";

export interface HelpEntry {
  readonly name: string;
  readonly summary: string;
  /** The title of the topic that lists it. */
  readonly topic: string;
  /** What choosing it does. */
  readonly does:
    | { readonly type: "run"; readonly operation: Operation }
    | { readonly type: "push" | "solve"; readonly literal: string }
    | { readonly type: "list"; readonly entries: readonly HelpEntry[] };
  /** Its name, and anything else that runs it. */
  readonly spellings: readonly string[];
  /** The keywords of its summary and its other names. */
  readonly keywords: readonly string[];
  /** How much its summary says. */
  readonly wordiness: number;
  /** The keywords before the summary's first punctuation, which say what it is. */
  readonly headline: string;
  /** What else people call it, as keywords. */
  readonly nicknames: readonly string[];
  /** Keywords that find it after those that it is about: its topic's, or what a unit measures. */
  readonly related: readonly string[];
}

const FILLERS = new Set(
  "a an the of to in on for is what how do i my take find get calculate compute function".split(" "),
);

/** One form for a word's plural and for both of its spellings. */
const stem = (word: string): string =>
  word
    .replace(/(?<=ch|x)es$|(?<=..[^s])s$/, "")
    .replace(/(?<=met|lit|cent)er$/, "re")
    .replace(/^feet$/, "foot");

export const keywordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)
    .filter((word) => word !== "" && !FILLERS.has(word))
    .map(stem);

const phraseOf = (text: string): string => keywordsOf(text).join(" ");
const headlineOf = (summary: string): string => phraseOf(summary.replace(/[:;,].*/, ""));

const phrasesOf = (text: string): string[] => text.split(",").map(phraseOf).filter(Boolean);

function operationEntry(operation: Operation, topic: string): HelpEntry {
  const { word, name, symbols = [], summary, keywords = "" } = operation;
  return {
    name: word,
    summary,
    topic,
    does: { type: "run", operation },
    spellings: [word, name, ...symbols],
    keywords: keywordsOf(`${summary} ${keywords}`),
    wordiness: keywordsOf(summary).length,
    headline: headlineOf(summary),
    nicknames: phrasesOf(keywords),
    related: keywordsOf(topic),
  };
}

function literalEntry(
  kind: string,
  { name, description, names = [] }: CatalogEntry,
  literal: string,
  measures = "",
): HelpEntry {
  // A unit's definition follows a colon, and names other units that it should not be found by.
  const keywords = keywordsOf(`${description.replace(/:.*/, "")} ${kind}`);
  return {
    name,
    summary: `${kind}${measures && ` of ${measures.replace(/,.*/, "")}`}: ${description}`,
    topic: `All ${kind.toLowerCase()}s`,
    does: { type: "push", literal },
    spellings: [name],
    keywords,
    wordiness: keywords.length,
    headline: headlineOf(description),
    nicknames: names.map(phraseOf),
    related: keywordsOf(`${kind} ${measures}`),
  };
}

function unitEntries(catalog: Catalog): HelpEntry[] {
  const units = catalog.units();
  const prefixed = PREFIXED_UNITS.filter(({ name }) => !units.some((unit) => unit.name === name));
  return [...units, ...prefixed].map((unit) =>
    literalEntry("Unit", unit, `1_${unit.name}`, catalog.measuredBy(unit.name)),
  );
}

function topicEntry(title: string, entries: readonly HelpEntry[]): HelpEntry {
  return {
    name: title,
    summary: entries.map(({ name }) => name).join(" "),
    topic: "",
    does: { type: "list", entries },
    spellings: [],
    keywords: [],
    wordiness: 0,
    headline: "",
    nicknames: [],
    related: keywordsOf(title),
  };
}

export function equationEntry(name: string, summary: string, literal: string): HelpEntry {
  return { ...topicEntry(name, []), summary, does: { type: "solve", literal }, spellings: [name] };
}

const topics = new WeakMap<Catalog, readonly HelpEntry[]>();

export function helpTopics(catalog: Catalog): readonly HelpEntry[] {
  const known = topics.get(catalog) ?? [
    ...allTopics().map(({ title, operations }) =>
      topicEntry(
        title,
        operations.map((operation) => operationEntry(operation, title)),
      ),
    ),
    topicEntry(
      "All constants",
      catalog.constants().map((constant) => literalEntry("Constant", constant, `const:${constant.name}`)),
    ),
    topicEntry("All units", unitEntries(catalog)),
  ];
  topics.set(catalog, known);
  return known;
}

/** Everything that the topics list, and then the topics themselves. */
export function helpIndex(catalog: Catalog): readonly HelpEntry[] {
  const all = helpTopics(catalog);
  return [...all.flatMap(({ does }) => (does.type === "list" ? does.entries : [])), ...all];
}

/** What help shows below an entry's summary. */
export function helpFields({ does }: HelpEntry, key = ""): [label: string, text: string][] {
  if (does.type !== "run") return does.type === "push" ? [["Pushes", does.literal]] : [];
  const [example] = does.operation.examples;
  const fields = { Key: key, Stack: stackEffect(does.operation), Example: example ? example.join("  gives ") : "" };
  return Object.entries(fields).filter(([, text]) => text !== "");
}
