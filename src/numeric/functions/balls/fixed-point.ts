/**
 * The elementary functions on integers that stand for multiples of 2^−bits. Each argument is reduced to a step of
 * 1/256, whose value is tabled on first need, and a small rest, for which a short series is enough.
 */
import { type Estimate, big, log2, perPrecision, shifted } from "../../arithmetic/binary.ts";
import { type Argument, type Kernels, SMALL } from "./kernels.ts";

export const MOST_BITS = 1000;

/** Angles from 2^LARGEST_ANGLE up would need a longer π. */
export const LARGEST_ANGLE = 40;

/**
 * The error is below 2^LOST units. A table entry sums at most 1,100 terms, each within two units, and is at most
 * doubled. The reduction, the series and the last products add less than a hundred units.
 */
const LOST = 13;

/** π and ln 2 carry this many more bits, for the multiples that a reduction takes of them. */
const EXTRA = 64;

const STEPS = 2 ** -SMALL;

/** atan(p/q) for |p| ≤ q, or with `sign` −1 atanh(p/q) for |p| ≤ q/3. Euler's series gains a bit or more a term. */
function arctangent(p: number, q: number, sign: 1 | -1, bits: number): bigint {
  const [top, bottom] = [sign * p * p, q * q + sign * p * p];
  let sum = 0n;
  let term = shifted(BigInt(p * q), bits) / BigInt(bottom);
  for (let k = 2; term !== 0n; k += 2) {
    sum += term;
    term = (term * BigInt(k * top)) / BigInt((k + 1) * bottom);
  }
  return sum;
}

/** The even and the odd terms of the series for exp(step / 256). With `sign` −1 they are its cosine and sine. */
function taylor(step: number, sign: 1 | -1, bits: number): [even: bigint, odd: bigint] {
  const sums: [bigint, bigint] = [0n, 0n];
  for (let k = 0, term = shifted(1n, bits); term !== 0n; k++) {
    sums[k % 2 === 0 ? 0 : 1] += term;
    term = (term * BigInt(k % 2 === 0 ? step : sign * step)) / BigInt(STEPS * (k + 1));
  }
  return sums;
}

function tabled<T>(make: (step: number) => T): (step: number) => T {
  const table = new Map<number, T>();
  return (step) => {
    let value = table.get(step);
    if (value === undefined) table.set(step, (value = make(step)));
    return value;
  };
}

type Series = (t: bigint) => bigint;

/** A term of fewer bits than this is summed in doubles. */
const DOUBLE_BITS = 50;

/** A series that starts with 1, in a small number to this `power`, given each coefficient's ratio to the last. */
function series(bits: number, power: number, ratio: (k: number) => [top: number, bottom: number]): Series {
  const [point, unit] = [big(bits), 2 ** -bits];
  const [long, short]: [bigint[], number[]] = [[], []];
  for (let k = 0, coefficient = 1n << point; ; k++) {
    const termBits = log2(coefficient) + k * power * SMALL;
    if (termBits < 0) break;
    if (termBits < DOUBLE_BITS) short.unshift(Number(coefficient));
    else long.unshift(coefficient);
    const [top, bottom] = ratio(k + 1);
    coefficient = (coefficient * big(top)) / big(bottom);
  }
  return (t) => {
    const rough = Number(t) * unit;
    let tail = 0;
    for (const coefficient of short) tail = tail * rough + coefficient;
    let sum = BigInt(Math.round(tail));
    for (const coefficient of long) sum = ((sum * t) >> point) + coefficient;
    return sum;
  };
}

class Scale {
  readonly point: bigint;
  readonly one: bigint;
  private longPi?: bigint;
  private longLn2?: bigint;

  readonly exponentials = tabled((step) => taylor(step, 1, this.bits).reduce((even, odd) => even + odd));
  readonly rotations = tabled((step) => taylor(step, -1, this.bits));
  readonly logarithms = tabled((step) => 2n * arctangent(step - STEPS, step + STEPS, -1, this.bits));
  readonly arctangents = tabled((step) => arctangent(step, STEPS, 1, this.bits));

  /** (exp(t) − 1) / t. */
  readonly growth: Series;
  /** sin(r) / r and cos(r), of t = −r². */
  readonly sine: Series;
  readonly cosine: Series;
  /** atanh(r) / r of t = r², and atan(r) / r of t = −r². */
  readonly arc: Series;

  constructor(readonly bits: number) {
    this.point = big(bits);
    this.one = 1n << this.point;
    this.growth = series(bits, 1, (k) => [1, k + 1]);
    this.sine = series(bits, 2, (k) => [1, 2 * k * (2 * k + 1)]);
    this.cosine = series(bits, 2, (k) => [1, 2 * k * (2 * k - 1)]);
    this.arc = series(bits, 2, (k) => [2 * k - 1, 2 * k + 1]);
  }

  read(x: Argument, doublings = 0): bigint {
    return shifted(x.mantissa, x.exponent + doublings + this.bits);
  }

  mul(a: bigint, b: bigint): bigint {
    return (a * b) >> this.point;
  }

  div(a: bigint, b: bigint): bigint {
    return (a << this.point) / b;
  }

  /** The step at or below x, as its number, and the rest. */
  split(x: bigint): [step: number, rest: bigint] {
    return [Number(shifted(x, -this.bits - SMALL)), BigInt.asUintN(this.bits + SMALL, x)];
  }

  rightAngles(count: number): bigint {
    const long = this.bits + EXTRA;
    this.longPi ??= 16n * arctangent(1, 5, 1, long) - 4n * arctangent(1, 239, 1, long);
    return shifted(big(count) * this.longPi, -EXTRA - 1);
  }

  timesLn2(count: number): bigint {
    this.longLn2 ??= 2n * arctangent(1, 3, -1, this.bits + EXTRA);
    return shifted(big(count) * this.longLn2, -EXTRA);
  }

  result(mantissa: bigint, doublings = 0): Estimate {
    return { mantissa, exponent: doublings - this.bits, error: doublings - this.bits + LOST };
  }

  /** x × factor, which keeps the significant bits of a small x. */
  times(x: Argument, factor: bigint): Estimate {
    return { mantissa: x.mantissa * factor, exponent: x.exponent - this.bits, error: x.size - this.bits + LOST };
  }
}

const scales = perPrecision((bits) => new Scale(bits));

function kernel(compute: (x: Argument, scale: Scale) => Estimate): Kernels["exp"] {
  return (x, bits) => compute(x, scales(bits));
}

const roughly = (x: Argument): number => (x.mantissa < 0n ? -1 : 1) * Math.exp(x.size * Math.LN2);

/** The sine of x plus a number of right angles. */
function sine(x: Argument, addedQuarters: 0 | 1, scale: Scale): Estimate {
  const quarters = Math.round(roughly(x) / (Math.PI / 2));
  const [step, rest] = scale.split(scale.read(x) - scale.rightAngles(quarters));
  const [stepCos, stepSin] = scale.rotations(step);
  const t = -scale.mul(rest, rest);
  const [cos, sin] = [scale.cosine(t), scale.mul(rest, scale.sine(t))];
  const quadrant = (quarters + addedQuarters) & 3;
  const value = (quadrant % 2 === 0 ? stepSin * cos + stepCos * sin : stepCos * cos - stepSin * sin) >> scale.point;
  return scale.result(quadrant < 2 ? value : -value);
}

export const FIXED_POINT: Kernels = {
  exp: kernel((x, scale) => {
    const doublings = Math.round(roughly(x) / Math.LN2);
    const [step, rest] = scale.split(scale.read(x) - scale.timesLn2(doublings));
    return scale.result(
      scale.mul(scale.exponentials(step), scale.one + scale.mul(rest, scale.growth(rest))),
      doublings,
    );
  }),

  expm1: kernel((x, scale) => scale.times(x, scale.growth(scale.read(x)))),

  // ln(y / a) = 2 atanh((y − a) / (y + a)).
  log: kernel((x, scale) => {
    const doublings = Math.round(x.size);
    const y = scale.read(x, -doublings);
    const [step, rest] = scale.split(y);
    const u = scale.div(rest, y + y - rest);
    const ofRest = scale.mul(u + u, scale.arc(scale.mul(u, u)));
    return scale.result(scale.timesLn2(doublings) + scale.logarithms(step) + ofRest);
  }),

  log1p: kernel((x, scale) => {
    const half = scale.read(x, -1);
    const u = scale.div(half, scale.one + half);
    return scale.times(x, scale.div(scale.arc(scale.mul(u, u)), scale.one + half));
  }),

  sin: kernel((x, scale) =>
    x.size < SMALL ? scale.times(x, scale.sine(-scale.mul(scale.read(x), scale.read(x)))) : sine(x, 0, scale),
  ),

  cos: kernel((x, scale) => sine(x, 1, scale)),

  // atan(y) − atan(a) = atan((y − a) / (1 + a y)).
  atan: kernel((x, scale) => {
    const y = scale.read(x);
    if (x.size < SMALL) return scale.times(x, scale.arc(-scale.mul(y, y)));
    const [step, rest] = scale.split(y);
    const u = scale.div(rest, scale.one + scale.mul(y - rest, y));
    return scale.result(scale.arctangents(step) + scale.mul(u, scale.arc(-scale.mul(u, u))));
  }),

  pi(bits) {
    const scale = scales(bits);
    return scale.result(scale.rightAngles(2));
  },
};
