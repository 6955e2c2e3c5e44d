/**
 * The fast paths of `real.ts`, which read and write decimal.js's documented fields. Its own conversions go through
 * text and patterns, and take longer than a function takes to find its result.
 */
import { at } from "../../support/arrays.ts";
import * as Int from "./integer.ts";

/** The sign, the exponent, and limbs of seven digits that line up with the point. */
export interface Fields {
  s: number;
  e: number;
  d: number[];
}

export const LIMB_DIGITS = 7;
const LIMB = 10 ** LIMB_DIGITS;
const TWO_LIMBS = BigInt(LIMB * LIMB);

/** More limbs than this become a BigInt sooner by way of their text. */
const MOST_MULTIPLIED = 60;

export function digitsOf({ d }: Fields): string {
  let digits = "";
  for (let index = 0; index < d.length; index++) {
    // A leading 1 keeps the zeros at the start of a limb.
    let limb = (d[index] ?? 0) + (index > 0 ? LIMB : 0);
    while (index === d.length - 1 && limb % 10 === 0 && limb !== 0) limb /= 10;
    digits += index > 0 ? String(limb).slice(1) : String(limb);
  }
  return digits;
}

const TENS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7];

/** Most literals have a limb on each side of the point at most, and need none of decimal.js's patterns. */
export function parseShort(text: string): Fields | undefined {
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  let whole = 0;
  let part = 0;
  let places = -1;
  for (let index = start; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit === -2 && places < 0) places = 0;
    else if (digit < 0 || digit > 9) return undefined;
    else if (places < 0) whole = whole * 10 + digit;
    else if (++places <= LIMB_DIGITS) part += digit * at(TENS, LIMB_DIGITS - places);
  }
  return places > LIMB_DIGITS || whole >= LIMB ? undefined : fromFixed((start === 1 ? -1 : 1) * (whole * LIMB + part));
}

/** A short number has no more digits than this. */
export const SHORT_DIGITS = 2 * LIMB_DIGITS;

/** A short number in units of 10^-7, which a double holds exactly. NaN for any other. */
export function toFixed({ s, e, d }: Fields): number {
  if (!(e < LIMB_DIGITS && e >= -LIMB_DIGITS) || d.length > (e < 0 ? 1 : 2)) return NaN;
  return s * (e < 0 ? (d[0] ?? 0) : (d[0] ?? 0) * LIMB + (d.length > 1 ? (d[1] ?? 0) : 0));
}

/** Undefined unless it is short. Zero is left to decimal.js, which gives it a sign. */
export function fromFixed(fixed: number): Fields | undefined {
  const size = Math.abs(fixed);
  if (!(size > 0 && size < LIMB * LIMB)) return undefined;
  const whole = Math.floor(size / LIMB) | 0;
  const part = (size - whole * LIMB) | 0;
  let exponent = whole === 0 ? -LIMB_DIGITS : 0;
  for (let power = 10; power <= (whole || part); power *= 10) exponent++;
  return { s: fixed < 0 ? -1 : 1, e: exponent, d: whole === 0 ? [part] : part === 0 ? [whole] : [whole, part] };
}

/** NaN if the product has more decimals than a short number. One too large to be exact is too large to be short. */
export function fixedProduct(a: number, b: number): number {
  const aWhole = Math.trunc(a / LIMB);
  const aPart = a - aWhole * LIMB;
  const bWhole = Math.trunc(b / LIMB);
  const last = (aPart * (b - bWhole * LIMB)) / LIMB;
  return Number.isInteger(last) ? aWhole * b + aPart * bWhole + last : NaN;
}

export function toScaled(x: Fields): { mantissa: bigint; exponent: number } {
  const { s, e, d } = x;
  if (d.length > MOST_MULTIPLIED) {
    const digits = digitsOf(x);
    return { mantissa: s < 0 ? -BigInt(digits) : BigInt(digits), exponent: e - digits.length + 1 };
  }
  // Two limbs fit a double. The last two lose their zeros first.
  const pairEndingAt = (index: number): number => (index > 0 ? at(d, index - 1) * LIMB : 0) + at(d, index);
  let [last, zeros] = [pairEndingAt(d.length - 1), 0];
  for (; last % 10 === 0 && last !== 0; zeros++) last /= 10;
  let mantissa = 0n;
  for (let index = (d.length - 1) % 2; index < d.length - 1; index += 2)
    mantissa = mantissa * TWO_LIMBS + BigInt(pairEndingAt(index));
  mantissa = mantissa * Int.powerOfTen(2 * LIMB_DIGITS - zeros) + BigInt(last);
  return {
    mantissa: s < 0 ? -mantissa : mantissa,
    exponent: (Math.floor(e / LIMB_DIGITS) - d.length + 1) * LIMB_DIGITS + zeros,
  };
}

/** For a mantissa that is not zero. */
export function fromScaled(mantissa: bigint, exponent: number): Fields {
  const digits = Int.abs(mantissa).toString();
  const first = exponent + digits.length - 1;
  const limbs: number[] = [];
  for (
    let index = 0, end = first - Math.floor(first / LIMB_DIGITS) * LIMB_DIGITS + 1;
    index < digits.length;
    end += LIMB_DIGITS
  ) {
    let limb = 0;
    for (; index < end; index++) limb = limb * 10 + (index < digits.length ? digits.charCodeAt(index) - 48 : 0);
    limbs.push(limb);
  }
  while (limbs.at(-1) === 0) limbs.pop();
  // A copy has no spare room.
  return { s: mantissa < 0n ? -1 : 1, e: first, d: limbs.slice() };
}

export function log10({ e, d }: Fields): number {
  const leading = (d[0] ?? 0) + (d[1] ?? 0) / LIMB + (d[2] ?? 0) / LIMB ** 2 + (d[3] ?? 0) / LIMB ** 3;
  return Math.log10(leading) + Math.floor(e / LIMB_DIGITS) * LIMB_DIGITS;
}
