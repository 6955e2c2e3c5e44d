import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decodeText } from "../../src/support/encoding.ts";
import { CalcError } from "../../src/support/errors.ts";
import { LIMITS } from "../../src/support/limits.ts";
import { readTable } from "../../src/tables/read-table.ts";
import type { DecimalMark } from "../../src/tables/spelling.ts";

/** Cells separated by spaces, and rows by slashes. */
function cells(text: string, decimalMark?: DecimalMark): string {
  const { columns, re } = readTable(text, { decimalMark }).matrix;
  return re.map((x, index) => (index > 0 && index % columns === 0 ? "/ " : "") + x.toFixed()).join(" ");
}

describe("files that read without a note", () => {
  it.each([
    ["a,b\n1,2\n3,4\n", "1 2 / 3 4"],
    ["1.5,2\n3,4", "1.5 2 / 3 4"],
    ["a;b\n1,5;2,5\n3;4", "1.5 2.5 / 3 4"],
    ["1,5\t2\n3\t4", "1.5 2 / 3 4"],
    ["sep=;\na;b\n1;2", "1 2"],
    ["sep=|\n1|2", "1 2"],
    ["\n\na,b,\n1,2,\n,,\n\n3,4,\n", "1 2 / 3 4"],
    ['"a","b"\n"1", "2"\n" 3 ",4 ', "1 2 / 3 4"],
    ['"net\namount",b\n1,2', "1 2"],
    ['a,b\n"1,234.50","12,34,567"', "1234.5 1234567"],
    ["a;b;c;d\n1.234,5;1 234;1\u00a0234\u202f567;1.000", "1234.5 1234 1234567 1000"],
    ["a;b\n1'234.5;1’000", "1234.5 1000"],
    ['a,b,c,d\n"$1,299",-£3,4 €,CHF 5', "1299 -3 4 5"],
    ["a,b,c,d,e\n\u22121,(2.50),($3),$ (4),5-", "-1 -2.5 -3 -4 -5"],
    ["a;b\n1,5E-3;+,5", "0.0015 0.5"],
    ["1.234\n2.345\n", "1.234 / 2.345"],
    ["a,b\n1.234,2.345", "1.234 2.345"],
    ["x\n7", "7"],
    ["x\n１２．５", "12.5"],
    ["  x    y\n  1  2.5\n 10   -3 \n", "1 2.5 / 10 -3"],
    ["1,5 2,5\n3,5 4,5", "1.5 2.5 / 3.5 4.5"],
    ["0.12345678901234567890123456789012345678901", "0.12345678901234567890123456789012345678901"],
  ])("%j", (text, expected) => {
    expect(cells(text)).toBe(expected);
    expect(readTable(text).notes).toEqual([]);
  });
});

describe("files that read with a note", () => {
  it.each([
    ["name,date,n\nAnn,2024-01-05,1\nBob,2024-01-06,2", "1 / 2", /columns 1 \("name"\), 2 \("date"\)/],
    ["Datum;n\n05.01.2024;1,5\n06.01.2024;2", "1.5 / 2", /"Datum"/],
    ["date,n\n20240105,1\n20240106,2", "1 / 2", /"date"/],
    ["name,n\nRoom 101,5\nRoom 102,7", "5 / 7", /"name"/],
    ["id,tags\n1,a;55;66\n2,b;77;88", "1 / 2", /"tags"/],
    ["town;n\nHigh St, 12345, Bath;3", "3", /"town"/],
    ["Date,n\n45296,1\n45297,2", "1 / 2", /"Date"/],
    ["1,,2\n3,,4", "1 2 / 3 4", /empty columns, starting at column 2/],
    ["n\n1\n\n3", "1 / 3", /empty rows, starting at row 3/],
    ["```csv\na,b\n1,2\n```", "1 2", /below/],
    ["n\n\n2\n3", "2 / 3", /empty rows, starting at row 2/],
    ["apple 1\npear 2", "1 / 2", /column 1/],
    ["Sales 2024\n\na,b\n1,2", "1 2", /row 1 \("Sales 2024"\) above/],
    ["Sales, 2024\na;b\n1,5;2", "1.5 2", /above/],
    ["Sales, 2024\na,b\n1,2\n3,4", "1 2 / 3 4", /above/],
    ["Sales 2024\nvalue\n1\n2", "1 / 2", /above/],
    ["# run 5 of 7\n1 2.5\n3 4.5", "1 2.5 / 3 4.5", /row 1/],
    ["name,mass\nof pet,(kg)\ncat,4", "4", /row 2 .* header/],
    ["name,n\nAnn,1\nSource: a survey", "1", /row 3 .* below/],
    ["region,2020,2021\nN,5,6\nS,7,8", "5 6 / 7 8", /header of years/],
    ["2020,2021,2022\n5,6,7", "5 6 7", /header of years/],
    ["region,2020\nN,5", "2020 / 5", /if it is a header/],
    ["0,1,2\n5,6,7", "0 1 2 / 5 6 7", /if it is a header/],
    ["1O\n2\n3", "2 / 3", /"1O"\) is read as the header/],
    [",a\n0,5\n1,6", "0 5 / 1 6", /column 1 has no name/],
    ["name,n\nAnn,1\nBob,2\nTotal,3", "1 / 2", /totals in row 4/],
    ["name,n\nAnn,1\nBob,2\n,3", "1 / 2", /totals in row 4/],
    ["name,n\nAnn,1\nBob,2\nTotal sales,3", "1 / 2", /totals in row 4/],
    ["film,n\nUp,1\nTotal Recall,7", "1 / 7", /if it is a total/],
    ["n\n1\n2\n4\n7", "1 / 2 / 4 / 7", /if it is a total/],
    ["a,b\n12.5%,1", "0.125 1", /5% is read as 0.05 in column 1/],
    ["Wert\n1,5\n2,25", "1.5 / 2.25", /one number/],
    ["n\n1 234\n987", "1234 / 987", /one number/],
    ["1,2\n3,4", "1 2 / 3 4", /read as 2 cells/],
    ['a,b\n"1,234",5', "1234 5", /row 2, column 1: "1,234" is read as 1234/],
    ["a\tb\n1.234\t5", "1.234 5", /is read as 1.234/],
  ])("%j", (text, expected, note) => {
    expect(cells(text)).toBe(expected);
    expect(readTable(text).notes.join("\n")).toMatch(note);
  });
});

describe("files that are refused", () => {
  it.each([
    ["", /empty/],
    ["a,b\nx,y", /no numbers/],
    ["PK\x03\x04\0\0", /not text/],
    ["a,b\n1,2\n\n3,\n5,6", /row 4, column 2: the cell is empty/],
    ["1,,3\n4,5,6\n7,8,9", /row 1, column 2: the cell is empty/],
    ["name,n\nAnn,\nBob,2", /row 2, column 2: the cell is empty/],
    ["name,n\nAnn,1\nBob,", /row 3, column 2: the cell is empty/],
    ["name,n\nAnn,unknown\nBob,2", /row 2, column 2: "unknown" is not a number/],
    ["a,b\n1,oops\n3,4\n5,6", /row 2, column 2: "oops"/],
    ["1.5,oops\n3.5,4\n5.5,6", /row 1, column 2: "oops"/],
    ["a,b\n1,NA\n2,NA\n3,4", /row 2, column 2: "NA"/],
    ["NA\n1\n2", /row 1, column 1: "NA"/],
    ["1\noops\n3", /row 2, column 1: "oops"/],
    ["value\nabout 1.5\n2", /row 2, column 1: "about 1.5"/],
    ["1\t2.000\n3\t4", /"2.000" is ambiguous/],
    ["1\n2\noops", /row 3, column 1: "oops"/],
    [
      "a;b\n1.234;5",
      /row 2, column 1: "1.234" is ambiguous; give --decimal point for 1.234 or --decimal comma for 1234/,
    ],
    ["a\tb\n5\t1,234", /row 2, column 2: "1,234" is ambiguous/],
    ["n\n1,234\n2,345", /ambiguous/],
    ["1,5\n2\n3,25", /row 2, column 2: .* one number or several/],
    ["1,000\n2,500", /one number or several/],
    ["a;b\n1.5;1\n2,5;1", /row 3, column 1: "2,5" needs a decimal comma, but row 2/],
    ["name,price\nAnn,1,234\nBob,2,345", /row 2, column 3: row 1 names only 2 columns/],
    ['a,b\n1,2\n3,"4\n5,6', /row 3, column 2: a quotation mark/],
    ["a,b\n1,1e999999999999", /row 2, column 2: past the limit/],
    ["a,b\n1,2\n3,\x1b[2Jx\n5,6", /"\ufffd\[2Jx"/],
  ])("%j", (text, message) => {
    expect(() => readTable(text)).toThrow(message);
  });

  it("refuses more cells than a matrix holds", () => {
    const text = "1,2,3,4,5\n".repeat(LIMITS.matrixCells.most / 5 + 1);
    expect(() => readTable(text)).toThrow(/matrix cells/);
  });
});

describe("a given decimal mark", () => {
  it.each([
    ["a;b\n1.234;1,234", ".", "1.234 1234"],
    ["a;b\n1.234;1,234", ",", "1234 1.234"],
    ["1,5\n2\n3,25", ",", "1.5 / 2 / 3.25"],
    ["1,000\n2,500", ".", "1000 / 2500"],
    ["1,5\n2,5", ".", "1 5 / 2 5"],
  ] as const)("reads %j with %j", (text, mark, expected) => {
    expect(cells(text, mark)).toBe(expected);
  });

  it("is never overruled by the file", () => {
    expect(() => cells("a;b\n1.5;2", ",")).toThrow(/row 2, column 1: "1.5" is not a number with a decimal comma/);
  });
});

describe("any input", () => {
  it("reads amounts the same in every country's style", () => {
    const style = fc.constantFrom([",", "en-US"], [",", "en-IN"], [";", "de-DE"], [";", "de-CH"], ["\t", "fr-FR"]);
    const cents = fc.integer({ min: -1e9, max: 1e9 });
    fc.assert(
      fc.property(style, fc.array(fc.tuple(cents, cents), { minLength: 1 }), ([delimiter, locale], rows) => {
        const format = new Intl.NumberFormat(locale, { minimumFractionDigits: 2 });
        const lines = rows.map((row) => row.map((amount) => `"${format.format(amount / 100)}"`).join(delimiter));
        const expected = rows.map((row) => row.map((amount) => amount / 100).join(" ")).join(" / ");
        expect(cells(["Accounts", `in${delimiter}out`, ...lines].join("\n"))).toBe(expected);
      }),
    );
  });

  it("gives a full matrix or a one-line error", () => {
    const pieces = [...'019,,;\t \n\n".-(e%#', "2020", "2021", "234", "NA", "Total", "name", "sep=", "€"];
    const tableLike = fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: "max" }).map((all) => all.join(""));
    const bytes = fc.uint8Array().map((array) => decodeText(Buffer.from(array)));
    fc.assert(
      fc.property(fc.oneof(tableLike, tableLike, bytes), (text) => {
        let matrix;
        try {
          matrix = readTable(text).matrix;
        } catch (thrown) {
          if (!(thrown instanceof CalcError)) throw thrown;
          expect(thrown.message).not.toMatch(/\p{Cc}/u);
          return;
        }
        expect(matrix.re.length).toBeGreaterThan(0);
        expect(matrix.re).toHaveLength(matrix.rows * matrix.columns);
      }),
      { numRuns: 1000 },
    );
  });
});
