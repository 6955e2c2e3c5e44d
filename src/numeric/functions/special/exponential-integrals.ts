/** Ei, Si and Ci: by their power series, and far from zero by Σ k! / z^k. */
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import type { Ball, Workspace } from "../balls/ball.ts";
import { certain, nearIdentity } from "../balls/certain.ts";
import { ComplexBall, type Enclosure } from "../balls/complex-ball.ts";
import { asymptoticSum, convergentSum, fallingRatios } from "../balls/series.ts";
import { lnBall } from "../exponential.ts";
import { checkAngle } from "../trigonometry.ts";
import { infinite } from "./arguments.ts";
import { eulerGamma } from "./euler-gamma.ts";

/** e^z / z × Σ k! / z^k, on either axis. The rest is within 1 + χ(k + 1) terms (DLMF 6.12). */
function farFromZero<T extends Enclosure<T>>(z: T): T | undefined {
  if (2 ** z.size < z.space.bits * Math.LN2 + 10) return undefined;
  const step = z.inverse();
  const next = (term: T, k: number): T => term.mul(step).mul(k);
  return asymptoticSum({ first: step, next, rest: (k) => 3 + 2 * Math.sqrt(k + 1), divergesAfter: 1 })?.mul(z.exp());
}

/** Ci x + i (Si x − π/2). */
function farOnImaginaryAxis(space: Workspace, x: Real): ComplexBall | undefined {
  checkAngle(x);
  return farFromZero(new ComplexBall(space.of(0), space.angle(x)));
}

/** Σ ±x^n / (n n!) over every other n, from the term `first`, which is that of n = `start`. */
function alternating(x: Ball, start: number, first: Ball): Ball {
  x.space.reserve(2 ** x.size * Math.LOG2E - 10);
  const step = x.square().neg();
  const next = (term: Ball, k: number): Ball => {
    const n = start + 2 * k;
    return term
      .mul(step)
      .mul(n - 2)
      .div(n * n * (n - 1));
  };
  return convergentSum({ first, next, rest: fallingRatios });
}

const logarithmicPart = (space: Workspace, x: Real): Ball => lnBall(space, x.abs()).add(eulerGamma(space));

export function ei(x: Real, context: Context): Real {
  if (x.isZero()) infinite();
  return certain(context, (space) => {
    const ball = space.of(x);
    const far = farFromZero(ball);
    if (far) return far;
    space.reserve(-2 * ball.toNumber() * Math.LOG2E);
    const next = (term: Ball, k: number): Ball =>
      term
        .mul(ball)
        .mul(k)
        .div((k + 1) ** 2);
    return convergentSum({ first: ball, next, rest: fallingRatios }).add(logarithmicPart(space, x));
  });
}

export function si(x: Real, context: Context): Real {
  const formula = (space: Workspace): Ball =>
    farOnImaginaryAxis(space, x)?.im.add(space.pi().doubled(-1).mul(R.sign(x))) ??
    alternating(space.of(x), 1, space.of(x));
  return nearIdentity(x, -R.sign(x), context) ?? certain(context, formula);
}

/** Of a negative x, the real part. */
export function ci(x: Real, context: Context): Real {
  if (x.isZero()) infinite();
  return certain(
    context,
    (space) =>
      farOnImaginaryAxis(space, x)?.re ??
      alternating(space.of(x), 2, space.of(x).square().div(-4)).add(logarithmicPart(space, x)),
  );
}
