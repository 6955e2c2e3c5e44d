/** Complex numbers whose parts share a power of ten. They round less exactly than `Complex`, and many times faster. */
import * as C from "../../arithmetic/complex.ts";
import * as Int from "../../arithmetic/integer.ts";
import * as R from "../../arithmetic/real.ts";

/** (re + i im) × 10^exponent. */
export interface Float {
  readonly re: bigint;
  readonly im: bigint;
  readonly exponent: number;
  /** The logarithm of the larger part, to base 10. */
  readonly size: number;
}

export const ZERO: Float = { re: 0n, im: 0n, exponent: 0, size: -Infinity };

const isZero = (z: Float): boolean => z.size === -Infinity;
const log10 = (re: bigint, im: bigint): number => Math.max(Int.log10(re), Int.log10(im));

/** The logarithm of the modulus, to base 10. */
export function logOfAbs(z: Float): number {
  if (isZero(z)) return -Infinity;
  return z.size + Math.log10(1 + 100 ** -Math.abs(Int.log10(z.re) - Int.log10(z.im))) / 2;
}

export const toComplex = (z: Float): C.Complex => C.of(R.fromScaled(z.re, z.exponent), R.fromScaled(z.im, z.exponent));

/** Each result is wrong by less than 10^−digits of its modulus; a sum, of the larger term's. */
export class Floats {
  private readonly powers: (bigint | undefined)[] = [];
  private readonly kept: number;

  constructor(readonly digits: number) {
    this.kept = digits + 2;
  }

  private scaled(n: bigint, places: number): bigint {
    if (places === 0 || n === 0n) return n;
    const power = (this.powers[Math.abs(places)] ??= Int.powerOfTen(Math.abs(places)));
    return places > 0 ? n * power : n / power;
  }

  private trimmed(re: bigint, im: bigint, exponent: number): Float {
    const length = log10(re, im);
    const excess = Math.max(0, Math.floor(length) - this.kept);
    return {
      re: this.scaled(re, -excess),
      im: this.scaled(im, -excess),
      exponent: exponent + excess,
      size: length + exponent,
    };
  }

  of(z: C.Complex): Float {
    const part = (x: R.Real): { mantissa: bigint; exponent: number } => R.toScaled(R.round(x, R.nearest(this.kept)));
    const [re, im] = [part(z.re), part(z.im)];
    return this.add(this.trimmed(re.mantissa, 0n, re.exponent), this.trimmed(0n, im.mantissa, im.exponent));
  }

  add(z: Float, w: Float): Float {
    if (isZero(w) || w.size < z.size - this.kept) return z;
    if (isZero(z) || z.size < w.size - this.kept) return w;
    const exponent = Math.min(z.exponent, w.exponent);
    const [a, b] = [z.exponent - exponent, w.exponent - exponent];
    return this.trimmed(
      this.scaled(z.re, a) + this.scaled(w.re, b),
      this.scaled(z.im, a) + this.scaled(w.im, b),
      exponent,
    );
  }

  sub(z: Float, w: Float): Float {
    return this.add(z, { re: -w.re, im: -w.im, exponent: w.exponent, size: w.size });
  }

  mul(z: Float, w: Float): Float {
    return this.trimmed(z.re * w.re - z.im * w.im, z.re * w.im + z.im * w.re, z.exponent + w.exponent);
  }

  /** z w + addend, trimmed only once. */
  multiplyAdd(z: Float, w: Float, addend: Float): Float {
    const [re, im] = [z.re * w.re - z.im * w.im, z.re * w.im + z.im * w.re];
    const product = { re, im, exponent: z.exponent + w.exponent, size: z.size + w.size };
    const sum = this.add(product, addend);
    return sum === product ? this.trimmed(re, im, product.exponent) : sum;
  }

  /** Undefined for a division by zero. */
  div(z: Float, w: Float): Float | undefined {
    if (isZero(w)) return undefined;
    const places = this.kept + Math.ceil(w.size - w.exponent) + 1;
    const square = w.re * w.re + w.im * w.im;
    const part = (n: bigint): bigint => this.scaled(n, places) / square;
    return this.mul(z, this.trimmed(part(w.re), part(-w.im), -w.exponent - places));
  }
}
