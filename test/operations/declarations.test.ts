import { describe, expect, test } from "vitest";
import { allOperations, findOperation } from "../../src/operations/registry.ts";
import { run } from "../support/words.ts";

describe("every declaration", () => {
  test.each(allOperations().flatMap(({ examples }) => examples))("%s prints %s", (words, prints) => {
    expect(run(words)).toBe(prints);
  });

  test("has an example, unless it needs the screen", () => {
    const bare = allOperations().filter(({ examples, run }) => examples.length === 0 && run.type !== "action");
    expect(bare.map(({ word }) => word)).toEqual([]);
  });

  test("has spellings that no other has", () => {
    const spellings = allOperations().flatMap(({ name, word, symbols = [] }) => [name, word, ...symbols]);
    expect(spellings.filter((spelling, index) => spellings.indexOf(spelling) !== index)).toEqual([]);
  });

  test("names only inverses and hyperbolic forms that exist", () => {
    const named = allOperations().flatMap(({ inverse, hyperbolic }) => [inverse, hyperbolic]);
    expect(named.filter((word) => word !== undefined && !findOperation(word))).toEqual([]);
  });
});
