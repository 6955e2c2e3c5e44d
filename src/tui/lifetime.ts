/** However the calculator is stopped or ended, the state is saved and the terminal restored. */
import type { Store } from "../storage/store.ts";
import { toCalcError } from "../support/errors.ts";
import { printable } from "../support/text.ts";
import type { App } from "./app.ts";
import type { Editor } from "./editor.ts";
import type { Terminal } from "./terminal.ts";

const WHOLE_JOB = 0;

const complain = (text: string): boolean => process.stderr.write(`tsrpn: ${printable(text)}\n`);
const nextTurn = (): Promise<void> => new Promise(setImmediate);

export class Lifetime {
  private ending = false;

  constructor(private readonly parts: { app: App; terminal: Terminal; editor: Editor; store: Store }) {
    const { app, terminal } = parts;
    for (const signal of ["SIGHUP", "SIGTERM"] as const) process.on(signal, () => this.endBy(signal));
    // While an editor has the terminal, its Ctrl-C reaches us too.
    for (const signal of ["SIGINT", "SIGQUIT"] as const)
      process.on(signal, () => terminal.wasJustLent || this.endBy(signal));
    process.on("SIGTSTP", this.onStop);
    process.on("SIGCONT", () => {
      terminal.resume();
      app.paint();
    });
    process.on("uncaughtException", (thrown) =>
      this.end("killed", () => {
        complain(toCalcError(thrown).message);
        process.exit(1);
      }),
    );
  }

  private end(how: "quit" | "killed", exit: () => void): void {
    if (this.ending) return;
    this.ending = true;
    const { app, terminal, editor, store } = this.parts;
    try {
      app.save();
      store.close(how);
      terminal.close();
    } finally {
      void editor.dismiss().finally(() => {
        if (store.warning) complain(store.warning);
        exit();
      });
    }
  }

  quit(): void {
    this.end("quit", () => process.exit(0));
  }

  /** Dying of the signal itself gives the parent the status that it expects. */
  endBy(signal: NodeJS.Signals): void {
    this.end("killed", () => process.removeAllListeners(signal).kill(process.pid, signal));
  }

  /** Ctrl-Z stops the whole job, as the terminal would have, so that a parent such as npm stops with us. */
  suspendJob(): Promise<void> {
    return this.suspend(WHOLE_JOB);
  }

  private readonly onStop = (): void => void this.suspend(process.pid).then(() => this.parts.app.paint());

  private suspend(target: number): Promise<void> {
    const { app, terminal, store } = this.parts;
    app.save();
    store.flush();
    return terminal.lend(async () => {
      process.off("SIGTSTP", this.onStop).kill(target, "SIGTSTP");
      process.on("SIGTSTP", this.onStop);
      // `kill %1` wakes us in the background. Its signal must be seen first, for taking the terminal would stop us again.
      await nextTurn().then(nextTurn);
    });
  }
}
