/** The input layer's one entrance: what a key or a paste makes of a session. */
import { advance } from "../engine/history.ts";
import { continuations, keyFor, lookUp } from "../keymap/keymap.ts";
import { type Key, describeKeys, textOf } from "../keymap/keys.ts";
import { CalcError } from "../support/errors.ts";
import { checkLimit } from "../support/limits.ts";
import { quoted } from "../support/text.ts";
import { howToRun } from "./actions.ts";
import { browseKey } from "./browser.ts";
import { helpKey } from "./help.ts";
import { editLine, lineOf } from "./line-text.ts";
import { nameKey, variableKey } from "./names.ts";
import { gridKey } from "./panes/grid.ts";
import { solverKey } from "./panes/solver.ts";
import { paste } from "./paste.ts";
import { promptKey } from "./prompt.ts";
import { STACK_MODE, type Session, inMode, say, stateOf } from "./session.ts";
import { stackKey } from "./stack-keys.ts";
import { type Task, ask } from "./task.ts";
import { trailKey } from "./trail.ts";
import { type Effects, type Step, type Turn, andThen, done, idle, refused, settle } from "./turn.ts";
import { inspectKey, plotKey } from "./viewers.ts";

export type Input = Key | { readonly pasted: string };

export const isCancel = (input: Input): boolean => input === "<esc>" || input === "C-c";

/** Undefined if the keys mean nothing in this mode. */
function inCurrentMode(session: Session, keys: string): Step | undefined {
  const { mode } = session;
  switch (mode.type) {
    case "stack":
    case "entry":
      return stackKey(session, keys);
    case "name":
      return nameKey(session, mode, keys);
    case "variable":
      return variableKey(session, mode, keys);
    case "browse":
      return browseKey(session, mode, keys);
    case "line":
      return promptKey(session, mode, keys);
    case "help":
      return helpKey(session, mode, keys);
    case "trail":
      return trailKey(session, mode, keys);
    case "inspect":
      return inspectKey(session, mode, keys);
    case "grid":
      return gridKey(session, mode, keys);
    case "solver":
      return solverKey(session, mode, keys);
    case "plot":
      return plotKey(session, mode, keys);
    case "about":
      return inMode(session, STACK_MODE);
  }
}

function cancel(session: Session, key: Key): Step {
  const { mode, flags } = session;
  if (mode.type === "browse" && mode.mark !== undefined) return inMode(session, { ...mode, mark: undefined });
  if (mode.type === "grid" && mode.field) return inMode(session, { ...mode, field: undefined });
  if (mode.type !== "stack") return inMode(session, "from" in mode ? mode.from : STACK_MODE);
  if (flags.inverse || flags.hyperbolic || key === "<esc>") return { ...session, flags: {} };
  return idle(session, `To quit, press ${howToRun(session, "quit")}`);
}

function explainIdleKey(session: Session, keys: string): Turn {
  const pressed = describeKeys(keys);
  const { mode, keymap } = session;
  if (mode.type === "stack")
    return idle(session, `${pressed} does nothing; ${howToRun(session, "help")} searches for operations`);
  if (mode.type !== "entry") return idle(session, `${pressed} does nothing here; Esc leaves`);
  const enter = describeKeys(keyFor(keymap, "edit_enter") ?? "<return>");
  return idle(session, `${pressed} does nothing while typing; ${enter} pushes, Esc cancels`);
}

/** A terminal sends Meta as Esc, so Esc and a key typed quickly after it arrive as one. */
export function isQuickEscape({ keymap, autobindings, mode, prefix }: Session, key: Key): boolean {
  if (!/^M-./.test(key)) return false;
  if (mode.type === "line" || mode.type === "help") return !editLine(lineOf(""), key);
  const keys = prefix === undefined ? key : `${prefix} ${key}`;
  const tables: ReadonlyMap<string, unknown>[] = [keymap.macros, ...Object.values(keymap.tables)];
  const bound = tables.some((table) => lookUp(table, keys) !== undefined || continuations(table, keys).length > 0);
  return !bound && !autobindings.some((binding) => binding.key === key);
}

function* pressKey(before: Session, key: Key, depth: number): Task<Turn> {
  if (isQuickEscape(before, key))
    return yield* andThen(pressKey(before, "<esc>", depth), (escaped) => pressKey(escaped, key.slice(2), depth));
  const { prefix } = before;
  const session = prefix === undefined ? before : { ...before, prefix: undefined };
  const keys = prefix === undefined ? key : `${prefix} ${key}`;
  const step = inCurrentMode(session, keys);
  if (step) {
    const turn = yield* settle(step);
    return turn.effects.press ? yield* pressMacro(turn.session, turn.effects.press, depth + 1) : turn;
  }
  if (isCancel(key)) return yield* settle(prefix === undefined ? cancel(session, key) : session);
  if (key !== "C-z") return explainIdleKey(session, keys);
  yield* ask("suspend");
  return done(before);
}

function* pressAll(start: Session, keys: readonly Key[], depth: number): Task<Turn> {
  checkLimit("macroNesting", depth);
  yield* ask("breathe");
  let session = start;
  let effects: Effects = {};
  for (const key of keys) {
    const turn = yield* pressKey(session, key, depth);
    session = turn.session;
    // The first entry is the one that may have been typed before the macro.
    effects = { ...turn.effects, ...effects };
    if (turn.outcome === "refused" || effects.quit) return { ...turn, effects };
  }
  return done(session, effects);
}

/** A macro is one undo step, and if any of its keys fails, none of them has happened. */
function* pressMacro(start: Session, keys: readonly Key[], depth: number): Task<Turn> {
  const turn = yield* pressAll(start, keys, depth);
  if (depth > 1) return turn;
  const end = turn.session;
  // What was being typed is pushed as a step of its own, as it is before a function.
  const entered = start.mode.type === "entry" ? turn.effects.entered : undefined;
  if (turn.outcome === "refused")
    return {
      ...turn,
      session: { ...start, message: end.message, ...(entered && { history: entered, mode: STACK_MODE }) },
    };
  const endsUndone = end.history.future.length > 0;
  return endsUndone ? turn : { ...turn, session: { ...end, history: advance(entered ?? start.history, stateOf(end)) } };
}

function record(before: Session, { session: after, outcome }: Turn, key: Key): Session {
  if (!before.recording || !after.recording) return after;
  // A key that did nothing is left out, and with it any attempt to replay.
  if (outcome === "idle" && before.mode === after.mode && !before.prefix) return after;
  const keys = [...(before.unrecorded ?? []), key];
  const unfinished = after.prefix !== undefined || ["name", "line", "help"].includes(after.mode.type);
  return unfinished
    ? { ...after, unrecorded: keys }
    : { ...after, recording: [...before.recording, ...keys], unrecorded: [] };
}

const isTyping = ({ mode }: Session): boolean => ["entry", "name", "variable"].includes(mode.type);

/** Orpie ignores some keys in the middle of a value or a name. The message that says so is gone in a moment. */
function tellOfSkipped(before: Session, turn: Turn, key: Key): Turn {
  const { skipped = "" } = before;
  const { session, outcome } = turn;
  if (outcome === "idle" && isTyping(session))
    return { ...turn, session: { ...session, skipped: skipped + (textOf(key) ?? "") } };
  if (skipped === "" || session.mode.type === before.mode.type) return turn;
  const next = { ...session, skipped: undefined };
  const isTaken = session.history !== before.history && !session.message;
  return {
    ...turn,
    session: isTaken ? say(next, `${quoted(skipped)} was left out of what you typed`, "warning") : next,
  };
}

export function* press(previous: Session, input: Input): Task<Turn> {
  const session = { ...previous, message: undefined };
  try {
    if (typeof input === "string") {
      const turn = tellOfSkipped(session, yield* pressKey(session, input, 0), input);
      return { ...turn, session: record(session, turn, input) };
    }
    return yield* andThen(paste({ ...session, prefix: undefined }, input.pasted), (pasted) =>
      pasted.recording && !pasted.message ? say(pasted, "A paste is no part of the recording") : pasted,
    );
  } catch (thrown) {
    if (!(thrown instanceof CalcError)) throw thrown;
    // Only a prompt stays open, so that its text can be corrected.
    const stays = session.mode.type !== "name" && session.mode.type !== "help";
    return refused({ ...session, prefix: undefined, mode: stays ? session.mode : STACK_MODE }, thrown.message);
  }
}
