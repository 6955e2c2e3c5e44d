import { peek } from "../../src/state/stack.ts";
import { initialState } from "../../src/state/state.ts";
import { ErrorValue } from "../../src/values/kinds/error.ts";
import { styleFor } from "../../src/values/modes.ts";
import { Interpreter } from "../../src/words/interpreter.ts";

export const interpreter = new Interpreter();
export const env = interpreter.env(initialState());

export function stateAfter(words: string, start = initialState()) {
  const outcome = interpreter.run(start, words);
  if (outcome instanceof ErrorValue) throw new Error(`${words}: ${outcome.show()}`);
  return outcome;
}

export const valueOf = (words: string) => stateAfter(words).stack!.top;

/** What `tsrpn --lines` prints for the words, or "error: " and the message. */
export function run(words: string) {
  const outcome = interpreter.run(initialState(), words);
  if (outcome instanceof ErrorValue) return `error: ${outcome.show()}`;
  return peek(outcome.stack)
    .map((value) => value.show(styleFor(outcome.modes, "words")))
    .join(" ");
}

export function runWithNotes(words: string) {
  interpreter.notebook.take();
  return { printed: run(words), notes: interpreter.notebook.take() };
}

/** The lines `words => prints` of a transcript. */
export function transcript(text: string) {
  return text
    .trim()
    .split("\n")
    .map((line) => line.split(" => ").map((side) => side.trim()) as [string, string]);
}
