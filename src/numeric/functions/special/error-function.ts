import { fail } from "../../../support/errors.ts";
import * as C from "../../arithmetic/complex.ts";
import type { Complex } from "../../arithmetic/complex.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import type { Ball, Workspace } from "../balls/ball.ts";
import { certain, within } from "../balls/certain.ts";
import { ComplexBall, certainComplex } from "../balls/complex-ball.ts";
import { asymptoticSum, convergentSum, fallingRatios } from "../balls/series.ts";
import { infinite, patience } from "./arguments.ts";
import { type Law, gammaLaw } from "./incomplete.ts";
import { quantile } from "./quantile.ts";

/** erf x is the lower tail of this at x². */
export const errorLaw = (space: Workspace): Law => gammaLaw(space, R.HALF);

export function erfcBall(x: Ball): Ball {
  if (x.isZero) return x.space.of(1);
  const law = errorLaw(x.space);
  return x.sign > 0 ? law.tail("upper", x.square()) : law.tail("lower", x.square()).add(1);
}

export function erf(x: Real, context: Context): Real {
  if (x.isZero()) return R.ZERO;
  const formula = (space: Workspace): Ball => errorLaw(space).tail("lower", space.of(x).square()).mul(R.sign(x));
  return within(certain(context, formula), -1, 1);
}

export function erfc(x: Real, context: Context): Real {
  return within(
    certain(context, (space) => erfcBall(space.of(x))),
    0,
    2,
  );
}

export function erfInverse(y: Real, context: Context): Real {
  if (y.abs().gt(1)) fail("domain", "needs a number between -1 and 1");
  if (y.isInt()) return y.isZero() ? R.ZERO : infinite();
  return quantile({ law: errorLaw, side: "lower", p: y.abs(), result: (w) => w.sqrt().mul(R.sign(y)) }, context);
}

/** erfc of a large z whose real part is not negative. The rest is within 2χ(k) terms (DLMF 13.7). */
function farErfc(z: ComplexBall, square: ComplexBall, tilt: number): ComplexBall | undefined {
  if (2 ** square.size < z.space.bits) return undefined;
  const step = square.inverse().mul(-0.5);
  return asymptoticSum({
    first: z.inverse(),
    next: (term, k) => term.mul(step).mul(2 * k - 1),
    rest: (k) => 8 * Math.sqrt(k + 1),
    divergesAfter: 1,
    tilt,
  })?.mul(square.neg().exp().div(z.space.pi().sqrt()));
}

function nearErf(z: ComplexBall, square: ComplexBall, tilt: number): ComplexBall {
  z.space.reserve(2 ** square.size * Math.LOG2E);
  const sum = convergentSum({
    first: new ComplexBall(z.space.of(2)),
    next: (term, k) =>
      term
        .mul(square)
        .mul(1 - 2 * k)
        .div(k * (2 * k + 1)),
    rest: fallingRatios,
    tilt,
  });
  return sum.mul(z).div(z.space.pi().sqrt());
}

/** offset + sign × erf z. */
function offAxis(z: Complex, offset: number, sign: number, context: Context): Complex {
  if (R.isNegative(z.re)) return offAxis(C.neg(z), offset, -sign, context);
  const formula = (space: Workspace): ComplexBall => {
    const ball = ComplexBall.of(space, z);
    const [square, tilt] = [ball.mul(ball), ball.im.reach - ball.size];
    const far = farErfc(ball, square, tilt);
    const { re, im } = far ? far.mul(-sign).add(offset + sign) : nearErf(ball, square, tilt).mul(sign).add(offset);
    return new ComplexBall(z.re.isZero() ? space.of(offset) : re, im);
  };
  return certainComplex(context, formula, patience(context, z.re, z.im));
}

export const complexErf = (z: Complex, context: Context): Complex => offAxis(z, 0, 1, context);
export const complexErfc = (z: Complex, context: Context): Complex => offAxis(z, 1, -1, context);
