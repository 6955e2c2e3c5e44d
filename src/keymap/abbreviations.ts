import { RELEASED_WORDS } from "../support/released-words.ts";

export interface Abbreviation {
  readonly name: string;
  /** An operation's name, or a word of the user's. */
  readonly target: string;
  /** Set for a built-in word that came after the first release. */
  readonly late?: boolean;
}

/** Orpie's order: a new name goes last, unless it is a prefix of an earlier one, which would hide it. */
export function register<Named extends { readonly name: string }>(list: Named[], added: Named): void {
  const existing = list.findIndex(({ name }) => name === added.name);
  if (existing >= 0) list[existing] = added;
  else if (list.some(({ name }) => name.startsWith(added.name))) list.unshift(added);
  else list.push(added);
}

export function inOrder<Named extends { readonly name: string }>(names: readonly Named[]): Named[] {
  const list: Named[] = [];
  for (const named of names) register(list, named);
  return list;
}

/**
 * What Enter takes comes first, and nothing that is added later may change it: so the user's programs follow the first
 * release's words and precede the rest. A whole name finds the user's program at once, and a word at the latest next.
 */
export function matchAbbreviations(
  list: readonly Abbreviation[],
  programs: readonly string[],
  typed: string,
): Abbreviation[] {
  const own = programs.filter((name) => name.startsWith(typed)).map((name) => ({ name, target: name }));
  const builtIn = list.filter(({ name }) => name.startsWith(typed) && !programs.includes(name));
  const matches = [...builtIn.filter(({ late }) => !late), ...own, ...builtIn.filter(({ late }) => late)];
  const whole = matches.findIndex(({ name }) => name === typed);
  if (whole > 0) matches.splice(programs.includes(typed) ? 0 : 1, 0, ...matches.splice(whole, 1));
  return matches;
}

/** Release by release, and then the words that none has had yet, shortest first so that none hides another. */
export function inReleaseOrder(abbreviations: readonly Abbreviation[]): Abbreviation[] {
  const byName = new Map(abbreviations.map((abbreviation) => [abbreviation.name, abbreviation]));
  const [first = [], ...later] = RELEASED_WORDS.map((words) =>
    inOrder(words.flatMap((word) => byName.get(word) ?? [])),
  );
  const known = new Set([first, ...later].flat());
  const unreleased = abbreviations.filter((word) => !known.has(word)).sort((a, b) => a.name.length - b.name.length);
  return [...first, ...[...later.flat(), ...unreleased].map((word) => ({ ...word, late: true }))];
}
