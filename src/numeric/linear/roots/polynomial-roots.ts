import { at, generate, largest } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import * as C from "../../arithmetic/complex.ts";
import type { Complex } from "../../arithmetic/complex.ts";
import { type Float, Floats, ZERO, logOfAbs, toComplex } from "./floating.ts";
import * as M from "../matrix.ts";
import { type Factor, characteristicPolynomial, digitSpan, squarefreeFactors } from "./polynomial.ts";
import { inDoubles, onCircles } from "./root-guesses.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context } from "../../arithmetic/real.ts";
import { roundApproximation } from "../../calculus/sampling.ts";

export interface Root {
  readonly root: Complex;
  readonly multiplicity: number;
}

export const byParts = (z: Complex, w: Complex): number => z.re.cmp(w.re) || z.im.cmp(w.im);

export function rootsOf(factors: readonly Factor[], context: Context): Root[] {
  return factors.flatMap(({ factor, multiplicity }) =>
    simpleRoots(factor, context).map((root) => ({ root, multiplicity })),
  );
}

/** All the roots as a row, ordered by real and then imaginary part. It is a real matrix if they all are real. */
export function polynomialRoots(coefficients: readonly Complex[], context: Context): M.Matrix {
  const first = coefficients.findIndex((z) => !C.isZero(z));
  if (first < 0 || first === coefficients.length - 1) fail("domain", "a constant has no roots");
  const roots = rootsOf(squarefreeFactors(coefficients.slice(first)), context)
    .flatMap(({ root, multiplicity }) => generate(multiplicity, () => root))
    .sort(byParts);
  const complex = roots.some((z) => !z.im.isZero());
  return M.build(1, roots.length, complex, (_, index) => at(roots, index));
}

export function eigenvalues(m: M.Matrix, context: Context): M.Matrix {
  return polynomialRoots(characteristicPolynomial(m), context);
}

/** A polynomial at a working precision. */
interface Polynomial {
  readonly floats: Floats;
  readonly terms: readonly Float[];
}

function roundedTo(digits: number, p: readonly Complex[]): Polynomial {
  const floats = new Floats(digits);
  return { floats, terms: p.map((z) => floats.of(z)) };
}

/** The long first part of the search, which needs few digits. */
function firstRoots(p: readonly Complex[]): Float[] {
  const rough = roundedTo(30 + (p.length >> 1), p);
  const guesses = onCircles(rough.terms.map(logOfAbs));
  const found = inDoubles(rough.terms.map(toComplex), guesses);
  const start = (found ?? guesses).map((z) => rough.floats.of(z));
  return found ? start : refine(rough, start).roots;
}

/** Doubles the working precision until each root is alone in a disc that settles both its parts. */
function simpleRoots(p: Complex[], context: Context): Complex[] {
  if (p.length === 2) return [C.div(C.neg(at(p, 1)), at(p, 0), context)];
  const isReal = p.every((z) => z.im.isZero());
  const wanted = context.digits + 8;
  // A part is taken for zero once it is smaller than the digits of the coefficients could plausibly make it.
  const zeroDigits = 2 * wanted + Math.min(digitSpan(p.flatMap((z) => [z.re, z.im])), 2000);
  let roots = firstRoots(p);
  for (let digits = wanted + 15 + (p.length >> 1); digits < 64 * context.digits + 20_000; digits *= 2) {
    const rounded = roundedTo(digits, p);
    const refined = refine(rounded, roots);
    roots = refined.roots;
    const settled = roots.map(toComplex).map((z, index) => {
      const { error, gap } = enclosure(rounded, refined, index);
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

interface Refined {
  readonly roots: Float[];
  /** For each, a power of ten that the polynomial there does not exceed. */
  readonly misses: readonly number[];
}

/** The Durand–Kerner iteration. A root is left alone once the polynomial there is lost in rounding errors. */
function refine(p: Polynomial, guesses: readonly Float[]): Refined {
  const { floats, terms } = p;
  const roots = [...guesses];
  const misses = roots.map(() => Infinity);
  const moving = new Set(roots.keys());
  for (let sweep = 0; moving.size > 0 && sweep < 200 + 4 * floats.digits + 10 * terms.length; sweep++) {
    for (const index of moving) {
      const z = at(roots, index);
      const { value, noise } = evaluate(p, z);
      if (value.size <= noise) {
        misses[index] = noise;
        moving.delete(index);
        continue;
      }
      const spread = differences(p, roots, index).reduce((product, w) => floats.mul(product, w), at(terms, 0));
      roots[index] = floats.sub(z, floats.div(value, spread) ?? ZERO);
    }
  }
  return { roots, misses };
}

function differences({ floats }: Polynomial, roots: readonly Float[], index: number): Float[] {
  return roots.filter((_, other) => other !== index).map((other) => floats.sub(at(roots, index), other));
}

/**
 * The powers of ten of a disc's radius and of the distance to the next approximation. Discs of n times the
 * Durand–Kerner correction hold all the roots, and one that is apart from the others holds exactly one.
 */
function enclosure(p: Polynomial, { roots, misses }: Refined, index: number): { error: number; gap: number } {
  const distances = differences(p, roots, index).map(logOfAbs);
  const spread = distances.reduce((total, distance) => total + distance, at(p.terms, 0).size);
  return {
    error: at(misses, index) - spread + 2 + 2 * Math.log10(p.terms.length),
    gap: -largest(distances, (distance) => -distance),
  };
}

/** p(z), and the power of ten of its rounding error. */
function evaluate({ floats, terms }: Polynomial, z: Float): { value: Float; noise: number } {
  const radius = logOfAbs(z);
  let [value, largestTerm] = [ZERO, -Infinity];
  for (const term of terms) {
    value = floats.multiplyAdd(value, z, term);
    largestTerm = Math.max(largestTerm + radius, term.size);
  }
  return { value, noise: largestTerm + 2 * Math.log10(terms.length) + 1 - floats.digits };
}
