import * as Int from "../../../numeric/arithmetic/integer.ts";
import { chineseRemainder, extendedGcd } from "../../../numeric/integers/congruences.ts";
import { divisors, isPrime, nextPrime, previousPrime, totient } from "../../../numeric/integers/primes.ts";
import { at } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import { integer } from "../../../values/kinds/integer.ts";
import { rowOf } from "../../../values/kinds/matrix.ts";
import { giving, taking } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { type Parameter, VECTOR, WHOLE } from "../../parameters.ts";

const positive = (modulus: bigint): bigint => (modulus > 0n ? modulus : fail("domain", "the modulus must be positive"));

const WHOLE_NUMBERS: Parameter<bigint[]> = {
  ...VECTOR,
  needs: "a row or a column of whole numbers",
  from(value, env) {
    const numbers = VECTOR.from(value, env)?.cells.map((cell) => WHOLE.from(cell, env));
    return numbers?.every((n) => n !== undefined) ? numbers : undefined;
  },
};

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
      word: "egcd",
      summary: "Extended Euclid: the gcd g, and x and y with a x + b y = g",
      keywords: "bezout gcdext xgcd",
      effect: "a b → g x y",
      examples: [["12 18 egcd", "6 -1 1"]],
      run: giving([WHOLE, WHOLE], ([a, b]) => extendedGcd(a, b)),
    }),
    operation({
      word: "crt",
      summary: "Chinese remainder: the least number with these residues for these moduli",
      keywords: "congruences",
      effect: "residues moduli → x",
      examples: [["[1, 2] [4, 5] crt", "17"]],
      run: taking([WHOLE_NUMBERS, WHOLE_NUMBERS], ([residues, moduli]) => {
        if (residues.length !== moduli.length) fail("shape", "needs one residue for each modulus");
        return chineseRemainder(moduli.map((modulus, index) => [at(residues, index), positive(modulus)]));
      }),
    }),
    operation({
      word: "isprime",
      summary: "Test for a prime number: 1 or 0",
      keywords: "prime",
      examples: [
        ["97 isprime", "1"],
        ["3215031751 isprime", "0"],
      ],
      run: taking([WHOLE], ([n]) => (isPrime(n) ? 1n : 0n)),
    }),
    operation({
      word: "nextprime",
      inverse: "prevprime",
      summary: "The next larger prime number",
      examples: [["100 nextprime", "101"]],
      run: taking([WHOLE], ([n]) => nextPrime(n)),
    }),
    operation({
      word: "prevprime",
      inverse: "nextprime",
      summary: "The next smaller prime number",
      keywords: "previous",
      examples: [["100 prevprime", "97"]],
      run: taking([WHOLE], ([n]) => previousPrime(n)),
    }),
    operation({
      word: "divisors",
      summary: "Every positive divisor, as a rising row",
      keywords: "factors",
      examples: [["12 divisors", "[[ 1, 2, 3, 4, 6, 12 ]]"]],
      run: taking([WHOLE], ([n], env) => rowOf(divisors(n).map(integer), env)),
    }),
    operation({
      word: "totient",
      summary: "Euler's totient: how many smaller numbers share no factor",
      examples: [["36 totient", "12"]],
      run: taking([WHOLE], ([n]) => totient(n)),
    }),
  ],
};
