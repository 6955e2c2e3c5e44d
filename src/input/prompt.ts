/** The line of words, algebraic entry, and the question of where to save the trail. */
import type { Key } from "../keymap/keys.ts";
import { findOperation } from "../operations/registry.ts";
import { at, clamp } from "../support/arrays.ts";
import { runTarget } from "./actions.ts";
import { describeFailure, withNotes } from "./calculate.ts";
import type { Job } from "./jobs.ts";
import { type LineText, editLine, inserted, isReturn, lineOf, wholeLine } from "./line-text.ts";
import { type ModeOf, STACK_MODE, type Session, committed, inMode, stateOf } from "./session.ts";
import { type Task, ask } from "./task.ts";
import { noteResult, saveTrail } from "./trail.ts";
import { type Step, type Turn, idle, refused, settle } from "./turn.ts";
import { openNewPlot } from "./viewers.ts";

type LineMode = ModeOf<"line">;

const MOST_LINES = 500;
const LONGEST_REMEMBERED = 10_000;
const LONGEST_PREVIEWED = 2000;

export const withLine = (session: Session, { prompt, recalled }: LineMode, line: LineText): Session =>
  inMode(session, { type: "line", prompt, recalled, line });

function remembered(session: Session, { prompt }: LineMode, text: string): Session {
  if (text.length > LONGEST_REMEMBERED) return session;
  const earlier = (session.lines[prompt] ?? []).filter((line) => line !== text);
  return { ...session, lines: { ...session.lines, [prompt]: [...earlier.slice(1 - MOST_LINES), text] } };
}

/** The job whose result can be shown while the line is typed. There is none if running it again might differ. */
export function previewJob({ mode }: Session): Job | undefined {
  if (mode.type !== "line" || mode.prompt === "trail-file" || mode.fault) return undefined;
  const text = wholeLine(mode.line);
  if (text.trim() === "" || text.length > LONGEST_PREVIEWED) return undefined;
  return text.split(/\W+/).some((word) => findOperation(word)?.random) ? undefined : { type: mode.prompt, text };
}

/** There is room for a hint while nothing else is said or typed. */
export function hintJob(session: Session): Job | undefined {
  const isFree = session.mode.type === "stack" && !session.message && session.prefix === undefined;
  return isFree && stateOf(session).stack ? { type: "hint" } : undefined;
}

function* submit(session: Session, mode: LineMode): Task<Session | Turn> {
  const text = wholeLine(mode.line);
  if (text.trim() === "") return inMode(session, STACK_MODE);
  if (mode.prompt === "trail-file") return yield* saveTrail(session, text.trim());
  const closed = remembered(inMode(session, STACK_MODE), mode, text);
  const action = mode.prompt === "words" ? findOperation(text.trim()) : undefined;
  const shadowed = session.interpreter.dictionary.programs(stateOf(session)).includes(text.trim());
  if (action?.run.type === "action" && !shadowed) return yield* settle(runTarget(closed, action.name));

  const outcome = yield* ask("calculate", { type: mode.prompt, text }, stateOf(session));
  const { state, failure } = outcome;
  if (failure?.code === "stopped") return refused(closed, describeFailure(failure));
  if (!state) {
    const { offset, length = 1 } = failure ?? {};
    const fault = offset === undefined ? { offset: 0, length: 0 } : { offset, length };
    return refused(inMode(session, { ...mode, fault }), describeFailure(failure));
  }
  const done = withNotes(committed(closed, state), outcome);
  const noted = state.stack?.top === stateOf(session).stack?.top ? done : noteResult(done, text.trim());
  return yield* settle(openNewPlot(noted, session));
}

function recall(session: Session, mode: LineMode, by: number): Session {
  const lines = session.lines[mode.prompt] ?? [];
  const { back: from, draft } = mode.recalled ?? { back: 0, draft: wholeLine(mode.line) };
  const back = clamp(from + by, 0, lines.length);
  return withLine(
    session,
    { ...mode, recalled: back > 0 ? { back, draft } : undefined },
    lineOf(back > 0 ? at(lines, lines.length - back) : draft),
  );
}

/** The start of a name before the cursor, and the names that it could become. */
function candidates(session: Session, { prompt, line }: LineMode): { stem: string; names: string[]; ending: string } {
  const { dictionary, catalog } = session.interpreter;
  const variables = [...stateOf(session).variables.keys()];
  const [, lead = "", stem = ""] = /^(.*?)([\p{L}][\p{L}\d]*)?$/u.exec(line.before.slice(-100)) ?? [];
  const ending = prompt === "words" ? " " : "";
  if (lead.endsWith("@")) return { stem, names: variables, ending };
  if (lead.endsWith("const:")) return { stem, names: catalog.constants().map(({ name }) => name), ending };
  if (/[\d)\]]_(\S*[*/])?$/.test(lead)) return { stem, names: catalog.units().map(({ name }) => name), ending: "" };
  return { stem, names: [...dictionary.words(stateOf(session)), ...(prompt === "words" ? [] : variables)], ending };
}

function complete(session: Session, mode: LineMode): Step {
  const { stem, names, ending } = candidates(session, mode);
  const matches = [...new Set(names.filter((name) => name.startsWith(stem)))].sort();
  const [first, last] = [matches[0], matches.at(-1)];
  if (first === undefined || last === undefined) return idle(session, `Nothing starts with ${stem}`);
  let shared = stem.length;
  while (shared < first.length && first[shared] === last[shared]) shared++;
  const line = inserted(mode.line, first.slice(stem.length, shared) + (matches.length === 1 ? ending : ""));
  return inMode(session, {
    type: "line",
    prompt: mode.prompt,
    line,
    completions: matches.length > 1 ? matches : undefined,
  });
}

export function promptKey(session: Session, mode: LineMode, key: Key): Step | undefined {
  if (isReturn(key)) return submit(session, mode);
  if (key === "<up>" || key === "C-p") return recall(session, mode, 1);
  if (key === "<down>" || key === "C-n") return recall(session, mode, -1);
  if (key === "<tab>" && mode.prompt !== "trail-file") return complete(session, mode);
  const line = editLine(mode.line, key);
  return line && withLine(session, mode, line);
}
