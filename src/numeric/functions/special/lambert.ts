/** The principal branch of the inverse of w exp(w). */
import type { Complex } from "../../arithmetic/complex.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import { type Ball, Workspace } from "../balls/ball.ts";
import { certain, nearIdentity } from "../balls/certain.ts";
import { certainComplex } from "../balls/complex-ball.ts";
import { findRoot } from "../balls/root.ts";

/** With more bits than this, the root with half as many is the guess. */
const FEW_BITS = 2000;

/** 2 (e x + 1), which is zero at the branch point. */
const pastBranch = (x: Ball): Ball => x.mul(x.space.of(1).exp()).add(1).doubled();

/** Within a few percent: by the series at the branch point, or by Winitzki's formula. */
function guess(x: Ball): Ball {
  const { space } = x;
  if (space.bits > FEW_BITS) return space.ball(realRoot(new Workspace(space.bits >> 1).ball(x)));
  if (x.toNumber() < -0.25) return pastBranch(x).sqrt().sub(pastBranch(x).div(3)).sub(1);
  const logarithm = x.ln1p();
  return logarithm.sub(logarithm.mul(logarithm.ln1p()).div(logarithm.add(2)));
}

function realRoot(x: Ball): Ball {
  const probe = (w: Ball): { miss: Ball; step: Ball } => {
    const power = w.exp();
    const miss = w.mul(power).sub(x);
    return { miss, step: miss.div(w.add(1).mul(power)) };
  };
  return findRoot({ probe, slope: (w) => w.add(1).mul(w.exp()) }, guess(x));
}

/** Below −1/e, w = y (i − cot y) for the y between 0 and π at which ln(y / sin y) − y cot y is ln(−x). */
function complexRoot(x: Ball): { re: Ball; im: Ball } {
  const target = x.neg().ln();
  const realPart = (y: Ball): Ball => y.mul(y.cos()).div(y.sin()).neg();
  const slope = (y: Ball): Ball => realPart(y).add(1).square().div(y).add(y);
  const probe = (y: Ball): { miss: Ball; step: Ball } => {
    const miss = y.div(y.sin()).ln().add(realPart(y)).sub(target);
    return { miss, step: miss.div(slope(y)) };
  };
  // Both guesses are above the root, from where the steps fall onto it.
  const start =
    target.toNumber() < 0 ? target.add(1).doubled().sqrt() : x.space.pi().sub(target.add(3).inverse().doubled());
  const im = findRoot({ probe, slope }, start);
  return { re: realPart(im), im };
}

export function lambertW(x: Real, context: Context): Real | Complex {
  const isComplex = x.lt(-0.36) && R.isNegative(certain(R.nearest(1), (space) => pastBranch(space.of(x))));
  if (isComplex) return certainComplex(context, (space) => complexRoot(space.of(x)));
  return nearIdentity(x, -1, context) ?? certain(context, (space) => realRoot(space.of(x)));
}
