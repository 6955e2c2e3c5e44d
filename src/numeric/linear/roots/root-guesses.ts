/** Where the search for a polynomial's roots starts. Nothing here has to be right: it only saves time. */
import { at, generate, largest } from "../../../support/arrays.ts";
import * as C from "../../arithmetic/complex.ts";
import type { Complex } from "../../arithmetic/complex.ts";
import * as R from "../../arithmetic/real.ts";

const MOST_SWEEPS = 200;

/** Points on circles whose radii come from the Newton polygon of the coefficients' logarithms. */
export function onCircles(heights: readonly number[]): Complex[] {
  const guesses: Complex[] = [];
  for (let from = 0; from < heights.length - 1;) {
    const slopes = heights.slice(from + 1).map((height, index) => (height - at(heights, from)) / (index + 1));
    const steepest = largest(slopes, (slope) => slope);
    const count = slopes.lastIndexOf(steepest) + 1;
    const part = (x: number): R.Real =>
      R.shift(R.of(x * 10 ** (steepest - Math.floor(steepest))), Math.floor(steepest));
    // The offset breaks the symmetry about the real axis, which the iteration could never leave.
    const angles = generate(count, (index) => (2 * Math.PI * index) / count + 0.7 + from);
    guesses.push(...angles.map((angle) => C.of(part(Math.cos(angle)), part(Math.sin(angle)))));
    from += count;
  }
  return guesses;
}

interface Double {
  re: number;
  im: number;
}

/** z becomes z (re + i im) + addend. */
function multiplyAdd(z: Double, re: number, im: number, addend?: Double): void {
  const real = z.re * re - z.im * im + (addend?.re ?? 0);
  z.im = z.re * im + z.im * re + (addend?.im ?? 0);
  z.re = real;
}

/** The guesses after the Durand–Kerner iteration in doubles. Undefined unless that finds half the digits of each. */
export function inDoubles(p: readonly Complex[], guesses: readonly Complex[]): Complex[] | undefined {
  const toDouble = (z: Complex): Double => ({ re: z.re.toNumber(), im: z.im.toNumber() });
  const [terms, roots] = [p.map(toDouble), guesses.map(toDouble)];
  const improve = (z: Double): number => {
    const [step, spread] = [{ re: 0, im: 0 }, { ...at(terms, 0) }];
    for (const term of terms) multiplyAdd(step, z.re, z.im, term);
    for (const other of roots) if (other !== z) multiplyAdd(spread, z.re - other.re, z.im - other.im);
    const size = Math.hypot(spread.re, spread.im);
    multiplyAdd(step, spread.re / size / size, -spread.im / size / size);
    z.re -= step.re;
    z.im -= step.im;
    return Math.hypot(step.re, step.im) / Math.hypot(z.re, z.im);
  };
  for (let [sweep, change] = [0, 1]; sweep < MOST_SWEEPS && Number.isFinite(change); sweep++) {
    change = largest(roots, improve);
    // The nudge leaves the real axis, in case two roots that doubles put on it are really a pair beside it.
    if (change < 1e-9) return roots.map(({ re, im }) => C.of(R.of(re), R.of(im + re * Number.EPSILON)));
  }
  return undefined;
}
