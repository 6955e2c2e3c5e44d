/** Decimals for the coefficients of series. They round loosely, and sum a row of products many times faster than reals. */
import { at, generate } from "../../../support/arrays.ts";
import * as Int from "../../arithmetic/integer.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";

/** mantissa × 10^exponent, of which `size` is the logarithm. */
export interface Float {
  readonly mantissa: bigint;
  readonly exponent: number;
  readonly size: number;
}

export const ZERO: Float = { mantissa: 0n, exponent: 0, size: -Infinity };
export const ONE: Float = { mantissa: 1n, exponent: 0, size: 0 };

export const whole = (n: number): Float => ({ mantissa: BigInt(n), exponent: 0, size: Math.log10(Math.abs(n)) });
export const negate = ({ mantissa, exponent, size }: Float): Float => ({ mantissa: -mantissa, exponent, size });
export const signOf = (x: Float): number => Int.sign(x.mantissa);
export const toReal = (x: Float): Real => R.fromScaled(x.mantissa, x.exponent);

export class Floats {
  /** How many products have been formed, which is a measure of time that is the same on every run. */
  work = 0;
  readonly context: Context;
  private readonly powers: bigint[];

  constructor(readonly digits: number) {
    this.context = R.nearest(digits);
    this.powers = generate(4 * digits + 20, (exponent) => Int.powerOfTen(exponent));
  }

  private trimmed(mantissa: bigint, exponent: number): Float {
    this.work += 3;
    if (mantissa === 0n) return ZERO;
    const length = Int.log10(mantissa);
    const excess = Math.floor(length) - this.digits;
    if (excess <= 0) return { mantissa, exponent, size: length + exponent };
    return { mantissa: mantissa / at(this.powers, excess), exponent: exponent + excess, size: length + exponent };
  }

  of(x: Real): Float {
    const { mantissa, exponent } = R.toScaled(R.round(x, this.context));
    return this.trimmed(mantissa, exponent);
  }

  add(x: Float, y: Float): Float {
    if (!(y.size > x.size - this.digits - 1)) return x;
    if (x.size < y.size - this.digits - 1) return y;
    const [high, low] = x.exponent > y.exponent ? [x, y] : [y, x];
    return this.trimmed(high.mantissa * at(this.powers, high.exponent - low.exponent) + low.mantissa, low.exponent);
  }

  mul(x: Float, y: Float): Float {
    return this.trimmed(x.mantissa * y.mantissa, x.exponent + y.exponent);
  }

  /** For a divisor that is not zero. */
  div(x: Float, y: Float): Float {
    if (x.mantissa === 0n) return ZERO;
    const places = Math.max(0, Math.ceil(this.digits + (y.size - y.exponent) - (x.size - x.exponent)) - 1);
    return this.trimmed((x.mantissa * at(this.powers, places)) / y.mantissa, x.exponent - y.exponent - places);
  }

  /** The sum of xs[j] × ys[k − j], for j from `first` to `last`. */
  convolution(xs: readonly Float[], ys: readonly Float[], k: number, first: number, last: number): Float {
    let largest = -Infinity;
    for (let j = first; j <= last; j++) largest = Math.max(largest, (xs[j] as Float).size + (ys[k - j] as Float).size);
    if (largest === -Infinity) return ZERO;
    const exponent = Math.floor(largest) - 2 * this.digits - 8;
    let sum = 0n;
    for (let j = first; j <= last; j++) {
      const x = xs[j] as Float;
      const y = ys[k - j] as Float;
      const places = x.exponent + y.exponent - exponent;
      if (x.size + y.size < largest - this.digits - 2) continue;
      const product = x.mantissa * y.mantissa;
      sum += places >= 0 ? product * at(this.powers, places) : product / at(this.powers, -places);
    }
    this.work += last - first + 1;
    return this.trimmed(sum, exponent);
  }

  polynomial(coefficients: readonly Float[], x: Float): Float {
    return coefficients.reduceRight((sum, coefficient) => this.add(this.mul(sum, x), coefficient), ZERO);
  }
}
