/** Exact products of integer matrices, and the fast path that they give to products of decimals. */
import { at, generate, largest } from "../../support/arrays.ts";
import * as Int from "../arithmetic/integer.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";
import { addProducts, carry, join, mostBits, split } from "./planes.ts";

type Rows<T> = readonly (readonly T[])[];

/** How many zeros may be appended to a cell, beyond the length of the longest, before decimals are the quicker. */
const MOST_PADDING = 1000;

/** Planes pay only where each cell is used this often, and is no longer than this. */
const PLANES = { leastUses: 12, mostBits: 400 };

/** Each row times each column, in reading order. */
export function integerProduct(rows: Rows<bigint>, columns: Rows<bigint>): bigint[] {
  const { length } = at(rows, 0);
  const byDots = (): bigint[] => rows.flatMap((row) => columns.map((column) => integerDot(row, column)));
  if (Math.min(rows.length, columns.length, length) < PLANES.leastUses) return byDots();
  const [left, right] = [rows.flat(), columns.flat()];
  const [leftBits, rightBits] = [mostBits(left) + 1, mostBits(right) + 1];
  if (Math.max(leftBits, rightBits) > PLANES.mostBits) return byDots();

  // A sum has a term for each cell of a row and each plane of the shorter side, and a term has 2 width − 2 bits.
  let width = 25;
  while (length * Math.ceil(Math.min(leftBits, rightBits) / width) > 0.99 * 2 ** (55 - 2 * width)) width--;
  const a = split(left, width, Math.ceil(leftBits / width));
  const b = split(right, width, Math.ceil(rightBits / width));
  const sums = generate(a.length + b.length + 1, () => new Float64Array(rows.length * columns.length));
  a.forEach((x, i) => b.forEach((y, j) => addProducts(at(sums, i + j), x, y, length)));
  carry(sums, width);
  return join(sums, width);
}

export function integerDot(xs: readonly bigint[], ys: readonly bigint[]): bigint {
  let total = 0n;
  for (let index = 0; index < xs.length; index++) total += (xs[index] as bigint) * (ys[index] as bigint);
  return total;
}

interface Scaled {
  readonly integers: bigint[];
  readonly exponent: number;
}

/** The numbers as integers times one power of ten. Undefined if their sizes are too far apart for that to pay. */
export function onOneScale(xs: readonly Real[]): Scaled | undefined {
  const parts = xs.map(R.toScaled);
  const nonzero = parts.filter(({ mantissa }) => mantissa !== 0n);
  const lowest = nonzero.length === 0 ? 0 : -largest(nonzero, ({ exponent }) => -exponent);
  const padding = largest(nonzero, ({ exponent }) => exponent - lowest);
  if (padding > MOST_PADDING && padding > MOST_PADDING + largest(xs, (x) => x.sd())) return undefined;
  const powers: bigint[] = [];
  const integers = parts.map(({ mantissa, exponent }) =>
    mantissa === 0n ? 0n : mantissa * (powers[exponent - lowest] ??= Int.powerOfTen(exponent - lowest)),
  );
  return { integers, exponent: lowest };
}

/** Each row times each column, rounded once. Undefined if some row or column has no common scale. */
export function decimalProduct(rows: Rows<Real>, columns: Rows<Real>, context: Context): Real[] | undefined {
  const [left, right] = [rows.map(onOneScale), columns.map(onOneScale)];
  if (!left.every((row) => row !== undefined) || !right.every((column) => column !== undefined)) return undefined;
  const integers = (lines: Scaled[]): bigint[][] => lines.map((line) => line.integers);
  return integerProduct(integers(left), integers(right)).map((n, index) => {
    const exponent = at(left, Math.floor(index / right.length)).exponent + at(right, index % right.length).exponent;
    return R.round(R.fromScaled(n, exponent), context);
  });
}
