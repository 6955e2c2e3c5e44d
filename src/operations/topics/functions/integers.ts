import * as Int from "../../../numeric/arithmetic/integer.ts";
import { isPrime, nextPrime, totient } from "../../../numeric/integers/primes.ts";
import { fail } from "../../../support/errors.ts";
import { taking } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { WHOLE } from "../../parameters.ts";

const positive = (modulus: bigint): bigint => (modulus > 0n ? modulus : fail("domain", "the modulus must be positive"));

export const INTEGERS: Topic = {
  title: "Integers",
  operations: [
    operation({
      word: "gcd",
      inverse: "lcm",
      summary: "Greatest common divisor",
      examples: [["12 18 gcd", "6"]],
      run: taking([WHOLE, WHOLE], ([a, b]) => Int.gcd(a, b)),
    }),
    operation({
      word: "lcm",
      inverse: "gcd",
      summary: "Least common multiple",
      examples: [["12 18 lcm", "36"]],
      run: taking([WHOLE, WHOLE], ([a, b]) => Int.lcm(a, b)),
    }),
    operation({
      word: "isqrt",
      summary: "Integer square root, rounded down",
      examples: [["99 isqrt", "9"]],
      run: taking([WHOLE], ([n]) => (n < 0n ? fail("domain", "needs a number that is not negative") : Int.root(n, 2))),
    }),
    operation({
      word: "powmod",
      summary: "Modular power",
      effect: "x n m → x ^ n mod m",
      examples: [["2 10 1000 powmod", "24"]],
      run: taking([WHOLE, WHOLE, WHOLE], ([base, exponent, modulus]) =>
        Int.powerModulo(base, exponent, positive(modulus)),
      ),
    }),
    operation({
      word: "invmod",
      summary: "Modular inverse",
      effect: "x m → 1 / x mod m",
      examples: [["3 7 invmod", "5"]],
      run: taking([WHOLE, WHOLE], ([n, modulus]) => Int.inverseModulo(n, positive(modulus))),
    }),
    operation({
      word: "isprime",
      summary: "Test for a prime number: 1 or 0",
      examples: [
        ["97 isprime", "1"],
        ["3215031751 isprime", "0"],
      ],
      run: taking([WHOLE], ([n]) => (isPrime(n) ? 1n : 0n)),
    }),
    operation({
      word: "nextprime",
      summary: "The next larger prime number",
      examples: [["100 nextprime", "101"]],
      run: taking([WHOLE], ([n]) => nextPrime(n)),
    }),
    operation({
      word: "totient",
      summary: "Euler's totient: how many smaller numbers share no factor",
      examples: [["36 totient", "12"]],
      run: taking([WHOLE], ([n]) => totient(n)),
    }),
  ],
};
