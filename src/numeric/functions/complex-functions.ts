/** Principal values, on the branch cuts that mpmath uses. Each part is certain on its own, however small. */
import { divisionByZero, fail } from "../../support/errors.ts";
import { LIMITS, refuse } from "../../support/limits.ts";
import type { Ball, Workspace } from "./balls/ball.ts";
import { BITS_PER_DIGIT } from "./balls/bounds.ts";
import { ComplexBall, certainComplex } from "./balls/complex-ball.ts";
import * as C from "../arithmetic/complex.ts";
import type { Complex } from "../arithmetic/complex.ts";
import { TEN, lnBall } from "./exponential.ts";
import { asinhBall, coshBall, sechBall, sinhBall, tanhBall } from "./hyperbolic.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";
import { type AngleUnit, checkAngle, exactDirection, sineBall } from "./trigonometry.ts";

type Parts = [re: Ball, im: Ball];
type ComplexFunction = (z: Complex, context: Context) => Complex;

function certainPair(context: Context, formula: (space: Workspace) => Parts): Complex {
  return certainComplex(context, (space) => new ComplexBall(...formula(space)));
}

/** A function of z's parts, of which the real one goes into a sine or cosine. */
function periodic(formula: (x: Ball, y: Ball) => Parts): ComplexFunction {
  return (z, context) => {
    checkAngle(z.re);
    return certainPair(context, (space) => formula(space.angle(z.re), space.of(z.im)));
  };
}

/** −i f(iz), which turns a circular function into its hyperbolic twin and back. */
function rotated(f: ComplexFunction): ComplexFunction {
  return (z, context) => C.overI(f(C.timesI(z), context));
}

export const exp: ComplexFunction = (z, context) => {
  checkAngle(z.im);
  return certainComplex(context, (space) => new ComplexBall(space.of(z.re), space.angle(z.im)).exp());
};
export const expm1: ComplexFunction = (z, context) => {
  checkAngle(z.im);
  return certainPair(context, (space) => {
    const [x, y, half] = [space.of(z.re), space.angle(z.im), space.angle(R.mul(z.im, R.HALF, R.EXACT))];
    return [x.expm1().mul(y.cos()).sub(half.sin().square().mul(2)), x.exp().mul(y.sin())];
  });
};
export const sin = periodic((x, y) => [x.sin().mul(coshBall(y)), x.cos().mul(sinhBall(y))]);
export const cos = periodic((x, y) => [x.cos().mul(coshBall(y)), x.sin().mul(sinhBall(y)).neg()]);

/** Divided through by cosh² y, so that nothing overflows. */
export const tan = periodic((x, y) => {
  const [cosine, sech, tanh] = [x.cos(), sechBall(y), tanhBall(y)];
  const bottom = cosine.mul(sech).square().add(tanh.square());
  return [x.sin().mul(cosine).mul(sech.square()).div(bottom), tanh.div(bottom)];
});
export const sinh = rotated(sin);
export const cosh: ComplexFunction = (z, context) => cos(C.timesI(z), context);
export const tanh = rotated(tan);

/** |z + shift|² − 1, summed in decimal, where it is exact: in binary it would cancel near the unit circle. */
function offUnitCircle(space: Workspace, z: Complex, shift: 0 | 1 = 0): Ball {
  const [left, right] = shift === 0 ? [R.ONE, R.ONE.neg()] : [R.TWO, z.re];
  return space.of(R.dot([z.re, z.im, left], [z.re, z.im, right], R.nearest(Math.ceil(space.bits / 2))));
}

const plusOne = (space: Workspace, x: Real): Ball => space.sum(x, R.ONE);

/** ln(z + shift). */
function lnParts(space: Workspace, z: Complex, shift: 0 | 1 = 0): Parts {
  const [x, y] = [shift === 0 ? space.of(z.re) : plusOne(space, z.re), space.of(z.im)];
  if (x.sign === 0 && y.sign === 0) fail("domain", "the logarithm of zero is infinite");
  const squared = x.square().add(y.square());
  const doubled = Math.abs(squared.size) <= 1 ? offUnitCircle(space, z, shift).ln1p() : squared.ln();
  return [doubled.div(2), y.atan2(x)];
}

export const ln: ComplexFunction = (z, context) => certainPair(context, (space) => lnParts(space, z));
export const ln1p: ComplexFunction = (z, context) => certainPair(context, (space) => lnParts(space, z, 1));

export function log(z: Complex, base: Complex, context: Context): Complex {
  if (C.equals(base, C.ONE)) fail("domain", "there are no logarithms to base 1");
  if (base.im.isZero() && R.isPositive(base.re)) {
    return certainPair(context, (space) => {
      const [[re, im], scale] = [lnParts(space, z), lnBall(space, base.re)];
      return [re.div(scale), im.div(scale)];
    });
  }
  // A part can be exactly zero here without our knowing. It is taken to be once it cancels beyond the arguments' digits.
  const span = (w: Complex): number =>
    1 + Math.max(0, C.magnitude(w)) - Math.min(0, R.lowestPlace(w.re), R.lowestPlace(w.im));
  const mostCancelled = context.digits + 15 + Math.min(2 * (span(z) + span(base)), context.digits + 5000);
  const formula = (space: Workspace): ComplexBall => {
    const [[a, b], [c, d]] = [lnParts(space, z), lnParts(space, base)];
    const part = (first: Ball, second: Ball): Ball => {
      const sum = first.add(second);
      return sum.reach < first.size - mostCancelled * BITS_PER_DIGIT ? space.of(0) : sum;
    };
    return new ComplexBall(part(a.mul(c), b.mul(d)), part(b.mul(c), a.mul(d).neg())).div(c.square().add(d.square()));
  };
  return certainComplex(context, formula, { tieDigits: mostCancelled });
}

export function fromPolar(radius: Real, angle: Real, unit: AngleUnit, context: Context): Complex {
  checkAngle(angle);
  return certainPair(context, (space) => onRay(space.of(radius), angle, unit));
}

function onRay(radius: Ball, angle: Real, unit: AngleUnit): Parts {
  const { space } = radius;
  return [radius.mul(sineBall(space, angle, unit, 1)), radius.mul(sineBall(space, angle, unit, 0))];
}

/** A whole power by multiplying out, if the exact result is short enough for that. */
function wholePower(z: Complex, n: Real, context: Context): Complex | undefined {
  const span = Math.max(R.exponent(z.re), R.exponent(z.im)) - Math.min(R.lowestPlace(z.re), R.lowestPlace(z.im)) + 2;
  if (!n.isInt() || Math.abs(n.toNumber()) * span > 4 * context.digits + 2000) return undefined;
  const power = C.repeatedProduct(z, R.toBigInt(n.abs()), (a, b) => C.mul(a, b, R.EXACT));
  return R.isNegative(n) ? C.div(C.ONE, power, context) : C.round(power, context);
}

export function pow(z: Complex, w: Complex, context: Context): Complex {
  if (C.isZero(w)) return C.ONE;
  if (C.isZero(z)) return R.isPositive(w.re) ? z : divisionByZero();
  const whole = w.im.isZero() && wholePower(z, w.re, context);
  if (whole) return whole;
  // The angle of z is split into exact degrees and a rest, so that a part which is zero or tiny comes without cancelling.
  const direction = exactDirection(z.im, z.re);
  const { degrees, turned } = turnToRealAxis(z);
  const exactAngle = R.mul(w.re, R.of(direction ?? degrees), R.EXACT);
  return certainComplex(context, (space) => {
    const [[lnRadius, angle], c, d] = [lnParts(space, z), space.of(w.re), space.of(w.im)];
    const rest = direction === undefined ? space.of(turned.im).atan2(space.of(turned.re)) : space.of(0);
    const exponent = new ComplexBall(c.mul(lnRadius).sub(d.mul(angle)), c.mul(rest).add(d.mul(lnRadius)));
    return exponent.exp().mul(new ComplexBall(...onRay(space.of(1), exactAngle, "deg")));
  });
}

/** Turns z back by the right angles that are nearest to its principal angle. */
function turnToRealAxis(z: Complex): { degrees: number; turned: Complex } {
  const below = R.isNegative(z.im);
  if (z.im.abs().gt(z.re.abs()))
    return below ? { degrees: -90, turned: C.timesI(z) } : { degrees: 90, turned: C.overI(z) };
  return R.isNegative(z.re) ? { degrees: below ? -180 : 180, turned: C.neg(z) } : { degrees: 0, turned: z };
}

export const exp10: ComplexFunction = (z, context) => pow(C.of(TEN), z, context);

/** The principal root. The exponent is given enough digits that its own rounding does not show. */
export function root(z: Complex, degree: Complex, context: Context): Complex {
  if (C.isZero(degree)) fail("domain", "there is no zeroth root");
  if (C.magnitude(degree) < -LIMITS.angleExponent.most) refuse("angleExponent");
  const direction = exactDirection(z.im, z.re);
  const wide = R.nearest(
    R.guarded(context).digits + degree.re.sd() + degree.im.sd() + Math.max(0, -C.magnitude(degree)),
  );
  const power = pow(z, C.div(C.ONE, degree, wide), context);
  if (direction === undefined || !degree.im.isZero()) return power;
  // On an axis the other part is exactly zero, which a rounded exponent would miss.
  const quarter = R.mul(degree.re, R.of(90), R.EXACT);
  if (!R.remainder(R.of(direction), quarter, wide).isZero()) return power;
  return power.re.abs().gt(power.im.abs()) ? C.of(power.re) : C.of(R.ZERO, power.im);
}

function sqrtParts(x: Ball, y: Ball): Parts {
  if (y.sign === 0) return x.sign < 0 ? [y, x.neg().sqrt()] : [x.sqrt(), y];
  const larger = x.square().add(y.square()).sqrt().add(x.mul(x.sign)).div(2).sqrt();
  const smaller = y.div(larger).div(2);
  return x.sign < 0 ? [smaller.mul(y.sign), larger.mul(y.sign)] : [larger, smaller];
}

/** Kahan's formulas build the inverse functions from sqrt(1 − z) and sqrt(1 + z), in sums that never cancel. */
function fromRoots(formula: (minus: Parts, plus: Parts, x: Ball) => Parts): ComplexFunction {
  return (z, context) =>
    certainPair(context, (space) => {
      const [x, y] = [space.of(z.re), space.of(z.im)];
      return formula(sqrtParts(plusOne(space, z.re.neg()), y.neg()), sqrtParts(plusOne(space, z.re), y), x);
    });
}

export const asin = fromRoots(([a, b], [c, d], x) => [
  x.atan2(a.mul(c).sub(b.mul(d))),
  asinhBall(a.mul(d).sub(b.mul(c))),
]);
export const acos = fromRoots(([a, b], [c, d]) => [a.atan2(c).mul(2), asinhBall(b.mul(c).sub(a.mul(d)))]);
export const asinh = rotated(asin);

export const acosh: ComplexFunction = (z, context) => {
  const { re, im } = acos(z, context);
  return C.of(im.abs(), R.isNegative(z.im) ? re.neg() : re);
};

export const atanh: ComplexFunction = (z, context) => {
  if (z.im.isZero() && z.re.abs().eq(1)) fail("domain", "the result is infinite");
  if (R.isPositive(z.re)) return C.neg(atanh(C.neg(z), context));
  return certainPair(context, (space) => {
    const [x, y] = [space.of(z.re), space.of(z.im)];
    const re = x.mul(-4).div(plusOne(space, z.re).square().add(y.square())).ln1p().div(-4);
    return [re, y.mul(2).atan2(offUnitCircle(space, z).neg()).div(2)];
  });
};

export const atan = rotated(atanh);

/** 1 / f(z). A reciprocal cancels nothing, so a few more digits are enough. */
function reciprocalOf(f: ComplexFunction): ComplexFunction {
  return (z, context) => C.flushed(C.div(C.ONE, f(z, R.nearest(context.digits + 10)), context));
}

/** f(1 / z), with the digits to tell 1 / z from a branch point. */
function ofReciprocal(f: ComplexFunction): ComplexFunction {
  return (z, context) => {
    if (C.isZero(z)) fail("domain", "the result is infinite");
    return f(C.div(C.ONE, z, R.nearest(R.guarded(context).digits + 2 * (z.re.sd() + z.im.sd()))), context);
  };
}

export const sec = reciprocalOf(cos);
export const csc = reciprocalOf(sin);
export const cot = reciprocalOf(tan);
export const sech = reciprocalOf(cosh);
export const csch = reciprocalOf(sinh);
export const coth = reciprocalOf(tanh);
export const asec = ofReciprocal(acos);
export const acsc = ofReciprocal(asin);
export const asech = ofReciprocal(acosh);
export const acsch = ofReciprocal(asinh);

/** At zero these take the limit along the positive axis. */
export const acot: ComplexFunction = (z, context) => (C.isZero(z) ? acos(z, context) : ofReciprocal(atan)(z, context));
export const acoth: ComplexFunction = (z, context) =>
  C.isZero(z) ? C.timesI(acos(z, context)) : ofReciprocal(atanh)(z, context);
