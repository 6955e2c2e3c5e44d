/** The tsrpn command, when it has arguments or is in a pipe. */
import { existsSync } from "node:fs";
import { buildKeymap } from "../keymap/layering.ts";
import { findOrpierc } from "../keymap/location.ts";
import { NO_ORPIERC, describeProblem, readOrpierc } from "../keymap/orpierc.ts";
import { readSettings } from "../keymap/settings.ts";
import { tildePath } from "../support/paths.ts";
import { counted, printable } from "../support/text.ts";
import { UsageError, command, loadScreen } from "./command.ts";
import { type Options, parseOptions } from "./options.ts";
import { runWords } from "./run-words.ts";
import { isTerminal, writeOutput } from "./streams.ts";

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

function run(args: readonly string[]): number | undefined {
  const options = parseOptions(args);
  if (!options) return 0;
  const { rc } = options;
  if (typeof rc === "string" && !existsSync(rc)) throw new UsageError(`cannot read ${rc}: no such file`);
  const path = rc === false ? undefined : (rc ?? findOrpierc());
  if (options.checkRc) return checkOrpierc(path);
  if (!wantsScreen(options)) return runWords(options, path === undefined ? NO_ORPIERC : readOrpierc(path));
  if (!isTerminal(1)) throw new UsageError("the full-screen calculator needs a terminal; give words to print a result");
  loadScreen().startCalculator(path, options.precision);
  return undefined;
}

export const main = command(run);
