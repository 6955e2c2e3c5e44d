import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as C from "../../src/numeric/arithmetic/complex.ts";
import * as L from "../../src/numeric/linear/linear.ts";
import * as M from "../../src/numeric/linear/matrix.ts";
import { eigenvalues, polynomialRoots } from "../../src/numeric/linear/roots/polynomial-roots.ts";
import * as R from "../../src/numeric/arithmetic/real.ts";
import * as Stat from "../../src/numeric/statistics/statistics.ts";
import { STANDARD, complex, outcome, show } from "./helpers.ts";

const matrix = (...rows: (string | number)[][]): M.Matrix =>
  M.build(rows.length, rows[0].length, false, (row, column) => complex(rows[row][column]));
const shown = (m: M.Matrix): string[] => M.cells(m).map(show);

describe("linear systems", () => {
  test("give back a known solution exactly, at any scale", () => {
    const cell = fc.tuple(fc.integer({ min: -99, max: 99 }), fc.integer({ min: -9, max: 9 }));
    const cells = fc.array(cell, { minLength: 20, maxLength: 20 });
    fc.assert(
      fc.property(cells, fc.boolean(), fc.integer({ min: -300, max: 300 }), (parts, isComplex, scale) => {
        const a = M.build(4, 4, isComplex, (i, j) => {
          const [re, im] = parts[4 * i + j];
          return complex(`${re}e${scale * i}`, `${im}e${scale * i}`);
        });
        const x = M.build(4, 1, isComplex, (i) => complex(...parts[16 + i]));
        fc.pre(L.rank(a) === 4);
        expect(shown(L.solve(a, M.multiply(a, x, R.EXACT), STANDARD))).toEqual(shown(x));
      }),
    );
  });

  test("have the same digits by refinement as by elimination", () => {
    const cells = fc.array(fc.bigInt({ min: -(10n ** 34n), max: 10n ** 34n }), { minLength: 64, maxLength: 64 });
    fc.assert(
      fc.property(cells, (parts) => {
        const a = M.build(8, 8, false, (i, j) => C.of(R.fromScaled(parts[8 * i + j], -34)));
        fc.pre(L.rank(a) === 8);
        // Only a real matrix is refined.
        const eliminated = L.inverse(
          M.map(a, true, (z) => z),
          STANDARD,
        );
        expect(shown(L.inverse(a, STANDARD))).toEqual(shown(eliminated));
      }),
      { numRuns: 20 },
    );
  });

  test("are singular only when they are", () => {
    expect(outcome(() => L.inverse(matrix([0.1, 0.2, 0.3], [4, 5, 6], [7, 8, 9]), STANDARD))).toBe("singular");
    const nearly = matrix([1, 1], [1, `1.${"0".repeat(199)}1`]);
    expect(show(L.determinant(nearly, STANDARD))).toBe("1e-200");
    expect(shown(L.inverse(nearly, STANDARD))).toEqual(["1e+200", "-1e+200", "-1e+200", "1e+200"]);
  });

  test("feel a cell that is far below the precision", () => {
    // With ones on the diagonal and −1 above it, ε in the far corner makes the determinant 1 + 2^(n − 2) ε.
    const size = 150;
    const m = M.build(size, size, false, (i, j) =>
      complex(i === size - 1 && j === 0 ? "1e-50" : i === j ? 1 : i < j ? -1 : 0),
    );
    const context = R.nearest(10);
    const expected = R.add(R.ONE, R.fromScaled(2n ** BigInt(size - 2), -50), context);
    expect(show(L.determinant(m, context))).toBe(expected.toString());
  });
});

describe("polynomial roots", () => {
  const withRoots = (roots: C.Complex[]): C.Complex[] =>
    roots.reduce(
      (p, root) => [...p, C.ZERO].map((z, index) => C.sub(z, C.mul(p[index - 1] ?? C.ZERO, root, R.EXACT), R.EXACT)),
      [C.ONE],
    );

  test.each<[string, C.Complex[]]>([
    ["Wilkinson's", Array.from({ length: 20 }, (_, index) => complex(index + 1))],
    ["repeated", [-2, -2, -2, 0, 1, 1, 1, 1].map((x) => complex(x))],
    ["complex", [complex(0, -3), complex(1, 2), complex(1, 2), complex(5)]],
    ["real ones closer than the precision", [complex(1), complex(`1.${"0".repeat(149)}1`)]],
    ["a pair just off the real axis", [complex(1, "-1e-70"), complex(1, "1e-70")]],
    ["a pair just off the imaginary axis", [complex("1e-130", -1), complex("1e-130", 1), complex(3)]],
  ])("%s", (_, roots) => {
    for (const context of [R.nearest(2), STANDARD]) {
      expect(shown(polynomialRoots(withRoots(roots), context))).toEqual(roots.map((z) => show(C.round(z, context))));
    }
  });

  test("eigenvalues", () => {
    expect(shown(eigenvalues(matrix([0, -1], [1, 0]), STANDARD))).toEqual(["(0, -1)", "(0, 1)"]);
    expect(shown(eigenvalues(matrix([1, "1e-150"], ["1e-120", 1]), STANDARD))).toEqual(["1", "1"]);
    expect(outcome(() => eigenvalues(matrix([1, "1e-99999999"], [1, 1]), STANDARD))).toBe("limit");
  });
});

test("statistics survive a large mean with a small spread", () => {
  const sample = [1, 2, 3, 6].map((x) => R.add(R.of("1e60"), R.of(x), R.EXACT));
  expect(Stat.variance("population")(sample, STANDARD).toString()).toBe("3.5");
  const ys = sample.map((x) => R.mul(x, R.of(-3), R.EXACT));
  expect(Stat.correlation(sample, ys, STANDARD).toString()).toBe("-1");
  expect(Object.values(Stat.linearFit(sample, ys, STANDARD)).map(String)).toEqual(["-3", "0"]);
});
