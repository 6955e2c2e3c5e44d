import { fail } from "../../support/errors.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";
import type { Ball, Workspace } from "./ball.ts";
import { certain } from "./certain.ts";

/** Σ ± x^k / (k k!), with the sign that `signOf` gives each k. */
function series(space: Workspace, x: Real, signOf: (k: number) => number): Ball {
  if (x.abs().gt(1000)) fail("limit", "needs a number up to 1000");
  const ball = space.of(x);
  let [term, sum] = [ball, ball.mul(signOf(1))];
  for (let k = 2; x.abs().gt(k / 2) || term.size > Math.min(0, ball.size) - 2 * space.bits; k++) {
    term = term.mul(ball).div(k);
    if (signOf(k) !== 0) sum = sum.add(term.div(k * signOf(k)));
  }
  return sum;
}

function logarithmicPart(space: Workspace, x: Real): Ball {
  if (x.isZero()) fail("domain", "the result is infinite");
  return space.of(x.abs()).ln().sub(space.of(1).digamma(0));
}

export function ei(x: Real, context: Context): Real {
  return certain(context, (space) => logarithmicPart(space, x).add(series(space, x, () => 1)));
}

export function si(x: Real, context: Context): Real {
  return x.isZero() ? x : certain(context, (space) => series(space, x, (k) => (k % 2) * (2 - (k % 4))));
}

export function ci(x: Real, context: Context): Real {
  if (R.isNegative(x)) fail("domain", "needs a positive number");
  const signOf = (k: number): number => (1 - (k % 2)) * (1 - (k % 4));
  return certain(context, (space) => logarithmicPart(space, x).add(series(space, x, signOf)));
}
