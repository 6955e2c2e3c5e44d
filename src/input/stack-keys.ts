/** Keys on the stack and while a value is typed. Each is tried as a macro, an edit, a function, a command, a digit. */
import { continuations, lookUp } from "../keymap/keymap.ts";
import { type Key, textOf } from "../keymap/keys.ts";
import { shortened } from "../support/text.ts";
import { runTarget } from "./actions.ts";
import { calculate } from "./calculate.ts";
import { EDITS, entryLiteral, isInteger, typeDigit, typeReserved } from "./entry-text.ts";
import { STACK_MODE, type Session, hasFailed, inMode, refused, stateOf } from "./session.ts";
import type { Step, Task } from "./task.ts";

/** These only prepare for the next key, so they need not wait for the entry to end. */
const WHILE_TYPING = new Set([
  "command_inverse",
  "command_hyperbolic",
  "command_record",
  "command_replay",
  "command_refresh",
]);

const typing = (session: Session, text: string): Session =>
  inMode(session, text === "" ? STACK_MODE : { type: "entry", text });

/** Pushes what is being typed, as an undo step of its own. */
export function* enter(session: Session): Task<Session> {
  if (session.mode.type !== "entry") return session;
  const typed = session.mode.text;
  const text = entryLiteral(typed, stateOf(session).modes.radix);
  const entered =
    text === "" ? inMode(session, STACK_MODE) : yield* calculate(inMode(session, STACK_MODE), { type: "values", text });
  if (hasFailed(entered)) return refused(entered, `${shortened(typed)}: ${entered.message?.text}`);
  return { ...entered, afterEntry: session.afterEntry ?? entered.history };
}

function* enterAndRun(session: Session, target: string): Task<Session> {
  const entered = yield* enter(session);
  return hasFailed(entered) ? entered : yield* runTarget(entered, target);
}

function editEntry(session: Session, text: string, key: Key): Step<Session> | undefined {
  const edit = lookUp(session.keymap.tables.edit, key);
  if (edit === "edit_enter") return text === "" ? undefined : enter(session);
  const edited = edit === undefined ? undefined : EDITS[edit as keyof typeof EDITS](text);
  return edited === undefined ? undefined : typing(session, edited);
}

function runBinding(session: Session, keys: string): Step<Session> | undefined {
  const { tables, macros } = session.keymap;
  const isTyping = session.mode.type === "entry";
  const target =
    session.autobindings.find(({ key }) => key === keys)?.target ??
    lookUp(tables.function, keys) ??
    lookUp(tables.command, keys);
  if (target === undefined) {
    const startsSequence = [macros, tables.function, tables.command].some(
      (table) => continuations<unknown>(table, keys).length > 0,
    );
    return startsSequence ? { ...session, prefix: keys } : undefined;
  }
  if (!target.startsWith("command_")) return enterAndRun(session, target);
  return !isTyping || WHILE_TYPING.has(target) ? runTarget(session, target) : undefined;
}

/** `keys` is one key, or the whole of a sequence so far. */
export function stackKey(session: Session, keys: string): Step<Session> | undefined {
  const text = session.mode.type === "entry" ? session.mode.text : "";
  if (isInteger(text) && lookUp(session.keymap.tables.integer, keys)) return inMode(session, STACK_MODE);
  const character = textOf(keys) ?? "";
  const reserved = character && typeReserved(text, character, stateOf(session).modes.radix);
  if (reserved) return typing(session, reserved);

  const macro = lookUp(session.keymap.macros, keys);
  if (macro) return { ...session, toPress: macro };
  const step = editEntry(session, text, keys) ?? runBinding(session, keys);
  if (step) return step;
  const typed = character && typeDigit(text, character);
  return typed ? typing(session, typed) : undefined;
}
