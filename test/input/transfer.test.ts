import { describe, expect, test } from "vitest";
import { fail } from "../../src/support/errors.ts";
import { PLAIN } from "../../src/values/value.ts";
import { Calculator, after } from "../support/keys.ts";
import { valueOf } from "../support/words.ts";

const writing = (...texts: string[]) => new Calculator({ host: { edit: () => texts.shift() ?? "" } });

describe("the editor", () => {
  test("shows every digit, and viewing changes nothing", () => {
    const { shownInEditor, stack } = writing("99").type("1<return>3/v");
    expect([shownInEditor, stack]).toEqual([[`0.${"3".repeat(34)}\n`], "0.333333333333333"]);
  });

  test("pushes several values as one step", () => {
    const calculator = writing("4_m\n(1, 2)\n").type("E");
    expect(calculator.stack).toBe("4_m | (1, 2)");
    expect(calculator.type("u").stack).toBe("");
  });

  test.each([
    ["5 _m", "5_m"],
    ["(1,2)(3,4)5", "(1, 2) | (3, 4) | 5"],
    ["[[1,2]][[3,4]] _J/(kg*K)", "[[ 1, 2 ]] | [[ 3, 4 ]]_J*K^-1*kg^-1"],
    ['"5 _m (1)(2)" { 5 _m }', '"5 _m (1)(2)" | { 5 _m }'],
  ])("takes Orpie's spacing: %s", (text, stack) => expect(writing(text).type("E").stack).toBe(stack));

  test("counts columns in the text as it was written", () => {
    expect(writing("(1,2)(3,4) six").type("E").message).toContain("column 12");
  });

  test("reopens the last input", () => {
    const { shownInEditor, stack } = writing("4", "4 5").type("EE");
    expect([shownInEditor, stack]).toEqual([["", "4"], "4 | 4 | 5"]);
  });

  test("replaces the selected level", () => {
    expect(writing("9").words("1 2 3").type("<up><up>E").stack).toBe("1 | 9 | 3");
  });

  test("keeps text that does not parse for the next time", () => {
    const calculator = writing("4\n5 six\n", "4 5 6").type("E");
    expect(calculator.stack).toBe("");
    expect(calculator.message).toContain("line 2, column 3");
    expect(calculator.type("E").shownInEditor).toEqual(["", "4\n5 six\n"]);
    expect(calculator.stack).toBe("4 | 5 | 6");
  });

  test("is only a message when it fails", () => {
    const { message, stack } = after("4<return>v", { host: { edit: () => fail("file", "no editor") } });
    expect([message, stack]).toEqual(["no editor", "4"]);
  });
});

test("copying gives every digit, a value to a line", () => {
  expect(after("#12<return>2<return>3/y<up>m<up>y").clipboard).toEqual([
    `0.${"6".repeat(33)}7`,
    `12\n0.${"6".repeat(33)}7`,
  ]);
});

test.each([
  ...['"“a” – b // c"', "[[\"a][b\", 1:3][2_m, 'x + 1']]", "[]", "-inf", "0..inf", "[[inf, 10+/-1]]"],
  ...["2026-12-21", "[[2026-12-21T14:30[Europe/Paris]][2026-12-22]]"],
])("%s comes back the same from the editor and from the clipboard", (literal) => {
  const calculator = new Calculator({ host: { edit: (text) => `${text} 0` } }).words(literal);
  const { stack, clipboard } = calculator.type("y");
  expect(stack).toBe(valueOf(literal).show(PLAIN));
  expect(calculator.type("<up>E").stack).toBe(`${stack} | 0`);
  expect(new Calculator().paste(clipboard[0]!).stack).toBe(stack);
});

test.each([
  ["15%\n1_000", "0.15 | 1000"],
  ["tea\t2.5\nmilk\t1:2\n", '[[ "tea", 2.5 ][ "milk", 1:2 ]]'],
])("%j is pasted as %s", (text, stack) => expect(new Calculator().paste(text).stack).toBe(stack));

describe("the trail", () => {
  const calculated = () => after("6<return>7*n:2 sq<return>");

  test("pushes an earlier result again", () => {
    expect(calculated().type("T<up><up><return>").stack).toBe("-42 | 4 | 42");
  });

  test("is saved to a file", () => {
    const { files } = calculated().type("Ts<C-u>sums.txt<return>");
    expect(files.get("sums.txt")).toBe("6 * 7 → 42\nneg(42) → -42\n2 sq → 4\n");
  });

  test("keeps the question open when the file cannot be made", () => {
    const host = { createFile: () => fail("file", "it exists") };
    expect(after("4sTs<return>", { host }).lines.slice(-2)).toEqual([
      " it exists",
      " Save the trail as: tsrpn-trail.txt▏",
    ]);
  });
});

test("recover pushes what another instance left", () => {
  expect(after("1<return>'recover<return>", { host: { recover: () => [valueOf("8")] } }).stack).toBe("1 | 8");
});
