import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as C from "../../src/numeric/arithmetic/complex.ts";
import * as R from "../../src/numeric/arithmetic/real.ts";
import { echelon, nullSpace, pseudoinverse } from "../../src/numeric/linear/echelon.ts";
import { eigenvectors } from "../../src/numeric/linear/decompositions/eigenvectors.ts";
import { fourierTransform } from "../../src/numeric/linear/decompositions/fourier.ts";
import { qr } from "../../src/numeric/linear/decompositions/householder.ts";
import { inverse, rank } from "../../src/numeric/linear/linear.ts";
import { exponential } from "../../src/numeric/linear/decompositions/matrix-exponential.ts";
import * as M from "../../src/numeric/linear/matrix.ts";
import { eigenvalues } from "../../src/numeric/linear/roots/polynomial-roots.ts";
import { singularValues, svd } from "../../src/numeric/linear/decompositions/singular-values.ts";
import { cholesky, lu } from "../../src/numeric/linear/decompositions/triangular.ts";
import { cos, sin } from "../../src/numeric/functions/trigonometry.ts";
import { STANDARD, complex, outcome, show } from "./helpers.ts";

const RUNS = { numRuns: 25 };

const product = (...factors: M.Matrix[]) => factors.reduce((a, b) => M.multiply(a, b, R.EXACT));
const shown = (m: M.Matrix) => M.cells(m).map(show);
const diagonal = (zs: C.Complex[]) => M.build(zs.length, zs.length, true, (i, j) => (i === j ? zs[i] : C.ZERO));

/** To within the rounding of a few cells that are as large as `scale`. */
function expectClose(actual: M.Matrix, expected: M.Matrix, scale = M.norm(expected, STANDARD)) {
  const error = M.norm(
    M.zip(actual, expected, (z, w) => C.sub(z, w, STANDARD)),
    STANDARD,
  );
  expect(error.lte(R.shift(scale, -32)), `an error of ${error.toString()}`).toBe(true);
}

const expectOrthonormal = (q: M.Matrix) => expectClose(product(M.adjoint(q), q), M.identity(q.columns));
const isUpper = (m: M.Matrix) => M.cells(m).every((z, k) => k % m.columns >= Math.floor(k / m.columns) || C.isZero(z));

const side = fc.integer({ min: 1, max: 5 });
const part = fc.oneof(fc.integer({ min: -1, max: 1 }), fc.integer({ min: -99, max: 99 }));
const plain = (rows: number, columns: number, isComplex: boolean) =>
  fc
    .array(fc.tuple(part, part), { minLength: rows * columns, maxLength: rows * columns })
    .map((cells) => M.build(rows, columns, isComplex, (i, j) => complex(...cells[i * columns + j])));
const scales = (size: number) =>
  fc
    .array(fc.oneof(fc.constant(0), fc.integer({ min: -40, max: 40 })), { minLength: size, maxLength: size })
    .map((exponents) => M.diagonalOf(exponents.map(R.powerOfTen)));

/** Real or complex, of any shape and rank, and often badly scaled. */
const anyMatrix = fc
  .tuple(side, side, side, fc.boolean())
  .chain(([rows, inner, columns, isComplex]) =>
    fc.tuple(scales(rows), plain(rows, inner, isComplex), plain(inner, columns, false), scales(columns)),
  )
  .map((factors) => product(...factors));

const square = fc.tuple(side, fc.boolean()).chain(([size, isComplex]) => plain(size, size, isComplex));

/** A reflection times |v|², so that its cells are whole. */
function reflection(m: M.Matrix) {
  const v = M.build(m.rows, 1, M.anyComplex(m), (i) => C.add(M.cell(m, i, 0), complex(100), R.EXACT));
  const [outer, length] = [product(v, M.adjoint(v)), M.cellAt(product(M.adjoint(v), v), 0)];
  return M.build(m.rows, m.rows, M.anyComplex(m), (i, j) =>
    C.sub(i === j ? length : C.ZERO, C.mul(complex(2), M.cell(outer, i, j), R.EXACT), R.EXACT),
  );
}

/** Hermitian, with repeated eigenvalues and singular values. */
const repeating = square.map((m) => {
  const values = M.diagonalOf(M.row(m, 0).map((z) => R.of(z.re.toNumber() % 2)));
  return product(reflection(m), values, reflection(m));
});

const holds =
  <T>(inputs: fc.Arbitrary<T>, law: (input: T) => void) =>
  () =>
    fc.assert(fc.property(inputs, law), RUNS);

describe("for any matrix", () => {
  test(
    "a product is that of its rows and columns",
    holds(anyMatrix, (m) => {
      const byDots = M.build(m.rows, m.rows, M.anyComplex(m), (i, j) => M.dot(M.row(m, i), M.row(m, j), STANDARD));
      expect(shown(M.multiply(m, M.transpose(m), STANDARD))).toEqual(shown(byDots));
    }),
  );

  test(
    "Q R = A",
    holds(anyMatrix, (m) => {
      const [q, r] = qr(m, STANDARD);
      expectClose(product(q, r), m);
      expectOrthonormal(q);
      expect(isUpper(r)).toBe(true);
    }),
  );

  test(
    "L U = P A",
    holds(anyMatrix, (m) => {
      const [p, l, u] = lu(m, STANDARD);
      expectClose(product(l, u), product(p, m));
      expectOrthonormal(p);
      expect(isUpper(u) && isUpper(M.transpose(l))).toBe(true);
      expect(M.cells(l).every((z) => C.abs(z, R.nearest(30)).lte(1))).toBe(true);
    }),
  );

  test(
    "U S Vᴴ = A",
    holds(fc.oneof(anyMatrix, repeating), (m) => {
      const [u, s, v] = svd(m, STANDARD);
      expectClose(product(u, s, M.adjoint(v)), m);
      [u, v].forEach(expectOrthonormal);
      const values = singularValues(m, STANDARD).re;
      expect(shown(s)).toEqual(shown(M.diagonalOf(values)));
      expect(values.filter((x) => !x.isZero())).toHaveLength(rank(m));
    }),
  );

  test(
    "the pseudoinverse meets Penrose's conditions",
    holds(anyMatrix, (m) => {
      const x = pseudoinverse(m, R.nearest(400));
      expectClose(product(m, x, m), m);
      expectClose(product(x, m, x), x);
      for (const projection of [product(m, x), product(x, m)]) expectClose(M.adjoint(projection), projection);
    }),
  );

  test(
    "the null space goes to zero, and makes up for the rank",
    holds(anyMatrix, (m) => {
      const rows = nullSpace(echelon(m, STANDARD), C.ZERO, C.ONE, C.neg);
      const basis = M.build(m.columns, rows[0].length, true, (i, j) => rows[i][j]);
      expect(basis.columns + rank(m)).toBe(m.columns);
      const scale = R.mul(M.norm(m, STANDARD), M.norm(basis, STANDARD), STANDARD);
      if (basis.columns > 0)
        expectClose(
          product(m, basis),
          M.build(m.rows, basis.columns, false, () => C.ZERO),
          scale,
        );
    }),
  );

  test(
    "Aᴴ A has a Cholesky factor exactly if the columns are independent",
    holds(anyMatrix, (m) => {
      const gram = product(M.adjoint(m), m);
      if (rank(m) < m.columns) return void expect(outcome(() => cholesky(gram, STANDARD))).toBe("domain");
      const l = cholesky(gram, STANDARD);
      expectClose(product(l, M.adjoint(l)), gram);
      expect(isUpper(M.transpose(l))).toBe(true);
    }),
  );
});

describe("for a square matrix", () => {
  function expectEigenvectors(m: M.Matrix) {
    const v = eigenvectors(m, STANDARD);
    expectClose(product(m, v), product(v, diagonal(M.cells(eigenvalues(m, STANDARD)))), M.norm(m, STANDARD));
    expect(rank(v)).toBe(m.rows);
    return v;
  }

  test(
    "A V = V Λ",
    holds(square, (m) => {
      fc.pre(new Set(shown(eigenvalues(m, STANDARD))).size === m.rows);
      const v = expectEigenvectors(m);
      expectClose(M.rowOf([M.norm(v, STANDARD)]), M.rowOf([R.sqrt(R.of(m.rows), STANDARD)]));
    }),
  );

  test(
    "that is Hermitian, the eigenvectors are orthonormal, repeated eigenvalues or not",
    holds(repeating, (m) => expectOrthonormal(expectEigenvectors(m))),
  );

  test(
    "that is similar to a Jordan block, they are refused",
    holds(square, (m) => {
      fc.pre(m.rows > 1);
      const block = M.build(m.rows, m.rows, false, (i, j) => complex(i === j ? 3 : i === 0 && j === 1 ? "1e-60" : 0));
      expect(() => eigenvectors(product(reflection(m), block, reflection(m)), STANDARD)).toThrow("defective");
    }),
  );

  test(
    "the exponential of −A is the inverse of that of A",
    holds(square, (m) => {
      const small = M.mapParts(m, (x) => R.shift(x, -1));
      const negated = M.mapParts(small, (x) => x.neg());
      expectClose(exponential(negated, STANDARD), inverse(exponential(small, R.nearest(90)), STANDARD));
    }),
  );
});

test.each([1, 2, 12, 49, 97, 101, 202])("the Fourier transform of %i numbers is its defining sum", (n) => {
  const [m] = fc.sample(plain(n, 1, true), 1);
  const wide = R.nearest(50);
  const angles = m.re.map((_, k) => R.div(R.of(-360 * k), R.of(n), wide));
  const roots = angles.map((angle) => C.of(cos(angle, "deg", wide), sin(angle, "deg", wide)));
  const sums = product(
    M.build(n, n, true, (j, k) => roots[(j * k) % n]),
    m,
  );
  expectClose(fourierTransform(m, "forward", STANDARD), sums);
  expectClose(fourierTransform(sums, "backward", STANDARD), m);
});
