import { expect, test } from "vitest";
import { Calculator, keyTranscripts } from "../support/keys.ts";

const onGrid = (matrix: string) => new Calculator().words(matrix).type("V");

test.each(keyTranscripts("grid"))("%s", (keys, stack) => expect(onGrid("[[1, 2][3, 4]]").type(keys).stack).toBe(stack));

test.each([
  ["[1, 2]_m", "5<right>20_cm<return>", "[[ 5, 0.2 ]]_m"],
  ["[1, 2]_m", "5_kg<return>", "[[ 5_kg, 2_m ]]"],
  ['["a", 2_m, 1:2]', "r", '[[ "a", 2_m, 1:2 ][ 0, 0_m, 0 ]]'],
  ["[]", "5<return>", "[[ 5 ]]"],
])("in %s, %s gives %s", (matrix, keys, stack) => expect(onGrid(matrix).type(keys).stack).toBe(stack));

test("a whole number typed among exact cells is exact", () => {
  expect(onGrid("[1:2, 1:3]").type("2<return>q").words("vsum").stack).toBe("7:3");
});

test.each([
  ["7\t8\n9\t10\n", "[[ 1, 7, 8 ][ 3, 9, 10 ]]"],
  ["7\r\n8\r\n9\r\n", "[[ 1, 7 ][ 3, 8 ][ 0, 9 ]]"],
  ["bolt M4\t1,234.5\n", '[[ 1, "bolt M4", 1234.5 ][ 3, 4, 0 ]]'],
  ["21.12.2026", "[[ 1, 2026-12-21 ][ 3, 4 ]]"],
  ["7\t8\n9\n", "[[ 1, 2 ][ 3, 4 ]]"],
])("a paste of %j fills a block", (pasted, stack) => {
  expect(onGrid("[[1, 2][3, 4]]").type("<right>").paste(pasted).stack).toBe(stack);
});

test("a mistake is named, and stays to be mended", () => {
  const calculator = onGrid("[1, 2]").type("5_mx<return>");
  expect([calculator.stack, calculator.message]).toEqual(["[[ 1, 2 ]]", expect.stringContaining('unknown unit "mx"')]);
  expect(calculator.type("<backspace><return>").stack).toBe("[[ 5_m, 2 ]]");
});

test("from the browser, it changes the selected level", () => {
  expect(new Calculator().words("[1, 2] 9").type("<up><up>V5<return>qq").stack).toBe("[[ 5, 2 ]] | 9");
});

test("it shows the column's count, sum and mean, leaving out labels", () => {
  expect(onGrid('[[1, "kg"][2, 3][3, 6]]').type("<right>").screen).toContain("Column 2  count 2  sum 9  mean 4.5");
});

test("the cursor stays in sight in a long and wide matrix", () => {
  const { frame, screen } = onGrid("1 60000 range 2000 30 reshape").type(`<end>${"<right>".repeat(29)}`);
  expect(frame.flat().flatMap(({ text, tone }) => (tone === "selected" ? text.trim() : []))).toEqual(["60000"]);
  expect(screen).toContain("row 2000, column 30");
});
