import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "../support/encoding.ts";
import { CalcError, fail, systemCause } from "../support/errors.ts";
import { loadModule } from "../support/installation.ts";
import { quoted } from "../support/text.ts";
import { childProcess } from "./outside.ts";

const NOT_FOUND = 127;
const MILLISECONDS_TO_LEAVE = 1000;

/** The user's editor, which gets the real terminal. */
export class Editor {
  private readonly command: string;
  private child?: ChildProcess;
  private folder?: string;

  constructor(setting: string | undefined) {
    this.command = setting || process.env.VISUAL || process.env.EDITOR || "vi";
  }

  async edit(text: string): Promise<string> {
    try {
      this.folder = mkdtempSync(join((loadModule("node:os") as typeof import("node:os")).tmpdir(), "tsrpn-"));
      const path = join(this.folder, "values.txt");
      writeFileSync(path, text, { mode: 0o600 });
      await this.run(path);
      return decodeText(readFileSync(path));
    } catch (thrown) {
      throw thrown instanceof CalcError
        ? thrown
        : new CalcError("file", `cannot use the editor: ${systemCause(thrown)}`);
    } finally {
      this.tidy();
    }
  }

  /** The command is the user's own shell text. The file's name reaches it as an argument, never as shell text. */
  private async run(path: string): Promise<void> {
    // With the shell out of the way, our signals reach the editor, and its Ctrl-C does not end the shell.
    const exec = /^[^;&|=(`\n]*$/.test(this.command) ? "exec " : "";
    this.child = childProcess().spawn("/bin/sh", ["-c", `${exec}${this.command} "$1"`, "sh", path], {
      stdio: "inherit",
    });
    const [status] = (await once(this.child, "exit")) as [number | null];
    const editor = `the editor ${quoted(this.command)}`;
    if (status === NOT_FOUND) fail("file", `${editor} was not found; set editor in your orpierc`);
    if (status !== 0) fail("file", `${editor} ${status === null ? "was killed" : `failed with status ${status}`}`);
  }

  private tidy(): void {
    if (this.folder) rmSync(this.folder, { recursive: true, force: true });
    this.child = this.folder = undefined;
  }

  /** Asks an open editor to leave, and gives it a moment to restore the terminal. */
  async dismiss(): Promise<void> {
    if (this.child?.kill("SIGTERM")) {
      await once(this.child, "exit", { signal: AbortSignal.timeout(MILLISECONDS_TO_LEAVE) }).catch(() => undefined);
    }
    this.tidy();
  }
}
