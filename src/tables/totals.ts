import { describe } from "./layout.ts";
import { textAt } from "./rows.ts";
import type { Row } from "./rows.ts";
import type { DecimalMark } from "./spelling.ts";

const SUMMARY = "(?:grand |sub-? ?)?totals?|totale|totaal|sum|summe|gesamt|suma|somme|average|mean";
const SUMMARY_LABEL = new RegExp(`^(?:${SUMMARY}) ?:?$`, "i");
const MENTIONS_SUMMARY = new RegExp(`\\b(?:${SUMMARY})\\b`, "i");

/** With fewer rows above it, a row is too often their sum by chance. */
const FEWEST_SUMMED = 3;

const labelled = (row: Row, label: RegExp): boolean =>
  row.cells.some((cell, column) => !row.spellings[column] && label.test(cell));

/** Leaves out rows that are labelled as totals, and notes a last row that only looks like one. */
export function withoutTotals(body: readonly Row[], notes: string[]): readonly Row[] {
  const isTotal = (row: Row): boolean => {
    const label = row.cells.find((cell) => cell !== "") ?? "";
    return SUMMARY_LABEL.test(label);
  };
  const totals = body.filter(isTotal);
  const data = body.filter((row) => !isTotal(row));
  const last = data.at(-1);
  if (!last) return body;
  const others = data.slice(0, -1);
  const mentioned = labelled(last, MENTIONS_SUMMARY) && !others.every((row) => labelled(row, MENTIONS_SUMMARY));
  const addsUp = others.length > 0 && (isSum(last, others, ".") || isSum(last, others, ","));
  const unnamed = textAt(last, 0) === "" && others.every((row) => textAt(row, 0) !== "");
  if (addsUp && (mentioned || unnamed)) totals.push(...data.splice(-1));
  else if (mentioned || (addsUp && others.length >= FEWEST_SUMMED)) {
    notes.push(`${describe([last])} is read as data; if it is a total, remove it`);
  }
  if (totals.length > 0) notes.push(`left out the totals in ${describe(totals)}`);
  return data;
}

/** Doubles will do, since this only decides what a row is. */
function isSum(total: Row, rows: readonly Row[], mark: DecimalMark): boolean {
  const value = (row: Row, column: number): number => Number(row.spellings[column]?.[mark]);
  const columns = total.spellings.flatMap((spelling, column) => (spelling ? [column] : []));
  return (
    columns.some((column) => value(total, column) !== 0) &&
    columns.every((column) => {
      const sum = rows.reduce((partial, row) => partial + value(row, column), 0);
      return Math.abs(sum - value(total, column)) <= 1e-9 * Math.abs(sum);
    })
  );
}
