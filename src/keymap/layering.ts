/** Builds the keymap: tsrpn's extra keys lowest, then Orpie's defaults unless the user replaces them, then the user's. */
import { findListing } from "../operations/registry.ts";
import { isLate } from "../support/released-words.ts";
import type { Abbreviation } from "./abbreviations.ts";
import { Builder } from "./builder.ts";
import { BUILT_IN_ABBREVIATIONS, DEFAULT_KEYS, EXTRA_KEYS } from "./defaults.computed.ts";
import type { Keymap } from "./keymap.ts";
import type { Orpierc, Problem } from "./orpierc.ts";

/** Whether `bind` takes a name for the user's abbreviation, rather than for the built-in word. */
function isFree(name: string): boolean {
  const operation = findListing(name);
  return !operation || isLate(operation.word);
}

export function buildKeymap({ lines }: Orpierc): { keymap: Keymap; problems: Problem[] } {
  const directives = lines.map((line) => line.directive);
  const ownWords = directives.flatMap((directive) => {
    const isOwn = directive.type === "define" || (directive.type === "abbrev" && isFree(directive.name));
    return isOwn ? [directive.name.toLowerCase()] : [];
  });
  const complete = directives.some(
    (directive) => directive.type === "bind" && directive.target.toLowerCase() === "edit_enter",
  );
  const builder = new Builder(complete ? EXTRA_KEYS : DEFAULT_KEYS, new Set(ownWords));
  builder.apply(lines);

  const { tables, macros, unbound, autobindKeys, unabbreviated, problems } = builder;
  const abbreviations = new Map<string, Abbreviation>(builder.abbreviations.map((entry) => [entry.name, entry]));
  BUILT_IN_ABBREVIATIONS.forEach((entry) => {
    if (!abbreviations.has(entry.name) && !unabbreviated.has(entry.name)) abbreviations.set(entry.name, entry);
  });
  return { keymap: { tables, macros, unbound, autobindKeys, abbreviations: [...abbreviations.values()] }, problems };
}
