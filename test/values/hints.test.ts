import fc from "fast-check";
import { expect, test } from "vitest";
import { styleFor } from "../../src/values/modes.ts";
import { interpreter, run, stateAfter } from "../support/words.ts";

function hintOf(words: string) {
  const state = stateAfter(words);
  return state.stack!.top.hint?.(interpreter.env(state));
}

function inspected(words: string, width: number) {
  const { stack, modes } = stateAfter(words);
  return stack!.top.inspect(styleFor(modes, "words"), width, 20);
}

test.each([
  ["hex 254", "0xfe"],
  ["hex 0xfe", "254"],
  ["intmode 254", "0xfe"],
  ["radixall hex 254.5", "254.5"],
  ["1 3 /", "≈ 1:3"],
  ["-0.142857", "≈ -1:7"],
  ["1 atan", "≈ π/4"],
  ["pi -2 *", "≈ -2π"],
  ["deg 60 sin", "≈ √3/2"],
  ["8 sqrt", "≈ 2√2"],
  ["1000 prec 22 7 /", "≈ 22:7"],
  ["1:8", "0.125"],
  ["2:3", "≈ 0.666666666666667"],
  ["3_V/kOhm", "3_mA"],
  ["4.7e-9_F", "4.7_nF"],
  ["1_km 1_m /", "1000"],
  ["5400_s", "1h30m0s"],
  ["45_GB 80_Mbps /", "1h15m0s"],
  ["2026-12-25", "Friday"],
])("%s has the hint %s", (words, hint) => {
  expect(hintOf(words)).toBe(hint);
});

test.each([
  "254",
  "#254",
  "hex 7",
  "19.99",
  "0.5",
  "2 ln",
  "2 sqrt sq",
  "3_mA",
  "5_m/s",
  "20_degC",
  "20_dBm",
  "hex #3 #5000 ^",
  "hex 1e999",
])("%s has no hint", (words) => expect(hintOf(words)).toBeUndefined());

test("an integer is inspected as a ruler of the word's bits", () => {
  expect(inspected("24 wordsize #-2", 30).slice(-7)).toEqual([
    "In a word of 24 bits",
    "              20    16",
    "            1111  1111",
    "  12     8     4     0",
    "1111  1111  1111  1110",
    "unsigned  16777214",
    "signed    -2",
  ]);
  expect(inspected("8 wordsize #256", 30)).toContain("0b1 0000 0000");
});

test("a real is inspected as both floats", () => {
  expect(inspected("16777217", 70).slice(2, 8)).toEqual([
    "float32  0x4b800000",
    "holds 16777216",
    "0 10010111 00000000000000000000000",
    "",
    "float64  0x4170000010000000",
    "exact",
  ]);
});

test("floats agree with JavaScript's", () => {
  const bytes = new DataView(new ArrayBuffer(8));
  const nonzero = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((x) => x !== 0);
  fc.assert(
    fc.property(fc.oneof(nonzero, fc.double({ min: 1e-46, max: 4e38, noNaN: true })), (x) => {
      bytes.setFloat64(0, x);
      const double = bytes.getBigUint64(0);
      bytes.setFloat32(0, x);
      expect(run(`${x} tofloat64 800 prec dup fromfloat64 tofloat32`)).toBe(`${double} ${bytes.getUint32(0)}`);
    }),
    { numRuns: 300 },
  );
});
