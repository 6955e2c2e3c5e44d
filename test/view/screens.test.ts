import { describe, expect, test } from "vitest";
import { Calculator, type Options, after } from "../support/keys.ts";

const VALUES = "#255 60_mi/hr (3, 4) [[1, 2.5][3, 4]] 'x^2 + 1' 2 sqrt";

const SCREENS: Record<string, (options: Options) => Calculator> = {
  "an empty stack": (options) => after("", options),
  ...Object.fromEntries(
    Object.entries({
      typing: "12.5",
      "an error": "0/",
      abbreviations: "'sq",
      "a region": "<up><up>m<up>",
      "a preview": ":6 7 *",
      "a bad word": ":1 sqtr<return>",
      help: "?square root",
      "the trail": "2*3+T",
      "flags while recording": "MI",
    }).map(([name, keys]) => [name, (options: Options) => new Calculator(options).words(VALUES).type(keys)]),
  ),
  "two dimensions": (options) => new Calculator(options).words("[[1, 2][3, 4]] '(x^2 + 1)/2' langbig"),
  "a grid": (options) => new Calculator(options).words("30 identity").type("V<down><right>"),
};

describe.each([
  { columns: 80, rows: 24 },
  { columns: 40, rows: 10 },
])("at $columns by $rows", (size) => {
  test.each(Object.entries(SCREENS))("%s", (_, open) => expect(open(size).screen).toMatchSnapshot());
});

describe("the panel", () => {
  const panelOf = ({ lines }: Calculator) =>
    lines
      .slice(3, -2)
      .map((line) => line.split("│")[0]?.trimEnd())
      .join("\n")
      .trimEnd();

  test.each(["#1000", "2 sqrt", "(3, 4)", "60_mi/hr", "[[1, 2.5][30, 4]]"])("inspects %s", (words) => {
    expect(panelOf(new Calculator().words(words).type("hh"))).toMatchSnapshot();
  });

  test.each(Object.entries({ autobindings: "h", variables: "hhh", trail: "hhhh", "a matrix's keys": "[1" }))(
    "lists %s",
    (_, keys) => expect(panelOf(after(`3<return>'sq<return>2+@n<return>S${keys}`))).toMatchSnapshot(),
  );

  test("lists all that may follow a prefix, in two columns if it must", () => {
    expect(panelOf(after("d", { orpierc: 'include "calc.orpierc"' }))).toMatch(/After d\n 0 dec [^]* z zeros/);
  });

  test("shows the keys of the keymap in force", () => {
    expect(panelOf(after("1<return>k", { orpierc: 'include "vi.orpierc"' }))).toMatch(/ k +up/);
  });

  test.each([{ columns: 79 }, { orpierc: 'set hide_help="true"' }])(
    "gives way with %j, and the modes move",
    (options) => {
      const { screen } = after("r", options);
      expect(screen).not.toContain("│");
      expect(screen).toContain("─ DEG DEC REC");
    },
  );

  test("marks a wrapped line that would pass for a level", () => {
    const { lines } = new Calculator().words(`${"1".repeat(26)}:${"7".repeat(25)}3`).type("hh");
    expect(lines.filter((line) => /^\s*\d+:\s/.test(line))).toEqual([]);
  });
});

test("the label of level 1 shows in the smallest window that can hold it", () => {
  expect(after("7<return>", { columns: 2, rows: 1 }).screen).toBe("1:");
});

test("a drawing too tall for the screen is shown on one line", () => {
  expect(new Calculator({ columns: 40, rows: 6 }).words("[[1][2][3][4][5]] langbig").screen).toContain("[[ 1 ][ 2 ]");
});

test("wide characters end at the same edge as others", () => {
  const { lines } = new Calculator({ columns: 16, rows: 4 }).words("@変数 @abcd");
  expect(lines.slice(0, 2)).toEqual([" 2:       @ 変数", " 1:       @ abcd"]);
});

test("long work and a lasting warning are shown", () => {
  const { screen } = after("", { surroundings: { working: 1500, warning: "not saved" } });
  expect(screen).toMatch(/─ not saved ─.*\n Working… 1.5 s; Esc stops it/);
});
