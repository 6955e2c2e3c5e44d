/** The columns of a table that the user names, whatever they hold. */
import { at, generate, largest } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import { checkLimit } from "../support/limits.ts";
import { didYouMean } from "../support/suggest.ts";
import { plainPunctuation, quoted } from "../support/text.ts";
import type { Cell, Cells } from "./cells.ts";
import { type DateOrder, type DateSpelling, readDates, spellDate } from "./dates.ts";
import { findDelimiter } from "./delimiter.ts";
import { type Layout, findLayout, layoutBelow, tally } from "./layout.ts";
import { DATE_HEADING, readNumericColumns, splitRows } from "./read-table.ts";
import { type Row, filledCells, hasNumber, place, textAt } from "./rows.ts";
import type { DecimalMark } from "./spelling.ts";
import { withoutTotals } from "./totals.ts";

export interface ColumnOptions {
  readonly decimalMark?: DecimalMark;
  readonly dateOrder?: DateOrder;
}

/** How far down a header is looked for. */
const TOP_ROWS = 100;
const MOST_LISTED = 40;
const SERIAL_ADVICE = "if they count a spreadsheet's days, add 1899-12-30 to them";

const comparable = (name: string): string =>
  plainPunctuation(name.normalize("NFKC")).replace(/\s+/g, " ").trim().toLowerCase();
const unquoted = (cell: string): string =>
  cell.trim().replace(/^"(.*)"$/, (_, inner: string) => inner.replaceAll('""', '"'));
const isPosition = (name: string): boolean => /^[1-9]\d*$/.test(name);

/** `a,b` or `a,"b, c"`. */
function namesIn(list: string): string[] {
  const names = (list.match(/\s*"(?:[^"]|"")*"\s*(?=,|$)|[^,]+/g) ?? []).map(unquoted).filter((name) => name !== "");
  return names.length > 0 ? names : fail("file", "--columns names no column");
}

/** A header that has the names in it shows the delimiter, even where no number does. */
function delimiterByNames(text: string, names: readonly string[]): { delimiter: string | undefined } | undefined {
  const wanted = names.filter((name) => !isPosition(name)).map(comparable);
  for (const line of text.split("\n", TOP_ROWS)) {
    const found = (delimiter: string): number =>
      line.split(delimiter).filter((cell) => wanted.includes(comparable(unquoted(cell)))).length;
    const [best] = ["\t", ";", ",", "|"].filter((one) => line.includes(one)).sort((a, b) => found(b) - found(a));
    if (best !== undefined && found(best) > 0) return { delimiter: best };
  }
  // Spaces in a lone column of dates or names divide nothing.
  return wanted.length === 1 && wanted[0] === comparable(unquoted(text.split("\n", 1).join())) && !/[\t;|]/.test(text)
    ? { delimiter: undefined }
    : undefined;
}

/** Without numbers, the delimiter is the one that the first line has most of. */
function commonestDelimiter(text: string): string | undefined {
  const count = (delimiter: string): number => text.trimStart().split("\n", 1).join().split(delimiter).length;
  return ["\t", ";", ",", "|"].filter((one) => count(one) > 1).sort((a, b) => count(b) - count(a))[0];
}

function layoutFor(
  rows: readonly Row[],
  names: readonly string[],
  delimiter: string | undefined,
  notes: string[],
): Layout {
  const wanted = names.map(comparable);
  const top = rows.slice(0, TOP_ROWS);
  // Small numbers are positions, and would match a row of data. A year may well be a heading.
  const score = (row: Row): number =>
    row.cells.filter((cell) => !/^\d{1,3}$/.test(cell) && wanted.includes(comparable(cell))).length;
  const best = largest(top, score, 0);
  const named = top.filter((row) => best > 0 && score(row) === best);
  // A title may repeat a heading.
  const header = named.find((row) => filledCells(row).length > 1) ?? named[0];
  if (header) return layoutBelow(header, rows, delimiter, notes);
  if (rows.length === 0 || rows.some(hasNumber)) return findLayout(rows, delimiter, notes);
  return at(rows, 0).cells.some(spellDate)
    ? { header: undefined, body: rows }
    : layoutBelow(at(rows, 0), rows, delimiter, notes);
}

function findColumn(name: string, { header, body }: Layout): number {
  const headings = header?.cells ?? [];
  const matching = (same: (heading: string) => boolean): number[] =>
    headings.flatMap((cell, column) => (same(cell) ? [column] : []));
  const exact = matching((heading) => heading === name);
  const [first, second] = exact.length > 0 ? exact : matching((heading) => comparable(heading) === comparable(name));
  if (first !== undefined && second !== undefined)
    fail(
      "file",
      `columns ${first + 1} and ${second + 1} are both named ${quoted(name)}; give the number of the one you want`,
    );
  if (first !== undefined) return first;
  const width = largest(body, (row) => row.cells.length, headings.length);
  if (isPosition(name) && Number(name) <= width) return Number(name) - 1;
  if (!header) fail("file", `no column ${quoted(name)}: the table has no header, so give numbers from 1 to ${width}`);
  const known = filledCells(header);
  const more = known.length > MOST_LISTED ? ` and ${known.length - MOST_LISTED} more` : "";
  const listed = known.slice(0, MOST_LISTED).map(quoted).join(", ");
  return fail(
    "file",
    `no column ${quoted(name)}; there ${known.length === 1 ? "is" : "are"} ${listed}${more}${didYouMean(name, known)}`,
  );
}

/** The dates of a column, if most of its cells are. Under a heading that says so, 20261221 is one too. */
function datesIn(data: readonly Row[], column: number, heading: string): DateSpelling[] | undefined {
  const mayBeCompact = DATE_HEADING.test(heading);
  const expanded = (text: string): string => (mayBeCompact ? text.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3") : text);
  const dates = data.map((row) => spellDate(expanded(textAt(row, column))));
  const count = dates.filter((date) => date !== undefined).length;
  if (count === 0 || count < data.filter((row) => textAt(row, column) !== "").length / 2) return undefined;
  return dates.map((date, index) => {
    const text = textAt(at(data, index), column);
    const fault = text === "" ? "the cell is empty; fill it in" : `${quoted(text)} is not a date; correct it`;
    return date ?? fail("file", `${place(at(data, index), column)}: ${fault} or remove the row`);
  });
}

/** `list` has headings or numbers, between commas. */
export function readColumns(text: string, list: string, options: ColumnOptions = {}): Cells & { notes: string[] } {
  const [names, notes]: [string[], string[]] = [namesIn(list), []];
  const { rows, delimiter } = splitRows(text, () => {
    const byNames = delimiterByNames(text, names);
    if (byNames) return byNames.delimiter;
    const byNumbers = findDelimiter(text, options.decimalMark, notes);
    return byNumbers ?? (/^[^\n]*\p{L}[\t;,|]\p{L}/u.test(text.trimStart()) ? commonestDelimiter(text) : undefined);
  });
  const layout = layoutFor(rows, names, delimiter, notes);
  const columns = names.map((name) => findColumn(name, layout));
  const data = withoutTotals(layout.body, notes);
  if (data.length === 0) fail("file", "the table has a header and no rows");
  checkLimit("matrixCells", data.length * columns.length);

  const read = new Map<number, readonly Cell[]>();
  const tallies = tally(data);
  const numeric: number[] = [];
  for (const column of new Set(columns)) {
    const heading = layout.header ? textAt(layout.header, column) : "";
    const dates = datesIn(data, column, heading);
    const { numbers = 0, words = 0 } = tallies[column] ?? {};
    if (dates) {
      const advice = (dmy: string, mdy: string): string => `give --dates dmy for ${dmy} or --dates mdy for ${mdy}`;
      const isos = readDates(dates, {
        order: options.dateOrder,
        advice,
        place: (row) => `${place(at(data, row), column)}: `,
      });
      read.set(
        column,
        isos.map((iso) => ({ type: "date", iso })),
      );
    } else if (numbers > 0 && numbers >= words) {
      numeric.push(column);
      if (DATE_HEADING.test(heading)) notes.push(`${quoted(heading)} is read as numbers; ${SERIAL_ADVICE}`);
    } else if (words === 0) fail("file", `column ${column + 1} has no values`);
    else
      read.set(
        column,
        data.map((row) => ({ type: "text", text: textAt(row, column) })),
      );
  }
  const numbers = readNumericColumns(
    { data, columns: numeric, header: layout.header, delimiter },
    options.decimalMark,
    notes,
  );
  numeric.forEach((column, index) =>
    read.set(
      column,
      generate(data.length, (row) => ({ type: "number", number: at(numbers, row * numeric.length + index) })),
    ),
  );
  const cells = data.flatMap((_, row) => columns.map((column) => at(read.get(column) ?? [], row)));
  return { rows: data.length, columns: columns.length, cells, notes };
}
