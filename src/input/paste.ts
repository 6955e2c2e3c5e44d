/** Pasted text never acts as keys. */
import { LINE_BREAK, plainPunctuation, printable } from "../support/text.ts";
import { isNameText } from "../values/kinds/variable.ts";
import { QUOTED_TEXT, outsideText } from "../values/scanner.ts";
import { withNotes } from "./calculate.ts";
import { inserted, lineOf } from "./line-text.ts";
import { matchingNames } from "./names.ts";
import { pasteIntoGrid } from "./panes/grid.ts";
import { withLine } from "./prompt.ts";
import { STACK_MODE, type Session, committed, inMode, say, stateOf } from "./session.ts";
import { enter } from "./stack-keys.ts";
import { type Task, ask } from "./task.ts";
import { type Step, type Turn, andThen, refused } from "./turn.ts";

const TEXT_OR_COMMENT = new RegExp(String.raw`(${QUOTED_TEXT})|(?<=^|\s)//[^\r\n]*`, "g");

/** Once the lines are joined, a comment would swallow the ones after it. */
function oneLine(text: string): string {
  const lines = outsideText(text, plainPunctuation).replace(/[\r\n]+$/, "");
  return printable(/[\r\n]/.test(lines) ? lines.replace(TEXT_OR_COMMENT, "$1") : lines);
}

/** As a spreadsheet copies a table: each of several lines has cells between tabs. */
function isBlock(text: string): boolean {
  const lines = text.trim().split(LINE_BREAK);
  return lines.length > 1 && /\d/.test(text) && lines.every((line) => /\S\t/.test(line));
}

export function paste(before: Session, text: string): Step {
  const { mode } = before;
  if (text.trim() === "" && mode.type !== "line") return before;
  if (mode.type === "line") return withLine(before, mode, inserted(mode.line, oneLine(text)));
  if (mode.type === "help") return inMode(before, { ...mode, line: inserted(mode.line, oneLine(text)), selected: 0 });
  if (mode.type === "grid" || mode.type === "solver") {
    if (mode.field) return inMode(before, { ...mode, field: inserted(mode.field, oneLine(text)) });
    if (mode.type === "grid") return pasteIntoGrid(before, mode, text);
  }
  if (mode.type === "name" || mode.type === "variable") {
    const name = mode.text + oneLine(text).trim();
    const fits = mode.type === "name" ? matchingNames(before, { ...mode, text: name }).length > 0 : isNameText(name);
    return fits
      ? inMode(before, {
          ...mode,
          text: name,
          ...(mode.type === "variable" && { stem: name, completed: 0 }),
          ...(mode.type === "name" && { selected: 0 }),
        })
      : refused(before, "The pasted text is no such name");
  }
  return andThen(enter(before), (session) => pushPasted(inMode(session, STACK_MODE), text));
}

function* pushPasted(session: Session, text: string): Task<Session | Turn> {
  let outcome = yield* ask("calculate", { type: "paste", text }, stateOf(session));
  if (outcome.failure?.code === "syntax" && isBlock(text))
    outcome = yield* ask("calculate", { type: "block", text }, stateOf(session));
  const { state, failure } = outcome;
  if (state) return withNotes(committed(session, state), outcome);
  if (failure?.code === "stopped") return refused(session, failure.cause);
  const opened = inMode(session, { type: "line", prompt: "words", line: lineOf(oneLine(text)) });
  const reason = failure?.code === "file" || failure?.code === "limit" ? `, because ${failure.cause}` : "";
  return say(opened, `Pasted but not run${reason}. Enter runs it; Esc cancels`);
}
