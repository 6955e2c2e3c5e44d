/**
 * Integrals to infinity of functions such as sin(x)/x. The areas between equal steps of the phase form a series, and
 * Sidi's W-algorithm extrapolates its sum. That would sum a divergent series too, so the decay is checked first.
 */
import { at } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import * as Int from "../../arithmetic/integer.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import { pi } from "../../functions/trigonometry.ts";
import { type Curve, type Mark, boundsOver, sample } from "../curve.ts";
import { ROUGH, type RealFunction, orderOf, valueAt } from "../sampling.ts";
import { type Reading, closeIn, isBelowZero, signReading } from "../switches.ts";
import { type Area, joined } from "./area.ts";
import { type Job, horizonOf, integrateStretch, vanishesBeyond } from "./stretch.ts";

export interface Waves {
  /** The arguments of the periodic functions, in radians. */
  readonly phases: readonly RealFunction[];
  /** The formula with a constant in place of each of them. */
  readonly envelope: Curve;
}

const MOST_HARMONIC = 200;

const unsettled = (): never =>
  fail("no-convergence", "the function oscillates without end, and its integral did not settle");

/** How far a phase rises far out. Undefined if it rises too slowly to matter, as a logarithm does. */
export function riseOf(phase: RealFunction, depth: number): Real | undefined {
  const [near, far] = [2, 4].map((power) => valueAt(phase, R.powerOfTen(power * depth), 30));
  return near && far && orderOf(far) - orderOf(near) > depth / 4 ? far : undefined;
}

/** A rising phase of which all the others are whole multiples. */
function fundamental(phases: readonly RealFunction[], depth: number): RealFunction | undefined {
  const rises = phases.map((phase) => riseOf(phase, depth) ?? R.ZERO);
  const first = at(rises, 0);
  const denominatorOf = (rise: Real): bigint => {
    const ratio = Math.abs(R.div(rise, first, R.nearest(20)).toNumber());
    for (let times = 1; times <= MOST_HARMONIC && ratio * times <= MOST_HARMONIC; times++) {
      if (Math.abs(Math.round(ratio * times) / (ratio * times) - 1) < 1e-14) return BigInt(times);
    }
    return 0n;
  };
  const divisor = Number(rises.map(denominatorOf).reduce(Int.lcm));
  if (divisor === 0 || divisor > MOST_HARMONIC) return undefined;
  return (x, context) => {
    const angle = at(phases, 0)(x, context);
    return angle && R.div(angle, R.of(R.sign(first) * divisor), context);
  };
}

/** Where the phase reaches an angle, beyond a place where it has not. */
function whereReached(phase: RealFunction, angle: Real, after: Real, digits: number): Real {
  const read = (x: Real): Reading =>
    signReading(x, R.sub(valueAt(phase, x, digits + 10) ?? unsettled(), angle, R.nearest(digits + 10)));
  let [before, beyond] = [read(after), read(R.mul(after, R.TWO, ROUGH))];
  while (isBelowZero(beyond)) [before, beyond] = [beyond, read(R.shift(beyond.x, 1))];
  return closeIn(read, before, beyond, R.exponent(before.x) - digits)[0].x;
}

/** The place after which the envelope has no peak and no switch, and the logarithm of its height up to there. */
function calmFrom({ digits, depth }: Job, envelope: Curve, first: Real): { start: Real; height: number } {
  let [start, height] = [first, -Infinity];
  const horizon = horizonOf(first, depth);
  for (let from = first, to; from.lt(horizon); from = to) {
    to = R.mul(from, R.of(1.4), R.nearest(3));
    const y = sample(envelope, from, { digits: 3, zeroDigits: digits });
    height = Math.max(height, y ? R.log10(y) : -Infinity);
    const { most, pass } = boundsOver(envelope, from, to, digits);
    if (most < height - digits - depth) continue;
    if (pass.undecided || !(boundsOver(envelope, from, to, digits, 2).most <= height + 3)) start = to;
  }
  return { start, height };
}

/** The place so many half periods after the start. They begin off the zeros and peaks, where areas would vanish. */
function stepsAlong(phase: RealFunction, start: Real, digits: number): (steps: Real, after?: Real) => Real {
  const opening = (valueAt(phase, start, digits) ?? unsettled()).abs();
  const skipped = R.add(R.div(opening, pi(ROUGH), R.nearest(digits)).ceil(), R.of(1.3), R.EXACT);
  return (steps, after = start) => {
    const context = R.nearest(digits + 10 + R.exponent(steps) + R.exponent(skipped));
    return whereReached(phase, R.mul(R.add(skipped, steps, R.EXACT), pi(context), context), after, context.digits);
  };
}

/** Far out and much farther, a period's size must have shrunk, and its net area faster than one over its number. */
function checkDecay(job: Job, step: (steps: Real) => Real): void {
  const [near, far] = [15, 30].map((order) => {
    const count = R.powerOfTen(order);
    const area = integrateStretch(
      { ...job, digits: 45 },
      { x: step(count) },
      { x: step(R.add(count, R.TWO, R.EXACT)) },
    );
    const isNoise = orderOf(area.value) < area.size - 40;
    return { size: area.size, net: isNoise ? -Infinity : R.log10(area.value) + order };
  }) as [{ size: number; net: number }, { size: number; net: number }];
  if (far.size > near.size - 1 || far.net > near.net - 0.3) {
    fail(
      "no-convergence",
      "the integral diverges, or converges too slowly to find: its waves do not die away fast enough",
    );
  }
}

/** Divided differences in 1/x, of the partial sums and of 1, each over the size that the remainder is expected to have. */
class Extrapolation {
  private readonly places: Real[] = [];
  private readonly sums: Real[] = [];
  private readonly ones: Real[] = [];

  constructor(private readonly context: Context) {}

  /** Takes the integral up to x and the area that follows it, and gives the new estimate of the limit. */
  next(x: Real, sum: Real, area: Real): Real {
    const { context, places, sums, ones } = this;
    const [place, remainder] = [R.div(R.ONE, x, context), R.mul(x, area, context)];
    sums.push(R.div(sum, remainder, context));
    ones.push(R.div(R.ONE, remainder, context));
    for (let index = places.push(place) - 2; index >= 0; index--) {
      const scale = R.div(R.ONE, R.sub(place, at(places, index), context), context);
      for (const row of [sums, ones])
        row[index] = R.mul(R.sub(at(row, index + 1), at(row, index), context), scale, context);
    }
    return R.div(at(sums, 0), at(ones, 0), context);
  }
}

/** With a stride of one half period, it gives up as soon as the areas fail to alternate. */
function extrapolate(job: Job, from: Mark, phase: RealFunction, start: Real, stride: 1 | 2): Area | undefined {
  // Terms of one sign cancel in the extrapolation.
  const digits = stride === 1 ? job.digits + 3 : Math.ceil(2.3 * job.digits);
  const [finer, step] = [{ ...job, digits }, stepsAlong(phase, start, digits)];
  const extrapolation = new Extrapolation(R.nearest(digits + 10));
  let x = step(R.ZERO);
  let total = integrateStretch(finer, from, { x });
  let [estimate, lastSign, agreements] = [total.value, 0, 0];
  for (let count = 1; count < 1.5 * job.digits + 10; count++) {
    const next = step(R.of(stride * count), x);
    const area = integrateStretch(finer, { x }, { x: next });
    if (area.value.isZero() || (stride === 1 && R.sign(area.value) === lastSign)) return undefined;
    const better = extrapolation.next(x, total.value, area.value);
    agreements = orderOf(R.sub(better, estimate, ROUGH)) < total.size - job.digits ? agreements + 1 : 0;
    if (agreements === 2) return { value: better, size: total.size };
    [x, total, estimate, lastSign] = [next, joined(total, area, digits), better, R.sign(area.value)];
  }
  return undefined;
}

export function integrateWaves(job: Job, { phases, envelope }: Waves, from: Mark): Area {
  const { digits, depth } = job;
  const diesAway = vanishesBeyond(job.curve, horizonOf(from.x, depth));
  const phase = fundamental(phases, depth);
  if (!phase) return diesAway ? integrateStretch(job, from) : unsettled();
  const tiny = R.powerOfTen(-depth);
  const isEarly = valueAt(phase, tiny, digits)?.abs().lt(3);
  const first = R.max(R.mul(from.x, R.of(1.001), ROUGH), isEarly ? whereReached(phase, R.of(4), tiny, 5) : R.ONE);
  const { start, height } = calmFrom(job, envelope, first);
  const step = stepsAlong(phase, start, 45);
  const later = step(R.of(300));
  const isBrief = boundsOver(job.curve, later, R.mul(later, R.TWO, ROUGH), digits).most < height - digits;
  if (diesAway && (isBrief || height === -Infinity)) return integrateStretch(job, from);
  if (!diesAway) checkDecay(job, step);
  return (
    extrapolate(job, from, phase, start, 1) ??
    extrapolate(job, from, phase, start, 2) ??
    (diesAway ? integrateStretch(job, from) : unsettled())
  );
}
