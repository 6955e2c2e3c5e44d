import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Cells } from "../../src/tables/cells.ts";
import { readPastedDates } from "../../src/tables/pasted-dates.ts";
import { readColumns } from "../../src/tables/read-columns.ts";

/** Rows between semicolons, with text in quotes. */
function summary(table: Cells | undefined) {
  const texts = table?.cells.map((cell) =>
    cell.type === "date" ? cell.iso : cell.type === "text" ? JSON.stringify(cell.text) : String(cell.number),
  );
  return texts?.map((text, index) => (index === 0 ? "" : index % table!.columns === 0 ? "; " : " ") + text).join("");
}

describe("a paste", () => {
  it.each([
    "2026-12-21",
    "2026/12/21",
    "21.12.2026",
    "21. 12. 2026",
    "21/12/2026",
    "12/21/2026",
    "Dec 21, 2026",
    "Monday, December 21st, 2026",
    "21 dec 2026",
    "21-Dec-2026",
    "2026年12月21日",
    " 2026–12–21\r\n",
  ])("reads %j", (text) => expect(summary(readPastedDates(text))).toBe("2026-12-21"));

  it.each([
    ["03.04.2026", "2026-04-03"],
    ["04/04/2026", "2026-04-04"],
    ["2026-12-21 14:30:05,5", "2026-12-21T14:30:05.5"],
    ["12/21/2026 12:05 AM", "2026-12-21T00:05"],
    ["Dec 21, 2026 at 2:30\u202fpm", "2026-12-21T14:30"],
    ["Mon, 21 Dec 2026 14:30:00 -0500", "2026-12-21T14:30:00-05:00"],
    ["Mon Dec 21 10:29:38 UTC 2026", "2026-12-21T10:29:38Z"],
    ["2026-12-21T14:30+01:00[Europe/Paris]", "2026-12-21T14:30+01:00[Europe/Paris]"],
    ["03/04/2026\n21/04/2026", "2026-04-03; 2026-04-21"],
    ["03/04/2026\t1,5\n04/21/2026\t1 000", "2026-03-04 1.5; 2026-04-21 1000"],
  ])("reads %j as %s", (text, expected) => expect(summary(readPastedDates(text))).toBe(expected));

  it.each([
    ["03/04/2026", '"03/04/2026" is ambiguous; write 2026-04-03 or 2026-03-04'],
    ["21/12/26", "four digits"],
    ["29.02.2100", "no date"],
    ["2026-12-21 24:61", "no date"],
    ["21/04/2026\n04/21/2026", "write them all one way"],
  ])("refuses %j", (text, message) => expect(() => readPastedDates(text)).toThrow(message));

  it.each(["", "1.234.567", "2026-12-21 30 +", "21.12.2026\nsin", "2 3 +", "1 dup 2026", "2026-12-21T14:30 EST"])(
    "leaves %j alone",
    (text) => expect(readPastedDates(text)).toBeUndefined(),
  );

  it("reads what Intl writes", () => {
    const days = fc.date({ min: new Date("1000-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
    const formats = [
      ["en-US", "full"],
      ["en-US", "medium"],
      ["en-GB", "long"],
      ["de-DE", "medium"],
    ] as const;
    for (const [locale, dateStyle] of formats) {
      const format = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: "UTC" });
      fc.assert(
        fc.property(days, (day) => summary(readPastedDates(format.format(day))) === day.toISOString().slice(0, 10)),
      );
    }
  });
});

describe("named columns", () => {
  const SALES = "Date,Name,Unit price\n21.12.2026,Ann,1.5\n22.12.2026,,2\n";

  it.each([
    [SALES, "unit price, DATE,Name", '1.5 2026-12-21 "Ann"; 2 2026-12-22 ""'],
    [SALES, "3,3", "1.5 1.5; 2 2"],
    ["a,b\n1,\n2,NA\n", "a", "1; 2"],
    ["who;when\nAnn;Dec 21, 2026\n", "when,who", '2026-12-21 "Ann"'],
    ["who,when\nAnn,2026-12-21\n", "2", "2026-12-21"],
    ["when\nDec 21, 2026\n", "when", "2026-12-21"],
    ["date,x\n20261221,1\n", "date", "2026-12-21"],
    ['"a, b",c\n1,2\n', '"a, b"', "1"],
    ["land,2025,2026\nFrance,1,2\n", "2026", "2"],
    ["x y\n1 2\n3 4\n", "y", "2; 4"],
    ["| a | b |\n|---|--:|\n| x | 1 |\n", "b,a", '1 "x"'],
    ["Sales\n\nitem,sales\n(name),(EUR)\na,1\nb,2\nTotal,3\n\nSource: us\n", "sales", "1; 2"],
    ["t,v\ns,m/s\n1,2\n", "v", "2"],
    ["day,price\n,$\n2026-12-21,2\n", "day,price", "2026-12-21 2"],
  ])("of %j: %s", (text, names, expected) => expect(summary(readColumns(text, names))).toBe(expected));

  it("remark on numbers under a heading of dates", () => {
    expect(readColumns("date,x\n46027,1\n", "date").notes.join()).toContain("add 1899-12-30");
  });

  it("take the order of dates from an option", () => {
    expect(() => readColumns("d\n03/04/2026\n", "d")).toThrow(/row 2, column 1: .*--dates dmy for 2026-04-03/);
    expect(summary(readColumns("d\n03/04/2026\n", "d", { dateOrder: "mdy" }))).toBe("2026-03-04");
    expect(() => readColumns("d\n21/04/2026\n", "d", { dateOrder: "mdy" })).toThrow("no date with the month first");
  });

  it.each([
    [SALES, "Name,cost", 'no column "cost"; there are "Date", "Name", "Unit price"'],
    [SALES, "cost", 'there are "Date", "Name", "Unit price"'],
    ["who,when\nAnn,today\n", "x", 'there are "who", "when"'],
    ["1,2,3\n4,5,6\n", "x", "no header, so give numbers from 1 to 3"],
    ["a,a\n1,2\n", "a", "columns 1 and 2 are both named"],
    ["d,x\n2026-12-21,1\nsoon,2\n", "d", 'row 3, column 1: "soon" is not a date'],
    ["d,x\nDec 21, 2026,1\n", "x", "put quotes around"],
    ["a,b\n1,2\n,3\n", "a", "row 3, column 1: the cell is empty"],
    ["a,b\n", "a", "no rows"],
    ["a,b\n1,\n2,\n", "b", "column 2 has no values"],
    ["name,age\nAnn,unknown\nBob,3\n", "age", '"unknown" is not a number'],
  ])("of %j refuse %s", (text, names, message) => expect(() => readColumns(text, names)).toThrow(message));
});
