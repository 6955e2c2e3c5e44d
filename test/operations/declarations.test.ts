import { describe, expect, test } from "vitest";
import { OPERATIONS, findOperation } from "../../src/operations/registry.ts";
import { run } from "../support/words.ts";

describe("every declaration", () => {
  test.each(OPERATIONS.flatMap(({ examples }) => examples))("%s prints %s", (words, prints) => {
    expect(run(words)).toBe(prints);
  });

  test("has an example, unless it needs the screen", () => {
    const bare = OPERATIONS.filter(({ examples, run }) => examples.length === 0 && run.type !== "action");
    expect(bare.map(({ word }) => word)).toEqual([]);
  });

  test("has spellings that no other has", () => {
    const spellings = OPERATIONS.flatMap(({ name, word, symbols = [] }) => [name, word, ...symbols]);
    expect(spellings.filter((spelling, index) => spellings.indexOf(spelling) !== index)).toEqual([]);
  });

  test("names only inverses and hyperbolic forms that exist", () => {
    const named = OPERATIONS.flatMap(({ inverse, hyperbolic }) => [inverse, hyperbolic]);
    expect(named.filter((word) => word !== undefined && !findOperation(word))).toEqual([]);
  });
});

describe("a declared slope agrees with a difference quotient", () => {
  const points = (word: string) => (word === "acosh" ? ["1.7"] : ["0.7", "0.3", "1.9"]);
  const cases = OPERATIONS.flatMap(({ word, slopes = [], run: { arity } }) =>
    slopes.flatMap((_, index) =>
      ["rad", "deg"].map((mode) => ({ word, index, mode, args: points(word).slice(0, arity) })),
    ),
  );

  test.each(cases)("$word by argument $index in $mode", ({ word, index, mode, args }) => {
    const call = (change: string) => `${args.map((arg, i) => (i === index ? arg + change : arg)).join(" ")} ${word}`;
    const quotient = run(`${mode} ${call(" 1e-12 +")} ${call(" 1e-12 -")} - 2e-12 / abs`);
    const propagated = run(`${mode} ${call("+/-1")} unpack swap drop`);
    expect(Number(propagated)).toBeCloseTo(Number(quotient), 9);
  });
});
