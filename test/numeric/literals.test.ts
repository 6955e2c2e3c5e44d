import fc from "fast-check";
import { expect, test } from "vitest";
import * as R from "../../src/numeric/arithmetic/real.ts";

const digits = fc.string({ unit: fc.constantFrom(..."00001239"), maxLength: 9 });
const literal = fc
  .tuple(fc.constantFrom("", "-", "+"), digits, fc.constantFrom(".", ""), digits)
  .map((parts) => parts.join(""))
  .filter((text) => /\d/.test(text));

test("short literals are read, and their digits written, as decimal.js does it", () => {
  fc.assert(
    fc.property(literal, (text) => {
      expect(R.parse(text)).toEqual(R.of(text));
      expect(R.digitsOf(R.parse(text))).toBe(R.toExponential(R.of(text)).replace(/[-.]|e.*/g, ""));
    }),
    { numRuns: 2000 },
  );
});
