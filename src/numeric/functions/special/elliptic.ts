/** The arithmetic-geometric mean, and the complete elliptic integrals that come from it. */
import { at } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import type { Ball, Workspace } from "../balls/ball.ts";
import { certain } from "../balls/certain.ts";
import { infinite } from "./arguments.ts";

/** The common limit of positive a and b, and half their difference at each step. */
function converge(a: Ball, b: Ball): { mean: Ball; gaps: Ball[] } {
  const gaps: Ball[] = [];
  for (;;) {
    const gap = a.sub(b).doubled(-1);
    const mean = a.add(b).doubled(-1);
    gaps.push(gap);
    // The limit lies between the two means, which differ by less than gap² / mean.
    if (gap.size < Math.max(mean.size - a.space.bits / 2, gap.error))
      return { mean: mean.widened(2 * gap.reach - mean.size + 1), gaps };
    [a, b] = [mean, a.mul(b).sqrt()];
  }
}

export function agm(x: Real, y: Real, context: Context): Real {
  const sign = R.sign(x);
  if (sign * R.sign(y) < 0) fail("domain", "needs two numbers of the same sign");
  if (x.isZero() || y.isZero()) return R.ZERO;
  if (x.eq(y)) return R.round(x, context);
  return certain(context, (space) => converge(space.of(x.abs()), space.of(y.abs())).mean.mul(sign));
}

function firstKind(space: Workspace, m: Real): { integral: Ball; gaps: Ball[] } {
  if (m.gt(1)) fail("domain", "the parameter m must be at most 1");
  const { mean, gaps } = converge(space.of(1), space.sum(R.ONE, m.neg()).sqrt());
  return { integral: space.pi().div(mean.doubled()), gaps };
}

export function ellipticK(m: Real, context: Context): Real {
  return m.eq(1) ? infinite() : certain(context, (space) => firstKind(space, m).integral);
}

/** E = K (1 − m/2 − Σ 2ⁿ gapₙ²), where each term left out is far below half the one before. */
export function ellipticE(m: Real, context: Context): Real {
  if (m.eq(1)) return R.ONE;
  return certain(context, (space) => {
    const { integral, gaps } = firstKind(space, m);
    const terms = gaps.map((gap, n) => gap.square().doubled(n));
    const sum = terms.reduce((total, term) => total.add(term), space.of(m).doubled(-1));
    return integral.mul(
      sum
        .widened(at(terms, terms.length - 1).reach)
        .neg()
        .add(1),
    );
  });
}
