import { expect, test } from "vitest";
import { shell } from "../support/command.ts";
import { start } from "../support/pty.ts";
import { TSRPN } from "./shell.ts";

/** The limit follows Node's own, so a small heap reaches it quickly. */
const SMALL_HEAP = "--max-old-space-size=250";
const REFUSAL = /past the limit of \d+ MB of memory for values/;

test.each([
  ["levels", "{ 1 100000 range } 300 times"],
  ["integers", "#2 #40000000 ^ { dup #1 + } 300 times"],
  ["one matrix", "1 5000000 range"],
  ["cells", "#2 #100000 ^ @n store 1 100000 range { toint @n + } map"],
])("filling the memory with %s is refused", (_, words) => {
  const { stderr, status } = shell(`NODE_OPTIONS=${SMALL_HEAP} tsrpn '${words}'`);
  expect([status, stderr]).toEqual([1, expect.stringMatching(REFUSAL)]);
});

test("neither garbage nor a value that stands many times counts", () => {
  const words = "#2 #40000000 ^ { #1 + } 100 times { dup } 1000 times depth @n store clear @n recall";
  expect(shell(`NODE_OPTIONS=${SMALL_HEAP} tsrpn '${words}'`).stdout).toBe("1001\n");
});

test.runIf(process.platform === "linux")("under ulimit -v the screen refuses, and goes on", async () => {
  const pty = await start({ command: ["sh", "-c", `ulimit -v 2000000; exec ${TSRPN}`], columns: 200 });
  await pty.type("7\r:#2 #40000000 ^ { dup #1 + } 1000 times\r").shows(REFUSAL);
  await pty.type("\x032*").showsStack("14");
  expect(await pty.quit()).toMatchObject({ exitCode: 0 });
});

test("a deep stack passes through long work and a restart", async () => {
  const first = await start();
  await first.type(":1 50000 range unpack\r").shows(/1: +50000/);
  await first.quit();
  const second = await start({ home: first.home });
  await second.type(":{ + } 49999 times\r").showsStack("1250025000");
  await second.type("u").shows(/2: +49999\n.*1: +50000/);
});
