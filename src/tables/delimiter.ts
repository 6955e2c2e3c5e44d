import { fail } from "../support/errors.ts";
import { quoted } from "../support/text.ts";
import { hasNumber, toRow } from "./rows.ts";
import type { Row } from "./rows.ts";
import { spell } from "./spelling.ts";
import type { DecimalMark } from "./spelling.ts";

const SAMPLE_LINES = 500;
const SAMPLE_WIDTH = 2000;

interface Line {
  readonly number: number;
  readonly text: string;
}

/** The sample as one delimiter would split it. */
interface Trial {
  readonly delimiter: string;
  /** The rows that hold a number. */
  readonly data: readonly Row[];
  /** The line right above those. */
  readonly heading: Row | undefined;
  readonly fitsHeading: boolean;
  /** How many digits end up in numbers. The wrong delimiter leaves some stuck to other text. */
  readonly digits: number;
}

/** What separates the columns, judged by the first lines, or undefined if there is only one column. */
export function findDelimiter(text: string, mark: DecimalMark | undefined, notes: string[]): string | undefined {
  const lines = sample(text);
  const [marked] = ["\t", ";", ",", "|"]
    .map((delimiter) => split(lines, delimiter))
    .filter(splitsData)
    .sort((a, b) => Number(b.fitsHeading) - Number(a.fitsHeading) || b.digits - a.digits);
  const spaced = split(lines, " ");
  // Spaces occur in titles and names too, so they count only where nothing else explains the numbers as well.
  const numbersOnly = spaced.data.filter((row) => !row.spellings.includes(undefined));
  const rival = marked ?? split(lines, "\t");
  const spacesWin = marked
    ? !marked.fitsHeading && countDigits(numbersOnly) > marked.digits
    : numbersOnly.some((row) => row.cells.length > 1) || spaced.data.length > 2 * rival.data.length;
  const best = spacesWin && splitsData(spaced) ? spaced : marked;
  // A program quotes 1,234 in a lone column because its delimiter is the comma.
  if (!best) return /^"[^"\n]*\d,\d/m.test(text) && !/^[^"\n]*,\d/m.test(text) ? "," : undefined;
  return isOneColumn(best, lines, mark, notes) ? undefined : best.delimiter;
}

/** Quoted cells are replaced by stand-ins, which hides the delimiters in them. */
function sample(text: string): Line[] {
  const lines: Line[] = [];
  for (let start = 0, number = 1; start < text.length && lines.length < SAMPLE_LINES; number++) {
    const lineEnd = text.indexOf("\n", start);
    const end = lineEnd < 0 ? text.length : lineEnd;
    const line = text.slice(start, Math.min(end, start + SAMPLE_WIDTH));
    const masked = line.replace(/"((?:[^"]|"")*)"/g, (_, cell: string) => (spell(cell.trim()) ? '"0"' : '"text"'));
    if (masked.trim() !== "") lines.push({ number, text: masked });
    start = end + 1;
  }
  return lines;
}

function split(lines: readonly Line[], delimiter: string): Trial {
  const rows = lines.map(({ number, text }) =>
    toRow(number, delimiter === " " ? text.trim().split(/ +/) : text.split(delimiter)),
  );
  const data = rows.filter(hasNumber);
  const first = data.find((row) => row.cells.length > 1);
  const heading = rows.findLast((row) => first && row.number < first.number && !hasNumber(row));
  const fitsHeading = heading !== undefined && heading.cells.length === first?.cells.length;
  return { delimiter, data, heading, fitsHeading, digits: countDigits(data) };
}

/** A delimiter that occurs only in a title such as "Sales, 2024" is none. */
function splitsData({ data, delimiter }: Trial): boolean {
  const divided = data.filter((row) => row.cells.length > 1);
  const numbersOnly = divided.some((row) => !row.spellings.includes(undefined));
  return divided.length > data.length / 2 || (numbersOnly && ", ".includes(delimiter));
}

function countDigits(rows: readonly Row[]): number {
  return rows
    .flatMap((row) => row.cells.filter((_, column) => row.spellings[column]))
    .reduce((count, cell) => count + cell.replace(/\D/g, "").length, 0);
}

/** Lines such as `1,5` and `1 234` are one number or two. */
function isOneColumn(trial: Trial, lines: readonly Line[], mark: DecimalMark | undefined, notes: string[]): boolean {
  const { delimiter, heading, fitsHeading } = trial;
  const data = trial.data.filter((row) => row.number > (heading?.number ?? 0));
  const texts = new Map(lines.map((line) => [line.number, line.text.trim()]));
  const lineOf = (row: Row): string => texts.get(row.number) ?? "";
  const readsAsOne = (row: Row): boolean => {
    const spelling = spell(lineOf(row));
    return (mark ? spelling?.[mark] : spelling) !== undefined;
  };
  const example = data.find((row) => row.cells.length > 1);
  if (!example || !data.every(readsAsOne) || (fitsHeading && delimiter === ",")) return false;

  const oddAsColumns = data.find(
    (row) =>
      row.cells.length !== example.cells.length ||
      row.cells.some((cell, column) => (column > 0 && /^0\d/.test(cell)) || /[\s\p{Sc}]/u.test(cell)),
  );
  if (mark && (delimiter === "," || oddAsColumns)) return true;
  const subject = `row ${example.number}: ${quoted(lineOf(example))}`;
  if (heading?.cells.length === 1 && heading.number + 1 === data[0]?.number) {
    notes.push(`${subject} is read as one number, since the header names one column`);
    return true;
  }
  if (oddAsColumns) {
    const doubt = `row ${oddAsColumns.number}, column ${Math.min(oddAsColumns.cells.length + 1, example.cells.length)}`;
    const fix = "for one column give --decimal point or --decimal comma, else add a header and fill every cell";
    fail("file", `${doubt}: lines like ${quoted(lineOf(example))} may be one number or several; ${fix}`);
  }
  const fix = delimiter === "," ? "give --decimal point or --decimal comma" : "put a one-word header above it";
  if (!fitsHeading) notes.push(`${subject} is read as ${example.cells.length} cells; if it is one number, ${fix}`);
  return false;
}
