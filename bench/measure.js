import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pty from "@lydell/node-pty";

const scratch = mkdtempSync(join(tmpdir(), "tsrpn-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));

/** Nothing is inherited: NODE_EXTRA_CA_CERTS alone would add 40 ms to each start of Node. */
const environment = (home = scratch) => ({
  PATH: process.env.PATH,
  HOME: home,
  LANG: "C.UTF-8",
  TERM: "xterm-256color",
});

export const TSRPN = [process.execPath, resolve("dist/tsrpn.cjs")];
export const NODE = [process.execPath, "-e", "0"];

/** A command, or a Python module as `python:mpmath`. */
export function isInstalled(peer) {
  if (peer.startsWith("python:")) return pythonWith(peer.slice("python:".length)) !== undefined;
  return spawnSync("sh", ["-c", 'command -v "$1"', "sh", peer]).status === 0;
}

/** The system's Python comes first: it has the distribution's modules, and starts without a version manager's shim. */
export const pythonWith = (module) =>
  ["/usr/bin/python3", "python3"].find((python) => spawnSync(python, ["-c", `import ${module}`]).status === 0);

export const median = (samples) => samples.toSorted((a, b) => a - b)[samples.length >> 1];

export function scratchFile(name, text) {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

/** Output goes to /dev/null. A command that ends with another status is no measurement. */
export function execute([command, ...args], expected = 0) {
  const start = performance.now();
  const { status, stderr } = spawnSync(command, args, {
    env: environment(),
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
  });
  if (status !== expected) throw new Error(`${command} failed: ${stderr.slice(-300)}`);
  return { milliseconds: performance.now() - start, stderr };
}

export const wallTime = (command) => () => execute(command).milliseconds;

/** Takes turns, so that a change in the machine's load falls on both alike. */
export async function sideBySide(rounds, ours, theirs) {
  const samples = [[], []];
  for (let round = 0; round < rounds; round++) {
    samples[0].push(await ours());
    samples[1].push(await theirs());
  }
  return samples.map(median);
}

/** A full-screen program in a pseudo-terminal, with an empty home folder unless it is given one. */
export class Screen {
  output = "";
  started = performance.now();

  constructor([command, ...args], home = mkdtempSync(join(scratch, "home-"))) {
    this.home = home;
    this.process = pty.spawn(command, args, {
      cols: 80,
      rows: 24,
      env: environment(home),
    });
    this.process.onData((text) => {
      this.output += text;
      this.lastOutput = performance.now();
      this.onOutput?.();
    });
  }

  /** Milliseconds from the start, or from the last keys, until the output has this text in it. */
  until(text, patience = 10_000) {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`never saw "${text}"`)), patience);
      this.onOutput = () => {
        if (this.output === "" || !this.output.includes(text)) return;
        clearTimeout(timer);
        resolve(this.lastOutput - this.started);
      };
      this.onOutput();
    });
  }

  type(keys) {
    [this.output, this.started] = ["", performance.now()];
    this.process.write(keys);
  }

  /** Milliseconds from a key to the last byte of its repaint. */
  async repaint(key) {
    this.type(key);
    await this.until("");
    await sleep(20);
    return this.lastOutput - this.started;
  }

  /** Milliseconds until the program has ended. */
  async quit() {
    const ended = new Promise((resolve) => this.process.onExit(resolve));
    this.type("Q");
    await ended;
    return performance.now() - this.started;
  }

  close() {
    this.process.kill("SIGKILL");
  }
}

export async function withScreen(command, use, home) {
  const screen = new Screen(command, home);
  try {
    return await use(screen, await screen.until("1:"));
  } finally {
    screen.close();
  }
}
