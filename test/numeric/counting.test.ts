import fc from "fast-check";
import { expect, test } from "vitest";
import * as Int from "../../src/numeric/arithmetic/integer.ts";
import * as Q from "../../src/numeric/arithmetic/rational.ts";
import { bernoulli } from "../../src/numeric/integers/bernoulli.ts";
import { chineseRemainder, extendedGcd } from "../../src/numeric/integers/congruences.ts";
import { divisors } from "../../src/numeric/integers/primes.ts";
import { doubleFactorial, fibonacci, stirlingSecond } from "../../src/numeric/integers/sequences.ts";

const upTo = (last: number) => Array.from({ length: last + 1 }, (_, n) => BigInt(n));

test("the sequences obey their recurrences", () => {
  for (const n of upTo(120)) {
    expect(fibonacci(n - 58n)).toBe(fibonacci(n - 59n) + fibonacci(n - 60n));
    expect(doubleFactorial(n + 1n)).toBe((n + 1n) * doubleFactorial(n - 1n));
  }
  for (const n of upTo(45)) {
    for (const k of upTo(46)) {
      expect(stirlingSecond(n + 1n, k + 1n)).toBe((k + 1n) * stirlingSecond(n, k + 1n) + stirlingSecond(n, k));
    }
  }
});

test("the Bernoulli numbers, by either method, sum to zero against a row of Pascal's triangle", () => {
  for (const n of [1, 2, 30, 260]) {
    const terms = upTo(n).map((k) => Q.mul(bernoulli(k), Q.of(Int.binomial(BigInt(n + 1), k))));
    expect(terms.reduce(Q.add)).toEqual(Q.ZERO);
  }
});

test("binomial coefficients of negative integers are symmetric", () => {
  for (const n of upTo(6)) for (const k of upTo(12)) expect(Int.binomial(-n, -k)).toBe(Int.binomial(-n, k - n));
});

test("divisors are those that trial finds", () => {
  for (const n of upTo(400).slice(1)) expect(divisors(-n)).toEqual(upTo(400).filter((d) => d > 0n && n % d === 0n));
});

const integers = fc.oneof(fc.bigInt({ min: -12n, max: 12n }), fc.bigInt());

test("the extended gcd has small coefficients that give it", () => {
  fc.assert(
    fc.property(integers, integers, (a, b) => {
      const [gcd, x, y] = extendedGcd(a, b);
      expect([gcd, a * x + b * y]).toEqual([Int.gcd(a, b), gcd]);
      expect(Int.abs(x) <= 1n || 2n * gcd * Int.abs(x) <= Int.abs(b)).toBe(true);
    }),
  );
});

test("a number comes back from its residues, whatever the moduli share", () => {
  fc.assert(
    fc.property(integers, fc.array(fc.bigInt({ min: 1n, max: 60n })), (n, moduli) => {
      const found = chineseRemainder(moduli.map((modulus) => [n % modulus, modulus]));
      expect(found).toBe(Int.remainder(n, moduli.reduce(Int.lcm, 1n)));
    }),
  );
});
