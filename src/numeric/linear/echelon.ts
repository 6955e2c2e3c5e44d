/** What follows from knowing exactly which rows and columns are independent. */
import { at, generate, indexes } from "../../support/arrays.ts";
import * as C from "../arithmetic/complex.ts";
import * as Int from "../arithmetic/integer.ts";
import * as Q from "../arithmetic/rational.ts";
import * as R from "../arithmetic/real.ts";
import type { Context } from "../arithmetic/real.ts";
import { independentColumns, inverse, solve } from "./linear.ts";
import * as M from "./matrix.ts";
import type { Matrix } from "./matrix.ts";

/** The rows of a reduced row echelon form that are not zero, and the column in which each has its leading 1. */
export interface Echelon<T> {
  readonly rows: T[][];
  readonly leading: number[];
  readonly width: number;
}

const DOUBTFUL_DIGITS = 3;
const LEAST_SURE_DIGITS = 6;

const selected = (m: Matrix, rows: readonly number[], columns: readonly number[]): Matrix =>
  M.build(rows.length, columns.length, M.anyComplex(m), (i, j) => M.cell(m, at(rows, i), at(columns, j)));

/** Of a matrix of whole numbers. Each step divides exactly by the pivot before, so only the last needs a gcd. */
export function exactEchelon(m: Matrix): Echelon<Q.Rational> {
  let rows = generate(m.rows, (index) => M.row(m, index).map((z) => R.toBigInt(z.re)));
  const leading: number[] = [];
  let divisor = 1n;
  for (let column = 0; column < m.columns; column++) {
    const place = leading.length;
    const found = rows.findIndex((row, index) => index >= place && row[column] !== 0n);
    if (found < 0) continue;
    const top = at(rows, found);
    const pivot = at(top, column);
    const reduced = (row: bigint[]): bigint[] =>
      row.map((n, k) => (Int.multiply(n, pivot) - at(row, column) * at(top, k)) / divisor);
    rows = rows.toSpliced(found, 1).map(reduced).toSpliced(place, 0, top);
    divisor = pivot;
    leading.push(column);
  }
  return { rows: leading.map((_, index) => at(rows, index).map((n) => Q.of(n, divisor))), leading, width: m.columns };
}

export function echelon(m: Matrix, context: Context): Echelon<C.Complex> {
  const [leading, rows] = [independentColumns(m), independentColumns(M.transpose(m))];
  if (leading.length === 0) return { rows: [], leading, width: m.columns };
  const reduced = solve(selected(m, rows, leading), selected(m, rows, indexes(m.columns)), context);
  return { rows: generate(reduced.rows, (index) => M.row(reduced, index)), leading, width: m.columns };
}

/** Whether some cells look rounded, and a change in their last digits could lower the rank. */
export function isNearlyDeficient(m: Matrix, context: Context): boolean {
  const sure = context.digits - DOUBTFUL_DIGITS;
  if (sure < LEAST_SURE_DIGITS || M.parts(m).every((x) => x.sd() < sure)) return false;
  const core = selected(m, independentColumns(M.transpose(m)), independentColumns(m));
  // Times the cell opposite it in the inverse, a cell gives its relative effect on the determinant.
  const opposite = M.cells(M.transpose(inverse(core, R.nearest(2))));
  return M.cells(core).some((z, index) => C.magnitude(z) + C.magnitude(at(opposite, index)) >= sure - 1);
}

/** The rows of a matrix whose columns span the null space. Each has a 1 for one free variable, and 0 for the others. */
export function nullSpace<T>({ rows, leading, width }: Echelon<T>, zero: T, one: T, negated: (x: T) => T): T[][] {
  const free = indexes(width).filter((column) => !leading.includes(column));
  return generate(width, (variable) => {
    const row = rows[leading.indexOf(variable)];
    return free.map((column) => (row ? negated(at(row, column)) : column === variable ? one : zero));
  });
}

/** The Moore–Penrose inverse, from a linear system that is formed exactly. */
export function pseudoinverse(m: Matrix, context: Context): Matrix {
  if (m.rows < m.columns) return M.transpose(pseudoinverse(M.transpose(m), context));
  const columns = independentColumns(m);
  const [rank, complex] = [columns.length, M.anyComplex(m)];
  if (rank === 0) return M.transpose(m);
  if (rank === m.rows) return solve(m, M.identity(rank), context);

  // The normal equations of the independent columns, Bᴴ m X = Bᴴ, leave X open only along the null space.
  const adjoint = M.adjoint(selected(m, indexes(m.rows), columns));
  const normal = M.multiply(adjoint, m, R.EXACT);
  if (rank === m.columns) return solve(normal, adjoint, context);

  // With N for Bᴴ m, the shortest solution is X = Nᴴ Y. One system gives both: X − Nᴴ Y = 0 and N X = Bᴴ.
  const width = m.columns;
  const bordered = M.build(width + rank, width + rank, complex, (i, j) => {
    if (i >= width) return j < width ? M.cell(normal, i - width, j) : C.ZERO;
    return j >= width ? C.neg(C.conj(M.cell(normal, j - width, i))) : i === j ? C.ONE : C.ZERO;
  });
  const right = M.build(width + rank, m.rows, complex, (i, j) => (i < width ? C.ZERO : M.cell(adjoint, i - width, j)));
  return selected(solve(bordered, right, context), indexes(width), indexes(m.rows));
}
