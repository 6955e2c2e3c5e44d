/** A line of words at a time on the saved stack, with no escape codes: for screen readers and editors' shells. */
import { runInNewContext } from "node:vm";
import { type History, advance, redo, undo } from "../../engine/history.ts";
import type { Memory } from "../../input/session.ts";
import { depthOf, peek } from "../../state/stack.ts";
import { type State, pushed, withModeChange } from "../../state/state.ts";
import { Store } from "../../storage/store.ts";
import { workspaceFolder } from "../../storage/workspace.ts";
import { CalcError, systemCode } from "../../support/errors.ts";
import { runStoppable } from "../../support/lazy.ts";
import { supportsUnicode, toAscii } from "../../support/locale.ts";
import { counted, printable } from "../../support/text.ts";
import { ErrorValue } from "../../values/kinds/error.ts";
import { styleFor } from "../../values/modes.ts";
import { UsageError } from "../command.ts";
import type { Options } from "../options.ts";
import { type Setup, reading } from "../setup.ts";
import { complain, isTerminal, lineBatches, writeOutput } from "../streams.ts";
import { runFormula, suggestFormula } from "./formulas.ts";
import { printHelp } from "./help.ts";

/** The levels that are printed after each line, and for an empty one. */
const USUAL_LEVELS = 4;
const MOST_LEVELS = 1000;
const LONGEST_VALUE = 2000;

const GREETING = "Type words, = and a formula, undo, redo, help or quit. An empty line prints the whole stack.\n";

/** Ctrl-C stops the work, and not the calculator. */
function untilInterrupted(work: () => State | ErrorValue): State | ErrorValue {
  const guarded = (): State | ErrorValue | undefined => {
    try {
      return runInNewContext("work()", { work }, { breakOnSigint: true }) as State | ErrorValue;
    } catch (thrown) {
      if (systemCode(thrown) === "ERR_SCRIPT_EXECUTION_INTERRUPTED") return undefined;
      throw thrown;
    }
  };
  return runStoppable(guarded) ?? ErrorValue.from(new CalcError("stopped", "stopped"));
}

class LineMode {
  private memory: Memory;

  constructor(
    private readonly store: Store,
    private readonly setup: Setup,
    precision: number | undefined,
  ) {
    const { memory, notices, recoverable } = store.open();
    this.memory = memory;
    for (const notice of notices) complain(notice);
    if (recoverable > 0) complain(`another tsrpn left ${counted(recoverable, "level")}; recover brings them back`);
    if (precision) this.keep(advance(memory.history, withModeChange(this.state, { precision })));
  }

  private get state(): State {
    return this.memory.history.present;
  }

  /** It is on the disk before it is shown. */
  private keep(history: History): void {
    this.memory = { ...this.memory, history };
    this.store.save(this.memory);
    this.store.flush();
    if (this.store.warning) complain(this.store.warning);
  }

  print(levels: number): void {
    const { state } = this;
    const style = styleFor(state.modes, "words", this.setup.interpreter.env(state));
    const values = peek(state.stack, levels);
    const unseen = depthOf(state.stack) - values.length;
    const lines = values.map((value, index) => `${values.length - index}: ${value.abridged(style, LONGEST_VALUE)}`);
    const all =
      values.length === 0
        ? ["The stack is empty."]
        : unseen > 0
          ? [`${counted(unseen, "more level")}`, ...lines]
          : lines;
    writeOutput(all.map((line) => `${supportsUnicode() ? printable(line) : toAscii(printable(line))}\n`).join(""));
  }

  /** False once the user has quit. */
  answer(line: string): boolean {
    const { dictionary } = this.setup.interpreter;
    const [, first = "", rest = ""] = /^(\?|\S*)\s*(.*)$/s.exec(line.trim()) ?? [];
    const word = dictionary.isOwn(first) || this.state.variables.has(first) ? undefined : first.toLowerCase();
    if (rest === "" && (word === "quit" || word === "exit")) return false;
    if (word === "") this.print(MOST_LEVELS);
    else if (word === "help" || word === "?") printHelp(rest, this.setup);
    else this.change((rest === "" ? this.travelled(word) : undefined) ?? this.calculated(line));
    return true;
  }

  private change(outcome: History | string): void {
    if (typeof outcome === "string") return complain(outcome);
    this.keep(outcome);
    this.print(USUAL_LEVELS);
    for (const { message } of this.setup.interpreter.notebook.take()) complain(`note: ${message}`);
  }

  private travelled(word: string | undefined): History | string | undefined {
    const { history } = this.memory;
    if (word === "undo" || word === "redo") return (word === "undo" ? undo : redo)(history) ?? `nothing to ${word}`;
    if (word !== "recover") return undefined;
    const values = this.store.recover();
    return values ? advance(history, pushed(this.state, values)) : "nothing to recover";
  }

  private calculated(line: string): History | string {
    const {
      state,
      setup: { interpreter },
    } = this;
    const formula = /^\s*=(?!=)(.*)/s.exec(line)?.[1];
    const outcome = untilInterrupted(() => {
      interpreter.notebook.take();
      return formula === undefined ? interpreter.run(state, line) : runFormula(formula, state, interpreter);
    });
    if (!(outcome instanceof ErrorValue)) return advance(this.memory.history, outcome);
    const advice = formula === undefined && suggestFormula(line, outcome, interpreter.env(state));
    interpreter.notebook.take();
    return outcome.show() + (advice ? `; as a formula, it is: = ${advice}` : "");
  }
}

export function runLineMode({ stages, workspace, precision }: Options, setup: Setup): number {
  if (stages.length > 0) throw new UsageError("--repl reads its words from standard input");
  const { settings, interpreter, fresh } = setup;
  const store = new Store(workspaceFolder(settings.dataFolder, workspace), settings.modes, interpreter.env(fresh));
  const mode = new LineMode(store, setup, precision);
  const prompt = isTerminal(0) ? "> " : "";
  try {
    if (prompt) {
      writeOutput(GREETING);
      mode.print(USUAL_LEVELS);
      writeOutput(prompt);
    }
    reading(() => {
      for (const batch of lineBatches("-")) {
        for (const line of batch) {
          if (!mode.answer(line)) return;
          writeOutput(prompt);
        }
      }
      if (prompt) writeOutput("\n");
    });
  } finally {
    store.close("quit");
  }
  return store.warning ? 1 : 0;
}
