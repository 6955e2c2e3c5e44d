import type { Complex } from "../../../numeric/arithmetic/complex.ts";
import type { Context, Real } from "../../../numeric/arithmetic/real.ts";
import { type Result, unary } from "../../behaviours.ts";
import type { Calculation } from "../../operation.ts";

/** For a function whose complex method holds only off the real axis. */
export function realOrComplex(
  onAxis: (x: Real, context: Context) => Result,
  offAxis: (z: Complex, context: Context) => Complex,
): Calculation {
  return unary({ real: onAxis, complex: (z, env) => (z.im.isZero() ? onAxis(z.re, env) : offAxis(z, env)) });
}
