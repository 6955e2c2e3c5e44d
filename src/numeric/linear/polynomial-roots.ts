import { at, generate, largest } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import * as C from "../arithmetic/complex.ts";
import type { Complex } from "../arithmetic/complex.ts";
import * as M from "./matrix.ts";
import { characteristicPolynomial, digitSpan, simpleFactors } from "./polynomial.ts";
import * as R from "../arithmetic/real.ts";
import type { Context } from "../arithmetic/real.ts";
import { ROUGH, roundApproximation } from "../calculus/sampling.ts";

/** All the roots as a row, ordered by real and then imaginary part. It is a real matrix if they all are real. */
export function polynomialRoots(coefficients: readonly Complex[], context: Context): M.Matrix {
  const first = coefficients.findIndex((z) => !C.isZero(z));
  if (first < 0 || first === coefficients.length - 1) fail("domain", "a constant has no roots");
  const end = coefficients.findLastIndex((z) => !C.isZero(z)) + 1;
  const factors = end - first > 1 ? simpleFactors(coefficients.slice(first, end)) : [];
  const roots = [...coefficients.slice(end), ...factors.flatMap((factor) => simpleRoots(factor, context))];
  roots.sort((z, w) => z.re.cmp(w.re) || z.im.cmp(w.im));
  const complex = roots.some((z) => !z.im.isZero());
  return M.build(1, roots.length, complex, (_, index) => at(roots, index));
}

export function eigenvalues(m: M.Matrix, context: Context): M.Matrix {
  return polynomialRoots(characteristicPolynomial(m), context);
}

/** Doubles the working precision until each root is alone in a disc that settles both its parts. */
function simpleRoots(p: Complex[], context: Context): Complex[] {
  const isReal = p.every((z) => z.im.isZero());
  const wanted = context.digits + 8;
  // A part is taken for zero once it is smaller than the digits of the coefficients could plausibly make it.
  const zeroDigits = 2 * wanted + Math.min(digitSpan(p.flatMap((z) => [z.re, z.im])), 2000);
  let roots = refine(p, firstGuesses(p), 30 + (p.length >> 1));
  for (let digits = wanted + 15 + p.length; digits < 64 * context.digits + 20_000; digits *= 2) {
    const refined = (roots = refine(p, roots, digits));
    const settled = refined.map((z, index) => {
      const { error, gap } = enclosure(p, refined, index, R.nearest(digits));
      const part = (x: R.Real, zeroDepth: number): R.Real | undefined => {
        if (x.isZero() || R.exponent(x) < error) return error < C.magnitude(z) - zeroDepth ? R.ZERO : undefined;
        return error < R.exponent(x) - wanted ? roundApproximation(x, context) : undefined;
      };
      // A real polynomial's root that is alone in a disc on the axis is its own conjugate.
      const [re, im] = [part(z.re, zeroDigits), part(z.im, isReal ? wanted : zeroDigits)];
      return error < gap - 2 && re && im ? C.of(re, im) : undefined;
    });
    if (settled.every((z) => z !== undefined)) return settled;
  }
  return fail("no-convergence", "the roots did not settle");
}

/**
 * The powers of ten of a disc's radius and of the distance to the next approximation. Discs of n times the
 * Durand–Kerner correction hold all the roots, and one that is apart from the others holds exactly one.
 */
function enclosure(p: Complex[], roots: Complex[], index: number, context: Context): { error: number; gap: number } {
  const z = at(roots, index);
  const { value, noise } = evaluate(p, z, context);
  const differences = roots.filter((_, other) => other !== index).map((other) => C.sub(z, other, ROUGH));
  const spread = differences.reduce(
    (product, difference) => C.mul(product, difference, ROUGH),
    C.round(at(p, 0), ROUGH),
  );
  return {
    error: Math.max(C.magnitude(value), noise) - C.magnitude(spread) + 2 + 2 * Math.log10(p.length),
    gap: -largest(differences, (difference) => -C.magnitude(difference)),
  };
}

/** Points on circles whose radii come from the Newton polygon, which estimates the sizes of the roots. */
function firstGuesses(p: Complex[]): Complex[] {
  const heights = p.map((z) => {
    const size = C.abs(z, R.nearest(6));
    return size.isZero() ? -Infinity : R.exponent(size) + Math.log10(R.shift(size, -R.exponent(size)).toNumber());
  });
  const guesses: Complex[] = [];
  for (let from = 0; from < p.length - 1;) {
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

/** The Durand–Kerner iteration. A root is left alone once the polynomial there is lost in rounding errors. */
function refine(p: Complex[], guesses: Complex[], digits: number): Complex[] {
  const context = R.nearest(digits);
  const roots = [...guesses];
  const moving = new Set(roots.keys());
  for (let sweep = 0; moving.size > 0 && sweep < 200 + 4 * digits + 10 * p.length; sweep++) {
    for (const index of moving) {
      const z = at(roots, index);
      const { value, noise } = evaluate(p, z, context);
      const spread = roots.reduce(
        (product, other, j) => (j === index ? product : C.mul(product, C.sub(z, other, context), context)),
        at(p, 0),
      );
      if (!C.isZero(spread)) roots[index] = C.sub(z, C.div(value, spread, context), context);
      if (C.magnitude(value) <= noise) moving.delete(index);
    }
  }
  // A negligible part would go on shrinking, and dropping it keeps exponents in range.
  const kept = (z: Complex, part: R.Real): R.Real => (R.exponent(part) < C.magnitude(z) - 2 * digits ? R.ZERO : part);
  return roots.map((z) => C.of(kept(z, z.re), kept(z, z.im)));
}

/** p(z), and the power of ten of its rounding error. */
function evaluate(p: Complex[], z: Complex, context: Context): { value: Complex; noise: number } {
  const radius = C.abs(C.round(z, ROUGH), ROUGH);
  let [value, bound] = [C.ZERO, R.ZERO];
  for (const coefficient of p) {
    value = C.add(C.mul(value, z, context), coefficient, context);
    bound = R.add(R.mul(bound, radius, ROUGH), R.max(coefficient.re.abs(), coefficient.im.abs()), ROUGH);
  }
  return { value, noise: R.exponent(bound) - context.digits + 3 };
}
