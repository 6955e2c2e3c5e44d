/** What every rule of integration takes and gives. */
import * as R from "../../arithmetic/real.ts";
import type { Real } from "../../arithmetic/real.ts";
import type { Ball } from "../../functions/balls/ball.ts";
import { decimalOf } from "../curve.ts";
import { logSum } from "../enclosures/enclosure.ts";

/** Undefined where there is no real value. An error below 10^floor does not matter. */
export type Sampler = (x: Ball, floor: number) => Ball | undefined;

export interface Area {
  readonly value: Real;
  /** The logarithm of the integral of |f|. */
  readonly size: number;
}

export const NO_AREA: Area = { value: R.ZERO, size: -Infinity };

export const areaOf = (value: Ball, size: number): Area => ({ value: decimalOf(value), size });

export const joined = (a: Area, b: Area, digits: number): Area => ({
  value: R.add(a.value, b.value, R.nearest(digits + 8)),
  size: logSum(a.size, b.size),
});
