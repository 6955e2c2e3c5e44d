/** Refines or splits the worst panel until all agree with their last level. Splits go where the function is rough. */
import { at, generate } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";
import {
  ROUGH,
  type RealFunction,
  midpoint,
  orderOf,
  roundApproximation,
  shortestBetween,
  steadyValue,
} from "./sampling.ts";
import { type Integrand, Panel, Rule, diverges, indexOfLargest, roughness } from "./tanh-sinh.ts";

const GUARD_DIGITS = 10;

/** Fewer digits would hide the flanks by which a narrow peak is noticed. */
const LEAST_DIGITS = 30;

/** However well the levels agree, the nodes end up at most 1/160 of the interval apart. */
const SURVEY_LEVEL = 7;

/** The order of the differences that find a kink. */
const ORDER = 8;

export function integrate(f: RealFunction, from: Real, to: Real, context: Context): Real {
  if (from.eq(to)) return R.ZERO;
  const reversed = from.gt(to);
  const [low, high] = reversed ? [to, from] : [from, to];
  // The integral of the sine over a rounded period is the square of that rounding, and must not pass for zero.
  const zeroDigits = 2 * Math.max(context.digits, 15, Math.min(100, Math.max(from.sd(), to.sd()))) + 3 * GUARD_DIGITS;
  let digits = Math.max(LEAST_DIGITS, context.digits + GUARD_DIGITS + 2);
  for (;;) {
    const { value, size } = integrateTo(digits, integrandOf(f, low, high, digits, context), low, high);
    const cancelled = value.isZero() ? Infinity : R.exponent(size) - R.exponent(value);
    if (digits - cancelled >= context.digits + GUARD_DIGITS - 2)
      return roundApproximation(reversed ? value.neg() : value, context);
    const isNoise = cancelled > digits - 4;
    if (isNoise && digits >= zeroDigits) return R.ZERO;
    digits = isNoise ? zeroDigits : context.digits + GUARD_DIGITS + cancelled;
  }
}

function integrandOf(f: RealFunction, low: Real, high: Real, digits: number, context: Context): Integrand {
  let samplesLeft = 1200 * digits;
  // A limit such as √2 may have been rounded to just outside the function's domain.
  const isRoundingOf = (limit: Real, x: Real): boolean =>
    orderOf(R.sub(x, limit, ROUGH)) <= orderOf(limit) - Math.max(context.digits, 15);
  return (x) => {
    if (samplesLeft-- === 0) fail("no-convergence", "the integral did not settle");
    return (
      steadyValue(f, x, digits + 3, digits) ?? (isRoundingOf(low, x) || isRoundingOf(high, x) ? R.ZERO : undefined)
    );
  };
}

/** The integral, with an error that is `digits` powers of ten below `size`, the integral of |f|. */
function integrateTo(digits: number, f: Integrand, low: Real, high: Real): { value: Real; size: Real } {
  const rule = new Rule(R.nearest(digits + 8));
  const width = R.sub(high, low, ROUGH);
  const open = (from: Real, to: Real): Panel[] => {
    const panel = new Panel(f, rule, digits, from, to);
    const level = Math.max(4, SURVEY_LEVEL + Math.log2(R.div(panel.width, width, ROUGH).toNumber()) - 0.5);
    while (!panel.hole && panel.level < level) panel.refine();
    return [panel];
  };
  let panels = open(low, high);
  const split = (panel: Panel, x: Real): void => {
    const inside = x.gt(panel.from) && x.lt(panel.to) ? x : midpoint(panel.from, panel.to);
    panels = [...panels.filter((other) => other !== panel), ...open(panel.from, inside), ...open(inside, panel.to)];
  };
  for (;;) {
    const holed = panels.find((panel) => panel.hole);
    if (holed?.hole) {
      checkIsolated(f, holed.hole, holed);
      split(holed, holed.hole);
      continue;
    }
    const size = panels.reduce((total, panel) => R.add(total, panel.size, ROUGH), R.ZERO);
    const tolerance = R.shift(size, -digits);
    const worst = at(panels, indexOfLargest(panels.map((panel) => panel.error)));
    if (worst.error.lte(tolerance)) {
      return { value: panels.reduce((total, panel) => R.add(total, panel.value, rule.context), R.ZERO), size };
    }
    // Where the function is smooth, each level doubles the digits that are right.
    if (worst.level < 6 || R.shift(worst.error, 3).lt(worst.previousError)) worst.refine();
    else split(worst, roughestPoint(f, worst, tolerance, rule.context));
  }
}

/** One missing point, as in sin(x)/x, changes no integral. A missing stretch does. */
function checkIsolated(f: Integrand, hole: Real, panel: Panel): void {
  const room = R.min(R.sub(hole, panel.from, ROUGH), R.sub(panel.to, hole, ROUGH));
  const step = R.shift(room, -3);
  if (f(R.add(hole, step, R.EXACT)) && f(R.sub(hole, step, R.EXACT))) return;
  fail("domain", `the function has no real value in range near ${R.round(hole, ROUGH).toString()}`);
}

/** Closes in on a kink, jump, peak or singularity, until what is left of it could not show in the integral. */
function roughestPoint(f: Integrand, panel: Panel, tolerance: Real, context: Context): Real {
  const [from, to] = panel.roughestStretch(ORDER);
  // Trouble very near an end is first brought to a workable scale, by halving the exponent of its distance.
  const [left, right] = [R.sub(to, panel.from, ROUGH), R.sub(panel.to, from, ROUGH)];
  const halfway = (distance: Real): Real => R.powerOfTen((R.exponent(distance) + R.exponent(panel.width)) >> 1);
  if (R.exponent(left) < R.exponent(panel.width) - 5) return R.add(panel.from, halfway(left), R.EXACT);
  if (R.exponent(right) < R.exponent(panel.width) - 5) return R.sub(panel.to, halfway(right), R.EXACT);

  let step = R.div(R.sub(to, from, ROUGH), R.of(ORDER), { digits: 3, rounding: "down" });
  let start = R.round(from, { digits: Math.max(1, R.exponent(from) - R.exponent(step) + 6), rounding: "up" });
  const place = (index: number): Real => R.add(start, R.mul(step, R.of(index), R.EXACT), R.EXACT);
  const sample = (x: Real): Real | undefined => (x.gt(panel.from) && x.lt(panel.to) ? f(x) : undefined);
  let values = generate(ORDER + 1, (index) => sample(place(index)));
  const effects: number[] = [];
  for (;;) {
    step = R.mul(step, R.HALF, R.EXACT);
    const coarse = values;
    values = generate(2 * ORDER + 1, (index) => (index % 2 === 0 ? coarse[index / 2] : sample(place(index))));
    if (!values.every((value) => value !== undefined)) return place(values.indexOf(undefined));
    const differences = roughness(values, context, ORDER);
    const roughest = indexOfLargest(differences);
    [start, values] = [place(roughest), values.slice(roughest, roughest + ORDER + 1)];

    const effect = orderOf(R.mul(at(differences, roughest), step, ROUGH));
    const shortest = shortestBetween(start, place(ORDER));
    const isStrikinglyShort =
      (shortest.isZero() ? R.exponent(panel.width) : R.lowestPlace(shortest)) > R.exponent(step) + 10;
    if (effect < orderOf(tolerance) - 4 || (isStrikinglyShort && effects.length > 20)) return shortest;
    // Around a pole, a stretch weighs as much as one that is far wider.
    if (effect > (effects.at(-100) ?? Infinity) - 2) diverges();
    effects.push(effect);
  }
}
