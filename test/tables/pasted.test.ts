import fc from "fast-check";
import { expect, it } from "vitest";
import { readPasted } from "../../src/tables/pasted.ts";

function summary(text: string): string | undefined {
  const pasted = readPasted(text);
  if (pasted?.type === "numbers") return pasted.numbers.join(" ");
  if (pasted?.type === "matrix") return `${pasted.matrix.rows}×${pasted.matrix.columns}: ${pasted.matrix.re.join(" ")}`;
  return pasted?.type;
}

it.each([
  ["1.5e3", "1500"],
  [" -2.5\r", "-2.5"],
  ["1.234", "1.234"],
  ["1,234.56", "1234.56"],
  ["1.234,56", "1234.56"],
  ["$1,299.00", "1299"],
  ["($5.00)", "-5"],
  ["1 299,00 €", "1299"],
  ["1\u00a0234", "1234"],
  ["1 234", "1 234"],
  ["1\r2\r\n3\n", "1 2 3"],
  ["1,234 2.5", "1234 2.5"],
  ["1\t2\r3\t4\r", "2×2: 1 2 3 4"],
  ["\t1,5\t1 000\t\n\t3\t1,234\t", "2×2: 1.5 1000 3 1.234"],
])("reads %j", (text, expected) => {
  expect(summary(text)).toBe(expected);
});

it.each(["1,234", "1,234\t5", "1.5 2,5", "1 000", "1 234,56"])("finds %j ambiguous", (text) => {
  expect(summary(text)).toBe("ambiguous");
});

it.each([
  "",
  "(1, 2)",
  "(1,2)",
  "1, 2",
  "2 3 +",
  "5 3-",
  "50%",
  "'2'",
  "#5",
  "1..2",
  "1\t2\n3",
  "a\tb\n1\t2",
  "1e999999999",
])("leaves %j to the calculator", (text) => {
  expect(readPasted(text)).toBeUndefined();
});

it("reads back any doubles", () => {
  fc.assert(
    fc.property(fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 1 }), (doubles) => {
      expect(summary(doubles.join("\r"))).toBe(doubles.join(" "));
    }),
  );
});

it("never throws", () => {
  const numberLike = fc.string({ unit: fc.constantFrom(..."0019,. \t\r-e($)") });
  fc.assert(
    fc.property(fc.oneof(numberLike, fc.string({ unit: "binary" })), (text) => {
      expect(() => readPasted(text)).not.toThrow();
    }),
    { numRuns: 1000 },
  );
});
