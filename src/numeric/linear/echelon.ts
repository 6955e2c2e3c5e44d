/** What follows from knowing exactly which rows and columns are independent. */
import { at, generate } from "../../support/arrays.ts";
import * as C from "../arithmetic/complex.ts";
import * as R from "../arithmetic/real.ts";
import type { Context } from "../arithmetic/real.ts";
import { eliminate } from "./elimination.ts";
import type { Field } from "./field.ts";
import { independentColumns, solve } from "./linear.ts";
import * as M from "./matrix.ts";
import type { Matrix } from "./matrix.ts";

/** The rows of a reduced row echelon form that are not zero, and the column in which each has its leading 1. */
export interface Echelon<T> {
  readonly rows: T[][];
  readonly leading: number[];
  readonly width: number;
}

const all = (count: number): number[] => generate(count, (index) => index);

const selected = (m: Matrix, rows: readonly number[], columns: readonly number[]): Matrix =>
  M.build(rows.length, columns.length, M.anyComplex(m), (i, j) => M.cell(m, at(rows, i), at(columns, j)));

export function exactEchelon<T>(field: Field<T>, rows: readonly T[][]): Echelon<T> {
  const width = at(rows, 0).length;
  // Only a right-hand side is reduced in full, so the matrix is its own.
  const doubled = rows.map((row) => [...row, ...row]);
  const { columns, rest } = eliminate(field, doubled, width);
  return { rows: rest.slice(0, columns.length), leading: columns, width };
}

export function echelon(m: Matrix, context: Context): Echelon<C.Complex> {
  const [leading, rows] = [independentColumns(m), independentColumns(M.transpose(m))];
  if (leading.length === 0) return { rows: [], leading, width: m.columns };
  const reduced = solve(selected(m, rows, leading), selected(m, rows, all(m.columns)), context);
  return { rows: generate(reduced.rows, (index) => M.row(reduced, index)), leading, width: m.columns };
}

/** The rows of a matrix whose columns span the null space. Each has a 1 for one free variable, and 0 for the others. */
export function nullSpace<T>({ rows, leading, width }: Echelon<T>, zero: T, one: T, negated: (x: T) => T): T[][] {
  const free = all(width).filter((column) => !leading.includes(column));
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
  const adjoint = M.adjoint(selected(m, all(m.rows), columns));
  const normal = M.multiply(adjoint, m, R.EXACT);
  if (rank === m.columns) return solve(normal, adjoint, context);

  // With N for Bᴴ m, the shortest solution is X = Nᴴ Y. One system gives both: X − Nᴴ Y = 0 and N X = Bᴴ.
  const width = m.columns;
  const bordered = M.build(width + rank, width + rank, complex, (i, j) => {
    if (i >= width) return j < width ? M.cell(normal, i - width, j) : C.ZERO;
    return j >= width ? C.neg(C.conj(M.cell(normal, j - width, i))) : i === j ? C.ONE : C.ZERO;
  });
  const right = M.build(width + rank, m.rows, complex, (i, j) => (i < width ? C.ZERO : M.cell(adjoint, i - width, j)));
  return selected(solve(bordered, right, context), all(width), all(m.rows));
}
