import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as Int from "../../src/numeric/arithmetic/integer.ts";
import { leadingDigits } from "../../src/numeric/arithmetic/leading-digits.ts";
import { isPrime, primeFactors } from "../../src/numeric/integers/primes.ts";
import * as Q from "../../src/numeric/arithmetic/rational.ts";
import { outcome } from "./helpers.ts";

const positive = fc.bigInt({ min: 1n, max: 10n ** 30n });
const fraction = fc.tuple(fc.bigInt(), positive).map(([num, den]) => Q.of(num, den));

describe("fractions", () => {
  test("obey the field laws", () => {
    fc.assert(
      fc.property(fraction, fraction, fraction, (a, b, c) => {
        for (const operation of [Q.add, Q.mul]) {
          expect(operation(a, b)).toEqual(operation(b, a));
          expect(operation(operation(a, b), c)).toEqual(operation(a, operation(b, c)));
        }
        expect(Q.mul(a, Q.add(b, c))).toEqual(Q.add(Q.mul(a, b), Q.mul(a, c)));
        expect(Q.sub(a, a)).toEqual(Q.ZERO);
        if (b.num !== 0n) expect(Q.mul(Q.div(a, b), b)).toEqual(a);
      }),
    );
  });

  test("stay in lowest terms where factors cancel", () => {
    const small = fc.tuple(fc.bigInt(-72n, 72n), fc.bigInt(1n, 72n)).map(([num, den]) => Q.of(num, den));
    fc.assert(
      fc.property(small, small, (a, b) => {
        expect(Q.add(a, b)).toEqual(Q.of(a.num * b.den + b.num * a.den, a.den * b.den));
        expect(Q.mul(a, b)).toEqual(Q.of(a.num * b.num, a.den * b.den));
        if (b.num !== 0n) expect(Q.div(a, b)).toEqual(Q.of(a.num * b.den, a.den * b.num));
      }),
      { numRuns: 1000 },
    );
  });

  test("no smaller denominator comes as near as the simplest", () => {
    fc.assert(
      fc.property(fraction, fc.bigInt({ min: 1n, max: 10_000n }), (x, closeness) => {
        const tolerance = Q.of(1n, closeness);
        const isNear = (y: Q.Rational): boolean => Q.compare(Q.abs(Q.sub(x, y)), tolerance) <= 0;
        let den = 1n;
        while (!isNear(Q.of(Q.round(Q.mul(x, Q.of(den))), den))) den++;
        const simplest = Q.simplestNear(x, tolerance);
        expect([isNear(simplest), simplest.den]).toEqual([true, den]);
      }),
    );
  });
});

describe("integers", () => {
  test("a gcd is found whatever the quotients on the way to it", () => {
    const run = fc.tuple(fc.oneof(fc.bigInt(1n, 5n), fc.bigInt(1n, 1n << 90n)), fc.integer({ min: 1, max: 300 }));
    const leap = fc.bigInt(0n, 9000n).map((bits) => [1n << bits, 1] as const);
    fc.assert(
      fc.property(fc.array(fc.oneof(run, run, run, leap)), fc.bigInt(1n, 1n << 900n), (runs, divisor) => {
        let [a, b] = [divisor, 0n];
        for (const [quotient, count] of runs) for (let step = 0; step < count; step++) [a, b] = [quotient * a + b, a];
        expect([Int.gcd(a, b), Int.gcd(-b, a)]).toEqual([divisor, divisor]);
      }),
      { numRuns: 40 },
    );
  });

  test("the gcd of 3^m − 1 and 3^n − 1 is 3^gcd(m, n) − 1", () => {
    expect(Int.gcd(3n ** 70_007n - 1n, 3n ** 49_000n - 1n)).toBe(3n ** 7n - 1n);
  });

  test("long products and powers are right, however many zero bits end them", () => {
    const long = fc.tuple(fc.bigInt(), fc.constantFrom(0n, 70n, 300_000n)).map(([n, zeros]) => n << zeros);
    fc.assert(fc.property(long, long, (a, b) => Int.multiply(a, b) === a * b));
    for (const base of [-12n, 7n, 10n]) expect(Int.power(base, 1001n)).toBe(base ** 1001n);
  });

  test("a binomial of two negative numbers is its mirror image", () => {
    expect([Int.binomial(-5n, -6n), Int.binomial(-1n, -1n), Int.binomial(-3n, -1n)]).toEqual([-5n, 1n, 0n]);
  });

  test("the length in bits changes at each power of two", () => {
    for (let bits = 0; bits < 2200; bits++) {
      const power = 1n << BigInt(bits);
      expect([Int.bitLength(power - 1n), Int.bitLength(-power)]).toEqual([bits, bits + 1]);
    }
  });

  test("a root is the largest whose power fits", () => {
    fc.assert(
      fc.property(fc.bigInt({ min: 0n, max: 1n << 1500n }), fc.integer({ min: 2, max: 40 }), (n, degree) => {
        const root = Int.root(n, degree);
        expect(root ** BigInt(degree) <= n && n < (root + 1n) ** BigInt(degree)).toBe(true);
      }),
    );
  });

  test("a large binomial is the quotient of its factorials", () => {
    expect(Int.binomial(6001n, 2500n) * Int.factorial(2500n) * Int.factorial(3501n)).toBe(Int.factorial(6001n));
  });

  test("a result past the size limit is refused", () => {
    expect(outcome(() => Int.factorial(15_000_000n))).toBe("limit");
    expect(outcome(() => Int.permutations(10n ** 20n, 5_050_000n))).toBe("limit");
    expect(outcome(() => Int.binomial(400_000_000n, 200_000_000n))).toBe("limit");
    expect(outcome(() => Int.power(2n, 10n ** 400n))).toBe("limit");
  });

  test("leading digits are those of the printed number, beside round numbers too", () => {
    const radixes = fc.integer({ min: 2, max: 36 });
    const offsets = fc.constantFrom(-1n, 0n, 1n);
    fc.assert(
      fc.property(radixes, radixes, fc.bigInt({ min: 0n, max: 900n }), offsets, (radix, other, exponent, offset) => {
        for (const n of [radix, other].map((base) => BigInt(base) ** exponent + offset)) {
          const text = n.toString(radix);
          expect(leadingDigits(n, radix, 10)).toEqual({ digits: text.slice(0, 10), length: text.length, sure: true });
        }
      }),
    );
  });
});

describe("primes", () => {
  test("there are 1,229 below 10,000", () => {
    expect(Array.from({ length: 10_000 }, (_, n) => BigInt(n)).filter(isPrime)).toHaveLength(1229);
  });

  test("pseudoprimes are composite", () => {
    const products = [53n * 103n, 1093n ** 2n, 151n * 751n * 28351n, 149491n * 747451n * 34233211n];
    expect(products.filter(isPrime)).toEqual([]);
  });

  test("factors are prime and multiply back", () => {
    fc.assert(
      fc.property(fc.bigInt({ min: 1n, max: 10n ** 18n }), (n) => {
        const factors = primeFactors(n);
        expect([factors.every(isPrime), factors.reduce((a, b) => a * b, 1n)]).toEqual([true, n]);
      }),
    );
  });

  test("long numbers factor when they are smooth or perfect powers", () => {
    expect(primeFactors(Int.factorial(3000n)).at(-1)).toBe(2999n);
    expect(primeFactors((2n ** 61n - 1n) ** 7n)).toEqual(Array(7).fill(2n ** 61n - 1n));
  });
});
