import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { codeStarts } from "../../src/cli/tasks/documents/fences.ts";
import { shell } from "../support/command.ts";
import { freshHome } from "../support/home.ts";

const trip = (result: string) =>
  `# Café “notes”\n\n1 + 1 => prose\n\`\`\`tsrpn\nd := 120_km\nv := 80_km/hr\nd / v =>${result}\n\`\`\`\nend`;

test("results go after the arrows, and nothing else changes", () => {
  const lines = [
    ["A sentence, with 1 + 1 in it.", undefined],
    ["# a heading => no", undefined],
    ["r := 3_kOhm  // r => no", undefined],
    ["6_V / r =>", "6_V / r => 2_mA"],
    ["f(x) := x^2 + 1", undefined],
    ["n := f(3) =>   99  // kept", "n := f(3) =>   10  // kept"],
    ["$ * 2 => ", "$ * 2 => 20"],
    ["n >= 10 => # kept", "n >= 10 => 1 # kept"],
    ["deg", undefined],
    ["2 fix", undefined],
    ["sin(30)=>0", "sin(30)=>0.50"],
    ["uconvert(3600_kJ, 1_kW*hr) =>", "uconvert(3600_kJ, 1_kW*hr) => 1.00_hr*kW"],
  ];
  const home = freshHome({ "a.calc": lines.map(([line]) => line).join("\n") });
  expect(shell("tsrpn --doc a.calc", { home }).stdout.split("\n")).toEqual(lines.map(([line, after]) => after ?? line));
});

const ENCODINGS: Record<string, (text: string) => Buffer> = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark and CRLF": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE with CR": (text) => Buffer.from(text.replaceAll("\n", "\r"), "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from(text.replace("“", "\x93").replace("”", "\x94"), "latin1"),
};

test.each(Object.keys(ENCODINGS))("--write keeps every other byte of %s", (name) => {
  const home = freshHome();
  writeFileSync(join(home, "a.md"), ENCODINGS[name](trip(" 2_hr")));
  expect(shell("tsrpn --doc a.md --write", { home })).toEqual({ stdout: "", stderr: "", status: 0 });
  expect(readFileSync(join(home, "a.md"))).toEqual(ENCODINGS[name](trip(" 1.5_hr")));
});

test("--write keeps a link and the permissions", () => {
  const home = freshHome({ "a.md": trip("") });
  chmodSync(join(home, "a.md"), 0o640);
  symlinkSync("a.md", join(home, "b.md"));
  shell("tsrpn --doc b.md --write", { home });
  expect(readFileSync(join(home, "a.md"), "utf8")).toBe(trip(" 1.5_hr"));
  expect([lstatSync(join(home, "b.md")).isSymbolicLink(), statSync(join(home, "a.md")).mode & 0o777]).toEqual([
    true,
    0o640,
  ]);
});

test("--check names what is stale", () => {
  const home = freshHome({ "old.md": trip(" 2_hr"), "new.md": trip(" 1.5_hr") });
  expect(shell("tsrpn --doc new.md --check", { home })).toEqual({ stdout: "", stderr: "", status: 0 });
  expect(shell("tsrpn --doc old.md --check", { home })).toEqual({
    stdout: "",
    stderr: "tsrpn: old.md, line 7: the result is 1.5_hr, not 2_hr\n",
    status: 1,
  });
});

test.each(["1_m + 1_s =>", "2 x := 1", "pi := 3", "x := 1 +"])("%s is reported, and nothing is written", (line) => {
  const text = `1 + 1 =>\n${line}\n`;
  const home = freshHome({ "a.calc": text });
  expect(shell("tsrpn --doc a.calc --write", { home })).toMatchObject({
    stderr: expect.stringContaining("a.calc, line 2"),
    status: 1,
  });
  expect(readFileSync(join(home, "a.calc"), "utf8")).toBe(text);
});

test.each([
  ["~~~ tsrpn title|X|```|X|~~~|-"],
  ["````md|```tsrpn|-|```|````|-"],
  ["```tsrpnx|-|```"],
  ["1. step||    ```tsrpn|X|    ```|-"],
  ["text||    ```tsrpn|-|    ```"],
  ["> ```tsrpn|> X|-"],
  ["```tsrpn``` inline|-"],
])("in %s, the lines with X are code and those with - are not", (text) => {
  const lines = text.split("|");
  codeStarts(lines).forEach((start, index) => {
    if (/^(> )?[X-]$/.test(lines[index])) expect(start !== undefined).toBe(lines[index] !== "-");
  });
});
