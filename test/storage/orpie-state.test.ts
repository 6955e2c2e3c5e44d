import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readMarshalled } from "../../src/storage/marshal.ts";
import { readOrpieState } from "../../src/storage/orpie-state.ts";
import { CalcError } from "../../src/support/errors.ts";

const fixture = (name: string): Buffer => readFileSync(new URL(`../fixtures/orpie/${name}`, import.meta.url));
const saved = (name: string) => readOrpieState(fixture(`${name}.state`));
const hex = (text: string): Buffer => Buffer.from(text.replaceAll(" ", ""), "hex");

function marshalled(items: Buffer): Buffer {
  const header = Buffer.alloc(20);
  header.writeUInt32BE(0x8495a6be);
  header.writeUInt32BE(items.length, 4);
  return Buffer.concat([header, items]);
}

function outcome(bytes: Buffer): string {
  try {
    readOrpieState(bytes);
    return "read";
  } catch (thrown) {
    if (thrown instanceof CalcError) return thrown.code;
    throw thrown;
  }
}

describe("states that Orpie saved", () => {
  it("reads an empty one", () => {
    const nothing = { stack: [], variables: [], autobindings: [], skipped: 0 };
    expect(saved("empty")).toEqual({ angle: "rad", radix: 10, complex: "rect", ...nothing });
  });

  it("reads every kind of value", () => {
    expect(saved("values").stack).toEqual([
      ...["#-5", "#0", `#${2n ** 200n}`, "0.1", "1e+300", "1e-7", "(1, -2)", "[[1, 2][3, 4]]", "[[(1, 2), (3, 4)]]"],
      ...["@x", "3_m*s^-1", "(1, 2)_kg", "[[1, 2]]_km^2*ms^-0.5", "[[(1, 2)]]_A", "2_uOhm"],
    ]);
  });

  it("reads variables and modes", () => {
    const state = saved("variables");
    expect(state).toMatchObject({ angle: "deg", radix: 16, complex: "polar" });
    expect(Object.fromEntries(state.variables)).toEqual({
      "big_n-1": "#-7",
      c: "[[(1, 2), (3, 4)]]",
      m: "[[1, 2]]",
      x: "5_m",
      x2: "2",
      z: "(1, 2)",
    });
  });

  it("orders autobindings by age after the keys have been reused", () => {
    const { autobindings, radix } = saved("autobindings");
    expect(radix).toBe(2);
    expect(autobindings.map(({ key }) => key)).toEqual([271, 272, 273, 274, 275, 276, 269, 270]);
    expect(autobindings.at(0)?.operation).toBe("function_tan");
    expect(autobindings.at(-1)?.operation).toBe("command_deg");
  });

  it("knows every operation that can be autobound", () => {
    const names = fixture("every-operation.txt").toString().trim().split("\n");
    expect(saved("every-operation").autobindings).toEqual(
      names.map((operation, index) => ({ key: 300 + index, operation })),
    );
  });

  it("counts the values that are not finite", () => {
    expect(saved("infinite")).toMatchObject({ radix: 8, stack: ["1", "2", "3"], variables: [], skipped: 4 });
  });
});

describe("the Marshal format", () => {
  it.each([
    ["00 ff", -1],
    ["02 ffff0000", -65536],
    ["03 0000000100000000", 2 ** 32],
    ["0a 00000002 6869", "hi"],
    ["0b 3ff8000000000000", { doubles: Float64Array.of(1.5) }],
    ["0f 00000001 3ff8000000000000", { doubles: Float64Array.of(1.5) }],
    ["12 5f6e617400 00000002 00000005 00000001", 2n ** 32n + 5n],
    [
      "12 5f626967617272617900 00000002 00000001 00000001 00000001 3ff8000000000000",
      { doubles: Float64Array.of(1.5), dimensions: [1, 1] },
    ],
    ["b0 2161 80 0401", { tag: 0, fields: ["a", { tag: 0, fields: [] }, "a"] }],
  ])("reads %s", (items, value) => {
    expect(readMarshalled(marshalled(hex(items)))).toEqual(value);
  });

  it("reads nesting deeper than the call stack", () => {
    expect(readMarshalled(marshalled(hex(`${"90".repeat(100_000)}40`)))).toMatchObject({ tag: 0 });
  });
});

describe("damage", () => {
  const [modes, noVariables, one] = ["b0 40 43 40", "c0 40 80 40 40", "0c 000000000000f03f"];

  it.each([
    ["a block larger than the file", "08 fffffc00 40", /ends too soon/],
    ["an array larger than the file", "07 ffffffff", /ends too soon/],
    ["a loop of variables", `d0 ${modes} c0 41 90 b0 2178 40 0402 40 40 80 80 40`, /loop/],
    ["a loop of units", `d0 ${modes} ${noVariables} 80 90 a1 ${one} d0 0401 216d ${one} 40 41 41`, /twice/],
    ["a stack longer than its array", `d0 ${modes} ${noVariables} 80 80 41`, /length of the stack/],
    [
      "one long value on a great many levels",
      `d0 ${modes} ${noVariables} 80 08 0186a400 95 0a 000003e8 ${"78".repeat(1000)} ${"0402".repeat(25_000)} 01 61a9`,
      /too often/,
    ],
  ])("refuses %s", (_, items, message) => {
    expect(() => readOrpieState(marshalled(hex(items)))).toThrow(message);
  });

  it("refuses a file that is cut short", () => {
    const bytes = fixture("variables.state");
    for (let length = 0; length < bytes.length; length += 7) expect(outcome(bytes.subarray(0, length))).toBe("file");
  });

  it("refuses arbitrary bytes", () => {
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) => {
        expect([outcome(Buffer.from(bytes)), outcome(marshalled(Buffer.from(bytes)))]).toEqual(["file", "file"]);
      }),
    );
  });

  it.each(["values", "variables", "autobindings"])("reads or refuses %s with changed bytes", (name) => {
    const original = fixture(`${name}.state`);
    const change = fc.tuple(fc.nat(original.length - 1), fc.nat(255));
    fc.assert(
      fc.property(fc.array(change, { minLength: 1, maxLength: 3 }), (changes) => {
        const bytes = Buffer.from(original);
        for (const [offset, byte] of changes) bytes[offset] = byte;
        expect(["read", "file"]).toContain(outcome(bytes));
      }),
      { numRuns: 500 },
    );
  });
});
