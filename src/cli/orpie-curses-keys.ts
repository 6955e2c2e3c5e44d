import { version } from "../support/installation.ts";
import { UsageError, command, loadScreen } from "./command.ts";
import { isTerminal, writeOutput } from "./streams.ts";

function run(args: readonly string[]): number | undefined {
  const about = "Usage: orpie-curses-keys\n\nPrints how each key that you press is spelt in an orpierc. Ctrl-C leaves.";
  if (args[0] === "--version" || args[0] === "-V") writeOutput(`${version()}\n`);
  else if (args[0] === "--help" || args[0] === "-h") writeOutput(`${about}\n`);
  else if (args.length > 0) throw new UsageError("orpie-curses-keys takes no arguments");
  else if (!isTerminal(0)) throw new UsageError("orpie-curses-keys needs a terminal");
  else return void loadScreen().startKeyNamer();
  return 0;
}

export const main = command(run);
