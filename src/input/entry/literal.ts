/** The entry as a literal of the text language. What cannot be made sense of is left for its reader to refuse. */
import type { Modes } from "../../values/modes.ts";
import { isComplex, isInteger, isMatrix, skeleton, splitBefore } from "./fields.ts";

/** As in Orpie, a second point is dropped. Two in a row make an interval. */
export const hasStrayPoint = (field: string): boolean => /^-?\d*\.(\d+\.)+\d*(e|$)/.test(field);

function number(field = ""): string {
  const tidy = hasStrayPoint(field) ? field.replace(/(?<=\..*)\./g, "") : field;
  return tidy
    .trim()
    .replace(/(?<=^[-\d.:]*)(e-?|:)$/, "")
    .replace(/^-?$/, "0");
}

/** Commas are read as they are shown: as the decimal mark, or between groups of three digits. */
function withoutCommas(text: string, { decimalPoint }: Modes): string {
  if (decimalPoint === ",") return /^-?\d*,\d+(e-?\d*)?$/.test(text) ? text.replace(",", ".") : text;
  return /^-?[1-9]\d{0,2}(,\d{3})+([.e]|$)/.test(text) ? text.replace(/,(?<!\..*)/g, "") : text;
}

function cellsOf(row: string, complex: boolean): string[] {
  const fields = splitBefore(`,${row}`, complex ? ",<" : ",").slice(1);
  if (!complex) return fields.map((field) => number(field.slice(1)));
  const cells: string[] = [];
  for (let index = 0; index < fields.length; index += 2) {
    const [first = "", second = ","] = fields.slice(index, index + 2).map((field) => field.replace(/\)$/, ""));
    cells.push(`(${number(first.slice(1))}${second.charAt(0)}${number(second.slice(1))})`);
  }
  return cells;
}

/** The first row sets the width. As in Orpie, further cells flow into new rows and missing ones are zero. */
function matrixLiteral(text: string): string {
  if (text === "[]") return text;
  const complex = isComplex(text);
  const rows = splitBefore(complex ? text.replace("(", "") : text, "[").slice(1);
  // Someone who closes the rows is writing the matrix as it is shown, with a bracket around them all.
  if (rows[0] === "[" && skeleton(text).includes("]")) rows.shift();
  const typedRows = rows.map((row) => cellsOf(row.slice(1).replace(/\]+$/, ""), complex));
  const width = typedRows[0]?.length ?? 1;
  let literal = "";
  for (const cells of typedRows) {
    for (let start = 0; start < cells.length; start += width) {
      literal += `[${Array.from({ length: width }, (_, column) => cells[start + column] ?? "0").join(",")}]`;
    }
  }
  return `[${literal}]`;
}

/** Where the units of the whole value start. A matrix has none if any cell but the last has units of its own. */
function startOfUnits(text: string): number {
  const bones = skeleton(text);
  const start = bones.lastIndexOf("]_") + 1 || bones.indexOf("_");
  return start < 0 || (isMatrix(text) && /[,[\]]/.test(bones.slice(start))) ? text.length : start;
}

function integerLiteral(text: string, radix: number): string {
  const [, sign, digits, base] = /^#(-?)([^`]*)`?(.*)$/.exec(text) ?? [];
  return !digits ? "" : base ? text : `${sign}${radix}#${digits}`;
}

/** It is empty if nothing has really been typed. */
export function entryLiteral(text: string, modes: Modes): string {
  if (isInteger(text)) return integerLiteral(text, modes.radix).trim();
  const start = startOfUnits(text);
  const [magnitude, suffix] = [text.slice(0, start), text.slice(start).trim().replace(/^_$/, "")];
  if (magnitude === "" || (magnitude === "-" && suffix === "")) return suffix;
  if (isMatrix(magnitude)) return matrixLiteral(magnitude) + suffix;
  if (!isComplex(magnitude)) return number(withoutCommas(magnitude, modes)) + suffix;
  const [only, extra] = cellsOf(magnitude.slice(1), true);
  return (extra === undefined ? only : `${magnitude.replace(/\)$/, "")})`) + suffix;
}
