import { head, textWidth } from "./width.ts";

/** What a piece of text means. A theme decides how that looks. */
export type Tone =
  | "plain"
  | "title"
  | "level"
  | "frame"
  | "key"
  | "units"
  | "mode"
  | "error"
  | "warning"
  | "selected"
  | "region"
  | "marked"
  | `series${0 | 1 | 2 | 3}`;

export interface Span {
  readonly text: string;
  readonly tone: Tone;
}

export type Row = readonly Span[];

export const span = (text: string, tone: Tone = "plain"): Span => ({ text, tone });
export const blank = (width: number, tone: Tone = "plain"): Span => span(" ".repeat(Math.max(0, width)), tone);
export const rowWidth = (row: Row): number => row.reduce((width, { text }) => width + textWidth(text), 0);

/** Cut or padded to exactly `width` cells. */
export function fit(row: Row, width: number): Row {
  const spare = width - rowWidth(row);
  if (spare >= 0) return [...row, blank(spare)];
  const kept: Span[] = [];
  let room = width - 1;
  for (const { text, tone } of row) {
    const part = head(text, room);
    kept.push(span(part, tone));
    room -= textWidth(part);
    if (part !== text) return width < 1 ? [] : [...kept, span("…", tone), blank(room)];
  }
  return kept;
}
