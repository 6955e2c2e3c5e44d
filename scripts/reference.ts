/** The generated pages of the manual. `npm run docs` writes them, and a test fails while they are stale. */
import { keyFor } from "../src/keymap/keymap.ts";
import { describeKeys } from "../src/keymap/keys.ts";
import { buildKeymap } from "../src/keymap/layering.ts";
import { NO_ORPIERC } from "../src/keymap/orpierc.ts";
import { type Operation, stackEffect } from "../src/operations/operation.ts";
import { TOPICS } from "../src/operations/registry.ts";
import { NOTICE, code, table } from "./markdown.ts";

export function operationsPage(): string {
  const { keymap } = buildKeymap(NO_ORPIERC);
  const row = (operation: Operation): string[] => [
    [operation.word, ...(operation.symbols ?? [])].map(code).join(" "),
    code(describeKeys(keyFor(keymap, operation.name) ?? "")),
    operation.summary,
    code(stackEffect(operation)),
    operation.examples.map(([words, prints]) => `${code(words)} gives ${code(prints)}`).join("<br>"),
    code(operation.name),
  ];
  const sections = TOPICS.map(
    ({ title, operations }) =>
      `## ${title}\n\n${table(["Word", "Key", "Does", "Stack", "Examples", "Name"], operations.map(row))}`,
  );
  const introduction =
    "Each word is also an abbreviation, typed after `'`. An orpierc can bind the word or the name. In the stack column, the last argument is level 1.";
  return `${[NOTICE, "# Operations", introduction, ...sections].join("\n\n")}\n`;
}
