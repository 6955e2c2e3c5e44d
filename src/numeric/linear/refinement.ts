/**
 * The fast path for a well-conditioned system. The matrix is inverted once, in doubles. Each step then finds some
 * thirty more bits of the solution from the residual, which is kept exactly.
 */
import { at, generate, largest } from "../../support/arrays.ts";
import { integerProduct } from "./integer-product.ts";

/** With fewer bits for each step, elimination is the quicker. */
const LEAST_GAIN = 8;

function addMultiple(target: Float64Array, factor: number, source: Float64Array): void {
  for (let index = 0; index < target.length; index++) {
    target[index] = (target[index] as number) + factor * (source[index] as number);
  }
}

function toDoubles(row: readonly bigint[]): Float64Array {
  const doubles = new Float64Array(row.length);
  for (let index = 0; index < row.length; index++) doubles[index] = Number(row[index]);
  return doubles;
}

function product(a: readonly Float64Array[], b: readonly Float64Array[]): Float64Array[] {
  return a.map((row) => {
    const sum = new Float64Array(at(b, 0).length);
    b.forEach((other, index) => addMultiple(sum, row[index] as number, other));
    return sum;
  });
}

/** Gauss–Jordan elimination. A singular matrix gives cells that are huge, or no numbers at all. */
function roughInverse(a: readonly Float64Array[]): Float64Array[] {
  const size = a.length;
  const rows = a.map((row, index) => {
    const extended = new Float64Array(2 * size);
    extended.set(row);
    extended[size + index] = 1;
    return extended;
  });
  for (let column = 0; column < size; column++) {
    const cell = (row: number): number => at(rows, row)[column] as number;
    let best = column;
    for (let row = column + 1; row < size; row++) if (Math.abs(cell(row)) > Math.abs(cell(best))) best = row;
    const pivotRow = new Float64Array(2 * size);
    addMultiple(pivotRow, 1 / cell(best), at(rows, best));
    rows[best] = at(rows, column);
    rows[column] = pivotRow;
    rows.forEach((row, index) => index !== column && addMultiple(row, -cell(index), pivotRow));
  }
  return rows.map((row) => row.slice(size));
}

const norm = (rows: readonly Float64Array[]): number =>
  largest(rows, (row) => row.reduce((total, x) => total + Math.abs(x), 0));

/** The bits by which a step shrinks the error: from |I − inverse a|, and from what the doubles can have lost. */
function gainOf(a: readonly Float64Array[], inverse: readonly Float64Array[]): number {
  const defect = product(inverse, a);
  defect.forEach((row, index) => (row[index] = (row[index] as number) - 1));
  return Math.floor(-Math.log2(norm(defect) + (a.length + 2) * Number.EPSILON * norm(inverse) * norm(a))) - 1;
}

/**
 * Gives the X of A X = B in reading order, in fixed point with as many bits as are asked for, which must not fall from
 * one call to the next. Undefined unless doubles prove that A is far from singular.
 */
export function refiner(a: bigint[][], b: bigint[][]): ((bits: number) => bigint[]) | undefined {
  const rough = a.map(toDoubles);
  const inverse = roughInverse(rough);
  const gain = gainOf(rough, inverse);
  if (!(gain >= LEAST_GAIN)) return undefined;

  // Whenever the residual is read, A solution + residual = B 2^known.
  const [step, factor] = [BigInt(gain), 2 ** gain];
  const solution = b.map((row) => row.map(() => 0n));
  const residual = b.map((row) => [...row]);
  const shiftAndAdd = (rows: bigint[][], terms: bigint[][]): void =>
    rows.forEach((row, i) => at(terms, i).forEach((term, j) => (row[j] = ((row[j] as bigint) << step) + term)));
  const negated = a.map((row) => row.map((n) => -n));
  let known = 0;
  let correction: bigint[][] | undefined;
  return (bits) => {
    for (; known < bits; known += gain) {
      if (correction) shiftAndAdd(residual, integerProduct(negated, correction));
      correction = product(inverse, residual.map(toDoubles)).map((row) =>
        generate(row.length, (index) => BigInt(Math.round((row[index] as number) * factor))),
      );
      shiftAndAdd(solution, correction);
    }
    const spare = BigInt(known - bits);
    return solution.flatMap((row) => row.map((n) => n >> spare));
  };
}
