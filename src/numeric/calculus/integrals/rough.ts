/** Refines or splits the worst panel until all agree with their last level. Splits go where the function is rough. */
import { at, generate } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import * as R from "../../arithmetic/real.ts";
import type { Real } from "../../arithmetic/real.ts";
import { type Mark, decimalOf, spaceFor } from "../curve.ts";
import { logSum } from "../enclosures/enclosure.ts";
import { ROUGH, midpoint, orderOf, shortestBetween } from "../sampling.ts";
import { type Area, NO_AREA, type Sampler, joined } from "./area.ts";
import { checkIsolated } from "./survey.ts";
import { Panel, diverges, indexOfLargest, roughness } from "./tanh-sinh.ts";

/** A stretch with a singularity, or with no bounds. */
export interface Rough {
  readonly f: Sampler;
  readonly from: Mark;
  readonly to: Mark;
  /** The least level that is to be believed. */
  readonly level: number;
  /** Whether its trouble is known to lie at its ends. */
  readonly isKnown?: boolean;
}

/** The order of the differences that find a kink. */
const ORDER = 8;

function valueIn({ f }: Panel, x: Real, digits: number): Real | undefined {
  const y = f(spaceFor(digits + 8 + x.sd()).of(x), -Infinity);
  return y && decimalOf(y, digits + 8);
}

/** The sum over the stretches, as part of an integral whose size is at least `known`. */
export function integrateRough(
  stretches: readonly Rough[],
  known: number,
  digits: number,
  samplesPerDigit: number,
): Area {
  let samplesLeft = digits * (samplesPerDigit + 20 * stretches.filter(({ isKnown }) => isKnown).length);
  const counted =
    (f: Sampler): Sampler =>
    (x, floor) =>
      samplesLeft-- > 0 ? f(x, floor) : fail("no-convergence", "the integral did not settle");
  const open = ({ f, from, to, level }: Rough): Panel => {
    const panel = new Panel(f, digits, from, to);
    while (!panel.hole && panel.level < level) panel.refine();
    return panel;
  };
  let panels = stretches.map((stretch) => open({ ...stretch, f: counted(stretch.f) }));
  const split = (panel: Panel, x: Real): void => {
    const { f, from, to } = panel;
    const cut = { x: x.gt(from.x) && x.lt(to.x) ? x : midpoint(from.x, to.x) };
    panels = [
      ...panels.filter((other) => other !== panel),
      open({ f, from, to: cut, level: 4 }),
      open({ f, from: cut, to, level: 4 }),
    ];
  };
  for (;;) {
    const holed = panels.find((panel) => panel.hole);
    if (holed?.hole) {
      const room = R.min(R.sub(holed.hole, holed.from.x, ROUGH), R.sub(holed.to.x, holed.hole, ROUGH));
      checkIsolated((x) => valueIn(holed, x, digits), holed.hole, room);
      split(holed, holed.hole);
      continue;
    }
    const tolerance =
      Math.max(
        known,
        panels.reduce((size, panel) => logSum(size, panel.size), -Infinity),
      ) - digits;
    const [worst] = panels.toSorted((a, b) => b.error - a.error || 0);
    if (!worst || worst.error <= tolerance) return panels.reduce((sum, { area }) => joined(sum, area, digits), NO_AREA);
    // Where the function is smooth, each level doubles the digits that are right.
    if (worst.level < 6 || worst.error + 3 < worst.previousError) worst.refine();
    else split(worst, roughestPoint(worst, tolerance, digits));
  }
}

/** Closes in on a kink, jump, peak or singularity, until what is left of it could not show in the integral. */
function roughestPoint(panel: Panel, tolerance: number, digits: number): Real {
  const width = R.exponent(R.sub(panel.to.x, panel.from.x, ROUGH));
  const [from, to] = panel.roughestStretch(ORDER);
  // Trouble very near an end is first brought to a workable scale, by halving the exponent of its distance.
  const [left, right] = [R.sub(to, panel.from.x, ROUGH), R.sub(panel.to.x, from, ROUGH)];
  const halfway = (distance: Real): Real => R.powerOfTen((R.exponent(distance) + width) >> 1);
  if (R.exponent(left) < width - 5) return R.add(panel.from.x, halfway(left), R.EXACT);
  if (R.exponent(right) < width - 5) return R.sub(panel.to.x, halfway(right), R.EXACT);

  let step = R.div(R.sub(to, from, ROUGH), R.of(ORDER), { digits: 3, rounding: "down" });
  let start = R.round(from, { digits: Math.max(1, R.exponent(from) - R.exponent(step) + 6), rounding: "up" });
  const place = (index: number): Real => R.add(start, R.mul(step, R.of(index), R.EXACT), R.EXACT);
  const sample = (x: Real): Real | undefined =>
    x.gt(panel.from.x) && x.lt(panel.to.x) ? valueIn(panel, x, digits) : undefined;
  let values = generate(ORDER + 1, (index) => sample(place(index)));
  const effects: number[] = [];
  for (;;) {
    step = R.mul(step, R.HALF, R.EXACT);
    const coarse = values;
    values = generate(2 * ORDER + 1, (index) => (index % 2 === 0 ? coarse[index / 2] : sample(place(index))));
    if (!values.every((value) => value !== undefined)) return place(values.indexOf(undefined));
    const differences = roughness(values, R.nearest(digits + 8), ORDER);
    const roughest = indexOfLargest(differences);
    [start, values] = [place(roughest), values.slice(roughest, roughest + ORDER + 1)];

    const effect = orderOf(R.mul(at(differences, roughest), step, ROUGH));
    const shortest = shortestBetween(start, place(ORDER));
    const isStrikinglyShort = (shortest.isZero() ? width : R.lowestPlace(shortest)) > R.exponent(step) + 10;
    if (effect < tolerance - 4 || (isStrikinglyShort && effects.length > 20)) return shortest;
    // Around a pole, a stretch weighs as much as one that is far wider.
    if (effect > (effects.at(-100) ?? Infinity) - 2) diverges();
    effects.push(effect);
  }
}
