/** Builds the keymap: tsrpn's extra keys lowest, then Orpie's defaults unless the user replaces them, then the user's. */
import { allListings, findListing } from "../operations/registry.ts";
import { CONTEXT_OPERATIONS } from "../operations/topics/settings/screen.ts";
import { fail } from "../support/errors.ts";
import { installedFile } from "../support/installation.ts";
import { didYouMean } from "../support/suggest.ts";
import { quoted } from "../support/text.ts";
import { type Abbreviation, inOrder, inReleaseOrder, register } from "./abbreviations.ts";
import { CONTEXTS, type Context } from "./directives.ts";
import type { Keymap } from "./keymap.ts";
import type { Key } from "./keys.ts";
import { type Line, type Orpierc, type Problem, applyLines, readOrpierc } from "./orpierc.ts";
import { isLate } from "../support/released-words.ts";

const contextOf = (name: string): Context | undefined => CONTEXTS.find((context) => name.startsWith(`${context}_`));

class Builder {
  readonly tables = Object.fromEntries(CONTEXTS.map((context) => [context, new Map()])) as Record<
    Context,
    Map<string, string>
  >;
  readonly macros = new Map<string, readonly Key[]>();
  readonly unbound = new Set<string>();
  readonly autobindKeys = new Set<Key>();
  readonly problems: Problem[] = [];
  readonly unabbreviated = new Set<string>();
  abbreviations: Abbreviation[] = [];
  extraEditKeys = new Set<string>();
  private hasSequences = false;

  constructor(private readonly ownWords: ReadonlySet<string>) {}

  apply(lines: readonly Line[]): void {
    applyLines(lines, this.problems, (line) => this.applyLine(line));
  }

  private applyLine(line: Line): void {
    const { directive } = line;
    switch (directive.type) {
      case "bind":
        return this.bind(directive.keys, this.resolve(directive.target, line), directive.target);
      case "unbind":
        this.unbound.add(directive.keys.join(" "));
        return void this.tables[directive.context].delete(directive.keys.join(" "));
      case "macro":
        this.makeRoom(directive.keys, "function");
        return void this.macros.set(directive.keys.join(" "), directive.presses);
      case "autobind":
        if (directive.keys.length > 1) fail("syntax", "autobind takes a single key, not a sequence");
        return void this.autobindKeys.add(directive.keys.join(" "));
      case "abbrev": {
        const target = this.resolve(directive.target, line);
        if (Object.hasOwn(CONTEXT_OPERATIONS, target))
          fail("syntax", `${target} can have a key but no abbreviation; use bind`);
        return register(this.abbreviations, { name: directive.name, target });
      }
      case "unabbrev":
        this.unabbreviated.add(directive.name);
        this.abbreviations = this.abbreviations.filter(({ name }) => name !== directive.name);
        return;
      default:
    }
  }

  private resolve(written: string, { file, line }: Line): string {
    const name = written.toLowerCase();
    if (Object.hasOwn(CONTEXT_OPERATIONS, name) || this.ownWords.has(name)) return name;
    const operation = findListing(name);
    if (operation) return operation.name;
    const known = [
      ...allListings().flatMap(({ name, word }) => [name, word]),
      ...Object.keys(CONTEXT_OPERATIONS),
      ...this.ownWords,
    ];
    const message = `unknown operation ${quoted(written)}${didYouMean(name, known) || "; press ? in tsrpn to search them"}`;
    if (contextOf(name)) fail("unknown-word", message);
    this.problems.push({ file, line, message, unlessStored: written });
    return written;
  }

  private bind(keys: Key[], target: string, written: string): void {
    const context = contextOf(target) ?? "function";
    if (keys.length > 1 && !["function", "command", "browse"].includes(context)) {
      fail("syntax", `${target} takes a single key, not a sequence`);
    }
    this.makeRoom(keys, context);
    // Orpie has no binding by word, so this one need not keep its quirk of a function hiding a later command.
    if (!contextOf(written.toLowerCase())) for (const table of this.mainTables()) table.delete(keys.join(" "));
    // Deleted first, so that the table stays in the order of the lines.
    this.tables[context].delete(keys.join(" "));
    this.tables[context].set(keys.join(" "), target);
  }

  private mainTables(): Map<string, unknown>[] {
    return [this.tables.function, this.tables.command, this.macros];
  }

  /** A key cannot both do something and start a sequence, so the later line wins. */
  private makeRoom(keys: Key[], context: Context): void {
    const sequence = keys.join(" ");
    if (context === "function" && this.extraEditKeys.has(sequence)) this.tables.edit.delete(sequence);
    if (context === "edit") this.extraEditKeys.delete(sequence);
    this.hasSequences ||= keys.length > 1;
    if (!this.hasSequences) return;
    for (const table of context === "function" || context === "command" ? this.mainTables() : [this.tables[context]]) {
      for (const bound of table.keys())
        if (bound.startsWith(`${sequence} `) || sequence.startsWith(`${bound} `)) table.delete(bound);
    }
  }
}

/** Whether `bind` takes a name for the user's abbreviation, rather than for the built-in word. */
function isFree(name: string): boolean {
  const operation = findListing(name);
  return !operation || isLate(operation.word);
}

const shipped = (name: string): readonly Line[] => readOrpierc(installedFile(`etc/${name}`)).lines;

export function buildKeymap({ lines }: Orpierc): { keymap: Keymap; problems: Problem[] } {
  const directives = lines.map((line) => line.directive);
  const ownWords = directives.flatMap((directive) => {
    const isOwn = directive.type === "define" || (directive.type === "abbrev" && isFree(directive.name));
    return isOwn ? [directive.name.toLowerCase()] : [];
  });
  const builder = new Builder(new Set(ownWords));
  builder.apply(shipped("extras.orpierc"));
  builder.extraEditKeys = new Set(builder.tables.edit.keys());

  const defaults = shipped("orpierc");
  const complete = directives.some(
    (directive) => directive.type === "bind" && directive.target.toLowerCase() === "edit_enter",
  );
  if (!complete) builder.apply(defaults);
  else for (const { directive } of defaults) if ("keys" in directive) builder.unbound.add(directive.keys.join(" "));
  builder.apply(lines);

  // Each tier is ordered on its own, so a lower one can never change what a prefix selects in a higher.
  const tiers = [
    builder.abbreviations,
    inOrder(defaults.flatMap(({ directive }) => (directive.type === "abbrev" ? [directive] : []))),
    inReleaseOrder(allListings().map(({ word, name }) => ({ name: word, target: name }))),
  ];
  const abbreviations = new Map<string, Abbreviation>();
  for (const tier of tiers) {
    const wanted = tier === builder.abbreviations ? tier : tier.filter(({ name }) => !builder.unabbreviated.has(name));
    for (const entry of wanted) if (!abbreviations.has(entry.name)) abbreviations.set(entry.name, entry);
  }
  const { tables, macros, unbound, autobindKeys, problems } = builder;
  return {
    keymap: { tables, macros, unbound, autobindKeys: [...autobindKeys], abbreviations: [...abbreviations.values()] },
    problems,
  };
}
