/** Where the orpierc and the state are looked for. */
import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { shell } from "../support/command.ts";
import { freshHome } from "../support/home.ts";
import { built, start } from "../support/pty.ts";
import { TSRPN } from "./shell.ts";

test("XDG_CONFIG_HOME counts only if it is absolute", () => {
  const home = freshHome({ "mine/tsrpn/orpierc": 'define "n" "1"', ".config/tsrpn/orpierc": 'define "n" "2"' });
  expect(shell("XDG_CONFIG_HOME=$HOME/mine tsrpn n; XDG_CONFIG_HOME=mine tsrpn n", { home }).stdout).toBe("1\n2\n");
});

test("in a deleted working folder the orpierc is read, and its data folder opens", async () => {
  const home = freshHome({ ".orpierc": 'set datadir="~/sums"' });
  await (await start({ home })).type("7\r").quit();
  const pty = await start({ home, command: ["sh", "-c", `mkdir gone; cd gone; rmdir ../gone; exec ${TSRPN}`] });
  expect(pty.stack).toEqual(["7"]);
});

test.each(["-f loop", "--table loop", "--rc including 1"])("a loop of links is told in plain words: %s", (args) => {
  const home = freshHome({ including: 'include "loop"' });
  symlinkSync("loop", join(home, "loop"));
  expect(shell(`tsrpn ${args}`, { home }).stderr).toContain("its symbolic links form a loop");
});

test("a workspace has a stack, variables and steps to undo of its own", async () => {
  const home = freshHome();
  const workspace = () => start({ home, command: [process.execPath, built("tsrpn"), "--workspace", "tax"] });
  await (await start({ home })).type(":1 @x store 2\r").quit();
  const first = await workspace();
  expect(first.stack).toEqual([]);
  await first.type("u").shows("nothing to undo");
  await first.type(":30 @x store 40\r").quit();
  await (await workspace()).type(":@x +\r").showsStack("70");
  await (await start({ home })).type(":@x +\r").showsStack("3");
  expect(readdirSync(join(home, ".orpie/workspaces"))).toEqual(["tax"]);
});

test.each(["../up", ".hidden", "a/b", ""])("%j cannot name a workspace", (name) => {
  const { status, stderr } = shell(`tsrpn --repl --workspace '${name}'`);
  expect([status, stderr]).toEqual([2, expect.stringContaining("workspace")]);
});

test("control characters in a file's name are escaped in JSON", () => {
  const name = "a\x1b\x7f\x9bb";
  const { stdout } = shell("tsrpn --json -f a*b", { home: freshHome({ [name]: "1 +" }) });
  expect(stdout).toMatch(/^[ -~]+\n$/);
  expect(JSON.parse(stdout).error.file).toBe(name);
});
