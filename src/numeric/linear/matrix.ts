import { at, generate } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import * as C from "../arithmetic/complex.ts";
import type { Complex } from "../arithmetic/complex.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";
import { decimalProduct } from "./integer-product.ts";

/** Cells in reading order. A real matrix has no imaginary parts at all. */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly re: readonly Real[];
  readonly im?: readonly Real[];
}

export const shapeOf = (m: Matrix): string => `${m.rows}×${m.columns}`;
export const rowOf = (re: readonly Real[]): Matrix => ({ rows: 1, columns: re.length, re });
export const columnOf = (re: readonly Real[]): Matrix => ({ rows: re.length, columns: 1, re });

export const cellAt = (m: Matrix, index: number): Complex => C.of(at(m.re, index), m.im?.[index]);
export const cell = (m: Matrix, row: number, column: number): Complex => cellAt(m, row * m.columns + column);
export const cells = (m: Matrix): Complex[] => m.re.map((_, index) => cellAt(m, index));
export const parts = (m: Matrix): readonly Real[] => (m.im ? m.re.concat(m.im) : m.re);
export const anyComplex = (...matrices: Matrix[]): boolean => matrices.some((m) => m.im !== undefined);

export function build(
  rows: number,
  columns: number,
  complex: boolean,
  make: (row: number, column: number) => Complex,
): Matrix {
  checkLimit("matrixCells", rows * columns);
  const [re, im]: [Real[], Real[]] = [[], []];
  for (let index = 0; index < rows * columns; index++) {
    const z = make(Math.floor(index / columns), index % columns);
    re.push(z.re);
    if (complex) im.push(z.im);
  }
  return complex ? { rows, columns, re, im } : { rows, columns, re };
}

export function map(m: Matrix, complex: boolean, change: (z: Complex) => Complex): Matrix {
  return build(m.rows, m.columns, complex, (row, column) => change(cell(m, row, column)));
}

/** Applies a real function to the real and the imaginary parts alike. */
export function mapParts(m: Matrix, change: (x: Real) => Real): Matrix {
  const { rows, columns } = m;
  return m.im ? { rows, columns, re: m.re.map(change), im: m.im.map(change) } : { rows, columns, re: m.re.map(change) };
}

export function zip(a: Matrix, b: Matrix, combine: (z: Complex, w: Complex) => Complex): Matrix {
  if (a.rows !== b.rows || a.columns !== b.columns) fail("shape", `the shapes ${shapeOf(a)} and ${shapeOf(b)} differ`);
  return build(a.rows, a.columns, anyComplex(a, b), (row, column) =>
    combine(cell(a, row, column), cell(b, row, column)),
  );
}

export const identity = (size: number): Matrix =>
  build(size, size, false, (row, column) => (row === column ? C.ONE : C.ZERO));
export const diagonalOf = (xs: readonly Real[]): Matrix =>
  build(xs.length, xs.length, false, (row, column) => (row === column ? C.of(at(xs, row)) : C.ZERO));
export const realDiagonal = (m: Matrix): Real[] => generate(m.rows, (index) => cell(m, index, index).re);
export const transpose = (m: Matrix): Matrix =>
  build(m.columns, m.rows, anyComplex(m), (row, column) => cell(m, column, row));
export const conjugate = (m: Matrix): Matrix => map(m, anyComplex(m), C.conj);
export const adjoint = (m: Matrix): Matrix => conjugate(transpose(m));
export const row = (m: Matrix, index: number): Complex[] => generate(m.columns, (column) => cell(m, index, column));
export const column = (m: Matrix, index: number): Complex[] => generate(m.rows, (row) => cell(m, row, index));

export function checkSquare(m: Matrix): void {
  if (m.rows !== m.columns) fail("shape", `needs a square matrix, not ${shapeOf(m)}`);
}

export function equals(a: Matrix, b: Matrix): boolean {
  return shapeOf(a) === shapeOf(b) && a.re.every((_, index) => C.equals(cellAt(a, index), cellAt(b, index)));
}

/** Σ z w, each part rounded once. */
export function dot(zs: readonly Complex[], ws: readonly Complex[], context: Context): Complex {
  const [re, im]: [Real[], Real[]] = [[], []];
  const addProduct = (terms: Real[], x: Real, y: Real, negated = false): void => {
    if (!x.isZero() && !y.isZero()) terms.push(R.mul(negated ? x.neg() : x, y, R.EXACT));
  };
  zs.forEach((z, index) => {
    const w = at(ws, index);
    addProduct(re, z.re, w.re);
    addProduct(re, z.im, w.im, true);
    addProduct(im, z.re, w.im);
    addProduct(im, z.im, w.re);
  });
  return C.of(R.sum(re, context), R.sum(im, context));
}

export function multiply(a: Matrix, b: Matrix, context: Context): Matrix {
  if (a.columns !== b.rows) fail("shape", `cannot multiply ${shapeOf(a)} by ${shapeOf(b)}`);
  checkLimit("matrixCells", a.rows * b.columns);
  return quickProduct(a, b, context) ?? productByDots(a, b, context);
}

function productByDots(a: Matrix, b: Matrix, context: Context): Matrix {
  const rows = generate(a.rows, (index) => row(a, index));
  const columns = generate(b.columns, (index) => column(b, index));
  return build(a.rows, b.columns, anyComplex(a, b), (i, j) => dot(at(rows, i), at(columns, j), context));
}

/** The same cells, from a product of integers. A complex product is a real one of twice the size. */
function quickProduct(a: Matrix, b: Matrix, context: Context): Matrix | undefined {
  const shape = { rows: a.rows, columns: b.columns };
  if (!anyComplex(a, b)) {
    const rows = generate(a.rows, (i) => a.re.slice(i * a.columns, (i + 1) * a.columns));
    const columns = generate(b.columns, (j) => generate(b.rows, (i) => at(b.re, i * b.columns + j)));
    const re = decimalProduct(rows, columns, context);
    return re && { ...shape, re };
  }
  const rows = generate(a.rows, (index) => row(a, index).flatMap((z) => [z.re, z.im]));
  const columns = generate(b.columns, (index) => column(b, index)).flatMap((ws) => [
    ws.flatMap((w) => [w.re, w.im.neg()]),
    ws.flatMap((w) => [w.im, w.re]),
  ]);
  const both = decimalProduct(rows, columns, context);
  return both && { ...shape, re: both.filter((_, k) => k % 2 === 0), im: both.filter((_, k) => k % 2 === 1) };
}

/** The Frobenius norm, which for a vector is its length. */
export const norm = (m: Matrix, context: Context): Real => R.norm(parts(m), context);

export function vector(m: Matrix): Complex[] {
  if (m.rows !== 1 && m.columns !== 1) fail("shape", `needs a row or a column, not ${shapeOf(m)}`);
  return cells(m);
}

export function dotProduct(a: Matrix, b: Matrix, context: Context): Complex {
  const [u, v] = [vector(a), vector(b)];
  if (u.length !== v.length) fail("shape", `the lengths ${u.length} and ${v.length} differ`);
  return dot(u, v, context);
}
