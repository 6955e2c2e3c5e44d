import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { freshHome } from "../support/home.ts";
import { Pty, built, start } from "../support/pty.ts";
import { expectCleanExit, startWatched } from "./shell.ts";

const usesColour = ({ output }: Pty) => output.split("\x1b[").some((rest) => /^([\d;]*;)?3\d[\d;]*m/.test(rest));

test.each(["xterm", "screen-256color", "tmux-256color", "linux", "vt100", "no-such-terminal", undefined])(
  "TERM=%s works and is left as it was found",
  async (TERM) => {
    const { pty } = await startWatched({ env: { TERM } });
    await pty.type("2\r3+").showsStack("5");
    expect(pty.lines[21]).toMatch(/│ {2}1: {45}5$/);
    await expectCleanExit(pty.type("Q"), 0);
    expect(pty.screen.trim()).toBe("status 0, modes kept");
    expect(pty.output).not.toMatch(/\$<\d|Error|undefined/);
  },
);

test("shrinks to one cell, takes keys there, and grows back", async () => {
  const pty = await start();
  await pty.resize(20, 3).type("6\r").showsStack("6");
  await pty.resize(1, 1).type("7*").shows(/^…$/);
  await pty.resize(100, 30).shows(/│ {2}1: {64}42\n─+┴─+\n/);
  expect(await pty.quit()).toMatchObject({ exitCode: 0 });
});

test("colour and box lines give way to NO_COLOR and LANG=C", async () => {
  const [usual, plain] = await Promise.all([start(), start({ env: { NO_COLOR: "1", LANG: "C" } })]);
  await plain.type("[1,2[3,4\r:'π'").shows("'p'");
  expect([usesColour(usual), usesColour(plain)]).toEqual([true, false]);
  expect(Buffer.byteLength(plain.output)).toBe(plain.output.length);
});

test("wide characters take two cells and leave nothing behind", async () => {
  const pty = await start();
  await pty.type(":'長さ + 幅'\r").showsStack("'長さ + 幅'");
  expect(pty.terminal.buffer.active.getLine(21)?.getCell(79)?.getChars()).toBe("'");
  await pty.type("1\r").showsStack("'長さ + 幅'", "1");
  await pty.type("|2\r").showsStack("2");
});

test("a paste is values and never keys, and a copy goes out as OSC 52", async () => {
  const pty = await start();
  await pty.type("1\r\x1b[200~2.5").showsStack("1");
  await pty.type("e3\x1b[201~y").shows("Sent 1 value to the terminal");
  expect(pty.stack).toEqual(["1", "2500"]);
  expect(pty.output).toContain(`\x1b]52;c;${btoa("2500")}\x07`);
});

test("a hint follows the frame, unless the orpierc turns hints off", async () => {
  const [usual, quiet] = await Promise.all([start(), start({ home: freshHome({ ".orpierc": 'set hints="false"' }) })]);
  await quiet.type(":2026-12-21\r").showsStack("2026-12-21");
  await usual.type(":2026-12-21\r").shows("Monday");
  await quiet.quit();
  expect(quiet.output).not.toContain("Monday");
});

describe("a copy is reported as far as it is known to have got", () => {
  const TAKES = `#!/bin/sh\ncat >"$HOME/taken"`;
  test.each([
    ["tmux", { TMUX: "set" }, TAKES, "Copied 1 value to tmux's buffer"],
    ["xclip", { DISPLAY: "set" }, TAKES, "Copied 1 value to the clipboard"],
    ["xclip", { DISPLAY: "set" }, "#!/bin/sh\nexit 1", "Sent 1 value to the terminal"],
    ["xclip", { TERM: "linux" }, "", "for yank only"],
  ])("%s with %j", async (name, env, script, message) => {
    const home = freshHome({ [name]: script, xsel: "#!/bin/sh\nexit 1", taken: "" });
    for (const command of [name, "xsel"]) chmodSync(join(home, command), 0o755);
    const pty = await start({ home, env: { ...env, PATH: `${home}:${process.env.PATH}` } });
    await pty.type("25\ry").shows(message);
    expect(readFileSync(join(home, "taken"), "utf8")).toBe(script === TAKES ? "25" : "");
  });

  test("the terminal's cap counts the text as it is sent", async () => {
    const pty = await start();
    await pty.type(":hex #16 #800000 ^\ry").shows("for yank only");
    expect(pty.output).not.toContain("\x1b]52");
  });
});

describe("the editor", () => {
  test("may be ended with Ctrl-C, and the calculator goes on", async () => {
    const editor = 'echo "editing $(cat "$1")"; exec sleep 30';
    const pty = await start({ home: freshHome({ editor }), env: { EDITOR: "sh editor" } });
    for (let round = 10; round < 22; round++) {
      await pty.type(`${round}\rv`).shows(`editing ${round}`);
      await pty.type("\x03").shows("was killed");
    }
    expect(pty.stack).toHaveLength(12);
  });

  test("gets the keys and the terminal, which may be resized meanwhile", async () => {
    const editor = `echo "type a line"; read line; echo "$line $(stty size)" >"$1"`;
    const pty = await start({ home: freshHome({ editor }), env: { EDITOR: "sh editor" } });
    await pty.type("E").shows("type a line");
    await pty.resize(50, 10).type("123\r").showsStack("123", "10", "50");
    await pty.type("+").shows(/^ ?1: {40,}60$/m);
  });

  test("is a message when it is missing", async () => {
    const pty = await start({ env: { EDITOR: "no-such-editor" } });
    await pty.type("7\rE").shows("was not found");
    expect(pty.stack).toEqual(["7"]);
  });
});

test("what orpie-curses-keys prints works in an orpierc", async () => {
  const keys = ["x", '"', "\\", "\x14", "\x1bx", "\x1b[15~", "\x1b[1;5C", "é"];
  const namer = new Pty({ command: [process.execPath, built("orpie-curses-keys")] });
  await namer.shows("Ctrl-C to leave");
  expect(await namer.type(`${keys.join("")}\x03`).ended()).toMatchObject({ exitCode: 0 });

  for (const spelling of [/string: (.*)/, /octal: (\\\d+)/]) {
    const named = keys.flatMap((key, index) => {
      const name = spelling.exec(namer.lines[index + 1] ?? "")?.[1];
      return name === undefined ? [] : [{ key, line: `macro ${name} "${index} <return>"\n`, value: String(index) }];
    });
    expect(named.length).toBeGreaterThanOrEqual(6);
    const pty = await start({ home: freshHome({ ".orpierc": named.map(({ line }) => line).join("") }) });
    await pty.type(named.map(({ key }) => key).join("")).showsStack(...named.map(({ value }) => value));
  }
});

test("a value that cannot be drawn can be undone", async () => {
  const fault = `
    const { toString } = BigInt.prototype;
    BigInt.prototype.toString = function (radix) {
      if (this == 4242n && radix === 10) throw new Error("a fault");
      return toString.call(this, radix);
    };`;
  const pty = await start({ home: freshHome({ "fault.cjs": fault }), env: { NODE_OPTIONS: "--require ./fault.cjs" } });
  await pty.type("1\r#4242\r").shows("a fault");
  await pty.type("u").showsStack("1");
  expect(pty.screen).not.toContain("a fault");
});
