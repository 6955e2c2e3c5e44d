/** Runs what a key or a name stands for. */
import { type History, redo, undo } from "../engine/history.ts";
import { keyFor } from "../keymap/keymap.ts";
import { describeKeys, spellKeys } from "../keymap/keys.ts";
import type { Operation } from "../operations/operation.ts";
import { findListing, findOperation } from "../operations/registry.ts";
import type { ScreenCommand } from "../operations/topics/settings/screen.ts";
import { pushed } from "../state/state.ts";
import { at } from "../support/arrays.ts";
import { counted } from "../support/text.ts";
import type { Value } from "../values/value.ts";
import { calculate } from "./calculate.ts";
import { lineOf } from "./line-text.ts";
import { listApplicable } from "./panes/applicable.ts";
import { openSolver } from "./panes/solver.ts";
import { type Mode, PAGES, STACK_MODE, type Session, committed, inMode, say, stateOf } from "./session.ts";
import { type Task, ask } from "./task.ts";
import { beginSavingTrail, beginTrail, noteCalculation, noteResult } from "./trail.ts";
import { copy, edit, view, yank } from "./transfer.ts";
import { type Step, type Turn, andThen, done, idle, refused } from "./turn.ts";
import { inspect, openNewPlot } from "./viewers.ts";

type Handler = (session: Session) => Step;

/** How to reach an operation, for a message: its key, or else its abbreviation. */
export function howToRun({ keymap }: Session, word: string): string {
  const key = keyFor(keymap, findListing(word)?.name ?? word);
  if (key !== undefined) return describeKeys(key);
  const abbrevKey = describeKeys(keyFor(keymap, "command_begin_abbrev") ?? "");
  return /\w$/.test(abbrevKey) ? `${abbrevKey} ${word}` : abbrevKey + word;
}

const opening =
  (mode: Mode): Handler =>
  (session) =>
    inMode(session, mode);

function onLevelOne(word: string, handle: (session: Session, value: Value) => Step): Handler {
  return (session) => {
    const value = stateOf(session).stack?.top;
    return value ? handle(session, value) : refused(session, `${word}: the stack is empty`);
  };
}

function travelling(word: string, move: (history: History) => History | undefined): Handler {
  return (session) => {
    const history = move(session.history);
    return history ? { ...session, history } : refused(session, `${word}: there is nothing to ${word}`);
  };
}

export const undoStep = travelling("undo", undo);

const flagging =
  (flag: keyof Session["flags"]): Handler =>
  (session) => ({ ...session, flags: { ...session.flags, [flag]: !session.flags[flag] } });

function* recover(session: Session): Task<Session | Turn> {
  const values = yield* ask("recover");
  if (!values) return refused(session, "recover: no other tsrpn has left a stack");
  return say(committed(session, pushed(stateOf(session), values)), `Recovered ${counted(values.length, "level")}`);
}

function toggleRecording(session: Session): Session {
  const { recording } = session;
  if (!recording)
    return say({ ...session, recording: [], unrecorded: [] }, `Recording keys; ${howToRun(session, "record")} stops`);
  if (recording.length === 0) return say({ ...session, recording: undefined }, "No keys were recorded");
  const message = `Recorded ${counted(recording.length, "key")}; ${howToRun(session, "replay")} replays, ${howToRun(session, "showmacro")} shows them`;
  return say({ ...session, recording: undefined, recorded: recording }, message);
}

function replay(session: Session): Turn {
  if (session.recording)
    return idle(session, `A macro cannot replay itself; ${howToRun(session, "record")} stops recording`);
  if (session.recorded.length === 0) return refused(session, "replay: no keys have been recorded");
  return done(session, { press: session.recorded });
}

function* showMacro(session: Session): Task<Session | Turn> {
  if (session.recorded.length === 0) return refused(session, "showmacro: no keys have been recorded");
  const line = `macro "Z" ${spellKeys(session.recorded)}`;
  yield* ask("copy", line);
  return say(session, line);
}

const HANDLERS: Readonly<Record<ScreenCommand, Handler>> = {
  command_undo: undoStep,
  command_redo: travelling("redo", redo),
  command_quit: (session) => done(session, { quit: true }),
  command_help: opening({ type: "help", line: lineOf(""), selected: 0, from: STACK_MODE }),
  command_applicable: listApplicable,
  command_solver: openSolver,
  command_about: opening({ type: "about" }),
  *command_refresh(session) {
    yield* ask("redraw");
    return session;
  },
  command_view: onLevelOne("view", view),
  command_edit_input: (session) => edit(session),
  command_inspect: onLevelOne("inspect", inspect),
  command_copy: onLevelOne("copy", (session, value) => copy(session, [value])),
  command_yank: yank,
  command_begin_browsing: onLevelOne("browse", opening({ type: "browse", level: 1 })),
  command_begin_abbrev: opening({ type: "name", of: "operation", text: "" }),
  command_begin_constant: opening({ type: "name", of: "constant", text: "" }),
  command_begin_variable: opening({ type: "variable", text: "", stem: "" }),
  command_begin_words: opening({ type: "line", prompt: "words", line: lineOf("") }),
  command_begin_algebra: opening({ type: "line", prompt: "algebra", line: lineOf("") }),
  command_cycle_help: (session) => ({ ...session, page: at(PAGES, (PAGES.indexOf(session.page) + 1) % PAGES.length) }),
  command_trail: beginTrail,
  command_save_trail: beginSavingTrail,
  command_inverse: flagging("inverse"),
  command_hyperbolic: flagging("hyperbolic"),
  command_record: toggleRecording,
  command_replay: replay,
  command_show_macro: showMacro,
  command_recover: recover,
};

/** The operation that the flags make of this one, or the flag that it has no form for. */
function flagged(operation: Operation, { flags }: Session): Operation | string {
  let result = operation;
  for (const flag of (["hyperbolic", "inverse"] as const).filter((name) => flags[name])) {
    const form = findOperation(result[flag] ?? "");
    if (!form) return `${result.word}: it has no ${flag} form`;
    result = form;
  }
  return result;
}

/** Commands, which only move values or set modes, leave no trail. */
function withTrailEntry(session: Session, operation: Operation | undefined, word: string): Session {
  if (!operation) return noteResult(session, word);
  return operation.run.type === "calculation" ? noteCalculation(session, operation) : session;
}

/** Runs an operation by its name, or a word of the user's. */
export function runTarget(before: Session, target: string): Step {
  if (Object.hasOwn(HANDLERS, target)) return HANDLERS[target as ScreenCommand](before);
  const known = findOperation(target);
  const operation = known?.name === target ? flagged(known, before) : undefined;
  const unflagged = { ...before, flags: {} };
  if (typeof operation === "string") return refused(unflagged, operation);

  return andThen(calculate(unflagged, { type: "target", name: operation?.name ?? target }), (session) =>
    openNewPlot(withTrailEntry(session, operation, target), before),
  );
}
