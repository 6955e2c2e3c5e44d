import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { siPrefixes } from "../../src/units/built-in/prefixes.ts";
import { builtInUnits } from "../../src/units/built-in/units.ts";
import { Catalog, type UserDefinition } from "../../src/units/catalog.ts";
import { FIRST_UNITS } from "../../src/units/first-units.ts";
import { parsePowers, showPowers } from "../../src/units/powers.ts";
import { run } from "../support/words.ts";

const catalog = new Catalog();
const GNU = JSON.parse(readFileSync("test/units/gnu-units.json", "utf8")) as Record<string, string>;

/** GNU units 2.22 has the measured values of CODATA 2018, and three more digits of the tropical year. */
const MEASURED = /^(Da|hartree|Ry|bohr|yr|month|decade|century|millennium)$/;

test("there are over 200 units, and each but the decibels has a value from GNU units", () => {
  const symbols = builtInUnits().map(({ symbol }) => symbol);
  expect(symbols.length).toBeGreaterThan(200);
  expect(Object.keys(GNU)).toEqual(symbols.filter((symbol) => !/^(dB|Np)/.test(symbol)));
});

test.each(Object.entries(GNU))("%s is %s", (symbol, answer) => {
  const [size, ...names] = answer.replace(/ (radian|sr)(\^\d)?/g, "").split(" ");
  const [above, below = "1"] = `1*${names.join("*")}`.replace(/\*$/, "").split("*/*");
  const units = `${above}/(${below})`;
  // Among other units, a degree is a step and no reading.
  const ours = Number(run(`1_${symbol}*cd^9 1_${units}*cd^9 uconvert uvalue`));
  expect(Math.abs(ours / Number(size) - 1)).toBeLessThan(MEASURED.test(symbol) ? 3e-9 : 2e-14);
});

test("every symbol and name stands for its own unit", () => {
  const strays = builtInUnits().flatMap((unit) =>
    [unit.symbol, ...unit.names].filter(
      (name) => catalog.lookUp(name)?.builtIn !== unit || catalog.lookUp(name)?.prefix,
    ),
  );
  expect(strays).toEqual([]);
});

test("a prefix on a unit of the first release means what it did, but for fractions of bits and bytes", () => {
  const changed = [...FIRST_UNITS].flatMap((symbol) =>
    siPrefixes()
      .filter((prefix) => !FIRST_UNITS.has(prefix.symbol + symbol))
      .filter((prefix) => prefix.exponent > 0 || !["B", "bit"].includes(symbol))
      .map((prefix) => prefix.symbol + symbol)
      .filter((spelling) => catalog.lookUp(spelling)?.late !== false || catalog.lookUp(spelling)?.short !== spelling),
  );
  expect(changed).toEqual([]);
});

describe("a user's own units", () => {
  const own = (name: string, text: string): Catalog => new Catalog([{ type: "unit", name, text } as UserDefinition]);
  const standard = (units: Catalog, text: string): string => showPowers(units.standard(units.read(text)));

  test("win over a built-in unit, and over one that their prefix spells", () => {
    expect(standard(own("t", "1_s"), "t")).toBe("s");
    expect(standard(own("pm", "1_A"), "rpm")).toBe("A");
    expect(standard(own("B", "1_A"), "dB")).toBe("A");
    expect(own("dBm", "1_m").level("dBm")).toBeUndefined();
  });

  test("leave the full name of the unit that they hide", () => {
    expect(showPowers(own("t", "1_s").read("tonnes"))).toBe("tonnes");
    expect(standard(own("t", "1_s"), "tonnes")).toBe("kg");
  });

  test("are found by what they measure, and cannot be multiples of a level", () => {
    expect(own("smoot", "67_in").measuredBy("smoot")).toContain("length");
    expect(() => own("loud", "30_dBm")).toThrow("a level has no multiples");
  });
});

test.each([
  ["J/(mol*K)", "J*K^-1*mol^-1"],
  ["J/mol*K", "J*K*mol^-1"],
  ["m/(s/(kg*A)^2)", "A^2*kg^2*m*s^-1"],
  ["N·m²⋅s⁻¹²", "N*m^2*s^-12"],
  ["V/Hz^(1/2)", "Hz^-0.5*V"],
  ["/s", "s^-1"],
])("%s is read as %s", (text, meaning) => {
  expect(showPowers(parsePowers(text))).toBe(meaning);
});

test.each(["m/()", "(m", "m)", "(m)s", "m(s)", "*m", "m*", "m^", "(m*)", "m^2s", "m^(1/0)"])(
  "%s is malformed",
  (text) => {
    expect(() => parsePowers(text)).toThrow("is not a product of units");
  },
);
