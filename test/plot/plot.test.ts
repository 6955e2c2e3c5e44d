import { describe, expect, test } from "vitest";
import { type Curve, traceCurve } from "../../src/plot/curve.ts";
import { ticks } from "../../src/plot/scale.ts";
import { Calculator } from "../support/keys.ts";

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
])("%s", (words) => expect(plotted(words).screen).toMatchSnapshot());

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
