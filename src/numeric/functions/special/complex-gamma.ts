/** The gamma functions off the real axis. On the left they come from Γ(z) Γ(1 − z) = π / sin πz. */
import type { Complex } from "../../arithmetic/complex.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import type { Ball, Workspace } from "../balls/ball.ts";
import { ComplexBall, certainComplex } from "../balls/complex-ball.ts";
import { tanhBall } from "../hyperbolic.ts";
import { halfTurns } from "../trigonometry.ts";
import { patience } from "./arguments.ts";
import { digammaByStirling, lnGammaByStirling } from "./stirling.ts";

/** sin πz and cos πz, both divided by cosh πy, which could overflow and is given by its logarithm. */
export function circular(
  space: Workspace,
  x: Real,
  y: Real,
): { sine: ComplexBall; cosine: ComplexBall; lnScale: Ball } {
  const [sin, cos, height] = [halfTurns(space, x, 0), halfTurns(space, x, 1), space.of(y.abs()).mul(space.pi())];
  const tanh = tanhBall(height).mul(R.sign(y));
  return {
    sine: new ComplexBall(sin, cos.mul(tanh)),
    cosine: new ComplexBall(cos, sin.mul(tanh).neg()),
    lnScale: height.add(height.doubled().neg().expm1().doubled(-1).ln1p()),
  };
}

/** For a real part that is not negative. The logarithm of the factors is given the turns that they make together. */
export function lnGammaOnRight(z: ComplexBall): ComplexBall {
  const [x, y] = [z.re.toNumber(), z.im.toNumber()];
  const { lnShifted, factors, count } = lnGammaByStirling(z, x);
  if (count === 0) return lnShifted;
  const principal = factors.ln();
  let angle = z.ln().im.toNumber();
  for (let step = 1; step < count; step++) angle += Math.atan2(y, x + step);
  const turns = Math.round((angle - principal.im.toNumber()) / (2 * Math.PI));
  return lnShifted.sub(new ComplexBall(principal.re, principal.im.add(z.space.pi().mul(2 * turns))));
}

function offAxis(onRight: (z: ComplexBall) => ComplexBall, onLeft: (z: Complex, mirror: ComplexBall) => ComplexBall) {
  return (z: Complex, context: Context): Complex =>
    certainComplex(
      context,
      (space) => {
        const ball = ComplexBall.of(space, z);
        return R.isNegative(z.re) ? onLeft(z, ball.neg().add(1)) : onRight(ball);
      },
      patience(context, z.re, z.im),
    );
}

export const gamma = offAxis(
  (z) => lnGammaOnRight(z).exp(),
  ({ re, im }, mirror) => {
    const { sine, lnScale } = circular(mirror.space, re, im);
    return lnGammaOnRight(mirror).add(lnScale).neg().exp().div(sine).mul(mirror.space.pi());
  },
);

/** Continuous but for the negative axis, so its imaginary part is not confined to one turn. */
export const lnGamma = offAxis(lnGammaOnRight, ({ re, im }, mirror) => {
  const { space } = mirror;
  const whole = re.floor();
  const { sine, lnScale } = circular(space, R.sub(re, whole, R.EXACT), im);
  const passed = space.of(whole).mul(space.pi()).mul(R.sign(im));
  return new ComplexBall(space.pi().ln().sub(lnScale), passed).sub(sine.ln()).sub(lnGammaOnRight(mirror));
});

const digammaOnRight = (z: ComplexBall): ComplexBall => digammaByStirling(z, z.re.toNumber());

export const digamma = offAxis(digammaOnRight, ({ re, im }, mirror) => {
  const { sine, cosine } = circular(mirror.space, re, im);
  return digammaOnRight(mirror).sub(cosine.div(sine).mul(mirror.space.pi()));
});
