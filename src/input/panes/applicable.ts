import { helpIndex } from "../help-index.ts";
import { describeFailure } from "../calculate.ts";
import { lineOf } from "../line-text.ts";
import { STACK_MODE, type Session, inMode, stateOf } from "../session.ts";
import { type Task, ask } from "../task.ts";
import { type Turn, idle, refused } from "../turn.ts";

/** Opens help on the operations that fit the values on top. */
export function* listApplicable(session: Session): Task<Session | Turn> {
  if (!stateOf(session).stack) return idle(session, "Push a value first; then this lists what applies to it");
  const index = helpIndex(session.interpreter.catalog);
  const { text, failure } = yield* ask("calculate", { type: "applicable" }, stateOf(session));
  if (text === undefined) return refused(session, describeFailure(failure));
  const words = new Set(text.split(" "));
  const entries = index.filter(({ name, does }) => does.type === "run" && words.has(name));
  const among = { title: "What applies", entries };
  return inMode(session, { type: "help", line: lineOf(""), selected: 0, among, from: STACK_MODE });
}
