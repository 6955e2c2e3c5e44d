/** The fast path for a characteristic polynomial: in doubles modulo many small primes, joined by Chinese remainders. */
import { at, generate } from "../../../support/arrays.ts";
import * as Int from "../../arithmetic/integer.ts";
import { type Plane, mostBits, split } from "../planes.ts";

/** The primes are below 2^23, so that a product of two residues has plenty of room in a double. */
const PRIME_BITS = 23;

/** For few rows or long cells, reducing and joining cost more than they save. */
const LEAST_ROWS = 12;
const MOST_BITS = 2000;
const MOST_PRIMES = 100_000;
const STRETCH = 4096;

/** Adding this and taking it away rounds a double to a whole number, and is quicker than any function that does. */
const ROUNDER = 1.5 * 2 ** 52;

/** A residue within about half of p from zero. */
const reduced = (x: number, p: number, inverse = 1 / p): number => x - (x * inverse + ROUNDER - ROUNDER) * p;

/** Large primes, as many as make a product of this length. They come from sieves of a stretch at a time. */
function primesFor(bits: number): number[] {
  const primes: number[] = [];
  for (let known = 0, low = 2 ** PRIME_BITS - STRETCH; known < bits; low -= STRETCH) {
    const isComposite = new Uint8Array(STRETCH);
    for (let divisor = 3; divisor * divisor < low + STRETCH; divisor += 2) {
      for (let k = (divisor - (low % divisor)) % divisor; k < STRETCH; k += divisor) isComposite[k] = 1;
    }
    for (let k = 1; k < STRETCH && known < bits; k += 2) {
      if (isComposite[k]) continue;
      primes.push(low + k);
      known += Math.log2(low + k);
    }
  }
  return primes;
}

function reciprocal(x: number, p: number): number {
  let result = 1;
  for (let exponent = p - 2; exponent > 0; exponent >>= 1, x = reduced(x * x, p)) {
    if (exponent & 1) result = reduced(result * x, p);
  }
  return result;
}

/** Adds a multiple of `count` cells to as many others, each `stride` from the last. */
function addMultiple(
  h: Plane,
  to: number,
  from: number,
  count: number,
  stride: number,
  times: number,
  p: number,
): void {
  for (const inverse = 1 / p; count > 0; count--, to += stride, from += stride) {
    h[to] = reduced((h[to] as number) + times * (h[from] as number), p, inverse);
  }
}

/** Makes zeros below the subdiagonal. Each step on the rows is undone on the columns, which keeps the eigenvalues. */
function toHessenberg(h: Plane, n: number, p: number): void {
  const addRow = (to: number, from: number, first: number, times: number): void => {
    addMultiple(h, to * n + first, from * n + first, n - first, 1, times, p);
    addMultiple(h, from, to, n, n, -times, p);
  };
  for (let column = 0, top = 1; top + 1 < n; column++, top++) {
    const cell = (row: number): number => h[row * n + column] as number;
    for (let row = top + 1; row < n && cell(top) === 0; row++) if (cell(row) !== 0) addRow(top, row, column, 1);
    const scale = -reciprocal(cell(top), p);
    for (let row = top + 1; row < n; row++) {
      if (cell(row) !== 0) addRow(row, top, column, reduced(cell(row) * scale, p));
    }
  }
}

/** Lowest power first. Row k of the table is the polynomial of the first k rows and columns. */
function ofHessenberg(h: Plane, n: number, p: number): Plane {
  const width = n + 1;
  const table = new Float64Array(width * width);
  table[0] = 1;
  for (let k = 0; k < n; k++) {
    table.copyWithin((k + 1) * width + 1, k * width, k * width + k + 1);
    for (let row = k, chain = -1; row >= 0; row--) {
      addMultiple(table, (k + 1) * width, row * width, row + 1, 1, reduced(chain * (h[row * n + k] as number), p), p);
      if (row > 0) chain = reduced(chain * (h[row * n + row - 1] as number), p);
    }
  }
  return table.subarray(n * width);
}

function residuesOf(planes: readonly Plane[], p: number): Plane {
  const cells = new Float64Array(at(planes, 0).length);
  for (const plane of planes.toReversed()) {
    for (let k = 0; k < cells.length; k++) {
      cells[k] = reduced((cells[k] as number) * 2 ** PRIME_BITS + (plane[k] as number), p);
    }
  }
  return cells;
}

/** det(x I − rows), highest power first. Undefined where it would not pay. */
export function characteristicByPrimes(rows: readonly bigint[][]): bigint[] | undefined {
  const [n, cells] = [rows.length, rows.flat()];
  const bits = mostBits(cells) + 1;
  // A coefficient is a sum of fewer than 2^n minors, and Hadamard's inequality bounds those.
  const neededBits = n * (bits + Math.log2(n) / 2) + 2;
  if (n < LEAST_ROWS || bits > MOST_BITS || neededBits > MOST_PRIMES * PRIME_BITS) return undefined;
  const planes = split(cells, PRIME_BITS, Math.ceil(bits / PRIME_BITS));

  const primes = primesFor(neededBits);
  const modulus = primes.reduce((product, p) => product * BigInt(p), 1n);
  const sums = generate(n + 1, () => 0n);
  for (const p of primes) {
    const h = residuesOf(planes, p);
    toHessenberg(h, n, p);
    const others = modulus / BigInt(p);
    const scale = reciprocal(Number(others % BigInt(p)), p);
    ofHessenberg(h, n, p).forEach((x, k) => (sums[k] = at(sums, k) + others * BigInt(reduced(x * scale, p))));
  }
  return sums.map((sum) => Int.remainder(sum + modulus / 2n, modulus) - modulus / 2n).reverse();
}
