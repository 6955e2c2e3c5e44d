import fc from "fast-check";
import { expect, test } from "vitest";
import type { Input } from "../../src/input/press.ts";
import { decoder } from "../../src/tui/keyboard.ts";

function decoded(...reads: string[]) {
  const inputs: Input[] = [];
  const feed = decoder((input) => inputs.push(input));
  for (const read of reads) feed(read);
  return inputs;
}

test.each([
  ["a1 é𝜋", "a 1 <space> é 𝜋"],
  ["\r\n\t\x7f\x08\x01", "<return> C-j <tab> <backspace> C-h C-a"],
  ["\x1b[A\x1bOA\x1b[5~\x1b[3~", "<up> <up> <pageup> <delete>"],
  ["\x1b[H\x1bOH\x1b[1~\x1b[7~", "<home> <home> <home> <home>"],
  ["\x1bOP\x1b[11~\x1b[[A\x1b[24~", "<f1> <f1> <f1> <f12>"],
  ["\x1b[1;2D\x1b[1;5C\x1b[1;3A\x1b[Z\x1b[15;2~", "<s-left> C-<right> M-<up> <s-tab> <f17>"],
  ["\x1bx\x1b\x01\x1bOM", "M-x M-C-a <enter>"],
  ["\x1b\x03\x1b\x1bx", "<esc> C-c <esc> M-x"],
  ["1\x1b[I\x1b[99~2", "1 2"],
])("%j is %s", (bytes, keys) => {
  expect(decoded(bytes).join(" ")).toBe(keys);
});

test.each([1, 2, 3, 4])("Esc pressed %i times, with nothing after it, is that many keys", async (times) => {
  const inputs = decoded("\x1b".repeat(times));
  await expect.poll(() => inputs, { timeout: 30_000 }).toEqual(Array(times).fill("<esc>"));
});

test("keys and pastes come out the same wherever the reads are split", () => {
  const paste = fc.string({ unit: fc.constantFrom(..."1 ~Q\r\x1b[20") }).filter((text) => !text.includes("\x1b[201~"));
  fc.assert(
    fc.property(paste, fc.array(fc.nat(40)), (pasted, cuts) => {
      const bytes = `1\x1b[A\x1b[200~${pasted}\x1b[201~+\x1b[200~~\x1b[201~`;
      const reads = [0, ...cuts.sort((a, b) => a - b)].map((cut, index, all) => bytes.slice(cut, all[index + 1]));
      expect(decoded(...reads)).toEqual(["1", "<up>", { pasted }, "+", { pasted: "~" }]);
    }),
  );
});

test("Ctrl-C leaves a paste whose end never came", () => {
  expect(decoded("\x1b[200~12", "\x03", "3")).toEqual(["C-c", "3"]);
});
