/** The sample of version 2, which must never be changed. It was saved after `STEPS` and one undo. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { undo } from "../../src/engine/history.ts";
import type { Memory } from "../../src/input/session.ts";
import { peek } from "../../src/state/stack.ts";
import { widened } from "../../src/state/state.ts";
import { decodeFile, encodeFile } from "../../src/storage/format.ts";
import { finish } from "../../src/support/slices.ts";
import { KIND_NAMES, loadValue } from "../../src/values/kinds.ts";
import { PLAIN } from "../../src/values/value.ts";
import { env, stateAfter, valueOf } from "../support/words.ts";
import { listed, variablesOf } from "./memories.ts";

/** Words, and what they leave if that is spelt otherwise. */
const VALUES: [words: string, text?: string][] = [
  ["#-255", "-255"],
  ["-3:7"],
  ["1.5e-300"],
  ["2 127 ^", "1.701411834604692317316873037158841e+38"],
  ["(1, -2.5)"],
  ["1h30m15.5s"],
  ["2026-12-21"],
  ["2026-12-21T14:30:00Z"],
  ["2026-07-01T09:00:00+02:00[Europe/Paris]"],
  ["-inf"],
  ["10+/-3"],
  ["0..inf"],
  ["3mod7"],
  [String.raw`"é \"b\"\n"`],
  ["@x"],
  ["{ dup * }"],
  ["[[ 1, 2 ]] hist"],
  ["[[ 1, 2 ][ 3, 4.5 ]]"],
  [`[[ 1:2, "a" ][ 2_m, 'x + 1' ][ 2026-12-21, inf ]]`],
  ["[]"],
  ["9.8_m*s^-2"],
  ["[[ 1, 2 ]]_s"],
  ["'f(a, 2) + sin(x)'"],
];

const STEPS = [
  "1 510 range unpack #16 #5000 ^ dup 1 30 range",
  "'f(x, y) = x^2 + y' define 5 -> n { { n * } } @times5 store 1 @gone store",
  VALUES.map(([words]) => words).join(" "),
  "@gone purge autounits intmode radixall paybegin",
  "drop",
];

const path = new URL("../fixtures/state/version-2.json", import.meta.url);
const sample = decodeFile(readFileSync(path), env);
const again = decodeFile(Buffer.concat(finish(encodeFile(sample))), env);

test.each([
  ["as it is", sample.memory],
  ["after saving it again", again.memory],
])("it opens whole, %s", (_, { history, trail, ...rest }: Memory) => {
  const { present, past, future } = history;
  const numbers = (count: number) => Array.from({ length: count }, (_, index) => index + 1);
  const [huge, column] = [(16n ** 5000n).toString(), `[[ ${numbers(30).join(" ][ ")} ]]`];
  const texts = VALUES.map(([words, text = words]) => text);
  expect(listed(widened(present).stack)).toEqual([...numbers(510).map(String), huge, huge, column, ...texts]);
  expect([past.length, future.length]).toEqual([STEPS.length - 1, 1]);
  expect(present.modes).toMatchObject({ autoUnits: true, intMode: true, radixAll: true, payBegin: true });
  expect([Object.keys(variablesOf(present)), variablesOf(undo(history)!.present).gone]).toEqual([["f", "times5"], "1"]);
  expect(listed(stateAfter("clear 3 4 f 2 times5", present).stack)).toEqual(["13", "10"]);
  expect(trail.map(({ result }) => result?.show(PLAIN))).toEqual(["42"]);
  expect(rest).toEqual({
    autobindings: [{ key: "<f5>", target: "function_sin" }],
    lines: { words: ["6 7 *"], editor: ["5 _m"] },
    recorded: ["2", "*"],
  });
});

test("it holds every kind of value that can be saved", () => {
  const kinds = new Set(peek(sample.memory.history.present.stack).map(({ kind }) => kind));
  expect(KIND_NAMES.filter((kind) => !kinds.has(kind))).toEqual(["error"]);
});

test.each([
  ...VALUES.map(([words]) => words),
  ...["#0", "#-5 #2 #900001 ^ -", "#1 #3 #300000 ^ fdiv", "1 3000 range 7 / 1_m *", "[(1, 2), 3]", "[2, 3] 127 .^"],
])("%s is the same when it is saved in pieces", (words) => {
  const value = valueOf(words);
  expect(loadValue(JSON.parse([...value.saveInPieces()].join("")), env).save()).toEqual(value.save());
});
