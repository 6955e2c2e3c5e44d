/** The fast path for Jacobi's method: its long first sweeps are made in doubles, and applied as one orthogonal matrix. */
import { at, generate } from "../../../support/arrays.ts";
import { integerProduct } from "../integer-product.ts";
import type { Space, Vector } from "./space.ts";

const LEAST_COLUMNS = 12;
const MOST_BITS = 900;
const MOST_SWEEPS = 30;

/** Rotations in doubles stay orthogonal to at least this many bits. */
const DOUBLE_BITS = 36;

/** Turns two columns, of which only the first `length` cells count, until they are orthogonal. False if they were. */
function turn(a: Float64Array, b: Float64Array, length: number): boolean {
  let overlap = 0;
  let first = 0;
  let second = 0;
  for (let k = 0; k < length; k++) {
    overlap += (a[k] as number) * (b[k] as number);
    first += (a[k] as number) ** 2;
    second += (b[k] as number) ** 2;
  }
  if (!(overlap * overlap > 1e-30 * first * second + 1e-100)) return false;
  const angle = Math.atan((2 * overlap) / (first - second)) / 2;
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  for (let k = 0; k < a.length; k++) {
    const x = a[k] as number;
    a[k] = cosine * x + sine * (b[k] as number);
    b[k] = cosine * (b[k] as number) - sine * x;
  }
  return true;
}

/** The columns of V, which an identity below the matrix turns into. */
function roughRotation(space: Space, vectors: readonly Vector[]): bigint[][] {
  const [size, { length }, one] = [vectors.length, at(vectors, 0).re, Number(space.one)];
  const columns = vectors.map(({ re }, j) =>
    Float64Array.from([...re.map((n) => Number(n) / one), ...generate(size, (i) => Number(i === j))]),
  );
  for (let sweep = 0, turned = true; turned && sweep < MOST_SWEEPS; sweep++) {
    turned = false;
    for (let i = 0; i < size; i++) {
      for (let j = i + 1; j < size; j++) turned = turn(at(columns, i), at(columns, j), length) || turned;
    }
  }
  return columns.map((column) => Array.from(column.subarray(length), (x) => BigInt(Math.round(x * one))));
}

/** The vectors times an orthogonal matrix, which keeps their singular values and leaves them nearly orthogonal. */
export function headStart(space: Space, vectors: readonly Vector[]): readonly Vector[] {
  if (space.complex || vectors.length < LEAST_COLUMNS || space.point > MOST_BITS) return vectors;
  type Lines = readonly (readonly bigint[])[];
  const products = (first: Lines, second: Lines): bigint[][] => {
    const cells = integerProduct(first, second).map((n) => n >> space.point);
    return first.map((_, index) => cells.slice(index * second.length, (index + 1) * second.length));
  };
  const rowsOf = (columns: Lines): bigint[][] => at(columns, 0).map((_, i) => columns.map((column) => at(column, i)));

  // Each of Newton's steps, V (3 − VᵀV) / 2, doubles the bits to which V is orthogonal.
  let rotation = roughRotation(space, vectors);
  for (let bits = DOUBLE_BITS; bits < space.point; bits *= 2) {
    const defect = products(rotation, rotation).map((line, j) => line.with(j, at(line, j) - space.one));
    const changes = products(defect, rowsOf(rotation));
    rotation = rotation.map((column, j) => column.map((n, i) => n - (at(at(changes, j), i) >> 1n)));
  }
  return products(rotation, rowsOf(vectors.map(({ re }) => re))).map((re) => ({ re, im: [] }));
}
