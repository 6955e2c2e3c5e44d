/**
 * A value as it is being typed is held as the text on the entry line: `1.5e-3`, `(1,2`, `[1,2[3,4_m`, `1:3`, ``#ff`h``.
 * Its fields are a matrix's cells or a complex number's parts. Any other value is one field.
 */

export const isInteger = (text: string): boolean => text.startsWith("#");
export const isMatrix = (text: string): boolean => text.startsWith("[");

const QUOTED = /"(?:[^"\\]|\\.)*"|'[^']*'/g;

/** A `_` between digits groups them, but `5_1/s` has units. */
const GROUPING = /(?<=\d)_(?=[02-9]|1\d)|(?<=0x[\da-f_]+)_(?=[\da-f]{2,}(?![\p{L}]))/giu;

/** The text with each `_` that groups digits made a digit, so that its length is kept. */
export const ungrouped = (text: string): string => text.replace(GROUPING, "0");

/** The text with what stands in quotes or in units blanked out, so that the punctuation that is left is structure. */
export function skeleton(text: string): string {
  return ungrouped(text)
    .replace(QUOTED, (quoted) => "q".repeat(quoted.length))
    .replace(/["'].*/, (open) => '"'.repeat(open.length))
    .replace(/_[^,[\]]*/g, (units) => "_".padEnd(units.length, "u"));
}

export const isInQuotes = (text: string): boolean => skeleton(text).endsWith('"');
export const isComplex = (text: string): boolean => /^\[?\(/.test(text);

/** Splits before each of these marks that is structure. */
export function splitBefore(text: string, marks: string): string[] {
  const starts = [...skeleton(text).matchAll(new RegExp(`[${marks}]`, "g"))].map(({ index }) => index);
  return [0, ...starts].map((start, place) => text.slice(start, starts[place]));
}

/** The field being typed now. */
export function lastField(text: string): string {
  const before = isMatrix(text) ? /^.*[[,<]\(?/ : /^(\(([^,<]*[,<])?)?/;
  return text.slice(before.exec(skeleton(text))?.[0].length);
}

export const isInUnits = (text: string): boolean => skeleton(lastField(text)).includes("_");

/** Whether the last field is a real or a fraction. Any other, such as `0xff` or `1h30m`, is taken as it is typed. */
export const isInNumber = (text: string): boolean => /^-?[\d.,:]*(e-?\d*)?[)\]]*$/.test(lastField(ungrouped(text)));
