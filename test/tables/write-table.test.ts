import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, it } from "vitest";
import { writeTable } from "../../src/tables/write-table.ts";

it("quotes only where needed", () => {
  expect(writeTable([["-1.5e-3", "(1, 2)", 'a "b"'], ["3_m"]])).toBe('-1.5e-3,"(1, 2)","a ""b"""\n3_m\n');
});

it.each(["=1+1", "+a", "-3_m", "@x", " =1", "\t1", "-1+2"])("keeps %j from running as a formula", (cell) => {
  expect(parse(writeTable([[cell]]))).toEqual([[`'${cell}`]]);
});

it("writes any cells so that they parse back", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1,;" \n=-') });
  fc.assert(
    fc.property(fc.array(fc.tuple(cell, cell)), (rows) => {
      const parsed: string[][] = parse(writeTable(rows));
      expect(parsed.map((row) => row.map((text) => text.replace(/^'/, "")))).toEqual(rows);
    }),
  );
});
