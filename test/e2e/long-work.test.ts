import { expect, test } from "vitest";
import { freshHome } from "../support/home.ts";
import { start } from "../support/pty.ts";

const [ESC, CTRL_C] = ["\x1b", "\x03"];

/** Each key presses the one before it twice, and the last takes 2^40 steps. */
const DOUBLING = Array.from({ length: 40 }, (_, n) => String.fromCharCode(0x430 + n))
  .map((key, n, keys) => `macro "${key}" "${n === 0 ? "n" : `${keys[n - 1]} ${keys[n - 1]}`}"\n`)
  .join("");

test.each([
  ["integer arithmetic", ":#9 #90000000 ^\r", ESC],
  ["a real function", ":100000 prec 1.5 gamma erf\r", CTRL_C],
  ["a loop", ":{ 1 + } 1000000000 times\r", ESC + ESC],
  ["a macro", String.fromCharCode(0x430 + 39), CTRL_C],
])("%s can be stopped, and the libraries work afterwards", async (_, keys, cancel) => {
  const pty = await start({ home: freshHome({ ".orpierc": DOUBLING }) });
  await pty.type(`7\r${keys}`).shows(/Working… \d+\.\d s/);
  await pty.type(cancel).until(() => !pty.screen.includes("Working"));
  expect(pty.stack).toEqual(["7"]);
  await pty.type(`${CTRL_C}:2 ln 'x^2' 'x' deriv\r`).shows(/2: +0.693147180559945\n.*1: +'2 ?\* ?x'/);
});

test("turning a huge integer into digits can be stopped, and keys typed meanwhile run afterwards", async () => {
  const pty = await start();
  await pty.type(":#2 #60000000 ^\r").shows(/1: +# \d+/);
  await pty.type("y").shows("Working…");
  await pty.type(`\\5\r${CTRL_C}`).showsStack("5");
  expect(pty.output).not.toContain("\x1b]52");
});

test("a key that comes together with the Esc still runs", async () => {
  const pty = await start();
  await pty.type("7\r:{ 1 + } 1000000000 times\r").shows("Working…");
  await pty.type(`${ESC}5\r`).showsStack("7", "5");
  expect(pty.screen).not.toContain("Working");
});

test("what long work gives is not read again in the modes", async () => {
  const pty = await start();
  await pty.type(":intmode 0.5 { 0.5 + } 999999 times\r").showsStack("500000");
});

test("the result of long work is one step to undo", async () => {
  const pty = await start();
  await pty.type("7\r:{ 1 + } 100000 times\r").showsStack("100007");
  await pty.type("u").showsStack("7");
  expect(pty.screen).not.toContain("Working");
});
