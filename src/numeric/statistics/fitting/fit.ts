/** Nonlinear least squares in a trust region. The working digits grow as the minimum comes closer. */
import { at, largest } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import { counted } from "../../../support/text.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import { ROUGH, orderOf, roundApproximation } from "../../calculus/sampling.ts";
import { inverse } from "../../linear/linear.ts";
import { type Matrix, realDiagonal } from "../../linear/matrix.ts";
import { type RoughModel, roughFit, thinned } from "./start.ts";
import { Quadratic, lengthOf, scaled } from "./steps.ts";
import { type Model, type Point, type Position, linearise, positionAt, weighted } from "../residuals.ts";

export interface Estimate {
  readonly mean: Real;
  readonly sigma: Real;
}

const LEAST_DIGITS = 24;
const GUARD_DIGITS = 6;
const COMPARED_POINTS = 100;

/** Steps are bounded by their cost, within these counts. */
const WORK = { points: 3000, leastSteps: 10, mostSteps: 100 };

/** How often a search that makes no headway is given more digits. */
const MOST_STALLS = 3;

function noMinimum(): never {
  return fail("no-convergence", "the fit did not settle: try guesses nearer the answer");
}

class Search {
  private here: Position;
  /** The length of y, against which all else is measured. */
  private readonly size: number;
  private scales: Real[];
  private radius: Real | undefined;
  private curvature: Matrix | undefined;
  private stalls = 0;
  private stepsLeft: number;

  constructor(
    private readonly model: Model,
    private readonly points: readonly Point[],
    starts: readonly (readonly Real[])[],
    private readonly wanted: number,
  ) {
    this.here = this.firstOf(starts, LEAST_DIGITS);
    const ys = points.map((point) => weighted(R.round(point.y, ROUGH), point, ROUGH));
    this.size = orderOf(R.norm(ys.every((y) => y.isZero()) ? [R.ONE] : ys, ROUGH));
    this.scales = this.here.parameters.map(() => R.ZERO);
    this.stepsLeft = Math.max(WORK.leastSteps, Math.min(WORK.mostSteps, WORK.points / points.length)) + wanted / 4;
  }

  /** The first at which the model has a value everywhere. */
  private firstOf(starts: readonly (readonly Real[])[], digits: number): Position {
    for (const parameters of starts) {
      const position = positionAt(this.model, this.points, parameters, digits);
      if (position) return position;
    }
    return fail("domain", "with these guesses, the formula has no real value at one of the points");
  }

  /** Below this power of ten, a parameter's effect or the length of the residuals is taken for zero. */
  private get zeroLevel(): number {
    return this.size - 2 * this.wanted - 20;
  }

  private effects(local: Quadratic): number[] {
    return scaled(this.here.parameters, local.sensitivities).map(orderOf);
  }

  /** How many digits below the length of y the steps must fall, for every result to have its own. */
  private depthNeeded(local: Quadratic): number {
    const sizes = [...this.effects(local), orderOf(this.here.square) / 2];
    const tolerance = (size: number): number => (size < this.zeroLevel ? this.zeroLevel : size - this.wanted);
    return Math.ceil(largest(sizes, (size) => this.size - tolerance(size), this.wanted)) + GUARD_DIGITS;
  }

  run(): { position: Position; normal: Matrix; isZero: (index: number) => boolean; isExact: boolean } {
    let last: { local: Quadratic; step: readonly Real[] } | undefined;
    for (;;) {
      const linearised = linearise(this.model, this.points, this.here);
      const local = new Quadratic(linearised, this.here.digits);
      const fall = local.predicted(local.gaussNewton);
      const isNear = R.shift(fall, 2).lt(this.here.square);
      this.curvature = last && isNear ? local.learn(this.curvature, last.local, last.step) : undefined;

      const reached = this.size - orderOf(lengthOf(local.gaussNewton, local.sensitivities));
      const needed = this.depthNeeded(local);
      const excess = Math.max(
        0,
        largest(this.effects(local), (effect) => effect - this.size),
      );
      const digitsFor = (depth: number): number =>
        Math.max(LEAST_DIGITS, Math.min(depth, needed) + excess + local.condition + GUARD_DIGITS) * 2 ** this.stalls;
      if (reached >= needed && this.here.digits >= digitsFor(needed)) {
        if (local.isSingular)
          fail("singular", "the data cannot tell the parameters apart: use fewer, or try other guesses");
        const effects = this.effects(local);
        return {
          position: this.here,
          normal: linearised.normal,
          isZero: (index) => at(effects, index) < this.zeroLevel,
          isExact: orderOf(this.here.square) / 2 < this.zeroLevel,
        };
      }
      const step = this.advance(local, digitsFor(Math.ceil(2 * reached) + 12));
      last = step && { local, step };
    }
  }

  /** Moves downhill. It gives the step if that was a full one, from which curvature can be learnt. */
  private advance(local: Quadratic, digits: number): readonly Real[] | undefined {
    const { here } = this;
    const scales = (this.scales = this.scales.map((scale, k) => R.max(scale, at(local.sensitivities, k))));
    const noise = R.powerOfTen(
      Math.ceil(Math.max(orderOf(here.square) / 2, this.size - here.digits)) +
        this.size -
        Math.min(here.digits, digits) +
        5,
    );
    for (;;) {
      if (this.stepsLeft-- < 0) noMinimum();
      const newton = this.curvature && local.newton(this.curvature);
      const full = newton ?? local.gaussNewton;
      const radius = (this.radius ??= R.max(lengthOf(here.parameters, scales), R.powerOfTen(this.size)));
      const isFull = lengthOf(full, scales).lte(radius);
      const step = isFull ? full : local.damped(radius, scales);
      const moved = here.parameters.map((x, k) => R.add(x, at(step, k), R.nearest(digits)));
      const there = positionAt(this.model, this.points, moved, digits);

      const predicted = local.predicted(step, isFull && newton ? this.curvature : undefined);
      const actual = there && R.sub(here.square, there.square, ROUGH);
      const isBlind = predicted.lt(noise);
      const length = lengthOf(step, scales);
      // A fall too small to be seen is trusted only from a full step.
      if (isBlind && !(isFull && actual?.gt(noise.neg()))) return this.stall();
      const quality = isBlind ? 1 : actual ? R.div(actual, predicted, ROUGH).toNumber() : -1;
      if (quality < 0.25) this.radius = R.mul(length, R.of(quality < 0 ? 0.25 : 0.5), ROUGH);
      else if (quality > 0.75) this.radius = R.max(radius, R.mul(length, R.TWO, ROUGH));
      if (there && quality > 1e-4) {
        this.here = there;
        return isFull ? step : undefined;
      }
      this.curvature = undefined;
    }
  }

  /** The formula may lose digits of its own, so a search that is stuck gets more before it gives up. */
  private stall(): undefined {
    if (++this.stalls > MOST_STALLS) noMinimum();
    this.here = this.firstOf([this.here.parameters], 2 * this.here.digits);
    this.radius = undefined;
    return undefined;
  }
}

/** The guesses, after a nearer start if a search in doubles finds one. */
function startsFor(
  model: Model,
  rough: RoughModel,
  points: readonly Point[],
  guesses: readonly Real[],
): (readonly Real[])[] {
  const landing = roughFit(
    rough,
    points,
    guesses.map((x) => x.toNumber()),
  );
  if (!landing?.every(Number.isFinite)) return [guesses];
  const found = landing.map(R.of);
  const few = thinned(points, COMPARED_POINTS);
  const squareAt = (parameters: readonly Real[]): Real | undefined =>
    positionAt(model, few, parameters, LEAST_DIGITS)?.square;
  return squareAt(found)?.lt(squareAt(guesses) ?? R.INFINITY) ? [found, guesses] : [guesses];
}

/**
 * The parameters at the minimum that the guesses lead to, with their standard errors. Those come from the scatter of
 * the points, unless the points have errors of their own.
 */
export function fit(
  model: Model,
  rough: RoughModel,
  points: readonly Point[],
  guesses: readonly Real[],
  context: Context,
): Estimate[] {
  const hasErrors = points.every(({ sigma }) => sigma);
  const least = guesses.length + (hasErrors ? 0 : 1);
  if (points.length < least) {
    fail(
      "shape",
      `a fit of ${counted(guesses.length, "parameter")} needs at least ${least} points, not ${points.length}`,
    );
  }
  const wanted = Math.max(context.digits, LEAST_DIGITS);
  const { position, normal, isZero, isExact } = new Search(
    model,
    points,
    startsFor(model, rough, points, guesses),
    wanted,
  ).run();
  const wide = R.nearest(position.digits);
  const scatter = isExact ? R.ZERO : position.square;
  const variance = hasErrors ? R.ONE : R.div(scatter, R.of(points.length - guesses.length), wide);
  return realDiagonal(inverse(normal, wide)).map((spread, index) => ({
    mean: isZero(index) ? R.ZERO : roundApproximation(at(position.parameters, index), context),
    sigma: roundApproximation(R.sqrt(R.mul(spread, variance, wide), wide), context),
  }));
}
