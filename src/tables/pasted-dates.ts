import { at, generate } from "../support/arrays.ts";
import { checkLimit } from "../support/limits.ts";
import { LINE_BREAK } from "../support/text.ts";
import type { Cell, Cells } from "./cells.ts";
import { readDates, spellDate } from "./dates.ts";
import { readPasted } from "./pasted.ts";

const advice = (dmy: string, mdy: string): string => `write ${dmy} or ${mdy}`;

/**
 * A date on each line, or rows with tabs in which each column has dates or numbers. Undefined for any other text. It
 * fails with the reason where a date is ambiguous or does not exist.
 */
export function readPastedDates(text: string): Cells | undefined {
  const lines = text.split(LINE_BREAK).filter((line) => line.trim() !== "");
  const rows = lines.map((line) => line.trim().split(/ *\t */));
  const [first = []] = rows;
  if (!first.some(spellDate) || rows.some((row) => row.length !== first.length)) return undefined;
  checkLimit("matrixCells", rows.length * first.length);

  const columns: Cell[][] = [];
  for (const texts of generate(first.length, (column) => rows.map((row) => at(row, column)))) {
    const dates = texts.map(spellDate);
    if (dates.every((date) => date !== undefined)) {
      columns.push(readDates(dates, { advice }).map((iso) => ({ type: "date", iso })));
      continue;
    }
    // With a tab between them, each text is one number.
    const pasted = readPasted(texts.join("\t"));
    const numbers = pasted?.type === "matrix" ? pasted.matrix.re : pasted?.type === "numbers" ? pasted.numbers : [];
    if (numbers.length !== texts.length) return undefined;
    columns.push(numbers.map((number) => ({ type: "number", number })));
  }
  const cells = rows.flatMap((_, row) => columns.map((column) => at(column, row)));
  return { rows: rows.length, columns: columns.length, cells };
}
