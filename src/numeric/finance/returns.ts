/**
 * Internal rates of return. They are the positive zeros of a polynomial in the growth, and are told apart exactly, in
 * integers, by Descartes' rule of signs and bisection. Gains are sought in 1 / growth, so all lie between 0 and 1.
 */
import { largest } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import * as Int from "../arithmetic/integer.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";
import { type Curve, asRates, workingContext, zeroBeyond } from "./crossings.ts";

/** The constant comes first, and is not zero. */
type Polynomial = readonly bigint[];

const bitsIn = (digits: number): number => Math.ceil(digits * Math.log2(10));
const sum = (p: Polynomial): bigint => p.reduce((total, c) => total + c, 0n);

function signChanges(p: Polynomial): number {
  const signs = p.filter((c) => c !== 0n).map(Int.sign);
  return signs.filter((sign, index) => index > 0 && sign !== signs[index - 1]).length;
}

/** The series of p(x) / (1 − x), as far as p goes. */
function runningTotals(p: Polynomial): bigint[] {
  let total = 0n;
  return p.map((c) => (total += c));
}

/** p(x + 1). */
function shifted(p: Polynomial): bigint[] {
  const q = [...p];
  for (let from = 0; from < q.length - 1; from++) {
    let carried = 0n;
    for (let index = q.length - 1; index >= from; index--) q[index] = carried += q[index] as bigint;
  }
  return q;
}

/** At least as many as the zeros between 0 and 1, and exactly as many if that is 0 or 1. */
function mostZeros(p: Polynomial): number {
  const quick = signChanges(runningTotals(p));
  return quick < 2 ? quick : signChanges(shifted(p.toReversed()));
}

/** In fixed point, which is far quicker than decimals on a long list of flows. */
function curveOf(p: Polynomial, context: Context): Curve {
  const bits = BigInt(bitsIn(context.digits + 10) + largest(p, Int.bitLength));
  const scaled = p.map((c) => c << bits);
  return (x) => {
    const { mantissa, exponent } = R.toScaled(x);
    const fixed = (mantissa << bits) / Int.powerOfTen(-exponent);
    return R.fromScaled(scaled.reduceRight((higher, c) => ((higher * fixed) >> bits) + c));
  };
}

function withoutZeroAtOne(p: Polynomial): Polynomial {
  let rest = p;
  while (sum(rest) === 0n) rest = runningTotals(rest).slice(0, -1);
  return rest;
}

/** The only zero between 0 and 1. */
const soleZero = (p: Polynomial, context: Context): Real =>
  zeroBeyond(curveOf(p, context), R.ONE, -1, R.div(R.ONE, R.of(p.length), R.nearest(1)), context);

/** The zeros strictly between 0 and 1. One that no halving splits is a multiple zero. */
function zerosBelowOne(whole: Polynomial, context: Context): Real[] {
  const zeros: Real[] = [];
  // Each piece is the polynomial on the stretch from start / 2^depth to (start + 1) / 2^depth, spread over 0 to 1.
  const pieces = [{ p: whole, start: 0n, depth: 0n }];
  for (let piece = pieces.pop(); piece; piece = pieces.pop()) {
    const { start, depth } = piece;
    const place = (x: Real): Real => R.div(R.add(R.fromScaled(start), x, context), R.fromScaled(1n << depth), context);
    if (piece.p[0] === 0n) zeros.push(place(R.ZERO));
    const p = withoutZeroAtOne(piece.p.slice(piece.p.findIndex((c) => c !== 0n)));
    const most = mostZeros(p);
    if (most === 1) zeros.push(place(soleZero(p, context)));
    else if (most > 1 && Int.bitLength(start) > bitsIn(context.digits - 10)) zeros.push(place(R.HALF));
    else if (most > 1) {
      const left = p.map((c, power) => c << BigInt(p.length - 1 - power));
      pieces.push({ p: left, start: 2n * start, depth: depth + 1n });
      pieces.push({ p: shifted(left), start: 2n * start + 1n, depth: depth + 1n });
    }
  }
  return zeros;
}

/** The nearest to zero comes first. */
export function ratesOfReturn(flows: readonly Real[], context: Context): Real[] {
  const isPaid = (flow: Real): boolean => !flow.isZero();
  const paid = flows.filter(isPaid);
  if (paid.length === 0) fail("domain", "the flows are all zero, so any rate will do");
  const places = largest(paid, (flow) => -R.lowestPlace(flow));
  checkLimit("precision", largest(paid, R.exponent) + places);
  const p = flows
    .slice(flows.findIndex(isPaid), flows.findLastIndex(isPaid) + 1)
    .map((flow) => R.toBigInt(R.shift(flow, places)));
  const working = workingContext(flows, context);
  const gains = zerosBelowOne(p, working).map((discount) => R.div(R.ONE, discount, working));
  return asRates([...(sum(p) === 0n ? [R.ONE] : []), ...gains, ...zerosBelowOne(p.toReversed(), working)], context);
}
