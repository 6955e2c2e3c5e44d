import { fail } from "../../support/errors.ts";
import { factor } from "./factor.ts";
import * as P from "./polynomial.ts";
import type { Power } from "./polynomial.ts";
import * as F from "./ratio.ts";
import type { Ratio } from "./ratio.ts";

/** `numerator / base^times`. The numerator is a polynomial in the variable, of lower degree than the base. */
export interface PartialFraction extends Power {
  readonly numerator: Ratio;
}

/** The fractions over the powers of one irreducible factor, each taken off before the next is found. */
function fractionsOver({ num, den }: Ratio, { base, times }: Power, v: number): PartialFraction[] {
  const [divisor, others] = [F.of(base), F.of(P.divide(den, P.power(base, times)))];
  const inverse = F.inverseModulo(others, divisor, v);
  const reduced = (r: Ratio): Ratio => F.divide(r, divisor, v).remainder;
  const parts: PartialFraction[] = [];
  for (let [rest, power] = [F.of(num), times]; power > 0; power--) {
    const numerator = reduced(F.mul(reduced(rest), inverse));
    if (!F.isZero(numerator)) parts.unshift({ numerator, base, times: power });
    rest = F.divide(F.sub(rest, F.mul(numerator, others)), divisor, v).quotient;
  }
  return parts;
}

/** A polynomial in `v`, and fractions whose bases are irreducible over the rationals. Their sum is checked. */
export function partialFractions(r: Ratio, v: number): { whole: Ratio; parts: PartialFraction[] } {
  const whole = F.divide(F.of(r.num), F.of(r.den), v).quotient;
  const powers = factor(r.den).powers.filter(({ base }) => P.degree(base, v) > 0);
  const parts = powers.flatMap((power) => fractionsOver(r, power, v));
  const cleared = parts.map(({ numerator, base, times }) =>
    F.mul(numerator, F.of(P.divide(r.den, P.power(base, times)))),
  );
  const total = F.sum([F.mul(whole, F.of(r.den)), ...cleared]);
  if (!F.equals(total, F.of(r.num))) fail("unsupported", "the partial fractions failed their check");
  return { whole, parts };
}
