import { type Orpierc, describeProblem } from "../keymap/orpierc.ts";
import { readSettings } from "../keymap/settings.ts";
import { type State, initialState, pushed } from "../state/state.ts";
import { CalcError, toCalcError } from "../support/errors.ts";
import { readTable } from "../tables/read-table.ts";
import { ErrorValue } from "../values/kinds/error.ts";
import { matrix } from "../values/kinds/matrix.ts";
import { Interpreter } from "../words/interpreter.ts";
import { UsageError } from "./command.ts";
import type { Options } from "./options.ts";
import { type Source, asCsv, asJson, asLines, asOneLine, describeError, errorAsJson, reportError } from "./output.ts";
import { complain, lineBatches, readText, writeOutput } from "./streams.ts";

/** Answers wait at most this many milliseconds for the rest of their batch. */
const FLUSH_AFTER = 50;

const nameOf = (path: string): string | undefined => (path === "-" ? undefined : path);

/** A file that cannot be read is a wrong call, not a failed calculation. */
function reading<T>(read: () => T): T {
  try {
    return read();
  } catch (thrown) {
    throw thrown instanceof CalcError ? new UsageError(thrown.message) : thrown;
  }
}

function withTable(state: State, path: string, options: Options): State | ErrorValue {
  const text = reading(() => readText(path));
  const name = nameOf(path) ?? "standard input";
  try {
    const table = readTable(text, { decimalMark: options.decimal });
    for (const note of table.notes) complain(`${name}: ${note}`);
    return pushed(state, [matrix(table.matrix)]);
  } catch (thrown) {
    return ErrorValue.from(toCalcError(thrown), { word: name });
  }
}

type Outcome = { readonly state: State } | { readonly error: ErrorValue; readonly source: Source };

function runAll(interpreter: Interpreter, start: State, sources: readonly Source[]): Outcome {
  let state = start;
  for (const source of sources) {
    const after = source.text === "" ? state : interpreter.run(state, source.text);
    if (after instanceof ErrorValue) return { error: after, source };
    state = after;
  }
  return { state };
}

function runOnce(interpreter: Interpreter, start: State, words: Source, options: Options): number {
  const file = options.file ?? (options.words.length === 0 && options.table === undefined ? "-" : undefined);
  const script =
    file === undefined ? [] : [{ text: reading(() => readText(file)).replace(/^#!.*/, ""), name: nameOf(file) }];
  const outcome = runAll(interpreter, start, [...script, words]);
  if ("error" in outcome) {
    reportError(outcome.error, outcome.source, options.json ?? false);
    return 1;
  }
  const { state } = outcome;
  writeOutput(options.json ? `${asJson(state)}\n` : (options.csv ? asCsv : asLines)(state, interpreter.env(state)));
  return 0;
}

function runEachLine(interpreter: Interpreter, start: State, words: Source, { file = "-", json }: Options): number {
  let [status, lineNumber, pending, flushedAt] = [0, 0, "", Date.now()];
  const flush = (): void => {
    writeOutput(pending);
    [pending, flushedAt] = ["", Date.now()];
  };
  for (const batch of lineBatches(file)) {
    for (const text of batch) {
      const line: Source = { text, name: nameOf(file), firstLine: ++lineNumber };
      const outcome = runAll(interpreter, start, [line, words]);
      if ("state" in outcome) {
        pending += `${json ? asJson(outcome.state) : asOneLine(outcome.state)}\n`;
        if (Date.now() - flushedAt > FLUSH_AFTER) flush();
        continue;
      }
      // A fault in the words is still reported against the input line that brought it out.
      const source = { ...outcome.source, firstLine: lineNumber };
      pending += `${json ? errorAsJson(outcome.error, source) : ""}\n`;
      flush();
      complain(describeError(outcome.error, source, outcome.source === line ? undefined : "the words"));
      status = 1;
    }
    flush();
  }
  return status;
}

/** Runs words from the arguments, a file or standard input, and gives the exit status. */
export function runWords(options: Options, orpierc: Orpierc): number {
  if (options.table === "-" && (options.file ?? (options.lines ? "-" : "")) === "-") {
    throw new UsageError("standard input cannot be both the table and the words");
  }
  const { settings, vocabulary, problems } = readSettings(orpierc);
  for (const problem of problems) complain(describeProblem(problem));
  const { precision } = options;
  const fresh = initialState({ ...settings.modes, ...(precision && { precision }) });
  const start = options.table === undefined ? fresh : withTable(fresh, options.table, options);
  if (start instanceof ErrorValue) {
    reportError(start, undefined, options.json ?? false);
    return 1;
  }
  const [interpreter, words] = [new Interpreter(vocabulary), { text: options.words.join(" ") }];
  return options.lines
    ? reading(() => runEachLine(interpreter, start, words, options))
    : runOnce(interpreter, start, words, options);
}
