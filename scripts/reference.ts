/** The generated pages of the manual. `npm run docs` writes them, and a test fails while they are stale. */
import { keyFor } from "../src/keymap/keymap.ts";
import { describeKeys } from "../src/keymap/keys.ts";
import { buildKeymap } from "../src/keymap/layering.ts";
import { NO_ORPIERC } from "../src/keymap/orpierc.ts";
import { type Operation, type Topic, stackEffect } from "../src/operations/operation.ts";
import { AREAS } from "../src/operations/topics/contents.ts";
import { NOTICE, code, table } from "./markdown.ts";

function areaPage(area: string, topics: readonly Topic[]): string {
  const { keymap } = buildKeymap(NO_ORPIERC);
  const row = (operation: Operation): string[] => [
    [operation.word, ...(operation.symbols ?? [])].map(code).join(" "),
    code(describeKeys(keyFor(keymap, operation.name) ?? "")),
    operation.summary,
    code(stackEffect(operation)),
    operation.examples.map(([words, prints]) => `${code(words)} gives ${code(prints)}`).join("<br>"),
    code(operation.name),
  ];
  const sections = topics.map(
    ({ title, operations }) =>
      `## ${title}\n\n${table(["Word", "Key", "Does", "Stack", "Examples", "Name"], operations.map(row))}`,
  );
  const introduction = "In the stack column, the last argument is level 1. [All operations](../operations.md)";
  return page(`# Operations: ${area}`, introduction, ...sections);
}

const page = (...parts: string[]): string => `${[NOTICE, ...parts].join("\n\n")}\n`;

const anchor = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

function indexPage(): string {
  const rows = Object.entries(AREAS).flatMap(([area, topics]) =>
    topics.map(({ title, operations }) => [
      `[${title}](operations/${area}.md#${anchor(title)})`,
      operations.map(({ word }) => code(word)).join(" "),
    ]),
  );
  const introduction =
    "Each word is also an abbreviation, typed after `'`, and an orpierc can bind it or its name. `tsrpn help WORD` describes one. A topic's page has the keys, the stack effects and examples.";
  return page("# Operations", introduction, table(["Topic", "Words"], rows));
}

/** By their paths in `docs`. */
export const operationPages = (): [path: string, text: string][] => [
  ["operations.md", indexPage()],
  ...Object.entries(AREAS).map(([area, topics]): [string, string] => [`operations/${area}.md`, areaPage(area, topics)]),
];
