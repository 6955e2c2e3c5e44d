/** Keys on the stack and while a value is typed. Each is tried as a macro, an edit, a function, a command, a digit. */
import { continuations, lookUp } from "../keymap/keymap.ts";
import { type Key, textOf } from "../keymap/keys.ts";
import { isLate } from "../support/released-words.ts";
import { findListing } from "../operations/registry.ts";
import { shortened } from "../support/text.ts";
import { runTarget } from "./actions.ts";
import { describeFailure, withNotes } from "./calculate.ts";
import { EDITS, continuesLiteral, isReserved, typed } from "./entry/edits.ts";
import { isInQuotes, isInteger } from "./entry/fields.ts";
import { entryLiteral, hasStrayPoint } from "./entry/literal.ts";
import { STACK_MODE, type Session, committed, inMode, say, stateOf } from "./session.ts";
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

/** These start another value or a name, whose characters must not run as keys. So they push the entry first. */
const AFTER_ENTRY = new Set([
  "command_begin_abbrev",
  "command_begin_constant",
  "command_begin_variable",
  "command_begin_words",
  "command_begin_algebra",
  "command_enter_pi",
  "command_help",
  "command_applicable",
]);

const typing = (session: Session, text: string): Session =>
  inMode(session, text === "" ? STACK_MODE : { type: "entry", text });

/** Pushes what is being typed, as an undo step of its own. */
export function* enter(session: Session): Task<Turn> {
  if (session.mode.type !== "entry") return done(session);
  const [entry, closed] = [session.mode.text, inMode(session, STACK_MODE)];
  const text = entryLiteral(entry, stateOf(session).modes);
  if (text === "") return done(closed);
  const outcome = yield* ask("calculate", { type: "value", text }, stateOf(session));
  if (!outcome.state) return refused(closed, `${shortened(entry)}: ${describeFailure(outcome.failure)}`);
  const told = entry.split(/[[(,<_]/).some(hasStrayPoint)
    ? say(closed, `${shortened(entry)} was read as ${shortened(text)}`, "warning")
    : closed;
  const entered = withNotes(committed(told, outcome.state), outcome);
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
  const word = findListing(target)?.word;
  if (word === undefined || !isLate(word)) return undefined;
  return session.interpreter.dictionary.programs(stateOf(session)).find((name) => name === word);
}

function startsSequence({ keymap: { macros, tables } }: Session, keys: string): boolean {
  return [macros, tables.function, tables.command].some((table) => continuations<unknown>(table, keys).length > 0);
}

function boundTarget({ autobindings, keymap: { tables } }: Session, keys: string): string | undefined {
  return (
    autobindings.find(({ key }) => key === keys)?.target ??
    lookUp(tables.function, keys) ??
    lookUp(tables.command, keys)
  );
}

/** Undefined for a command that must wait until nothing is being typed. */
function runBound(session: Session, bound: string): Step | undefined {
  const target = ownProgram(session, bound) ?? bound;
  if (session.mode.type !== "entry" || WHILE_TYPING.has(target)) return runTarget(session, target);
  if (target.startsWith("command_") && !AFTER_ENTRY.has(target)) return undefined;
  return andThen(enter(session), (entered) => runTarget(entered, target));
}

/** `keys` is one key, or the whole of a sequence so far. */
export function stackKey(session: Session, keys: string): Step | undefined {
  const { tables, macros, unbound } = session.keymap;
  const text = session.mode.type === "entry" ? session.mode.text : "";
  if (isInteger(text) && lookUp(tables.integer, keys)) return inMode(session, STACK_MODE);
  const character = textOf(keys);
  // A letter that pushes or takes back does so in units and integers too.
  const endsEntry = /^edit_(enter|backspace)$/.test(lookUp(tables.edit, keys) ?? "") && !isInQuotes(text);
  if (character && !endsEntry && isReserved(text, character, stateOf(session).modes.radix))
    return typing(session, text + character);

  const macro = lookUp(macros, keys);
  if (macro) return done(session, { press: macro });
  const edited = editEntry(session, text, keys);
  if (edited) return edited;
  const target = boundTarget(session, keys);
  if (target !== undefined) {
    const step = runBound(session, target);
    if (step || !character || !continuesLiteral(text, character)) return step;
  }
  if (startsSequence(session, keys)) return { ...session, prefix: keys };
  if (unbound.has(keys) && !/^[\d.]$/.test(keys)) return undefined;
  const longer = character && typed(text, character);
  return longer ? typing(session, longer) : undefined;
}
