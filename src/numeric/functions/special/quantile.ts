/** The inverse of any law's tails. */
import { refuse } from "../../../support/limits.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import type { Ball, Workspace } from "../balls/ball.ts";
import { certain } from "../balls/certain.ts";
import { findRoot } from "../balls/root.ts";
import { patience } from "./arguments.ts";
import { type Law, type Side, otherSide } from "./incomplete.ts";

export interface Quantile {
  readonly law: (space: Workspace) => Law;
  readonly side: Side;
  /** What that tail holds: more than 0, and less than 1. */
  readonly p: Real;
  /** The result, from the law's own variable. */
  readonly result: (w: Ball) => Ball;
}

/** With more digits than this, half as many are found first. */
const FEW_DIGITS = 100;

export function quantile(problem: Quantile, context: Context): Real {
  const { side, p, result } = problem;
  if (p.gt(R.HALF)) return quantile({ ...problem, side: otherSide(side), p: R.sub(R.ONE, p, R.EXACT) }, context);
  const direction = side === "lower" ? 1 : -1;
  let nearby: Ball | undefined;

  // The unknown is u = ln w, and the steps are Newton's for the logarithm of the tail, which is concave.
  const solve = (space: Workspace): Ball => {
    const [law, wanted] = [problem.law(space), space.of(p)];
    const probe = (u: Ball): { miss: Ball; step: Ball } => {
      if (u.size > 31) refuse("exponent");
      const w = u.exp();
      const weight = law.weight(w);
      const tail = law.tail(side, w, weight);
      const excess = tail.div(wanted).ln();
      if (excess.size < 0) nearby = u;
      return { miss: tail.sub(wanted).mul(direction), step: excess.mul(tail).div(weight).mul(direction) };
    };
    const guess = nearby ? space.ball(nearby) : law.middle.ln();
    return result(findRoot({ probe, slope: (u) => law.weight(u.exp()) }, guess).exp());
  };

  const toDigits = (wanted: Context): Real => {
    if (wanted.digits > FEW_DIGITS) toDigits(R.nearest(wanted.digits >> 1));
    return certain(wanted, solve, patience(wanted, p));
  };
  return toDigits(context);
}
