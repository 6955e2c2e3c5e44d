/** From results in fixed point to decimals in which every digit is right. */
import { at } from "../../support/arrays.ts";
import { checkLimit } from "../../support/limits.ts";
import * as Int from "../arithmetic/integer.ts";
import * as R from "../arithmetic/real.ts";
import type { Context } from "../arithmetic/real.ts";

const GUARD_DIGITS = 12;
const FIRST_STEP = 32;

interface Method {
  /** Its numbers have `bits × degree` bits after the point. */
  readonly degree: number;
  /** How many more bits the first run has than it needs. */
  readonly spareBits: number;
  /** A number is undefined if its first `agreeingBits` are not yet sure. */
  run(bits: number, agreeingBits: bigint): (bigint | undefined)[] | undefined;
}

/** For numbers with no known error: each run is compared with the one before. */
export function compared(degree: number, approximate: (bits: number) => bigint[] | undefined): Method {
  let last: { bits: number; values: bigint[] | undefined } | undefined;
  const run: Method["run"] = (bits, agreeingBits) => {
    const coarse = last ?? { bits: bits - FIRST_STEP, values: approximate(bits - FIRST_STEP) };
    const [before, step] = [coarse.values, bits - coarse.bits];
    last = { bits, values: approximate(bits) };
    if (!before) return undefined;
    const [added, lastBit] = [BigInt(step * degree), 1n << BigInt(step)];
    return last.values?.map((value, index) => {
      const drift = Int.abs(value - (at(before, index) << added)) + lastBit;
      return drift << agreeingBits < Int.abs(value) ? value : undefined;
    });
  };
  return { degree, spareBits: 80, run };
}

/** For numbers that are wrong by at most 2. */
export function bounded(approximate: (bits: number) => bigint[]): Method {
  const run: Method["run"] = (bits, agreeingBits) => {
    const [above, below] = [2n << agreeingBits, -2n << agreeingBits];
    return approximate(bits).map((value) => (value > above || value < below ? value : undefined));
  };
  return { degree: 1, spareBits: 23, run };
}

/** n 2^−point 10^exponent, to about so many digits. */
function toDecimal(n: bigint, point: number, exponent: number, digits: number): R.Real {
  if (n === 0n) return R.ZERO;
  const places = digits - Math.ceil(Int.log10(n) - point * Math.log10(2));
  if (places < 0) return R.ratio(n, 1n << BigInt(point), R.nearest(digits), exponent);
  return R.fromScaled((((n * Int.powerOfTen(places)) >> BigInt(point - 1)) + 1n) >> 1n, exponent - places);
}

/** Repeats the run with more bits until each of its numbers is either settled or `exactlyZero`. */
export function converge(
  context: Context,
  method: Method,
  exactlyZero: (index: number) => boolean,
): (index: number, exponent: number) => R.Real {
  const agreeingBits = Math.ceil((context.digits + GUARD_DIGITS) * Math.log2(10));
  for (let bits = agreeingBits + method.spareBits, step = FIRST_STEP; ; bits += step *= 3) {
    checkLimit("workingDigits", bits * Math.log10(2));
    const settled = method
      .run(bits, BigInt(agreeingBits))
      ?.map((value, k) => value ?? (exactlyZero(k) ? 0n : undefined));
    if (!settled?.every((value) => value !== undefined)) continue;
    const point = bits * method.degree;
    // Rounding twice lands a result that is exactly a tie on the tie, and not just beside it.
    const nearly = context.digits + GUARD_DIGITS - 2;
    return (index, exponent) => R.round(toDecimal(at(settled, index), point, exponent, nearly), context);
  }
}
