import { at } from "../../support/arrays.ts";
import type { Field } from "./field.ts";

export interface Eliminated<T> {
  /** One for each independent column. Their product, negated for an odd number of swaps, is the determinant. */
  readonly pivots: T[];
  /** Where the pivots were found. */
  readonly columns: number[];
  readonly swaps: number;
  /** The columns right of the first `width`: the solution, when there is a pivot for each of those. */
  readonly rest: T[][];
}

/** Gauss–Jordan elimination with partial pivoting on the first `width` columns. It overwrites `rows`. */
export function eliminate<T>(field: Field<T>, rows: T[][], width: number): Eliminated<T> {
  const pivots: T[] = [];
  const columns: number[] = [];
  let swaps = 0;
  for (let column = 0; column < width && pivots.length < rows.length; column++) {
    const top = pivots.length;
    const best = bestPivot(field, rows, top, column);
    if (best === undefined) continue;
    const pivotRow = at(rows, best);
    if (best !== top) [rows[best], rows[top], swaps] = [at(rows, top), pivotRow, swaps + 1];

    const pivot = at(pivotRow, column);
    pivots.push(pivot);
    columns.push(column);
    const occupied: number[] = [];
    for (let index = column + 1; index < pivotRow.length; index++) {
      if (field.size(at(pivotRow, index)) === 0n) continue;
      pivotRow[index] = field.div(at(pivotRow, index), pivot);
      occupied.push(index);
    }
    // Without a right-hand side, nothing above the pivot is ever read again.
    for (const row of pivotRow.length > width ? rows : rows.slice(top)) {
      const factor = at(row, column);
      if (row === pivotRow || field.size(factor) === 0n) continue;
      for (const index of occupied) row[index] = field.sub(row[index] as T, field.mul(factor, pivotRow[index] as T));
    }
  }
  return { pivots, columns, swaps, rest: rows.map((row) => row.slice(width)) };
}

function bestPivot<T>(field: Field<T>, rows: T[][], top: number, column: number): number | undefined {
  let best: number | undefined;
  let bestSize = 0n;
  for (let index = top; index < rows.length; index++) {
    const size = field.size(at(at(rows, index), column));
    if (size > bestSize) [best, bestSize] = [index, size];
  }
  return best;
}
