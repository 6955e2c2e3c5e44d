import { readFileSync, readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { inOrder, inReleaseOrder, matchAbbreviations } from "../../src/keymap/abbreviations.ts";
import { keyFor } from "../../src/keymap/keymap.ts";
import { readOrpierc } from "../../src/keymap/orpierc.ts";
import { RELEASED_WORDS } from "../../src/support/released-words.ts";
import { allOperations } from "../../src/operations/registry.ts";
import { CONTEXT_OPERATIONS } from "../../src/operations/topics/settings/screen.ts";
import { installedFile } from "../../src/support/installation.ts";
import { after, configure, keyTranscripts } from "../support/keys.ts";

const { keymap } = configure("");
const selectedBy = (typed: string) => matchAbbreviations(keymap.abbreviations, [], typed)[0]?.target;

describe("a user's file", () => {
  test.each([
    ["adds to the defaults", 'bind "x" sq', "3xn", "-9"],
    ["replaces them if it binds edit_enter", 'bind "=" edit_enter', "9=s4=", "9 | 4"],
    ["keeps tsrpn's extra keys even then", 'bind "=" edit_enter', ":6 7 *<return>", "42"],
    ["takes an extra key for itself", 'bind "y" function_sq', "3y", "9"],
    ["takes an extra key that acts during entry", 'bind ":" function_div', "6<return>3:", "2"],
    ["has the later line win", 'bind "x" sq\nbind "x" neg', "3x", "-3"],
    ["leaves a function above a command, as Orpie does", 'bind "s" command_dup', "9<return>s", "3"],
    ["replaces any binding when it binds by word", 'bind "s" dup', "9<return>s", "9 | 9"],
    ["turns a bound key into a prefix", 'bind "s q" sq', "3sq", "9"],
    ["turns a prefix into a bound key", 'bind "g q" sq\nbind "g" neg', "3g", "-3"],
    ["gets the defaults for a missing stock file", 'include "/absent/etc/orpierc"', "9s", "3"],
    ["binds Return by its code", "bind \\012 command_swap", "1<return>2<return><return>", "2 | 1"],
    ["binds Return as Ctrl-J", 'bind "\\\\Cj" command_swap', "1<return>2<return><return>", "2 | 1"],
    ["binds Return as a carriage return", "bind \\015 command_swap", "1<return>2<return><return>", "2 | 1"],
    ["binds a tab", 'bind "\\t" function_sq', "3<tab>", "9"],
    ["binds a character by its decimal code", 'bind "\\120" function_sq', "3x", "9"],
    ["binds F25, which is Ctrl-F1", "bind \\441 function_sq", "3<C-<f1>>", "9"],
    ["binds F63", "bind \\507 function_sq", "3<M-<f15>>", "9"],
    ["redefines an abbreviation", 'abbrev "sq" function_neg', "3<return>'sq<return>", "-3"],
    ["redefines a unit", 'unit "pt" "568_mL"', ":1_pt 1_mL uconvert<return>", "568_mL"],
  ])("%s", (_, orpierc, keys, stack) => expect(after(keys, { orpierc }).stack).toBe(stack));

  test("is told how to name a key whose code depends on the terminal", () => {
    expect(configure("bind \\1066 command_swap").problems[0]?.message).toContain(String.raw`"\\C<up>"`);
  });

  test("has its own key shown for an operation", () => {
    expect(keyFor(configure('bind "x" command_swap').keymap, "command_swap")).toBe("x");
  });
});

test("no built-in abbreviation changes what a prefix of one of Orpie's selects", () => {
  const { lines } = readOrpierc(installedFile("etc/orpierc"));
  const orpies = inOrder(lines.flatMap(({ directive }) => (directive.type === "abbrev" ? [directive] : [])));
  const prefixes = orpies.flatMap(({ name }) => [...name].map((_, index) => name.slice(0, index + 1)));
  expect(prefixes.map(selectedBy)).toEqual(prefixes.map((typed) => matchAbbreviations(orpies, [], typed)[0]?.target));
});

describe("words that came after the first release", () => {
  const released = keymap.abbreviations.filter(({ late }) => !late);
  const withWords = (...words: string[]) =>
    inReleaseOrder([...RELEASED_WORDS.flat(), ...words].map((name) => ({ name, target: name })));
  const names = (typed: string, programs: string[], ...words: string[]) =>
    matchAbbreviations(withWords(...words), programs, typed).map(({ name }) => name);

  test("every word selects itself, or else comes next after what was released", () => {
    for (const { word, name } of allOperations()) {
      const [first, second] = matchAbbreviations(keymap.abbreviations, [], word);
      const before = matchAbbreviations(released, [], word)[0];
      expect(first?.target).toBe(before?.target ?? name);
      expect([first?.target, second?.target]).toContain(name);
    }
  });

  test("do not hide each other", () => expect(names("zz", [], "zzyx", "zz", "zzy")).toEqual(["zz", "zzy", "zzyx"]));
  test("come next when typed whole", () => expect(names("sum", [], "sum")).toEqual(["sumsq", "sum", "sumall"]));
  test("follow the user's programs", () => expect(names("zz", ["zzz"], "zzy")).toEqual(["zzz", "zzy"]));
});

test("every context operation has a key", () => {
  expect(Object.keys(CONTEXT_OPERATIONS).filter((name) => keyFor(keymap, name) === undefined)).toEqual([]);
});

test.each(
  allOperations()
    .filter(({ run }) => run.type === "action")
    .map(({ word }) => word),
)("the action %s can be bound and does something", (word) => {
  let redrawn = false;
  const calculator = after("4s", { orpierc: `bind "x" ${word}`, host: { redraw: () => (redrawn = true) } });
  const before = calculator.screen;
  const { screen, hasQuit, shownInEditor } = calculator.type("x");
  expect(screen).not.toMatch(/does nothing|works only from/);
  expect(screen !== before || hasQuit || shownInEditor.length > 0 || redrawn).toBe(true);
});

test.each([...readdirSync(installedFile("etc")).map((name) => `etc/${name}`), "orpierc.example"])(
  "%s has no problems, nor have the lines that it offers in comments",
  (name) => {
    const text = readFileSync(installedFile(name), "utf8");
    expect(configure(text, installedFile(name)).problems).toEqual([]);
    expect(configure(text.replace(/^# (?=set |include )/gm, ""), installedFile(name)).problems).toEqual([]);
  },
);

test.each(keyTranscripts("calc-keys"))("with Calc's keys, %s", (keys, stack) =>
  expect(after(keys, { orpierc: 'include "calc.orpierc"' }).stack).toBe(stack),
);
