export function groupDigits(digits: string, size: number, separator: string): string {
  const groups = [digits.slice(0, digits.length % size || size)];
  for (let at = groups.join("").length; at < digits.length; at += size) groups.push(digits.slice(at, at + size));
  return groups.join(separator);
}

export function counted(count: number, noun: string): string {
  return `${groupDigits(String(count), 3, ",")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Replaces control characters, so that a user's text can never act as a terminal escape. */
export function printable(text: string): string {
  return text.replace(/[\t\n\r]/g, " ").replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}

/** A user's text, short enough to stand in a one-line message. */
export function quoted(text: string): string {
  return `"${shortened(text)}"`;
}

export function shortened(text: string, most = 40): string {
  return printable(text.length > most ? `${text.slice(0, most - 3)}...` : text);
}

/** Undoes what word processors do to plain text. The length is kept, and with it the columns in messages. */
export function plainPunctuation(text: string): string {
  return text
    .replace(/[\u201c-\u201f]/g, '"')
    .replace(/[\u2018-\u201b]/g, "'")
    .replace(/[\u2212\u2013]/g, "-")
    .replace(/[\u00a0\u2007\u2009\u202f\u200b\ufeff]/g, " ");
}

export const LINE_BREAK = /\r\n|\r|\n/;

/** The line and column, both from 1, of an offset in a text. */
export function positionIn(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(LINE_BREAK);
  return { line: lines.length, column: [...(lines.at(-1) ?? "")].length + 1 };
}
