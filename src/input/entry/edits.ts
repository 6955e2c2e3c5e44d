/** What keys make of the entry. Each gives undefined where it does not apply, and the key is tried as something else. */
import type { ContextOperation } from "../../operations/topics/settings/screen.ts";
import {
  isComplex,
  isInNumber,
  isInQuotes,
  isInUnits,
  isInteger,
  isMatrix,
  lastField,
  skeleton,
  ungrouped,
} from "./fields.ts";

type Edit = (text: string) => string | undefined;

/** Whether the text is a real, complex number or matrix that is made of reals alone. */
const isOpen = (text: string): boolean => /^[-\d.e,<()[\]]*$/.test(ungrouped(text));

const startsCell = (text: string): boolean => isMatrix(text) && lastField(text) === "";

const fieldsInRow = (text: string): number => text.slice(text.lastIndexOf("[") + 1).split(/[,<]/).length;

function toggleSignAt(text: string, index: number): string {
  return text.slice(0, index) + (text[index] === "-" ? text.slice(index + 1) : `-${text.slice(index)}`);
}

const minus: Edit = (text) => {
  if (isInteger(text)) return toggleSignAt(text, 1);
  const field = lastField(text);
  if (text === "" || !isInNumber(text)) return undefined;
  return toggleSignAt(text, text.length - field.length + field.indexOf("e") + 1);
};

const exponentOrBase: Edit = (text) => {
  if (isInteger(text)) return text.includes("`") ? undefined : `${text}\``;
  return /^-?[\d.][\d.,]*$/.test(lastField(ungrouped(text))) ? `${text}e` : undefined;
};

/** The cells that a matrix has so far stay as they are, so each gets an imaginary part. */
const complex: Edit = (text) => {
  if (isComplex(text)) return lastField(text) === "" ? text : undefined;
  return isOpen(text) ? text.replaceAll(",", ",0,").replace(/^\[?/, "$&(") : undefined;
};

const separator: Edit = (text) => {
  // Between two rows that are written out in full, a comma adds nothing.
  if (isMatrix(text)) return text.endsWith("]") ? text : `${text},`;
  return isOpen(text) && /^\([^,<]*$/.test(text) ? `${text},` : undefined;
};

export const EDITS: Readonly<Record<Exclude<ContextOperation<"edit">, "edit_enter">, Edit>> = {
  edit_minus: minus,
  edit_scientific_notation_base: exponentOrBase,
  edit_backspace: (text) => (text === "" ? undefined : text.replace(isInNumber(text) ? /e-$|.$/u : /.$/u, "")),
  edit_begin_integer: (text) => (startsCell(text) ? `${text}#` : isOpen(text) ? "#" : undefined),
  edit_complex: complex,
  edit_matrix: (text) => (isMatrix(text) ? `${text}[` : isOpen(text) ? `[${text}` : undefined),
  edit_separator: separator,
  edit_angle: (text) => (isOpen(text) && isComplex(text) && fieldsInRow(text) % 2 === 1 ? `${text}<` : undefined),
  edit_begin_units: (text) => (isInteger(text) || isInUnits(text) ? undefined : `${text}_`),
  edit_fraction: (text) => (!isComplex(text) && /^-?\d+(:\d+)?$/.test(lastField(text)) ? `${text}:` : undefined),
};

/** In a high radix, capitals reach the digits whose small letters are taken. */
function continuesInteger(text: string, character: string, radix: number): boolean {
  if (text.includes("`")) return text.endsWith("`") && /[bodh]/.test(character);
  const digit = /^[\da-z]$/i.test(character) ? parseInt(character, 36) : Infinity;
  return digit < 16 || (digit < radix && character !== "n");
}

/** Whether a character belongs to the value being typed, whatever else its key may be bound to. */
export function isReserved(text: string, character: string, radix: number): boolean {
  if (isInQuotes(text)) return true;
  if (isInteger(text)) return continuesInteger(text, character, radix);
  if (isInUnits(text)) return /[\p{L}\d*/^.()]/u.test(character) || (character === "-" && /\^\(?$/.test(text));
  if (character === "'") return startsCell(text);
  if (character === "-" || character === "+") return /^-?[\d.]+E$/.test(lastField(text));
  return !isInNumber(text) && /[\p{L}\d.]/u.test(character);
}

/** Whether a character makes the number so far into the start of a literal: `1E5`, `1h30m`, `0b101`. */
export const continuesLiteral = (text: string, character: string): boolean =>
  /^-?([\d.]+E|\d+h|0b)$/.test(lastField(text) + character);

/**
 * The entry after a character that no binding took. It is kept even if it makes no sense there, because without it the
 * rest would read as another value. Only a space that parts nothing is let go.
 */
export function typed(text: string, character: string): string | undefined {
  if (text === "") return /[\d."]/.test(character) ? character : undefined;
  return /[ `]/.test(character) && /(^|[-e`_,<()[\]#])$/.test(skeleton(text)) ? text : text + character;
}
