import type { Matrix } from "../numeric/linear/matrix.ts";
import * as R from "../numeric/arithmetic/real.ts";
import type { Real } from "../numeric/arithmetic/real.ts";
import { at } from "../support/arrays.ts";
import { CalcError, fail } from "../support/errors.ts";
import { checkLimit } from "../support/limits.ts";
import { quoted } from "../support/text.ts";
import { MARK_NAMES, findMarks } from "./decimal-marks.ts";
import { findDelimiter } from "./delimiter.ts";
import { findLayout, tally } from "./layout.ts";
import { place, readRows, textAt } from "./rows.ts";
import type { Row } from "./rows.ts";
import type { DecimalMark } from "./spelling.ts";
import { withoutTotals } from "./totals.ts";

export interface Table {
  matrix: Matrix;
  /** What was left out or assumed, one line each. */
  notes: string[];
}

/** Excel's way to name the delimiter. Saving the file again adds quotes or trailing delimiters. */
const DELIMITER_LINE = /^"?sep=([^\n"\w\ud800-\udfff])"?[,;\t]*$/im;
/** 20240105, or a spreadsheet's count of days such as 45296. */
const DATE_AS_NUMBER = /^(?:(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])|[2-5]\d{4})$/;
export const DATE_HEADING = /(?<!to[ _-]|[a-z])(?:date|datum)$/i;
const MOST_COLUMNS_NAMED = 20;

/** `guess` is asked for the delimiter, unless the first line declares it. */
export function splitRows(
  text: string,
  guess: () => string | undefined,
): { rows: Row[]; delimiter: string | undefined } {
  if (text.includes("\0")) fail("file", "the table is not text; save it as CSV");
  const [firstLine = ""] = text.split("\n", 1);
  const declared = DELIMITER_LINE.exec(firstLine)?.[1];
  const delimiter = declared ?? guess();
  return { rows: readRows(declared ? text.slice(firstLine.length) : text, delimiter), delimiter };
}

/** The numbers of a CSV or TSV text whose line ends are `\n`. */
export function readTable(text: string, { decimalMark }: { decimalMark?: DecimalMark } = {}): Table {
  const notes: string[] = [];
  const { rows, delimiter } = splitRows(text, () => findDelimiter(text, decimalMark, notes));
  const { header, body } = findLayout(rows, delimiter, notes);
  const data = withoutTotals(body, notes);
  const columns = findNumericColumns(data, header, notes);
  const re = readNumericColumns({ data, columns, header, delimiter }, decimalMark, notes);
  return { matrix: { rows: data.length, columns: columns.length, re }, notes };
}

interface Selection {
  readonly data: readonly Row[];
  readonly columns: readonly number[];
  readonly header: Row | undefined;
  readonly delimiter: string | undefined;
}

/** In row order. */
export function readNumericColumns(
  { data, columns, header, delimiter }: Selection,
  decimalMark: DecimalMark | undefined,
  notes: string[],
): Real[] {
  // A missing cell is the likelier fault in a table that is mostly gaps, so it is looked for first.
  for (const row of data) for (const column of columns) checkCell(row, column);
  checkLimit("matrixCells", data.length * columns.length);

  const marks = decimalMark ? columns.map(() => decimalMark) : findMarks(data, columns, delimiter, notes);
  const numbers = data.flatMap((row) => columns.map((column, index) => readCell(row, column, at(marks, index))));
  const percentages = columns.filter((column) => data.some((row) => textAt(row, column).includes("%")));
  if (percentages.length > 0) notes.push(`5% is read as 0.05 in ${nameColumns(percentages, header)}`);
  return numbers;
}

function findNumericColumns(data: readonly Row[], header: Row | undefined, notes: string[]): number[] {
  const [numeric, leftOut]: [number[], number[]] = [[], []];
  const tallies = tally(data);
  tallies.forEach(({ numbers, words }, column) => {
    const dates = numbers > 0 && data.every((row) => DATE_AS_NUMBER.test(textAt(row, column)));
    const namedAsDates = header !== undefined && DATE_HEADING.test(textAt(header, column));
    if (numbers > 0 && numbers >= words && !(dates && namedAsDates)) numeric.push(column);
    else if (numbers + words > 0 || (header && textAt(header, column) !== "")) leftOut.push(column);
  });
  // With nothing better, the words in a column that has a number are reported as strays.
  if (numeric.length === 0) {
    const column = tallies.findIndex(({ numbers }) => numbers > 0);
    if (column >= 0) for (const row of data) checkCell(row, column);
    fail("file", "the table has no column of numbers");
  }
  if (leftOut.length > 0) notes.push(`left out text ${nameColumns(leftOut, header ?? data[0])}`);
  const gap = tallies.findIndex(({ numbers, words }) => numbers + words === 0);
  const lastFilled = tallies.findLastIndex(({ numbers, words }) => numbers + words > 0);
  if (gap >= 0 && gap < lastFilled) notes.push(`left out the empty columns, starting at column ${gap + 1}`);
  if (header && numeric[0] === 0 && textAt(header, 0) === "") {
    notes.push("column 1 has no name and is read as data; if it only numbers the rows, remove it");
  }
  return numeric;
}

function nameColumns(columns: readonly number[], names: Row | undefined): string {
  const named = columns.slice(0, MOST_COLUMNS_NAMED).map((column) => {
    const name = names && textAt(names, column);
    return name ? `${column + 1} (${quoted(name)})` : `${column + 1}`;
  });
  const more = columns.length > named.length ? ` and ${columns.length - named.length} more` : "";
  return `${columns.length === 1 ? "column" : "columns"} ${named.join(", ")}${more}`;
}

function checkCell(row: Row, column: number): void {
  if (row.spellings[column]) return;
  const text = textAt(row, column);
  const fault = text === "" ? "the cell is empty; fill it in" : `${quoted(text)} is not a number; correct it`;
  fail("file", `${place(row, column)}: ${fault} or remove the row`);
}

function readCell(row: Row, column: number, mark: DecimalMark): Real {
  const decimal = row.spellings[column]?.[mark];
  if (decimal === undefined) {
    const fault = `${quoted(textAt(row, column))} is not a number with a decimal ${MARK_NAMES[mark]}`;
    fail("file", `${place(row, column)}: ${fault}; correct it or change --decimal`);
  }
  try {
    return R.parse(decimal);
  } catch (thrown) {
    if (thrown instanceof CalcError) fail(thrown.code, `${place(row, column)}: ${thrown.message}`);
    throw thrown;
  }
}
