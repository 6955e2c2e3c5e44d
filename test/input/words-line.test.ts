import { describe, expect, test } from "vitest";
import { Calculator, after, keyTranscripts } from "../support/keys.ts";

test.each(keyTranscripts("words-line"))("%s", (keys, stack) => expect(after(keys).stack).toBe(stack));

const marked = ({ frame }: Calculator) =>
  frame
    .flat()
    .flatMap(({ text, tone }) => (tone === "marked" ? text : []))
    .join("");

describe("a line that fails", () => {
  test("stays open with the bad word marked and nothing changed", () => {
    const calculator = after("5<return>:drop 1 sqtr 2<return>");
    expect(calculator.stack).toBe("5");
    expect(calculator.message).toBe("sqtr: unknown word; did you mean sqrt?");
    expect(marked(calculator)).toBe("sqtr");
    expect(calculator.type("<C-w><C-w>neg<return>").stack).toBe("-1");
  });

  test("brings a fault far from the cursor into sight", () => {
    expect(marked(new Calculator().words(`1 oops ${"2 + ".repeat(100)}`))).toBe("oops");
  });

  test("marks the place in a formula", () => {
    expect(marked(after("=1 + ) * 2<return>"))).toBe(")");
  });
});

test("the preview shows the result and changes nothing", () => {
  const { lines, stack } = after(":6 7 *");
  expect([lines.at(-2), stack]).toEqual([" → 42", ""]);
});

test("there is no preview of what would differ when run", () => {
  expect(after(":rand").lines.at(-2)).toBe("");
});

test("Tab goes as far as the matches agree, and lists them", () => {
  const { lines, screen } = after(":hyp<tab>");
  expect(lines.at(-1)).toBe(" : hyp▏");
  expect(screen).toContain("hyperbolic  hypot");
});

describe("paste", () => {
  test.each([
    ["6.02e23", "6.02e+23"],
    ["12,345.5", "12345.5"],
    ["12.345,5", "12345.5"],
    ["$2,499.00", "2499"],
    ["4\n5\n", "4 | 5"],
    ["4\t5\r\n6\t7\r\n", "[[ 4, 5 ][ 6, 7 ]]"],
    ["3_m (1, 2)", "3_m | (1, 2)"],
  ])("pushes %j as one undo step", (text, stack) => {
    const calculator = new Calculator().paste(text);
    expect(calculator.stack).toBe(stack);
    expect(calculator.type("u").stack).toBe("");
  });

  test.each(["4,321", "Q", "6 7 *"])("puts %j in the words line, not yet run", (text) => {
    const { lines, stack, hasQuit } = new Calculator().paste(text);
    expect([lines.at(-1), stack, hasQuit]).toEqual([` : ${text}▏`, "", false]);
  });

  test("first pushes what is being typed", () => expect(after("3").paste("4").stack).toBe("3 | 4"));
  test("drops comments when it joins lines", () => {
    expect(new Calculator().paste("6 // six\n7 *\n").type("<return>").stack).toBe("42");
  });

  test.each([
    [":7 ", "sq", "7 | 49"],
    ["'", "sq", "49"],
    ["?", "square", "49"],
    ["@", "name", "7 | @ name"],
  ])("is inserted after %s", (keys, text, stack) => {
    expect(after(`7<return>${keys}`).paste(text).type("<return>").stack).toBe(stack);
  });
});
