import { readFileSync, readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { runWithNotes, run, transcript } from "../support/words.ts";

// Each line of a transcript is `words => what they print`, then `; note CODE` for each note that is looked for, or `; note none`.
// An error is `error: ` and its message, which may end in … to leave the rest open.
describe.each(readdirSync("test/transcripts"))("%s", (file) => {
  const text = readFileSync(`test/transcripts/${file}`, "utf8").replace(/^(\/\/.*)?\n/gm, "");

  test.each(transcript(text))("%s prints %s", (words, expected) => {
    const [prints, ...codes] = expected.split("; note ");
    const { printed, notes } = runWithNotes(words);
    const isOpen = prints.startsWith("error: ") && prints.endsWith("…");
    expect(isOpen ? `${printed.slice(0, prints.length - 1)}…` : printed).toBe(prints);
    if (codes.length > 0) expect(notes.map(({ code }) => code)).toEqual(codes.filter((code) => code !== "none"));
  });
});

test.each([
  ["100001 prec", "100,000 digits of precision"],
  ["#10 #100000000 ^", "100,000,000 digits in an integer"],
  ["#100000000 !", "100,000,000 digits in an integer"],
  ["1:3 #1000000000 ^", "100,000,000 digits in an integer"],
  ["1e100000001", "100,000,000 in a real's exponent"],
  ["1e-99999999 sq", "100,000,000 in a real's exponent"],
  ["1e10 exp", "100,000,000 in a real's exponent"],
  ["1e100001 sin", "100,000 in the exponent of a trigonometric argument"],
  ["1 #10 #10001 ^ modulo", "10,000 digits in a modulus"],
  ["1h0m0s 1e1000 *", "1,000 digits of hours"],
  ["1_m 1000001 ^", "1,000,000 in a unit's power"],
  ["3000 identity", "5,000,000 matrix cells"],
  ["1 3000 range dup trans *", "5,000,000 matrix cells"],
  ["{ 1 } 1000001 times", "1,000,000 stack levels"],
  [`${"{".repeat(501)}${"}".repeat(501)}`, "500 nested brackets"],
  ["{ again } @again store again", "10,000 nested program calls"],
])("%s is refused by the limit's name", (words, limit) => {
  expect(run(words)).toContain(`past the limit of ${limit}`);
});
