import { at } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import { abs, bitLength, gcd, powerModulo, remainder, root } from "../arithmetic/integer.ts";

const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n, 43n, 47n];

/** The Baillie–PSW test: proven below 2^64, and no composite is known to pass it. */
export function isPrime(n: bigint): boolean {
  if (n < 2n) return false;
  const divisor = SMALL_PRIMES.find((prime) => n % prime === 0n);
  if (divisor !== undefined) return n === divisor;
  return passesMillerRabin(n) && root(n, 2) ** 2n !== n && passesStrongLucas(n);
}

function splitTwos(n: bigint): { odd: bigint; twos: number } {
  const twos = bitLength(n & -n) - 1;
  return { odd: n >> BigInt(twos), twos };
}

function passesMillerRabin(n: bigint): boolean {
  const { odd, twos } = splitTwos(n - 1n);
  let x = powerModulo(2n, odd, n);
  if (x === 1n) return true;
  for (let step = 0; step < twos; step++, x = (x * x) % n) if (x === n - 1n) return true;
  return false;
}

function jacobi(top: bigint, bottom: bigint): number {
  let [a, n, result] = [remainder(top, bottom), bottom, 1];
  while (a !== 0n) {
    const { odd, twos } = splitTwos(a);
    if (twos % 2 === 1 && (n % 8n === 3n || n % 8n === 5n)) result = -result;
    if (odd % 4n === 3n && n % 4n === 3n) result = -result;
    [a, n] = [n % odd, odd];
  }
  return n === 1n ? result : 0;
}

/** With Selfridge's parameters: P = 1, and D the first of 5, −7, 9, … that is not a square modulo n. */
function passesStrongLucas(n: bigint): boolean {
  let d = 5n;
  while (jacobi(d, n) !== -1) d = d > 0n ? -d - 2n : -d + 2n;
  const q = (1n - d) / 4n;
  const halve = (x: bigint): bigint => ((x % 2n === 0n ? x : x + n) / 2n) % n;
  const { odd, twos } = splitTwos(n + 1n);
  let [u, v, qPower] = [0n, 2n, 1n];
  const double = (): void => {
    [u, v, qPower] = [(u * v) % n, (v * v - 2n * qPower) % n, (qPower * qPower) % n];
  };
  for (const bit of odd.toString(2)) {
    double();
    if (bit === "1") [u, v, qPower] = [halve(u + v), halve(d * u + v), (qPower * q) % n];
  }
  if (u === 0n) return true;
  for (let step = 0; step < twos; step++, double()) if (v === 0n) return true;
  return false;
}

export function nextPrime(n: bigint): bigint {
  let candidate = n < 2n ? 2n : n + 1n;
  while (!isPrime(candidate)) candidate++;
  return candidate;
}

export function previousPrime(n: bigint): bigint {
  if (n < 3n) fail("domain", "there is no prime below 2");
  let candidate = n - 1n;
  while (!isPrime(candidate)) candidate--;
  return candidate;
}

/** Pollard's rho with Brent's cycle finding. It may return n itself, and another `increment` is then needed. */
function rho(n: bigint, increment: bigint): bigint {
  const BATCH = 128;
  const step = (x: bigint): bigint => (x * x + increment) % n;
  let hare = 2n;
  for (let lap = 1; ; lap *= 2) {
    const tortoise = hare;
    for (let done = 0; done < lap; done += BATCH) {
      let retraced = hare;
      let product = 1n;
      for (let count = Math.min(BATCH, lap); count > 0; count--) {
        hare = step(hare);
        product = (product * (tortoise - hare)) % n;
      }
      if (gcd(product, n) === 1n) continue;
      for (;;) {
        retraced = step(retraced);
        const divisor = gcd(tortoise - retraced, n);
        if (divisor !== 1n) return divisor;
      }
    }
  }
}

function properDivisor(n: bigint): bigint {
  const exactRoot = SMALL_PRIMES.map((degree) => root(n, Number(degree))).find((base) => n % base === 0n && base > 1n);
  if (exactRoot !== undefined) return exactRoot;
  for (let increment = 1n; ; increment++) {
    const divisor = rho(n, increment);
    if (divisor !== n) return divisor;
  }
}

const rising = (a: bigint, b: bigint): number => (a < b ? -1 : a > b ? 1 : 0);

/** The prime factors of |n| in rising order, repeated as often as they divide it. */
export function primeFactors(n: bigint): bigint[] {
  if (n === 0n) fail("domain", "zero has no prime factors");
  const factors: bigint[] = [];
  let rest = abs(n);
  // Small factors go first: testing a long number for primality after each of them would cost far more.
  const bound = BigInt(Math.max(1000, 4 * bitLength(rest)));
  for (let divisor = 2n; divisor < bound && divisor * divisor <= rest; divisor += divisor === 2n ? 1n : 2n) {
    for (; rest % divisor === 0n; rest /= divisor) factors.push(divisor);
  }
  const pending = [rest];
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (isPrime(part)) factors.push(part);
    else if (part !== 1n) {
      const divisor = properDivisor(part);
      pending.push(divisor, part / divisor);
    }
  }
  return factors.sort(rising);
}

export function totient(n: bigint): bigint {
  if (n < 1n) fail("domain", "needs a positive integer");
  return [...new Set(primeFactors(n))].reduce((count, prime) => (count / prime) * (prime - 1n), n);
}

/** The positive divisors of n, in rising order. */
export function divisors(n: bigint): bigint[] {
  if (n === 0n) fail("domain", "every number divides zero");
  const powers = new Map<bigint, bigint[]>();
  for (const prime of primeFactors(n)) {
    const known = powers.get(prime) ?? [1n];
    known.push(prime * at(known, known.length - 1));
    powers.set(prime, known);
  }
  const lists = [...powers.values()];
  checkLimit(
    "matrixCells",
    lists.reduce((count, list) => count * list.length, 1),
  );
  return lists
    .reduce((found, list) => list.flatMap((power) => found.map((divisor) => divisor * power)), [1n])
    .sort(rising);
}
