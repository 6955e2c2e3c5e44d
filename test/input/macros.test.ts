import { describe, expect, test } from "vitest";
import { after, keyTranscripts } from "../support/keys.ts";

const orpierc = String.raw`
  macro "d" "2 *"
  macro "q" "d d"
  macro "f" "1 + 0 /"
  macro "o" "1 + o"
  macro "w" "' s q <return>"
  bind "g s" function_sq
  macro "g d" "d 1 +"
`;

test.each(keyTranscripts("macros"))("%s", (keys, stack) => expect(after(keys, { orpierc }).stack).toBe(stack));

test("a macro that calls itself is stopped at the limit", () => {
  expect(after("5<return>o", { orpierc }).message).toContain("limit");
});

describe("recording", () => {
  test.each(keyTranscripts("recording"))("%s", (keys, stack) => expect(after(keys).stack).toBe(stack));

  test("is shown as an orpierc line that does the same", () => {
    const { clipboard } = after("1<return>M2 3<return>z<return>\\*M'showmacro<return>");
    expect(clipboard).toEqual([String.raw`macro "Z" "2 <space> 3 <return> <return> \\ *"`]);
    expect(after("4<return>Z", { orpierc: clipboard[0] }).stack).toBe("8000");
  });

  test("says that a paste is left out", () => {
    expect(after("M").paste("5").message).toBe("A paste is no part of the recording");
  });
});
