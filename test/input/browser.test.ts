import { expect, test } from "vitest";
import { Calculator, keyTranscripts } from "../support/keys.ts";

const browsing = (keys: string, orpierc?: string) => new Calculator({ orpierc }).words("10 20 30 40").type(keys);

test.each(keyTranscripts("browser"))("%s", (keys, stack) => expect(browsing(keys).stack).toBe(stack));

test("a region that cannot be summed stays as it is", () => {
  const { stack, message } = new Calculator().words("1_m 1_s").type("<up>m<up>+");
  expect(stack).toBe("1_m | 1_s");
  expect(message).toContain("cannot convert");
});

test("narrowing says how much is hidden and how to get it back", () => {
  expect(browsing("<up>nq").screen).toContain("3 hidden; 'widen shows them");
});

test("scrolling reaches the end of a long value, and every step moves it", () => {
  const calculator = new Calculator().words("#7 #200 ^").type("<up><right>");
  const seen = new Set([calculator.screen]);
  for (let step = 0; step < 10; step++) seen.add(calculator.type("<right>").screen);
  expect(seen.size).toBe(11);
  expect(calculator.type("<right>".repeat(20)).screen).toContain(`${String(7n ** 200n).slice(-20)}\`d`);
});

test("the selection stays in sight on a deep stack", () => {
  const { screen } = new Calculator().words("1 500 range unpack").type("<up><home>");
  expect(screen).toMatch(/500: +1\n/);
});

test.each(keyTranscripts("browser-vi"))("with vi's keys, %s", (keys, stack) =>
  expect(browsing(keys, 'include "vi.orpierc"').stack).toBe(stack),
);
