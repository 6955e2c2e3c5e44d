import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import type { Input } from "../../src/input/press.ts";
import { decoder } from "../../src/tui/keyboard.ts";
import { freshHome } from "../support/home.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A number is a pause of so many milliseconds between reads. */
function decodedIn(environment: NodeJS.ProcessEnv, ...reads: (string | number)[]) {
  const inputs: Input[] = [];
  const feed = decoder((input) => inputs.push(input), environment);
  for (const read of reads) {
    if (typeof read === "string") feed(read);
    else vi.advanceTimersByTime(read);
  }
  return inputs;
}

const decoded = (...reads: (string | number)[]) => decodedIn({}, ...reads);
const LONG = 60_000;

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
  ["5\x1b[27;2;13~\x1b[27;5;116~\x1b[27;2;43~\x1b[27;2;9~", "5 <return> C-t + <s-tab>"],
  ["\x1b[13;2u\x1b[97;2u\x1b[99;5u\x1b[120;3u\x1b[27u\x1b[127u", "<return> A C-c M-x <esc> <backspace>"],
  ["\x1b[61:43;2u\x1b[56;2u\x1b[53;1:3u\x1b[53;129u\x1b[57406u\x1b[57441;2u", "+ 5 7"],
  ["\x1b[1;10D\x1b[115;9u\x1b[24;80R\x1b[?62;22c\x1b[<0;12;5M\x1b[M 12\x1b[?2004;1$y.", "."],
  ["\x1b]11;rgb:1/2/3\x07\x1b]52;c;NQ==\x1b\\\x1bP>|xterm(390)\x1b\\\x1b_Gi=1;OK\x1b\\.", "."],
  ["\x1b[a\x1bOd\x1b[3$\x1b[11^\x1b\x1b[A", "<s-up> C-<left> <s-delete> C-<f1> M-<up>"],
  ["\x1bO2P\x1bO1;5Q\x1bOq\x1bOk", "<f13> C-<f2> 1 +"],
  ["\x1b[27;2\r5", "<return> 5"],
  ["\x1b[1,2\r\x1bP2*\r", "M-[ 1 , 2 <return> M-P 2 * <return>"],
])("%j is %s", (bytes, keys) => {
  expect(decoded(bytes).join(" ")).toBe(keys);
});

test.each([1, 2, 3, 4])("Esc pressed %i times, with nothing after it, is that many keys", (times) => {
  expect(decoded("\x1b".repeat(times), LONG)).toEqual(Array(times).fill("<esc>"));
});

describe("over a slow link", () => {
  const SEQUENCES = ["\x1b[A", "\x1bOP", "\x1b[15~", "\x1b[27;2;13~", "\x1b[200~1\r2\x1b[201~", "\x1b]11;rgb:1\x07"];

  test.each(SEQUENCES)("%j means the same with 60 ms after each byte", (bytes) => {
    expect(decoded(...[...bytes].flatMap((byte) => [byte, 60]), LONG)).toEqual(decoded(bytes));
  });

  test.each(SEQUENCES)("no part of %j runs as a key, wherever a second's gap falls", (bytes) => {
    for (let cut = 1; cut < bytes.length; cut++) {
      const inputs = decoded(bytes.slice(0, cut), 1000, bytes.slice(cut), LONG);
      expect(inputs.filter((input) => input !== "<esc>" && input !== "M-]")).toEqual(decoded(bytes));
    }
  });

  test("what is typed after Esc is still keys", () => {
    expect(decoded("\x1b", 200, "[", 100, "1", 100, "n", 100, ",", LONG).join(" ")).toBe("<esc> [ 1 n ,");
    expect(decoded("\x1b", 200, "P", LONG, "\x1b", 200, "\x1b", 200, "5").join(" ")).toBe("<esc> P <esc> <esc> 5");
  });

  test("ESCDELAY says how long Esc waits", () => {
    expect(decodedIn({ ESCDELAY: "500" }, "\x1b", 400, "[A")).toEqual(["<up>"]);
    expect(decodedIn({ ESCDELAY: "10" }, "\x1b", 20)).toEqual(["<esc>"]);
  });
});

test.each([
  [0o432, 2],
  [0o1036, 4],
])("function keys come from a terminfo entry with the magic number %i", (magic, numberBytes) => {
  const shorts = (...values: number[]) => Buffer.from(Int16Array.from(values).buffer);
  const strings = shorts(...Array<number>(71).fill(-1), 0);
  const entry = [shorts(magic, 2, 1, 1, 72, 4), Buffer.from("t\0\0\0"), Buffer.alloc(numberBytes), strings];
  vi.stubEnv("TERMINFO", freshHome({ "t/t": Buffer.concat([...entry, Buffer.from("\x1bOt\0")]) }));
  const keys = decodedIn({ TERM: "t" }, "\x1bOt");
  vi.unstubAllEnvs();
  expect(keys).toEqual(["<f5>"]);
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
