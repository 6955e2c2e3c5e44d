/**
 * A value as it is being typed, held as the text on the entry line: `1.5e-3`, `(1,2`, `[1,2[3,4_m`, `1:3`, ``#ff`h``.
 * Each edit gives the new text, or undefined where it does not apply, and the key is then tried as something else.
 */
import type { ContextOperation } from "../operations/topics/settings/screen.ts";

export const isInteger = (text: string): boolean => text.startsWith("#");
const hasUnits = (text: string): boolean => text.includes("_");

/** Whether the text is a real, complex number or matrix whose numbers can still be changed. */
const isOpen = (text: string): boolean => !/[#_:]/.test(text);

/** The number being typed now. */
const lastField = (text: string): string => /[^([,<]*$/.exec(text)?.[0] ?? "";

const fieldsInRow = (text: string): number => text.slice(text.lastIndexOf("[") + 1).split(/[,<]/).length;

function toggleSignAt(text: string, index: number): string {
  return text.slice(0, index) + (text[index] === "-" ? text.slice(index + 1) : `-${text.slice(index)}`);
}

function minus(text: string): string | undefined {
  if (text === "" || hasUnits(text)) return undefined;
  if (isInteger(text)) return toggleSignAt(text, 1);
  const field = lastField(text);
  return toggleSignAt(text, text.length - field.length + field.indexOf("e") + 1);
}

function exponentOrBase(text: string): string | undefined {
  if (isInteger(text)) return text.includes("`") ? undefined : `${text}\``;
  return isOpen(text) && /^-?[\d.]+$/.test(lastField(text)) ? `${text}e` : undefined;
}

/** The cells that a matrix has so far stay as they are, so each gets an imaginary part. */
function complex(text: string): string | undefined {
  return isOpen(text) && !text.includes("(") ? text.replaceAll(",", ",0,").replace(/^\[?/, "$&(") : undefined;
}

export const EDITS: Readonly<
  Record<Exclude<ContextOperation<"edit">, "edit_enter">, (text: string) => string | undefined>
> = {
  edit_minus: minus,
  edit_scientific_notation_base: exponentOrBase,
  edit_backspace: (text) => (text === "" ? undefined : text.replace(hasUnits(text) ? /.$/u : /e-$|.$/u, "")),
  edit_begin_integer: (text) => (isOpen(text) ? "#" : undefined),
  edit_complex: complex,
  edit_matrix: (text) => (!isOpen(text) ? undefined : text.startsWith("[") ? `${text}[` : `[${text}`),
  edit_separator: (text) =>
    isOpen(text) && (text.startsWith("[") || /^\([^,<]*$/.test(text)) ? `${text},` : undefined,
  edit_angle: (text) => (isOpen(text) && text.includes("(") && fieldsInRow(text) % 2 === 1 ? `${text}<` : undefined),
  edit_begin_units: (text) => (isInteger(text) || hasUnits(text) ? undefined : `${text}_`),
  edit_fraction: (text) => (/^-?\d+(:\d+)?$/.test(text) ? `${text}:` : undefined),
};

/** The characters of units and of an integer's digits, which come before any binding of the same key. */
export function typeReserved(text: string, character: string, radix: number): string | undefined {
  if (hasUnits(text))
    return /[\p{L}\d*/^.°]/u.test(character) || (character === "-" && text.endsWith("^"))
      ? text + character
      : undefined;
  if (!isInteger(text)) return undefined;
  if (text.includes("`")) return text.endsWith("`") && /[bodh]/.test(character) ? text + character : undefined;
  // In a high radix, capitals reach the digits whose small letters are taken.
  const digit = /^[\da-z]$/i.test(character) ? parseInt(character, 36) : Infinity;
  return digit < 16 || (digit < radix && character !== "n") ? text + character : undefined;
}

export function typeDigit(text: string, character: string): string | undefined {
  if (isInteger(text) || hasUnits(text)) return undefined;
  const pointFits = isOpen(text) && !/[.e]/.test(lastField(text));
  return /\d/.test(character) || (character === "." && pointFits) ? text + character : undefined;
}

const number = (field = ""): string => field.replace(/e-?$/, "").replace(/^-?$/, "0");

function cellsOf(row: string, complex: boolean): string[] {
  if (!complex) return row.split(",").map(number);
  const parts = row.split(/([,<])/);
  const cells: string[] = [];
  for (let index = 0; index < parts.length; index += 4) {
    cells.push(`(${number(parts[index])}${parts[index + 1] ?? ","}${number(parts[index + 2])})`);
  }
  return cells;
}

/** The first row sets the width. As in Orpie, further cells flow into new rows and missing ones are zero. */
function matrixLiteral(text: string): string {
  const typedRows = text
    .slice(1)
    .replace("(", "")
    .split("[")
    .map((row) => cellsOf(row, text.includes("(")));
  const width = typedRows[0]?.length ?? 1;
  let literal = "";
  for (const cells of typedRows) {
    for (let start = 0; start < cells.length; start += width) {
      literal += `[${Array.from({ length: width }, (_, column) => cells[start + column] ?? "0").join(",")}]`;
    }
  }
  return `[${literal}]`;
}

/** The entry as a literal of the text language. It is empty if nothing has really been typed. */
export function entryLiteral(text: string, radix: number): string {
  if (isInteger(text)) {
    const [, sign, digits, base] = /^#(-?)([^`]*)`?(.?)$/.exec(text) ?? [];
    return !digits ? "" : base ? text : `${sign}${radix}#${digits}`;
  }
  const [magnitude = "", units] = text.split("_");
  if (magnitude === "-" && !units) return "";
  if (magnitude === "") return units ? text : "";
  const suffix = units ? `_${units}` : "";
  if (magnitude.startsWith("[")) return matrixLiteral(magnitude) + suffix;
  if (magnitude.startsWith("(")) return cellsOf(magnitude.slice(1), true).join("") + suffix;
  return number(magnitude.replace(/:$/, "")) + suffix;
}
