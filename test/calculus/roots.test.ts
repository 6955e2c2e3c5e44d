import { describe, expect, test } from "vitest";
import { solveNumerically } from "../../src/algebra/numerical/roots.ts";
import { toExpr } from "../../src/values/kinds/formula.ts";
import { styleFor } from "../../src/values/modes.ts";
import { interpreter, run, stateAfter } from "../support/words.ts";
import { expectExactly, table } from "./exact.ts";

const searches = (word: string, text: string) =>
  test.each(table(text))(`${word} %s is %s`, (words, closedForm) => {
    const line = words.replace(/^('[^']*')(.*)/, `$1 'x'$2 ${word}`);
    if (closedForm === "none") expect(run(line)).toMatch(/^error: \w+: (no \w+ was found|the sign changes)/);
    else expectExactly(line, closedForm);
  });

describe("roots", () =>
  searches(
    "findroot",
    `
  'x^2 - 2' -5 => 2 sqrt neg
  'sin(x)' 3 => pi
  'sin(x)' 0.3 => 0
  '(x - 1)^2' 3 => 1
  'cos(x) + 1' 3 => pi
  'sqrt(x^2 - 2)' 2 => 2 sqrt
  'x^2 - 2e-100' 1 => 2e-100 sqrt
  'ln(x) - 100' 1 => 100 exp
  'exp(x) - 1 - 1e-60' 1 => 1e-60
  '(x - 2) exp(-1 / (x - 2)^2)' 3 => 2
  'x^3 exp(-1 / x^4)' -2..3 => 0
  '(x - 3e4) exp(-x^2)' 1..1e5 => 3e4
  'tan(x)' 1..4 => pi
  '(x^2 - 2)^2' 0..3 => 2 sqrt
  'x^2' -1..2 => 0
  'ln(x)' 0..3 => 1
  'ln(x) - 1' 1e-300..1e300 => 1 exp
  '(x + 1) (x - 50)' 0..inf => 50
  '1 / x' 1 => none
  'exp(-x)' 1 => none
  'exp(-x^2) / (x - 20000)' 1..30000 => none
  'tanh(x) - 1' 1 => none
  'sign(x) + 0.5' 1 => none
  '(x - 1)^2 + 1e-100' 3 => none
  '1 / cos(x)' 1e200 => none
  'tan(x)' 1..2 => none
  'floor(x) - 0.5' 0..3 => none
  '(x - 1)^2 / (x - 1)' 0..3 => none
`,
  ));

describe("minima", () =>
  searches(
    "findmin",
    `
  'x ln(x)' 2 => -1 exp
  'cos(x)' 0 => pi
  'x^2 + 1' 7 => 0
  '1 + (x - 1 / 3)^8' 0 => 1 3 /
  'abs(x^2 - 2) + 1' 1 => 2 sqrt
  'sqrt(x - 3)' 9 => 3
  '(x - 1e-40)^2' 1 => 1e-40
  'x^4 - 8 x^2 + 3 x^3 / 4' -5..5 => -9 4177 sqrt - 32 /
  '1 - exp(-(x - 4321)^2)' 0..10000 => 4321
  'x + 9 / x' 0..inf => 3
  'x^3' 0 => none
  'exp(x)' 0 => none
  '1 + exp(-x)' 0 => none
  'ln(abs(x - 1))' 3 => none
  'tan(x)' 1..2 => none
  '1 / x' 1..inf => none
`,
  ));

describe("systems", () =>
  test.each(
    table(`
  ['x^2 + y^2 = 1', 'y = x'] ['x', 'y'] [1, 0] => 0.5 sqrt dup
  ['x^2 + y^2 = 1', 'y = x'] ['x', 'y'] [0, 0] => 0.5 sqrt dup
  ['exp(x) + y = 2', 'sin(x) + y^2 = 1'] ['x', 'y'] [0.2, 1.3] => 0 1
  ['x^2 + y^2 = 2', 'x + y = 2'] ['x', 'y'] [2, 0.5] => 1 1
  ['x - 1e-15 + y / 1e20', 'y - 1 + x / 1e20'] ['x', 'y'] [0, 1] => 1e-15 1e-20 - 1 1e-40 - / 1 1e-35 - 1 1e-40 - /
  ['1e20 x y = 2', 'ln(y) = 3'] ['x', 'y'] [1, 1] => 2e-20 3 exp / 3 exp
  ['x + y + z = 6', 'x y z = 6', 'x^2 + z = 4'] ['x', 'y', 'z'] [0.9, 2.2, 3.3] => 1 2 3
`),
  )("%s is %s", (words, closedForm) => expectExactly(`${words} findroot`, closedForm)));

describe("extremes in several variables", () =>
  test.each(
    table(`
  '100 (y - x^2)^2 + (1 - x)^2' ['x', 'y'] [-1.2, 1] findmin => 1 1
  'x y + 8 / x + 4 / y' ['x', 'y'] [1, 1] findmin => 16 3 root 2 3 root
  'x exp(-x^2 - y^2)' ['x', 'y'] [1, 1] findmax => 0.5 sqrt 0
  'x^4 - x^2 + y^2' ['x', 'y'] [0, 0] findmin => 0.5 sqrt 0
`),
  )("%s is %s", (words, closedForm) => expectExactly(words, closedForm)));

test.each([5, 100])("roots and minima follow a precision of %i", (digits) => {
  expectExactly("'sin(x)' 'x' 3 findroot", "pi", digits);
  expectExactly("'cos(x)' 'x' 3 findmin", "pi", digits);
  expectExactly("['x y = 2', 'x = y'] ['x', 'y'] [1, 3] findroot", "2 sqrt dup", digits);
});

describe("solving without a guess", () =>
  test.each(
    table(`
  20_m/s @v store 2_m/s @u store 3_m/s^2 @a store 'v = u + a x' => 6_s
  1000 @p store 1210 @f store 'f = p (1 + x)^2' => 0.1
  210 @p store 'p x / (1 - (1 + x)^-2) = 121' => 0.1
  '0 = 20_m/s * x - 5_m/s^2 * x^2' => 4_s
  'x^2 = 9_m^2' => 3_m
  '2_kg * exp(-x / 3_hr) = 2_kg * exp(-2)' => 6_hr
  1_min @x store 'exp(x / 3_hr) = exp(2)' => 360_min
  1_kg @x store 'x^2 = 9_m^2' => 3_m
  -1 @x store 'x^2 = 9' => -3
  80 @x store '(x - 2) (x - 70) = 0' => 70
  'x + 5 = 0' => -5
  'x exp(x) = 0' => 0
  'x^3 = 8e-90' => 2e-30
`),
  )("%s gives %s", (words, expected) => {
    const state = stateAfter(words);
    const solution = solveNumerically(toExpr(state.stack!.top), "x", interpreter.env(state));
    expect(solution.show(styleFor(state.modes, "words"))).toBe(expected);
  }));
