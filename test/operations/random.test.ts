import { expect, test } from "vitest";
import { peek } from "../../src/state/stack.ts";
import { PLAIN } from "../../src/values/value.ts";
import { Calculator } from "../support/keys.ts";
import { run, stateAfter } from "../support/words.ts";

const draws = (words: string, count: number) =>
  peek(stateAfter(`11 seed { ${words} } ${count} times`).stack).map((value) => value.show(PLAIN));

/** Pearson's statistic, for outcomes that should be as likely as each other. */
function unevenness(outcomes: string[], kinds: number): number {
  const counts = new Map<string, number>();
  for (const outcome of outcomes) counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
  expect(counts.size).toBe(kinds);
  const expected = outcomes.length / kinds;
  return [...counts.values()].reduce((sum, count) => sum + (count - expected) ** 2 / expected, 0);
}

// With five degrees of freedom, the statistic passes 26 once in 10,000 times.
test.each([
  "-2 3 randint",
  "rand 6 * floor",
  "rand 1e30 * 6 mod floor",
  "randnorm 0 1 normcdf 6 * floor",
  "[1, 2, 3] shuffle",
  "0 1 randint 3 * 0 2 randint +",
  "#0 #6 #10 #40 ^ * #1 - randint #10 #40 ^ /",
])("the six outcomes of %s are equally likely", (words) => {
  expect(unevenness(draws(words, 1800), 6)).toBeLessThan(26);
});

test("a seed decides every draw, and the next seed gives others", () => {
  const sequence = (seed: string) => run(`${seed} rand rand randnorm 1 1e9 randint`).split(" ");
  expect(sequence("0 seed")).toEqual(sequence("0 seed"));
  const all = ["0 seed", "1 seed", "-1 seed", "", ""].flatMap(sequence);
  expect(new Set(all).size).toBe(all.length);
});

test("more digits extend a seeded number", () => {
  expect(run("5 seed 90 prec rand 5 seed 20 prec rand - abs 1e-20 <")).toBe("1");
});

test("undo takes back the place in the sequence", () => {
  const calculator = new Calculator();
  calculator.words("8 seed rand");
  calculator.words("rand");
  const drawn = calculator.stack;
  calculator.type("u");
  calculator.words("rand");
  expect(calculator.stack).toEqual(drawn);
  expect(new Set(calculator.levels).size).toBe(2);
});
