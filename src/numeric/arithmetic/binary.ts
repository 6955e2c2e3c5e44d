/** Integers as the mantissas of binary numbers. These are in every inner loop of the functions. */
import { abs, bitLength } from "./integer.ts";

/** mantissa × 2^exponent. */
export interface Binary {
  readonly mantissa: bigint;
  readonly exponent: number;
}

/** The true value is within 2^error of it. */
export interface Estimate extends Binary {
  readonly error: number;
}

const SMALL = new Array<bigint | undefined>(1024);

/** BigInt(n), which for a count or a shift costs more than the arithmetic that it is for. */
export const big = (n: number): bigint => (n >= 0 && n < SMALL.length ? (SMALL[n] ??= BigInt(n)) : BigInt(n));

/** n × 2^places, rounded down. */
export const shifted = (n: bigint, places: number): bigint =>
  places === 0 ? n : places > 0 ? n << big(places) : n >> big(-places);

/** log2 |n| as a double. Knowing about how long n is at `most` saves searching for its top. */
export function log2(n: bigint, most = 0): number {
  const dropped = most > 1000 ? Math.ceil(most) - 900 : 0;
  const top = Math.log2(Math.abs(Number(shifted(n, -dropped))));
  if (top < Infinity && (dropped === 0 || top > 60)) return top + dropped;
  const beyondDouble = Math.max(0, bitLength(n) - 64);
  return log2(shifted(abs(n), -beyondDouble)) + beyondDouble;
}

/** The square root of n, which has this many bits, rounded down or one more than that. */
function nearRoot(n: bigint, length: number): bigint {
  if (length <= 100) return BigInt(Math.round(Math.sqrt(Number(n))));
  // One step of Newton's method from the root of the upper half.
  const dropped = (length >> 2) - 2;
  const upper = nearRoot(n >> big(2 * dropped), length - 2 * dropped);
  return (upper << big(dropped - 1)) + (n >> big(dropped + 1)) / upper;
}

/** The largest integer whose square is at most n. */
export function squareRoot(n: bigint, length = log2(n)): bigint {
  const root = nearRoot(n, Math.ceil(length));
  return root * root > n ? root - 1n : root;
}

/** Remembers what `make` gives for a few precisions. It is asked for the next multiple of 32, less room to carry. */
export function perPrecision<T>(make: (bits: number) => T): (bits: number) => T {
  const made = new Map<number, T>();
  return (bits) => {
    const rounded = Math.ceil((bits + 4) / 32) * 32 - 4;
    const known = made.get(rounded);
    if (known !== undefined) return known;
    if (made.size > 20) made.clear();
    const value = make(rounded);
    made.set(rounded, value);
    return value;
  };
}
