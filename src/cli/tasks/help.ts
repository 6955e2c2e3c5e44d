/** `tsrpn help …`: what `?` shows, as text. */
import { type HelpEntry, helpFields } from "../../input/help-index.ts";
import { searchHelp } from "../../input/help-search.ts";
import { keyOrAutobinding } from "../../keymap/keymap.ts";
import { describeKeys } from "../../keymap/keys.ts";
import { buildKeymap } from "../../keymap/layering.ts";
import { largest } from "../../support/arrays.ts";
import { supportsUnicode, toAscii } from "../../support/locale.ts";
import { printable, quoted } from "../../support/text.ts";
import { clip, padEnd, textWidth } from "../../support/width.ts";
import type { Setup } from "../setup.ts";
import { complain, writeOutput } from "../streams.ts";

const MOST_OTHERS = 10;
const WIDTH = 80;

function listed(entries: readonly HelpEntry[]): string[] {
  const nameWidth = largest(entries, ({ name }) => textWidth(name)) + 2;
  return entries.map(({ name, summary, does }) => {
    const line = `  ${padEnd(name, nameWidth)}${summary}`;
    return does.type === "list" ? clip(line, WIDTH) : line;
  });
}

function details(entry: HelpEntry, { orpierc }: Setup): string[] {
  const { name, summary, does } = entry;
  if (does.type === "list") return [name, ...listed(does.entries)];
  const key = does.type === "run" ? keyOrAutobinding(buildKeymap(orpierc).keymap, [], does.operation.name) : undefined;
  const fields = helpFields(entry, describeKeys(key ?? ""));
  return [`${name}: ${summary}`, ...fields.map(([label, text]) => `  ${label.padEnd(9)}${text}`)];
}

/** The best match in full, and then the others. With nothing asked, the topics. */
export function printHelp(question: string, setup: Setup): number {
  const matches = searchHelp(setup.interpreter.catalog, question);
  const [best, ...others] = matches;
  if (!best) {
    complain(`nothing matches ${quoted(question.trim())}; tsrpn help lists the topics`);
    return 1;
  }
  const more = others.length > 0 ? ["", "See also", ...listed(others.slice(0, MOST_OTHERS))] : [];
  const lines =
    question.trim() === ""
      ? ["Ask for a word, a purpose or a topic: help sqrt, help loan", ...listed(matches)]
      : [...details(best, setup), ...more];
  writeOutput(lines.map((line) => `${supportsUnicode() ? printable(line) : toAscii(printable(line))}\n`).join(""));
  return 0;
}
