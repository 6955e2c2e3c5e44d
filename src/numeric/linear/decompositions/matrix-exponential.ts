import { checkLimit } from "../../../support/limits.ts";
import * as C from "../../arithmetic/complex.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context } from "../../arithmetic/real.ts";
import * as M from "../matrix.ts";
import type { Matrix } from "../matrix.ts";
import { settled, sizeOf } from "./settle.ts";

/** A cell is dropped once it is smaller than the largest by this many times the working digits. */
const DEPTH = 10;

/** Taylor's series, for a matrix whose norm is below 2^−smallness. */
function series(m: Matrix, smallness: number, context: Context): Matrix {
  let terms = 0;
  for (let bits = 0; bits < context.digits * Math.log2(10);) bits += smallness + Math.log2(++terms);
  let sum = M.identity(m.rows);
  for (let k = terms; k > 0; k--) {
    const term = M.mapParts(M.multiply(m, sum, context), (x) => R.div(x, R.of(k), context));
    sum = M.build(m.rows, m.rows, M.anyComplex(m), (i, j) =>
      i === j ? C.add(M.cell(term, i, j), C.ONE, context) : M.cell(term, i, j),
    );
  }
  return sum;
}

function squared(m: Matrix, context: Context): Matrix {
  const square = M.multiply(m, m, context);
  const size = sizeOf(square);
  checkLimit("exponent", Math.abs(size));
  return M.mapParts(square, (x) => (R.exponent(x) < size - DEPTH * context.digits ? R.ZERO : x));
}

/** By scaling and squaring. Each cell keeps an exponent of its own, so one that decays keeps its digits. */
export function exponential(m: Matrix, context: Context): Matrix {
  M.checkSquare(m);
  const normBits = (sizeOf(m) + 1) * Math.log2(10) + Math.log2(2 * m.rows);
  const [result] = settled(M.rowOf([R.ONE, ...M.parts(m)]), context, (digits) => {
    const smallness = Math.ceil(Math.sqrt(2 * digits));
    const halvings = Math.max(0, Math.ceil(normBits + smallness));
    const working = R.nearest(digits + Math.ceil(halvings * Math.log10(2)));
    const divisor = R.fromScaled(1n << BigInt(halvings));
    const small = M.mapParts(m, (x) => R.div(x, divisor, working));
    let power = series(small, smallness, working);
    for (let step = 0; step < halvings; step++) power = squared(power, working);
    return [power];
  });
  return result;
}
