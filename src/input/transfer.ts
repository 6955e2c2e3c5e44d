/** Values on their way out to the editor or the clipboard, and back. */
import { peek, splice } from "../state/stack.ts";
import { pushed, withStack } from "../state/state.ts";
import { counted, positionIn } from "../support/text.ts";
import { sheetOf } from "../values/kinds/matrix.ts";
import { fullStyle } from "../values/modes.ts";
import { QUOTED_TEXT, outsideText } from "../values/scanner.ts";
import type { Value } from "../values/value.ts";
import { describeFailure, fullText, stateWith, textOfValues } from "./calculate.ts";
import { type Session, committed, envOf, say, stateOf } from "./session.ts";
import { type Delivery, type Task, ask } from "./task.ts";
import { type Step, type Turn, refused } from "./turn.ts";

function* editorText(session: Session, value: Value): Task<string> {
  const text = yield* textOfValues(session, [value], fullStyle("screen", { radix: stateOf(session).modes.radix }));
  return `${sheetOf(value, envOf(session)) ? outsideText(text, (part) => part.replaceAll("][", "]\n [")) : text}\n`;
}

export function* view(session: Session, value: Value): Task<Session> {
  yield* ask("edit", yield* editorText(session, value));
  return session;
}

/** The last input is saved with the state, so it must stay small. */
const LONGEST_REOPENED = 100_000;

const withLastInput = (session: Session, text: string): Session => ({
  ...session,
  lines: { ...session.lines, editor: text.length > LONGEST_REOPENED ? [] : [text] },
});

/** A space that nobody writes, so that those we add can be left out of an error's column. */
const ADDED_SPACE = "\f";

const LEFT_ALONE = String.raw`${QUOTED_TEXT}|'[^']*'|//.*|\{[^]*\}`;
const BEFORE_UNITS = String.raw`(?<=[\d.)\]])(\s+)(_[^\s,\]]+)`;
const BETWEEN_VALUES = String.raw`(?<=\)|\]\]|\x60[bodh])(?=[(#@\d]|\[\[)(?<!_\S{0,60})`;
const ORPIES_SPACING = new RegExp(`(${LEFT_ALONE})|${BEFORE_UNITS}|${BETWEEN_VALUES}`, "g");

/** Orpie lets a space stand before units, as in `5 _m`, and needs none between values, as in `(1,2)(3,4)`. */
function respaced(text: string): string {
  return text.replace(
    ORPIES_SPACING,
    (_, alone?: string, space?: string, units?: string) => alone ?? (units ? `${units}${space}` : ADDED_SPACE),
  );
}

/**
 * Pushes what is written in the editor, which opens on the last input, or puts it in the place of a level. Text that
 * does not parse is kept.
 */
export function* edit(session: Session, replacing?: { value: Value; level: number }): Task<Session | Turn> {
  const original = replacing ? yield* editorText(session, replacing.value) : "";
  const resumed =
    session.draft && (!replacing || session.draft.replacing === replacing.value) ? session.draft.text : undefined;
  const text = yield* ask("edit", resumed ?? (replacing ? original : (session.lines.editor?.[0] ?? "")));
  const kept = replacing ? session : withLastInput(session, text);
  const done = resumed === undefined ? kept : { ...kept, draft: undefined };
  if (text.trim() === original.trim()) return done;

  const spaced = respaced(text);
  const job = { type: "values", text: spaced } as const;
  const { state: parsed, failure } = yield* ask("calculate", job, stateWith(session, []));
  if (!parsed) {
    const { line, column } = positionIn(text, spaced.slice(0, failure?.offset ?? 0).replaceAll(ADDED_SPACE, "").length);
    const message = `edit: line ${line}, column ${column}: ${describeFailure(failure)}; edit again to mend it`;
    return refused({ ...session, draft: { text, replacing: replacing?.value } }, message);
  }
  const [state, values] = [stateOf(session), peek(parsed.stack)];
  if (values.length === 0) return done;
  return committed(
    done,
    replacing ? withStack(state, splice(state.stack, replacing.level, replacing.level, values)) : pushed(state, values),
  );
}

const DELIVERIES: Readonly<Record<Delivery, (what: string) => string>> = {
  clipboard: (what) => `Copied ${what} to the clipboard`,
  tmux: (what) => `Copied ${what} to tmux's buffer`,
  sent: (what) => `Sent ${what} to the terminal, which may put it on the clipboard`,
  "no way": (what) => `Kept ${what} for yank only: no clipboard here can take it`,
};

export function* copy(session: Session, values: readonly Value[]): Task<Session> {
  const delivery = yield* ask("copy", yield* fullText(session, values));
  return say({ ...session, copied: values }, DELIVERIES[delivery](counted(values.length, "value")));
}

export function yank(session: Session): Step {
  return session.copied.length === 0
    ? refused(session, "yank: nothing has been copied")
    : committed(session, pushed(stateOf(session), session.copied));
}
