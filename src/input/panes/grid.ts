/** The grid: a matrix on the stack, with a cursor on one of its cells. */
import { advance } from "../../engine/history.ts";
import { type Key, textOf } from "../../keymap/keys.ts";
import { splice, valueAt } from "../../state/stack.ts";
import { type State, withStack } from "../../state/state.ts";
import { clamp } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import type { Env } from "../../values/kind.ts";
import { type Sheet, sheetOf } from "../../values/kinds/matrix.ts";
import { fullStyle } from "../../values/modes.ts";
import type { Value } from "../../values/value.ts";
import { textOfValues } from "../calculate.ts";
import { isReturn, lineOf, wholeLine } from "../line-text.ts";
import { type ModeOf, type Session, envOf, inMode, stateOf } from "../session.ts";
import type { Task } from "../task.ts";
import { type Step, idle } from "../turn.ts";
import { editField, readField, valueFrom } from "./field.ts";
import { type Place, withBlock, withLine } from "./grid-edits.ts";

type GridMode = ModeOf<"grid">;

export const gridValue = (session: Session, { level }: GridMode): Value =>
  valueAt(stateOf(session).stack, level) ?? fail("internal", "the grid's matrix is gone");

const asSheet = (value: Value, env: Env): Sheet => sheetOf(value, env) ?? { rows: 1, columns: 1, cell: () => value };

export const gridSheet = (session: Session, mode: GridMode): Sheet => asSheet(gridValue(session, mode), envOf(session));

function movedTo(session: Session, mode: GridMode, { row, column }: Place): Session {
  const { rows, columns } = gridSheet(session, mode);
  const place = { row: clamp(row, 0, rows - 1), column: clamp(column, 0, columns - 1) };
  return inMode(session, { ...mode, ...place, field: undefined, mends: undefined });
}

/** Each change starts again from the history before the visit, so that the visit is one undo step. */
function inState(session: Session, mode: GridMode, state: State, place: Place): Session {
  return movedTo({ ...session, history: advance(mode.before, state) }, mode, place);
}

const MOST_UNDONE = 50;

function replaced(session: Session, mode: GridMode, matrix: Value, place: Place): Session {
  const state = stateOf(session);
  const earlier = [...mode.earlier.slice(1 - MOST_UNDONE), { state, row: mode.row, column: mode.column }];
  const changed = withStack(state, splice(state.stack, mode.level, mode.level, [matrix]));
  return inState(session, { ...mode, earlier }, changed, place);
}

function filled(session: Session, mode: GridMode, block: Value, place: Place): Session {
  const env = envOf(session);
  return replaced(session, mode, withBlock(gridSheet(session, mode), mode, asSheet(block, env), env), place);
}

export function* pasteIntoGrid(session: Session, mode: GridMode, text: string): Task<Session> {
  return filled(session, mode, yield* valueFrom(session, { type: "block", text }), mode);
}

function destination(session: Session, { row, column }: Place, key: Key): Place | undefined {
  const page = Math.max(1, session.size.rows - 5);
  const moves: Readonly<Record<Key, readonly [down: number, right: number]>> = {
    "<up>": [-1, 0],
    "<down>": [1, 0],
    "<left>": [0, -1],
    "<right>": [0, 1],
    "<s-tab>": [0, -1],
    "<tab>": [0, 1],
    "<pageup>": [-page, 0],
    "<pagedown>": [page, 0],
    "<home>": [-Infinity, -Infinity],
    "<end>": [Infinity, 0],
  };
  const move = moves[key];
  return move && { row: row + move[0], column: column + move[1] };
}

type Handler = (session: Session, mode: GridMode) => Step;

function reshaping(axis: keyof Place, offset: 0 | 1, change: 1 | -1): Handler {
  return (session, mode) => {
    const index = mode[axis] + offset;
    const matrix = withLine(gridSheet(session, mode), axis, index, change, envOf(session));
    return replaced(session, mode, matrix, { ...mode, [axis]: index });
  };
}

const leave: Handler = (session, { from }) => inMode(session, from);

const HANDLERS: Readonly<Record<Key, Handler>> = {
  q: leave,
  V: leave,
  r: reshaping("row", 1, 1),
  R: reshaping("row", 0, 1),
  c: reshaping("column", 1, 1),
  C: reshaping("column", 0, 1),
  d: reshaping("row", 0, -1),
  D: reshaping("column", 0, -1),
  *e(session, mode) {
    const { rows, columns, cell } = gridSheet(session, mode);
    const cells = rows === 0 ? [] : [cell(mode.row * columns + mode.column)];
    const text = yield* textOfValues(session, cells, fullStyle("words"));
    return inMode(session, { ...mode, field: lineOf(text), mends: true });
  },
  "=": (session, mode) => inMode(session, { ...mode, field: lineOf(""), mends: true }),
  u(session, mode) {
    const last = mode.earlier.at(-1);
    if (!last) return idle(session, "Nothing more of this visit can be undone here");
    return inState(session, { ...mode, earlier: mode.earlier.slice(0, -1) }, last.state, last);
  },
};

const ALIASES: Readonly<Record<Key, Key>> = {
  k: "<up>",
  j: "<down>",
  h: "<left>",
  l: "<right>",
  "<space>": "<pagedown>",
};

/** As in a spreadsheet, a key that moves enters the value first, unless an old one is being mended. */
function typingKey(
  session: Session,
  mode: GridMode,
  field: NonNullable<GridMode["field"]>,
  key: Key,
): Step | undefined {
  const edited = editField(session, field, key);
  const place = destination(session, mode, isReturn(key) ? "<down>" : key);
  if (!place || (edited && mode.mends)) return edited && inMode(session, { ...mode, field: edited });
  if (wholeLine(field).trim() === "") return movedTo(session, mode, place);
  return (function* (): Task<Session> {
    return filled(session, mode, yield* readField(session, field), place);
  })();
}

export function gridKey(session: Session, mode: GridMode, key: Key): Step | undefined {
  if (mode.field) return typingKey(session, mode, mode.field, key);
  const handler = isReturn(key) ? leave : HANDLERS[key];
  if (handler) return handler(session, mode);
  const place = destination(session, mode, ALIASES[key] ?? key);
  if (place) return movedTo(session, mode, place);
  const character = textOf(key) ?? "";
  return /[-+.\d#(["'@{]/.test(character) ? inMode(session, { ...mode, field: lineOf(character) }) : undefined;
}
