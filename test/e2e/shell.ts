/** The calculator under a shell, which can tell what became of it and of the terminal. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { type Options, type Pty, built, start } from "../support/pty.ts";

export const TSRPN = `"${process.execPath}" "${built("tsrpn")}"`;

const SCRIPT = `
  modes=$(stty -g)
  sh -c 'echo $$ >pid; exec "$@"' sh "$@"
  status=$?
  [ "$modes" = "$(stty -g)" ] && echo "status $status, modes kept" || echo "status $status, modes changed"
  read _`;

export async function startWatched(options: Options = {}) {
  const pty = await start({ ...options, command: ["sh", "-c", SCRIPT, "sh", process.execPath, built("tsrpn")] });
  const signal = (name: NodeJS.Signals) => process.kill(Number(readFileSync(join(pty.home, "pid"), "utf8")), name);
  return { pty, signal };
}

export async function expectCleanExit(pty: Pty, status: number) {
  await pty.shows(/status \d+, modes \w+/);
  expect(pty.screen).toContain(`status ${status}, modes kept`);
  expect(pty.terminal.buffer.active.type).toBe("normal");
  expect(pty.terminal.modes).toMatchObject({
    bracketedPasteMode: false,
    applicationCursorKeysMode: false,
    applicationKeypadMode: false,
  });
  expect(pty.output.lastIndexOf("\x1b[?25h")).toBeGreaterThanOrEqual(pty.output.lastIndexOf("\x1b[?25l"));
}
