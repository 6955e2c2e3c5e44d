import { eastAsianWidth } from "get-east-asian-width";

const NARROW = /^[\x20-\x7e\xa0-\u02ff\u2010-\u22ff\u2500-\u25fc\u2800-\u28ff]*$/;

/** How many terminal cells one character takes. */
export function cellWidth(character: string): number {
  if (character < "\u0300" || NARROW.test(character)) return 1;
  return /[\p{Mn}\p{Me}\p{Cf}]/u.test(character) ? 0 : eastAsianWidth(character.codePointAt(0) ?? 0);
}

export function textWidth(text: string): number {
  if (NARROW.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += cellWidth(character);
  return width;
}

/** As much of the text's start as fits. */
export function head(text: string, width: number): string {
  let [end, used] = [0, 0];
  for (const character of text) {
    if ((used += cellWidth(character)) > width) break;
    end += character.length;
  }
  return text.slice(0, end);
}

/** As much of the text's end as fits. */
export function tail(text: string, width: number): string {
  const reversed = (part: string): string => [...part].reverse().join("");
  return width <= 0 ? "" : reversed(head(reversed(text.slice(-4 * width)), width));
}

export const clip = (text: string, width: number): string =>
  textWidth(text) <= width ? text : `${head(text, width - 1)}…`;
export const padEnd = (text: string, width: number): string => text + " ".repeat(Math.max(0, width - textWidth(text)));
export const padStart = (text: string, width: number): string =>
  " ".repeat(Math.max(0, width - textWidth(text))) + text;

/** Breaks a text into at most `most` lines, at spaces where it can. */
export function wrap(text: string, width: number, most = Infinity): string[] {
  const lines: string[] = [];
  let rest = text;
  while (rest !== "" && lines.length < most) {
    const fitting = head(rest, width) || rest.charAt(0);
    const space = rest.lastIndexOf(" ", fitting.length);
    const line = fitting === rest || space < width / 3 ? fitting : rest.slice(0, space);
    lines.push(lines.length === most - 1 ? clip(rest, width) : line);
    rest = rest.slice(line.length).trimStart();
  }
  return lines;
}
