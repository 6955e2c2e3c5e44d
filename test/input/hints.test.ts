import { describe, expect, test } from "vitest";
import { helpMatches } from "../../src/input/help.ts";
import { Calculator, after } from "../support/keys.ts";

const holding = (words: string) => new Calculator().words(words).type("<C-l>");

describe("hints", () => {
  test.each([
    ["3_V/kOhm", "3_mA"],
    ["hex 254", "0xfe"],
    ["2026-12-25", "Friday"],
    ["1 3 /", "≈ 1:3"],
    ["pi 4 /", "≈ π/4"],
    ["3 @x store 'x^2 + 1'", "= 10"],
    ["3 @x store @x", "= 3"],
  ])("%s is said as %s", (words, hint) => expect(holding(words).hint).toContain(hint));

  test.each(["7", "'x + y'", "'1 / 0'", "@unset", '"a"'])("%s needs none", (words) => {
    expect(holding(words).hint).toBeUndefined();
  });

  test("give way to a message and to typing", () => {
    expect(holding("1 3 /").type("5").hint).toBeUndefined();
    expect(holding("1 3 /").type("+").hint).toBeUndefined();
  });
});

describe("what applies", () => {
  function offered(words: string) {
    const { session } = holding(words).type("<tab>");
    return helpMatches(session, session.mode as never).map(({ name }) => name);
  }

  test.each([
    ["2", "sqrt sin isprime", "add det weekday len"],
    ["2 3", "add gcd sqrt", "dot uconvert"],
    ["[[1, 2][3, 4]]", "det sqrt vmean eigenvalues", "weekday ord"],
    ["2_m", "sqrt ustand", "sin ln det"],
    ["2_m 3_s", "mult div", "add <"],
    ["2026-12-21", "weekday tounix", "sin sq det ustand"],
    ['"a"', "len ord", "sin sq ustand"],
    ["1+/-1", "sin", "floor isprime"],
    ["'x^2' 'x'", "deriv antideriv add", "det"],
  ])("to %s: %s, and not %s", (words, wanted, unwanted) => {
    const names = offered(words);
    expect(wanted.split(" ").filter((word) => !names.includes(word))).toEqual([]);
    expect(unwanted.split(" ").filter((word) => names.includes(word))).toEqual([]);
  });

  test("typing narrows the list, and Enter runs one", () => {
    expect(after("49<tab>square root<return>").stack).toBe("7");
  });
});
