/** The way from an approximate algorithm to cells that are right, and to zeros that are 0. */
import { at, largest } from "../../../support/arrays.ts";
import { checkLimit } from "../../../support/limits.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import { ROUGH, orderOf, roundApproximation } from "../../calculus/sampling.ts";
import * as M from "../matrix.ts";
import type { Matrix } from "../matrix.ts";
import { digitSpan } from "../roots/polynomial.ts";

const GUARD_DIGITS = 14;
const AGREEING_DIGITS = 8;

/** The power of ten of the largest part of any cell; 0 if all are zero. */
export function sizeOf(m: Matrix): number {
  const size = largest(M.parts(m), orderOf);
  return size === -Infinity ? 0 : size;
}

/**
 * Repeats `approximate` with twice the digits until every part of every cell either agrees with the run before, or is
 * so small beside the largest that it is taken for zero. It may return undefined to say that it needs more digits.
 */
export function settled<const Results extends readonly Matrix[]>(
  input: Matrix,
  context: Context,
  approximate: (digits: number) => Results | undefined,
): { [Index in keyof Results]: Matrix } {
  const needed = context.digits + Math.max(0, digitSpan(M.parts(input)));
  let coarse: Results | undefined;
  for (let digits = needed + GUARD_DIGITS; ; digits *= 2) {
    checkLimit("workingDigits", coarse ? digits : 2 * digits);
    const [before, fine] = [coarse, approximate(digits)];
    coarse = fine;
    if (!before || !fine) continue;
    const results = fine.map((m, index) => agreed(at(before, index), m, 2 * needed, context));
    if (results.every((m) => m !== undefined)) return results as { [Index in keyof Results]: Matrix };
  }
}

function agreed(coarse: Matrix, fine: Matrix, zeroDepth: number, context: Context): Matrix | undefined {
  const noise = sizeOf(fine) - zeroDepth;
  const settle = (before: readonly Real[], after: readonly Real[]): Real[] | undefined => {
    const parts = after.map((x, index) => {
      const drift = orderOf(R.sub(x, at(before, index), ROUGH));
      if (drift <= orderOf(x) - context.digits - AGREEING_DIGITS) return roundApproximation(x, context);
      return orderOf(x) < noise ? R.ZERO : undefined;
    });
    return parts.every((x) => x !== undefined) ? parts : undefined;
  };
  const re = settle(coarse.re, fine.re);
  if (!re || !fine.im) return re && { ...fine, re };
  const im = settle(coarse.im ?? [], fine.im);
  return im && { ...fine, re, im };
}
