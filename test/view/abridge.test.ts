import fc from "fast-check";
import { expect, test } from "vitest";
import { textWidth } from "../../src/support/width.ts";
import { abridge, abridgeDigits } from "../../src/values/abridge.ts";
import { Calculator } from "../support/keys.ts";

const levelOne = (words: string, columns: number) =>
  new Calculator({ columns, rows: 3 }).words(`200 prec ${words}`).lines[0]?.replace(/^ 1: +/, "");

test.each([
  ["#2 #1000 ^ neg", "# -1071508607186…[283 more]…069376`d"],
  ["2 sqrt -1e-300 *", "-1.41421356237…[183 more]…05715e-300"],
  ["2 sqrt 1_kg/s^3 *", "1.4142135623…[185 more]…5715_kg*s^-3"],
  ["2 sqrt 1e25 *", "14142135623730950488016887.24209698…"],
  ["2 sqrt 3 sqrt -1e-300 * tocomplex", "(1.4142135623…, -1.7320508075…e-300)"],
])("%s keeps its sign, size and units", (words, shown) => {
  expect(levelOne(words, 40)).toBe(shown);
});

test("a number beside the gap is shown whole or not at all", () => {
  const text = `{ ${Array.from({ length: 60 }, (_, index) => 1000 + index).join(" ")} }`;
  for (let width = 12; width < 80; width++) {
    const numbers =
      abridge(text, width)
        .replace(/\[.*\]/, "")
        .match(/\d+/g) ?? [];
    expect(numbers.filter((number) => number.length !== 4)).toEqual([]);
  }
});

test("the digits shown and the count in the gap make up the whole", () => {
  fc.assert(
    fc.property(fc.stringMatching(/^\d{60,200}$/), fc.integer({ min: 9, max: 59 }), (digits, width) => {
      const shown = abridgeDigits(digits, digits, digits.length, width);
      const [, first = "", count, last = ""] = /^(\d+)…\[(\d+)(?: more)?\]…(\d*)$/.exec(shown) ?? [];
      expect(first + digits.slice(first.length, first.length + Number(count)) + last).toBe(digits);
    }),
  );
});

test("any text fits", () => {
  const piece = fc.oneof(fc.stringMatching(/^\d{1,40}$/), fc.constantFrom(".", "e-", ", ", "変", "_m", "…"));
  fc.assert(
    fc.property(fc.array(piece), fc.integer({ min: 1, max: 70 }), (pieces, width) => {
      expect(textWidth(abridge(pieces.join(""), width))).toBeLessThanOrEqual(width);
    }),
    { numRuns: 500 },
  );
});
