/** IEEE 754 binary formats. A number is rounded to one directly, since going by way of a double would round twice. */
import { fail } from "../../support/errors.ts";
import * as Int from "../arithmetic/integer.ts";
import * as Q from "../arithmetic/rational.ts";
import * as R from "../arithmetic/real.ts";

export type FloatSize = 32 | 64;

/** How many bits the exponent and the fraction have. */
export const layoutOf = (size: FloatSize): [exponent: number, fraction: number] => (size === 32 ? [8, 23] : [11, 52]);

/** The power of two of the smallest number above zero. */
function lowestPower(size: FloatSize): number {
  const [exponent, fraction] = layoutOf(size);
  return 2 - 2 ** (exponent - 1) - fraction;
}

const signBit = (size: FloatSize): bigint => 1n << BigInt(size - 1);

export function infinityBits(sign: number, size: FloatSize): bigint {
  return signBit(size) - (1n << BigInt(layoutOf(size)[1])) + (sign < 0 ? signBit(size) : 0n);
}

const timesPowerOfTwo = ({ num, den }: Q.Rational, power: number): Q.Rational =>
  power < 0 ? { num, den: den << BigInt(-power) } : { num: num << BigInt(power), den };

/** The nearest float, with ties to even. */
export function fractionToFloat(q: Q.Rational, size: FloatSize): bigint {
  if (q.num === 0n) return 0n;
  const [, fraction] = layoutOf(size);
  const estimate = Int.bitLength(Int.abs(q.num)) - Int.bitLength(q.den);
  const leading = estimate - (Q.compare(timesPowerOfTwo(Q.abs(q), -estimate), Q.ONE) < 0 ? 1 : 0);
  const lastPlace = Math.max(leading - fraction, lowestPower(size));
  const { num, den } = timesPowerOfTwo(Q.abs(q), -lastPlace);
  const [whole, twiceRest] = [num / den, 2n * (num % den)];
  const significand = twiceRest > den || (twiceRest === den && whole % 2n === 1n) ? whole + 1n : whole;
  // The leading 1 of the significand, or a carry out of it, adds itself to the exponent.
  const bits = (BigInt(lastPlace - lowestPower(size)) << BigInt(fraction)) + significand;
  return bits >= infinityBits(1, size) ? infinityBits(Int.sign(q.num), size) : bits + (q.num < 0n ? signBit(size) : 0n);
}

export function realToFloat(x: R.Real, size: FloatSize): bigint {
  // Far outside the range of floats, the digits no longer matter.
  const beyond = Math.abs(R.exponent(x)) > 400;
  return fractionToFloat(Q.fromReal(beyond ? R.of(`${R.sign(x)}e${400 * Math.sign(R.exponent(x))}`) : x), size);
}

/** Exact, or ±INFINITY. */
export function fromFloat(bits: bigint, size: FloatSize): R.Real {
  const [, fraction] = layoutOf(size);
  const magnitude = bits % signBit(size);
  const signed = (x: R.Real): R.Real => (bits === magnitude || x.isZero() ? x : x.neg());
  if (magnitude > infinityBits(1, size)) fail("domain", "those bits stand for no number");
  if (magnitude === infinityBits(1, size)) return signed(R.INFINITY);
  const steps = Math.max(0, Number(magnitude >> BigInt(fraction)) - 1);
  const [significand, power] = [magnitude - (BigInt(steps) << BigInt(fraction)), lowestPower(size) + steps];
  return signed(
    power < 0 ? R.fromScaled(significand * 5n ** BigInt(-power), power) : R.fromScaled(significand << BigInt(power)),
  );
}
