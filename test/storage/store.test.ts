import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { undo } from "../../src/engine/history.ts";
import { MOST_WAITING, Store } from "../../src/storage/store.ts";
import type { Modes } from "../../src/values/modes.ts";
import { PLAIN } from "../../src/values/value.ts";
import { env } from "../support/words.ts";
import { afterSteps, listed, variablesOf } from "./memories.ts";

let root: string;
let folder: string;

beforeEach(() => {
  root = fs.mkdtempSync(join(tmpdir(), "tsrpn-test-"));
  folder = join(root, "data");
  // The disk stays out of it: nothing is flushed in the background, and nothing is ever found slow.
  vi.useFakeTimers();
});

afterEach(() => {
  vi.useRealTimers();
  fs.rmSync(root, { recursive: true });
});

const tick = () => vi.setSystemTime(Date.now() + 1000);
const names = () => fs.readdirSync(folder).sort();
const mainFile = () =>
  join(
    folder,
    names().find((name) => /^tsrpn-[\w-]+\.v2\.json$/.test(name))!,
  );

/** An instance. All of them share this process, so each takes the others for ended. */
function open(configured: Partial<Modes> = {}) {
  tick();
  const store = new Store(folder, configured, env);
  const opened = store.open();
  let { memory } = opened;
  const instance = {
    ...opened,
    store,
    stack: listed(memory.history.present.stack),
    variables: variablesOf(memory.history.present),
    run(...steps: string[]) {
      tick();
      store.save((memory = afterSteps(memory, ...steps)));
      return instance;
    },
    recover() {
      const values = store.recover()?.map((value) => value.show(PLAIN));
      if (values) instance.run(values.join(" "));
      return values;
    },
    quit() {
      tick();
      store.close("quit");
    },
  };
  return instance;
}

describe("one instance", () => {
  test("a small state is in its file as soon as it is saved", () => {
    open().run("1 2");
    expect(open().stack).toEqual(["1", "2"]);
  });

  test("a large state is in its file once the store is closed", () => {
    open().run("1 { dup } 9999 times").store.close("killed");
    expect(open().stack).toHaveLength(10_000);
  });

  test("the last 25 steps can be undone after a restart", () => {
    open()
      .run("0", ...Array<string>(40).fill("1 +"))
      .quit();
    const { past } = open().memory.history;
    expect([past.length, listed(past[0]!.state.stack)]).toEqual([25, ["15"]]);
  });

  test("steps that hold huge values wait for the end, but a cleared stack does not", () => {
    const huge = open().run("#2 #4000000 ^", ...Array<string>(8).fill("#1 +"));
    huge.store.flush();
    expect(open().memory.history.past).toHaveLength(3);
    huge.store.close("killed");
    expect(open().memory.history.past).toHaveLength(9);

    open().run("clear 1 { dup 1 + } 9999 times", "clear", "1", "2").store.flush();
    expect(open().memory.history.past.at(-3)?.state.stack?.depth).toBe(10_000);
  });

  test("files are private, and each run replaces those of the last", () => {
    for (const words of ["1", "2", "3"]) open().run(words).quit();
    const modes = [folder, ...names().map((name) => join(folder, name))].map((path) => fs.statSync(path).mode & 0o777);
    expect(modes).toEqual([0o700, 0o600, 0o600]);
  });

  test("a run that changes nothing writes nothing", () => {
    open().run("1").quit();
    const before = names();
    open().quit();
    expect(names()).toEqual(before);
  });

  test("a setting wins over the saved mode only when it has been changed", () => {
    open({ precision: 20 }).run("50 prec").quit();
    const precisions = [20, 30].map((precision) => open({ precision }).memory.history.present.modes.precision);
    expect(precisions).toEqual([50, 30]);
  });
});

describe("several instances", () => {
  test("however they end, every stack comes back once and each variable is as it was last left", () => {
    const act = fc.record({ who: fc.nat(2), name: fc.constantFrom("x", "y"), purges: fc.boolean() });
    const order = fc.shuffledSubarray([0, 1, 2]);
    const property = fc.property(fc.array(act), order, (acts, quitting) => {
      fs.rmSync(folder, { recursive: true, force: true });
      const instances = [open(), open(), open()].map((instance, who) => instance.run(`${who}`));
      const expected = new Map<string, string>();
      acts.forEach(({ who, name, purges }, time) => {
        instances[who]!.run(`${time} @${name} store`);
        expected.set(name, `${time}`);
        if (purges && expected.delete(name)) instances[who]!.run(`@${name} purge`);
      });
      for (const who of quitting) instances[who]!.quit();

      const next = open();
      expect(next.stack).toEqual([`${quitting.at(-1) ?? acts.at(-1)?.who ?? 2}`]);
      expect([...next.stack, ...next.recover()!, ...next.recover()!].sort()).toEqual(["0", "1", "2"]);
      expect(next.recover()).toBeUndefined();
      next.quit();
      open().run("drop").quit();
      expect([open().variables, names().length]).toEqual([Object.fromEntries(expected), 2]);
    });
    fc.assert(property, { numRuns: 25 });
  });

  test("undo does not take away a variable that another instance stored", () => {
    const [a, b] = [open(), open()];
    a.run("1 @x store").quit();
    b.run("2").quit();
    expect(variablesOf(undo(open().memory.history)!.present)).toEqual({ x: "1" });
  });

  test("a stack is recovered again only if it has changed since", () => {
    const [a, b] = [open(), open()];
    a.run("1");
    expect(b.recover()).toEqual(["1"]);
    a.run("deg");
    expect(b.recover()).toBeUndefined();
    a.run("2");
    expect(b.recover()).toEqual(["1", "2"]);
  });

  test("a waiting stack is mentioned once, and goes on waiting", () => {
    for (const [who, instance] of [open(), open()].entries()) instance.run(`${who} ${who}`).quit();
    const first = open();
    first.run("5").quit();
    const second = open();
    expect([first.recoverable, second.recoverable, second.recover()]).toEqual([2, 0, ["0", "0"]]);
  });

  test("a stack that equals the one shown is not offered", () => {
    for (const instance of [open(), open()]) instance.run("1 2").quit();
    const next = open();
    expect([next.recoverable, next.recover()]).toEqual([0, undefined]);
  });

  test("only so many stacks wait", () => {
    Array.from({ length: MOST_WAITING + 3 }, () => open()).forEach((instance, who) => instance.run(`${who}`));
    open().run("drop").quit();
    expect(names()).toHaveLength(2 * (MOST_WAITING + 1));
  });
});

describe("a file of version 1", () => {
  const SAMPLE = fs.readFileSync(new URL("../fixtures/state/version-1.json", import.meta.url));
  const leave = (id: string, bytes: Buffer) => {
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(join(folder, `tsrpn-${id}.json`), bytes);
  };

  test("opens, stays as it was for the release that wrote it, and is not offered again", () => {
    leave("a-1", SAMPLE);
    const first = open();
    expect(first.stack).toContain("3mod7");
    first.run("clear 1").quit();
    open().run("2").quit();
    const third = open();
    expect([third.stack, third.recoverable, third.recover()]).toEqual([["1", "2"], 0, undefined]);
    // These are the names that the first release looks for.
    expect(names().filter((name) => /^tsrpn-[\w-]+(\.backup)?\.json$/.test(name))).toEqual(["tsrpn-a-1.json"]);
    expect(fs.readFileSync(join(folder, "tsrpn-a-1.json"))).toEqual(SAMPLE);
  });

  test("that was written after going back opens, and the stack from before waits", () => {
    open().run("41 @mine store 42").quit();
    const [body = ""] = SAMPLE.toString()
      .replace(/"savedAt":\d+/, `"savedAt":${tick() && Date.now()}`)
      .split(',\n"sha256"');
    leave("b-1", Buffer.from(`${body},\n"sha256":"${createHash("sha256").update(body).digest("hex")}"}\n`));
    const next = open();
    expect(next.stack).toContain("3mod7");
    expect([next.variables.mine, next.recover()]).toEqual(["41", ["42"]]);
  });
});

test("a folder that cannot be read is named itself", () => {
  fs.symlinkSync(folder, folder);
  expect(open().notices).toEqual([`Cannot read ${folder}: its symbolic links form a loop`]);
});

describe("a file that cannot be used", () => {
  test.each([
    ["empty", () => "", "damaged"],
    ["truncated", (text: string) => text.slice(0, -9), "damaged"],
    ["altered", (text: string) => text.replace('"7"', '"8"'), "damaged"],
    ["newer", (text: string) => text.replace('"version":2', '"version":3'), "newer"],
  ])("%s: it is named and kept, and the last good copy opens", (_, spoil, suffix) => {
    open().run("7").quit();
    const path = mainFile();
    const spoilt = spoil(fs.readFileSync(path, "utf8"));
    fs.writeFileSync(path, spoilt);
    const next = open();
    expect(next.stack).toEqual(["7"]);
    expect(next.notices).toEqual([expect.stringContaining(`${path.slice(folder.length + 1)}.${suffix}`)]);
    next.run("8").quit();
    expect([fs.readFileSync(`${path}.${suffix}`, "utf8"), open().notices]).toEqual([spoilt, []]);
  });

  test("one that cannot be read is never removed", () => {
    open().run("7").quit();
    const path = mainFile();
    fs.rmSync(path);
    fs.symlinkSync(root, path);
    const next = open();
    next.run("8").quit();
    expect([next.stack, next.notices, fs.existsSync(path)]).toEqual([
      ["7"],
      [expect.stringMatching(/^Cannot read/)],
      true,
    ]);
  });
});

test("Orpie's state is imported once, and left as it was", () => {
  const original = fs.readFileSync(new URL("../fixtures/orpie/values.state", import.meta.url));
  fs.mkdirSync(folder);
  fs.writeFileSync(join(folder, "calc_state"), original);
  const first = open();
  expect(first.notices).toEqual([expect.stringMatching(/^Imported/)]);
  expect(first.stack).not.toEqual([]);
  first.run("clear").quit();
  expect(open()).toMatchObject({ stack: [], notices: [] });
  expect(fs.readFileSync(join(folder, "calc_state"))).toEqual(original);
});
