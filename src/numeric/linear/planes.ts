/**
 * Matrices of integers as planes of doubles: a cell is Σ planes[k] 2^(k width). The digits are so short that sums of
 * their products are exact, and doubles multiply many times faster than BigInt.
 */
import { at, generate } from "../../support/arrays.ts";
import * as Int from "../arithmetic/integer.ts";

/** Cells in reading order. */
export type Plane = Float64Array;

/** The length of the longest. */
export function mostBits(cells: readonly bigint[]): number {
  let [lowest, highest] = [0n, 0n];
  for (const n of cells) {
    if (n > highest) highest = n;
    else if (n < lowest) lowest = n;
  }
  return Int.bitLength(highest > -lowest ? highest : lowest);
}

/** Leaves each digit within half of 2^width, except for the last, which takes what is left. */
export function carry(planes: readonly Plane[], width: number): void {
  const base = 2 ** width;
  for (let k = 0; k + 1 < planes.length; k++) {
    const [low, high] = [at(planes, k), at(planes, k + 1)];
    for (let index = 0; index < low.length; index++) {
      const excess = Math.floor((low[index] as number) / base + 0.5);
      low[index] = (low[index] as number) - excess * base;
      high[index] = (high[index] as number) + excess;
    }
  }
}

export function split(cells: readonly bigint[], width: number, count: number): Plane[] {
  const planes = generate(count, () => new Float64Array(cells.length));
  // A double takes two digits at once, and carrying parts them.
  for (let k = 0; k < count; k += 2) {
    const [plane, shift, isLast] = [at(planes, k), BigInt(k * width), k + 2 >= count];
    for (let index = 0; index < cells.length; index++) {
      const rest = k === 0 ? (cells[index] as bigint) : (cells[index] as bigint) >> shift;
      plane[index] = Number(isLast ? rest : BigInt.asUintN(2 * width, rest));
    }
  }
  carry(planes, width);
  return planes;
}

/** The cells, from digits of at most 52 − `width` bits. */
export function join(planes: readonly Plane[], width: number): bigint[] {
  const [base, step] = [2 ** width, BigInt(2 * width)];
  let cells: bigint[] | undefined;
  for (let k = (planes.length - 1) & ~1; k >= 0; k -= 2) {
    const [low, high, above] = [at(planes, k), planes[k + 1], cells];
    cells = generate(low.length, (index) => {
      const pair = BigInt((low[index] as number) + (high?.[index] ?? 0) * base);
      return above ? ((above[index] as bigint) << step) + pair : pair;
    });
  }
  return cells ?? [];
}

/** Adds to each cell of `sum` the product of a row of `a` and a row of `b`. The rows have `length` cells. */
export function addProducts(sum: Plane, a: Plane, b: Plane, length: number): void {
  const rows = a.length / length;
  const columns = b.length / length;
  // Each number that is read serves two cells. At an odd edge, the last row is taken twice and stored once.
  for (let i = 0; i < rows; i += 2) {
    const down = i + 1 < rows ? length : 0;
    for (let j = 0; j < columns; j += 2) {
      const across = j + 1 < columns ? length : 0;
      let first = 0;
      let right = 0;
      let below = 0;
      let last = 0;
      for (let p = i * length, q = j * length, end = p + length; p < end; p++, q++) {
        const x = a[p] as number;
        const nextX = a[p + down] as number;
        const y = b[q] as number;
        const nextY = b[q + across] as number;
        first += x * y;
        right += x * nextY;
        below += nextX * y;
        last += nextX * nextY;
      }
      const cell = i * columns + j;
      sum[cell] = (sum[cell] as number) + first;
      if (across) sum[cell + 1] = (sum[cell + 1] as number) + right;
      if (down) sum[cell + columns] = (sum[cell + columns] as number) + below;
      if (down && across) sum[cell + columns + 1] = (sum[cell + columns + 1] as number) + last;
    }
  }
}
