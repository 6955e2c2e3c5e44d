import { howToRun } from "../input/actions.ts";
import { regionOf } from "../input/browser.ts";
import { type Session, stateOf } from "../input/session.ts";
import { depthOf, drop } from "../state/stack.ts";
import { clamp, largest } from "../support/arrays.ts";
import { type Row, type Tone, blank, span } from "../support/spans.ts";
import { clip, padEnd, textWidth } from "../support/width.ts";
import { QuantityValue } from "../values/kinds/quantity.ts";
import { type Modes, type Style, styleFor } from "../values/modes.ts";
import type { Value } from "../values/value.ts";
import type { Surroundings } from "./surroundings.ts";

const rendered = new WeakMap<Value, { modes: Modes; width: number; lines: string[] }>();

function linesOf(value: Value, modes: Modes, width: number, remember: boolean): string[] {
  const known = rendered.get(value);
  if (known?.modes === modes && known.width === width) return known.lines;
  const style = styleFor(modes, "screen");
  const lines = value.drawn?.(style, width) ?? [clip(value.abridged(style, width), width)];
  if (remember) rendered.set(value, { modes, width, lines });
  return lines;
}

function scrolled({ text, offset }: { text: string; offset: number }, width: number): string {
  const start = clamp(offset, 0, text.length - width);
  return clip((start > 0 ? "…" : "") + text.slice(start + (start > 0 ? 1 : 0), start + width + 1), width);
}

function valueSpans(text: string, value: Value, style: Style, tone: Tone): Row {
  const suffix = tone === "plain" && value instanceof QuantityValue ? value.suffix(style) : "";
  return suffix !== "" && text.endsWith(suffix)
    ? [span(text.slice(0, -suffix.length)), span(suffix, "units")]
    : [span(text, tone)];
}

function hint(session: Session, width: number): Row[] {
  const key = (word: string): string => howToRun(session, word);
  const lines = [
    `Type 2 Enter 3 ${key("add")} to add two numbers.`,
    `${key("help")} finds any operation; ${key("undo")} undoes.`,
    `${key("quit")} quits, and keeps your stack.`,
  ];
  const indent = (width - largest(lines, textWidth)) >> 1;
  return lines.map((line) => [blank(indent), span(line, "level")]);
}

/** The selection stays in sight, and the view moves by half screens so that it does not slide at every step. */
function lowestVisible(selected: number, height: number): number {
  const stride = Math.max(1, height >> 1);
  return selected <= height ? 1 : 1 + Math.ceil((selected - height) / stride) * stride;
}

export function stackRows(session: Session, { conserveMemory }: Surroundings, width: number, height: number): Row[] {
  const { stack, modes } = stateOf(session);
  const browsing = session.mode.type === "browse" ? session.mode : undefined;
  const { low, high } = browsing ? regionOf(browsing) : { low: 0, high: 0 };
  const style = styleFor(modes, "screen");
  let lowest = lowestVisible(browsing?.level ?? 1, height);
  const labelWidth = String(lowest + height - 1).length + (width < 12 ? 1 : 2);
  const room = Math.max(1, width - labelWidth - 1);

  const levelRows = (level: number, value: Value | undefined): Row[] => {
    const tone: Tone = level === browsing?.level ? "selected" : level >= low && level <= high ? "region" : "plain";
    const label = span(
      width < labelWidth ? `${level}:` : `${level}:`.padStart(labelWidth),
      tone === "plain" ? "level" : tone,
    );
    if (!value || width <= labelWidth + 1) return [[label]];
    const scroll = tone === "selected" ? browsing?.scroll : undefined;
    const lines = scroll ? [scrolled(scroll, room)] : linesOf(value, modes, room, !conserveMemory);
    const widest = largest(lines, textWidth);
    const indent = { left: 0, center: (room - widest) >> 1, right: room - widest }[modes.justify];
    return lines.map((line, index) => [
      index === lines.length - 1 ? label : blank(labelWidth, tone),
      blank(1 + indent, tone),
      ...valueSpans(lines.length > 1 ? padEnd(line, widest) : line, value, style, tone),
      blank(room - widest - indent, tone),
    ]);
  };

  // Values of several lines can push the selection off the top, and the view then starts higher.
  for (; ; lowest++) {
    const rows: Row[] = [];
    let level = lowest;
    for (let rest = drop(stack, lowest - 1); rows.length < height; rest = rest?.below ?? null)
      rows.unshift(...levelRows(level++, rest?.top));
    if (level <= (browsing?.level ?? 0)) continue;
    if (depthOf(stack) === 0 && height >= 5 && width >= 36)
      rows.splice(0, height - 1, ...centred(hint(session, width), height - 1));
    return rows.slice(-height);
  }
}

function centred(rows: Row[], height: number): Row[] {
  const top = (height - rows.length) >> 1;
  return Array.from({ length: height }, (_, y) => rows[y - top] ?? []);
}
