import { describe, expect, test } from "vitest";
import { allOperations } from "../../src/operations/registry.ts";
import { run } from "../support/words.ts";

/** Arguments inside the domain, for the words that the usual ones do not suit. */
const POINTS: [words: RegExp, args: string][] = [
  [/^a(cosh|sec|csc|coth)$/, "1.7"],
  [/^betai$/, "0.7 1.9 0.3"],
  [/^bino(pdf|cdf|sf)$/, "2 7 0.3"],
  [/^poiss/, "2 0.3"],
  [/./, "0.7 0.3 1.9"],
];

const FUNCTIONS = allOperations().flatMap((operation) =>
  ["rad", "deg"].map((mode) => {
    const args = POINTS.find(([words]) => words.test(operation.word))![1].split(" ");
    return { ...operation, mode, args: args.slice(0, operation.run.arity) };
  }),
);

/** The words of a template, with its arguments filled in. */
function filled(template: string, args: string[], mode: string): string {
  const inDegrees = (word: string) => (word === "per-angle" ? "pi * 180 /" : "180 * pi /");
  const words = template.replace(/\w+-angle/g, (word) => (mode === "rad" ? "" : inDegrees(word)));
  return words.replace(/(?<!\S)[xyz](?!\S)/g, (name) => args["xyz".indexOf(name)]);
}

function expectClose(mode: string, words: string, expected: string): void {
  expect(run(`${mode} ${words} ${expected} - abs 1e-15 <`), run(`${mode} ${words} ${expected}`)).toBe("1");
}

function differenceQuotient(at: (args: string[]) => string, args: string[], index: number): string {
  const moved = (change: string) => at(args.with(index, `${args[index]} ${change}`));
  return `${moved("1e-12 +")} ${moved("1e-12 -")} - 2e-12 /`;
}

describe("a slope", () => {
  const isCount = (word: string, index: number) =>
    /^bino(pdf|cdf|sf)$/.test(word) ? index < 2 : /^poiss/.test(word) && index < 1;
  const cases = FUNCTIONS.flatMap(({ slopes = [], ...rest }) =>
    slopes.map((slope, index) => ({ ...rest, slope, index })).filter(({ word, index }) => !isCount(word, index)),
  );

  test.each(cases)(
    "of $word by argument $index in $mode is a difference quotient",
    ({ word, slope, index, mode, args }) => {
      const quotient = differenceQuotient((moved) => `${moved.join(" ")} ${word}`, args, index);
      if (slope !== undefined) expectClose(mode, filled(slope, args, mode), quotient);
      expectClose(mode, `${args.with(index, `${args[index]}+/-1`).join(" ")} ${word} unpack nip`, `${quotient} abs`);
    },
  );
});

const having = (trait: "definition" | "undo" | "antiderivative" | "parity") =>
  FUNCTIONS.filter((operation) => operation[trait] !== undefined);

test.each(having("definition"))("$word in $mode is its definition", ({ word, definition, mode, args }) => {
  expectClose(mode, filled(definition!, args, mode), `${args.join(" ")} ${word}`);
});

test.each(having("undo"))("$word in $mode is undone", ({ word, undo, mode, args }) => {
  expectClose(mode, filled(undo!, [`${args[0]} ${word}`], mode), args[0]);
});

test.each(having("parity"))("$word in $mode is $parity", ({ word, parity, mode, args }) => {
  expectClose(mode, `${args[0]} neg ${word}`, `${args[0]} ${word} ${parity === "odd" ? "neg" : ""}`);
});

test.each(having("antiderivative"))("$word in $mode is the slope of its antiderivatives", (operation) => {
  const { word, antiderivative, powerAntiderivatives, mode, args } = operation;
  for (const [power, template] of Object.entries({ ...powerAntiderivatives, 1: antiderivative! })) {
    const quotient = differenceQuotient((moved) => filled(template, moved, mode), args, 0);
    expectClose(mode, `${quotient} ${args[0]} ${word} ${power} ^ /`, "1");
  }
});
