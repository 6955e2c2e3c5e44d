/** Applies an orpierc's lines about keys and abbreviations, on top of a layer that is there already. */
import { allListings, findListing } from "../operations/registry.ts";
import { CONTEXT_OPERATIONS } from "../operations/topics/settings/screen.ts";
import { fail } from "../support/errors.ts";
import { didYouMean } from "../support/suggest.ts";
import { quoted } from "../support/text.ts";
import { type Abbreviation, register } from "./abbreviations.ts";
import { CONTEXTS, type Context } from "./directives.ts";
import type { Keymap } from "./keymap.ts";
import type { Key } from "./keys.ts";
import { type Line, type Problem, applyLines } from "./orpierc.ts";

export interface Layer extends Keymap {
  /** Our own keys for editing, which give way to a function. */
  readonly extraEditKeys: ReadonlySet<string>;
}

const contextOf = (name: string): Context | undefined => CONTEXTS.find((context) => name.startsWith(`${context}_`));

export class Builder implements Layer {
  readonly tables: Record<Context, Map<string, string>>;
  readonly macros: Map<string, readonly Key[]>;
  readonly unbound: Set<string>;
  readonly autobindKeys: Key[];
  readonly extraEditKeys: Set<string>;
  abbreviations: Abbreviation[];
  readonly problems: Problem[] = [];
  readonly unabbreviated = new Set<string>();
  /** The shipped layers have none. */
  private hasSequences = false;

  constructor(
    beneath: Partial<Layer>,
    private readonly ownWords: ReadonlySet<string> = new Set(),
  ) {
    const tables = CONTEXTS.map((context) => [context, new Map(beneath.tables?.[context])]);
    this.tables = Object.fromEntries(tables) as Builder["tables"];
    this.macros = new Map(beneath.macros);
    this.unbound = new Set(beneath.unbound);
    this.autobindKeys = [...(beneath.autobindKeys ?? [])];
    this.extraEditKeys = new Set(beneath.extraEditKeys);
    this.abbreviations = [...(beneath.abbreviations ?? [])];
  }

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
        return void this.autobindKeys.push(...directive.keys.filter((key) => !this.autobindKeys.includes(key)));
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
