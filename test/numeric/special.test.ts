import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as R from "../../src/numeric/arithmetic/real.ts";
import { asComplex } from "../../src/values/kinds/complex.ts";
import { run, valueOf } from "../support/words.ts";
import { STANDARD } from "./helpers.ts";
import reference from "./special-reference.json";

const numberOf = (words: string) => asComplex(valueOf(words), STANDARD)!;
const realOf = (words: string) => numberOf(words).re;

test.each(reference)("%s agrees with mpmath", (words, re, im) => {
  for (const digits of [3, 34, 50]) {
    const result = numberOf(`${digits} prec ${words}`);
    const expected = [re, im].map((part) => R.round(R.of(part), R.nearest(digits)).toString());
    expect([result.re.toString(), result.im.toString()]).toEqual(expected);
  }
});

const decimal = (least: number, most: number) =>
  fc.integer({ min: Math.round(least * 1000), max: Math.round(most * 1000) }).map((n) => String(n / 1000));
const positive = decimal(0.125, 90);
const probability = fc.oneof(
  decimal(0.001, 0.999),
  fc.integer({ min: 3, max: 40 }).chain((places) => fc.constantFrom(`3e-${places}`, `0.${"9".repeat(places)}`)),
);
const words = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part))).map((all) => all.join(" "));

describe.each([
  ["norm", words(decimal(-5, 5), positive)],
  ["t", positive],
  ["chi2", positive],
  ["f", words(positive, positive)],
])("the %s distribution", (name, parameters) => {
  test("has p between its tails half a unit to each side of a quantile", () => {
    fc.assert(
      fc.property(probability, parameters, (p, shape) => {
        const x = realOf(`20 prec ${p} ${shape} ${name}inv`);
        const half = R.fromScaled(5n, R.exponent(x) - 20);
        const tail = (at: R.Real) => realOf(`90 prec ${at.toString()} ${shape} ${name}cdf`);
        expect(tail(R.sub(x, half, R.EXACT)).lte(R.of(p)) && tail(R.add(x, half, R.EXACT)).gte(R.of(p))).toBe(true);
      }),
      { numRuns: 25 },
    );
  });

  test("has tails that add up to 1", () => {
    fc.assert(
      fc.property(words(positive, parameters), (args) => {
        expect(run(`${args} ${name}cdf ${args} ${name}sf + 1 - abs 2e-34 <`)).toBe("1");
      }),
      { numRuns: 25 },
    );
  });
});

describe.each(
  Object.entries({
    gammaq: words(positive, positive),
    betai: words(positive, positive, probability),
    besselk: words(decimal(-9, 9), positive),
    besseli: words(decimal(0, 9), positive),
    zeta: decimal(1.001, 50),
    ei: words(positive, "neg"),
    si: positive,
    lambertw: decimal(-0.367, 9),
    erfinv: decimal(-0.999, 0.999),
    ellipe: decimal(-9, 1),
    poisssf: words(positive, positive),
  }),
)("%s", (word, args) => {
  test("on an interval holds its value with far more digits, within a unit", () => {
    fc.assert(
      fc.property(args, fc.integer({ min: 2, max: 40 }), (given, digits) => {
        const { low, high } = valueOf(`${given} ${digits + 45} prec 0..0 + ${digits} prec ${word}`).value;
        const value = realOf(`${digits + 90} prec ${given} ${word}`);
        expect(low.lte(value) && value.lte(high)).toBe(true);
        expect(R.sub(high, low, R.EXACT).lte(R.powerOfTen(R.exponent(high.abs()) - digits + 2))).toBe(true);
      }),
      { numRuns: 12 },
    );
  });
});

test.each([
  ["2 zeta", "pi sq 6 /"],
  ["0.5 1.7 besselj", "1.7 sin 2 pi 1.7 * / sqrt *"],
  ["1 2.3 besselj 0 2.3 bessely * 0 2.3 besselj 1 2.3 bessely * -", "2 pi 2.3 * /"],
  ["0.5 ellipk", "0.25 gamma sq pi sqrt 4 * /"],
  ["3 lambertw dup exp *", "3"],
  ["(0, 1) gamma abssq", "pi pi sinh /"],
  ["0.3 1 tinv", "pi -0.2 * tan"],
  ["0.3 erfinv erf", "0.3"],
  ["2 2.5 gammaq", "3.5 -2.5 exp *"],
])("at 700 digits, %s is %s", (left, right) => {
  expect(run(`700 prec ${left} ${right} / 1 - abs 1e-697 <`)).toBe("1");
});
