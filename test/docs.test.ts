import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { catalogPage } from "../scripts/catalog-page.ts";
import { operationPages } from "../scripts/reference.ts";
import { LIMITS } from "../src/support/limits.ts";
import { shell } from "./support/command.ts";
import { Calculator } from "./support/keys.ts";

const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (path: string) => readFileSync(path, "utf8");

test("the generated pages are current; if not, run: npm run docs", async () => {
  for (const [path, text] of operationPages()) await expect(text).toMatchFileSnapshot(`../docs/${path}`);
  await expect(catalogPage()).toMatchFileSnapshot("../docs/catalog.md");
});

const sessions = PAGES.flatMap((page) => [...read(page).matchAll(/^\$ (.*tsrpn.*)\n((?:(?!\$ |```).*\n)*)/gm)]);

test.each(sessions.map(([, command, prints]) => [command, prints]))(
  "the docs are right about: %s",
  (command, prints) => {
    expect(shell(`${command} 2>&1`).stdout.trimEnd()).toBe(prints.trimEnd());
  },
);

test.each(PAGES)("the links in %s lead somewhere", (page) => {
  const targets = [...read(page).matchAll(/\]\(([\w./-]+\.\w+)(?:#[\w-]*)?\)/g)].map(([, path]) =>
    join(dirname(page), path),
  );
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});

test("the tutorial's keys give what it says", () => {
  const calculator = new Calculator();
  const steps = [...read("docs/tutorial.md").matchAll(/^\| `([^`]+)` +\| (?:`` ?(.+?) ?``|`([^`]+)`) /gm)];
  expect(steps.length).toBeGreaterThan(15);
  for (const [, keys, withBacktick, shown = withBacktick] of steps) {
    calculator.type(
      (/^[:=]/.test(keys) ? keys : keys.replace(/(?<!\w) | (?![a-z])/g, ""))
        .replaceAll("⏎", "<return>")
        .replaceAll("⇥", "<tab>"),
    );
    expect(calculator.levels.at(-1), keys).toBe(shown);
  }
});

test("every limit is listed", () => {
  const listed = read("docs/limits.md").replace(/[\s|]+/g, " ");
  for (const { most, of } of Object.values(LIMITS)) expect(listed).toContain(`${most.toLocaleString("en")} ${of}`);
});

test("the man page has every option", () => {
  const options = shell("tsrpn --help").stdout.match(/--[a-z-]+/g) ?? [];
  const page = read("docs/man/tsrpn.1").replaceAll("\\-", "-");
  expect(options.length).toBeGreaterThan(5);
  expect(options.filter((option) => !page.includes(option))).toEqual([]);
});
