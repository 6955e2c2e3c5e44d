import { Decimal } from "decimal.js";
import { largest } from "../../support/arrays.ts";
import { divisionByZero } from "../../support/errors.ts";
import { LIMITS, checkLimit, refuse } from "../../support/limits.ts";
import { squareRoot } from "./binary.ts";
import * as Int from "./integer.ts";
import * as Limbs from "./limbs.ts";

/**
 * A decimal of any length. Its methods are the exact ones; whatever rounds is a function of this module, which alone
 * knows the representation, with `limbs.ts`.
 */
export interface Real {
  neg(): Real;
  abs(): Real;
  floor(): Real;
  ceil(): Real;
  trunc(): Real;
  cmp(other: Real | number): number;
  eq(other: Real | number): boolean;
  lt(other: Real | number): boolean;
  lte(other: Real | number): boolean;
  gt(other: Real | number): boolean;
  gte(other: Real | number): boolean;
  isZero(): boolean;
  isInt(): boolean;
  /** False only for `INFINITY` and its negation. */
  isFinite(): boolean;
  /** Significant digits; with `true`, the zeros that end a whole number count too. */
  sd(withZeros?: boolean): number;
  toNumber(): number;
  /** Every digit, without an exponent. */
  toFixed(): string;
  toString(): string;
}

const inner = (x: Real): Decimal => x as unknown as Decimal;
const outer = (x: Decimal): Real => x as unknown as Real;

/** "nearest" sends ties away from zero. "down" and "up" are towards the infinities, for the ends of intervals. */
export type Rounding = "nearest" | "down" | "up";

export interface Context {
  readonly digits: number;
  readonly rounding: Rounding;
}

const Dec = Decimal.clone();
const settings: { precision: number; rounding: Decimal.Rounding } = Dec;
const ROUNDING = { nearest: Decimal.ROUND_HALF_UP, down: Decimal.ROUND_FLOOR, up: Decimal.ROUND_CEIL } as const;

/** Above this many of decimal.js's seven-digit limbs, BigInt multiplies faster. */
const LONG = 60;

export const nearest = (digits: number): Context => ({ digits, rounding: "nearest" });

/** For intermediate sums and products, which it leaves exact unless they span a million digits. */
export const EXACT = nearest(LIMITS.workingDigits.most);

/** For a step that cannot be exact, ahead of the final rounding. */
export const guarded = (context: Context): Context => ({ digits: 2 * context.digits + 20, rounding: context.rounding });

export const of = (value: number | string): Real => outer(new Dec(value));

/** A Decimal made without its constructor, which spends longer on its argument's type than a short sum takes. */
class Built {
  constructor({ s, e, d }: Limbs.Fields) {
    const fields = this as unknown as Limbs.Fields;
    this.constructor = Dec;
    fields.s = s;
    fields.e = e;
    fields.d = d;
  }
}
Object.setPrototypeOf(Built.prototype, Dec.prototype);

function fromFields(fields: Limbs.Fields): Real {
  return new Built(fields) as unknown as Real;
}

// Once a field has held NaN, as infinity's exponent does, V8 boxes it in every instance, at 16 bytes each. It does not
// box a field that has held something other than a number.
for (const sample of [of(0), fromFields({ s: 1, e: 0, d: [0] })]) Object.assign(sample, { s: null, e: null });

export const ZERO = of(0);
export const ONE = of(1);
export const TWO = of(2);
export const HALF = of("0.5");

/** Only for the end of a range. It can be compared and negated, and is no argument for arithmetic. */
export const INFINITY = of(Infinity);

/** The power of ten of the first digit; 0 for zero. */
export const exponent = (x: Real): number => inner(x).e;
export const bytes = (x: Real): number => 120 + 8 * inner(x).d.length;

export const isReal = (value: unknown): value is Real => value instanceof Dec;
export const sign = (x: Real): number => (x.isZero() ? 0 : inner(x).s);
export const isNegative = (x: Real): boolean => sign(x) < 0;
export const isPositive = (x: Real): boolean => sign(x) > 0;
export const min = (x: Real, y: Real): Real => (y.lt(x) ? y : x);
export const max = (x: Real, y: Real): Real => (y.gt(x) ? y : x);
export const powerOfTen = (exponent: number): Real => of(`1e${exponent}`);

/** The power of ten of the last digit that is not zero. */
export const lowestPlace = (x: Real): number => inner(x).e - x.sd() + 1;

/** log10 |x|, to about fifteen digits. */
export const log10 = (x: Real): number => Limbs.log10(inner(x));

export function checkRange(x: Real): Real {
  if (!(Math.abs(inner(x).e) <= LIMITS.exponent.most)) refuse("exponent");
  return x;
}

/** Reads a well-formed decimal, keeping every digit. */
export function parse(text: string): Real {
  const short = Limbs.parseShort(text);
  if (short) return fromFields(short);
  const x = of(text);
  if (x.isZero() && /^[^e]*[1-9]/i.test(text)) refuse("exponent");
  return checkRange(x);
}

/** Every digit, as `-1.5e+3`. */
export const toExponential = (x: Real): string => inner(x).toExponential();

/** The digits of |x| without a point or trailing zeros. The first stands for 10^exponent(x). */
export const digitsOf = (x: Real): string => Limbs.digitsOf(inner(x));

/** x as `mantissa × 10^exponent`, exactly, with no zero at the end of the mantissa. */
export const toScaled = (x: Real): { mantissa: bigint; exponent: number } => Limbs.toScaled(inner(x));

export const fromScaled = (mantissa: bigint, exponent = 0): Real =>
  mantissa === 0n ? ZERO : fromFields(Limbs.fromScaled(mantissa, exponent));

/** x × 10^places, exactly. */
export const shift = (x: Real, places: number): Real => mul(x, powerOfTen(places), nearest(x.sd()));

/** The integer part. */
export function toBigInt(x: Real): bigint {
  const { mantissa, exponent } = toScaled(x.trunc());
  return mantissa * Int.powerOfTen(exponent);
}

/** Exact, unless n has so many digits that no precision could tell the difference. */
export function fromBigInt(n: bigint, context: Context): Real {
  return Int.log10(n) < 3 * LIMITS.precision.most ? fromScaled(n) : ratio(n, 1n, guarded(context));
}

export const round = (x: Real, context: Context): Real =>
  x.sd() <= context.digits ? x : outer(inner(x).toSD(context.digits, ROUNDING[context.rounding]));
export const roundToPlaces = (x: Real, places: number, rounding: Rounding): Real =>
  outer(inner(x).toDP(places, ROUNDING[rounding]));

function use(context: Context): void {
  settings.precision = context.digits;
  settings.rounding = ROUNDING[context.rounding];
}

/** Counters and everyday amounts have at most seven digits on each side of the point, and are exact in doubles. */
const fixed = (x: Real): number => Limbs.toFixed(inner(x));

function ifShort(result: number, context: Context): Real | undefined {
  const fields = context.digits >= Limbs.SHORT_DIGITS ? Limbs.fromFixed(result) : undefined;
  return fields && fromFields(fields);
}

export function add(x: Real, y: Real, context: Context): Real {
  const short = ifShort(fixed(x) + fixed(y), context);
  if (short) return short;
  use(context);
  return outer(inner(x).plus(inner(y)));
}

export function sub(x: Real, y: Real, context: Context): Real {
  const short = ifShort(fixed(x) - fixed(y), context);
  if (short) return short;
  use(context);
  return outer(inner(x).minus(inner(y)));
}

export function mul(x: Real, y: Real, context: Context): Real {
  const short = ifShort(Limbs.fixedProduct(fixed(x), fixed(y)), context);
  if (short) return short;
  if (inner(x).d.length > LONG && inner(y).d.length > LONG) {
    const [a, b] = [toScaled(x), toScaled(y)];
    return round(fromScaled(a.mantissa * b.mantissa, a.exponent + b.exponent), context);
  }
  use(context);
  return outer(inner(x).times(inner(y)));
}

export function div(x: Real, y: Real, context: Context): Real {
  if (y.isZero()) divisionByZero();
  // decimal.js is the quicker for a short divisor, and stops early when a long quotient comes out.
  if (inner(y).d.length > 1 && (context.digits < LONG * Limbs.LIMB_DIGITS || inner(y).d.length > LONG)) {
    const [a, b] = [toScaled(x), toScaled(y)];
    return ratio(a.mantissa, b.mantissa, context, a.exponent - b.exponent);
  }
  use(context);
  return outer(inner(x).div(inner(y)));
}

/** Rounds a truncated result. A further digit stands for whatever was cut off, so ties are told from near ties. */
function roundTruncated(digits: bigint, inexact: boolean, exponent: number, context: Context): Real {
  return round(fromScaled(digits * 10n + (inexact ? BigInt(Int.sign(digits)) : 0n), exponent - 1), context);
}

/** top / bottom × 10^exponent, correctly rounded. */
export function ratio(top: bigint, bottom: bigint, context: Context, exponent = 0): Real {
  if (bottom === 0n) divisionByZero();
  if (top === 0n) return ZERO;
  const places = context.digits + 3 - Math.floor(Int.log10(top) - Int.log10(bottom));
  const [a, b] = places >= 0 ? [top * Int.powerOfTen(places), bottom] : [top, bottom * Int.powerOfTen(-places)];
  const quotient = a / b;
  return roundTruncated(quotient, quotient * b !== a, exponent - places, context);
}

/** The square root of x ≥ 0, correctly rounded. */
export function sqrt(x: Real, context: Context): Real {
  if (x.isZero()) return ZERO;
  const { mantissa, exponent } = toScaled(x);
  let padding = Math.max(0, 2 * (context.digits + 2) - x.sd());
  if ((exponent - padding) % 2 !== 0) padding++;
  const square = mantissa * Int.powerOfTen(padding);
  const root = squareRoot(square);
  return roundTruncated(root, root * root !== square, (exponent - padding) / 2, context);
}

/** Rounded once, however much the terms cancel. */
export function sum(terms: readonly Real[], context: Context): Real {
  const spread = largest(terms, (term) => inner(term).e) + largest(terms, (term) => -inner(term).e);
  // When even the exact context must round, the large terms have to cancel before the small ones are added.
  const ordered = spread < EXACT.digits / 2 ? terms : terms.toSorted((a, b) => inner(b).e - inner(a).e);
  const wide: Context = { digits: EXACT.digits, rounding: context.rounding };
  let total = ZERO;
  for (const term of ordered) total = add(total, term, wide);
  return round(total, context);
}

export function dot(xs: readonly Real[], ys: readonly Real[], context: Context): Real {
  return sum(
    xs.map((x, index) => mul(x, ys[index] ?? ZERO, EXACT)),
    context,
  );
}

/** The square root of the sum of the squares. */
export function norm(parts: readonly Real[], context: Context): Real {
  return sqrt(
    dot(parts, parts, { ...context, digits: 2 * context.digits + 6 + largest(parts, (x) => x.sd(), 0) }),
    context,
  );
}

/** The Euclidean remainder: exact before its rounding, and never negative. */
export function remainder(x: Real, y: Real, context: Context): Real {
  if (y.isZero()) divisionByZero();
  if (x.abs().lt(y.abs())) return add(x, isNegative(x) ? y.abs() : ZERO, context);
  const [a, b] = [toScaled(x), toScaled(y)];
  const exponent = Math.min(a.exponent, b.exponent);
  const modulus = Int.abs(b.mantissa) * Int.powerOfTen(b.exponent - exponent);
  const scale = Int.powerModulo(10n, BigInt(a.exponent - exponent), modulus);
  return round(fromScaled(Int.remainder(a.mantissa * scale, modulus), exponent), context);
}

/** x^n with every digit, or undefined if that is more than `most` digits. */
export function exactPower(x: Real, n: number, most: number): Real | undefined {
  const { mantissa, exponent } = toScaled(x);
  if (Int.log10(mantissa) * n > most) return undefined;
  checkLimit("exponent", Math.abs(exponent * n) / 4);
  return fromScaled(Int.power(mantissa, BigInt(n)), exponent * n);
}
