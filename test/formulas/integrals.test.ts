/** Each antiderivative is held to the fundamental theorem: its change over a stretch is what quadrature finds there. */
import { describe, expect, test } from "vitest";
import { run, runWithNotes, valueOf } from "../support/words.ts";

const CONSTANTS = "1.7 @a store 0.6 @b store 2.6 @n store";

function expectTheorem(integrand: string, from: number, to: number, mode = "rad") {
  const answer = run(`${mode} '${integrand}' 'x' antideriv`);
  expect(answer).toMatch(/^'/);
  // As a real: a complex value would read as NaN.
  const at = (x: number) => Number(run(`${mode} ${CONSTANTS} ${x} @x store ${answer} eval`));
  const area = Number(run(`${mode} 12 prec ${CONSTANTS} '${integrand}' 'x' ${from} ${to} integrate`));
  expect((at(to) - at(from)) / area).toBeCloseTo(1, 8);
}

/** Model-written. Unless a line names a stretch, it is from 0.2 to 0.7. */
const TECHNIQUES = {
  substitution: `
    x^2 cos(x^3 + 4)
    exp(x + exp(x))
    sec(x)^2 / sqrt(4 - tan(x)^2)
    x^x (1 + ln(x))
    asec(x)^3 / (abs(x) sqrt(x^2 - 1)) | -3 -2
    tan(asin(x))^2
    x^2 (a x + b)^n
    1 / (x (x^n + 3))
    (9^x + 6^x) / 3^x
    1 / (2 + 3 exp(-x))
    ln(x) / (3 + ln(x))^2
    cos(2 ln(x))
    x exp(acos(x))`,
  parts: `
    x^3 atan(x)
    acos(3 x / 4)^2
    x^2 exp(-x) cos(3 x)
    exp(a x) sin(b x)
    x csc(2 x)^2
    x asec(x) | -3 -2
    x exp(3 x) / (3 x + 1)^2
    exp(x) (cot(x) - csc(x)^2)
    x asinh(x)`,
  "rational functions": `
    (x^4 + 2) / (x^3 - 4 x) | -1.5 -0.5
    (2 x + 1) / (x^2 + 2 x + 5)^3
    1 / ((x + a)^2 (x - b)) | -1 0
    1 / (x^3 - 5)
    x^2 / (x^4 + 9) | -2 3
    1 / (x^4 - 6 x^2 + 4)
    x / (x^5 - 1)
    1 / (a x^2 + b x + 3)`,
  "sines and cosines": `
    sin(x)^7 cos(x)^2
    sin(3 x)^2 cos(3 x)^4
    tan(x)^2 sec(x)^3 | 2 3
    cot(x)^6
    1 / (sin(x)^3 cos(x)^2)
    sqrt(cot(x))
    cos(x) cos(2 x) sin(4 x)
    cos(x) / cos(x + 0.5)
    1 / (3 + sin(x) + cos(x))
    sin(2 x) / (3 - sin(x))
    cos(x)^2 / (1 - sin(x))
    sqrt(1 - cos(x)) | -2 -1
    tanh(x)^3 sech(x)
    csch(x)^3 | -2 -1
    1 / (3 + cosh(x))`,
  roots: `
    x^4 sqrt(3 - x^2)
    sqrt(x^2 - 5) / x^3 | -4 -3
    (x + 3) / (x^2 + 4 x + 9)^(5/2)
    1 / ((x + 2) sqrt(x^2 + x + 3))
    (x + 1) / ((x^2 + 3) sqrt(x^2 + 1))
    1 / ((x^2 + 3 x + 4) sqrt(1 - x^2))
    sqrt(3 a x - x^2)
    1 / (x^(1/4) + x^(1/3))
    x / cbrt(x - 2)
    sqrt((x - 2) / (x + 3)) | -6 -4
    sqrt(4 x^2 + x^4) | -2 -1
    1 / (x^2 (2 + x^3)^(2/3))
    sqrt(x / (8 - x^3))
    sqrt(3 + exp(x))`,
  "special functions": `
    x^4 exp(-3 x^2 + x)
    exp(-2 x) / (x + 3)^2
    cos(3 x) / (x - 1)
    x^2 / ln(x)`,
};

describe.each(Object.entries(TECHNIQUES))("%s", (_, lines) => {
  test.each(lines.trim().split(/\n\s*/))("%s", (line) => {
    const [integrand = "", stretch = "0.2 0.7"] = line.split(" | ");
    const [from = 0, to = 0] = stretch.split(" ").map(Number);
    expectTheorem(integrand, from, to);
  });
});

test.each(["sin(x)^2 cos(x)^3", "x sec(x)^2", "x atan(x)", "1 / (5 + 3 cos(x))", "sin(x) / x", "sqrt(900 - x^2)"])(
  "%s in degrees",
  (integrand) => expectTheorem(integrand, 10, 25, "deg"),
);

test.each([
  ["abs(x^2 - 4)", -3, 3, 46 / 3],
  ["x abs(x - 1)", 0, 2, 1],
  ["exp(-abs(x))", -1, 2, 2 - Math.exp(-1) - Math.exp(-2)],
  ["abs(exp(x) - 2)", 0, 1, 4 * Math.LN2 + Math.E - 5],
  ["sqrt(x^2 - 200 x + 10000)", 99, 102, 2.5],
])("the antiderivative of %s does not jump at a kink", (integrand, from, to, area) => {
  const answer = run(`'${integrand}' 'x' antideriv`);
  expect(Number(run(`${answer} 'x' ${to} subst eval ${answer} 'x' ${from} subst eval -`))).toBeCloseTo(area, 10);
});

test.each([
  ["1 / (2 + sin(x))", ["antiderivative-jumps"]],

  ["1 / cbrt(1 + x^3)", ["antiderivative-jumps"]],
  ["abs(cos(x))", ["antiderivative-jumps"]],
  ["sqrt((a + x) / (a - x))", ["assumes-positive"]],
  ["1 / sqrt(a^2 - x^2)", []],
  ["1 / (x^2 + a^2)", []],
])("%s has the notes %j", (integrand, codes) => {
  expect(runWithNotes(`'${integrand}' 'x' antideriv`).notes.map(({ code }) => code)).toEqual(codes);
});

test("a long polynomial is still integrated", () => {
  expect(valueOf("'(x^2 + 1)^200' 'x' antideriv 'x' deriv '(x^2 + 1)^200' - expand").toJSON().text).toBe("0");
});
