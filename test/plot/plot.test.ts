import { describe, expect, test } from "vitest";
import { type Curve, traceCurve } from "../../src/plot/curve.ts";
import { type Axis, ticksOn } from "../../src/plot/axis.ts";
import { ticks } from "../../src/plot/scale.ts";
import { loadValue } from "../../src/values/kinds.ts";
import { PLAIN } from "../../src/values/value.ts";
import { Calculator } from "../support/keys.ts";
import { env, run, runWithNotes, valueOf } from "../support/words.ts";

const plotted = (words: string, keys = "", unicode = true) =>
  new Calculator({ columns: 60, rows: 16, surroundings: { unicode } }).words(words).type(keys);

function samplesOf({ session: { mode } }: Calculator) {
  if (mode.type !== "plot") throw new Error("no plot is open");
  return mode.samples;
}

describe("a curve", () => {
  const RANGE = { low: -4.9, high: 5 };
  const gapsOf = (f: Curve) => {
    const { xs, ys } = traceCurve(f, RANGE);
    return xs.filter((_, index) => Number.isNaN(ys[index])).map((x) => Math.round(x * 10) / 10 + 0);
  };

  test.each<[string, Curve, number[]]>([
    ["tan", Math.tan, [-4.7, -1.6, 1.6, 4.7]],
    ["1/x", (x) => 1 / x, [0]],
    ["a staircase", (x) => Math.floor(x / 3), [-3, 0, 3]],
    ["a steep but smooth step", (x) => Math.tanh(200 * x), []],
    ["exp", Math.exp, []],
  ])("of %s has gaps just where it jumps", (_, f, gaps) => expect(gapsOf(f)).toEqual(gaps));

  test("runs right up to where its values end", () => {
    expect(traceCurve(Math.sqrt, RANGE).ys.find((y) => !Number.isNaN(y))).toBeLessThan(0.005);
  });

  test("is scaled to its bulk near a pole, and otherwise to all of it", () => {
    expect(traceCurve((x) => 1 / x ** 2, RANGE).y.high).toBeLessThan(50);
    expect(traceCurve(Math.exp, RANGE).y.high).toBe(Math.exp(5));
  });
});

test.each([
  [{ low: -1, high: 1 }, "-1 -0.5 0 0.5 1"],
  [{ low: 0.1, high: 0.35 }, "0.1 0.15 0.2 0.25 0.3 0.35"],
  [{ low: 0, high: 4e-6 }, "0 1e-6 2e-6 3e-6 4e-6"],
  [{ low: 0, high: 9e9 }, "0 2e+9 4e+9 6e+9 8e+9"],
])("the ticks of %j are round", (extent, labels) => {
  expect(ticks(extent, 5).map(({ text }) => text)).toEqual(labels.split(" "));
});

test.each([
  "'sin(x)/x' -10..10 plot",
  "'tan(x)' -5..5 plot",
  "'sqrt(x)' -2..4 plot",
  "'3' 0..1 plot",
  "[[1, 9][4, 4][9, 1]] plot",
  "[1, 2, 2, 3, 3, 3, 5] hist",
  "[[1, 2+/-1][2, 5+/-1][4, 15+/-3]] 'x^2' plot",
  "['x', 'x^2'] 0.1..10 plot logx logy",
  "[[2026-01-05, 3][2026-02-10, 5][2026-06-20, 4]] plot",
])("%s", (words) => expect(plotted(words).screen).toMatchSnapshot());

const day = (iso: string) => Date.parse(`${iso}Z`) / 86_400_000;

test.each<[Axis, number, number, string]>([
  ["log", -2, 3, "0.01 0.1 1 10 100 1000"],
  ["log", 0, 1.4, "1 2 5 10 20"],
  ["log", -20, 0, "1e-20 1e-15 1e-10 1e-5 1"],
  ["log", Math.log10(2), Math.log10(6), "2 3 4 5 6"],
  ["date", day("1989-06-01T00:00"), day("2026-01-01T00:00"), "1990 2000 2010 2020"],
  ["date", day("2025-11-20T00:00"), day("2026-03-02T00:00"), "2025-12 2026-01 2026-02 2026-03"],
  ["date", day("2026-12-01T00:00"), day("2026-12-31T00:00"), "2026-12-07 2026-12-14 2026-12-21 2026-12-28"],
  ["date", day("1969-12-31T22:30"), day("1970-01-01T01:30"), "1969-12-31 23:00 1970-01-01 01:00"],
])("the ticks of a %s axis from %d to %d are round", (axis, low, high, labels) => {
  const found = ticksOn(axis, { low, high }, 5).map(({ text }) => text);
  expect(found.join(" ")).toBe(labels);
});

test.each([
  ["'x' plot", "a formula needs an interval after it"],
  ["'x' 0..9 plot logx", "a logarithmic axis needs an interval above 0"],
  ["[-1, 0] plot logy", "a logarithmic axis needs numbers above 0"],
  ["[[2026-01-05, 3][2026-02-10, 5]] plot logx", "an axis of dates cannot be logarithmic"],
  ['[["a", 3]["b", 5]] scatter', "needs real numbers, and one cell is a text"],
  ["[] scatter", "the matrix is empty"],
])("%s is refused", (words, message) => expect(run(words)).toContain(message));

test("a logarithmic axis says what it leaves out", () => {
  expect(runWithNotes("[0, 1, 10] plot logy").notes.map(({ code }) => code)).toEqual(["left-off-axis"]);
});

test("a plot with a logarithmic axis is saved whole", () => {
  const plot = valueOf("[[1, 2][3, 4]] scatter logx logy logx");
  expect(loadValue(plot.save(), env).show(PLAIN)).toBe("[[ 1, 2 ][ 3, 4 ]] scatter logx logy");
});

test("outside UTF-8 the marks are ASCII", () => {
  expect(plotted("[[1, 9][4, 4][9, 1]] plot", "", false).screen).toMatchSnapshot();
});

describe("keys", () => {
  const LINE = "'2*x' 0..8 plot";

  test.each([
    ["<right>", 1, 9],
    ["<left><left>", -2, 6],
    ["+", 2, 6],
    ["-", -4, 12],
    ["+<right>0", 0, 8],
  ])("%s shows %d to %d", (keys, low, high) => expect(samplesOf(plotted(LINE, keys)).x).toEqual({ low, high }));

  test("Up pans up", () => expect(samplesOf(plotted(LINE, "<up>")).y).toEqual({ low: 2, high: 18 }));

  test.each([
    [LINE, "..", "x = 4.08   y = 8.16"],
    ["'1/x' -1..1 plot", ".", "x = 0   y = none"],
    ["[[1, 9][4, 4][9, 1]] plot", "..", "x = 3   column 1 = 9   column 2 = 1"],
    ["[1, 2, 2, 3, 3, 3, 5] hist", ".,", "2 up to 3   count = 2"],
    ["[[9, 80][0, 1][3, 10]] 'x^2' plot", "..", "x = 9   column 2 = 80   y = 81"],
    ["[[1_s, 2_m][3_s, 7_m]] '200_cm/s * t' plot", ".,", "x = 1   column 2 (m) = 2   y = 2"],
    ["2+/-1 @a store [[1, 2][3, 7]] 'a x' plot", "..", "x = 3   column 2 = 7   y = 6"],
    ["'x^2' 1..100 plot logx logy", ".", "x = 10   y = 100"],
    ["[[2026-01-01, 0][2026-01-04, 5]] '2 x' plot", "..", "x = 2026-01-04   column 2 = 5   y = 6"],
  ])("the cursor on %s reads off values", (words, keys, reading) => {
    expect(plotted(words, keys).lines[0]?.trim()).toBe(reading);
  });

  test.each(["[1, 5, 2] plot", "[0.1, 0.5, 0.2] hist"])("zooming into %s stops where doubles do", (words) => {
    expect(plotted(words, "+".repeat(60)).message).toBe("plot: the interval is too narrow to draw");
  });

  test("Esc leaves the plot on the stack, and V opens it again", () => {
    const calculator = plotted(LINE, "<esc>");
    expect(calculator.screen).toMatch(/1: +'2 \* x' 0..8 plot/);
    expect(samplesOf(calculator.type("V")).x).toEqual({ low: 0, high: 8 });
  });
});
