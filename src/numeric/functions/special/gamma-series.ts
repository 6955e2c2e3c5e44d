/**
 * Stirling's series takes time in the cube of the precision: seconds at 10,000 digits.
 * For an argument with few digits,
 * Γ(f) = N^f e^−N Σ N^k / (f (f + 1) … (f + k)) + tail can be summed in integers. For 0 < f ≤ 1 the tail is below e^−N.
 */
import type { Ball, Workspace } from "../balls/ball.ts";
import * as Q from "../../arithmetic/rational.ts";
import * as R from "../../arithmetic/real.ts";

const LEAST_BITS = 4000;

/** Σ over k of Π (top / bottom(j)) for j from `from` to k, as sum / bottoms. Halving keeps the factors balanced. */
function series(
  top: bigint,
  bottom: (j: number) => bigint,
  from: number,
  to: number,
): Record<"tops" | "bottoms" | "sum", bigint> {
  if (to - from === 1) return { tops: top, bottoms: bottom(from), sum: top };
  const middle = (from + to) >> 1;
  const [left, right] = [series(top, bottom, from, middle), series(top, bottom, middle, to)];
  return {
    tops: left.tops * right.tops,
    bottoms: left.bottoms * right.bottoms,
    sum: left.sum * right.bottoms + left.tops * right.sum,
  };
}

/** Γ(x) away from its poles, or undefined where Stirling's series is the quicker. */
export function gammaBySeries(space: Workspace, x: R.Real): Ball | undefined {
  const digits = Math.ceil(space.bits * Math.log10(2));
  const places = -R.lowestPlace(x);
  if (space.bits < LEAST_BITS || R.exponent(x) > 5 || places > Math.min(digits / 40, 8e6 / digits)) return undefined;

  const whole = x.ceil().toNumber() - 1;
  const fraction = R.sub(x, R.of(whole), R.EXACT);
  const { num, den } = Q.fromReal(fraction);
  const shifted = (j: number): bigint => num + BigInt(j) * den;
  const cut = Math.ceil(space.bits * Math.LN2) + 40;
  const quotient = (top: bigint, bottom: bigint): Ball => space.of(top).div(space.of(bottom));

  const { sum, bottoms } = series(BigInt(cut) * den, shifted, 0, Math.ceil(Math.E * cut) + 10);
  const factor = space.of(cut).ln().mul(space.of(fraction)).sub(cut).exp();
  const base = quotient(sum, bottoms * BigInt(cut))
    .mul(factor)
    .widened(-space.bits);
  if (whole === 0) return base;
  const steps = series(den, shifted, Math.min(whole, 0), Math.max(whole, 0));
  const rising = quotient(steps.bottoms, steps.tops);
  return whole > 0 ? base.mul(rising) : base.div(rising);
}
