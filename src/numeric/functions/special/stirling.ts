/** Stirling's series, for a real or complex z whose real part `x` is not negative. */
import { generate } from "../../../support/arrays.ts";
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

/** An even number of steps that moves z far enough for the series to reach the precision. With many digits, coefficients cost more than steps. */
function stepsUp<T extends Enclosure<T>>(z: T, x: number): number {
  const { bits } = z.space;
  const far = bits * (bits > 2000 ? 0.5 : 0.18) + 4;
  return 2 ** z.size >= far ? 0 : 2 * Math.ceil((far - x) / 2);
}

/** z, z + 1, … z + count − 1, multiplied in pairs from the outside in. Each pair then takes only one addition. */
function pairedFactors<T extends Enclosure<T>>(z: T, count: number): T[] {
  const outermost = z.mul(z.add(count - 1));
  return generate(count / 2, (k) => outermost.add(k * (count - 1 - k)));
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
  const factors = pairedFactors(z, count).reduce((product, pair) => product.mul(pair), z.mul(0).add(1));
  const far = z.add(count);
  const first = far.sub(0.5).mul(far.ln()).sub(far).add(lnRootOfTurn(bits));
  return { lnShifted: withTerms(first, far, far.inverse(), stirlingCoefficients(bits)), factors, count };
}

export function digammaByStirling<T extends Enclosure<T>>(z: T, x: number): T {
  const count = stepsUp(z, x);
  const far = z.add(count);
  const inverses = pairedFactors(z, count).reduce((sum, pair) => sum.add(pair.inverse()), z.mul(0));
  const first = far
    .ln()
    .sub(far.inverse().mul(0.5))
    .sub(inverses.mul(z.add(far).sub(1)));
  const coefficient = stirlingCoefficients(z.space.bits);
  return withTerms(first, far, far.mul(far).inverse(), (k) => coefficient(k).mul(1 - 2 * k));
}
