/** Stirling's series, for a real or complex z whose real part `x` is not negative. */
import { perPrecision } from "../../arithmetic/binary.ts";
import { tangentNumber } from "../../integers/tangent-numbers.ts";
import { type Ball, Workspace } from "../balls/ball.ts";
import { ComplexBall, type Enclosure } from "../balls/complex-ball.ts";
import { convergentSum } from "../balls/series.ts";

/** B₂ₖ / (2k (2k − 1)), for k from 1. */
export const stirlingCoefficients = perPrecision((bits) => {
  const space = new Workspace(bits);
  const known: Ball[] = [];
  return (k: number): Ball =>
    (known[k] ??= space
      .of(tangentNumber(k))
      .div(space.of((1n << BigInt(2 * k)) - 1n).mul((2 * k - 1) * (k % 2 === 1 ? 1 : -1)))
      .doubled(-2 * k));
});

const lnRootOfTurn = perPrecision((bits) => new Workspace(bits).pi().doubled().ln().doubled(-1));

/** How far to move z for the series to reach the precision. With many digits, coefficients cost more than steps. */
function stepsUp<T extends Enclosure<T>>(z: T, x: number): number {
  const { bits } = z.space;
  const far = bits * (bits > 2000 ? 0.5 : 0.16) + 4;
  return 2 ** z.size >= far ? 0 : Math.ceil(far - x);
}

/** Adds Σ coefficient(k) × power / z^(2k − 2). In this half plane the rest is below (1 + √(πk)) terms (Brent, 2018). */
function withTerms<T extends Enclosure<T>>(first: T, z: T, power: T, coefficient: (k: number) => Ball): T {
  const step = z.mul(z).inverse();
  return convergentSum({
    first,
    next: (_, k) => (k === 1 ? power : (power = power.mul(step))).mul(coefficient(k)),
    rest: (k) => 4 * (k + 1),
    tilt: z instanceof ComplexBall ? z.im.reach - z.size : 0,
  });
}

/** Γ(z) is exp(lnShifted) / factors, where the factors are z (z + 1) … (z + count − 1). */
export function lnGammaByStirling<T extends Enclosure<T>>(
  z: T,
  x: number,
): { lnShifted: T; factors: T; count: number } {
  const { bits } = z.space;
  const count = stepsUp(z, x);
  let factors = z.mul(0).add(1);
  for (let step = 0; step < count; step++) factors = factors.mul(z.add(step));
  const far = z.add(count);
  const first = far.sub(0.5).mul(far.ln()).sub(far).add(lnRootOfTurn(bits));
  return { lnShifted: withTerms(first, far, far.inverse(), stirlingCoefficients(bits)), factors, count };
}

export function digammaByStirling<T extends Enclosure<T>>(z: T, x: number): T {
  const count = stepsUp(z, x);
  const far = z.add(count);
  let first = far.ln().sub(far.inverse().mul(0.5));
  for (let step = 0; step < count; step++) first = first.sub(z.add(step).inverse());
  const coefficient = stirlingCoefficients(z.space.bits);
  return withTerms(first, far, far.mul(far).inverse(), (k) => coefficient(k).mul(1 - 2 * k));
}
