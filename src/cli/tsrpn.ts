/** The tsrpn command: it decides what was asked for. */
import { existsSync } from "node:fs";
import { findOrpierc } from "../keymap/location.ts";
import { NO_ORPIERC, type Orpierc, readOrpierc } from "../keymap/orpierc.ts";
import { needsRestart, restart } from "./address-space.ts";
import { UsageError, command, loadScreen } from "./command.ts";
import { type Options, parseOptions } from "./options.ts";
import { runWords } from "./run-words.ts";
import { setUp } from "./setup.ts";
import { isTerminal } from "./streams.ts";
import { checkOrpierc } from "./tasks/check-orpierc.ts";
import { printCompletion } from "./tasks/completion.ts";
import { runDocument } from "./tasks/documents/run.ts";
import { printHelp } from "./tasks/help.ts";
import { runLineMode } from "./tasks/line-mode.ts";

function isInteractive({ stages, file, lines, table, json, csv, raw, doc }: Options): boolean {
  const hasWork = stages.length > 0 || [file, table, doc].some((path) => path !== undefined);
  return !hasWork && !lines && !json && !csv && !raw && isTerminal(0);
}

function runOnce(options: Options, orpierc: Orpierc): number {
  if (options.workspace !== undefined) {
    throw new UsageError("--workspace is for the screen and --repl; words never use a saved stack");
  }
  const setup = setUp(orpierc, options);
  if (options.doc !== undefined) return runDocument(options.doc, options, setup);
  const [first] = options.stages;
  const asksForHelp = first && !first.isFormula && /^help(\s|$)/.test(first.text) && options.file === undefined;
  return asksForHelp && !setup.interpreter.dictionary.isOwn("help")
    ? printHelp(first.text.slice(5), setup)
    : runWords(options, setup);
}

function run(args: readonly string[]): number | undefined {
  if (needsRestart()) return void restart();
  const options = parseOptions(args);
  if (!options) return 0;
  if (options.completion) return printCompletion(options.completion);
  const { rc } = options;
  if (typeof rc === "string" && !existsSync(rc)) throw new UsageError(`cannot read ${rc}: no such file`);
  const path = rc === false ? undefined : (rc ?? findOrpierc());
  if (options.checkRc) return checkOrpierc(path);
  const orpierc = (): Orpierc => (path === undefined ? NO_ORPIERC : readOrpierc(path));
  if (!options.repl && !isInteractive(options)) return runOnce(options, orpierc());
  if (options.repl || process.env.TERM === "dumb") return runLineMode(options, setUp(orpierc(), options));
  if (!isTerminal(1)) throw new UsageError("the full-screen calculator needs a terminal; give words to print a result");
  loadScreen().startCalculator(path, options.precision, options.workspace);
  return undefined;
}

export const main = command(run);
