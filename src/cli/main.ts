/** The two commands. */
import { existsSync } from "node:fs";
import { buildKeymap } from "../keymap/layering.ts";
import { NO_ORPIERC, describeProblem, findOrpierc, readOrpierc } from "../keymap/orpierc.ts";
import { readSettings } from "../keymap/settings.ts";
import { loadBundle } from "../support/bundles.ts";
import { version } from "../support/installation.ts";
import { tildePath } from "../support/paths.ts";
import { counted, printable } from "../support/text.ts";
import { type Options, UsageError, parseOptions } from "./options.ts";
import { runWords } from "./run-words.ts";
import { ReaderGone, complain, isTerminal, writeOutput } from "./streams.ts";

const loadScreen = (): typeof import("../tui/main.ts") => loadBundle("screen") as typeof import("../tui/main.ts");

function checkOrpierc(path: string | undefined): number {
  if (path === undefined) {
    writeOutput("There is no orpierc, so the defaults apply.\n");
    return 0;
  }
  const orpierc = readOrpierc(path);
  const problems = [...readSettings(orpierc).problems, ...buildKeymap(orpierc).problems];
  problems.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
  const verdict = `${printable(tildePath(path))}: ${problems.length === 0 ? "no problems" : counted(problems.length, "problem")}`;
  writeOutput(`${[...problems.map(describeProblem), verdict].join("\n")}\n`);
  return problems.length === 0 ? 0 : 1;
}

function wantsScreen({ words, file, lines, table, json, csv }: Options): boolean {
  return words.length === 0 && file === undefined && table === undefined && !lines && !json && !csv && isTerminal(0);
}

function run(args: readonly string[]): number {
  const options = parseOptions(args);
  if (!options) return 0;
  const { rc } = options;
  if (typeof rc === "string" && !existsSync(rc)) throw new UsageError(`cannot read ${rc}: no such file`);
  const path = rc === false ? undefined : (rc ?? findOrpierc());
  if (options.checkRc) return checkOrpierc(path);
  if (!wantsScreen(options)) return runWords(options, path === undefined ? NO_ORPIERC : readOrpierc(path));
  if (!isTerminal(1)) throw new UsageError("the full-screen calculator needs a terminal; give words to print a result");
  loadScreen().startCalculator(path, options.precision);
  return 0;
}

function runKeys(args: readonly string[]): number {
  const about = "Usage: orpie-curses-keys\n\nPrints how each key that you press is spelt in an orpierc. Ctrl-C leaves.";
  if (args[0] === "--version" || args[0] === "-V") writeOutput(`${version()}\n`);
  else if (args[0] === "--help" || args[0] === "-h") writeOutput(`${about}\n`);
  else if (args.length > 0) throw new UsageError("orpie-curses-keys takes no arguments");
  else if (!isTerminal(0)) throw new UsageError("orpie-curses-keys needs a terminal");
  else loadScreen().startKeyNamer();
  return 0;
}

function command(body: (args: readonly string[]) => number): (args: readonly string[]) => void {
  return (args) => {
    try {
      process.exitCode = body(args);
    } catch (thrown) {
      if (thrown instanceof ReaderGone) return;
      complain(thrown instanceof Error ? thrown.message : String(thrown));
      process.exitCode = thrown instanceof UsageError ? 2 : 1;
    }
  };
}

export const main = command(run);
export const mainKeys = command(runKeys);
