/** What a key comes to. */
import type { History } from "../engine/history.ts";
import type { Key } from "../keymap/keys.ts";
import { type Session, say } from "./session.ts";
import type { Task } from "./task.ts";

/** What a key leaves for its caller to do or to know. */
export interface Effects {
  readonly quit?: true;
  /** A macro's keys, to be pressed next. */
  readonly press?: readonly Key[];
  /** The history just after what was being typed was pushed. A macro's one undo step starts there. */
  readonly entered?: History;
}

export interface Turn {
  readonly session: Session;
  /** An idle key has only said why it does nothing. A refused one stops a macro. */
  readonly outcome: "done" | "idle" | "refused";
  readonly effects: Effects;
}

export const done = (session: Session, effects: Effects = {}): Turn => ({ session, outcome: "done", effects });
export const idle = (session: Session, why: string): Turn => ({ ...done(say(session, why)), outcome: "idle" });
export const refused = (session: Session, why: string): Turn => ({
  ...done(say(session, why, "error")),
  outcome: "refused",
});

/** What a handler returns. A bare session means "done", and only a handler that has something to ask is a task. */
export type Step = Session | Turn | Task<Session | Turn>;

export function* settle(step: Step): Task<Turn> {
  const result = Symbol.iterator in step ? yield* step : step;
  return "outcome" in result ? result : done(result);
}

/** The second step follows unless the first was refused. */
export function* andThen(first: Step, next: (session: Session) => Step): Task<Turn> {
  const before = yield* settle(first);
  if (before.outcome === "refused") return before;
  const after = yield* settle(next(before.session));
  return { ...after, effects: { ...before.effects, ...after.effects } };
}
