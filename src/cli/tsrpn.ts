/** Loaded at every start, so it only decides what else to load. */
import { findOrpierc } from "../keymap/location.ts";
import { loadBundle } from "../support/bundles.ts";
import { needsRestart, restart } from "./address-space.ts";
import { command, loadScreen } from "./command.ts";
import { isTerminal } from "./streams.ts";

function run(args: readonly string[]): undefined {
  if (needsRestart()) restart();
  else if (args.length === 0 && isTerminal(0) && isTerminal(1)) loadScreen().startCalculator(findOrpierc(), undefined);
  else (loadBundle("cli") as typeof import("./main.ts")).main(args);
}

command(run)(process.argv.slice(2));
