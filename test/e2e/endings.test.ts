import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { freshHome } from "../support/home.ts";
import { Pty, start } from "../support/pty.ts";
import { TSRPN, expectCleanExit, startWatched } from "./shell.ts";

const reopened = async (home: string) => (await start({ home })).stack;

describe("kill -9", () => {
  test("at random moments, the next start has a whole state from that run", async () => {
    const first = await start();
    await first.type("0\r").quit();
    let [pty, count] = [await start({ home: first.home }), 0];
    for (const steps of fc.sample(fc.integer({ min: 1, max: 25 }), 6)) {
      // A fixed number of keys, so that a slow machine cannot fall ever further behind.
      const typed = count + steps + 200;
      await pty.type("1+".repeat(steps)).showsStack(`${count + steps}`);
      pty.type("1+".repeat(200));
      await setTimeout(steps);
      await pty.kill("SIGKILL");
      pty = await start({ home: first.home });
      expect(pty.screen).not.toContain("Damaged");
      expect(pty.stack).toHaveLength(1);
      // A slow disk may lose the very last steps.
      expect(Number(pty.stack[0])).toBeGreaterThanOrEqual(count);
      expect((count = Number(pty.stack[0]))).toBeLessThanOrEqual(typed);
    }
    expect(count).toBeGreaterThan(0);
  });

  test("a large state is saved without another key", async () => {
    const pty = await start();
    await pty.type(":1 { dup } 10000 times #10 #1000000 ^ 271828\r").shows(/1: +271828/);
    const folder = join(pty.home, ".orpie");
    const saved = () => readdirSync(folder).filter((name) => /\d\.json$/.test(name));
    await expect
      .poll(() => saved().some((name) => readFileSync(join(folder, name)).includes('"271828"')), { timeout: 30_000 })
      .toBe(true);
    await pty.kill("SIGKILL");
    await (await start({ home: pty.home })).type(":depth\r").shows(/2: +271828\n.*1: .*10003/);
  });
});

describe("signals", () => {
  test.each([
    ["SIGHUP", 129],
    ["SIGTERM", 143],
  ] as const)("%s during long work saves, restores the terminal and gives status %i", async (name, status) => {
    const { pty, signal } = await startWatched();
    await pty.type("7\r:#9 #90000000 ^\r").shows("Working…");
    signal(name);
    await expectCleanExit(pty, status);
    expect(await reopened(pty.home)).toEqual(["7"]);
  });

  test("SIGTERM takes an open editor with it, and its file", async () => {
    const editor = `trap 'echo editor left; exit' TERM; echo "editing $1 now"; while :; do sleep 0.05; done`;
    const { pty, signal } = await startWatched({
      home: freshHome({ editor }),
      env: { EDITOR: "sh editor" },
      columns: 300,
    });
    await pty.type("7\rE").shows(/editing .* now/);
    const [, path = ""] = /editing (.*) now/.exec(pty.screen) ?? [];
    expect(existsSync(path)).toBe(true);
    signal("SIGTERM");
    await expectCleanExit(pty, 143);
    await pty.shows("editor left");
    expect(existsSync(path)).toBe(false);
    expect(await reopened(pty.home)).toEqual(["7"]);
  });

  test("an unexpected exception is one line and status 1", async () => {
    const home = freshHome({ "fault.cjs": `process.on("SIGUSR2", () => { throw new Error("a fault"); });` });
    const { pty, signal } = await startWatched({ home, env: { NODE_OPTIONS: "--require ./fault.cjs" } });
    await pty.type("7\r").showsStack("7");
    signal("SIGUSR2");
    await expectCleanExit(pty, 1);
    expect(pty.lines[0]).toBe("tsrpn: internal error: a fault");
    expect(await reopened(home)).toEqual(["7"]);
  });

  test("a hang-up with nothing to save leaves no file", async () => {
    const pty = await start();
    await pty.kill("SIGHUP");
    expect(readdirSync(pty.home, { recursive: true }).filter((name) => name !== ".orpie")).toEqual([]);
  });
});

describe("job control", () => {
  async function suspended() {
    const shell = new Pty({ command: ["bash", "--norc", "--noediting", "-ib"], env: { PS1: "ready>", HISTFILE: "" } });
    await shell.shows("ready>");
    await shell.type(`${TSRPN}\r`).showsStack();
    await shell.type("7\r\x1a").shows(/Stopped[^]*ready>/);
    return shell;
  }

  test("Ctrl-Z gives the shell its screen, and fg comes back at the new size", async () => {
    const shell = await suspended();
    expect(shell.terminal.buffer.active.type).toBe("normal");
    await shell
      .resize(50, 10)
      .type("fg\r")
      .shows(/^ ?1: {40,}7$/m);
    await shell.type("2*").showsStack("14");
  });

  test("a suspended calculator can be killed", async () => {
    const shell = await suspended();
    await shell.type("kill %1\r").shows("Terminated");
    expect(await reopened(shell.home)).toEqual(["7"]);
  });
});
