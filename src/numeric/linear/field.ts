/** Number systems behind one interface, so that an algorithm is written once and run exactly or approximately. */
import * as Int from "../arithmetic/integer.ts";
import * as Q from "../arithmetic/rational.ts";
import * as R from "../arithmetic/real.ts";

export interface Field<T> {
  /** The element for (re + i im) × 10^shift. A real field ignores `im`. */
  readonly of: (re: R.Real, im: R.Real, shift: number) => T;
  readonly zero: T;
  readonly add: (a: T, b: T) => T;
  readonly sub: (a: T, b: T) => T;
  readonly mul: (a: T, b: T) => T;
  readonly div: (a: T, b: T) => T;
  /** Zero for zero only. The larger it is, the better the element serves as a pivot. */
  readonly size: (a: T) => bigint;
}

/**
 * A prime of no special form. It is 3 modulo 4, so −1 has no square root and complex numbers over it are a field too.
 * What is not zero modulo it is not zero; the converse fails by chance once in 10^38.
 */
const PRIME = 0xb7e151628aed2a6abf7158809cf4f51fn;

export function modular(): Field<bigint> {
  const powersOfTen = new Map<number, bigint>();
  let [divisor, reciprocal] = [1n, 1n];
  return {
    of(re, _im, shift) {
      const { mantissa, exponent } = R.toScaled(re);
      const scale = powersOfTen.get(exponent + shift) ?? Int.powerModulo(10n, BigInt(exponent + shift), PRIME);
      powersOfTen.set(exponent + shift, scale);
      return (mantissa * scale) % PRIME;
    },
    zero: 0n,
    add: (a, b) => (a + b) % PRIME,
    sub: (a, b) => (a - b) % PRIME,
    mul: (a, b) => (a * b) % PRIME,
    div(a, b) {
      // A whole row is divided by the same pivot.
      if (b !== divisor) [divisor, reciprocal] = [b, Int.inverseModulo(b, PRIME)];
      return (a * reciprocal) % PRIME;
    },
    size: (a) => (a === 0n ? 0n : 1n),
  };
}

/** Integers counting 2^−bits. With no bits, these are the integers themselves. */
export function fixedPoint(bits: number): Field<bigint> {
  const point = BigInt(bits);
  const powersOfTen = new Map<number, bigint>();
  return {
    of(re, _im, shift) {
      if (re.isZero()) return 0n;
      if (R.exponent(re) + shift < -bits) return BigInt(R.sign(re));
      const { mantissa, exponent } = R.toScaled(re);
      const places = Math.abs(exponent + shift);
      const scale = powersOfTen.get(places) ?? Int.powerOfTen(places);
      powersOfTen.set(places, scale);
      if (exponent + shift >= 0) return (mantissa * scale) << point;
      // What is cut off leaves a mark in the last bit. Otherwise two precisions could agree by ignoring it alike.
      return ((mantissa << point) / scale) | ((mantissa << point) % scale === 0n ? 0n : 1n);
    },
    zero: 0n,
    add: (a, b) => a + b,
    sub: (a, b) => a - b,
    mul: bits === 0 ? (a, b) => a * b : (a, b) => (a * b) >> point,
    div: (a, b) => (b === 0n ? 0n : (a << point) / b),
    size: Int.abs,
  };
}

export const rationals: Field<Q.Rational> = {
  of: (re, _im, shift) => Q.fromReal(R.shift(re, shift)),
  zero: Q.ZERO,
  add: Q.add,
  sub: Q.sub,
  mul: Q.mul,
  div: Q.div,
  size: (a) => Int.abs(a.num),
};

export type Pair<T> = readonly [re: T, im: T];

export function complexOver<T>(parts: Field<T>): Field<Pair<T>> {
  const { add, sub, mul, div } = parts;
  return {
    of: (re, im, shift) => [parts.of(re, R.ZERO, shift), parts.of(im, R.ZERO, shift)],
    zero: [parts.zero, parts.zero],
    add: ([a, b], [c, d]) => [add(a, c), add(b, d)],
    sub: ([a, b], [c, d]) => [sub(a, c), sub(b, d)],
    mul: ([a, b], [c, d]) => [sub(mul(a, c), mul(b, d)), add(mul(a, d), mul(b, c))],
    div([a, b], [c, d]) {
      const bottom = add(mul(c, c), mul(d, d));
      return [div(add(mul(a, c), mul(b, d)), bottom), div(sub(mul(b, c), mul(a, d)), bottom)];
    },
    size: ([a, b]) => parts.size(a) + parts.size(b),
  };
}

/** Complex numbers, or real ones in the same form at little more than their own cost. */
export function pairsOver<T>(parts: Field<T>, complex: boolean): Field<Pair<T>> {
  if (complex) return complexOver(parts);
  const { zero } = parts;
  const onReals =
    (operate: (a: T, b: T) => T) =>
    (a: Pair<T>, b: Pair<T>): Pair<T> => [operate(a[0], b[0]), zero];
  return {
    of: (re, im, shift) => [parts.of(re, im, shift), zero],
    zero: [zero, zero],
    add: onReals(parts.add),
    sub: onReals(parts.sub),
    mul: onReals(parts.mul),
    div: onReals(parts.div),
    size: (a) => parts.size(a[0]),
  };
}
