/**
 * Let q have each eigenvalue of A as a simple root. A has a full set of eigenvectors exactly if q(A) = 0, and then
 * q(A) / (A − λ) sends every vector into the eigenspace of λ. It is a polynomial in λ with exact coefficients.
 */
import { at, generate, largest } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import * as C from "../../arithmetic/complex.ts";
import type { Complex } from "../../arithmetic/complex.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context } from "../../arithmetic/real.ts";
import { standardBasis } from "./householder.ts";
import * as M from "../matrix.ts";
import type { Matrix } from "../matrix.ts";
import { type Root, byParts, rootsOf } from "../roots/polynomial-roots.ts";
import { characteristicPolynomial, product, squarefreeFactors } from "../roots/polynomial.ts";
import { settled } from "./settle.ts";
import { Space, type Vector } from "./space.ts";

/** Columns of twenty-digit numbers with no pattern, so that no matrix is likely to have an eigenvector they miss. */
function probes(rows: number, columns: number): Matrix {
  const modulus = 2n ** 64n - 59n;
  let state = 0x9e3779b97f4a7c15n;
  return M.build(rows, columns, false, () => C.of(R.fromScaled((state = (state * state + 1n) % modulus))));
}

/** Horner's steps towards q(m) start, which are the coefficients of q(m) / (m − λ) start. One column for each. */
function quotientTerms(m: Matrix, q: readonly Complex[], start: Matrix): Matrix {
  const steps: Matrix[] = [];
  let sum = M.map(start, M.anyComplex(m), () => C.ZERO);
  for (const coefficient of q) {
    sum = M.zip(M.multiply(m, sum, R.EXACT), start, (z, w) => C.add(z, C.mul(coefficient, w, R.EXACT), R.EXACT));
    steps.push(M.transpose(sum));
  }
  if (!M.cells(sum).every(C.isZero)) {
    fail(
      "domain",
      "the matrix is defective: a repeated eigenvalue λ has too few eigenvectors. The nullspace of A − λ I gives those it has",
    );
  }
  return M.build(start.re.length, q.length - 1, M.anyComplex(m), (i, j) => M.cellAt(at(steps, j), i));
}

/** A column for each root, with its falling powers. */
function powersOf(roots: readonly Root[], complex: boolean, context: Context): Matrix {
  const rising = roots.map(({ root }) => {
    let power = C.ONE;
    return roots.map((_, index) => (index === 0 ? power : (power = C.mul(power, root, context))));
  });
  return M.build(roots.length, roots.length, complex, (i, j) => at(at(rising, j), roots.length - 1 - i));
}

function areApart(roots: readonly Root[], digits: number): boolean {
  const keys = roots.map(({ root }) => C.round(root, R.nearest(digits))).map((z) => [z.re, z.im].join());
  return new Set(keys).size === roots.length;
}

/** Unit columns in the order of the eigenvalues. Those of a repeated eigenvalue are orthogonal. */
export function eigenvectors(m: Matrix, context: Context): Matrix {
  const factors = squarefreeFactors(characteristicPolynomial(m));
  const most = largest(factors, ({ multiplicity }) => multiplicity);
  const terms = quotientTerms(m, factors.map(({ factor }) => factor).reduce(product), probes(m.rows, most));

  const [vectors] = settled(m, context, (digits) => {
    const working = R.nearest(digits);
    const roots = rootsOf(factors, working).sort(
      (a, b) => byParts(C.round(a.root, context), C.round(b.root, context)) || byParts(a.root, b.root),
    );
    if (!areApart(roots, digits >> 1)) return undefined;
    const space = new Space(digits, M.anyComplex(m) || roots.some(({ root }) => !root.im.isZero()));
    const rounded = M.mapParts(terms, (x) => R.round(x, working));
    const images = M.multiply(rounded, powersOf(roots, space.complex, working), working);

    const bases = roots.map(({ multiplicity }, index): Vector[] | undefined => {
      const cells = M.column(images, index);
      const spanning = generate(multiplicity, (probe) => cells.slice(probe * m.rows, (probe + 1) * m.rows));
      if (spanning.some((vector) => vector.every(C.isZero))) return undefined;
      return standardBasis(
        space,
        spanning.map((vector) => space.read(vector, largest(vector, C.magnitude))),
      );
    });
    return bases.every((basis) => basis !== undefined) ? [space.matrixOf(bases.flat())] : undefined;
  });
  return vectors;
}
