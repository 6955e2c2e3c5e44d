/** Checks on algebra, by working formulas out at sample points. */
import * as C from "../numeric/arithmetic/complex.ts";
import type { Complex } from "../numeric/arithmetic/complex.ts";
import * as R from "../numeric/arithmetic/real.ts";
import type { Real } from "../numeric/arithmetic/real.ts";
import { at, generate, largest } from "../support/arrays.ts";
import { CalcError } from "../support/errors.ts";
import { type Expr, apply, argsOf, fold, isConditional, sizeOf, variablesOf } from "../values/formula/expression.ts";
import { type Env, numerically, withContext } from "../values/kind.ts";
import { asComplex } from "../values/kinds/complex.ts";
import { measured, standardize } from "../values/kinds/quantity.ts";
import { RealValue, real } from "../values/kinds/real.ts";
import type { Value } from "../values/value.ts";
import { calculate } from "./calculate.ts";
import { functionNamed } from "./evaluate.ts";
import { DEFAULTS } from "./definitions.ts";
import { spend, tryTo } from "./work.ts";

export type Point = ReadonlyMap<string, Real>;

export const NOWHERE: Point = new Map();

const DIGITS = 30;
const STEPS_OF_A_NODE = 25;

/** Formulas agree once they are equal at this many points, or at fewer if there are no more where they are real. */
const ENOUGH_POINTS = 5;
const FEWEST_POINTS = 2;

/** No round numbers, where formulas have their poles. Small and large alternate, so that any domain gets some. */
const SIZES = [0.6173, 2.3719, 0.2341, 5.4137, 1.3291, 0.8761, 3.5873, 0.0791, 11.717, 1.7683, 0.4259, 37.193];

/** Names are positive, unless they are `signed`. With any of those, every other point has negative values. */
export function samplePoints(names: readonly string[], signed: readonly string[] = []): Point[] {
  if (names.length === 0) return [NOWHERE];
  const rounds = signed.length > 0 ? 2 : 1;
  return generate(rounds * SIZES.length, (index) => {
    const round = Math.floor(index / rounds);
    const valueOf = (name: string, place: number): Real => {
      const size = (SIZES[(round * (place + 1) + 5 * place) % SIZES.length] ?? 1) * (1 + place / 17);
      const isNegative = signed.includes(name) && ((index >> (signed.indexOf(name) % 4)) & 1) === 1;
      return R.of((isNegative ? -size : size).toFixed(4));
    };
    return new Map(names.map((name, place) => [name, valueOf(name, place)]));
  });
}

/** Those that need a value: `e` and `i` have theirs, unless a variable has the name. */
export function freeNames(exprs: readonly Expr[], env: Env): string[] {
  const names = new Set(exprs.flatMap((expr) => [...variablesOf(expr)]));
  return [...names].filter((name) => !DEFAULTS.has(name) || env.variables.has(name)).sort();
}

function inBaseUnits(value: Value, env: Env): Value {
  const quantity = measured(value);
  return quantity.units.length > 0 ? measured(standardize(quantity, env)).magnitude : value;
}

/** Names are plain numbers, so constants lose their units too: `u + 9.8_m/s^2 t`. Angles come to radians. */
function valueAt(root: Expr, point: Point, env: Env): Value {
  const visit = (expr: Expr, args: Value[]): Value => {
    if (isConditional(expr)) {
      const condition = asComplex(valueAt(at(argsOf(expr), 0), point, env), env);
      return valueAt(at(argsOf(expr), condition && C.isZero(condition) ? 2 : 1), point, env);
    }
    if (expr.type === "call") return calculate(functionNamed(expr.word, env), args, env);
    if (expr.type === "constant") return env.modes.angle === "rad" ? inBaseUnits(expr.value, env) : expr.value;
    const [x, usual] = [point.get(expr.name), DEFAULTS.get(expr.name)];
    if (x) return real(x);
    if (usual) return valueAt(usual, point, env);
    throw new CalcError("unset-variable", `${expr.name} has no value`);
  };
  return fold(root, visit, (expr) => (isConditional(expr) ? [] : argsOf(expr)));
}

/** To the precision of `env`, and in base units. Undefined where the formula has no value. */
export function numberAt(expr: Expr, point: Point, env: Env): Complex | undefined {
  spend(sizeOf(expr) * STEPS_OF_A_NODE * Math.max(1, env.digits / DIGITS));
  const quiet = { ...numerically(env), note: () => undefined };
  return tryTo(() => asComplex(inBaseUnits(valueAt(expr, point, quiet), env), env));
}

/** Enough that none of the formula's own numbers is lost beside another. */
export function digitsFor(root: Expr): number {
  const reach = fold<number>(root, (expr, parts) => {
    if (expr.type !== "constant" || !(expr.value instanceof RealValue)) return largest(parts, (part) => part, 0);
    const x = expr.value.value;
    return x.isZero() ? 0 : Math.max(R.exponent(x), -R.lowestPlace(x));
  });
  return DIGITS + (reach < 5 ? 0 : 2 * Math.min(reach, 500));
}

/** A part that is right stays when the digits are doubled, and one that is only rounding error shrinks. */
function settledPart(rough: Real, fine: Real): Real | undefined {
  if (fine.isZero() || (!rough.isZero() && R.exponent(fine) < R.exponent(rough) - 5)) return R.ZERO;
  const change = R.sub(rough, fine, R.nearest(DIGITS));
  return change.isZero() || R.exponent(change) < R.exponent(fine) - 8 ? fine : undefined;
}

/** The value, with a part that is only rounding error made zero. Undefined if there is none, as at a pole. */
export function settledAt(expr: Expr, point: Point, env: Env, least = 0): Complex | undefined {
  const to = (digits: number): Complex | undefined => numberAt(expr, point, withContext(env, R.nearest(digits)));
  const first = Math.max(least, digitsFor(expr));
  let rough = to(first);
  for (const digits of [2 * first, 4 * first]) {
    const fine = rough && to(digits);
    if (!rough || !fine) return undefined;
    const [re, im] = [settledPart(rough.re, fine.re), settledPart(rough.im, fine.im)];
    if (re && im) return C.of(re, im);
    rough = fine;
  }
  return undefined;
}

export function vanishes(expr: Expr, point: Point, env: Env): boolean {
  const z = settledAt(expr, point, env);
  return z !== undefined && C.isZero(z);
}

/** Of a constant, or of a formula that has one sign at all the samples where its names are positive. */
export function signOf(expr: Expr, env: Env): -1 | 0 | 1 | undefined {
  let common: number | undefined;
  for (const point of samplePoints(freeNames([expr], env))) {
    const z = settledAt(expr, point, env);
    if (!z?.im.isZero() || (common ??= R.sign(z.re)) !== R.sign(z.re)) return undefined;
  }
  return common === undefined ? undefined : common < 0 ? -1 : common > 0 ? 1 : 0;
}

export interface Sampling {
  /** The names that are negative too. */
  readonly signed?: readonly string[];
  readonly where?: (point: Point) => boolean;
}

/** Whether `b` equals `a` at the samples where `a` is real, or at all of them if it nowhere is. */
export function agree(a: Expr, b: Expr, env: Env, { signed, where = () => true }: Sampling = {}): boolean {
  const difference = apply("sub", [a, b]);
  const fine = withContext(env, R.nearest(digitsFor(difference)));
  const isEqualAt = (point: Point, z: Complex): boolean => {
    const w = numberAt(b, point, fine);
    const error = w && C.sub(z, w, fine);
    if (error && (C.isZero(error) || C.magnitude(error) < C.magnitude(z) - fine.digits + 8)) return true;
    return vanishes(difference, point, env);
  };
  const points = samplePoints(freeNames([a, b], env), signed);
  const complex: (readonly [Point, Complex])[] = [];
  let equal = 0;
  for (const point of points) {
    const z = where(point) ? numberAt(a, point, fine) : undefined;
    if (!z) continue;
    if (!z.im.isZero()) complex.push([point, z]);
    else if (!isEqualAt(point, z)) return false;
    else if (++equal >= ENOUGH_POINTS + (signed?.length ? 3 : 0)) return true;
  }
  const fewest = Math.min(FEWEST_POINTS, points.length);
  if (equal > 0) return equal >= fewest;
  return complex.length >= fewest && complex.slice(0, ENOUGH_POINTS).every(([point, z]) => isEqualAt(point, z));
}
