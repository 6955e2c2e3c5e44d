import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as Q from "../../src/numeric/arithmetic/rational.ts";
import * as R from "../../src/numeric/arithmetic/real.ts";
import { geometricMean, harmonicMean, rootMeanSquare } from "../../src/numeric/statistics/means.ts";
import { quantiles } from "../../src/numeric/statistics/ranks.ts";
import { covarianceMatrix, mean, variance } from "../../src/numeric/statistics/statistics.ts";
import { run } from "../support/words.ts";
import { STANDARD } from "./helpers.ts";

const FITS: { name: string; words: string; expected: string }[] = JSON.parse(
  readFileSync("test/numeric/fits.json", "utf8"),
);

const numbersIn = (text: string) => text.match(/-?[\d.]+(?:e[-+]?\d+)?/g) ?? [];
const rounded = (text: string) => numbersIn(text.replaceAll("+/-", " ")).map((x) => String(R.round(R.of(x), STANDARD)));

test.each(FITS)("a fit has mpmath's digits, with $name", ({ words, expected }) => {
  expect(rounded(run(`34 prec ${words}`))).toEqual(rounded(expected));
});

const sample = fc
  .array(fc.tuple(fc.integer({ min: 1, max: 999 }), fc.integer({ min: -20, max: 20 })), { minLength: 2 })
  .map((parts) => parts.map(([digits, exponent]) => R.of(`${digits}e${exponent}`)));

test("the means stand in their order", () => {
  fc.assert(
    fc.property(sample, (xs) => {
      const means = [harmonicMean, geometricMean, mean, rootMeanSquare].map((statistic) => statistic(xs, STANDARD));
      expect(means.map(String)).toEqual(means.toSorted((a, b) => a.cmp(b)).map(String));
    }),
  );
});

test("the quantiles at even steps are the sorted sample", () => {
  const eleven = fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 11, maxLength: 11 });
  const tenths = Array.from({ length: 11 }, (_, step) => Q.of(BigInt(step), 10n));
  fc.assert(
    fc.property(eleven, (xs) => {
      expect(quantiles(xs.map(R.of), tenths, STANDARD).map(String)).toEqual(xs.toSorted((a, b) => a - b).map(String));
    }),
  );
});

test("a covariance ignores a shift, however large", () => {
  fc.assert(
    fc.property(sample, (xs) => {
      const mirrored = xs.map((x) => R.sub(R.powerOfTen(90), x, R.EXACT));
      const spread = variance("sample")(xs, STANDARD);
      const expected = [spread, spread.neg(), spread.neg(), spread];
      expect(covarianceMatrix([xs, mirrored], STANDARD).map(String)).toEqual(expected.map(String));
    }),
  );
});
