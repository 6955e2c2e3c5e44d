/**
 * Linear systems to full precision. Elimination modulo a prime says what is exactly zero: a singular matrix, or a
 * cell of the result. The other cells come from fixed-point elimination, repeated with more bits until two runs
 * agree, or from its fast path in `refinement.ts`.
 */
import { at, generate, largest } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import * as C from "../arithmetic/complex.ts";
import type { Complex } from "../arithmetic/complex.ts";
import { bounded, compared, converge } from "./convergence.ts";
import { type Eliminated, eliminate } from "./elimination.ts";
import { type Field, type Pair, complexOver, fixedPoint, modular } from "./field.ts";
import * as Int from "../arithmetic/integer.ts";
import * as M from "./matrix.ts";
import type { Matrix } from "./matrix.ts";
import * as R from "../arithmetic/real.ts";
import type { Context } from "../arithmetic/real.ts";
import { refiner } from "./refinement.ts";

/** Longer integers would overflow a double. */
const MOST_REFINED_DIGITS = 250;

const NOTHING = { mantissa: 0n, exponent: 0 };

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
  const parts = rows.map((row) => row.map((z) => (z.re.isZero() ? NOTHING : R.toScaled(z.re))));
  const placesOf = (i: number, j: number): number => {
    const { mantissa, exponent } = at(at(parts, i), j);
    return mantissa === 0n ? 0 : -exponent - shiftOf(i, j);
  };
  const places = largest(rows.entries(), ([i, row]) => largest(row.keys(), (j) => placesOf(i, j)));
  if (places > MOST_REFINED_DIGITS) return undefined;
  const powers = generate(places + 1, Int.powerOfTen);
  const integer = (i: number, j: number): bigint => at(at(parts, i), j).mantissa * at(powers, places - placesOf(i, j));
  const sides = at(rows, 0).length - width;
  const refine = refiner(
    generate(width * width, (index) => integer(Math.floor(index / width), index % width)),
    generate(width * sides, (index) => integer(index % width, width + Math.floor(index / width))),
    width,
  );
  const byRows = (cells: bigint[]): bigint[] =>
    cells.map((_, index) => at(cells, (index % sides) * width + Math.floor(index / sides)));
  return refine && ((bits) => byRows(refine(bits)));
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
  const method = refine ? bounded(refine) : compared(1, (bits) => solveIn(fixedPoint(bits)));
  const part = converge(context, method, (index) => residues()[index] === 0n);
  return M.build(b.rows, b.columns, system.complex, (row, column) => {
    const exponent = at(system.columnShifts, row) - at(system.columnShifts, a.columns + column);
    const index = row * b.columns + column;
    return system.complex
      ? C.of(part(2 * index, exponent), part(2 * index + 1, exponent))
      : C.of(part(index, exponent));
  });
}

export const inverse = (m: Matrix, context: Context): Matrix => solve(m, M.identity(m.rows), context);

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
  const part = converge(context, compared(m.rows, approximate), (index) => residues[index] === 0n);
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
