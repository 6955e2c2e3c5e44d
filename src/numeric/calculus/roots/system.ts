/** Systems of equations, by Newton's method with damping. */
import { at } from "../../../support/arrays.ts";
import { attempt, fail } from "../../../support/errors.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import { solve } from "../../linear/linear.ts";
import * as M from "../../linear/matrix.ts";
import { differenceQuotient } from "../../statistics/residuals.ts";
import { type Surface, overflows, sample, section, underflows } from "../curve.ts";
import { Pass, enclosure, mayBeZero } from "../enclosures/enclosure.ts";
import { ROUGH, roundApproximation } from "../sampling.ts";

export interface Equation extends Surface {
  /** The derivative by each unknown. Where one is missing, a difference quotient stands in. */
  readonly slopes: readonly (Surface["f"] | undefined)[];
}

type Vector = readonly Real[];

/** Of steps that do not close in on a root: from one start, and from all of them together. */
const MOST_STRAY_STEPS = 60;
const MOST_SOLVES = 1500;

/** A guess on a line of symmetry leads nowhere, so it is tried again with these shares of its scale added. */
const NUDGES = [0, 0.013, -0.17, 0.61, -1.3, 2.9, -7];

export const complete = (xs: readonly (Real | undefined)[]): Vector | undefined =>
  xs.every((x) => x !== undefined) ? xs : undefined;

/** The Jacobian, row by row. */
export function slopesAt(equations: readonly Equation[], xs: Vector, context: Context): Vector | undefined {
  const row = ({ f, slopes }: Equation): (Real | undefined)[] =>
    slopes.map(
      (slope, index) => attempt(() => slope?.(xs, context)) ?? differenceQuotient(f, xs, index, context.digits),
    );
  return complete(equations.flatMap(row));
}

class Newton {
  /** Whether the slopes were ever independent. */
  hasStepped = false;
  private solvesLeft = MOST_SOLVES;
  private readonly fine: Context;
  private readonly zeroOrder: number;

  constructor(
    private readonly equations: readonly Equation[],
    /** The logarithm of each unknown's likely size. */
    private readonly scales: readonly number[],
    private readonly digits: number,
    depth: number,
  ) {
    this.zeroOrder = -digits - depth - 10;
    this.fine = R.nearest(10 - this.zeroOrder);
  }

  from(guess: Vector): Vector | undefined {
    let [xs, misses] = [guess, this.misses(guess)];
    for (let [stray, shortest] = [0, Infinity]; misses && stray < MOST_STRAY_STEPS && this.solvesLeft > 0;) {
      if (misses.every((miss) => miss.isZero())) return xs;
      const slopes = this.slopes(xs);
      const step = slopes && this.correction(slopes, misses);
      if (!step) return undefined;
      this.hasStepped = true;
      const root = this.settled(xs, step);
      if (root) return this.isRoot(root) ? root : undefined;
      const length = this.length(step, xs);
      // A multiple root is approached by a steady ratio, for hundreds of steps.
      if (length < Math.min(shortest - 0.05, -3)) this.solvesLeft += 2;
      else stray++;
      shortest = Math.min(shortest, length);
      const next = this.damped(xs, step, slopes);
      if (!next) return undefined;
      [xs, misses] = next;
    }
    return undefined;
  }

  private misses(xs: Vector): Vector | undefined {
    const accuracy = { digits: this.fine.digits, zeroDigits: this.fine.digits };
    const misses = complete(this.equations.map((equation) => sample(section(equation, xs, 0), at(xs, 0), accuracy)));
    return misses?.some((miss) => overflows(miss) || underflows(miss)) ? undefined : misses;
  }

  private slopes(xs: Vector): M.Matrix | undefined {
    const re = slopesAt(this.equations, xs, this.fine);
    return re && { rows: xs.length, columns: xs.length, re };
  }

  private correction(slopes: M.Matrix, misses: Vector): Vector | undefined {
    this.solvesLeft -= 1 + misses.length ** 2 / 50;
    // Exact elimination would take long over numbers so far apart, and a search that meets them has gone astray.
    if ([...slopes.re, ...misses].some((x) => Math.abs(R.exponent(x)) > 20 * this.fine.digits)) return undefined;
    return attempt(() => solve(slopes, M.columnOf(misses), this.fine).re);
  }

  /** The logarithm of a step's largest part, each against the size of its unknown. */
  private length(step: Vector, xs: Vector): number {
    return Math.max(
      ...step.map((part, index) => R.log10(part) - Math.max(at(this.scales, index), R.log10(at(xs, index)))),
    );
  }

  /** The longest part of the step after which the same slopes would give a shorter one. No scale of an equation matters. */
  private damped(xs: Vector, step: Vector, slopes: M.Matrix): [Vector, Vector] | undefined {
    const length = this.length(step, xs);
    for (let share = Math.min(1, 10 ** (6 - length)), tries = 0; tries < 14; tries++, share /= tries < 4 ? 2 : 5) {
      const moved = xs.map((x, index) => R.sub(x, R.mul(at(step, index), R.of(share), this.fine), this.fine));
      const misses = this.misses(moved);
      const next = misses && this.correction(slopes, misses);
      if (next && this.length(next, xs) < length) return [moved, misses];
    }
    return undefined;
  }

  /** The root, once the step changes no digit of any unknown that is not on its way to zero. */
  private settled(xs: Vector, step: Vector): Vector | undefined {
    const parts = xs.map((x, index) => {
      const [size, change] = [R.log10(x), R.log10(at(step, index))];
      if (change < size - this.digits - 8) return x;
      return Math.max(size, change) < Math.min(0, at(this.scales, index)) + this.zeroOrder ? R.ZERO : undefined;
    });
    return complete(parts);
  }

  /** Steps are short beside a pole or a vertical tangent too. There, an equation's bounds leave out zero or do not exist. */
  private isRoot(xs: Vector): boolean {
    const box = xs.map((x, index) =>
      enclosure(x, x.isZero() ? at(this.scales, index) + this.zeroOrder : R.log10(x) - this.digits - 3),
    );
    return this.equations.every((equation) => {
      const pass = new Pass(this.fine, "line");
      const bounds = equation.enclose(box, pass);
      if (bounds && bounds.most < Infinity) return mayBeZero(bounds);
      const miss = attempt(() => equation.f(xs, this.fine));
      return miss !== undefined && R.log10(miss) < -this.digits;
    });
  }
}

export function solveSystem(equations: readonly Equation[], guess: Vector, depth: number, context: Context): Real[] {
  const newton = new Newton(
    equations,
    guess.map((x) => R.exponent(x)),
    Math.max(context.digits, 15),
    depth,
  );
  for (const nudge of NUDGES) {
    const shifted = (x: Real, index: number): Real =>
      R.add(x, R.shift(R.round(R.of(nudge * Math.cos(2.4 * index)), ROUGH), R.exponent(x)), R.EXACT);
    const root = newton.from(guess.map(shifted));
    if (root) return root.map((x) => roundApproximation(x, context));
  }
  const cause = newton.hasStepped ? "" : ": near them the equations are not independent, or have no real values";
  return fail("no-convergence", `no root was found from these guesses${cause}`);
}
