/** Points all over the real domain of an integrand. */
import { generate } from "../../support/arrays.ts";
import { wordOf } from "../../values/formula/expression.ts";
import { factorsWithin } from "../forms/parts.ts";
import { builtInCalled } from "../functions.ts";
import { type Base, EULER, PI, type Sum, keyOf } from "../terms.ts";
import { distinct } from "../transform.ts";
import { type Column, Table, magnitudeOf } from "./table.ts";
import type { Variable } from "./variable.ts";

/** Small ones first, where the check prefers to look. Some lie in each quadrant of an angle in degrees. */
const SIZES = [0.6173, 2.3719, 0.2341, 1.3291, 5.4137, 0.8761, 3.5873, 1.7683, 0.0791, 4.4259, 7.193, 11.717, 37.19];
const EXTREMES = [113.7, 217.3, 304.9, 0.003_17, 2.9e-7, 41_893.1, 7.3e8];

/** The symbolic constants take two sets of values, in which each of a pair is the larger once. */
const constantAt = (place: number, round: number): number => 1.37 * (round === 0 ? 1.31 : 0.83) ** (place + 1);

const HIGHEST_DEGREE = 12;

/** The real roots of a polynomial and of all its derivatives, in rising order. Between them it keeps its sign. */
function turningPoints(coefficients: readonly number[]): number[] {
  if (coefficients.length < 2) return [];
  const value = (x: number): number => coefficients.reduceRight((total, c) => total * x + c, 0);
  const turns = turningPoints(coefficients.slice(1).map((c, k) => c * (k + 1)));
  const reach = 1 + Math.max(...coefficients.map((c) => Math.abs(c / (coefficients.at(-1) ?? 1))));
  const ends = [-reach, ...turns, reach];
  const roots = ends.slice(1).flatMap((end, index) => {
    let [low, high] = [ends[index] ?? NaN, end];
    if (!(value(low) * value(high) < 0)) return [];
    for (let step = 0; step < 80; step++) {
      const middle = (low + high) / 2;
      if (value(middle) * value(low) > 0) low = middle;
      else high = middle;
    }
    return [low];
  });
  return [...turns, ...roots].sort((a, b) => a - b);
}

/** The polynomials whose signs matter: those under powers, and the arguments of functions, also less or plus 1. */
function polynomialsIn(f: Sum, variable: Variable): { coefficients: Sum[]; shifts: number[] }[] {
  const parts = variable.factorsIn(f).flatMap(({ base }) => {
    const [sum, shifts] = base.content ? [base.content, [0]] : [base.args?.[0] ?? [], [-1, 0, 1]];
    return [{ sum, shifts }];
  });
  return distinct(parts, ({ sum, shifts }) => keyOf(sum) + String(shifts)).map(({ sum, shifts }) => ({
    coefficients: variable.coefficients(sum, HIGHEST_DEGREE) ?? [],
    shifts,
  }));
}

/** One point in each stretch between the breaks, and one beyond each end. */
function pointsAmong(breaks: readonly number[]): number[] {
  const sorted = breaks.filter(Number.isFinite).sort((a, b) => a - b);
  const apart = sorted.filter((x, index) => !(x - (sorted[index - 1] ?? -Infinity) <= 1e-7 * Math.abs(x)));
  const beyond = (x: number): number => 0.73 + Math.abs(x) / 1000;
  return apart.flatMap((x, index) => {
    const after = x + 0.413 * ((apart[index + 1] ?? x + beyond(x)) - x);
    return index === 0 ? [x - beyond(x), after] : [after];
  });
}

/** What the integrand holds besides the variable and numbers. */
export function constantsIn(f: Sum, variable: Variable): Base[] {
  const isSymbol = (base: Base): boolean =>
    base.args
      ? !builtInCalled(wordOf(base.expr), base.args, variable.env)
      : !base.content && base !== EULER && base !== PI && !Number.isFinite(magnitudeOf(base, variable.env));
  const bases = factorsWithin(f).map(({ base }) => base);
  return distinct(bases, ({ key }) => key).filter((base) => isSymbol(base) && !variable.baseVaries(base));
}

/** The points at which it is real and finite. There may be none. The symbolic constants are positive, but for `negative`. */
export function domainOf(f: Sum, variable: Variable, realRoots: boolean, negative?: Base): Table {
  const constants = constantsIn(f, variable);
  const rounds = constants.length > 0 ? 2 : 1;
  const columnAt = (place: number): Column => generate(rounds, (round) => constantAt(place, round));
  const given = new Map(
    constants.map(({ key }, place) => [key, columnAt(place).map((x) => (key === negative?.key ? -x : x))]),
  );
  const fixed = new Table(rounds, given, variable.env, realRoots);
  const polynomials = polynomialsIn(f, variable);
  const points = generate(rounds, (round) => {
    const breaks = polynomials.flatMap(({ coefficients, shifts }) => {
      const [free = 0, ...others] = coefficients.map((c) => fixed.values(c)[round] ?? NaN);
      return shifts.flatMap((shift) => turningPoints([free + shift, ...others]));
    });
    const signed = (sizes: readonly number[]): number[] => sizes.flatMap((x) => [x, -x]);
    return [...signed(SIZES), ...pointsAmong([0, ...breaks]), ...signed(EXTREMES)].map((x) => ({ round, x }));
  }).flat();
  const everywhere = fixed.rows(points.map(({ round }) => round)).with(
    variable.base,
    points.map(({ x }) => x),
  );
  return everywhere.rows(everywhere.values(f).flatMap((value, row) => (Number.isFinite(value) ? [row] : [])));
}
