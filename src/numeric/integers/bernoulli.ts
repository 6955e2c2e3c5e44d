import { checkLimit } from "../../support/limits.ts";
import { shifted } from "../arithmetic/binary.ts";
import { repeatedProduct } from "../arithmetic/complex.ts";
import * as Int from "../arithmetic/integer.ts";
import * as Q from "../arithmetic/rational.ts";
import { Workspace } from "../functions/balls/ball.ts";
import { isPrime } from "./primes.ts";
import { tangentNumber } from "./tangent-numbers.ts";

/** Beyond this, one number is quicker found alone than with all those before it. */
const MOST_FROM_TANGENTS = 200;

/** With B₁ = −1/2. */
export function bernoulli(index: bigint): Q.Rational {
  if (index < 2n) return index === 0n ? Q.ONE : Q.of(-1n, 2n);
  if (index % 2n === 1n) return Q.ZERO;
  const n = Number(index);
  const power = 1n << BigInt(Math.min(n, MOST_FROM_TANGENTS));
  const size = n > MOST_FROM_TANGENTS ? fromZeta(n) : Q.of(index * tangentNumber(n / 2), power * (power - 1n));
  return n % 4 === 0 ? Q.neg(size) : size;
}

/** |Bₙ| = 2 n! ζ(n) / (2π)ⁿ, and its denominator is the product of the primes p for which p − 1 divides n. */
function fromZeta(n: number): Q.Rational {
  const largestFactor = n / (2 * Math.PI * Math.E);
  checkLimit("workingDigits", n * Math.log10(largestFactor));
  let den = 1n;
  for (let d = 1; d <= n; d++) if (n % d === 0 && isPrime(BigInt(d + 1))) den *= BigInt(d + 1);

  // The rounding errors, fewer than 2^40 units, stay far below the point.
  const space = new Workspace(Math.ceil(n * Math.log2(largestFactor)) + Int.bitLength(den) + 100);
  let overZeta = 1n << BigInt(space.bits);
  for (let p = 2; n * Math.log2(p) < space.bits; p++)
    if (isPrime(BigInt(p))) overZeta -= overZeta / BigInt(p) ** BigInt(n);
  const turns = repeatedProduct(space.pi().doubled(), BigInt(n), (a, b) => a.mul(b));
  const num = space.of(2n * den * Int.factorial(BigInt(n))).div(turns.mul(space.of(overZeta).doubled(-space.bits)));
  return { num: (shifted(num.mantissa, num.exponent + 1) + 1n) >> 1n, den };
}
