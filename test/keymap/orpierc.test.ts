import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { codeOf, keyFromCode, parseKey, spellKeys } from "../../src/keymap/keys.ts";
import { parseDirective } from "../../src/keymap/directives.ts";
import { readOrpierc } from "../../src/keymap/orpierc.ts";
import { decodeText } from "../../src/support/encoding.ts";
import { after, configure } from "../support/keys.ts";

/** Writes the files, and gives the path of the first. */
function written(files: Record<string, string | Buffer>) {
  const folder = mkdtempSync(join(tmpdir(), "tsrpn-rc-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return join(folder, Object.keys(files)[0]!);
}

describe("directives", () => {
  test.each([
    ['bind "x" function_sq', "3x", "9"],
    ['BIND "x" Function_Sq  # comment', "3x", "9"],
    ["bind\u00a0“x”\tsq", "3x", "9"],
    ['bind "\\"" sq', '3"', "9"],
    ['bind "\\\\Ct" sq', "3<C-t>", "9"],
    ['bind "\\\\M\\\\Ct" sq', "3<M-C-t>", "9"],
    ["bind \\024 sq", "3<C-t>", "9"],
    ["bind \\0415 sq", "3<f5>", "9"],
    ['bind "x y z" sq', "3xyz", "9"],
    ['bind "x" edit_minus', "3x<return>", "-3"],
    ['bind "x" browse_drop', "3<return><up>x", ""],
    ['unbind_function "s"', "9s<return>", "9"],
    ['unbind_command "|"', "9<return>|", "9"],
    ['unbind_browse "d"', "9<return><up>d", "9"],
    ['unbind_edit "("', "(9<return>", "9"],
    ['unbind_integer "#"', "#9#<return>", "# 9`d"],
    ['unbind_abbrev "\'"', "9<return>'s'q<return>", "81"],
    ['unbind_variable "@"', "@a@b<return>", "@ ab"],
    ['abbrev "zz" function_sq', "3<return>'zz<return>:zz<return>", "81"],
    ['unabbrev "sq"', "9<return>'sq<return>", "3"],
    ['macro "x" "2 \\\\040 3 *"', "4<return>x", "8000"],
    ['define "cube" "3 ^"\nbind "x" cube', "2x:cube<return>", "512"],
    ['unit "hand" "4_in"', ":3_hand 1_ft uconvert<return>", "1_ft"],
    ['base_unit "USD" "k"', ":5000_USD ustand<return>", "5_kUSD"],
    ['constant "dozen" "12"', "Cdo<return>", "12"],
    ['set precision = "3"', "2s", "1.41"],
    ['set decimal_point=","', "2.5<return>", "2,5"],
  ])("%j", (orpierc, keys, stack) => {
    expect(configure(orpierc).problems).toEqual([]);
    expect(after(keys, { orpierc }).stack).toBe(stack);
  });

  test("settings", () => {
    const { settings } = configure(
      'set datadir="data"\nset editor="ed -s"\nset hide_help="True"\nset conserve_memory=on',
    );
    expect(settings).toMatchObject({
      dataFolder: "/config/data",
      editor: "ed -s",
      hideHelp: true,
      conserveMemory: true,
    });
  });
});

test.each([
  ['bnid "x" sq', 'unknown directive "bnid"; did you mean bind?'],
  ['bind "x" function_sqr', "did you mean function_sq"],
  ['bind "x"', 'write it as: bind "KEY" OPERATION'],
  ["bind x sq", 'a key is a string or an octal code; try "x"'],
  ['bind "<retrun>" sq', "did you mean <return>?"],
  ["bind \\777 sq", "no key has the code"],
  ['bind "\\" sq', "a string is never closed"],
  ['bind "a b" edit_minus', "takes a single key"],
  ['abbrev "m" browse_mark', "can have a key but no abbreviation"],
  ['set hidehelp="true"', "did you mean hide_help?"],
  ['set hide_help="maybe"', 'use "true" or "false"'],
  ["set datadir='~/sums'", 'strings go in double quotes: "~/sums"'],
  ['unit "hand" "4_inn"', 'unknown unit "inn"'],
  ['include "absent"', "no such file"],
])("%s is reported and skipped", (line, message) => {
  const orpierc = `# A comment\n${line}\nbind "z" sq`;
  expect(configure(orpierc).problems).toMatchObject([{ line: 2, message: expect.stringContaining(message) }]);
  expect(after("3z", { orpierc }).stack).toBe("9");
});

describe("files", () => {
  const text = '# Réglages\nset editor="éd"\nbind "x" sq\n';
  const utf16 = (source: string) => Buffer.from(source, "utf16le");

  test.each(
    Object.entries({
      "a byte-order mark": `\ufeff${text}`,
      CRLF: text.replaceAll("\n", "\r\n"),
      CR: text.replaceAll("\n", "\r"),
      "Latin-1": Buffer.from(text, "latin1"),
      "UTF-16LE": utf16(`\ufeff${text}`),
      "UTF-16BE": utf16(`\ufeff${text}`).swap16(),
      "UTF-16 without a mark": utf16(text),
    }),
  )("read the same with %s", (_, rc) => {
    expect(readOrpierc(written({ rc }))).toMatchObject({
      problems: [],
      lines: [{ line: 2, directive: { value: "éd" } }, { directive: { keys: ["x"], target: "sq" } }],
    });
  });

  test("an include starts at the including file", () => {
    const path = written({ rc: 'include "sub/a"', "sub/a": 'include "b"', "sub/b": 'bind "x" sq' });
    expect(readOrpierc(path)).toMatchObject({ problems: [], lines: [{ file: join(dirname(path), "sub/b") }] });
  });

  test("a cycle is reported where it closes, and the rest is read", () => {
    const path = written({ rc: 'include "other"\nbind "x" sq', other: '\ninclude "rc"' });
    const { lines, problems } = readOrpierc(path);
    expect(lines).toHaveLength(1);
    expect(problems).toMatchObject([
      { file: join(dirname(path), "other"), line: 2, message: expect.stringContaining("includes itself") },
    ]);
  });

  test("Orpie's stock file keeps its keys but not its outdated values", () => {
    const stock = written({ "opam/etc/orpierc": 'bind "x" function_sq\nconstant "g" "9.8_m/s^2"' });
    expect(after("3xCg<return>", { orpierc: `include "${stock}"` }).stack).toBe("9 | 9.80665_m*s^-2");
  });
});

test("every key with a code is read back from its code and from its spelling", () => {
  for (let code = 0; code < 512; code++) {
    const key = keyFromCode(code);
    // Ctrl-J has no code of its own, because curses gives that one to Return.
    if (key === undefined || key.endsWith("C-j")) continue;
    expect(parseDirective(`autobind ${spellKeys([key])}`)).toMatchObject({ keys: [key] });
    expect(parseKey(`\\${codeOf(key)?.toString(8)}`)).toBe(key);
  }
});

describe("arbitrary text gives problems and never throws", () => {
  const expectOnlyProblems = (text: string) => {
    for (const { line, message } of configure(text).problems) {
      expect(line).toBeGreaterThan(0);
      expect(message).not.toMatch(/internal error|\n/);
    }
  };

  test("as bytes", () => {
    fc.assert(
      fc.property(fc.uint8Array({ size: "medium" }), (bytes) => expectOnlyProblems(decodeText(Buffer.from(bytes)))),
    );
  });

  test("as directives with the wrong fields", () => {
    const keyword = fc.constantFrom(..."bind macro abbrev define unit base_unit constant set autobind".split(" "));
    const field = fc.oneof(
      fc.constantFrom("sq", "edit_enter", "constructor", "precision", "\\777", '"x"', '"g g"', '""', '"1_m"', '"{"'),
      fc.string({ maxLength: 5 }).map((text) => `"${text}"`),
    );
    const line = fc.tuple(keyword, field, field).map((fields) => fields.join(" "));
    fc.assert(fc.property(fc.array(line), (lines) => expectOnlyProblems(lines.join("\n"))));
  });
});
