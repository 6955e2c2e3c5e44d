/** Principal values, on the branch cuts that mpmath uses. Each part is certain on its own, however small. */
import { at } from "../support/arrays.ts";
import { divisionByZero, fail } from "../support/errors.ts";
import type { Ball, Workspace } from "./ball.ts";
import { certainParts } from "./certain.ts";
import * as C from "./complex.ts";
import type { Complex } from "./complex.ts";
import { TEN, lnBall } from "./exponential.ts";
import * as R from "./real.ts";
import type { Context, Real } from "./real.ts";
import { type AngleUnit, checkAngle, exactDirection, sineBall } from "./trigonometry.ts";

type Parts = [re: Ball, im: Ball];
type ComplexFunction = (z: Complex, context: Context) => Complex;

function certainComplex(context: Context, formula: (space: Workspace) => Parts, lostDigits = 0): Complex {
  const parts = certainParts(context, formula, { lostDigits });
  return C.of(at(parts, 0), at(parts, 1));
}

/** A function of z's parts, of which `angle` goes into a sine or cosine. */
function periodic(angle: keyof Complex, formula: (x: Ball, y: Ball) => Parts): ComplexFunction {
  return (z, context) => {
    checkAngle(z[angle]);
    return certainComplex(context, (space) => formula(space.of(z.re), space.of(z.im)), z[angle].e);
  };
}

/** −i f(iz), which turns a circular function into its hyperbolic twin and back. */
function rotated(f: ComplexFunction): ComplexFunction {
  return (z, context) => C.overI(f(C.timesI(z), context));
}

const product = ([a, b]: Parts, [c, d]: Parts): Parts => [a.mul(c).sub(b.mul(d)), a.mul(d).add(b.mul(c))];

function expParts(x: Ball, y: Ball): Parts {
  if (y.size > 400_000) checkAngle(y.toReal(2, "nearest"));
  const radius = x.exp();
  return [radius.mul(y.cos()), radius.mul(y.sin())];
}

export const exp = periodic("im", expParts);
export const expm1 = periodic("im", (x, y) => [
  x.expm1().mul(y.cos()).sub(y.div(2).sin().square().mul(2)),
  x.exp().mul(y.sin()),
]);
export const sin = periodic("re", (x, y) => [x.sin().mul(y.cosh()), x.cos().mul(y.sinh())]);
export const cos = periodic("re", (x, y) => [x.cos().mul(y.cosh()), x.sin().mul(y.sinh()).neg()]);
export const tan = periodic("re", (x, y) => {
  if (x.sign === 0) return [x, y.tanh()];
  const bottom = x.cos().square().add(y.sinh().square());
  return [x.sin().mul(x.cos()).div(bottom), y.sinh().mul(y.cosh()).div(bottom)];
});
export const sinh = rotated(sin);
export const cosh: ComplexFunction = (z, context) => cos(C.timesI(z), context);
export const tanh = rotated(tan);

/** |z|² − 1 in decimal, where it is exact: in binary it would cancel near the unit circle. */
function offUnitCircle(space: Workspace, z: Complex): Ball {
  return space.of(R.dot([z.re, z.im, R.ONE], [z.re, z.im, R.ONE.neg()], R.nearest(Math.ceil(space.bits / 2))));
}

function lnParts(space: Workspace, z: Complex): Parts {
  if (C.isZero(z)) fail("domain", "the logarithm of zero is infinite");
  const [x, y] = [space.of(z.re), space.of(z.im)];
  const nearOne = [0, -1].includes(C.magnitude(z));
  const doubled = nearOne ? offUnitCircle(space, z).ln1p() : x.square().add(y.square()).ln();
  return [doubled.div(2), y.atan2(x)];
}

export const ln: ComplexFunction = (z, context) => certainComplex(context, (space) => lnParts(space, z));
export const ln1p: ComplexFunction = (z, context) => ln(C.add(z, C.ONE, R.EXACT), context);

export function log(z: Complex, base: Complex, context: Context): Complex {
  if (C.equals(base, C.ONE)) fail("domain", "there are no logarithms to base 1");
  if (base.im.isZero() && R.isPositive(base.re)) {
    return certainComplex(context, (space) => {
      const [[re, im], scale] = [lnParts(space, z), lnBall(space, base.re)];
      return [re.div(scale), im.div(scale)];
    });
  }
  // A part can be exactly zero here without our knowing, so it is judged against the size of the whole.
  const wide = R.guarded(context);
  const quotient = C.div(ln(z, wide), ln(base, wide), wide);
  const clean = (part: Real): Real => (part.e < C.magnitude(quotient) - wide.digits + 3 ? R.ZERO : part);
  return C.round(C.of(clean(quotient.re), clean(quotient.im)), context);
}

export function fromPolar(radius: Real, angle: Real, unit: AngleUnit, context: Context): Complex {
  checkAngle(angle);
  return certainComplex(context, (space) => onRay(space.of(radius), angle, unit), angle.e);
}

function onRay(radius: Ball, angle: Real, unit: AngleUnit): Parts {
  const { space } = radius;
  return [radius.mul(sineBall(space, angle, unit, 1)), radius.mul(sineBall(space, angle, unit, 0))];
}

/** A whole power by multiplying out, if the exact result is short enough for that. */
function wholePower(z: Complex, n: Real, context: Context): Complex | undefined {
  const span = Math.max(z.re.e, z.im.e) - Math.min(R.lowestPlace(z.re), R.lowestPlace(z.im)) + 2;
  if (!n.isInt() || Math.abs(n.toNumber()) * span > 4 * context.digits + 2000) return undefined;
  const power = C.repeatedProduct(z, R.toBigInt(n.abs()), (a, b) => C.mul(a, b, R.EXACT));
  return R.isNegative(n) ? C.div(C.ONE, power, context) : C.round(power, context);
}

export function pow(z: Complex, w: Complex, context: Context): Complex {
  if (C.isZero(w)) return C.ONE;
  if (C.isZero(z)) return R.isPositive(w.re) ? z : divisionByZero();
  const whole = w.im.isZero() && wholePower(z, w.re, context);
  if (whole) return whole;
  const direction = exactDirection(z.im, z.re);
  return certainComplex(context, (space) => {
    const logarithm = lnParts(space, z);
    const [x, y] = product(logarithm, [space.of(w.re), space.of(w.im)]);
    // A part can only be exactly zero when the angle is a known number of degrees.
    if (direction === undefined || !(w.im.isZero() || logarithm[0].sign === 0)) return expParts(x, y);
    return onRay(x.exp(), R.mul(w.re, R.of(direction), R.EXACT), "deg");
  });
}

export const exp10: ComplexFunction = (z, context) => pow(C.of(TEN), z, context);

/** The principal root. The exponent is given enough digits that its own rounding does not show. */
export function root(z: Complex, degree: Complex, context: Context): Complex {
  if (C.isZero(degree)) fail("domain", "there is no zeroth root");
  return pow(z, C.div(C.ONE, degree, R.guarded(context)), context);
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
    certainComplex(context, (space) => {
      const [x, y] = [space.of(z.re), space.of(z.im)];
      return formula(sqrtParts(x.neg().add(1), y.neg()), sqrtParts(x.add(1), y), x);
    });
}

export const asin = fromRoots(([a, b], [c, d], x) => [x.atan2(a.mul(c).sub(b.mul(d))), a.mul(d).sub(b.mul(c)).asinh()]);
export const acos = fromRoots(([a, b], [c, d]) => [a.atan2(c).mul(2), b.mul(c).sub(a.mul(d)).asinh()]);
export const asinh = rotated(asin);

export const acosh: ComplexFunction = (z, context) => {
  const { re, im } = acos(z, context);
  return C.of(im.abs(), R.isNegative(z.im) ? re.neg() : re);
};

export const atanh: ComplexFunction = (z, context) => {
  if (z.im.isZero() && z.re.abs().eq(1)) fail("domain", "the result is infinite");
  if (R.isPositive(z.re)) return C.neg(atanh(C.neg(z), context));
  return certainComplex(context, (space) => {
    const [x, y] = [space.of(z.re), space.of(z.im)];
    const re = x.mul(-4).div(x.add(1).square().add(y.square())).ln1p().div(-4);
    return [re, y.mul(2).atan2(offUnitCircle(space, z).neg()).div(2)];
  });
};

export const atan = rotated(atanh);
