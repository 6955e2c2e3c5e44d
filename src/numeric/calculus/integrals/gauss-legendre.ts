/** The Gauss–Legendre rule, and how many nodes it needs for a function that is bounded on a disc. */
import { generate } from "../../../support/arrays.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import { ROUGH, midpoint } from "../sampling.ts";

export interface Area {
  readonly value: Real;
  /** The integral of |f|. */
  readonly size: Real;
}

export const NO_AREA: Area = { value: R.ZERO, size: R.ZERO };

export const joined = (a: Area, b: Area, digits: number): Area => ({
  value: R.add(a.value, b.value, R.nearest(digits + 8)),
  size: R.add(a.size, b.size, ROUGH),
});

/** The nodes come in pairs, at ±offset on a stretch from −1 to 1. */
interface Pair {
  readonly offset: Real;
  readonly weight: Real;
}

/** A root of the Legendre polynomial by Newton's method, in fixed point with more bits at each step. */
function pairOf(order: number, index: number, digits: number): Pair {
  const [n, slack] = [BigInt(order), 4 * Math.ceil(Math.log2(order)) + 8];
  const wanted = Math.ceil(digits * Math.log2(10));
  const guess = Math.cos((Math.PI * (index + 0.75)) / (order + 0.5)) * (1 - 1 / (8 * order ** 2));
  let [x, bits] = [BigInt(Math.round(guess * 2 ** 52)) << 12n, 64n];
  for (;;) {
    const one = 1n << bits;
    let [before, value] = [one, x];
    for (let k = 1n; k < n; k++)
      [before, value] = [value, ((2n * k + 1n) * ((x * value) >> bits) - k * before) / (k + 1n)];
    const gap = one - ((x * x) >> bits);
    const slope = ((n * (before - ((x * value) >> bits))) << bits) / gap;
    const step = (value << bits) / slope;
    const rightBits = Number(bits) - step.toString(2).length;
    if (rightBits >= wanted + slack / 2) {
      const decimal = (fixed: bigint): Real => R.fromScaled((fixed * 10n ** BigInt(digits)) >> bits, -digits);
      return { offset: decimal(x), weight: decimal((2n << (4n * bits)) / (gap * slope * slope)) };
    }
    const finer = BigInt(Math.max(Number(bits), Math.min(4 * rightBits, wanted + 2 * slack)));
    [x, bits] = [(x - step) << (finer - bits), finer];
  }
}

const rules = new Map<string, Pair[]>();
const MOST_RULES = 40;

function ruleOf(order: number, digits: number): Pair[] {
  const key = `${order} ${digits}`;
  const rule = rules.get(key) ?? generate(order / 2, (index) => pairOf(order, index, digits));
  if (rules.size > MOST_RULES) rules.clear();
  rules.set(key, rule);
  return rule;
}

/**
 * The nodes that make the error `digits` powers of ten smaller than the width times the bound on a disc `reach` times
 * as wide. The disc holds a Bernstein ellipse, and each node gains the square of that ellipse's parameter.
 */
export function nodesNeeded(digits: number, reach: number): number {
  const least = Math.max(1, 1 + digits / (2 * Math.log10(reach + Math.sqrt(reach ** 2 - 1))));
  // Few different orders, so that their nodes are used again.
  const grain = least <= 4 ? 4 : Math.max(8, 2 ** Math.floor(Math.log2(least) - 2));
  return grain * Math.ceil(least / grain);
}

export function gaussLegendre(f: (x: Real) => Real, from: Real, to: Real, order: number, context: Context): Area {
  const [centre, half] = [midpoint(from, to), R.mul(R.sub(to, from, context), R.HALF, context)];
  const place = R.nearest(context.digits + Math.max(0, R.exponent(centre) - R.exponent(half)));
  let [value, size] = [R.ZERO, R.ZERO];
  for (const { offset, weight } of ruleOf(order, context.digits + 3)) {
    const distance = R.mul(half, offset, context);
    const [left, right] = [f(R.sub(centre, distance, place)), f(R.add(centre, distance, place))];
    value = R.add(value, R.mul(R.add(left, right, context), weight, context), context);
    size = R.add(size, R.mul(R.add(left.abs(), right.abs(), ROUGH), R.round(weight, ROUGH), ROUGH), ROUGH);
  }
  return { value: R.mul(value, half, context), size: R.mul(size, half, ROUGH) };
}
