/** Ei, Si and Ci: by their power series, and far from zero by Σ k! / z^k. */
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import { type Ball, Workspace } from "../balls/ball.ts";
import { certain, nearIdentity } from "../balls/certain.ts";
import { ComplexBall, type Enclosure } from "../balls/complex-ball.ts";
import { hypergeometric } from "../balls/hypergeometric.ts";
import { asymptoticSum } from "../balls/series.ts";
import { lnBall } from "../exponential.ts";
import { checkAngle } from "../trigonometry.ts";
import { infinite } from "./arguments.ts";
import { eulerGamma } from "./euler-gamma.ts";

/** The least term of that series is about e^−|x|. */
const isFar = (x: Ball): boolean => 2 ** x.size > x.space.bits * Math.LN2 + 10;

/** e^z / z × Σ k! / z^k, on either axis. The rest is within 1 + χ(k + 1) terms (DLMF 6.12). */
function farFromZero<T extends Enclosure<T>>(z: T): T | undefined {
  const step = z.inverse();
  const next = (term: T, k: number): T => term.mul(step).mul(k);
  return asymptoticSum({ first: step, next, rest: (k) => 3 + 2 * Math.sqrt(k + 1), divergesAfter: 1 })?.mul(z.exp());
}

/** Ci x + i (Si x − π/2). */
function farOnImaginaryAxis(ball: Ball, x: Real): ComplexBall | undefined {
  checkAngle(x);
  return isFar(ball) ? farFromZero(new ComplexBall(ball.space.of(0), ball.space.angle(x))) : undefined;
}

/** x with enough more bits for a series that cancels by a factor of e^growth. */
const forSeries = (space: Workspace, x: Real, growth: number): Ball =>
  new Workspace(space.bits + Math.ceil(Math.max(0, growth * Math.LOG2E - 10))).of(x);

/** A series in −x²/4, whose terms rise to about e^|x|. */
function alternating(ball: Ball, x: Real, above: number, below: readonly number[]): Ball {
  const long = forSeries(ball.space, x, 2 ** ball.size);
  const { space } = long;
  return hypergeometric(
    [space.of(above)],
    below.map((b) => space.of(b)),
    long.square().doubled(-2).neg(),
  );
}

const logarithmicPart = (space: Workspace, x: Real): Ball => lnBall(space, x.abs()).add(eulerGamma(space));

export function ei(x: Real, context: Context): Real {
  if (x.isZero()) infinite();
  return certain(context, (space) => {
    const ball = space.of(x);
    const far = isFar(ball) && farFromZero(ball);
    if (far) return far;
    const long = forSeries(space, x, -2 * ball.toNumber());
    const series = hypergeometric([space.of(1)], [space.of(2), space.of(2)], long);
    return series.mul(long).add(logarithmicPart(long.space, x));
  });
}

export function si(x: Real, context: Context): Real {
  const formula = (space: Workspace): Ball => {
    const ball = space.of(x);
    const far = farOnImaginaryAxis(ball, x);
    return far ? far.im.add(space.pi().doubled(-1).mul(R.sign(x))) : alternating(ball, x, 0.5, [1, 1.5, 1.5]).mul(ball);
  };
  return nearIdentity(x, -R.sign(x), context) ?? certain(context, formula);
}

/** Of a negative x, the real part. */
export function ci(x: Real, context: Context): Real {
  if (x.isZero()) infinite();
  return certain(context, (space) => {
    const ball = space.of(x);
    const far = farOnImaginaryAxis(ball, x);
    return (
      far?.re ?? logarithmicPart(space, x).sub(alternating(ball, x, 1, [2, 2, 1.5]).mul(ball.square().doubled(-2)))
    );
  });
}
