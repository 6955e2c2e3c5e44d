/** How far a Taylor series can be trusted. Lengths of steps are logarithms here, like the sizes of the coefficients. */
import { at, largest } from "../../../support/arrays.ts";
import * as R from "../../arithmetic/real.ts";
import type { Real } from "../../arithmetic/real.ts";
import { logSum } from "../enclosures/enclosure.ts";
import { type Reading, closeIn, isBelowZero, signReading } from "../switches.ts";
import { type Float, type Floats, signOf, toReal } from "./floats.ts";
import type { Series } from "./series.ts";

/** More than two of the last terms are looked at, since a series may have only every third or fourth. */
const LAST_TERMS = 6;

/** The longest step over which the last terms are `digits` powers of ten below one of the first. */
export function convergentStep(series: Series, order: number, digits: number): number {
  if (series.degree <= order) return Infinity;
  const terms = series.upTo(order);
  const leading = terms.flatMap(({ size }, k) => (size > -Infinity && k <= order - LAST_TERMS ? k : [])).slice(0, 3);
  const stepBy = (j: number): number => {
    let step = Infinity;
    for (let k = order - LAST_TERMS + 1; k <= order; k++) {
      step = Math.min(step, (at(terms, j).size - at(terms, k).size - (digits * (k - j)) / order) / (k - j));
    }
    return step;
  };
  return leading.length > 0 ? largest(leading, stepBy) : Infinity;
}

/** The longest step over which an exponent changes by no more than a few units, or a part of itself. */
export function gentleStep(exponent: Series, order: number): number {
  const [first, ...rest] = exponent.upTo(order);
  const allowed = Math.max(1, (first?.size ?? 0) - 0.5);
  return Math.min(...rest.map(({ size }, index) => (allowed - size) / (index + 1)));
}

/** The size of the first few terms over a step. */
export const scaleOver = (terms: readonly Float[], step: number): number =>
  largest(terms.slice(0, 3).entries(), ([k, { size }]) => size + k * step);

const PROBES = 64;

/** Shares of the step at which a polynomial may be negative, by doubles: where it seems so, and at the bottom of each dip. */
function suspects(terms: readonly Float[], step: number): number[] {
  const scale = largest(terms.entries(), ([k, { size }]) => size + k * step);
  const scaled = terms.map((term, k) => signOf(term) * 10 ** (term.size + k * step - scale));
  const valueAt = (x: number): number => scaled.reduceRight((sum, term) => sum * x + term, 0);
  const slopeAt = (x: number): number => scaled.reduceRight((sum, term, k) => (k > 0 ? sum * x + k * term : sum), 0);
  const shares: number[] = [];
  for (let probe = 1; probe <= PROBES; probe++) {
    let [low, high] = [(probe - 1) / PROBES, probe / PROBES];
    if (slopeAt(low) < 0 && slopeAt(high) > 0) {
      while (high - low > 1e-15)
        [low, high] = slopeAt((low + high) / 2) < 0 ? [(low + high) / 2, high] : [low, (low + high) / 2];
      shares.push(low);
    }
    shares.push(probe / PROBES);
  }
  return shares.filter((share) => valueAt(share) < 1e-12);
}

/** The step, cut short to end just after a margin has turned negative. */
export function untilSwitch(terms: readonly Float[], step: Real, floats: Floats): Real {
  const length = R.log10(step);
  const change = terms.reduce((sum, { size }, k) => (k > 0 ? logSum(sum, size + k * length) : sum), -Infinity);
  if (change < at(terms, 0).size - 0.01 || change === -Infinity) return step;
  const read = (x: Real): Reading => signReading(x, toReal(floats.polynomial(terms, floats.of(x))));
  floats.work += 20 * terms.length;
  for (const share of suspects(terms, length)) {
    const beyond = read(R.mul(step, R.of(share), floats.context));
    if (!isBelowZero(beyond)) continue;
    const [before, after] = closeIn(read, read(R.ZERO), beyond, R.exponent(step) + 8 - floats.digits);
    // A margin that passes zero by less than its rounding would be met again at once.
    return R.min(
      step,
      R.add(R.max(before.x, after.x), R.powerOfTen(R.exponent(step) + 7 - floats.digits), floats.context),
    );
  }
  return step;
}
