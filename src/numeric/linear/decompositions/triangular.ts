/** LU and Cholesky factors. Bareiss's elimination keeps to integers, so pivots and signs are judged exactly. */
import { at, generate, indexes } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import { checkLimit } from "../../../support/limits.ts";
import * as C from "../../arithmetic/complex.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context } from "../../arithmetic/real.ts";
import { roundApproximation } from "../../calculus/sampling.ts";
import { fixedPoint, pairsOver } from "../field.ts";
import * as M from "../matrix.ts";
import type { Matrix } from "../matrix.ts";
import { digitSpan, lastPlace } from "../roots/polynomial.ts";
import { sizeOf } from "./settle.ts";
import { type Scalar, absSquared, conjugate } from "./space.ts";

/** How many of the last digits of a computed matrix may fail to be symmetric. */
const ASYMMETRIC_DIGITS = 3;

interface Factored {
  /** L is left of the diagonal, over the pivot of its column. U is the rest, over the divisor of its row. */
  readonly rows: Scalar[][];
  readonly divisors: Scalar[];
  /** Where each row came from. */
  readonly order: number[];
  /** The power of ten that U is counted in. */
  readonly exponent: number;
}

/** `choose` is given what is left of a column, and says which of those cells is the pivot. */
function factor(m: Matrix, choose: (candidates: Scalar[]) => number): Factored {
  const steps = Math.min(m.rows, m.columns);
  checkLimit("workingDigits", digitSpan(M.parts(m)) * steps);
  const exponent = lastPlace(M.parts(m));
  const { of, sub, mul, div, size } = pairsOver(fixedPoint(0), M.anyComplex(m));
  const rows = generate(m.rows, (index) => M.row(m, index).map((z) => of(z.re, z.im, -exponent)));
  const order = indexes(m.rows);
  const divisors: Scalar[] = [[1n, 0n]];
  for (let k = 0; k < steps; k++) {
    const best = k + choose(rows.slice(k).map((row) => at(row, k)));
    [rows[k], rows[best], order[k], order[best]] = [at(rows, best), at(rows, k), at(order, best), at(order, k)];
    const [top, divisor] = [at(rows, k), at(divisors, k)];
    const pivot = at(top, k);
    divisors.push(size(pivot) === 0n ? divisor : pivot);
    for (const row of size(pivot) === 0n ? [] : rows.slice(k + 1)) {
      for (let j = k + 1; j < m.columns; j++) {
        row[j] = div(sub(mul(at(row, j), pivot), mul(at(row, k), at(top, j))), divisor);
      }
    }
  }
  return { rows, divisors, order, exponent };
}

function quotient(top: Scalar, bottom: Scalar, exponent: number, context: Context): C.Complex {
  const [[re, im], scale] =
    bottom[1] === 0n
      ? [top, bottom[0]]
      : [pairsOver(fixedPoint(0), true).mul(top, conjugate(bottom)), absSquared(bottom)];
  return C.of(R.ratio(re, scale, context, exponent), R.ratio(im, scale, context, exponent));
}

function firstLargest(candidates: Scalar[]): number {
  const squares = candidates.map(absSquared);
  return squares.indexOf(squares.reduce((most, square) => (square > most ? square : most)));
}

/** P m = L U, for any shape and rank. L has ones on its diagonal and no larger cell. */
export function lu(m: Matrix, context: Context): readonly [p: Matrix, l: Matrix, u: Matrix] {
  checkLimit("matrixCells", m.rows * m.rows);
  const { rows, divisors, order, exponent } = factor(m, firstLargest);
  const [steps, complex] = [Math.min(m.rows, m.columns), M.anyComplex(m)];
  const cell = (i: number, j: number): Scalar => at(at(rows, i), j);
  return [
    M.build(m.rows, m.rows, false, (i, j) => (order[i] === j ? C.ONE : C.ZERO)),
    M.build(m.rows, steps, complex, (i, j) =>
      i > j ? quotient(cell(i, j), at(divisors, j + 1), 0, context) : i === j ? C.ONE : C.ZERO,
    ),
    M.build(steps, m.columns, complex, (i, j) =>
      i > j ? C.ZERO : quotient(cell(i, j), at(divisors, i), exponent, context),
    ),
  ];
}

/** The mean of m and its adjoint, which may differ only as rounding could have made them. */
function symmetrised(m: Matrix, context: Context): Matrix {
  M.checkSquare(m);
  const mirrored = M.adjoint(m);
  if (M.equals(m, mirrored)) return m;
  const asymmetry = sizeOf(M.zip(m, mirrored, (z, w) => C.sub(z, w, context)));
  if (asymmetry >= sizeOf(m) - Math.max(context.digits - ASYMMETRIC_DIGITS, 2 * ASYMMETRIC_DIGITS)) {
    fail("domain", m.im ? "the matrix is not Hermitian: it differs from its ctrans" : "the matrix is not symmetric");
  }
  return M.zip(m, mirrored, (z, w) => C.mul(C.add(z, w, R.EXACT), C.of(R.HALF), R.EXACT));
}

/** The lower triangular L with a positive diagonal and L Lᴴ = m. The cells may have been rounded to `given`. */
export function cholesky(m: Matrix, context: Context, given = context): Matrix {
  const { rows, divisors, exponent } = factor(symmetrised(m, given), (candidates) =>
    at(candidates, 0)[0] > 0n ? 0 : fail("domain", "the matrix is not positive definite"),
  );
  const wide = R.guarded(context);
  const roots = generate(m.rows, (k) =>
    R.sqrt(quotient(at(divisors, k + 1), at(divisors, k), exponent, wide).re, wide),
  );
  const lower = M.build(m.rows, m.rows, M.anyComplex(m), (i, j) =>
    i < j ? C.ZERO : C.mul(quotient(at(at(rows, i), j), at(divisors, j + 1), 0, wide), C.of(at(roots, j)), wide),
  );
  return M.mapParts(lower, (x) => roundApproximation(x, context));
}
