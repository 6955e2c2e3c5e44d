import { describe, expect, test } from "vitest";
import { findRootBetween, findRootNear } from "../../src/numeric/calculus/find-root.ts";
import { integrate } from "../../src/numeric/calculus/integrate.ts";
import * as R from "../../src/numeric/arithmetic/real.ts";
import { pi } from "../../src/numeric/functions/trigonometry.ts";
import { formula } from "./formula.ts";
import { STANDARD, outcome } from "./helpers.ts";

const PI = pi(R.nearest(150)).toString();
const FAILURES = ["no-convergence", "domain"];

/** An error code, or the value of a closed form. */
function answer(expected: string, context = STANDARD): string {
  if (FAILURES.includes(expected)) return expected;
  const value = formula(expected.replace("pi", PI))(R.ZERO, R.nearest(150));
  return value ? R.round(value, context).toString() : expected;
}

describe("roots", () => {
  test.each([
    ["x sq 2 -", "-5", "2 sqrt neg"],
    ["x sin", "3", "pi"],
    ["x sin", "0.3", "0"],
    ["x 1 - sq", "3", "1"],
    ["x cos 1 +", "3", "pi"],
    ["x sq 2 - sqrt", "2", "2 sqrt"],
    ["x sq 2e-100 -", "1", "2e-100 sqrt"],
    ["x ln 100 -", "1", "100 exp"],
    ["x exp 1 - 1e-60 -", "1", "1e-60"],
    ["1 x /", "1", "no-convergence"],
    ["x neg exp", "1", "no-convergence"],
    ["x tanh 1 -", "1", "no-convergence"],
    ["x sign 0.5 +", "1", "no-convergence"],
    ["x 1 - sq 1e-100 +", "3", "no-convergence"],
    ["1 x cos /", "1e200", "no-convergence"],
  ])("%s near %s: %s", (text, guess, expected) => {
    expect(outcome(() => findRootNear(formula(text), R.of(guess), STANDARD))).toBe(answer(expected));
  });

  test.each([
    ["x tan", "1", "4", "pi"],
    ["x sq 2 - sq", "0", "3", "2 sqrt"],
    ["x sq", "-1", "2", "0"],
    ["x ln", "0", "3", "1"],
    ["x ln 1 -", "1e-300", "1e300", "1 exp"],
    ["x tan", "1", "2", "no-convergence"],
    ["x floor 0.5 -", "0", "3", "no-convergence"],
    ["x 1 - sq x 1 - /", "0", "3", "no-convergence"],
  ])("%s from %s to %s: %s", (text, low, high, expected) => {
    expect(outcome(() => findRootBetween(formula(text), R.of(low), R.of(high), STANDARD))).toBe(answer(expected));
  });
});

describe("integrals", () => {
  test.each([
    ["x sq", "1", "0", "-1 3 /"],
    ["x sq", "2", "2", "0"],
    ["x ln", "0", "1", "-1"],
    ["1 x - -0.9 ^", "0", "1", "10"],
    ["1 1 x sq - sqrt /", "-1", "1", "pi"],
    ["x sq 3 * 1 -", "0", "1", "0"],
    ["x 3 ^ 1e-50 +", "-1", "1", "2e-50"],
    ["x sq x /", "-1", "1", "0"],
    ["x x cos * x sin - x sq /", "-1", "2", "2 sin 2 / 1 sin -"],
    ["x 3 * 1 - abs", "0", "1", "5 6 /"],
    ["x floor", "0", "2.5", "2"],
    ["x 20 * sin", "0", "5", "1 100 cos - 20 /"],
    ["x 0.3 - sq -1e6 * exp 1 +", "0", "1", "pi sqrt 1000 / 1 +"],
    ["-1 x / exp x sq /", "0", "1", "-1 exp"],
    ["1 x sq /", "1", "1e100", "1"],
    ["1 x /", "0", "1", "no-convergence"],
    ["1 x /", "-1", "1", "no-convergence"],
    ["1 x sq /", "-1", "2", "no-convergence"],
    ["x tan", "-2", "2", "no-convergence"],
    ["x sqrt", "-1", "1", "domain"],
  ])("%s from %s to %s: %s", (text, from, to, expected) => {
    expect(outcome(() => integrate(formula(text), R.of(from), R.of(to), STANDARD))).toBe(answer(expected));
  });
});

test.each([5, 100])("roots and integrals follow a precision of %i", (digits) => {
  const context = R.nearest(digits);
  expect(findRootNear(formula("x sin"), R.of(3), context).toString()).toBe(answer("pi", context));
  expect(integrate(formula("4 1 x sq + /"), R.ZERO, R.ONE, context).toString()).toBe(answer("pi", context));
});
