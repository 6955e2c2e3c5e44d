/** A minimum in several variables: downhill by Levenberg's damping of Newton's method, then a root of the gradient. */
import { at } from "../../../support/arrays.ts";
import { attempt, fail } from "../../../support/errors.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import type { Surface } from "../curve.ts";
import type { Wanted } from "./minimum.ts";
import { type Equation, complete, slopesAt, solveSystem } from "./system.ts";

export interface Valley {
  readonly wanted: Wanted;
  readonly f: Surface["f"];
  readonly gradient: readonly Equation[];
  readonly depth: number;
}

const CONTEXT = R.nearest(50);
const MOST_TRIES = 600;

/** The descent ends at a step that is so many powers of ten below each unknown. */
const NEAR = 10;

/** Solves by elimination in order, which has only positive pivots exactly if the matrix is positive definite. */
function solveDefinite(
  cells: readonly Real[],
  right: readonly Real[],
): { pivots: Real[]; solution: Real[] } | undefined {
  const size = right.length;
  let rows = right.map((last, index) => [...cells.slice(index * size, (index + 1) * size), last]);
  const pivots: Real[] = [];
  for (let k = 0; k < size; k++) {
    const pivot = at(at(rows, k), k);
    if (!R.isPositive(pivot)) return undefined;
    const unit = at(rows, k).map((cell) => R.div(cell, pivot, CONTEXT));
    rows = rows.map((row, index) =>
      index === k ? unit : row.map((cell, j) => R.sub(cell, R.mul(at(row, k), at(unit, j), CONTEXT), CONTEXT)),
    );
    pivots.push(pivot);
  }
  return { pivots, solution: rows.map((row) => at(row, size)) };
}

/** A point close to a minimum, with the pivots of the second derivatives there. */
function descend({ f, gradient }: Valley, guess: readonly Real[]): { xs: readonly Real[]; pivots: Real[] } | undefined {
  // A nudge, unequal for each unknown, gets it off a saddle or a line of symmetry.
  let xs = guess.map((x, index) =>
    R.add(x, R.of(`${(1 + Math.sin(index) / 2).toFixed(2)}e${R.exponent(x) - 6}`), CONTEXT),
  );
  const valueAt = (formula: Surface["f"], point: readonly Real[]): Real | undefined =>
    attempt(() => formula(point, CONTEXT));
  let [height, damping] = [valueAt(f, xs), 0];
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const [slopes, bends] = [complete(gradient.map((part) => valueAt(part.f, xs))), slopesAt(gradient, xs, CONTEXT)];
    if (!height || !slopes || !bends) return undefined;
    const scales = xs.map((x, index) => Math.max(R.exponent(x), R.exponent(at(guess, index))));
    const isSlight = (x: Real, index: number): boolean => R.log10(x) < at(scales, index) - NEAR;
    const full = solveDefinite(bends, slopes);
    if (full?.solution.every(isSlight))
      return { xs: xs.map((x, index) => (isSlight(x, index) ? R.ZERO : x)), pivots: full.pivots };
    const damped = bends.map((cell, place) => {
      const index = place / (xs.length + 1);
      if (!Number.isInteger(index)) return cell;
      const stiffness = R.max(cell.abs(), R.shift(at(slopes, index).abs(), -at(scales, index)));
      return R.add(cell, R.mul(stiffness, R.of(damping), CONTEXT), CONTEXT);
    });
    const step = solveDefinite(damped, slopes);
    const moved = step && xs.map((x, index) => R.sub(x, at(step.solution, index), CONTEXT));
    const lower = moved && valueAt(f, moved);
    if (moved && lower?.lte(height)) [xs, height, damping] = [moved, lower, damping < 1e-7 ? 0 : damping / 5];
    else damping = Math.max(1e-6, 8 * damping);
    if (damping > 1e30) return undefined;
  }
  return undefined;
}

export function lowestPoint(valley: Valley, guess: readonly Real[], context: Context): Real[] {
  const { wanted, gradient, depth } = valley;
  const near = descend(valley, guess) ?? fail("no-convergence", `no smooth ${wanted} was found from these guesses`);
  const root = solveSystem(gradient, near.xs, depth, context);
  // Beside a point of inflection the function curves upward too, but less and less.
  const bends = slopesAt(gradient, root, CONTEXT);
  const pivots = bends && solveDefinite(bends, root)?.pivots;
  const isFirm = pivots?.every((pivot, index) => Math.abs(R.log10(pivot) - R.log10(at(near.pivots, index))) < 0.1);
  return isFirm ? root : fail("no-convergence", `the function levels off, but is too flat there to show a ${wanted}`);
}
