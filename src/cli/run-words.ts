import type { State } from "../state/state.ts";
import { toCalcError } from "../support/errors.ts";
import { ErrorValue } from "../values/kinds/error.ts";
import type { Interpreter } from "../words/interpreter.ts";
import { UsageError } from "./command.ts";
import { type Source, describeError, errorAsJson, reportError, reportNotes } from "./messages.ts";
import type { Options, Stage } from "./options.ts";
import { asCsv, asJson, asLines, asOneLine } from "./output.ts";
import { type Setup, reading } from "./setup.ts";
import { complain, lineBatches, readText, writeOutput } from "./streams.ts";
import { runFormula, suggestFormula } from "./tasks/formulas.ts";
import { withTable } from "./tasks/table.ts";

/** Answers wait at most this many milliseconds for the rest of their batch. */
const FLUSH_AFTER = 50;

const nameOf = (path: string): string | undefined => (path === "-" ? undefined : path);

/** A source that is ready to run. */
interface Task extends Source {
  readonly isFormula?: boolean;
  readonly run: (state: State) => State | ErrorValue;
}

const taskFor = (interpreter: Interpreter, source: Source & Partial<Stage>): Task => ({
  ...source,
  run: source.isFormula ? (state) => runFormula(source.text, state, interpreter) : interpreter.prepare(source.text),
});

interface Failed {
  readonly error: ErrorValue;
  readonly task?: Task;
}

/** What `print` makes of the state after the tasks. It may refuse a formula that the output language cannot have. */
function answer(start: State, tasks: readonly Task[], print: (state: State) => string): string | Failed {
  let state = start;
  for (const task of tasks) {
    const after = task.run(state);
    if (after instanceof ErrorValue) return { error: after, task };
    state = after;
  }
  try {
    return print(state);
  } catch (thrown) {
    return { error: ErrorValue.from(toCalcError(thrown)) };
  }
}

function runOnce(interpreter: Interpreter, start: State, options: Options): number {
  const { stages, table, json = false, csv, raw } = options;
  const file = options.file ?? (stages.length === 0 && table === undefined ? "-" : undefined);
  const script =
    file === undefined ? [] : [{ text: reading(() => readText(file)).replace(/^#!.*/, ""), name: nameOf(file) }];
  const tasks = [...script, ...stages].map((source) => taskFor(interpreter, source));
  const outcome = answer(start, tasks, (state) => {
    if (json) return `${asJson(state, interpreter.notebook.take())}\n`;
    return csv ? asCsv(state, interpreter.env(state)) : asLines(state, interpreter.env(state), raw);
  });
  if (typeof outcome === "string") {
    writeOutput(outcome);
    reportNotes(interpreter.notebook.take());
    return 0;
  }
  const { error, task } = outcome;
  reportError(error, task, json);
  const advice = task && !task.isFormula && suggestFormula(task.text, error, interpreter.env(start));
  if (advice) complain(`this reads as a formula; try: tsrpn -e '${advice}'`);
  return 1;
}

function runEachLine(interpreter: Interpreter, start: State, { stages, file = "-", json, raw }: Options): number {
  const { notebook } = interpreter;
  const [name, noted] = [nameOf(file), new Set<string>()];
  const print = (state: State): string =>
    json ? asJson(state, notebook.take()) : asOneLine(state, interpreter.env(state), raw);
  // The first task is each line in turn.
  let text = "";
  const tasks = [
    { text, run: (state: State) => interpreter.run(state, text) },
    ...stages.map((stage) => taskFor(interpreter, stage)),
  ];
  let [status, lineNumber, pending, flushedAt] = [0, 0, "", Date.now()];
  const flush = (): void => {
    writeOutput(pending);
    [pending, flushedAt] = ["", Date.now()];
  };
  for (const batch of lineBatches(file)) {
    for (text of batch) {
      lineNumber++;
      const outcome = answer(start, tasks, print);
      const notes = notebook.take();
      if (typeof outcome === "string") {
        pending += `${outcome}\n`;
        if (notes.length > 0)
          reportNotes(
            notes.filter(({ code }) => !noted.has(code) && noted.add(code)),
            `line ${lineNumber}`,
          );
        if (Date.now() - flushedAt > FLUSH_AFTER) flush();
        continue;
      }
      // A fault in the words is still reported against the input line that brought it out.
      const { error, task } = outcome;
      const stage = task === tasks[0] ? undefined : task;
      const source = { ...(stage ?? { text, name }), firstLine: lineNumber };
      pending += `${json ? errorAsJson(error, source) : ""}\n`;
      flush();
      complain(describeError(error, source, stage && (stage.isFormula ? "the formula" : "the words")));
      status = 1;
    }
    flush();
  }
  return status;
}

/** Runs words from the arguments, a file or standard input, and gives the exit status. */
export function runWords(options: Options, { interpreter, fresh }: Setup): number {
  const { table } = options;
  if (table === "-" && (options.file ?? (options.lines ? "-" : "")) === "-") {
    throw new UsageError("standard input cannot be both the table and the words");
  }
  const start = table === undefined ? fresh : withTable(fresh, table, options, interpreter.env(fresh));
  if (start instanceof ErrorValue) {
    reportError(start, undefined, options.json ?? false);
    return 1;
  }
  return options.lines ? reading(() => runEachLine(interpreter, start, options)) : runOnce(interpreter, start, options);
}
