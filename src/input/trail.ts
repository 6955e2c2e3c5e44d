import type { Key } from "../keymap/keys.ts";
import type { Operation } from "../operations/operation.ts";
import { pushed } from "../state/state.ts";
import { clamp } from "../support/arrays.ts";
import { counted, shortened } from "../support/text.ts";
import { styleFor } from "../values/modes.ts";
import { PLAIN, type Value } from "../values/value.ts";
import { isReturn, lineOf } from "./line-text.ts";
import { type ModeOf, STACK_MODE, type Session, committed, inMode, say, stateOf } from "./session.ts";
import { type Task, ask } from "./task.ts";
import { type Step, idle, refused } from "./turn.ts";

const MOST_ENTRIES = 500;
const MOST_BYTES = 100_000;

const brief = (session: Session, value: Value): string => value.abridged(styleFor(stateOf(session).modes, "words"), 60);

/** Notes that a calculation gave what is now at level 1. */
export function noteResult(session: Session, calculation: string): Session {
  const result = stateOf(session).stack?.top;
  if (!result) return session;
  const entry = {
    calculation: shortened(calculation, 200),
    shown: brief(session, result),
    result: result.bytes > MOST_BYTES ? undefined : result,
  };
  return { ...session, trail: [...session.trail.slice(1 - MOST_ENTRIES), entry] };
}

export function noteCalculation(session: Session, { word, symbols, run }: Operation): Session {
  if (run.arity === 0) return noteResult(session, word);
  const args = stateOf(session).lastArgs.map((arg) => brief(session, arg));
  const infix = args.length === 2 ? (symbols?.[0] ?? word) : undefined;
  if (!infix || /^[a-z]/.test(infix)) return noteResult(session, `${word}(${args.join(", ")})`);
  return noteResult(
    session,
    args.map((arg) => (/^[\w.:@([{'][^ ]*$|^[([{']/.test(arg) ? arg : `(${arg})`)).join(` ${infix} `),
  );
}

export function beginTrail(session: Session): Step {
  return session.trail.length === 0
    ? idle(session, "The trail is empty: it lists calculations as you make them")
    : inMode(session, { type: "trail", back: 0 });
}

export function beginSavingTrail(session: Session): Session {
  return inMode(session, { type: "line", prompt: "trail-file", line: lineOf("tsrpn-trail.txt") });
}

export function* saveTrail(session: Session, path: string): Task<Session> {
  const lines = session.trail.map(
    ({ calculation, shown, result }) => `${calculation} → ${result?.show(PLAIN) ?? shown}\n`,
  );
  const written = yield* ask("createFile", path, lines.join(""));
  return say(inMode(session, STACK_MODE), `Saved ${counted(lines.length, "calculation")} to ${written}`);
}

export function trailKey(session: Session, { back }: ModeOf<"trail">, key: Key): Step | undefined {
  const page = Math.max(1, session.size.rows - 4);
  const moves: Readonly<Record<Key, number>> = {
    "<up>": 1,
    k: 1,
    "<down>": -1,
    j: -1,
    "<pageup>": page,
    "<pagedown>": -page,
    "<home>": Infinity,
    "<end>": -Infinity,
  };
  const move = moves[key];
  if (move) return inMode(session, { type: "trail", back: clamp(back + move, 0, session.trail.length - 1) });
  if (key === "q" || key === "T") return inMode(session, STACK_MODE);
  if (key === "s") return beginSavingTrail(session);
  if (!isReturn(key)) return undefined;
  const result = session.trail.at(-1 - back)?.result;
  return result
    ? committed(inMode(session, STACK_MODE), pushed(stateOf(session), [result]))
    : refused(session, "That result was too large to keep");
}
