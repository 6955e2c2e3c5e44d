import { describe, expect, test } from "vitest";
import * as R from "../../src/numeric/arithmetic/real.ts";
import { gaussLegendre } from "../../src/numeric/calculus/integrals/gauss-legendre.ts";
import type { Ball } from "../../src/numeric/functions/balls/ball.ts";
import { expectExactly, table } from "./exact.ts";

const integrals = (text: string) =>
  test.each(table(text))("%s is %s", (words, closedForm) =>
    expectExactly(words.replace(/^((?:deg )?'[^']*')(.*)/, "$1 'x'$2 integrate"), closedForm),
  );

describe("smooth functions", () =>
  integrals(`
  'x^2' 1 0 => -1 3 /
  'x^2' 2 2 => 0
  'x^5 - x' 0 1:3 => 1 4374 / 1 18 / -
  'sin(20 x)' 0 5 => 1 100 cos - 20 /
  'atan(x)' 0 1 => pi 4 / 2 ln 2 / -
  'tanh(3 x)' -1 2 => 6 cosh 3 cosh / ln 3 /
  'erf(x)' 0 2 => 2 2 erf * -4 exp 1 - pi sqrt / +
  '2^x' 0 10 => 1023 2 ln /
  '1 / x^2' 1 1e100 => 1
  '1 / x' 1e-70 1 => 10 ln 70 *
  deg 'sin(x)' 0 90 => 180 pi /
`));

describe("cancellation", () =>
  integrals(`
  '3 x^2 - 1' 0 1 => 0
  'x^3 + 1e-50' -1 1 => 2e-50
  'sin(x)' 0 '2 pi' => 0
  '(1 + 1e-60 x) - 1' 0 2 => 2e-60
  'x^2 / x' -1 1 => 0
  'sin(x) / x' -1 1 => 1 si 2 *
  '(x cos(x) - sin(x)) / x^2' -1 2 => 2 sin 2 / 1 sin -
`));

describe("singularities", () =>
  integrals(`
  'ln(x)' 0 1 => -1
  '(1 - x)^-0.9' 0 1 => 10
  '1 / sqrt(1 - x^2)' -1 1 => pi
  'x / sqrt(3 - x^2)' 0 'sqrt(3)' => 3 sqrt
  'sqrt(tan(x))' 0 'pi / 2' => pi 2 sqrt /
  '1 / sqrt(2 - x^2)' 0 1.414213562373095048801688724209698 => 1.414213562373095048801688724209698 2 sqrt / asin
  '1 / sqrt(2 - x^2)' 0 1.414213562373095048801688724209699 => pi 2 /
  '1 / sqrt(1 - 3 x)' 0 1:3 => 2 3 /
  '1 / sqrt(abs(x^2 - 2))' 0 2 => pi 2 / 2 sqrt acosh +
  'ln(sin(x)^2)' 0 '2 pi' => -4 pi * 2 ln *
  'sqrt(1 + cos(x))' 0 '2 pi' => 32 sqrt
  'ln(abs(x - 0.25))' 0 1 => 0.25 ln 4 / 0.75 0.75 ln * + 1 -
`));

describe("kinks and jumps", () =>
  integrals(`
  'abs(3 x - 1)' 0 1 => 5 6 /
  'abs(cos(x))' 0 7 => 4 7 sin +
  'acot(x)' -1 2 => 2 2 acot * 2.5 ln 2 / + pi 4 / -
  'floor(x)' 0 30.5 => 450
  'floor(x^2)' 0 2 => 5 2 sqrt - 3 sqrt -
  'max(0, 1 - 1000 abs(x - 7.3))' 0 500 => 0.001
  'if((x - 5)^2 < 1e-8, 1, 0)' 0 11 => 2e-4
`));

describe("narrow peaks and underflow", () =>
  integrals(`
  'exp(-1e6 (x - 0.3)^2) + 1' 0 1 => pi sqrt 1000 / 1 +
  'x + 1e-20 exp(-(x - 777)^2)' 0 2000 => 2e6 pi sqrt 1e-20 * +
  '1 + 1 / cosh(1e5 (x - 0.61))^2' 0 1 => 1.00002
  'exp(-(x - 5e14)^2)' 0 inf => pi sqrt
  'exp(-3 x^2)' 0 1e6 => pi 12 / sqrt
  'exp(-1 / x) / x^2' 0 1 => -1 exp
`));

describe("infinite limits", () =>
  integrals(`
  'x^4 exp(-2 x)' 0 inf => 0.75
  'x / (exp(x) + 1)' 0 inf => pi sq 12 /
  '1 / (4 + x^2)' inf -inf => pi -2 /
  'exp(x)' -inf 1 => 1 exp
  'erfc(x)' 0 inf => pi sqrt inv
  'x^-1.01' 1 inf => 100
  '1 / (sqrt(x) (1 + x))' 0 inf => pi
  'exp(-x) sin(3 x)' 0 inf => 0.3
  'sin(3 x) / sqrt(x)' 0 inf => pi 6 / sqrt
  'sin(1 / x) / x' 0 1 => pi 2 / 1 si -
  'cos(x^2)' 0 inf => pi 8 / sqrt
  '(1 - cos(x)) / x^2' 0 inf => pi 2 /
`));

test.each([5, 100])("an integral follows a precision of %i", (digits) => {
  expectExactly("'4 / (1 + x^2)' 'x' 0 1 integrate", "pi", digits);
  expectExactly("'exp(-x) / sqrt(x)' 'x' 0 inf integrate", "pi sqrt", digits);
});

test.each([4, 24, 80])("%i Gauss–Legendre nodes are exact for a power just below twice that", (order) => {
  const power = (x: Ball) =>
    x
      .ln()
      .mul(2 * order - 1)
      .exp();
  const { value } = gaussLegendre(power, R.ZERO, R.ONE, order, 60);
  expect(R.round(R.mul(value, R.of(2 * order), R.EXACT), R.nearest(55)).toString()).toBe("1");
});
