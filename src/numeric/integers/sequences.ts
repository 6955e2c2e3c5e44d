import { fail } from "../../support/errors.ts";
import * as Int from "../arithmetic/integer.ts";

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** F(0) is 0, and the recurrence runs backwards too. */
export function fibonacci(n: bigint): bigint {
  if (n < 0n) return n % 2n === 0n ? -fibonacci(-n) : fibonacci(-n);
  Int.checkSize(Number(n) * Math.log10(GOLDEN_RATIO));
  let [current, next] = [0n, 1n];
  for (const bit of n.toString(2)) {
    const [even, odd] = [current * (2n * next - current), current * current + next * next];
    [current, next] = bit === "1" ? [odd, even + odd] : [even, odd];
  }
  return current;
}

/** The product of the first `count` odd numbers from `first`, in halves so that the factors stay balanced. */
function oddProduct(first: bigint, count: bigint): bigint {
  const half = count / 2n;
  return count === 1n ? first : oddProduct(first, half) * oddProduct(first + 2n * half, count - half);
}

export function doubleFactorial(n: bigint): bigint {
  if (n < -1n) fail("domain", "needs a whole number that is at least -1");
  if (n < 2n) return 1n;
  Int.checkSize((Number(n) / 2) * (Int.log10(n) - Math.LOG10E));
  return n % 2n === 0n ? Int.factorial(n / 2n) << (n / 2n) : oddProduct(1n, (n + 1n) / 2n);
}

/** In how many ways n things split into k groups, none empty. It counts the maps onto k things, and forgets their order. */
export function stirlingSecond(n: bigint, k: bigint): bigint {
  if (n < 0n || k < 0n) fail("domain", "needs whole numbers that are not negative");
  if (k >= n || k === 0n) return k === n ? 1n : 0n;
  if (n - k < k / 8n) return withFewJoined(n, n - k);
  Int.checkSize(Number(n) * Int.log10(k) || 0);
  let [maps, choices] = [0n, 1n];
  for (let used = 1n; used <= k; used++) {
    choices = (choices * (k - used + 1n)) / used;
    maps = choices * Int.power(used, n) - maps;
  }
  return maps / Int.factorial(k);
}

/** S(n, n − excess), by the second-order Eulerian numbers. Its cost does not grow with n. */
function withFewJoined(n: bigint, excess: bigint): bigint {
  Int.checkSize(Number(excess) * Int.log10(n));
  let row = [1n];
  for (let order = 2n; order <= excess; order++) {
    const above = row;
    row = [...above, 0n].map(
      (entry, j) => BigInt(j + 1) * entry + (2n * order - 1n - BigInt(j)) * (above[j - 1] ?? 0n),
    );
  }
  let [sum, top, choices] = [0n, n + excess - 1n, Int.binomial(n + excess - 1n, 2n * excess)];
  for (const entry of row) {
    sum += entry * choices;
    choices = (choices * (top - 2n * excess)) / top--;
  }
  return sum;
}
