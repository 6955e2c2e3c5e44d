/**
 * Initial-value problems to the precision. A quick run with few digits meets any blow-up first. Its distance from a
 * finer run then shows how much the problem magnifies errors, and so whether that one was fine enough.
 */
import { at } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import { ROUGH, roundApproximation } from "../sampling.ts";
import { toReal } from "./floats.ts";
import { type Problem, Run } from "./run.ts";

const SCOUT_DIGITS = 14;
const GUARD_DIGITS = 7;

/** In products of coefficients: about a second's worth. */
const SCOUT_WORK = 6e6;

/** The value of one unknown, or else how many more digits it needs. */
function judged(coarse: Run, fine: Run, index: number, context: Context): Real | number {
  const value = toReal(at(fine.values, index));
  const gap = R.log10(R.sub(value, toReal(at(coarse.values, index)), ROUGH));
  // Once two runs have parted altogether, their distance no longer grows with the error.
  if (gap > at(fine.peaks, index) - 2 && gap > at(fine.scales, index) - 2) return fine.digits >> 1;
  const error = gap - (fine.digits - coarse.digits);
  const shortfall = error - (R.log10(value) - context.digits - GUARD_DIGITS);
  if (gap === -Infinity || shortfall <= 0) return value;
  if (R.log10(value) > error + 4) return Math.ceil(shortfall) + 3;
  const untilZero = error - (at(fine.scales, index) - 2 * context.digits - 26);
  return untilZero <= 0 ? R.ZERO : Math.min(Math.ceil(untilZero) + 3, 2 * fine.digits);
}

export function solveInitialValues(problem: Problem, context: Context): Real[] {
  if (problem.from.x.eq(problem.to.x)) return problem.initial.map(({ x }) => R.round(x, context));
  let coarse = new Run(problem, SCOUT_DIGITS, SCOUT_WORK);
  const wanted = Math.max(context.digits, SCOUT_DIGITS) + GUARD_DIGITS + 5;
  const mostWork = SCOUT_WORK * (wanted / SCOUT_DIGITS) ** 2;
  for (let digits = wanted; digits < 4 * wanted + 200;) {
    const fine = new Run(problem, digits, mostWork);
    const verdicts = problem.initial.map((_, index) => judged(coarse, fine, index, context));
    if (verdicts.every((verdict) => typeof verdict !== "number"))
      return verdicts.map((x) => roundApproximation(x, context));
    const more = Math.max(10, ...verdicts.filter((verdict) => typeof verdict === "number"));
    if (fine.work * (1 + more / digits) ** 2 > mostWork) break;
    [coarse, digits] = [fine, digits + more];
  }
  return fail("no-convergence", "the solution is too sensitive to its start to be followed so far: try a shorter time");
}
