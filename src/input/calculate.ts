/** The handlers' way to the engine. */
import { pushAll } from "../state/stack.ts";
import type { State } from "../state/state.ts";
import { fail } from "../support/errors.ts";
import { ErrorValue, type Failure } from "../values/kinds/error.ts";
import { type Style, fullStyle } from "../values/modes.ts";
import type { Value } from "../values/value.ts";
import type { Job, Outcome } from "./jobs.ts";
import { type Session, committed, say, stateOf } from "./session.ts";
import { type Turn, done, refused } from "./turn.ts";
import { type Task, ask } from "./task.ts";

export const describeFailure = (failure: Failure | undefined): string =>
  failure ? new ErrorValue(failure).show() : "failed";

/** The session's state with only these values on its stack. */
export function stateWith(session: Session, values: readonly Value[]): State {
  return { ...stateOf(session), stack: pushAll(null, values), hidden: null, lastArgs: [] };
}

export function withNotes(session: Session, { notes = [] }: Outcome): Session {
  return notes.length === 0
    ? session
    : say(session, `Note: ${notes.map(({ message }) => message).join(". ")}`, "warning");
}

/** Runs a job as one undo step, or shows why it failed. */
export function* calculate(session: Session, job: Job): Task<Turn> {
  const outcome = yield* ask("calculate", job, stateOf(session));
  const { state, failure } = outcome;
  return state ? done(withNotes(committed(session, state), outcome)) : refused(session, describeFailure(failure));
}

export function* textOfValues(session: Session, values: readonly Value[], style: Style): Task<string> {
  const { text, failure } = yield* ask("calculate", { type: "text", style }, stateWith(session, values));
  return text ?? fail(failure?.code ?? "internal", describeFailure(failure));
}

/** Every digit, in the base and language in force, as another program would want it. */
export function fullText(session: Session, values: readonly Value[]): Task<string> {
  const { radix, language } = stateOf(session).modes;
  return textOfValues(session, values, fullStyle("words", { radix, language }));
}
