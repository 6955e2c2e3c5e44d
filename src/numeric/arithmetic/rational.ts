import { divisionByZero } from "../../support/errors.ts";
import * as Int from "./integer.ts";
import * as R from "./real.ts";

/** In lowest terms, with a positive denominator. */
export interface Rational {
  readonly num: bigint;
  readonly den: bigint;
}

export function of(num: bigint, den = 1n): Rational {
  if (den === 1n) return { num, den };
  if (den === 0n) divisionByZero();
  const divisor = Int.gcd(num, den) * BigInt(Int.sign(den));
  return { num: num / divisor, den: den / divisor };
}

export const ZERO = of(0n);
export const ONE = of(1n);

export const neg = (a: Rational): Rational => ({ num: -a.num, den: a.den });
export const abs = (a: Rational): Rational => ({ num: Int.abs(a.num), den: a.den });

/** Only a factor that the denominators share can cancel, so no gcd is taken of the long products. */
export function add(a: Rational, b: Rational): Rational {
  const shared = Int.gcd(a.den, b.den);
  const [aRest, bRest] = [a.den / shared, b.den / shared];
  const top = Int.multiply(a.num, bRest) + Int.multiply(b.num, aRest);
  const divisor = shared === 1n ? 1n : Int.gcd(top, shared);
  return { num: top / divisor, den: Int.multiply(aRest, b.den / divisor) };
}

/** A numerator can cancel only with the other denominator, and not even so where that is also its own. */
export function mul(a: Rational, b: Rational): Rational {
  const [first, second] = a.den === b.den ? [1n, 1n] : [Int.gcd(a.num, b.den), Int.gcd(b.num, a.den)];
  return { num: Int.multiply(a.num / first, b.num / second), den: Int.multiply(a.den / second, b.den / first) };
}

function reciprocal({ num, den }: Rational): Rational {
  if (num === 0n) divisionByZero();
  return num < 0n ? { num: -den, den: -num } : { num: den, den: num };
}

export const sub = (a: Rational, b: Rational): Rational => add(a, neg(b));
export const div = (a: Rational, b: Rational): Rational => mul(a, reciprocal(b));
export const compare = (a: Rational, b: Rational): number => Int.sign(a.num * b.den - b.num * a.den);
export const equals = (a: Rational, b: Rational): boolean => a.num === b.num && a.den === b.den;
export const floor = (a: Rational): bigint => Int.quotient(a.num, a.den);
export const ceil = (a: Rational): bigint => -floor(neg(a));
export const trunc = (a: Rational): bigint => a.num / a.den;
export const round = (a: Rational): bigint => (2n * a.num + BigInt(Int.sign(a.num)) * a.den) / (2n * a.den);

/** The Euclidean remainder. */
export const remainder = (a: Rational, b: Rational): Rational =>
  of(Int.remainder(a.num * b.den, b.num * a.den), a.den * b.den);

export function power(base: Rational, exponent: bigint): Rational {
  const { num, den } = exponent < 0n ? reciprocal(base) : base;
  const times = Int.abs(exponent);
  Int.checkSize(Math.max(Int.log10(num), Int.log10(den)) * Number(times) || 0);
  return { num: Int.power(num, times), den: Int.power(den, times) };
}

/** base^exponent for base ≥ 0, when that is rational. */
export function exactPower(base: Rational, exponent: Rational): Rational | undefined {
  if (exponent.den === 1n) return power(base, exponent.num);
  if (base.num < 0n || exponent.den > 1_000_000n) return undefined;
  const degree = Number(exponent.den);
  const root = { num: Int.root(base.num, degree), den: Int.root(base.den, degree) };
  return equals(power(root, exponent.den), base) ? power(root, exponent.num) : undefined;
}

export function fromReal(x: R.Real): Rational {
  const { mantissa, exponent } = R.toScaled(x);
  return exponent >= 0 ? of(mantissa * Int.powerOfTen(exponent)) : of(mantissa, Int.powerOfTen(-exponent));
}

export const toReal = (a: Rational, context: R.Context): R.Real => R.ratio(a.num, a.den, context);

/** The fraction with the smallest denominator within `tolerance` of x. */
export function simplestNear(x: Rational, tolerance: Rational): Rational {
  if (x.num < 0n) return neg(simplestNear(neg(x), tolerance));
  if (compare(abs(sub(x, of(round(x)))), tolerance) <= 0) return of(round(x));
  // Both ends are expanded as continued fractions until an integer fits between them.
  let [low, high] = [sub(x, tolerance), add(x, tolerance)];
  let [previous, current]: [Rational, Rational] = [ZERO, { num: 1n, den: 0n }];
  for (;;) {
    const fits = ceil(low) * high.den <= high.num;
    const term = fits ? ceil(low) : floor(low);
    [previous, current] = [current, { num: term * current.num + previous.num, den: term * current.den + previous.den }];
    if (fits) return current;
    [low, high] = [
      { num: high.den, den: high.num - term * high.den },
      { num: low.den, den: low.num - term * low.den },
    ];
  }
}
