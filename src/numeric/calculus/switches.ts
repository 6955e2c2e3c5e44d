/** Finds where a formula changes from one smooth piece to another: at a kink, a jump or an `if`. */
import { at } from "../../support/arrays.ts";
import * as R from "../arithmetic/real.ts";
import type { Real } from "../arithmetic/real.ts";
import type { Switch } from "./enclosures/enclosure.ts";
import { ROUGH, midpoint, orderOf } from "./sampling.ts";

export interface Reading {
  readonly x: Real;
  readonly switches: readonly Switch[];
}

/** For a search by the sign of one number, with zero on the positive side. */
export const signReading = (x: Real, argument: Real): Reading => ({
  x,
  switches: [{ type: "sign", argument, state: R.isNegative(argument) ? R.ZERO : R.ONE }],
});

export const isBelowZero = ({ switches }: Reading): boolean => at(switches, 0).state.isZero();

/** The first switch that differs. Those before it agree, so it is the same switch in both. */
function firstChange(a: Reading, b: Reading): [Switch, Switch] | undefined {
  for (const [index, before] of a.switches.entries()) {
    const after = b.switches[index];
    if (after && !after.state.eq(before.state)) return [before, after];
  }
  return undefined;
}

export const differ = (a: Reading, b: Reading): boolean => firstChange(a, b) !== undefined;

/** How far along the switch would be if its argument changed at a steady rate. */
function expectedShare([before, after]: [Switch, Switch], context: R.Context): Real {
  const threshold =
    before.type === "sign" ? R.ZERO : R.min(R.add(before.state, R.ONE, context), R.max(before.state, after.state));
  return R.div(R.sub(threshold, before.argument, context), R.sub(after.argument, before.argument, context), context);
}

/**
 * Narrows two readings that differ until they are less than 10^order apart. Each round aims at both sides of the
 * expected place, and after a hit it aims for twice as many digits.
 */
export function closeIn(read: (x: Real) => Reading, first: Reading, last: Reading, order: number): [Reading, Reading] {
  let [near, far] = [first, last];
  const tryAt = (x: Real): void => {
    if (x.cmp(near.x) * x.cmp(far.x) >= 0) return;
    const reading = read(x);
    if (differ(near, reading)) far = reading;
    else near = reading;
  };
  for (let gain = 1; ;) {
    const [width, change] = [R.sub(far.x, near.x, R.EXACT), firstChange(near, far)];
    if (!change || orderOf(width) < order) return [near, far];
    const aim = Math.max(R.exponent(width) - gain, order - 1);
    const context = R.nearest(Math.max(R.exponent(near.x), R.exponent(far.x), R.exponent(width)) - aim + 3);
    const expected = R.add(near.x, R.mul(width, expectedShare(change, context), context), context);
    const margin = R.powerOfTen(aim);
    tryAt(R.sub(expected, margin, context));
    tryAt(R.add(expected, margin, context));
    const isHit = R.exponent(R.sub(far.x, near.x, ROUGH)) <= aim;
    if (!isHit) tryAt(R.round(midpoint(near.x, far.x), context));
    gain = isHit ? 2 * gain : Math.max(1, gain >> 1);
  }
}
