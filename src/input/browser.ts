/** The stack browser. Most operations act on the region: the levels from the mark to the selection. */
import { continuations, lookUp } from "../keymap/keymap.ts";
import type { ContextOperation } from "../operations/topics/settings/screen.ts";
import { type Stack, depthOf, drop, peek, pushAll, splice } from "../state/stack.ts";
import { narrowed, withStack } from "../state/state.ts";
import { at, clamp } from "../support/arrays.ts";
import { styleFor } from "../values/modes.ts";
import type { Value } from "../values/value.ts";
import { undoStep } from "./actions.ts";
import { describeFailure, stateWith, textOfValues } from "./calculate.ts";
import { type ModeOf, STACK_MODE, type Session, committed, inMode, stateOf } from "./session.ts";
import { type Task, ask } from "./task.ts";
import { copy, edit, view } from "./transfer.ts";
import { type Step, type Turn, andThen, refused } from "./turn.ts";
import { inspect } from "./viewers.ts";

interface Selection extends ModeOf<"browse"> {
  readonly stack: Stack;
  /** The region's ends. Without a mark, both are the selected level. */
  readonly low: number;
  readonly high: number;
}

type Handler = (session: Session, selection: Selection) => Step;

export function regionOf({ level, mark = level }: ModeOf<"browse">): { low: number; high: number } {
  return { low: Math.min(level, mark), high: Math.max(level, mark) };
}

const valuesOf = ({ stack, low, high }: Selection): Value[] => peek(drop(stack, low - 1), high - low + 1);
const selected = ({ stack, level }: Selection): Value => at(peek(drop(stack, level - 1), 1), 0);

/** The browser closes when there is nothing left to select. */
function select(session: Session, level: number, mark?: number): Session {
  const depth = depthOf(stateOf(session).stack);
  return inMode(session, depth === 0 ? STACK_MODE : { type: "browse", level: clamp(level, 1, depth), mark });
}

function rearranged(session: Session, stack: Stack, level: number): Session {
  return select(committed(session, withStack(stateOf(session), stack)), level);
}

const moving =
  (levels: (page: number) => number): Handler =>
  (session, { level, mark }) =>
    select(session, level + levels(Math.max(1, session.size.rows - 3)), mark);

function rolling(roll: (values: Value[]) => Value[]): Handler {
  return (session, { stack, level }) => rearranged(session, splice(stack, 1, level, roll(peek(stack, level))), level);
}

function swapping(by: 1 | -1): Handler {
  return (session, { stack, level }) => {
    const low = Math.min(level, level + by);
    if (low < 1 || low >= depthOf(stack)) return session;
    return rearranged(session, splice(stack, low, low + 1, peek(drop(stack, low - 1), 2).reverse()), level + by);
  };
}

function scrolling(direction: 1 | -1): Handler {
  return function* (session, selection): Task<Session> {
    const { type, level, mark, scroll } = selection;
    const text =
      scroll?.text ?? (yield* textOfValues(session, [selected(selection)], styleFor(stateOf(session).modes, "screen")));
    const stride = Math.max(1, session.size.columns >> 3);
    const offset = scroll ? clamp(scroll.offset + direction * stride, 0, text.length - 3 * stride) : 0;
    return inMode(session, { type, level, mark, scroll: { text, offset } });
  };
}

function combining(words: (count: number) => string): Handler {
  return function* (session, selection): Task<Session | Turn> {
    const values = valuesOf(selection);
    const { state, failure } = yield* ask(
      "calculate",
      { type: "words", text: words(values.length) },
      stateWith(session, values),
    );
    if (!state) return refused(session, describeFailure(failure));
    return rearranged(
      session,
      splice(selection.stack, selection.low, selection.high, peek(state.stack)),
      selection.low,
    );
  };
}

const HANDLERS: Readonly<Record<ContextOperation<"browse">, Handler>> = {
  browse_end: (session) => inMode(session, STACK_MODE),
  browse_prev_line: moving(() => 1),
  browse_next_line: moving(() => -1),
  browse_page_up: moving((page) => page),
  browse_page_down: moving((page) => -page),
  browse_top: moving(() => Infinity),
  browse_bottom: moving(() => -Infinity),
  browse_scroll_left: scrolling(-1),
  browse_scroll_right: scrolling(1),
  browse_rolldown: rolling((values) => [...values.slice(-1), ...values.slice(0, -1)]),
  browse_rollup: rolling((values) => [...values.slice(1), ...values.slice(0, 1)]),
  browse_swapup: swapping(1),
  browse_swapdown: swapping(-1),
  browse_mark: (session, { level, mark }) => select(session, level, mark === undefined ? level : undefined),
  browse_echo(session, selection) {
    const values = valuesOf(selection);
    return rearranged(session, pushAll(selection.stack, values), selection.level + values.length);
  },
  browse_drop: (session, { stack, low, high }) => rearranged(session, splice(stack, low, high, []), low),
  browse_dropn: (session, { stack, level }) => rearranged(session, drop(stack, level), 1),
  browse_keep: (session, selection) => rearranged(session, pushAll(null, valuesOf(selection)), 1),
  browse_keepn: (session, { stack, level }) => rearranged(session, pushAll(null, peek(stack, level)), level),
  browse_copy: (session, selection) => copy(select(session, selection.level), valuesOf(selection)),
  browse_sum: combining(() => "command_sumall"),
  browse_pack: combining((count) => `${count} function_pack`),
  browse_narrow: (session, { level }) => select(committed(session, narrowed(stateOf(session), level)), level),
  browse_view: (session, selection) => view(session, selected(selection)),
  browse_edit: (session, selection) =>
    edit(select(session, selection.level), { value: selected(selection), level: selection.level }),
  browse_inspect: (session, selection) => inspect(session, selected(selection), selection.level),
  browse_undo: (session, { level }) => andThen(undoStep(session), (undone) => select(undone, level)),
  browse_cycle_help: (session) => ({ ...session, page: session.page === "inspector" ? "keys" : "inspector" }),
};

export function browseKey(session: Session, mode: ModeOf<"browse">, keys: string): Step | undefined {
  const table = session.keymap.tables.browse;
  const bound = lookUp(table, keys) as ContextOperation<"browse"> | undefined;
  if (bound) return HANDLERS[bound](session, { ...mode, ...regionOf(mode), stack: stateOf(session).stack });
  return continuations(table, keys).length > 0 ? { ...session, prefix: keys } : undefined;
}
