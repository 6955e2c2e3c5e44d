import { fail } from "../../support/errors.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";
import type { Ball } from "./balls/ball.ts";
import { certain, nearIdentity, within } from "./balls/certain.ts";

/** An odd function, from its formula for positive numbers. */
const odd = (x: Ball, positive: (x: Ball) => Ball): Ball => (x.mantissa < 0n ? positive(x.neg()).neg() : positive(x));

export function sinhBall(x: Ball): Ball {
  return odd(x, (size) => {
    const growth = size.expm1();
    return growth.add(growth.div(growth.add(1))).doubled(-1);
  });
}

export function coshBall(x: Ball): Ball {
  const power = (x.mantissa < 0n ? x.neg() : x).exp();
  return power.add(power.inverse()).doubled(-1);
}

export function tanhBall(x: Ball): Ball {
  return odd(x, (size) => {
    const decay = size.doubled().neg().expm1();
    return decay.neg().div(decay.add(2));
  });
}

/** Not as 1 / cosh, which could overflow. */
export function sechBall(x: Ball): Ball {
  const decay = (x.mantissa < 0n ? x : x.neg()).exp();
  return decay.doubled().div(decay.square().add(1));
}

export function asinhBall(x: Ball): Ball {
  return odd(x, (size) => size.add(size.square().div(size.square().add(1).sqrt().add(1))).ln1p());
}

export function sinh(x: Real, context: Context): Real {
  return nearIdentity(x, R.sign(x), context) ?? certain(context, (space) => sinhBall(space.of(x)));
}

export function cosh(x: Real, context: Context): Real {
  return R.max(
    R.ONE,
    certain(context, (space) => coshBall(space.of(x))),
  );
}

export function tanh(x: Real, context: Context): Real {
  return (
    nearIdentity(x, -R.sign(x), context) ??
    within(
      certain(context, (space) => tanhBall(space.of(x))),
      -1,
      1,
    )
  );
}

export function asinh(x: Real, context: Context): Real {
  return nearIdentity(x, -R.sign(x), context) ?? certain(context, (space) => asinhBall(space.of(x)));
}

/** For x ≥ 1. */
export function acosh(x: Real, context: Context): Real {
  return certain(context, (space) => {
    const ball = space.of(x);
    return asinhBall(space.sum(x, R.ONE.neg()).mul(ball.add(1)).sqrt());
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
  return within(
    certain(context, (space) => sechBall(space.of(x))),
    0,
    1,
  );
}

export function csch(x: Real, context: Context): Real {
  checkNotZero(x);
  return certain(context, (space) => sechBall(space.of(x)).div(tanhBall(space.of(x))));
}

export function coth(x: Real, context: Context): Real {
  checkNotZero(x);
  const result = certain(context, (space) => tanhBall(space.of(x)).inverse());
  return result.abs().lt(1) ? R.of(R.sign(x)) : result;
}

/** For 0 ≤ x ≤ 1. */
export function asech(x: Real, context: Context): Real {
  checkNotZero(x);
  return certain(context, (space) => {
    const ball = space.of(x);
    return asinhBall(space.sum(R.ONE, x.neg()).mul(ball.add(1)).sqrt().div(ball));
  });
}

export function acsch(x: Real, context: Context): Real {
  checkNotZero(x);
  return certain(context, (space) => asinhBall(space.of(x).inverse()));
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
