/** Exact products of integer matrices, and the fast path that they give to products of decimals. */
import { at, generate, largest } from "../../support/arrays.ts";
import * as Int from "../arithmetic/integer.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";

type Rows<T> = readonly (readonly T[])[];

const PACKED_COLUMNS = 128;

/** How many zeros may be appended to a cell, beyond the length of the longest, before decimals are the quicker. */
const MOST_PADDING = 1000;

/** Σ values[k] 2^(k width). */
function pack(values: readonly bigint[], from: number, to: number, width: number): bigint {
  if (to - from === 1) return at(values, from);
  const middle = (from + to) >> 1;
  return pack(values, from, middle, width) + (pack(values, middle, to, width) << BigInt((middle - from) * width));
}

function unpack(packed: bigint, count: number, width: number, into: bigint[]): void {
  if (count === 1) return void into.push(packed);
  const half = count >> 1;
  const low = BigInt.asIntN(half * width, packed);
  unpack(low, half, width, into);
  unpack((packed >> BigInt(half * width)) + (low < 0n ? 1n : 0n), count - half, width, into);
}

function mostBits(rows: Rows<bigint>): number {
  let [lowest, highest] = [0n, 0n];
  for (const row of rows) {
    for (const n of row) {
      if (n > highest) highest = n;
      else if (n < lowest) lowest = n;
    }
  }
  return Int.bitLength(highest - lowest);
}

/** Each row of `b` is packed into long integers, so that one multiplication serves many cells. */
export function integerProduct(a: Rows<bigint>, b: Rows<bigint>): bigint[][] {
  const width = mostBits(a) + mostBits(b) + Math.ceil(Math.log2(b.length)) + 1;
  const product = a.map((): bigint[] => []);
  for (let from = 0, columns = at(b, 0).length; from < columns; from += PACKED_COLUMNS) {
    const to = Math.min(columns, from + PACKED_COLUMNS);
    const packed = b.map((row) => pack(row, from, to, width));
    a.forEach((row, index) => unpack(integerDot(row, packed), to - from, width, at(product, index)));
  }
  return product;
}

export function integerDot(xs: readonly bigint[], ys: readonly bigint[]): bigint {
  let total = 0n;
  for (let index = 0; index < xs.length; index++) total += (xs[index] as bigint) * (ys[index] as bigint);
  return total;
}

export const transposed = <T>(rows: Rows<T>): T[][] =>
  generate(rows[0]?.length ?? 0, (column) => rows.map((row) => row[column] as T));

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
export function decimalProduct(rows: Rows<Real>, columns: Rows<Real>, context: Context): Real[][] | undefined {
  const [left, right] = [rows.map(onOneScale), columns.map(onOneScale)];
  if (!left.every((row) => row !== undefined) || !right.every((column) => column !== undefined)) return undefined;
  const integers = (lines: Scaled[]): bigint[][] => lines.map((line) => line.integers);
  return integerProduct(integers(left), transposed(integers(right))).map((row, i) =>
    row.map((n, j) => R.round(R.fromScaled(n, at(left, i).exponent + at(right, j).exponent), context)),
  );
}
