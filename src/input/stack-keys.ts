/** Keys on the stack and while a value is typed. Each is tried as a macro, an edit, a function, a command, a digit. */
import { continuations, lookUp } from "../keymap/keymap.ts";
import { type Key, textOf } from "../keymap/keys.ts";
import { isLate } from "../keymap/released-words.ts";
import { findOperation } from "../operations/registry.ts";
import { shortened } from "../support/text.ts";
import { runTarget } from "./actions.ts";
import { describeFailure, withNotes } from "./calculate.ts";
import { EDITS, entryLiteral, isInteger, typeDigit, typeReserved } from "./entry-text.ts";
import { STACK_MODE, type Session, committed, inMode, stateOf } from "./session.ts";
import { type Task, ask } from "./task.ts";
import { type Step, type Turn, andThen, done, refused } from "./turn.ts";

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
export function* enter(session: Session): Task<Turn> {
  if (session.mode.type !== "entry") return done(session);
  const [typed, closed] = [session.mode.text, inMode(session, STACK_MODE)];
  const text = entryLiteral(typed, stateOf(session).modes.radix);
  if (text === "") return done(closed);
  const outcome = yield* ask("calculate", { type: "values", text }, stateOf(session));
  if (!outcome.state) return refused(closed, `${shortened(typed)}: ${describeFailure(outcome.failure)}`);
  const entered = withNotes(committed(closed, outcome.state), outcome);
  return done(entered, { entered: entered.history });
}

function editEntry(session: Session, text: string, key: Key): Step | undefined {
  const edit = lookUp(session.keymap.tables.edit, key);
  if (edit === "edit_enter") return text === "" ? undefined : enter(session);
  const edited = edit === undefined ? undefined : EDITS[edit as keyof typeof EDITS](text);
  return edited === undefined ? undefined : typing(session, edited);
}

/** A key that was bound to a stored program goes on running it when a later release takes its name. */
function ownProgram(session: Session, target: string): string | undefined {
  const word = findOperation(target)?.word;
  if (word === undefined || !isLate(word)) return undefined;
  return session.interpreter.dictionary.programs(stateOf(session)).find((name) => name === word);
}

function runBinding(session: Session, keys: string): Step | undefined {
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
  const own = ownProgram(session, target);
  if (own !== undefined || !target.startsWith("command_"))
    return andThen(enter(session), (entered) => runTarget(entered, own ?? target));
  return !isTyping || WHILE_TYPING.has(target) ? runTarget(session, target) : undefined;
}

/** `keys` is one key, or the whole of a sequence so far. */
export function stackKey(session: Session, keys: string): Step | undefined {
  const text = session.mode.type === "entry" ? session.mode.text : "";
  if (isInteger(text) && lookUp(session.keymap.tables.integer, keys)) return inMode(session, STACK_MODE);
  const character = textOf(keys) ?? "";
  const reserved = character && typeReserved(text, character, stateOf(session).modes.radix);
  if (reserved) return typing(session, reserved);

  const macro = lookUp(session.keymap.macros, keys);
  if (macro) return done(session, { press: macro });
  const step = editEntry(session, text, keys) ?? runBinding(session, keys);
  if (step) return step;
  const typed = character && typeDigit(text, character);
  return typed ? typing(session, typed) : undefined;
}
