import { expect, test } from "vitest";
import { Calculator } from "../support/keys.ts";

const solving = (words: string) => new Calculator().words(words).type("'solver<return>");
const typed = (keys: string) => keys.replaceAll(";", "<return>");

// The loan is the textbook's: 200,000 over 360 months at half a percent costs 1199.1010503055 a month.
test.each([
  ["'v = u + a*t'", "20_m/s;2_m/s;3_m/s^2;<tab>", "6_s"],
  ["'v = u + a*t'", ";2_m/s;3_m/s^2;6_s;<tab>", "20_m*s^-1"],
  ["'y = x^2'", "9;<tab>", "3"],
  ["'y = x^2'", "9;1n<tab>", "-3"],
  ["'y = x^2'", "4n;<tab>", "(0, 2)"],
  ["'y = 3 x'", "1;<tab>", "0.333333333333333"],
  ["symbolic 'y = x^2'", "2;<tab>", "'sqrt(2)'"],
  ["'cos(x) = x'", "<tab>", "0.739085133215161"],
  ["'y = e^x'", "1;<tab>", "0"],
  ["'V = i * R'", "3_V;;1_kOhm;<down><tab>", "3_mA"],
  ["'2 x = 6' @law store @law", "<tab>", "3"],
  ["1", "loan;;200000;6%/12;360;<tab>", "1199.1010503055"],
  ["1", "loan;1199.101050305504789;200000;;360;<up><up><tab>", "0.005"],
  ["1", "loan;1199.101050305504789;200000;0.5%;<tab>", "360"],
  ["1", "gas;;1_L;1_mol;26.85_degC;<tab>", "2.49433878544597_MPa"],
  ["'2 x = 6' @law store", ";<tab>", "3"],
])("%s with %s gives %s", (words, keys, answer) => {
  const { levels, message } = solving(words).type(typed(keys));
  expect(levels.at(-1), message).toBe(answer);
});

test("the answer is stored, the equation stays, and Esc leaves", () => {
  expect(solving("'y = 2 x'").type(typed("8;<tab><esc>@x;")).words("1 +").stack).toBe("'y = 2 * x' | 4 | 5");
});

test("the lines are in order of first appearance, and show stored values", () => {
  expect(solving("3_kg @m store 'F = m * a'").screen).toMatch(/› F = \?\n +m = 3_kg\n +a = \?/);
});

test.each([
  ["'F = m * a'", "<tab>", "give a value to m, a"],
  ["'y = x^2'", "9;<tab>", "for -3, type a guess"],
  ["'y = 1 / x'", "0;<tab>", "no value of x"],
  ["'v = u + w'", "1_m;1_s;<tab>", "cannot convert"],
  ["'y = x'", "5_mx;", "unknown unit"],
])("%s with %s says: %s", (words, keys, said) => expect(solving(words).type(typed(keys)).message).toContain(said));
