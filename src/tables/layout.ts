import { at, generate, largest } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import { counted, quoted } from "../support/text.ts";
import { spellDate } from "./dates.ts";
import { filledCells, hasNumber, marksMissing, place, textAt } from "./rows.ts";
import type { Row } from "./rows.ts";

export interface Layout {
  readonly header: Row | undefined;
  readonly body: readonly Row[];
}

export interface Tally {
  numbers: number;
  words: number;
}

/** The backticks are the fence around a table copied from Markdown. */
const COMMENT = /^(?:(?:#|\/\/)(?:\s|$)|```)/;
const RULE = /^(?:[-=+]{3,}|:-+:?|-+:)$/;
const FOOTNOTE = /^(?:[#*(]|\/\/|(?:sources?|notes?)\b)|:\s|^(?:\S+\s+){3}/i;

/** For each column, how many cells hold numbers and how many hold words. */
export function tally(rows: readonly Row[]): Tally[] {
  const width = largest(rows, (row) => row.cells.length, 0);
  const tallies = generate(width, () => ({ numbers: 0, words: 0 }));
  for (const { cells, spellings } of rows) {
    cells.forEach((cell, column) => {
      if (spellings[column]) at(tallies, column).numbers++;
      else if (cell !== "" && !marksMissing(cell)) at(tallies, column).words++;
    });
  }
  return tallies;
}

/** Tells the data from the titles and header above it and the footnotes below. Only a plain header goes unnoted. */
export function findLayout(rows: readonly Row[], delimiter: string | undefined, notes: string[]): Layout {
  const mayBeData = (row: Row): boolean => hasNumber(row) && !COMMENT.test(textAt(row, 0));
  const candidates = rows.filter(mayBeData);
  if (candidates.length === 0) fail("file", rows.length === 0 ? "the table is empty" : "the table holds no numbers");
  // Where most rows have a number, a header has a word.
  const core = tally(candidates).flatMap(({ numbers }, column) => (numbers > candidates.length / 2 ? [column] : []));
  const complete = candidates.find((row) => core.every((column) => row.spellings[column])) ?? at(candidates, 0);

  let header = findHeader(rows.slice(0, rows.indexOf(complete)), core);
  const startsData = (row: Row): boolean => mayBeData(row) || core.some((column) => marksMissing(textAt(row, column)));
  let start = header ? rows.indexOf(header) + 1 : rows.findIndex(startsData);
  while (COMMENT.test(textAt(at(rows, start), 0))) start++;
  const end = findEnd(rows);
  if (delimiter === ",") checkWidths(header ?? rows[start - 1], rows.slice(start, end), core);

  const above = rows.slice(0, start).filter((row) => row !== header);
  if (above.length > 0) notes.push(`left out ${describe(above)} above the data`);
  if (header && (above.length > 0 || header.cells.some((cell) => /^[^\p{L}]*\d/u.test(cell)))) {
    notes.push(`${describe([header])} is read as the header`);
  }
  if (isHeaderOfYears(rows.slice(start, end), header, notes)) header = at(rows, start++);
  if (end < rows.length) notes.push(`left out ${describe(rows.slice(end))} below the data`);
  const body = rows.slice(start, end);
  const table = header ? [header, ...body] : body;
  const beforeGap = table.slice(0, -1).find((row, index) => at(table, index + 1).number > row.number + 1);
  // In a lone column, an empty row cannot be told from a missing cell.
  if (beforeGap && delimiter === undefined)
    notes.push(`left out the empty rows, starting at row ${beforeGap.number + 1}`);
  return { header, body };
}

/** Whether the first row has brackets in every cell, or else short words above the numbers of the next. */
function namesUnits([first, second]: readonly Row[]): boolean {
  if (!first || hasNumber(first) || first.cells.some(spellDate)) return false;
  if (filledCells(first).every((cell) => /^[([].*[)\]]$/.test(cell))) return true;
  const aboveNumbers = first.cells.filter((_, column) => second?.spellings[column]);
  const words = aboveNumbers.filter((cell) => cell !== "" && !marksMissing(cell));
  const isClear = words.length > 1 || words.some((cell) => /[\p{Sc}%°µ/]/u.test(cell)) || first.cells[0] === "";
  return words.length > 0 && isClear && words.every((cell) => /^[^\s\d]\S{0,7}$/.test(cell));
}

/** The same for a header that is known, below which a row need have no number to be data. */
export function layoutBelow(header: Row, rows: readonly Row[], delimiter: string | undefined, notes: string[]): Layout {
  const index = rows.indexOf(header);
  const isWide = filledCells(header).length > 1;
  const isLone = (row: Row): boolean => isWide && filledCells(row).length === 1;
  const isRemark = (row: Row): boolean =>
    (COMMENT.test(textAt(row, 0)) && !hasNumber(row)) || filledCells(row).every((cell) => RULE.test(cell));
  const below = rows.slice(index + 1);
  const units = namesUnits(below) ? 1 : 0;
  const gap = below.findLastIndex((row, at) => row.number > (below[at - 1] ?? header).number + 1);
  const isFootnote = (row: Row, at: number): boolean =>
    isLone(row) && !hasNumber(row) && (FOOTNOTE.test(filledCells(row).join()) || (gap > 0 && at >= gap));
  const end = below.findLastIndex((row, at) => !isFootnote(row, at) && !isRemark(row)) + 1;
  const body = below.slice(units, end).filter((row) => !isRemark(row));

  const kept = new Set(body);
  const leftOut = below.filter((row) => !kept.has(row) && !filledCells(row).every((cell) => RULE.test(cell)));
  if (index > 0) notes.push(`left out ${describe(rows.slice(0, index))} above the data`);
  if (leftOut.length > 0) notes.push(`left out ${describe(leftOut)}`);
  const tooWide = body.find((row) => row.cells.slice(header.cells.length).some((cell) => cell !== ""));
  if (tooWide) refuseWidth(tooWide, header, delimiter);
  return { header, body };
}

function refuseWidth(row: Row, heading: Row, delimiter: string | undefined): never {
  const last = row.cells.findLastIndex((cell) => cell !== "");
  const fix = `put quotes around any cell that holds ${delimiter === "," ? "a comma" : "the delimiter"}, or name every column`;
  return fail(
    "file",
    `${place(row, last)}: row ${heading.number} names only ${counted(heading.cells.length, "column")}; ${fix}`,
  );
}

/** Names the first of some rows by its number and text. */
export function describe(rows: readonly Row[]): string {
  const first = at(rows, 0);
  const more = rows.length > 1 ? ` and ${counted(rows.length - 1, "more row")}` : "";
  return `row ${first.number} (${quoted(filledCells(first).join(", "))})${more}`;
}

function findHeader(rows: readonly Row[], core: readonly number[]): Row | undefined {
  // The corner above a column of row numbers is often empty.
  const named = core.length > 1 ? core.filter((column) => column > 0) : core;
  const couldBeHeader = (row: Row): boolean =>
    !hasNumber(row) &&
    !textAt(row, 0).startsWith("```") &&
    named.every((column) => textAt(row, column) !== "") &&
    !named.every((column) => marksMissing(textAt(row, column)));
  const index = rows.findLastIndex(couldBeHeader);
  const [previous, last] = [rows[index - 1], rows[index]];
  if (!previous || !last || !couldBeHeader(previous)) return last;
  // Below "name,age", the row "Ann,unknown" is data with a stray word, not a second header.
  const width = filledCells(last).length;
  const sameShape = previous.number + 1 === last.number && filledCells(previous).length === width;
  const isUnit = /^[([]/.test(textAt(last, at(core, 0)));
  const likeData = width > 1 || (/\d/.test(textAt(last, 0)) && !/\d/.test(textAt(previous, 0)));
  return sameShape && core.length === 1 && likeData && !isUnit ? previous : last;
}

/** The index after the last row of data. A last row with a label and no number is data, unless it reads as a note. */
function findEnd(rows: readonly Row[]): number {
  const end = rows.findLastIndex((row) => hasNumber(row) && !COMMENT.test(textAt(row, 0))) + 1;
  const next = rows[end];
  if (!next) return end;
  const [text = "", ...others] = filledCells(next);
  const setApart = next.number > at(rows, end - 1).number + 1;
  const isNote = setApart || COMMENT.test(text) || (others.length === 0 && FOOTNOTE.test(text));
  return isNote && !next.cells.some(marksMissing) ? end : rows.length;
}

/** An unquoted 1,234 or 1,5 falls into two cells and moves the rest of its row. */
function checkWidths(heading: Row | undefined, body: readonly Row[], core: readonly number[]): void {
  if (!heading || heading.cells.length < 2) return;
  const width = heading.cells.length;
  for (const row of body) {
    const last = row.cells.findLastIndex((cell) => cell !== "");
    if (last < width) continue;
    const numbers = row.spellings.filter((spelling) => spelling !== undefined).length;
    if (numbers === core.length && !row.spellings.slice(width).some(Boolean)) continue;
    refuseWidth(row, heading, ",");
  }
}

/** Whether the first row names its columns by year. Another row that may be a header stays data, with a note. */
function isHeaderOfYears(body: readonly Row[], header: Row | undefined, notes: string[]): boolean {
  const [first, second] = body;
  if (!first || !second) return false;
  const columns = first.cells.flatMap((_, column) => (first.spellings[column] ? [column] : []));
  const allMatch = (row: Row, pattern: RegExp): boolean => columns.every((column) => pattern.test(textAt(row, column)));
  if (columns.length === 0 || !allMatch(first, /^\d+$/)) return false;

  const values = columns.map((column) => Number(textAt(first, column)));
  const steps = values.slice(1).map((value, index) => value - at(values, index));
  const rising = steps.length > 0 && steps.every((step) => step > 0);
  const labelled = filledCells(first).length > columns.length;
  const year = /^(?:19|20)\d\d$/;
  const years = allMatch(first, year) && !allMatch(second, year);
  const inSequence = steps.length > 0 && (steps.every((step) => Math.abs(step) === 1) || (labelled && rising));
  if (years && inSequence && !header) {
    notes.push(`${describe([first])} is read as a header of years; if it is data, put a header above it`);
    return true;
  }
  const unlikeTheRest = rising && (values[0] === 0 || !allMatch(second, /^-?\d+$/));
  if (header ? years && inSequence : years || unlikeTheRest || (labelled && rising)) {
    notes.push(`${describe([first])} is read as data; if it is a header, remove it`);
  }
  return false;
}
