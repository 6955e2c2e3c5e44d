/** One-sided Jacobi: pairs of columns are turned until all are orthogonal. Their lengths are the singular values. */
import { at, generate } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import { checkLimit } from "../../../support/limits.ts";
import * as Int from "../../arithmetic/integer.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context } from "../../arithmetic/real.ts";
import { roundApproximation } from "../../calculus/sampling.ts";
import { headStart } from "./head-start.ts";
import { orthonormal, standardBasis } from "./householder.ts";
import { rank } from "../linear.ts";
import * as M from "../matrix.ts";
import type { Matrix } from "../matrix.ts";
import { settled, sizeOf } from "./settle.ts";
import { Space, type Vector, absSquared, inner, lengthSquared } from "./space.ts";

/** The last digits of a run, which its rounding errors may have reached. */
const NOISY_DIGITS = 8;
const GUARD_DIGITS = 8;
const MOST_SWEEPS = 1000;

interface Column {
  readonly vector: Vector;
  readonly square: bigint;
}

const measured = (vector: Vector): Column => ({ vector, square: lengthSquared(vector) });

/** Two orthogonal columns with the same span, the longer first. Undefined if these are orthogonal already. */
function rotated(space: Space, first: Column, second: Column): [Column, Column] | undefined {
  const [a, b] = first.square >= second.square ? [first, second] : [second, first];
  const [re, im] = inner(a.vector, b.vector);
  const overlap = absSquared([re, im]);
  // Each cell has a rounding error, and so has the angle, which a long column magnifies.
  if (overlap <= 64n * a.square * (BigInt(a.vector.re.length) + (a.square >> (2n * space.point)))) return undefined;

  const gap = a.square - b.square;
  const newGap = Int.root(gap * gap + 4n * overlap, 2);
  const cosine = Int.root(((newGap + gap) << (2n * space.point - 1n)) / newGap, 2);
  const [sineRe, sineIm] = space.ratio([re << space.point, im << space.point], newGap * cosine);
  return [
    { vector: space.combine(cosine, a.vector, [sineRe, -sineIm], b.vector), square: a.square + (newGap - gap) / 2n },
    measured(space.combine(cosine, b.vector, [-sineRe, -sineIm], a.vector)),
  ];
}

/** The columns of U S, longest first. */
function orthogonalised(space: Space, vectors: readonly Vector[]): Column[] {
  let columns = headStart(space, vectors).map(measured);
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    columns = columns.map(({ vector }) => measured(vector)).sort((a, b) => Int.sign(b.square - a.square));
    let turned = false;
    for (let i = 0; i < columns.length; i++) {
      for (let j = i + 1; j < columns.length; j++) {
        const pair = rotated(space, at(columns, i), at(columns, j));
        if (pair) [columns[i], columns[j], turned] = [...pair, true];
      }
    }
    if (!turned) return columns;
  }
  return fail("no-convergence", "the singular values did not settle");
}

/** The lengths of the columns and then zeros, `count` in all. */
function lengths(space: Space, columns: readonly Column[], count: number, size: number): Matrix {
  const roots = generate(count, (index) => Int.root(columns[index]?.square ?? 0n, 2));
  return M.rowOf(space.matrixOf([space.vector(roots.map((root) => [root, 0n]))], size).re);
}

/** A falling row. The rank says how many are not zero, and the digits rise until the least of those has enough. */
export function singularValues(m: Matrix, context: Context): Matrix {
  if (m.rows < m.columns) return singularValues(M.transpose(m), context);
  const size = sizeOf(m);
  const wanted = context.digits + GUARD_DIGITS + NOISY_DIGITS;
  let nonzero: number | undefined;
  for (let digits = wanted + 6; ; digits *= 2) {
    checkLimit("workingDigits", digits);
    const space = new Space(digits, M.anyComplex(m));
    const known = orthogonalised(space, space.columnsOf(m, size)).filter(
      ({ square }) => Int.log10(square) > 2 * wanted,
    );
    if (known.length === m.columns || known.length === (nonzero ??= rank(m))) {
      return M.mapParts(lengths(space, known, m.columns, size), (x) => roundApproximation(x, context));
    }
  }
}

/** In the 2-norm: the largest singular value over the smallest. */
export function conditionNumber(m: Matrix, context: Context): R.Real {
  const values = singularValues(m, R.nearest(context.digits + GUARD_DIGITS)).re;
  const least = at(values, values.length - 1);
  if (least.isZero()) fail("singular", "the matrix is singular, so its condition number is infinite");
  return roundApproximation(R.div(at(values, 0), least, R.guarded(context)), context);
}

/** Runs of columns with one length. Only the span of each run is determined. */
function clusters(space: Space, columns: readonly Column[]): Vector[][] {
  const runs: Vector[][] = [];
  let last: bigint | undefined;
  for (const { vector, square } of columns) {
    const length = Int.root(square, 2);
    if (last === undefined || !space.isNegligible((last - length) ** 2n)) runs.push([]);
    at(runs, runs.length - 1).push(vector);
    last = length;
  }
  return runs;
}

/** m = U S Vᴴ, where S is square and diagonal, with as many rows as the shorter side of m. */
export function svd(m: Matrix, context: Context): readonly [u: Matrix, s: Matrix, v: Matrix] {
  if (m.rows < m.columns) {
    const [v, s, u] = svd(M.adjoint(m), context);
    return [u, s, v];
  }
  const [size, nonzero] = [sizeOf(m), rank(m)];
  const [u, values, v] = settled(m, context, (digits) => {
    const space = new Space(digits, M.anyComplex(m));
    const original = space.columnsOf(m, size);
    const columns = orthogonalised(space, original).slice(0, nonzero);
    if (columns.some(({ square }) => space.isNegligible(square))) return undefined;
    const bases = clusters(space, columns).map((cluster) => standardBasis(space, cluster));
    if (!bases.every((basis) => basis !== undefined)) return undefined;
    const left = bases.flat();
    const right = left.map((vector) => space.coordinates(original, vector));
    return [
      space.matrixOf(orthonormal(space, left, m.rows, m.columns)),
      lengths(space, columns, m.columns, size),
      space.matrixOf(orthonormal(space, right, m.columns, m.columns)),
    ];
  });
  return [u, M.diagonalOf(values.re), v];
}
