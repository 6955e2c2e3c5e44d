/** The editing of one line of text. */
import { type Key, textOf } from "../keymap/keys.ts";

export interface LineText {
  readonly before: string;
  readonly after: string;
}

export const lineOf = (text: string, cursor = text.length): LineText => ({
  before: text.slice(0, cursor),
  after: text.slice(cursor),
});
export const wholeLine = ({ before, after }: LineText): string => before + after;
export const inserted = ({ before, after }: LineText, text: string): LineText => ({ before: before + text, after });

type Edit = (line: LineText) => LineText;

/** Only the end is searched, because a pattern anchored there is slow on a long pasted line. */
const lengthBefore = (line: LineText, pattern: RegExp): number =>
  pattern.exec(line.before.slice(-400))?.[0].length ?? 0;
const lengthAfter = (line: LineText, pattern: RegExp): number => pattern.exec(line.after)?.[0].length ?? 0;

const back =
  (pattern: RegExp): Edit =>
  (line) =>
    lineOf(wholeLine(line), line.before.length - lengthBefore(line, pattern));
const forward =
  (pattern: RegExp): Edit =>
  (line) =>
    lineOf(wholeLine(line), line.before.length + lengthAfter(line, pattern));
const eraseBack =
  (pattern: RegExp): Edit =>
  (line) => ({ ...line, before: back(pattern)(line).before });
const eraseForward =
  (pattern: RegExp): Edit =>
  (line) => ({ ...line, after: forward(pattern)(line).after });

const [LAST_CHARACTER, NEXT_CHARACTER] = [/\P{M}\p{M}*$/u, /^.\p{M}*/u];
const [LAST_WORD, NEXT_WORD] = [/\S*\s*$/, /^\s*\S*/];

const BINDINGS: readonly (readonly [keys: string, edit: Edit])[] = [
  ["<left> C-b", back(LAST_CHARACTER)],
  ["<right> C-f", forward(NEXT_CHARACTER)],
  ["M-b C-<left> M-<left>", back(LAST_WORD)],
  ["M-f C-<right> M-<right>", forward(NEXT_WORD)],
  ["<home> C-a", (line) => lineOf(wholeLine(line), 0)],
  ["<end> C-e", (line) => lineOf(wholeLine(line))],
  ["<backspace> C-h", eraseBack(LAST_CHARACTER)],
  ["<delete> C-d", eraseForward(NEXT_CHARACTER)],
  ["C-w M-<backspace>", eraseBack(LAST_WORD)],
  ["M-d", eraseForward(NEXT_WORD)],
  ["C-u", (line) => ({ ...line, before: "" })],
  ["C-k", (line) => ({ ...line, after: "" })],
];

const EDITS = new Map(BINDINGS.flatMap(([keys, edit]) => keys.split(" ").map((key) => [key, edit] as const)));

/** Undefined for a key that is not for editing. */
export function editLine(line: LineText, key: Key): LineText | undefined {
  const typed = textOf(key);
  return typed === undefined ? EDITS.get(key)?.(line) : inserted(line, typed);
}

export const isReturn = (key: Key): boolean => key === "<return>" || key === "C-j" || key === "<enter>";
