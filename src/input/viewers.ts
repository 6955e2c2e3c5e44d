/** The whole-screen views of one value: its full text, a plot, or the way into a matrix's grid. */
import type { Key } from "../keymap/keys.ts";
import { movedCursor } from "../plot/samples.ts";
import { type Extent, sizeOf } from "../plot/scale.ts";
import { peek } from "../state/stack.ts";
import { clamp } from "../support/arrays.ts";
import { sheetOf } from "../values/kinds/matrix.ts";
import { PlotValue } from "../values/kinds/plot.ts";
import type { Value } from "../values/value.ts";
import { describeFailure, fullText, stateWith } from "./calculate.ts";
import { isReturn } from "./line-text.ts";
import { type ModeOf, type Session, envOf, inMode, stateOf } from "./session.ts";
import { type Task, ask } from "./task.ts";
import { type Step, type Turn, refused } from "./turn.ts";

/** How many characters of a full text go on each line. */
export const textColumns = (session: Session): number => Math.max(1, session.size.columns - 2);
const viewerRows = (session: Session): number => Math.max(1, session.size.rows - 3);

function* showPlot(session: Session, mode: Omit<ModeOf<"plot">, "samples">, window?: Extent): Task<Session | Turn> {
  const { samples, failure } = yield* ask("calculate", { type: "plot", window }, stateWith(session, [mode.value]));
  return samples ? inMode(session, { ...mode, samples }) : refused(session, `plot: ${describeFailure(failure)}`);
}

export function* inspect(session: Session, value: Value, level = 1): Task<Session | Turn> {
  const from = session.mode;
  if (value instanceof PlotValue) return yield* showPlot(session, { type: "plot", value, from });
  if (!sheetOf(value, envOf(session))) {
    return inMode(session, { type: "inspect", value, text: yield* fullText(session, [value]), row: 0, from });
  }
  // The browser's copy of a scrolled text would outlive a change.
  const back = from.type === "browse" ? { ...from, scroll: undefined } : from;
  return inMode(session, { type: "grid", level, row: 0, column: 0, before: session.history, earlier: [], from: back });
}

const DEEPEST_MOVED = 100;

/** A plot opens as soon as it is made, but not when it is merely moved to level 1. */
export function openNewPlot(session: Session, before: Session): Step {
  const top = stateOf(session).stack?.top;
  const isNew = top instanceof PlotValue && !peek(stateOf(before).stack, DEEPEST_MOVED).includes(top);
  return isNew ? inspect(session, top) : session;
}

const ARROWS: Readonly<Record<Key, readonly [down: number, right: number]>> = {
  "<up>": [-1, 0],
  "<down>": [1, 0],
  "<left>": [0, -1],
  "<right>": [0, 1],
};
const VI_ARROWS: Readonly<Record<Key, Key>> = { k: "<up>", j: "<down>", h: "<left>", l: "<right>" };

const leaves = (key: Key): boolean => key === "q" || key === "V" || isReturn(key);

export function inspectKey(session: Session, mode: ModeOf<"inspect">, key: Key): Session | undefined {
  if (leaves(key)) return inMode(session, mode.from);
  const page = viewerRows(session);
  const jumps: typeof ARROWS = {
    "<pageup>": [-page, 0],
    "<pagedown>": [page, 0],
    "<space>": [page, 0],
    "<home>": [-Infinity, -Infinity],
    "<end>": [Infinity, 0],
  };
  const move = ARROWS[VI_ARROWS[key] ?? key] ?? jumps[key];
  if (!move) return undefined;
  const rows = Math.ceil(mode.text.length / textColumns(session));
  return inMode(session, { ...mode, row: clamp(mode.row + move[0], 0, rows - page) });
}

function shifted({ low, high }: Extent, share: number): Extent {
  return { low: low + share * (high - low), high: high + share * (high - low) };
}

function zoomed({ low, high }: Extent, factor: number, centre = (low + high) / 2): Extent {
  return { low: centre - (centre - low) * factor, high: centre + (high - centre) * factor };
}

const ZOOMS: Readonly<Record<Key, number>> = { "+": 0.5, "=": 0.5, "-": 2 };
const CURSOR_MOVES: Readonly<Record<Key, number>> = {
  ",": -1,
  ".": 1,
  "<": -8,
  ">": 8,
  "<s-left>": -1,
  "<s-right>": 1,
};

/** The share of the view that an arrow moves it by. */
const PAN = 1 / 8;

export function plotKey(session: Session, mode: ModeOf<"plot">, key: Key): Step | undefined {
  if (leaves(key)) return inMode(session, mode.from);
  if (key === "0") return showPlot(session, { ...mode, cursor: undefined });
  const { samples, cursor } = mode;
  const [zoom, strides] = [ZOOMS[key], CURSOR_MOVES[key]];
  if (zoom) return showPlot(session, mode, zoomed(samples.x, zoom, cursor));
  if (strides) return inMode(session, { ...mode, cursor: movedCursor(samples, cursor, strides) });

  const [down = 0, right = 0] = ARROWS[VI_ARROWS[key] ?? key] ?? [];
  if (down) return inMode(session, { ...mode, samples: { ...samples, y: shifted(samples.y, -down * PAN) } });
  if (!right) return undefined;
  const carried = cursor === undefined ? undefined : cursor + right * PAN * sizeOf(samples.x);
  return showPlot(session, { ...mode, cursor: carried }, shifted(samples.x, right * PAN));
}
