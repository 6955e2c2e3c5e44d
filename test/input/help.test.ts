import { expect, test } from "vitest";
import { searchHelp } from "../../src/input/help-search.ts";
import { helpIndex } from "../../src/input/help-index.ts";
import { allOperations } from "../../src/operations/registry.ts";
import { Calculator, after, keyTranscripts } from "../support/keys.ts";

const { catalog } = new Calculator().session.interpreter;
const best = (query: string) => searchHelp(catalog, query)[0];

test.each(keyTranscripts("help-queries"))("%s finds %s", (query, name) => expect(best(query)?.name).toBe(name));

test.each([
  ["pressure", "atm"],
  ["units of length", "furlong"],
  ["speed", "knot"],
])("%s finds the unit %s", (query, name) =>
  expect(searchHelp(catalog, query).map((entry) => entry.name)).toContain(name),
);

test("with nothing typed, help lists the topics", () => expect(after("?").screen).toMatch(/Arithmetic +add sub/));

test("every operation is the best match for its own word", () => {
  expect(allOperations().filter((operation) => !best(operation.word)?.spellings.includes(operation.name))).toEqual([]);
});

test("every unit and constant that help offers can be pushed", () => {
  const literals = helpIndex(catalog).flatMap(({ does }) => (does.type === "push" ? does.literal : []));
  expect(new Calculator().words(literals.join(" ")).levels).toHaveLength(literals.length);
});

test.each(keyTranscripts("help"))("%s", (keys, stack) => expect(after(keys).stack).toBe(stack));

test("the user's own units are found", () => {
  expect(after("?smoot<return>", { orpierc: 'unit "smoot" "67_in"' }).stack).toBe("1_smoot");
});
