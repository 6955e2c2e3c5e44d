/** How the circular functions and their inverses follow the angle mode. */
import type { Complex } from "../../../numeric/arithmetic/complex.ts";
import * as R from "../../../numeric/arithmetic/real.ts";
import type { Context, Real } from "../../../numeric/arithmetic/real.ts";
import type { AngleUnit } from "../../../numeric/functions/trigonometry.ts";
import type { Env } from "../../../values/kind.ts";
import { degreesOf, hmsFromDegrees } from "../../../values/kinds/hms.ts";
import { angleUnit } from "../../../values/modes.ts";
import { type Result, unary } from "../../behaviours.ts";
import type { Calculation } from "../../operation.ts";

type Circular = (x: Real, unit: AngleUnit, context: Context) => Real;
type ComplexFunction = (z: Complex, context: Context) => Complex;

function inRadians(f: ComplexFunction, wayForward: string): (z: Complex, env: Env) => Complex {
  return (z, env) => {
    if (env.modes.angle !== "rad") env.note("complex-angle", `a complex angle is always in radians: ${wayForward}`);
    return f(z, env);
  };
}

/** An h-m-s form is in degrees and a complex number in radians, whatever the angle mode. */
export function ofAngle(onReal: Circular, onComplex: ComplexFunction): Calculation {
  return unary({
    real: (x, env) => onReal(x, angleUnit(env.modes), env),
    complex: inRadians(onComplex, "for degrees, use torad first"),
    hms: (seconds, env) => onReal(degreesOf(seconds, R.nearest(R.guarded(env).digits + seconds.sd(true))), "deg", env),
  });
}

export function inAngleMode(env: Env, compute: (unit: AngleUnit, context: Context) => Real): Result {
  return env.modes.angle === "hms"
    ? hmsFromDegrees(compute("deg", R.guarded(env)), env)
    : compute(env.modes.angle, env);
}

export function toAngle(onReal: Circular, onComplex: ComplexFunction, isReal?: (x: Real) => boolean): Calculation {
  return unary({
    real: (x, env) =>
      isReal?.(x) === false ? undefined : inAngleMode(env, (unit, context) => onReal(x, unit, context)),
    complex: inRadians(onComplex, "todeg converts it"),
  });
}
