/** Rank and repeated eigenvalues do not survive rounding, so fractions are cleared from a matrix, never rounded. */
import * as Int from "../../../numeric/arithmetic/integer.ts";
import * as R from "../../../numeric/arithmetic/real.ts";
import type { Context } from "../../../numeric/arithmetic/real.ts";
import { roundApproximation } from "../../../numeric/calculus/sampling.ts";
import { isNearlyDeficient } from "../../../numeric/linear/echelon.ts";
import * as M from "../../../numeric/linear/matrix.ts";
import { at } from "../../../support/arrays.ts";
import type { Env } from "../../../values/kind.ts";
import { asRational } from "../../../values/kinds/fraction.ts";
import { asDense, gridOf } from "../../../values/kinds/matrix.ts";
import { MATRIX, type Parameter } from "../../parameters.ts";

/** The matrix is `numbers / divisor`. */
export class Cleared {
  constructor(
    readonly numbers: M.Matrix,
    private readonly divisor: bigint,
  ) {}

  /** What to calculate with, if `restored` is still to round the result. */
  working(context: Context): Context {
    return this.divisor === 1n ? context : R.nearest(context.digits + 10);
  }

  /** A result for `numbers` as the one for the matrix, given that it grows as this power of the cells. */
  restored(result: M.Matrix, power: -1 | 0 | 0.5 | 1, context: Context): M.Matrix {
    if (this.divisor === 1n) return result;
    const wide = R.guarded(context);
    const divisor = R.fromScaled(power === 0 ? 1n : this.divisor);
    const factor = power === 0.5 ? R.sqrt(divisor, wide) : divisor;
    return M.mapParts(result, (x) => roundApproximation((power < 0 ? R.mul : R.div)(x, factor, wide), context));
  }

  apply(compute: (m: M.Matrix, context: Context) => M.Matrix, power: -1 | 0 | 0.5 | 1, context: Context): M.Matrix {
    return this.restored(compute(this.numbers, this.working(context)), power, context);
  }
}

export const CLEARED: Parameter<Cleared> = {
  ...MATRIX,
  from(value, env) {
    const rounded = MATRIX.from(value, env);
    if (!rounded) return undefined;
    const fractions = asDense(value) ? [] : (gridOf(value, env)?.cells.map(asRational) ?? []);
    const divisor = fractions.reduce((multiple, q) => (q ? Int.lcm(multiple, q.den) : multiple), 1n);
    if (divisor === 1n) return new Cleared(rounded, divisor);
    const factor = R.fromScaled(divisor);
    const scaled = M.mapParts(rounded, (x) => R.mul(x, factor, R.EXACT));
    const re = fractions.map((q, index) => (q ? R.fromScaled(q.num * (divisor / q.den)) : at(scaled.re, index)));
    return new Cleared({ ...scaled, re }, divisor);
  },
};

export function noteRoundedRank(m: M.Matrix, env: Env): void {
  if (!isNearlyDeficient(m, env)) return;
  env.note(
    "rounded-rank",
    "the cells count as exact, but the rank may be lower but for their rounding: use fractions, or see svd",
  );
}
