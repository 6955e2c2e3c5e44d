import fc from "fast-check";
import { expect, test } from "vitest";
import * as C from "../../src/numeric/arithmetic/complex.ts";
import * as R from "../../src/numeric/arithmetic/real.ts";
import { singularValues } from "../../src/numeric/linear/decompositions/singular-values.ts";
import { integerDot, integerProduct } from "../../src/numeric/linear/integer-product.ts";
import { inverse, rank } from "../../src/numeric/linear/linear.ts";
import * as M from "../../src/numeric/linear/matrix.ts";
import { characteristicPolynomial } from "../../src/numeric/linear/roots/polynomial.ts";
import { STANDARD, show } from "./helpers.ts";

/** Zeros make pivots fail, and the extremes fill a double to the brim. */
function lines(count: number, length: number, bits: number) {
  const most = (1n << BigInt(bits)) - 1n;
  const cell = fc.oneof(fc.constantFrom(0n, 0n, most, -most), fc.bigInt(-most, most));
  return fc.array(fc.array(cell, { minLength: length, maxLength: length }), { minLength: count, maxLength: count });
}

const side = fc.integer({ min: 12, max: 15 });
const bits = fc.integer({ min: 1, max: 200 });
const square = (size: fc.Arbitrary<number>) =>
  fc
    .tuple(size, bits)
    .chain(([n, width]) => lines(n, n, width))
    .map((rows) => M.build(rows.length, rows.length, false, (i, j) => C.of(R.fromScaled(rows[i][j]))));

/** The fast paths are for real matrices only. */
const asComplex = (m: M.Matrix) => M.map(m, true, (z) => z);

test("a product in planes is that of the integers", () => {
  const factors = fc
    .tuple(side, side, side, bits, bits)
    .chain(([rows, length, columns, left, right]) =>
      fc.tuple(lines(rows, length, left), lines(columns, length, right)),
    );
  fc.assert(
    fc.property(factors, ([rows, columns]) => {
      expect(integerProduct(rows, columns)).toEqual(rows.flatMap((row) => columns.map((one) => integerDot(row, one))));
    }),
    { numRuns: 30 },
  );
});

test.each([22, 23, 24, 25])("long rows of the largest %i-bit digits do not overflow", (width) => {
  const cell = [0, 1, 2, 3].reduce((sum, k) => sum + (((1n << BigInt(width - 1)) - 1n) << BigInt(k * width)), 0n);
  for (const length of [31, 127, 129, 511]) {
    const rows = Array.from({ length: 12 }, () => Array<bigint>(length).fill(cell));
    expect(new Set(integerProduct(rows, rows))).toEqual(new Set([BigInt(length) * cell * cell]));
  }
});

test("an inverse by refinement is the one by elimination", () => {
  fc.assert(
    fc.property(square(fc.integer({ min: 1, max: 7 })), (m) => {
      fc.pre(rank(m) === m.rows);
      expect(M.cells(inverse(m, STANDARD)).map(show)).toEqual(M.cells(inverse(asComplex(m), STANDARD)).map(show));
    }),
  );
});

test("a characteristic polynomial by primes is the one without division", () => {
  fc.assert(
    fc.property(square(side), fc.boolean(), (full, isSparse) => {
      const m = isSparse ? M.mapParts(full, (x) => (R.isPositive(x) && R.toBigInt(x) % 3n === 0n ? x : R.ZERO)) : full;
      expect(characteristicPolynomial(m).map(show)).toEqual(characteristicPolynomial(asComplex(m)).map(show));
    }),
    { numRuns: 20 },
  );
});

test("singular values are the same with a head start in doubles", () => {
  fc.assert(
    fc.property(square(fc.constant(12)), fc.integer({ min: 0, max: 6 }), fc.boolean(), (full, step, repeats) => {
      const m = M.build(13, 12, false, (i, j) =>
        C.of(R.shift(M.cell(full, i % 12, repeats ? j % 9 : j).re, -step * i)),
      );
      expect(singularValues(m, STANDARD).re.map(String)).toEqual(singularValues(asComplex(m), STANDARD).re.map(String));
    }),
    { numRuns: 10 },
  );
});
