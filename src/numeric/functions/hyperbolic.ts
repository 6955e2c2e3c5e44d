import { fail } from "../../support/errors.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";
import { certain, nearIdentity, within } from "./certain.ts";
import { SATURATION, checkGrowth } from "./exponential.ts";

export function sinh(x: Real, context: Context): Real {
  checkGrowth(x);
  return nearIdentity(x, R.sign(x), context) ?? certain(context, (space) => space.of(x).sinh());
}

export function cosh(x: Real, context: Context): Real {
  checkGrowth(x);
  return R.max(
    R.ONE,
    certain(context, (space) => space.of(x).cosh()),
  );
}

export function tanh(x: Real, context: Context): Real {
  const bounded = within(x, -SATURATION, SATURATION);
  return (
    nearIdentity(x, -R.sign(x), context) ??
    within(
      certain(context, (space) => space.of(bounded).tanh()),
      -1,
      1,
    )
  );
}

export function asinh(x: Real, context: Context): Real {
  return nearIdentity(x, -R.sign(x), context) ?? certain(context, (space) => space.of(x).asinh());
}

/** For x ≥ 1. */
export function acosh(x: Real, context: Context): Real {
  return certain(context, (space) => {
    const ball = space.of(x);
    return ball.sub(1).mul(ball.add(1)).sqrt().asinh();
  });
}

/** For |x| < 1. */
export function atanh(x: Real, context: Context): Real {
  return (
    nearIdentity(x, R.sign(x), context) ??
    certain(context, (space) => {
      const ball = space.of(x);
      return ball.ln1p().sub(ball.neg().ln1p()).div(2);
    })
  );
}

function checkNotZero(x: Real): void {
  if (x.isZero()) fail("domain", "the result is infinite");
}

export function sech(x: Real, context: Context): Real {
  checkGrowth(x);
  return within(
    certain(context, (space) => space.of(1).div(space.of(x).cosh())),
    0,
    1,
  );
}

export function csch(x: Real, context: Context): Real {
  checkNotZero(x);
  checkGrowth(x);
  return certain(context, (space) => space.of(1).div(space.of(x).sinh()));
}

export function coth(x: Real, context: Context): Real {
  checkNotZero(x);
  const bounded = within(x, -SATURATION, SATURATION);
  const result = certain(context, (space) => space.of(1).div(space.of(bounded).tanh()));
  return result.abs().lt(1) ? R.of(R.sign(x)) : result;
}

/** For 0 ≤ x ≤ 1. */
export function asech(x: Real, context: Context): Real {
  checkNotZero(x);
  return certain(context, (space) => {
    const ball = space.of(x);
    return ball.neg().add(1).mul(ball.add(1)).sqrt().div(ball).asinh();
  });
}

export function acsch(x: Real, context: Context): Real {
  checkNotZero(x);
  return certain(context, (space) => space.of(1).div(space.of(x)).asinh());
}

/** For |x| > 1. */
export function acoth(x: Real, context: Context): Real {
  return certain(context, (space) =>
    space
      .of(2)
      .div(space.of(x.abs()).sub(1))
      .ln1p()
      .div(2 * R.sign(x)),
  );
}
