/** Riemann's zeta function, by Euler–Maclaurin summation, and on the left by its functional equation. */
import { at } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import type { Complex } from "../../arithmetic/complex.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import type { Ball, Workspace } from "../balls/ball.ts";
import { certain } from "../balls/certain.ts";
import { ComplexBall, type Enclosure, certainComplex } from "../balls/complex-ball.ts";
import { MOST_TERMS, convergentSum, tooManyTerms } from "../balls/series.ts";
import { halfTurns } from "../trigonometry.ts";
import { halved, patience } from "./arguments.ts";
import { circular, lnGammaOnRight } from "./complex-gamma.ts";
import { lnGammaBall } from "./gamma.ts";
import { stirlingCoefficients } from "./stirling.ts";

/** k^−s for k from 1 to `count`, at index k − 1. Only the primes need an exponential. */
function inversePowers<T extends Enclosure<T>>(s: T, count: number): T[] {
  const powers = [s.mul(0).add(1)];
  for (let k = 2; k <= count; k++) {
    let factor = 2;
    while (factor * factor <= k && k % factor !== 0) factor++;
    const isPrime = factor * factor > k;
    powers.push(
      isPrime ? s.mul(s.space.of(k).ln().neg()).exp() : at(powers, factor - 1).mul(at(powers, k / factor - 1)),
    );
  }
  return powers;
}

/** For s = x + iy with x ≥ −1/2. `fromPole` is s − 1, with all its digits. */
function summed<T extends Enclosure<T>>(s: T, fromPole: T, x: number, y: number): T {
  const { bits } = s.space;
  const vanishing = x > 1 ? 2 ** ((bits + s.size + 8) / x) : Infinity;
  const count = Math.ceil(Math.min(bits / 5 + Math.abs(y) / 2 + 4, vanishing + 1));
  if (count > MOST_TERMS / 4) tooManyTerms();
  const powers = inversePowers(s, count);
  const last = at(powers, count - 1);
  const coefficient = stirlingCoefficients(bits);
  let factor = last.mul(s).div(count);
  return convergentSum({
    first: powers.reduce((sum, power) => sum.add(power), last.mul(count).div(fromPole).sub(last.div(2))),
    next(_, k) {
      const n = 2 * k - 2;
      if (k > 1)
        factor = factor
          .mul(s.add(n - 1).mul(s.add(n)))
          .div(n * (n - 1))
          .div(count * count);
      return factor.mul(coefficient(k));
    },
    rest: (k) => 1 + Math.abs(y) / (x + 2 * k - 1),
  });
}

const lnTurn = (space: Workspace): Ball => space.pi().doubled().ln();
const isOnLeft = (x: Real): boolean => x.lt(-0.5);

export function zeta(s: Real, context: Context): Real {
  if (s.eq(1)) fail("domain", "the zeta function has a pole at 1");
  if (s.isZero()) return R.HALF.neg();
  const formula = (space: Workspace): Ball => {
    const ball = space.of(s);
    if (!isOnLeft(s)) return summed(ball, space.sum(s, R.ONE.neg()), ball.toNumber(), 0);
    const [sine, mirror] = [halfTurns(space, halved(s), 0), ball.neg().add(1)];
    if (sine.isZero) return sine;
    const growth = lnGammaBall(space, s.neg())
      .sub(mirror.mul(lnTurn(space)))
      .exp()
      .mul(ball.neg());
    return growth.mul(sine.doubled()).mul(summed(mirror, ball.neg(), mirror.toNumber(), 0));
  };
  return certain(context, formula, patience(context, s));
}

/** Off the real axis. */
export function complexZeta(s: Complex, context: Context): Complex {
  const formula = (space: Workspace): ComplexBall => {
    const ball = ComplexBall.of(space, s);
    const [x, y] = [ball.re.toNumber(), ball.im.toNumber()];
    if (!isOnLeft(s.re)) return summed(ball, new ComplexBall(space.sum(s.re, R.ONE.neg()), ball.im), x, y);
    const [{ sine, lnScale }, mirror] = [circular(space, halved(s.re), halved(s.im)), ball.neg().add(1)];
    const growth = lnGammaOnRight(mirror)
      .sub(mirror.mul(lnTurn(space)))
      .add(lnScale)
      .exp();
    return growth.mul(sine.mul(2)).mul(summed(mirror, ball.neg(), 1 - x, y));
  };
  return certainComplex(context, formula, patience(context, s.re, s.im));
}
