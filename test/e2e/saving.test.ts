import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { freshHome } from "../support/home.ts";
import { start } from "../support/pty.ts";
import { TSRPN } from "./shell.ts";

test("clearing and quitting loses nothing", async () => {
  const first = await start();
  await first.type("1\r2\r|").quit();
  const second = await start({ home: first.home });
  expect(second.stack).toEqual([]);
  await second.type("u").showsStack("1", "2");
});

test("of three at once, none loses a stack or a variable", async () => {
  const home = freshHome();
  const [a, b, c] = await Promise.all([start({ home }), start({ home }), start({ home })]);
  await a.type("10\r@a\rS1\r").showsStack("1");
  await b.type("20\r@b\rS2\r").showsStack("2");
  await c.type("30\r@c\rS3\r'recover\r").showsStack("3", "2");
  await a.kill("SIGKILL");
  await b.quit();
  await c.quit();

  const next = await start({ home });
  await next.shows("Another tsrpn left 1 level");
  await next.type("'recover\r:@a @b + @c +\r").showsStack("3", "2", "1", "60");
  await next.type("'recover\r").shows("no other tsrpn");
  await next.quit();
  await (await start({ home })).type("\\").quit();
  expect(readdirSync(join(home, ".orpie"))).toHaveLength(2);
});

test("a damaged file is named in full at 80×24, and the last good copy opens", async () => {
  const first = await start();
  await first.type("7\r").quit();
  const folder = join(first.home, ".orpie");
  const name = readdirSync(folder).find((file) => !file.includes("backup"))!;
  writeFileSync(join(folder, name), readFileSync(join(folder, name)).subarray(0, 100));
  const second = await start({ home: first.home });
  await second.shows(`${name}.damaged`);
  expect(second.stack).toEqual(["7"]);
});

test("a folder that cannot be made is a warning for as long as that lasts", async () => {
  const pty = await start({ home: freshHome({ ".orpie": "in the way" }) });
  await pty.shows("Not saving");
  await pty.type("2\r3+").showsStack("5");
  expect(pty.screen).toContain("Not saving");
  rmSync(join(pty.home, ".orpie"));
  await pty.until(() => !pty.screen.includes("Not saving"));
  await pty.kill("SIGKILL");
  expect((await start({ home: pty.home })).stack).toEqual(["5"]);
});

test("a write that is cut short is a warning, and spoils nothing saved before", async () => {
  const pty = await start({ command: ["sh", "-c", `ulimit -f 40; exec ${TSRPN}`] });
  await pty.type("7\r").showsStack("7");
  await pty.type(":#2 #1000000 ^\r").shows("Not saving: the file is too large");
  await pty.quit();
  expect(pty.screen).toContain("tsrpn: Not saving");
  expect(readdirSync(join(pty.home, ".orpie"))).toHaveLength(2);
  expect((await start({ home: pty.home })).stack).toEqual(["7"]);
});
