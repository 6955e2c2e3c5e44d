import { describe, expect, test } from "vitest";
import { after, keyTranscripts } from "../support/keys.ts";

test.each(keyTranscripts("entry"))("%s", (keys, stack) => expect(after(keys).stack).toBe(stack));

describe("a key that cannot work", () => {
  test("leaves the stack and says why", () => {
    const { stack, message } = after("7<return>0/");
    expect([stack, message]).toEqual(["7 | 0", "div: division by zero"]);
  });

  test("closes an entry that does not parse, so that the next digits start afresh", () => {
    const calculator = after("4_parsnip<return>");
    expect(calculator.message).toContain('unknown unit "parsnip"');
    expect(calculator.type("5<return>").stack).toBe("5");
  });

  test.each([
    ["z", "z does nothing; ? searches for operations"],
    ["5u", "u does nothing while typing; Enter pushes, Esc cancels"],
    ["12u3<return>", '"u" was left out of what you typed'],
    ["Cmu<return>", '"u" was left out of what you typed'],
    ["1.2.3<return>", "1.2.3 was read as 1.23"],
    ["<C-c>", "To quit, press Q"],
    ["u", "undo: there is nothing to undo"],
    ["<up>", "browse: the stack is empty"],
    ["5<return>Ia", "abs: it has no inverse form"],
    ["'z9", "No operation starts with z9"],
  ])("%s says %s", (keys, message) => expect(after(keys).message).toBe(message));
});

test.each([
  ["edit_enter", "4_mx2x", "4_m | 2"],
  ["edit_backspace", "4_mmx<return>", "4_m"],
])("a letter bound to %s works inside units", (name, keys, stack) => {
  expect(after(keys, { orpierc: `include "/absent/etc/orpierc"\nbind "x" ${name}` }).stack).toBe(stack);
});

test("the oldest autobinding gives way when all are taken", () => {
  const words = ["sin", "cos", "tan", "sinh", "cosh", "tanh", "atan", "asinh", "sq"];
  const { autobindings } = after(`0<return>${words.map((word) => `'${word}<return>`).join("")}`).session;
  expect(autobindings).toHaveLength(8);
  expect(autobindings.at(-1)).toEqual({ key: "<f5>", target: "function_sq" });
});

test("Esc and a key that arrive as one Meta key act as two", () => {
  expect(after("16<return>99<M-s>").stack).toBe("4");
});
