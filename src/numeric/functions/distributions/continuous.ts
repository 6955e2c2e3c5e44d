/** Student's t, chi-squared and F. Each is a change of variable away from the gamma or the beta law. */
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import type { Ball, Workspace } from "../balls/ball.ts";
import { certain } from "../balls/certain.ts";
import { checkPositive, checkProbability, halved, infinite, patience } from "../special/arguments.ts";
import { type Law, type Side, betaLaw, gammaLaw, lnBetaBall, probability, tailAtEnd } from "../special/incomplete.ts";
import { quantile } from "../special/quantile.ts";
import { bothTails } from "./symmetric.ts";

function halfOf(freedom: Real): Real {
  checkPositive(freedom, "the degrees of freedom");
  return halved(freedom);
}

export function studentDensity(t: Real, freedom: Real, context: Context): Real {
  const half = halfOf(freedom);
  const formula = (space: Workspace): Ball => {
    const n = space.of(freedom);
    const decay = space.of(t).square().div(n).ln1p().mul(n.add(1).doubled(-1));
    return decay
      .add(lnBetaBall(space, R.HALF, half))
      .neg()
      .exp()
      .div(n.sqrt());
  };
  return certain(context, formula, patience(context, t, freedom));
}

/** t² / freedom follows the beta law. */
export function studentTail(side: Side, t: Real, freedom: Real, context: Context): Real {
  const half = halfOf(freedom);
  if (t.isZero()) return R.HALF;
  return probability(context, [t, freedom], (space) => {
    const [law, w] = [betaLaw(space, R.HALF, half), space.of(t).square().div(space.of(freedom))];
    return (R.isPositive(t) === (side === "upper") ? law.tail("upper", w) : law.tail("lower", w).add(1)).doubled(-1);
  });
}

export function studentQuantile(p: Real, freedom: Real, context: Context): Real {
  const half = halfOf(freedom);
  const { outside, sign } = bothTails(p);
  if (sign === 0) return R.ZERO;
  const result = (w: Ball): Ball => w.mul(w.space.of(freedom)).sqrt().mul(sign);
  return quantile({ law: (space) => betaLaw(space, R.HALF, half), side: "upper", p: outside, result }, context);
}

/** A positive variable that is a multiple of a law's own. */
export interface Scaled {
  readonly law: (space: Workspace) => Law;
  readonly scale: (space: Workspace) => Ball;
  /** Near zero the density goes as x^(shape − 1). */
  readonly shape: Real;
  /** The density at zero, if the shape is 1. */
  readonly start: Real;
}

export function chiSquared(freedom: Real): Scaled {
  const shape = halfOf(freedom);
  return { law: (space) => gammaLaw(space, shape), scale: (space) => space.of(2), shape, start: R.HALF };
}

export function fisher(top: Real, bottom: Real): Scaled {
  const [a, b] = [halfOf(top), halfOf(bottom)];
  return {
    law: (space) => betaLaw(space, a, b),
    scale: (space) => space.of(b).div(space.of(a)),
    shape: a,
    start: R.ONE,
  };
}

export function scaledDensity(x: Real, { law, scale, shape, start }: Scaled, context: Context): Real {
  if (R.isNegative(x)) return R.ZERO;
  if (x.isZero()) return shape.gt(1) ? R.ZERO : shape.eq(1) ? start : infinite();
  const formula = (space: Workspace): Ball =>
    law(space)
      .weight(space.of(x).div(scale(space)))
      .div(space.of(x));
  return certain(context, formula, patience(context, x, shape));
}

export function scaledTail(side: Side, x: Real, { law, scale, shape }: Scaled, context: Context): Real {
  if (!R.isPositive(x)) return tailAtEnd(side, "lower");
  return probability(context, [x, shape], (space) => law(space).tail(side, space.of(x).div(scale(space))));
}

export function scaledQuantile(p: Real, { law, scale }: Scaled, context: Context): Real {
  checkProbability(p);
  if (p.isInt()) return p.isZero() ? R.ZERO : infinite();
  return quantile({ law, side: "lower", p, result: (w) => w.mul(scale(w.space)) }, context);
}

/** Where the density of F is highest. It is negative if the density only falls. */
export function fisherMode(top: Real, bottom: Real, context: Context): Real {
  const [fewer, more] = [R.sub(top, R.TWO, context), R.add(bottom, R.TWO, context)];
  return R.div(R.mul(fewer, bottom, context), R.mul(top, more, context), context);
}
