/** Formulas in the shell. */
import { readEntry } from "../../algebra/entry.ts";
import { unknownsOf } from "../../algebra/evaluate.ts";
import type { State } from "../../state/state.ts";
import { attempt, toCalcError } from "../../support/errors.ts";
import type { Env } from "../../values/kind.ts";
import { ErrorValue } from "../../values/kinds/error.ts";
import { pushAlgebraic } from "../../words/algebraic.ts";
import type { Interpreter } from "../../words/interpreter.ts";

/** Algebraic entry, for an answer: `-e`, a line of a document, and `=` in line mode. */
export function runFormula(text: string, state: State, interpreter: Interpreter): State | ErrorValue {
  try {
    return pushAlgebraic(text, state, interpreter.env(state), { asQuestion: true });
  } catch (thrown) {
    const error = toCalcError(thrown);
    return ErrorValue.from(error, { offset: error.offset ?? 0, length: error.offset === undefined ? text.length : 1 });
  }
}

const MISREADINGS = new Set(["syntax", "unknown-word", "too-few-arguments"]);

/** The words as a formula, if they failed as one would. `2 sqr` is a product too, but more likely a slip. */
export function suggestFormula(
  words: string,
  { value: { code, word = "" } }: ErrorValue,
  env: Env,
): string | undefined {
  const text = words.trim();
  if (!MISREADINGS.has(code) || /['\n]/.test(text) || text.length > 200) return undefined;
  const expr = attempt(() => readEntry(text, env));
  const isInfix = /[-+*/^(<>]/.test(word) || /\(/.test(text);
  return expr?.type === "call" && (isInfix || unknownsOf(expr).length === 0) ? text : undefined;
}
