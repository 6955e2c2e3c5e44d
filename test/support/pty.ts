/** Runs the built program in a real pseudo-terminal. Every wait is for something to happen, never for a time. */
import { fileURLToPath } from "node:url";
import xterm from "@xterm/headless";
import { type IPty, spawn } from "@lydell/node-pty";
import { onTestFinished } from "vitest";
import { freshHome } from "./home.ts";

export const built = (command: string) => fileURLToPath(new URL(`../../dist/${command}.cjs`, import.meta.url));

const PATIENCE = 30_000;

export interface Options {
  home?: string;
  /** The calculator, unless another program and its arguments are given. */
  command?: string[];
  /** Undefined unsets a variable. */
  env?: Record<string, string | undefined>;
  columns?: number;
  rows?: number;
}

export interface Ending {
  exitCode: number;
  signal?: number;
}

export class Pty {
  readonly home: string;
  readonly terminal: xterm.Terminal;
  /** Everything that the program has written, escape sequences and all. */
  output = "";
  private readonly child: IPty;
  private ending?: Ending;
  private readonly watchers = new Set<() => void>();

  constructor({ home = freshHome(), command, env, columns = 80, rows = 24 }: Options = {}) {
    const [file = "", ...args] = command ?? [process.execPath, built("tsrpn")];
    const variables = { PATH: process.env.PATH, HOME: home, TERM: "xterm-256color", LANG: "C.UTF-8", ...env };
    const settings = Object.entries(variables).flatMap(([name, value]) =>
      value === undefined ? [] : `${name}=${value}`,
    );
    this.home = home;
    this.terminal = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true, logLevel: "off" });
    // Through env, because node-pty always sets TERM.
    this.child = spawn("env", ["-i", ...settings, file, ...args], { cols: columns, rows, cwd: home });
    this.child.onData((data) => this.terminal.write(data, () => this.notify(() => (this.output += data))));
    this.child.onExit((ending) => this.terminal.write("", () => this.notify(() => (this.ending = ending))));
    onTestFinished(async () => void (await this.kill("SIGKILL")));
  }

  private notify(change: () => void) {
    change();
    for (const watcher of this.watchers) watcher();
  }

  get pid() {
    return this.child.pid;
  }

  get lines() {
    const { active } = this.terminal.buffer;
    return Array.from(
      { length: this.terminal.rows },
      (_, y) => active.getLine(active.viewportY + y)?.translateToString(true, 0, this.terminal.cols) ?? "",
    );
  }

  get screen() {
    return this.lines.join("\n");
  }

  /** The values in sight, oldest first. */
  get stack() {
    return this.lines.flatMap((line) => /(?:^|[│|])\s*\d+: +(\S.*?)\s*$/.exec(line)?.[1] ?? []);
  }

  type(keys: string) {
    this.child.write(keys);
    return this;
  }

  resize(columns: number, rows: number) {
    this.terminal.resize(columns, rows);
    this.child.resize(columns, rows);
    return this;
  }

  until(condition: () => boolean, description = String(condition)) {
    return new Promise<void>((resolve, reject) => {
      const settle = (failure?: string) => {
        clearTimeout(timer);
        this.watchers.delete(check);
        if (failure) reject(new Error(`${failure} waiting for ${description}\n${this.screen}`));
        else resolve();
      };
      const check = () => {
        if (condition()) settle();
        else if (this.ending) settle(`Ended with ${JSON.stringify(this.ending)} while`);
      };
      const timer = setTimeout(() => settle("Gave up"), PATIENCE);
      this.watchers.add(check);
      check();
    });
  }

  shows(text: string | RegExp) {
    const isShown = () => (typeof text === "string" ? this.screen.includes(text) : text.test(this.screen));
    return this.until(isShown, String(text));
  }

  showsStack(...values: string[]) {
    const isShown = () => /\b1:/.test(this.screen) && this.stack.join("\n") === values.join("\n");
    return this.until(isShown, `the stack [${values.join("; ")}]`);
  }

  async ended() {
    await this.until(() => this.ending !== undefined, "the program to end");
    return this.ending as Ending;
  }

  quit() {
    return this.type("Q").ended();
  }

  kill(signal: NodeJS.Signals) {
    if (!this.ending) this.child.kill(signal);
    return this.ended();
  }
}

/** Starts the calculator, and waits until its first frame is whole: that ends with the rule under level 1. */
export async function start(options?: Options) {
  const pty = new Pty(options);
  await pty.shows(/\b1:.*\n.*(──|--)/);
  return pty;
}
