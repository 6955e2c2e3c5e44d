import { howToRun } from "../input/actions.ts";
import { regionOf } from "../input/browser.ts";
import { type Session, envOf, stateOf } from "../input/session.ts";
import { depthOf, drop } from "../state/stack.ts";
import { generate, largest } from "../support/arrays.ts";
import { type Row, type Tone, blank, rowWidth, span } from "../support/spans.ts";
import { clip, padEnd, textWidth } from "../support/width.ts";
import { type Modes, styleFor } from "../values/modes.ts";
import type { Value } from "../values/value.ts";
import { firstInSight } from "./rows.ts";
import type { Surroundings } from "./surroundings.ts";

interface Layout {
  readonly session: Session;
  readonly labelWidth: number;
  /** The width that is left for a value. */
  readonly room: number;
  readonly conserveMemory: boolean;
}

const rendered = new WeakMap<Value, { modes: Modes; room: number; lines: Row[] }>();

/** A drawing that would lose its top gives way to the form on one line. */
function linesOf(value: Value, { session, room, conserveMemory }: Layout, height: number): Row[] {
  const { modes } = stateOf(session);
  const style = styleFor(modes, "screen", envOf(session));
  const oneLine = (): Row[] => [value.spans(style, room)];
  let known = rendered.get(value);
  if (known?.modes !== modes || known.room !== room) {
    const drawing = value.drawn?.(style, room)?.map((line) => [span(line)]);
    known = { modes, room, lines: drawing ?? oneLine() };
    if (!conserveMemory) rendered.set(value, known);
  }
  return known.lines.length <= height ? known.lines : oneLine();
}

function scrolledLine({ text, offset }: { text: string; offset: number }, room: number): string {
  if (text.length <= room && textWidth(text) <= room) return text;
  const rest = text.slice(offset, offset + room + 1);
  return padEnd(clip(offset > 0 ? `…${rest}` : rest, room), room);
}

function toneOf({ mode }: Session, level: number): Tone {
  if (mode.type !== "browse") return "plain";
  const { low, high } = regionOf(mode);
  return level === mode.level ? "selected" : level >= low && level <= high ? "region" : "plain";
}

/** One level in at most `height` rows. The label stands on the last. */
function levelRows(layout: Layout, level: number, value: Value | undefined, height: number): Row[] {
  const { session, labelWidth, room } = layout;
  const { modes } = stateOf(session);
  const tone = toneOf(session, level);
  const label = span(`${level}:`.padStart(labelWidth), tone === "plain" ? "level" : tone);
  if (!value || room < 1) return [[label]];

  const scroll = tone === "selected" && session.mode.type === "browse" ? session.mode.scroll : undefined;
  const lines = scroll ? [[span(scrolledLine(scroll, room))]] : linesOf(value, layout, height);
  const widest = largest(lines, rowWidth);
  const indent = { left: 0, center: (room - widest) >> 1, right: room - widest }[modes.justify];
  return lines.map((line, index) => [
    index === lines.length - 1 ? label : blank(labelWidth, tone),
    blank(1 + indent, tone),
    ...(tone === "plain" ? line : line.map(({ text }) => span(text, tone))),
    blank(room - rowWidth(line) - indent, tone),
  ]);
}

/** Fills the height from the bottom, and says which level came to stand at the top. */
function levelsFrom(layout: Layout, lowest: number, height: number): { rows: Row[]; highest: number } {
  const rows: Row[] = [];
  let level = lowest;
  for (let rest = drop(stateOf(layout.session).stack, lowest - 1); rows.length < height; rest = rest?.below ?? null) {
    rows.unshift(...levelRows(layout, level++, rest?.top, height - rows.length));
  }
  return { rows, highest: level - 1 };
}

/** Undefined if there is no room for it. */
function hintRows(session: Session, width: number, height: number): Row[] | undefined {
  const key = (word: string): string => howToRun(session, word);
  const lines = [
    `Type 2 Enter 3 ${key("add")} to add two numbers.`,
    `${key("help")} finds any operation; ${key("undo")} undoes.`,
    `${key("quit")} quits, and keeps your stack.`,
  ];
  const [left, top] = [(width - largest(lines, textWidth)) >> 1, (height - lines.length) >> 1];
  if (left < 0 || top < 0) return undefined;
  return generate(height, (y) => [blank(left), span(lines[y - top] ?? "", "level")]);
}

export function stackRows(session: Session, { conserveMemory }: Surroundings, width: number, height: number): Row[] {
  const selected = session.mode.type === "browse" ? session.mode.level : 1;
  let lowest = 1 + firstInSight(selected - 1, height);
  const margin = width < 12 ? 0 : 1;
  const labelWidth = width < 4 ? 0 : margin + `${lowest + height - 1}:`.length;
  const layout: Layout = { session, labelWidth, room: labelWidth && width - labelWidth - 1, conserveMemory };

  let view = levelsFrom(layout, lowest, height);
  // Values of several lines can push the selection off the top.
  while (view.highest < selected) view = levelsFrom(layout, ++lowest, height);
  const hint = depthOf(stateOf(session).stack) === 0 ? hintRows(session, width, height - 1) : undefined;
  return hint ? [...hint, ...view.rows.slice(-1)] : view.rows;
}
