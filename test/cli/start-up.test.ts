/** What a start loads decides how long it takes, and unlike a time it is the same on every machine. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { shell } from "../support/command.ts";
import { freshHome } from "../support/home.ts";
import { start } from "../support/pty.ts";

/** Preloaded, it notes each of our files and of Node's modules, up to the first frame or the end. */
const SPY = `
  const [fs, vm, Module] = ["node:fs", "node:vm", "node:module"].map(require);
  const loaded = { files: [], modules: [], rejected: [] };
  vm.Script = class extends vm.Script {
    constructor(source, options) {
      super(source, options);
      if (options?.filename) loaded.files.push(options.filename);
      if (options?.filename && this.cachedDataRejected !== false) loaded.rejected.push(options.filename);
    }
  };
  const { require: load } = Module.prototype;
  Module.prototype.require = function (name) {
    loaded.modules.push(name.replace("node:", ""));
    return load.call(this, name);
  };
  const report = () => fs.existsSync("loaded") || fs.writeFileSync("loaded", JSON.stringify(loaded));
  process.on("exit", report).nextTick(report);`;

const SOURCES: Record<string, string[]> = JSON.parse(readFileSync("dist/sources.json", "utf8"));

function loadedIn(home: string) {
  const { files, modules, rejected } = JSON.parse(readFileSync(join(home, "loaded"), "utf8")) as Record<
    string,
    string[]
  >;
  const code = files!.map((file) => readFileSync(file, "utf8")).join("\n");
  const chunks = [...code.matchAll(/"([\w-]+)":\(function\(__load/g)].map(([, name]) => name!);
  expect(rejected).toEqual([]);
  return {
    files: files!.length,
    kilobytes: code.length / 1000,
    modules: [...new Set(modules)].sort(),
    sources: chunks.flatMap((name) => SOURCES[name] ?? []),
  };
}

function loadedBy(words: string) {
  const home = freshHome({ "spy.cjs": SPY });
  expect(shell(`NODE_OPTIONS="--require ./spy.cjs" tsrpn ${words}`, { home }).status).toBe(0);
  return loadedIn(home);
}

const HEAVY = /^src\/(algebra|plot|tables|numeric\/(calculus|statistics)|values\/dates|\w+\/panes)\/|mathjs|temporal/;
const topicsIn = (sources: string[]) => sources.flatMap((path) => /topics\/(\w+\/[\w-]+)/.exec(path)?.[1] ?? []);

test("2 3 + loads one file, one topic, and nothing of the screen", () => {
  const { files, kilobytes, modules, sources } = loadedBy("2 3 +");
  expect([files, modules, topicsIn(sources)]).toEqual([1, ["fs", "path", "vm"], ["numbers/arithmetic"]]);
  expect(sources.filter((path) => HEAVY.test(path) || /^src\/(input|view|storage|tui)\//.test(path))).toEqual([]);
  expect(kilobytes).toBeLessThan(260);
});

test("30 sin needs no MPFR", () => {
  const { modules, sources } = loadedBy("30 sin");
  expect([modules, sources.filter((path) => HEAVY.test(path))]).toEqual([["fs", "path", "vm"], []]);
});

test("the first frame of a saved stack loads two files, and little of Node", async () => {
  const home = freshHome({ "spy.cjs": SPY });
  await (await start({ home })).type("2.5\r#7\r").quit();
  await (await start({ home, env: { NODE_OPTIONS: "--require ./spy.cjs" } })).quit();
  const { files, kilobytes, modules, sources } = loadedIn(home);
  expect([files, topicsIn(sources)]).toEqual([2, ["numbers/arithmetic", "settings/screen"]]);
  expect(sources.filter((path) => HEAVY.test(path))).toEqual([]);
  expect(modules.filter((name) => /crypto|child_process|worker_threads|readline/.test(name))).toEqual([]);
  expect(kilobytes).toBeLessThan(480);
});
