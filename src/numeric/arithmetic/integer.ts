import { at } from "../../support/arrays.ts";
import { divisionByZero, fail } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import { bitLength } from "./bit-length.ts";
import { shorterPair } from "./half-gcd.ts";

export { bitLength };

const LOG10_2 = Math.log10(2);
const SIEVE_LIMIT = 400_000_000n;
const SMALL = 1n << 1000n;

/** Factors of this length are far from the limit, and quick to multiply. */
const UNCHECKED_BITS = 2 ** 18;

/** Below this, Euclid's steps are quickest taken one at a time. */
const LONG_GCD = 1n << 400n;

export const abs = (n: bigint): bigint => (n < 0n ? -n : n);
export const sign = (n: bigint): number => (n < 0n ? -1 : n > 0n ? 1 : 0);

/** An estimate of log10 |n|, for sizing a result before computing it. */
export function log10(n: bigint): number {
  const size = abs(n);
  if (size < SMALL) return Math.log10(Number(size));
  const shift = bitLength(size) - 64;
  return Math.log10(Number(size >> BigInt(shift))) + shift * LOG10_2;
}

/** 10^n has n + 1 digits. */
export function checkSize(log10OfResult: number): void {
  checkLimit("integerDigits", Math.floor(log10OfResult) + 1);
}

/** Of a number that is not zero. Shifting them back into a long product is far quicker than multiplying them. */
const finalZeroBits = (n: bigint): bigint => (BigInt.asUintN(64, n) === 0n ? BigInt(bitLength(n & -n) - 1) : 0n);

export function multiply(a: bigint, b: bigint): bigint {
  if (BigInt.asIntN(UNCHECKED_BITS, a) === a && BigInt.asIntN(UNCHECKED_BITS, b) === b) return a * b;
  if (a === 0n || b === 0n) return 0n;
  checkSize(log10(a) + log10(b));
  const [aZeros, bZeros] = [finalZeroBits(a), finalZeroBits(b)];
  return aZeros + bZeros === 0n ? a * b : ((a >> aZeros) * (b >> bZeros)) << (aZeros + bZeros);
}

export function power(base: bigint, exponent: bigint): bigint {
  if (abs(base) <= 1n) return exponent === 0n ? 1n : exponent % 2n === 0n ? abs(base) : base;
  checkSize(log10(base) * Number(exponent));
  if (exponent < 1000n) return base ** exponent;
  const zeros = BigInt(bitLength(base & -base) - 1);
  return ((base >> zeros) ** exponent) << (zeros * exponent);
}

/** Decimals ask for the same few again and again. */
const SHORT_POWERS: (bigint | undefined)[] = new Array<undefined>(1000);

export function powerOfTen(exponent: number): bigint {
  const isShort = exponent >= 0 && exponent < SHORT_POWERS.length;
  return isShort ? (SHORT_POWERS[exponent] ??= 10n ** BigInt(exponent)) : power(10n, BigInt(exponent));
}

/** The Euclidean remainder: never negative. */
export function remainder(a: bigint, b: bigint): bigint {
  if (b === 0n) divisionByZero();
  const rest = a % b;
  return rest < 0n ? rest + abs(b) : rest;
}

/** The quotient that goes with the Euclidean remainder. */
export const quotient = (a: bigint, b: bigint): bigint => (a - remainder(a, b)) / b;

export function gcd(a: bigint, b: bigint): bigint {
  [a, b] = [abs(a), abs(b)];
  if (a < b) [a, b] = [b, a];
  while (b >= LONG_GCD) [a, b] = shorterPair(a, b);
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

export function lcm(a: bigint, b: bigint): bigint {
  return a === 0n || b === 0n ? 0n : abs(multiply(a / gcd(a, b), b));
}

/** The largest integer whose `degree`th power is at most n. */
export function root(n: bigint, degree: number): bigint {
  if (n < 2n) return n;
  const bits = Math.ceil(bitLength(n) / degree);
  if (bits === 1) return 1n;
  // Newton's method falls onto the root from above; the root of the upper half starts it close.
  const dropped = BigInt(bits >> 1);
  const k = BigInt(degree);
  let guess = (root(n >> (dropped * k), degree) + 1n) << dropped;
  for (;;) {
    const next = ((k - 1n) * guess + n / guess ** (k - 1n)) / k;
    if (next >= guess) return guess;
    guess = next;
  }
}

/** The product of first…last, split in halves so that the factors stay balanced. */
function productOfRange(first: bigint, last: bigint): bigint {
  if (last - first < 16n) {
    let product = 1n;
    for (let factor = first; factor <= last; factor++) product *= factor;
    return product;
  }
  const middle = (first + last) / 2n;
  return productOfRange(first, middle) * productOfRange(middle + 1n, last);
}

/** n (n − 1) … (n − k + 1). */
export function permutations(n: bigint, k: bigint): bigint {
  if (n < 0n || k < 0n) fail("domain", "needs integers that are not negative");
  if (k > n) return 0n;
  // The factors' geometric mean runs from n, for a few of them, down to n / e for all.
  if (k > 0n) checkSize(Number(k) * (log10(n) - Math.LOG10E * 10 ** (log10(k) - log10(n))));
  return productOfRange(n - k + 1n, n);
}

export function factorial(n: bigint): bigint {
  if (n < 0n) fail("domain", "a negative integer has no factorial");
  return permutations(n, n);
}

export function binomial(n: bigint, k: bigint): bigint {
  if (k < 0n) return k <= n ? binomial(n, n - k) : 0n;
  if (n < 0n) return (k % 2n === 0n ? 1n : -1n) * binomial(k - n - 1n, k);
  if (k > n) return 0n;
  const fewer = k < n - k ? k : n - k;
  if (n <= SIEVE_LIMIT && fewer > 1000n && fewer > n / 200n) return binomialFromPrimes(Number(n), Number(fewer));
  return permutations(n, fewer) / factorial(fewer);
}

/** Counts how often each prime divides the three factorials, which spares forming those far longer numbers. */
function binomialFromPrimes(n: number, k: number): bigint {
  checkSize(k * Math.log10(n / k) + (n - k) * Math.log10(n / (n - k)));
  const composite = new Uint8Array(n + 1);
  const factors: number[] = [];
  for (let prime = 2; prime <= n; prime++) {
    if (composite[prime]) continue;
    for (let multiple = prime * prime; multiple <= n; multiple += prime) composite[multiple] = 1;
    for (let part = prime; part <= n; part *= prime) if (n % part < k % part) factors.push(prime);
  }
  const product = (from: number, to: number): bigint =>
    to - from === 1 ? BigInt(at(factors, from)) : product(from, (from + to) >> 1) * product((from + to) >> 1, to);
  return product(0, factors.length);
}

export function inverseModulo(n: bigint, modulus: bigint): bigint {
  let [a, b, x, y] = [remainder(n, modulus), abs(modulus), 1n, 0n];
  while (b !== 0n) {
    const times = a / b;
    [a, b, x, y] = [b, a - times * b, y, x - times * y];
  }
  if (a !== 1n) fail("domain", "there is no inverse: the number shares a factor with the modulus");
  return remainder(x, modulus);
}

export function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  const factor = exponent < 0n ? inverseModulo(base, modulus) : remainder(base, modulus);
  let result = 1n % modulus;
  for (const bit of abs(exponent).toString(2)) {
    result = (result * result) % modulus;
    if (bit === "1") result = (result * factor) % modulus;
  }
  return result;
}

const NATIVE_PREFIXES: Readonly<Record<number, string>> = { 2: "0b", 8: "0o", 10: "", 16: "0x" };

export function parse(digits: string, radix: number): bigint {
  if (radix < 2 || radix > 36) fail("syntax", "the radix must be from 2 to 36");
  checkSize((digits.length - 1) * Math.log10(radix));
  const letters = radix > 10 ? `a-${(radix - 1).toString(36)}` : "";
  const stray = new RegExp(`[^0-${Math.min(radix - 1, 9)}${letters}]`, "i").exec(digits);
  if (stray) fail("syntax", `${stray[0]} is not a digit in base ${radix}`);
  const prefix = NATIVE_PREFIXES[radix];
  return prefix === undefined ? parseInHalves(digits, radix) : BigInt(prefix + digits);
}

function parseInHalves(digits: string, radix: number): bigint {
  if (digits.length <= 10) return BigInt(parseInt(digits, radix));
  const low = digits.length >> 1;
  const high = parseInHalves(digits.slice(0, -low), radix);
  return high * BigInt(radix) ** BigInt(low) + parseInHalves(digits.slice(-low), radix);
}
