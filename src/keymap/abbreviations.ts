import { RELEASED_WORDS } from "./released-words.ts";

export interface Abbreviation {
  readonly name: string;
  /** An operation's name, or a word of the user's. */
  readonly target: string;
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

/** The user's own programs come last, so they change no habit, except that a whole name always finds its program. */
export function matchAbbreviations(
  list: readonly Abbreviation[],
  programs: readonly string[],
  typed: string,
): Abbreviation[] {
  const own = programs.filter((name) => name.startsWith(typed)).map((name) => ({ name, target: name }));
  const builtIn = list.filter(({ name }) => name.startsWith(typed) && !programs.includes(name));
  return [...own.filter(({ name }) => name === typed), ...builtIn, ...own.filter(({ name }) => name !== typed)];
}

/** Release by release, and then the words that none has had yet. */
export function inReleaseOrder(abbreviations: readonly Abbreviation[]): Abbreviation[] {
  const byName = new Map(abbreviations.map((abbreviation) => [abbreviation.name, abbreviation]));
  const released = RELEASED_WORDS.map((words) => words.flatMap((word) => byName.get(word) ?? []));
  const known = new Set(released.flat());
  return [...released, abbreviations.filter((abbreviation) => !known.has(abbreviation))].flatMap(inOrder);
}
