/** The steps of a least-squares search: Gauss–Newton's, with damping far from the minimum and curvature near it. */
import { at, largest } from "../../../support/arrays.ts";
import { attempt } from "../../../support/errors.ts";
import * as C from "../../arithmetic/complex.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import { ROUGH, orderOf } from "../../calculus/sampling.ts";
import { inverse, solve } from "../../linear/linear.ts";
import * as M from "../../linear/matrix.ts";
import type { Matrix } from "../../linear/matrix.ts";
import type { Linearised } from "../residuals.ts";

type Vector = readonly Real[];

export const times = (m: Matrix, v: Vector, context: Context): Vector => M.multiply(m, M.columnOf(v), context).re;
export const scaled = (v: Vector, by: Vector): Real[] => v.map((x, index) => R.mul(x, at(by, index), R.EXACT));
export const lengthOf = (v: Vector, scales: Vector): Real =>
  R.norm(
    scaled(v, scales).map((x) => R.round(x, ROUGH)),
    ROUGH,
  );

const plus = (a: Matrix, b: Matrix, context: Context): Matrix => M.zip(a, b, (z, w) => C.add(z, w, context));

/** The sum of squares near one position, taken for a quadratic. */
export class Quadratic {
  readonly gradient: Vector;
  /** How fast each parameter moves the model. */
  readonly sensitivities: Vector;
  /** The power of ten by which dependence between the parameters magnifies errors. */
  readonly condition: number;
  /** Set if that is as large as these digits can show. */
  readonly isSingular: boolean;
  readonly gaussNewton: Vector;
  private readonly normal: Matrix;
  private readonly context: Context;

  constructor({ normal, gradient }: Linearised, digits: number) {
    const depth = digits >> 1;
    const squares = M.realDiagonal(normal);
    this.context = R.nearest(digits);
    this.gradient = gradient;
    this.sensitivities = squares.map((x) => R.sqrt(x, ROUGH));
    // A trace of damping lets the search go on through places where the parameters are not independent.
    const trace = squares.map((x) => (x.isZero() ? R.ONE : R.shift(x, -depth)));
    this.normal = plus(normal, M.diagonalOf(trace), this.context);
    const inverted = inverse(this.normal, this.context);
    this.condition = largest(scaled(M.realDiagonal(inverted), squares), orderOf, 0);
    this.isSingular = this.condition >= depth - 3 || squares.some((x) => x.isZero());
    this.gaussNewton = times(inverted, gradient, this.context);
  }

  /** How far the sum of squares should fall. */
  predicted(step: Vector, curvature?: Matrix): Real {
    const { context } = this;
    const bent = times(curvature ? plus(this.normal, curvature, context) : this.normal, step, context);
    return R.dot([...step, ...step, ...step], [...this.gradient, ...this.gradient, ...bent.map((x) => x.neg())], ROUGH);
  }

  /** Undefined if it would not lead downhill. */
  newton(curvature: Matrix): Vector | undefined {
    const step = attempt(
      () => solve(plus(this.normal, curvature, this.context), M.columnOf(this.gradient), this.context).re,
    );
    return step && R.isPositive(R.dot(step, this.gradient, ROUGH)) ? step : undefined;
  }

  /** Levenberg and Marquardt's step of about this length. Its damping is found by Newton's method, as Moré does. */
  damped(radius: Real, scales: Vector): Vector {
    const { context } = this;
    const weights = scaled(scales, scales);
    for (let [damping, tries] = [R.ZERO, 0]; ; tries++) {
      const added = M.diagonalOf(weights.map((weight) => R.mul(weight, damping, ROUGH)));
      const inverted = inverse(plus(this.normal, added, context), context);
      const step = times(inverted, this.gradient, context);
      const length = lengthOf(step, scales);
      const excess = R.div(R.sub(length, radius, ROUGH), radius, ROUGH);
      if (excess.lt(0.1) || tries === 30) return step;
      const pull = scaled(step, weights);
      const stiffness = R.div(R.mul(length, length, ROUGH), R.dot(pull, times(inverted, pull, context), ROUGH), ROUGH);
      damping = R.add(damping, R.mul(excess, stiffness, ROUGH), ROUGH);
    }
  }

  /**
   * The curvature that JᵀJ leaves out, learnt from how the gradient changed on the step that led here: a symmetric
   * update of rank one. Without it, large residuals would make the last digits come slowly or never.
   */
  learn(curvature: Matrix | undefined, before: Quadratic, step: Vector): Matrix | undefined {
    const { context } = this;
    const known = curvature ?? M.diagonalOf(step.map(() => R.ZERO));
    const mean = M.mapParts(plus(this.normal, before.normal, context), (x) => R.mul(x, R.HALF, context));
    const expected = times(plus(mean, known, context), step, context);
    const surprise = expected.map((x, k) =>
      R.sum([at(before.gradient, k), at(this.gradient, k).neg(), x.neg()], context),
    );
    const along = R.dot(surprise, step, context);
    if (along.isZero()) return curvature;
    const column = M.columnOf(surprise.map((x) => R.div(x, along, context)));
    return plus(known, M.multiply(column, M.rowOf(surprise), context), context);
  }
}
