import { at, generate, largest } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import * as C from "./complex.ts";
import type { Complex } from "./complex.ts";
import * as M from "./matrix.ts";
import { characteristicPolynomial, simpleFactors } from "./polynomial.ts";
import * as R from "./real.ts";
import type { Context } from "./real.ts";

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

/** Doubles the working precision until doing so no longer moves any root. */
function simpleRoots(p: Complex[], context: Context): Complex[] {
  let roots = refine(p, firstGuesses(p), 30 + (p.length >> 1)).roots;
  for (let digits = context.digits + 15 + (p.length >> 1); digits < 64 * context.digits + 20_000; digits *= 2) {
    const coarse = refine(p, roots, digits);
    const fine = refine(p, coarse.roots, 2 * digits);
    roots = fine.roots;
    const steady = (z: Complex, index: number): boolean =>
      C.magnitude(C.sub(z, at(coarse.roots, index), R.nearest(5))) < C.magnitude(z) - context.digits - 5;
    if (!fine.converged || !roots.every(steady)) continue;
    // A part that is truly zero shrinks as the precision grows, and any other stays where it is.
    const settled = (z: Complex, index: number, part: keyof Complex): R.Real => {
      const before = at(coarse.roots, index)[part];
      const tiny = z[part].e < C.magnitude(z) - digits;
      return tiny && !R.round(z[part], context).eq(R.round(before, context)) ? R.ZERO : z[part];
    };
    const clean = (z: Complex, index: number): Complex => C.of(settled(z, index, "re"), settled(z, index, "im"));
    return roots.map((z, index) => C.round(C.round(clean(z, index), R.nearest(digits)), context));
  }
  return fail("no-convergence", "the roots did not settle");
}

/** Points on circles whose radii come from the Newton polygon, which estimates the sizes of the roots. */
function firstGuesses(p: Complex[]): Complex[] {
  const heights = p.map((z) => {
    const size = C.abs(z, R.nearest(6));
    return size.isZero() ? -Infinity : size.e + Math.log10(R.shift(size, -size.e).toNumber());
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
function refine(p: Complex[], guesses: Complex[], digits: number): { roots: Complex[]; converged: boolean } {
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
  const kept = (z: Complex, part: R.Real): R.Real => (part.e < C.magnitude(z) - 2 * digits ? R.ZERO : part);
  return { roots: roots.map((z) => C.of(kept(z, z.re), kept(z, z.im))), converged: moving.size === 0 };
}

/** p(z), and the power of ten of its rounding error. */
function evaluate(p: Complex[], z: Complex, context: Context): { value: Complex; noise: number } {
  const rough = R.nearest(6);
  const radius = C.abs(C.round(z, rough), rough);
  let [value, bound] = [C.ZERO, R.ZERO];
  for (const coefficient of p) {
    value = C.add(C.mul(value, z, context), coefficient, context);
    bound = R.add(R.mul(bound, radius, rough), R.max(coefficient.re.abs(), coefficient.im.abs()), rough);
  }
  return { value, noise: bound.e - context.digits + 3 };
}
