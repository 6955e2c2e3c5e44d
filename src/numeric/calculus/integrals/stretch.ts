/** The integral over one stretch: Gauss–Legendre on the smooth cells of its survey, and tanh-sinh on the rest. */
import { at } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import { LIMITS } from "../../../support/limits.ts";
import * as R from "../../arithmetic/real.ts";
import type { Real } from "../../arithmetic/real.ts";
import type { Ball } from "../../functions/balls/ball.ts";
import { type Curve, type Mark, boundsOver, decimalOf, sampleBall, sizeOf, spaceFor } from "../curve.ts";
import { ROUGH, midpoint, orderOf } from "../sampling.ts";
import { type Area, type Sampler, joined } from "./area.ts";
import { gaussLegendre, nodesNeeded } from "./gauss-legendre.ts";
import { type Rough, integrateRough } from "./rough.ts";
import { type Cell, Survey, noValueNear } from "./survey.ts";
import { diverges } from "./tanh-sinh.ts";

/** What could not be made sure of on the way. */
export interface Doubts {
  /** A place where the function has no bounds. */
  near?: Real;
  /** The word of a function that has none anywhere. */
  word?: string;
}

export interface Job {
  readonly curve: Curve;
  /** The error is to be so many powers of ten below the integral of |f|. */
  readonly digits: number;
  /** How many powers of ten to survey, towards a singularity and towards infinity. */
  readonly depth: number;
  /** Whether x is a limit but for its rounding, which may have put it outside the domain. */
  readonly isAtLimit: (x: Real) => boolean;
  readonly doubts: Doubts;
}

/** However well its levels agree, the nodes for an unbounded function end up at most 1/160 of the stretch apart. */
const BLIND_LEVEL = 7;

export const horizonOf = (from: Real, depth: number): Real => R.powerOfTen(Math.max(0, R.exponent(from) + 1) + depth);

/** Whether the function underflows from the horizon on. */
export function vanishesBeyond(curve: Curve, horizon: Real): boolean {
  const far = (power: number): Real => R.powerOfTen(R.exponent(horizon) * power);
  return [2, 4, 8].every((power) => boundsOver(curve, far(power), far(2 * power), 20).most < -LIMITS.exponent.most);
}

function samplerOf({ curve, digits, isAtLimit }: Job): Sampler {
  return (x, floor) => {
    const y = sampleBall(curve, x, { digits: digits + 2, zeroDigits: digits, floor });
    if (!y) return isAtLimit(decimalOf(x)) ? x.space.of(0) : undefined;
    if (Math.abs(sizeOf(y)) < LIMITS.exponent.most) return y;
    return y.size > 0 ? diverges() : x.space.of(0);
  };
}

/** With x = start / u, infinity is a singularity at u = 0. */
function tailFrom(start: Real, f: Sampler, digits: number): Rough {
  const scale = spaceFor(digits + 8).of(start);
  const inverted: Sampler = (u, floor) => {
    const x = scale.div(u.centre);
    const stretching = x.div(u.centre);
    return f(x, floor - sizeOf(stretching))?.mul(stretching);
  };
  return { f: inverted, from: { x: R.ZERO }, to: { x: R.ONE }, level: 4, isKnown: true };
}

/**
 * Towards a singularity the cells shrink for no other reason, and tanh-sinh takes them all at once. This counts such
 * cells, going away from it, for as long as they do not weigh much less than those before.
 */
function gradedRun(survey: Survey, cells: readonly Cell[], distanceOf: (cell: Cell) => Real): number {
  let heaviest = -Infinity;
  const end = cells.findIndex((cell) => {
    heaviest = Math.max(heaviest, cell.weight);
    const isTame =
      cell.onDisc < cell.weight + 4 && cell.weight > heaviest - 0.7 && survey.verdict(cell) !== "unbounded";
    return !isTame || cell.width < R.log10(distanceOf(cell)) - Math.log10(5 * survey.reach);
  });
  return end < 0 ? cells.length : end;
}

const centreOf = ({ from, to }: Cell): Real => midpoint(from.x, to.x);

/** The runs of cells that are left to tanh-sinh. None reaches across a switch or a singular point. */
function roughRuns(survey: Survey, cells: readonly Cell[]): Cell[][] {
  const isRough = cells.map((cell) => ["singular", "unbounded"].includes(survey.verdict(cell)));
  const seeds = cells.flatMap((cell, index) => (isRough[index] ? [[cell, index] as const] : []));
  const isJoined = (left: Cell): boolean => !survey.breaks.has(left.to.x);
  for (const [seed, index] of seeds) {
    for (const way of [-1, 1]) {
      const beyond: Cell[] = [];
      for (let next = index + way; isRough[next] === false; next += way) {
        if (!isJoined(at(cells, way > 0 ? next - 1 : next))) break;
        beyond.push(at(cells, next));
      }
      const count = gradedRun(survey, beyond, (cell) => R.sub(centreOf(cell), centreOf(seed), ROUGH));
      for (let step = 1; step <= count; step++) isRough[index + way * step] = true;
    }
  }
  const runs: Cell[][] = [];
  cells.forEach((cell, index) => {
    if (!isRough[index]) return;
    if (isRough[index - 1] && isJoined(at(cells, index - 1))) runs.at(-1)?.push(cell);
    else runs.push([cell]);
  });
  return runs;
}

/** A wider disc often has a bound that is little worse, and then fewer nodes will do. */
function orderFor(cell: Cell, survey: Survey, digits: number): number {
  const tolerance = survey.size - digits;
  let order = nodesNeeded(cell.onDisc - tolerance, survey.reach);
  for (let reach = 2 * survey.reach; cell.isProven && order > 8; reach *= reach / 2) {
    const { most } = survey.bounds(cell.from.x, cell.to.x, reach);
    const fewer = nodesNeeded(most + cell.width - tolerance, reach);
    if (!(fewer < order)) break;
    order = fewer;
  }
  return order;
}

/** Undefined if the cell was not proven smooth, and two rules show that it is not. */
function smoothArea(cell: Cell, survey: Survey, job: Job): Area | undefined {
  const [sampler, tolerance] = [samplerOf(job), survey.size - job.digits];
  const f = (x: Ball): Ball => sampler(x, tolerance - cell.width - 1) ?? noValueNear(decimalOf(x));
  const byRule = (order: number): Area => gaussLegendre(f, cell.from.x, cell.to.x, order, job.digits);
  const order = orderFor(cell, survey, job.digits);
  const area = byRule(order);
  if (cell.isProven) return area;
  const finer = byRule(order + 8);
  return orderOf(R.sub(area.value, finer.value, ROUGH)) < tolerance ? finer : undefined;
}

/** From a lower limit to a higher one, or without one to infinity. */
export function integrateStretch(job: Job, from: Mark, to?: Mark): Area {
  const { curve, digits, doubts } = job;
  const end = to ?? { x: horizonOf(from.x, job.depth) };
  const survey = new Survey(curve, from, end, digits, job.depth, job.isAtLimit);
  doubts.word ??= survey.guessed;
  const [f, width] = [samplerOf(job), R.log10(R.sub(end.x, from.x, ROUGH))];
  const roughOver = (run: readonly Cell[]): Rough => {
    const [first, last] = [at(run, 0).from, at(run, run.length - 1).to];
    const blind = run.find((cell) => survey.verdict(cell) === "unbounded");
    if (blind) doubts.near ??= centreOf(blind);
    const share = (R.log10(R.sub(last.x, first.x, ROUGH)) - width) * Math.log2(10);
    return { f, from: first, to: last, level: blind ? Math.max(4, BLIND_LEVEL + share - 0.5) : 4, isKnown: !blind };
  };

  let { cells } = survey;
  const tails: Rough[] = [];
  if (!to && !(survey.verdict(at(cells, cells.length - 1)) === "negligible" && vanishesBeyond(curve, end.x))) {
    const lastBreak = cells.findLastIndex((cell) => !R.isPositive(cell.from.x) || survey.breaks.has(cell.from.x));
    const count = gradedRun(survey, cells.slice(lastBreak + 1).reverse(), centreOf);
    tails.push(tailFrom(cells[cells.length - count]?.from.x ?? end.x, f, digits));
    cells = cells.slice(0, cells.length - count);
  }
  const runs = roughRuns(survey, cells);
  if (runs.length > 500) fail("no-convergence", "the integral did not settle: the function has too many breaks");
  const known = survey.size;
  let total = integrateRough([...tails, ...runs.map(roughOver)], known, digits, survey.isExhausted ? 100 : 600);
  const taken = new Set(runs.flat());
  for (const cell of cells) {
    if (taken.has(cell) || survey.verdict(cell) === "negligible") continue;
    total = joined(
      total,
      smoothArea(cell, survey, job) ?? integrateRough([roughOver([cell])], known, digits, 200),
      digits,
    );
  }
  // The tolerance came from the estimate, so if that was too large the result has fewer digits.
  return { value: total.value, size: Math.max(total.size, known) };
}
