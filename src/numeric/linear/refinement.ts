/**
 * The fast path for a well-conditioned system. The matrix is inverted once, in doubles. Each step then finds some
 * twenty more bits of the solution from the residual, which is kept exactly.
 */
import { at, generate, largest } from "../../support/arrays.ts";
import { type Plane, addProducts, carry, join, mostBits, split } from "./planes.ts";

/** With fewer bits for each step, elimination is the quicker. */
const LEAST_GAIN = 8;

function addMultiple(target: Plane, factor: number, source: Plane): void {
  for (let index = 0; index < target.length; index++) {
    target[index] = (target[index] as number) + factor * (source[index] as number);
  }
}

function transposed(plane: Plane, size: number): Plane {
  return plane.map((_, index) => plane[(index % size) * size + Math.floor(index / size)] as number);
}

/** Gauss–Jordan elimination. A singular matrix gives cells that are huge, or no numbers at all. */
function roughInverse(a: Plane, size: number): Plane {
  const rows = generate(size, (index) => {
    const extended = new Float64Array(2 * size);
    extended.set(a.subarray(index * size, (index + 1) * size));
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
  const inverse = new Float64Array(size * size);
  rows.forEach((row, index) => inverse.set(row.subarray(size), index * size));
  return inverse;
}

/** The largest sum of a row's absolute values. */
function norm(plane: Plane, size: number): number {
  const rows = generate(size, (row) => plane.subarray(row * size, (row + 1) * size));
  return largest(rows, (row) => row.reduce((total, x) => total + Math.abs(x), 0));
}

/** The bits by which a step shrinks the error: from |I − inverse a|, and from what the doubles can have lost. */
function gainOf(a: Plane, inverse: Plane, size: number): number {
  const defect = new Float64Array(size * size);
  for (let index = 0; index < size; index++) defect[index * (size + 1)] = -1;
  addProducts(defect, inverse, transposed(a, size), size);
  const lost = (size + 4) * Number.EPSILON * norm(inverse, size) * norm(a, size);
  return Math.floor(-Math.log2(norm(defect, size) + lost)) - 1;
}

/**
 * Gives the columns of the X of A X = B, in fixed point with as many bits as are asked for, each within 2 of the truth.
 * A is in reading order, and B column by column. Undefined unless doubles prove that A is far from singular.
 */
export function refiner(a: bigint[], b: bigint[], size: number): ((bits: number) => bigint[]) | undefined {
  const rough = Float64Array.from(a.map(Number));
  const inverse = roughInverse(rough, size);
  const width = Math.min(gainOf(rough, inverse, size), Math.floor((52 - Math.log2(size)) / 2));
  if (!(width >= LEAST_GAIN)) return undefined;

  /** The columns of `inverse` times the residual, which is in planes of which the first has this weight. */
  const roughSolution = (planes: readonly Plane[], firstBit: number): Plane => {
    const [residual, solution] = [new Float64Array(b.length), new Float64Array(b.length)];
    planes.forEach((plane, k) => addMultiple(residual, 2 ** (firstBit + k * width), plane));
    addProducts(solution, residual, inverse, size);
    return solution;
  };
  // A is taken to be so many planes larger that the solution is below 1. Each digit of it is then short.
  const most = largest(roughSolution([Float64Array.from(b.map(Number))], 0), Math.abs);
  const whole = Math.max(0, Math.ceil((Math.log2(most) + 0.1) / width));
  const negated = split(a, width, Math.ceil((mostBits(a) + 1) / width)).map((plane) => plane.map((x) => -x));
  const residual = split(b, width, whole + negated.length);
  const digits: Plane[] = [];

  function step(): void {
    const digit = roughSolution(residual, (1 - whole) * width).map(Math.round);
    digits.unshift(digit);
    residual.unshift(new Float64Array(b.length));
    const top = residual.pop() as Plane;
    addMultiple(at(residual, residual.length - 1), 2 ** width, top);
    negated.forEach((plane, k) => addProducts(at(residual, whole + k), digit, plane, size));
    carry(residual, width);
  }

  return (bits) => {
    while ((digits.length - whole) * width < bits) step();
    const spare = BigInt((digits.length - whole) * width - bits);
    return join(digits, width).map((n) => n >> spare);
  };
}
