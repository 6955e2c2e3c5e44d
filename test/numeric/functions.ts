import * as E from "../../src/numeric/functions/exponential.ts";
import * as H from "../../src/numeric/functions/hyperbolic.ts";
import * as R from "../../src/numeric/arithmetic/real.ts";
import type { Context, Real } from "../../src/numeric/arithmetic/real.ts";
import { erf, erfc } from "../../src/numeric/functions/special/error-function.ts";
import * as S from "../../src/numeric/functions/special/gamma.ts";
import * as T from "../../src/numeric/functions/trigonometry.ts";

type Unary = (x: Real, context: Context) => Real;

const inUnit =
  (f: typeof T.sin, unit: T.AngleUnit): Unary =>
  (x, context) =>
    f(x, unit, context);

/** Each real function, with a range inside its domain. */
export const REAL_FUNCTIONS: Record<string, [f: Unary, low: number, high: number]> = {
  exp: [E.exp, -500, 500],
  expm1: [E.expm1, -50, 50],
  ln: [E.ln, 0, 100],
  ln1p: [E.ln1p, -1, 10],
  sqrt: [R.sqrt, 0, 100],
  sin: [inUnit(T.sin, "rad"), -100, 100],
  cos: [inUnit(T.cos, "rad"), -100, 100],
  tan: [inUnit(T.tan, "rad"), -100, 100],
  asin: [inUnit(T.asin, "rad"), -1, 1],
  acos: [inUnit(T.acos, "rad"), -1, 1],
  atan: [inUnit(T.atan, "rad"), -100, 100],
  sinDegrees: [inUnit(T.sin, "deg"), -720, 720],
  tanDegrees: [inUnit(T.tan, "deg"), -90, 90],
  acosDegrees: [inUnit(T.acos, "deg"), -1, 1],
  sinh: [H.sinh, -50, 50],
  cosh: [H.cosh, -50, 50],
  tanh: [H.tanh, -10, 10],
  asinh: [H.asinh, -100, 100],
  acosh: [H.acosh, 1, 100],
  atanh: [H.atanh, -1, 1],
  gamma: [S.gamma, 0, 50],
  lnGamma: [S.lnGamma, 0, 50],
  digamma: [S.digamma, 0, 50],
  erf: [erf, -4, 4],
  erfc: [erfc, -4, 20],
};
