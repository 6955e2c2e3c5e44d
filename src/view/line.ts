import { type LineText, wholeLine } from "../input/line-text.ts";
import { type Row, type Span, span } from "../support/spans.ts";
import { head, tail, textWidth } from "../support/width.ts";

const CURSOR = span("▏", "key");

/** A line of text with its cursor and any fault marked, moved sideways so that the one or the other is in sight. */
export function lineSpans(
  prompt: string,
  line: LineText,
  width: number,
  fault?: { offset: number; length: number },
): Row {
  const room = Math.max(1, width - textWidth(prompt) - 1);
  const text = wholeLine(line);
  const cursor = line.before.length;
  const focus = fault?.length ? Math.min(text.length, fault.offset + Math.min(fault.length, room >> 1)) : cursor;
  const start =
    focus - tail(text.slice(Math.max(0, focus - 4 * room), focus), room - (focus < text.length ? room >> 3 : 0)).length;
  const spans: Span[] = [span(prompt, "key")];
  let offset = start;
  for (const character of head(text.slice(start, start + 4 * room), room)) {
    const faulty = fault && offset >= fault.offset && offset < fault.offset + fault.length;
    spans.push(span(character, offset === cursor ? "selected" : faulty ? "marked" : "plain"));
    offset += character.length;
  }
  const faultAtEnd = fault && fault.length > 0 && fault.offset >= text.length;
  return [...spans, ...(faultAtEnd ? [span(" ", "marked")] : cursor === offset ? [CURSOR] : [])];
}
