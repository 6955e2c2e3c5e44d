import { describe, expect, test } from "vitest";
import { enterAlgebraic } from "../../src/algebra/entry.ts";
import { compile, soleVariable } from "../../src/algebra/real-function.ts";
import * as R from "../../src/numeric/arithmetic/real.ts";
import { peek } from "../../src/state/stack.ts";
import { loadValue, readValue } from "../../src/values/kinds.ts";
import { toExpr } from "../../src/values/kinds/formula.ts";
import { DEFAULT_MODES, fullStyle, styleFor } from "../../src/values/modes.ts";
import { env, interpreter, run, stateAfter, valueOf } from "../support/words.ts";

describe("algebraic entry", () => {
  function enter(setup: string, text: string) {
    const state = stateAfter(setup);
    const { value, consumed } = enterAlgebraic(
      text,
      { levels: peek(state.stack).toReversed() },
      interpreter.env(state),
    );
    return [value.show(styleFor(DEFAULT_MODES, "words")), consumed];
  }

  test.each([
    ["", "2+3*4", "14", 0],
    ["5", "$^2+$", "30", 1],
    ["1 7 2", "$$ - $", "5", 2],
    ["'a + b'", "2 $", "'2 * (a + b)'", 1],
    ["3 @x store", "x^2 + y^(1/3)", "'9 + y^(1 / 3)'", 0],
    ["symbolic", "sqrt(2) + sqrt(4)", "'sqrt(2) + 2'", 0],
    ["simpfull", "x + x", "'2 * x'", 0],
    ["langc", "pow(2, 3) + fabs(cos(M_PI))", "9", 0],
    ["langpascal", "7 mod 4 + sqr(2) + cos(PI)", "6", 0],
    ["langfortran", "2**3 + 1.5D1", "23", 0],
    ["langmathematica", "Log[2, 8] + Cos[Pi] + 2*^2", "202", 0],
  ])("after %j, %s is %s", (setup, text, shown, consumed) => {
    expect(enter(setup, text)).toEqual([shown, consumed]);
  });

  test("names the levels that are missing", () => {
    expect(() => enter("1", "$$")).toThrow("needs 2 values");
  });
});

test.each([
  ["'1 +'", 4],
  ["''", 1],
  ["'2 * (x + 1'", 5],
  ["'x + * 2'", 5],
  ["'x)'", 2],
  ["'1 2'", 3],
  ["'a + sin(1, 2)'", 5],
  ["'x + 2_furlongz'", 5],
  ["'a.b'", 2],
  ["'$'", 1],
  ["'f(x = 1)'", 5],
])("the fault in %s is at offset %i", (text, offset) => {
  expect(() => readValue(text, env)).toThrow(expect.objectContaining({ offset }));
});

describe("a formula as a real function", () => {
  function valueAt(words: string, x: number) {
    const state = stateAfter(words);
    const [expr, known] = [toExpr(state.stack!.top), interpreter.env(state)];
    const { f } = compile(expr, [{ name: soleVariable(expr, known), units: [] }], known);
    return f([R.of(x)], R.nearest(5))?.toNumber();
  }

  test("is of its free variable, at the precision asked for", () => {
    expect(valueAt("3 @a store 't / a'", 1)).toBe(0.33333);
    expect(valueAt("3 @x store 'x^2'", 4)).toBe(16);
  });

  test("has gaps where there is no real value", () => {
    expect(["'1 / (x + 1)'", "'sqrt(x)'", "'floor(ln(x))'"].map((text) => valueAt(text, -1))).toEqual(
      Array(3).fill(undefined),
    );
  });

  test("needs a single free variable", () => {
    expect(() => valueAt("'a + b'", 1)).toThrow("one free variable");
  });
});

describe("the big language", () => {
  const drawn = (text: string, width = 40) =>
    valueOf(text)
      .drawn?.(styleFor({ ...DEFAULT_MODES, language: "big" }, "screen"), width)
      ?.map((line) => line.trimEnd());

  test("stacks fractions and raises powers", () => {
    expect(drawn("'(a + 1) / b - x^2'")).toEqual(["a + 1    2", "----- - x", "  b"]);
  });

  test("brackets a fraction under a power", () => {
    expect(drawn("'(a / b)^n'")).toEqual(["   n", "⎛a⎞", "⎜-⎟", "⎝b⎠"]);
  });

  test("declines what does not fit", () => {
    expect(drawn("'a + b + c'", 8)).toBeUndefined();
  });
});

describe("limits", () => {
  const nested = (open: string, depth: number) => `'${open.repeat(depth)}x${")".repeat(depth)}'`;

  test.each(["(", "abs(", "1 + 2 * abs(", "-(", "x^("])("%s nests 500 deep and no further", (open) => {
    const value = valueOf(nested(open, 500));
    expect(readValue(value.show(fullStyle("screen")), env).save()).toEqual(value.save());
    const atOne = valueOf(`1 @x store ${nested(open, 500)} eval`).show(styleFor(DEFAULT_MODES, "words"));
    expect(run(`${nested(open, 500)} simplify 1 @x store eval`)).toBe(atOne);
    expect(run(nested(open, 502))).toContain("limit of 500");
  });

  test("a tower of powers counts as nesting", () => {
    expect(run(`'${"x^".repeat(20_000)}x'`)).toContain("limit of 500");
  });

  test("a long sum does not", () => {
    const sum = valueOf(`'${Array(10_000).fill("x").join(" + ")}'`);
    expect(run(`${loadValue(sum.save(), env).show(fullStyle("screen"))} dup simplify swap 'x' deriv`)).toBe(
      "'10000 * x' 10000",
    );
  });

  test.each(["'x' { dup + } 20 times", "'(a + b + c + d)^100' expand", "'(x + 1)^1000000000' expand"])(
    "%s is too large",
    (words) => {
      expect(run(words)).toContain("limit of 100,000 terms");
    },
  );
});

test.each([[[]], [["x", "y"]], [["x", ["add", 2]]], [["x", ["add", 1]]], [["\u001b"]], [[7]]])(
  "the saved formula %j is damaged",
  (items) => {
    expect(() => loadValue(["formula", ...items], env)).toThrow("damaged");
  },
);
