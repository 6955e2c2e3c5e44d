/** The Gauss–Legendre rule, and how many nodes it needs for a function that is bounded on a disc. */
import { generate } from "../../../support/arrays.ts";
import * as R from "../../arithmetic/real.ts";
import type { Real } from "../../arithmetic/real.ts";
import type { Ball, Workspace } from "../../functions/balls/ball.ts";
import { sizeOf, spaceFor } from "../curve.ts";
import { logSum } from "../enclosures/enclosure.ts";
import { midpoint } from "../sampling.ts";
import { type Area, areaOf } from "./area.ts";

/** The nodes come in pairs, at ±offset on a stretch from −1 to 1. */
interface Pair {
  readonly offset: Ball;
  readonly weight: Ball;
}

/** A root of the Legendre polynomial by Newton's method, in fixed point with more bits at each step. */
function pairOf(order: number, index: number, space: Workspace): Pair {
  const [n, slack] = [BigInt(order), 4 * Math.ceil(Math.log2(order)) + 8];
  const wanted = space.bits;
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
      const ballOf = (fixed: bigint): Ball => space.of(fixed).doubled(-Number(bits));
      return { offset: ballOf(x), weight: ballOf((2n << (4n * bits)) / (gap * slope * slope)) };
    }
    const finer = BigInt(Math.max(Number(bits), Math.min(4 * rightBits, wanted + 2 * slack)));
    [x, bits] = [(x - step) << (finer - bits), finer];
  }
}

const rules = new Map<string, Pair[]>();
const MOST_RULES = 40;

function ruleOf(order: number, space: Workspace): Pair[] {
  const key = `${order} ${space.bits}`;
  const rule = rules.get(key) ?? generate(order / 2, (index) => pairOf(order, index, space));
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

export function gaussLegendre(f: (x: Ball) => Ball, from: Real, to: Real, order: number, digits: number): Area {
  const [middle, width] = [midpoint(from, to), R.sub(to, from, R.nearest(digits + 5))];
  const space = spaceFor(digits + 5);
  const centre = spaceFor(digits + 5 + Math.max(0, R.exponent(middle) - R.exponent(width))).of(middle);
  const half = space.of(width).doubled(-1);
  let [sum, size] = [space.of(0), -Infinity];
  for (const { offset, weight } of ruleOf(order, space)) {
    const distance = half.mul(offset);
    const [left, right] = [f(centre.sub(distance)), f(centre.add(distance))];
    sum = sum.add(weight.mul(left.add(right)));
    size = logSum(size, sizeOf(weight) + logSum(sizeOf(left), sizeOf(right)));
  }
  return areaOf(sum.mul(half), size + sizeOf(half));
}
