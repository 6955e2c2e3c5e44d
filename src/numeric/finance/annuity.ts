/** The time value of money: pv·g + pmt·(1 + rate·begin)·(g − 1) / rate + fv = 0, where g = (1 + rate)^n. */
import { fail } from "../../support/errors.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";
import { ln, ln1p } from "../functions/exponential.ts";
import { compounded, growthOf, pinned } from "./growth.ts";

export interface Annuity {
  readonly rate: Real;
  readonly n: Real;
  readonly pv: Real;
  readonly pmt: Real;
  readonly fv: Real;
  /** Whether payments fall at the start of each period. */
  readonly begin: boolean;
}

/** A linear function of g, as its slope and its constant. */
type Line = readonly [Real, Real];

const times = (x: Real, y: Real): Real => R.mul(x, y, R.EXACT);
const plus = (x: Real, y: Real): Real => R.add(x, y, R.EXACT);

/** What a payment is worth at the end of its period. */
const atEnd = (pmt: Real, rate: Real, begin: boolean): Real => (begin ? times(pmt, growthOf(rate)) : pmt);

function checkPeriods(n: Real): void {
  if (R.isNegative(n)) fail("domain", "the number of periods cannot be negative");
}

/** Only g is inexact, and a ratio of lines is monotonic in it, so bounds on g bound the result. */
function ratioOfLines(top: Line, bottom: Line, { rate, n }: Pick<Annuity, "rate" | "n">, context: Context): Real {
  const growth = growthOf(rate);
  const bound = (working: Context): Real => {
    const g = [compounded(growth, n, working), R.ONE];
    const wide = R.guarded(R.nearest(working.digits));
    return R.div(R.dot(top, g, wide), R.dot(bottom, g, wide), wide);
  };
  return pinned(bound, -R.exponent(rate) - Math.min(0, R.exponent(n)), context);
}

export function futureValue({ rate, n, pv, pmt, begin }: Omit<Annuity, "fv">, context: Context): Real {
  checkPeriods(n);
  if (rate.isZero()) return R.dot([pv, pmt], [R.ONE.neg(), n.neg()], context);
  const paid = atEnd(pmt, rate, begin);
  return ratioOfLines([plus(times(pv, rate), paid).neg(), paid], [R.ZERO, rate], { rate, n }, context);
}

export function presentValue({ rate, n, pmt, fv, begin }: Omit<Annuity, "pv">, context: Context): Real {
  checkPeriods(n);
  if (rate.isZero()) return R.dot([fv, pmt], [R.ONE.neg(), n.neg()], context);
  const paid = atEnd(pmt, rate, begin);
  return ratioOfLines([paid.neg(), plus(paid, times(fv, rate).neg())], [rate, R.ZERO], { rate, n }, context);
}

export function payment({ rate, n, pv, fv, begin }: Omit<Annuity, "pmt">, context: Context): Real {
  if (!R.isPositive(n)) fail("domain", "the number of periods must be positive");
  if (rate.isZero()) return R.div(plus(pv, fv).neg(), n, context);
  const worth = atEnd(R.ONE, rate, begin);
  return ratioOfLines([times(pv, rate), times(fv, rate)], [worth.neg(), worth], { rate, n }, context);
}

export function periods({ rate, pv, pmt, fv, begin }: Omit<Annuity, "n">, context: Context): Real {
  const growth = growthOf(rate);
  const gap = plus(pv, fv).neg();
  const paid = atEnd(pmt, rate, begin);
  // g is the ratio of these two.
  const [first, last] = [plus(paid, times(pv, rate)), plus(paid, times(fv, rate).neg())];
  if (first.isZero() && gap.isZero()) fail("domain", "the balance never changes, so any number of periods will do");
  if (R.sign(first) * R.sign(last) <= 0)
    fail("domain", "the balance never gets there: check the payment and the signs");
  if (rate.isZero()) return R.div(gap, pmt, context);
  const wide = R.guarded(R.nearest(context.digits));
  const gain = R.div(times(gap, rate), first, wide);
  const logarithm = gain.lt(-0.5) ? ln(R.div(last, first, wide), wide) : ln1p(gain, wide);
  return R.div(logarithm, ln(growth, wide), context);
}

/** The first flow is at time 0. */
export function netPresentValue(rate: Real, flows: readonly Real[], context: Context): Real {
  const growth = growthOf(rate);
  const bound = (working: Context): Real =>
    flows.reduceRight((later, flow) => R.add(flow, R.div(later, growth, working), working), R.ZERO);
  return pinned(bound, 0, context);
}

/** Rows of period, payment, interest, principal and balance, in cents. The last payment takes up the rounding. */
export function amortization(rate: Real, n: number, pv: Real, begin: boolean, context: Context): Real[][] {
  const inCents = (x: Real): Real => R.roundToPlaces(x, 2, "nearest");
  let balance = inCents(pv);
  const fine = R.nearest(Math.max(context.digits, 20) + Math.max(0, R.exponent(pv)));
  const regular = inCents(payment({ rate, n: R.of(n), pv: balance, fv: R.ZERO, begin }, fine));
  const rows: Real[][] = [];
  for (let period = 1; period <= n; period++) {
    const interest = begin && period === 1 ? R.ZERO : inCents(times(balance, rate)).neg();
    const due = plus(regular, interest.neg());
    const principal = period === n || R.sign(plus(balance, due)) !== R.sign(balance) ? balance.neg() : due;
    balance = plus(balance, principal);
    rows.push([R.of(period), plus(interest, principal), interest, principal, balance]);
  }
  return rows;
}
