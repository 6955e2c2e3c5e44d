/** All that an orpierc says apart from keys. The command line needs only this. */
import { dirname } from "node:path";
import type { Vocabulary } from "../engine/vocabulary.ts";
import { findListing } from "../operations/registry.ts";
import { fail } from "../support/errors.ts";
import { expandPath } from "../support/paths.ts";
import { didYouMean } from "../support/suggest.ts";
import { quoted } from "../support/text.ts";
import { Catalog, type UserDefinition, isBuiltIn } from "../units/catalog.ts";
import { program } from "../values/kinds/program.ts";
import { type Modes, isValidMode } from "../values/modes.ts";
import { type Orpierc, type Problem, applyLines } from "./orpierc.ts";
import { isLate } from "../support/released-words.ts";

export interface Settings {
  readonly dataFolder: string;
  /** A shell command, to which the file's name is added. */
  readonly editor?: string;
  readonly hideHelp: boolean;
  readonly conserveMemory: boolean;
  readonly notes: boolean;
  readonly hints: boolean;
  /** The modes to start in. */
  readonly modes: Partial<Modes>;
}

function readSwitch(value: string): boolean {
  if (!/^(true|false|yes|no|on|off)$/i.test(value))
    fail("syntax", `${quoted(value)} will not do; use "true" or "false"`);
  return /^(true|yes|on)$/i.test(value);
}

type Setter = (value: string, settings: Settings, file: string) => Partial<Settings>;

function modeSetter(mode: keyof Modes, wanted: string, read: (value: string) => unknown = (value) => value): Setter {
  return (value, { modes }) => {
    if (!isValidMode(mode, read(value))) fail("syntax", `${quoted(value)} will not do; use ${wanted}`);
    return { modes: { ...modes, [mode]: read(value) } };
  };
}

const SETTERS: ReadonlyMap<string, Setter> = new Map<string, Setter>([
  ["datadir", (value, _, file) => ({ dataFolder: expandPath(value, dirname(file)) })],
  ["editor", (editor) => ({ editor })],
  ["hide_help", (value) => ({ hideHelp: readSwitch(value) })],
  ["conserve_memory", (value) => ({ conserveMemory: readSwitch(value) })],
  ["notes", (value) => ({ notes: readSwitch(value) })],
  ["hints", (value) => ({ hints: readSwitch(value) })],
  ["autounits", modeSetter("autoUnits", '"true" or "false"', readSwitch)],
  ["precision", modeSetter("precision", "a whole number within the limit of 100,000", (value) => Number(value) || NaN)],
  ["decimal_point", modeSetter("decimalPoint", 'one punctuation mark, such as ","')],
  ["group_separator", modeSetter("groupSeparator", 'one punctuation mark or a space, such as "_"')],
  [
    "justify",
    modeSetter("justify", '"left", "center" or "right"', (value) => value.toLowerCase().replace("centre", "center")),
  ],
]);

/** A word of the first release means the built-in operation, as it always has. Any other may be the user's own. */
function pinned(target: string): string {
  const listing = findListing(target);
  return listing && !isLate(listing.word) ? listing.name : target;
}

export function readSettings(orpierc: Orpierc): { settings: Settings; vocabulary: Vocabulary; problems: Problem[] } {
  let settings: Settings = {
    dataFolder: expandPath("~/.orpie", "/"),
    hideHelp: false,
    conserveMemory: false,
    notes: true,
    hints: true,
    modes: {},
  };
  const [aliases, definitions] = [new Map<string, string>(), new Map<string, string>()];
  const units: UserDefinition[] = [];
  const catalog = new Catalog();
  const problems = [...orpierc.problems];

  applyLines(orpierc.lines, problems, ({ directive, file, stock }) => {
    switch (directive.type) {
      case "set": {
        const { name, value } = directive;
        const known = [...SETTERS.keys()];
        const set =
          SETTERS.get(name) ??
          fail(
            "syntax",
            `unknown setting ${quoted(name)}${didYouMean(name, known) || `; there are ${known.join(", ")}`}`,
          );
        settings = { ...settings, ...set(value, settings, file) };
        return;
      }
      case "abbrev":
        return void aliases.set(directive.name, pinned(directive.target));
      case "unabbrev":
        return void aliases.delete(directive.name);
      case "define":
        program(directive.source);
        return void definitions.set(directive.name, directive.source);
      case "base_unit":
      case "unit":
      case "constant":
        // Several of the stock file's values are outdated or wrong.
        if (stock && isBuiltIn(directive)) return;
        catalog.define(directive);
        return void units.push(directive);
      default:
    }
  });
  const vocabulary = { units, aliases: [...aliases], definitions: [...definitions], notes: settings.notes };
  return { settings, vocabulary, problems };
}
