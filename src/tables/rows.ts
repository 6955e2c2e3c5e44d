import { fail } from "../support/errors.ts";
import { loadModule } from "../support/installation.ts";
import { lazy } from "../support/lazy.ts";
import { LIMITS, refuse } from "../support/limits.ts";
import { spell } from "./spelling.ts";
import type { Spelling } from "./spelling.ts";

const csvParse = lazy(() => loadModule("csv-parse/sync") as typeof import("csv-parse/sync"));

/** A row with something in it. */
export interface Row {
  /** From 1, counting empty rows too, as a spreadsheet does. */
  readonly number: number;
  readonly cells: readonly string[];
  /** Undefined for each cell that is not a number. */
  readonly spellings: readonly (Spelling | undefined)[];
}

export const textAt = (row: Row, column: number): string => row.cells[column] ?? "";
export const hasNumber = (row: Row): boolean => row.spellings.some((spelling) => spelling !== undefined);
export const filledCells = (row: Row): string[] => row.cells.filter((cell) => cell !== "");
export const place = (row: Row, column: number): string => `row ${row.number}, column ${column + 1}`;

/** What programs write where a number is missing. */
export function marksMissing(cell: string): boolean {
  return /^(?:[-–—?.]+|NA|[nN]\/[aA]|n\.a\.|NaN|nan|null|NULL|None|-?[iI]nf|#N\/A|#[A-Z/0]+[!?])$/.test(cell);
}

export function toRow(number: number, fields: readonly string[]): Row {
  const cells = fields.map((field) => field.trim());
  return { number, cells, spellings: cells.map(spell) };
}

/** A space as the delimiter stands for any run of spaces. Without a delimiter, each line is one cell. */
export function readRows(text: string, delimiter: string | undefined): Row[] {
  refuseTooManyNumbers(text, delimiter ?? "\n");
  const rows: Row[] = [];
  parseRecords(text, delimiter ?? "\n").forEach((fields, number) => {
    const row = toRow(number, delimiter === " " ? fields.filter((field) => field !== "") : fields);
    if (row.cells.some((cell) => cell !== "")) rows.push(row);
  });
  return rows;
}

/** Row 1 is at index 1, after an empty record. */
function parseRecords(text: string, delimiter: string): string[][] {
  const { parse, CsvError } = csvParse();
  try {
    return parse(`${typicalEmptyLine(text, delimiter)}\n${text}`, {
      delimiter,
      record_delimiter: "\n",
      ltrim: delimiter !== " ",
      relax_column_count: true,
      relax_quotes: true,
    });
  } catch (thrown) {
    if (!(thrown instanceof CsvError)) throw thrown;
    const where = `row ${Number(thrown.records)}, column ${Number(thrown.index) + 1}`;
    return fail("file", `${where}: a quotation mark has no partner; close the quotes or remove it`);
  }
}

/** The parser is several times slower on each row that is not as wide as its first, which would often be a title. */
function typicalEmptyLine(text: string, delimiter: string): string {
  const [line = ""] = text
    .slice(text.lastIndexOf("\n", text.length / 2) + 1)
    .replace(/^\n+/, "")
    .split("\n", 1);
  return delimiter.repeat(line.replace(/"[^"]*"/g, "").split(delimiter).length - 1);
}

/** Counts the cells that are plainly numbers, which is far quicker than parsing them. */
function refuseTooManyNumbers(text: string, delimiter: string): void {
  if (text.length < 2 * LIMITS.matrixCells.most) return;
  const edge = `\\n\\u{${delimiter.charCodeAt(0).toString(16)}}`;
  const cell = new RegExp(`(?:"[^"]*"|[^${edge}]*)[${edge}]?`, "uy");
  const number = new RegExp(`(?: *[-+]?\\d+(?:[.,]\\d+)??(?:[eE][-+]?\\d+)?|"-?\\d[\\d,.]*")(?:[${edge}]|$)`, "uy");
  for (let offset = 0, count = 0; offset < text.length;) {
    number.lastIndex = cell.lastIndex = offset;
    if (number.test(text)) {
      if (++count > LIMITS.matrixCells.most) refuse("matrixCells");
      offset = number.lastIndex;
    } else {
      offset = cell.test(text) ? cell.lastIndex : text.length;
    }
  }
}
