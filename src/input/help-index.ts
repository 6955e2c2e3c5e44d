/** What help can find, and the words that find it. */
import type { Operation } from "../operations/operation.ts";
import { allOperations } from "../operations/registry.ts";
import type { Catalog } from "../units/catalog.ts";

export interface HelpEntry {
  readonly name: string;
  readonly summary: string;
  /** An operation to run, or else a literal to push. */
  readonly does: Operation | string;
  /** Its name, and anything else that runs it. */
  readonly spellings: readonly string[];
  /** The keywords of its summary. */
  readonly keywords: readonly string[];
  /** Those before the summary's first punctuation, which say what it is. */
  readonly headline: string;
  /** What else people call it, as keywords. */
  readonly nicknames: readonly string[];
}

/** Phrases that an operation's summary lacks, or that another's would win. */
export const NICKNAMES: Readonly<Record<string, readonly string[]>> = {
  add: ["plus", "addition"],
  sub: ["minus", "subtraction", "difference"],
  mult: ["product", "multiplication"],
  div: ["division", "quotient"],
  pow: ["power", "exponent"],
  inv: ["1/x", "invert"],
  mod: ["modulus"],
  ln: ["logarithm", "log"],
  asin: ["arc sine"],
  acos: ["arc cosine"],
  atan: ["arc tangent"],
  isprime: ["prime"],
  tofrac: ["fraction"],
  total: ["sum"],
  max: ["largest"],
  min: ["smallest"],
  stdev: ["std dev"],
  uconvert: ["convert", "convert units", "conversion", "unit conversion"],
  drop: ["delete", "remove", "pop"],
  integrate: ["integral"],
  findroot: ["solve", "solve equation"],
  prec: ["precision"],
  deg: ["degrees"],
  bin: ["binary"],
  store: ["save", "memory"],
  quit: ["exit"],
  yank: ["paste"],
};

/** Any unit takes any prefix, but these are looked for as units in their own right. */
const PREFIXED_UNITS = Object.entries({
  km: "kilometre",
  cm: "centimetre",
  mm: "millimetre",
  nm: "nanometre",
  kg: "kilogram",
  mg: "milligram",
  ms: "millisecond",
  mL: "millilitre",
  kcal: "kilocalorie",
  kW: "kilowatt",
  kWh: "kilowatt hour",
  kPa: "kilopascal",
  MB: "megabyte",
  GB: "gigabyte",
}).map(([name, description]) => ({ name, description }));

const FILLERS = new Set("a an the of to in for is what how do i take find get calculate compute function".split(" "));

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

function operationEntry(operation: Operation): HelpEntry {
  const { word, name, symbols = [], summary } = operation;
  return {
    name: word,
    summary,
    does: operation,
    spellings: [word, name, ...symbols],
    keywords: keywordsOf(summary),
    headline: headlineOf(summary),
    nicknames: (NICKNAMES[word] ?? []).map(phraseOf),
  };
}

function literalEntry(kind: string, name: string, description: string, literal: string): HelpEntry {
  return {
    name,
    summary: `${kind}: ${description}`,
    does: literal,
    spellings: [name],
    // A unit's definition follows a colon, and names other units that it should not be found by.
    keywords: keywordsOf(`${description.replace(/:.*/, "")} ${kind}`),
    headline: headlineOf(description),
    nicknames: [],
  };
}

const indexes = new WeakMap<Catalog, readonly HelpEntry[]>();

export function helpIndex(catalog: Catalog): readonly HelpEntry[] {
  const known = indexes.get(catalog);
  if (known) return known;
  const units = catalog.units();
  const prefixed = PREFIXED_UNITS.filter(({ name }) => !units.some((unit) => unit.name === name));
  const index = [
    ...allOperations().map(operationEntry),
    ...catalog.constants().map(({ name, description }) => literalEntry("Constant", name, description, `const:${name}`)),
    ...[...units, ...prefixed].map(({ name, description }) => literalEntry("Unit", name, description, `1_${name}`)),
  ];
  indexes.set(catalog, index);
  return index;
}
