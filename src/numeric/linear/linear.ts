/**
 * Linear systems to full precision. Elimination modulo a prime says what is exactly zero: a singular matrix, or a
 * cell of the result. The other cells come from fixed-point elimination, or from its fast path in `refinement.ts`,
 * repeated with more bits until two runs agree.
 */
import { at, generate, largest } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import * as C from "../arithmetic/complex.ts";
import type { Complex } from "../arithmetic/complex.ts";
import { type Eliminated, eliminate } from "./elimination.ts";
import { type Field, type Pair, complexOver, fixedPoint, modular } from "./field.ts";
import * as Int from "../arithmetic/integer.ts";
import * as M from "./matrix.ts";
import type { Matrix } from "./matrix.ts";
import * as R from "../arithmetic/real.ts";
import type { Context } from "../arithmetic/real.ts";
import { refiner } from "./refinement.ts";

const GUARD_DIGITS = 12;

/** Longer integers would overflow a double. */
const MOST_REFINED_DIGITS = 250;

/** A matrix, any right-hand side beside it, and the powers of ten that bring each row and column near 1. */
interface System {
  readonly rows: Complex[][];
  readonly width: number;
  readonly complex: boolean;
  readonly rowShifts: number[];
  readonly columnShifts: number[];
}

function systemOf(a: Matrix, b?: Matrix): System {
  const shiftFor = (magnitude: number): number => (magnitude === -Infinity ? 0 : -magnitude);
  const rowShifts = generate(a.rows, (index) => shiftFor(largest(M.row(a, index), C.magnitude)));
  const rows = generate(a.rows, (index) => M.row(a, index).concat(b ? M.row(b, index) : []));
  const columnShifts = at(rows, 0).map((_, column) =>
    shiftFor(largest(rows.keys(), (row) => C.magnitude(at(at(rows, row), column)) + at(rowShifts, row))),
  );
  return { rows, width: a.columns, complex: M.anyComplex(a, b ?? a), rowShifts, columnShifts };
}

/** Eliminates in a real field, or in the complex numbers over it, and gives the results as pairs either way. */
function eliminateIn(parts: Field<bigint>, system: System): Eliminated<Pair<bigint>> {
  const run = <T>(field: Field<T>): Eliminated<T> => {
    const rows = system.rows.map((row, i) =>
      row.map((z, j) => field.of(z.re, z.im, at(system.rowShifts, i) + at(system.columnShifts, j))),
    );
    return eliminate(field, rows, system.width);
  };
  if (system.complex) return run(complexOver(parts));
  const { pivots, rest, ...moves } = run(parts);
  const pair = (re: bigint): Pair<bigint> => [re, 0n];
  return { ...moves, pivots: pivots.map(pair), rest: rest.map((row) => row.map(pair)) };
}

/** A quicker way to approximate the solution, where the system is real and its cells suit doubles. */
function refinerOf(system: System, context: Context): ((bits: number) => bigint[]) | undefined {
  const { rows, width, rowShifts, columnShifts } = system;
  if (system.complex || context.digits > MOST_REFINED_DIGITS) return undefined;
  const shiftOf = (i: number, j: number): number => at(rowShifts, i) + at(columnShifts, j);
  const placesOf = (x: R.Real, shift: number): number => (x.isZero() ? 0 : -R.lowestPlace(x) - shift);
  const places = largest(rows.entries(), ([i, row]) =>
    largest(row.keys(), (j) => placesOf(at(row, j).re, shiftOf(i, j))),
  );
  if (places > MOST_REFINED_DIGITS) return undefined;
  const { of } = fixedPoint(0);
  const integers = rows.map((row, i) => row.map((z, j) => of(z.re, z.im, shiftOf(i, j) + places)));
  return refiner(
    integers.map((row) => row.slice(0, width)),
    integers.map((row) => row.slice(width)),
  );
}

/**
 * Repeats `approximate` with more bits until each of its numbers is either `exactlyZero` or agrees with the last run.
 * The numbers are fixed-point with `bits × degree` bits.
 */
function converge(
  context: Context,
  degree: number,
  approximate: (bits: number) => bigint[] | undefined,
  exactlyZero: (index: number) => boolean,
  [spareBits, firstStep] = [48, 32],
): (index: number, exponent: number) => R.Real {
  const agreeingBits = BigInt(Math.ceil((context.digits + GUARD_DIGITS) * Math.log2(10)));
  let bits = Number(agreeingBits) + spareBits;
  let coarse = approximate(bits);
  for (let step = firstStep; ; step *= 3) {
    bits += step;
    checkLimit("workingDigits", bits * Math.log10(2));
    const [before, fine] = [coarse, approximate(bits)];
    coarse = fine;
    if (!before || !fine) continue;
    const [added, lastBit] = [BigInt(step * degree), 1n << BigInt(step)];
    const settled = fine.map((value, index) => {
      const drift = Int.abs(value - (at(before, index) << added)) + lastBit;
      return drift << agreeingBits < Int.abs(value) ? value : exactlyZero(index) ? 0n : undefined;
    });
    if (!settled.every((value) => value !== undefined)) continue;
    const unit = 1n << BigInt(bits * degree);
    // Rounding twice lands a result that is exactly a tie on the tie, and not just beside it.
    const nearly = R.nearest(context.digits + GUARD_DIGITS - 2);
    return (index, exponent) => R.round(R.ratio(at(settled, index), unit, nearly, exponent), context);
  }
}

/** The X of A X = B. */
export function solve(a: Matrix, b: Matrix, context: Context): Matrix {
  M.checkSquare(a);
  if (a.rows !== b.rows) fail("shape", `a ${M.shapeOf(a)} matrix needs ${a.rows} rows on the right, not ${b.rows}`);
  const system = systemOf(a, b);
  const solveIn = (field: Field<bigint>): bigint[] | undefined => {
    const { pivots, rest } = eliminateIn(field, system);
    return pivots.length === a.rows ? rest.flat().flatMap((z) => (system.complex ? z : z[0])) : undefined;
  };
  let found: bigint[] | undefined;
  const residues = (): bigint[] => (found ??= solveIn(modular()) ?? fail("singular", "the matrix is singular"));
  const refine = refinerOf(system, context);
  if (!refine) residues();
  const approximate = refine ?? ((bits: number) => solveIn(fixedPoint(bits)));
  // Refinement loses no bits, so it needs few to spare.
  const part = converge(context, 1, approximate, (index) => residues()[index] === 0n, refine && [20, 8]);
  return M.build(b.rows, b.columns, system.complex, (row, column) => {
    const exponent = at(system.columnShifts, row) - at(system.columnShifts, a.columns + column);
    const index = row * b.columns + column;
    return system.complex
      ? C.of(part(2 * index, exponent), part(2 * index + 1, exponent))
      : C.of(part(index, exponent));
  });
}

export const inverse = (m: Matrix, context: Context): Matrix => solve(m, M.identity(m.rows), context);

/** A B⁻¹. */
export function divide(a: Matrix, b: Matrix, context: Context): Matrix {
  if (a.columns !== b.rows) fail("shape", `cannot divide ${M.shapeOf(a)} by ${M.shapeOf(b)}`);
  return M.transpose(solve(M.transpose(b), M.transpose(a), context));
}

/** Those that do not depend on the ones before them. */
export const independentColumns = (m: Matrix): number[] => eliminateIn(modular(), systemOf(m)).columns;
export const rank = (m: Matrix): number => independentColumns(m).length;

export function determinant(m: Matrix, context: Context): Complex {
  M.checkSquare(m);
  const system = systemOf(m);
  const determinantIn = (field: Field<bigint>, products: Field<bigint>): bigint[] | undefined => {
    const { pivots, swaps } = eliminateIn(field, system);
    if (pivots.length < m.rows) return undefined;
    return [...pivots.reduce(complexOver(products).mul, [swaps % 2 === 0 ? 1n : -1n, 0n])];
  };
  const residues = determinantIn(modular(), modular());
  if (!residues) return C.ZERO;
  const approximate = (bits: number): bigint[] | undefined => determinantIn(fixedPoint(bits), fixedPoint(0));
  const part = converge(context, m.rows, approximate, (index) => residues[index] === 0n);
  const exponent = -[...system.rowShifts, ...system.columnShifts].reduce((total, shift) => total + shift);
  return C.of(part(0, exponent), part(1, exponent));
}

/** The normal equations lose nothing here, because they are formed exactly. */
export function leastSquares(a: Matrix, b: Matrix, context: Context): Matrix {
  if (a.rows !== b.rows) fail("shape", `the matrices have ${a.rows} and ${b.rows} rows`);
  const adjoint = M.adjoint(a);
  const normal = M.multiply(adjoint, a, R.EXACT);
  if (rank(normal) < a.columns) fail("singular", "the columns are not independent");
  return solve(normal, M.multiply(adjoint, b, R.EXACT), context);
}

export function power(m: Matrix, exponent: bigint, context: Context): Matrix {
  M.checkSquare(m);
  if (exponent === 0n) return M.identity(m.rows);
  const wide = R.nearest(R.guarded(context).digits + Int.bitLength(exponent));
  const multiply = (a: Matrix, b: Matrix): Matrix => M.mapParts(M.multiply(a, b, wide), R.checkRange);
  // A small power is formed exactly before it is inverted, so that zeros in the result are exact.
  if (exponent < 0n && exponent >= -16n) {
    return inverse(
      C.repeatedProduct(m, -exponent, (a, b) => M.multiply(a, b, R.EXACT)),
      context,
    );
  }
  const result = C.repeatedProduct(exponent < 0n ? inverse(m, wide) : m, Int.abs(exponent), multiply);
  return M.mapParts(result, (x) => R.round(x, context));
}
