/**
 * Most of the time of a special function goes into a series whose terms have a rational ratio. This sums one on bare
 * integers, and bounds its error once at the end, in a third of the time that a ball for each term would take.
 */
import { log2, shifted } from "../../arithmetic/binary.ts";
import type { Ball } from "./ball.ts";
import { insist, together } from "./bounds.ts";
import { MOST_TERMS, geometric, tooManyTerms } from "./series.ts";

/** Carried beyond the working precision, for the roundings of a long sum. */
const EXTRA = 24;

/** The product of a + k over some parameters a, for k = 0, 1, … in turn. */
class RisingFactors {
  /** The product is value × 2^exponent, and its magnitude is 2^size. */
  readonly exponent: number;
  value = 1n;
  size = 0;
  /** log2 of the largest relative error in a factor so far. */
  spread = -Infinity;
  private readonly factors: { ball: Ball; rough: number; scaled: bigint; step: bigint }[];

  constructor(parameters: readonly Ball[]) {
    const places = (ball: Ball): number => Math.max(0, -ball.exponent);
    this.exponent = -parameters.reduce((total, ball) => total + places(ball), 0);
    this.factors = parameters.map((ball) => ({
      ball,
      rough: ball.toNumber(),
      scaled: shifted(ball.mantissa, ball.exponent + places(ball)),
      step: shifted(1n, places(ball)),
    }));
  }

  advance(k: number): void {
    let value: bigint | undefined;
    this.size = 0;
    for (const factor of this.factors) {
      const rough = Math.abs(factor.rough + k);
      const size = rough > 0.25 && rough < Infinity ? Math.log2(rough) : factor.ball.add(k).size;
      this.size += size;
      this.spread = Math.max(this.spread, factor.ball.error - size);
      value = value === undefined ? factor.scaled : value * factor.scaled;
      factor.scaled += factor.step;
    }
    this.value = value ?? 1n;
  }
}

/**
 * Σ zᵏ (a₁)ₖ (a₂)ₖ … / ((b₁)ₖ (b₂)ₖ …), with no k! unless 1 is among the b. No factor may be zero, and once all are
 * positive the ratio of the terms must move steadily to its limit.
 */
export function hypergeometric(above: readonly Ball[], below: readonly Ball[], z: Ball): Ball {
  const { space } = z;
  const [top, bottom] = [new RisingFactors(above), new RisingFactors(below)];
  const scale = z.exponent + top.exponent - bottom.exponent;
  const lastRatio = above.length < below.length ? -Infinity : z.size;
  const steadyFrom = -Math.min(...[...above, ...below].map((ball) => ball.toNumber()));
  const length = space.bits + EXTRA;

  // `term` and `sum` count units of 2^exponent. The rest are logarithms: `mass` is of the sum of the magnitudes, and
  // `rounding` of the most that one cut has cost a later term, which had the relative error of the shortest before it.
  let [term, exponent] = [shifted(1n, length), -length];
  let [sum, size, mass, shortest, rounding] = [term, 0, 0, length, exponent];
  for (let k = 0; k < MOST_TERMS; k++) {
    top.advance(k);
    bottom.advance(k);
    const spread = Math.max(z.error - z.size, top.spread, bottom.spread);
    insist(spread < -32);
    const ratio = z.size + top.size - bottom.size;
    size += ratio;
    if (size < mass - space.bits && k > steadyFrom) {
      const rest = size + Math.log2(geometric(2 ** Math.max(ratio, lastRatio)));
      if (rest < mass - space.bits) {
        const count = Math.log2(k + 1);
        const inherited = mass + spread + count + Math.log2(above.length + below.length + 1);
        const error = together(together(rest, inherited), rounding + 2 * count + 1) + 1;
        return space.rounded(sum, exponent, log2(sum, mass - exponent) + exponent, error);
      }
    }
    const product = term * z.mantissa;
    term = shifted(above.length === 0 ? product : product * top.value, scale) / bottom.value;
    sum += term;
    mass = together(mass, size);
    shortest = Math.min(shortest, size - exponent);
    rounding = Math.max(rounding, size - shortest);
    if (size - exponent > length + 64) [term, sum, exponent] = [term >> 64n, sum >> 64n, exponent + 64];
  }
  return tooManyTerms();
}
