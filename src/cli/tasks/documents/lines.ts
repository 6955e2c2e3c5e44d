/**
 * What one line of a document does. Any other line is prose.
 *
 *   name := formula [=> result]     f(x) := formula     formula => result     words that set modes
 */
import { readEntry } from "../../../algebra/entry.ts";
import { findOperation } from "../../../operations/registry.ts";
import { depthOf, push } from "../../../state/stack.ts";
import { type State, withStack, withVariable } from "../../../state/state.ts";
import { CalcError, fail } from "../../../support/errors.ts";
import { quoted } from "../../../support/text.ts";
import { ErrorValue } from "../../../values/kinds/error.ts";
import { FormulaValue } from "../../../values/kinds/formula.ts";
import { inSimplerUnits } from "../../../values/units/simplest.ts";
import type { Value } from "../../../values/value.ts";
import type { Interpreter } from "../../../words/interpreter.ts";
import { written } from "../../output.ts";
import { runFormula } from "../formulas.ts";

/** `#255` is a number. */
// eslint-disable-next-line no-control-regex -- DOS programs end a file with Ctrl-Z.
const COMMENT = /\/\/|^\s*#(?![\da-f-]+\b)|(?<=\s)#\s|\x1a/i;
const ARROW = /=>|⇒/;
const CONVERSION = /^\s*u(?:convert|stand|split)\s*\(/i;

export interface Worked {
  readonly state: State;
  /** The line as it should be. */
  readonly line: string;
  /** Of a line with an arrow. */
  readonly result?: { readonly old: string; readonly now: string };
}

function checked(outcome: State | ErrorValue, start = 0): State {
  if (!(outcome instanceof ErrorValue)) return outcome;
  throw new CalcError(outcome.value.code, outcome.show(), start + (outcome.value.offset ?? 0));
}

/** `deg` or `2 fix`, and not a sentence that happens to start so. */
function withModes(code: string, state: State, interpreter: Interpreter): State {
  const words = code.trim().split(/\s+/);
  const isSetting = (word: string): boolean => /^\d+$/.test(word) || findOperation(word)?.run.type === "command";
  if (!words.every(isSetting) || words.every((word) => /^\d/.test(word))) return state;
  const after = interpreter.run(withStack(state, null), code);
  return after instanceof ErrorValue || after.stack ? state : { ...state, modes: after.modes };
}

function defined(code: string, state: State, interpreter: Interpreter): State {
  const equation = new FormulaValue(readEntry(code, interpreter.env(state)));
  return checked(interpreter.run(withStack(state, push(state.stack, equation)), "function_define"));
}

function nameIn(text: string, state: State, interpreter: Interpreter): string {
  const name =
    /^\s*@?[\p{L}_][\p{L}\p{M}\d_]*\s*$/u.test(text) &&
    readEntry(text, { ...interpreter.env(state), variables: new Map() });
  return name && name.type === "variable"
    ? name.name
    : fail("syntax", `${quoted(text.trim())} cannot name a variable`, 0);
}

/** The stack holds only the last result, for `$`. A fault's offset counts from the start of the line. */
export function workLine(line: string, before: State, interpreter: Interpreter): Worked {
  const code = line.slice(0, COMMENT.exec(line)?.index).trimEnd();
  const arrow = ARROW.exec(code);
  const statement = code.slice(0, arrow?.index);
  const start = statement.includes(":=") ? statement.indexOf(":=") + 2 : 0;
  if (!arrow && /^\s*\w+\s*=\s*\S+$/.test(code) && start === 0) {
    interpreter.notebook.add("stores-nothing", "this line stores nothing; write name := formula");
  }
  if (!arrow && start === 0) return { state: code === "" ? before : withModes(code, before, interpreter), line };

  const target = statement.slice(0, Math.max(0, start - 2));
  if (target.includes("(")) {
    if (arrow) fail("syntax", "a function's definition has no result", arrow.index);
    return { state: defined(statement, before, interpreter), line };
  }
  const name = start > 0 ? nameIn(target, before, interpreter) : undefined;
  const formula = statement.slice(start);
  const after = checked(runFormula(formula, before, interpreter), start);
  const value = after.stack?.top as Value;
  const stacked = depthOf(after.stack) === 1 ? after : withStack(after, push(null, value));
  const state = name === undefined ? stacked : withVariable(stacked, name, value);
  if (!arrow) return { state, line };

  const env = interpreter.env(state);
  const now = written(CONVERSION.test(formula) ? value : inSimplerUnits(value, env), env);
  const end = arrow.index + arrow[0].length;
  const old = code.slice(end).trimStart();
  const rest = line.slice(code.length);
  const updated = old === "" ? `${code} ${now}${afterFirstResult(rest)}` : code.slice(0, -old.length) + now + rest;
  return { state, line: updated, result: { old, now } };
}

/** A space that waited for the result now stands before it, and a comment keeps its distance. */
const afterFirstResult = (rest: string): string =>
  rest.trim() === "" ? rest.replace(/^ /, "") : rest.replace(/^\//, " /");
