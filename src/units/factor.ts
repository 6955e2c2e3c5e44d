import { exp, ln, pow } from "../numeric/functions/exponential.ts";
import * as R from "../numeric/arithmetic/real.ts";
import type { Context, Real } from "../numeric/arithmetic/real.ts";
import { pi } from "../numeric/functions/trigonometry.ts";
import { fail } from "../support/errors.ts";
import { quoted } from "../support/text.ts";
import { type Powers, parsePowers } from "./powers.ts";

/** Where Planck's law peaks: the root of x = 5 (1 − e^−x), by Newton's method. */
function wien(context: Context): Real {
  const five = R.of(5);
  let x = R.of("4.965");
  for (let digits = 3; digits < 2 * context.digits; digits *= 2) {
    const step = R.nearest(Math.min(2 * digits, context.digits) + 5);
    const decay = R.mul(five, exp(x.neg(), step), step);
    x = R.sub(x, R.div(R.sum([x, five.neg(), decay], step), R.sub(R.ONE, decay, step), step), step);
  }
  return x;
}

const IRRATIONALS: ReadonlyMap<string, (context: Context) => Real> = new Map([
  ["pi", pi],
  ["wien", wien],
  ["ln10", (context) => ln(R.of(10), context)],
]);

export function parseFactor(text: string): Powers {
  const factor = parsePowers(text);
  for (const [name] of factor) {
    if (IRRATIONALS.has(name)) continue;
    if (!/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(name)) fail("syntax", `${quoted(name)} is not a number`);
    R.parse(name);
  }
  return factor;
}

/** A factor multiplied out as a quotient. Both parts are exact unless it holds π or a fractional power. */
export function evaluateFactor(factor: Powers, context: Context): { top: Real; bottom: Real } {
  const wide = R.nearest(R.guarded(context).digits + 200);
  let [top, bottom] = [R.ONE, R.ONE];
  for (const [name, power] of factor) {
    const [base, times] = [IRRATIONALS.get(name)?.(wide) ?? R.of(name), Math.abs(power)];
    const term =
      (Number.isInteger(times) && R.exactPower(base, times, wide.digits + 1)) || pow(base, R.of(times), wide);
    if (power > 0) top = R.mul(top, term, wide);
    else bottom = R.mul(bottom, term, wide);
  }
  return { top, bottom };
}
