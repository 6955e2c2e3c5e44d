/** The tsrpn command: it decides what was asked for. */
import { existsSync } from "node:fs";
import { findOrpierc } from "../keymap/location.ts";
import { NO_ORPIERC, readOrpierc } from "../keymap/orpierc.ts";
import { needsRestart, restart } from "./address-space.ts";
import { UsageError, command, loadScreen } from "./command.ts";
import { type Options, parseOptions } from "./options.ts";
import { runWords } from "./run-words.ts";
import { isTerminal } from "./streams.ts";
import { checkOrpierc } from "./tasks/check-orpierc.ts";

function wantsScreen({ words, file, lines, table, json, csv }: Options): boolean {
  return words.length === 0 && file === undefined && table === undefined && !lines && !json && !csv && isTerminal(0);
}

function run(args: readonly string[]): number | undefined {
  if (needsRestart()) return void restart();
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
