import type { Matrix } from "../numeric/linear/matrix.ts";
import * as R from "../numeric/arithmetic/real.ts";
import type { Real } from "../numeric/arithmetic/real.ts";
import { attempt } from "../support/errors.ts";
import { LIMITS } from "../support/limits.ts";
import { LINE_BREAK } from "../support/text.ts";
import { isAmbiguous, requiredMarks, spell } from "./spelling.ts";
import type { Spelling } from "./spelling.ts";

export type Pasted = { type: "numbers"; numbers: Real[] } | { type: "matrix"; matrix: Matrix } | { type: "ambiguous" };

/** Without a currency sign these are likelier the calculator's own: `(1,2)`, `'2'`, `5-`, `50%`. */
const CALCULATOR_SYNTAX = /^[('"=]|[-−–%]$/;

/** Undefined for text that is not just numbers, or that is past a limit. */
export function readPasted(text: string): Pasted | undefined {
  const lines = text.split(LINE_BREAK).filter((line) => line.trim() !== "");
  if (lines.length === 0) return undefined;
  return lines.some((line) => line.trim().includes("\t")) ? readGrid(lines) : readList(lines);
}

function readGrid(lines: readonly string[]): Pasted | undefined {
  // An indent that all rows share is not a column of missing cells.
  const indented = lines.every((line) => line.startsWith("\t"));
  const rows = lines.map((line) => (indented ? line.slice(1) : line).trimEnd().split("\t"));
  const columns = rows[0]?.length ?? 0;
  if (rows.some((row) => row.length !== columns) || rows.length * columns > LIMITS.matrixCells.most) return undefined;
  const cells = readNumbers(rows.flat().map((cell) => cell.trim()));
  if (cells?.type !== "numbers") return cells;
  return { type: "matrix", matrix: { rows: rows.length, columns, re: cells.numbers } };
}

function readList(lines: readonly string[]): Pasted | undefined {
  const words: string[] = [];
  let ambiguous = false;
  for (const line of lines.map((untrimmed) => untrimmed.trim())) {
    const parts = line.split(/ +/);
    const readsAsOne = parts.length > 1 && spell(line) !== undefined;
    if (readsAsOne && /\p{Sc}/u.test(line)) words.push(line);
    else for (const part of parts) words.push(part);
    // 1 234 is two numbers, but 1 000 and 1 234,56 may well be one.
    ambiguous ||= readsAsOne && /^[^\p{Sc}]*$/u.test(line) && / 0|,/.test(line);
  }
  if (words.length > LIMITS.stackLevels.most) return undefined;
  const numbers = readNumbers(words);
  return numbers && ambiguous ? { type: "ambiguous" } : numbers;
}

function readNumbers(words: readonly string[]): Exclude<Pasted, { type: "matrix" }> | undefined {
  const spellings: Spelling[] = [];
  for (const word of words) {
    const spelling = CALCULATOR_SYNTAX.test(word) && !/\p{Sc}/u.test(word) ? undefined : spell(word);
    if (!spelling) return undefined;
    spellings.push(spelling);
  }
  const marks = requiredMarks(spellings);
  const commaInDoubt = spellings.some((spelling, index) => isAmbiguous(spelling) && words[index]?.includes(","));
  if (marks.length > 1 || (marks.length === 0 && commaInDoubt)) return { type: "ambiguous" };
  const decimals = spellings.flatMap((spelling) => spelling[marks[0] ?? "."] ?? []);
  return attempt(() => ({ type: "numbers", numbers: decimals.map(R.parse) }));
}
