import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import type { Ball, Workspace } from "../balls/ball.ts";
import { certain } from "../balls/certain.ts";
import { checkPositive } from "../special/arguments.ts";
import { erfcBall, errorLaw } from "../special/error-function.ts";
import { type Side, probability } from "../special/incomplete.ts";
import { quantile } from "../special/quantile.ts";
import { bothTails } from "./symmetric.ts";

const checkDeviation = (deviation: Real): void => checkPositive(deviation, "the standard deviation");
const rootOfTwo = (space: Workspace): Ball => space.of(2).sqrt();

export function normalDensity(x: Real, mean: Real, deviation: Real, context: Context): Real {
  checkDeviation(deviation);
  return certain(context, (space) => {
    const scale = space.of(deviation);
    const exponent = space.sum(x, mean.neg()).div(scale).square().doubled(-1);
    return exponent.neg().exp().div(scale.mul(space.pi().doubled().sqrt()));
  });
}

function tail(side: Side, x: Real, mean: Real, scale: (space: Workspace) => Ball, context: Context): Real {
  return probability(context, [x, mean], (space) => {
    const offset = space.sum(x, mean.neg()).div(scale(space));
    return erfcBall(side === "upper" ? offset : offset.neg()).doubled(-1);
  });
}

export function normalTail(side: Side, x: Real, mean: Real, deviation: Real, context: Context): Real {
  checkDeviation(deviation);
  return tail(side, x, mean, (space) => space.of(deviation).mul(rootOfTwo(space)), context);
}

export function normalUpperTail(mean: Real, variance: Real, x: Real, context: Context): Real {
  checkPositive(variance, "the variance");
  return tail("upper", x, mean, (space) => space.of(variance).doubled().sqrt(), context);
}

export function normalQuantile(p: Real, mean: Real, deviation: Real, context: Context): Real {
  checkDeviation(deviation);
  const { outside, sign } = bothTails(p);
  if (sign === 0) return R.round(mean, context);
  const result = (w: Ball): Ball => w.doubled().sqrt().mul(sign).mul(w.space.of(deviation)).add(w.space.of(mean));
  return quantile({ law: errorLaw, side: "upper", p: outside, result }, context);
}
