import { Decimal } from "decimal.js";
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

test.each([
  ["add", "plus"],
  ["sub", "minus"],
  ["mul", "times"],
] as const)("%s of short numbers is decimal.js's", (ours, theirs) => {
  const fieldsOf = (x: unknown) => ({ ...(x as Decimal), constructor: undefined });
  fc.assert(
    fc.property(literal, literal, fc.constantFrom(5, 13, 14, 34), (a, b, precision) => {
      const expected = new (Decimal.clone({ precision }))(a)[theirs](b);
      expect(fieldsOf(R[ours](R.parse(a), R.parse(b), R.nearest(precision)))).toEqual(fieldsOf(expected));
    }),
    { numRuns: 3000 },
  );
});
