/** How a model misses its points, and how that changes with its parameters. */
import { at, generate, largest } from "../../support/arrays.ts";
import { CalcError, fail } from "../../support/errors.ts";
import * as C from "../arithmetic/complex.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";
import * as M from "../linear/matrix.ts";
import type { Matrix } from "../linear/matrix.ts";

/** Of the parameters and then the variables. Undefined where it has no real value. */
export type Formula = (inputs: readonly Real[], context: Context) => Real | undefined;

export interface Model {
  readonly value: Formula;
  /** The derivative by each parameter. Where one is missing, or has no value, a difference quotient stands in. */
  readonly slopes: readonly (Formula | undefined)[];
}

export interface Point {
  readonly xs: readonly Real[];
  readonly y: Real;
  /** The error of y, if it is known. */
  readonly sigma?: Real;
}

export interface Position {
  readonly parameters: readonly Real[];
  readonly digits: number;
  readonly residuals: readonly Real[];
  /** The sum of the squares of the residuals. */
  readonly square: Real;
}

/** JᵀJ and Jᵀr, for the Jacobian J and the residuals r. */
export interface Linearised {
  readonly normal: Matrix;
  readonly gradient: readonly Real[];
}

export const weighted = (x: Real, { sigma }: Point, context: Context): Real => (sigma ? R.div(x, sigma, context) : x);

/** A search strays where the user never would, so a value beyond the limits counts as missing. */
function tried(formula: Formula | undefined, inputs: readonly Real[], context: Context): Real | undefined {
  try {
    return formula?.(inputs, context);
  } catch (thrown) {
    if (thrown instanceof CalcError && thrown.code === "limit") return undefined;
    throw thrown;
  }
}

/** Without the digits that are far below the largest number, which would make exact sums of them long. */
function trimmed(xs: readonly Real[], digits: number): Real[] {
  const least = largest(xs, (x) => (x.isZero() ? -Infinity : R.exponent(x))) - 2 * digits;
  return xs.map((x) => (R.exponent(x) < least ? R.ZERO : x));
}

export function positionAt(
  model: Model,
  points: readonly Point[],
  parameters: readonly Real[],
  digits: number,
): Position | undefined {
  const context = R.nearest(digits);
  const misses: Real[] = [];
  for (const point of points) {
    const value = tried(model.value, [...parameters, ...point.xs], context);
    if (!value) return undefined;
    misses.push(weighted(R.sub(point.y, value, context), point, context));
  }
  const residuals = trimmed(misses, digits);
  return { parameters, digits, residuals, square: R.dot(residuals, residuals, context) };
}

/** The derivative by one input, from values with so many digits that their difference has enough. */
export function differenceQuotient(
  formula: Formula,
  inputs: readonly Real[],
  index: number,
  digits: number,
): Real | undefined {
  const [x, wide] = [at(inputs, index), R.nearest(4 * digits)];
  const step = R.powerOfTen(R.exponent(x) - 2 * digits);
  const [before, after] = [x, R.add(x, step, R.EXACT)].map((moved) => tried(formula, inputs.with(index, moved), wide));
  return before && after && R.div(R.sub(after, before, wide), step, R.nearest(digits));
}

export function linearise(
  model: Model,
  points: readonly Point[],
  { parameters, digits, residuals }: Position,
): Linearised {
  const context = R.nearest(digits);
  const slopeAt = (point: Point, index: number): Real => {
    const inputs = [...parameters, ...point.xs];
    const slope =
      tried(model.slopes[index], inputs, context) ??
      differenceQuotient(model.value, inputs, index, digits) ??
      fail("no-convergence", "the fit reached the edge of the formula's domain: try other guesses");
    return weighted(slope, point, context);
  };
  const count = parameters.length;
  const slopes = generate(count, (index) =>
    trimmed(
      points.map((point) => slopeAt(point, index)),
      digits,
    ),
  );
  const rows: Matrix = { rows: count + 1, columns: points.length, re: [...slopes, residuals].flat() };
  const sums = M.multiply(rows, M.transpose(rows), R.nearest(2 * digits));
  return {
    normal: M.build(count, count, false, (i, j) => C.of(M.cell(sums, i, j).re)),
    gradient: generate(count, (index) => M.cell(sums, index, count).re),
  };
}
