/** Where the precise search starts: the best place that cheap searches reach from the guesses. */
import { at, clamp, generate } from "../../../support/arrays.ts";
import type { Point } from "../residuals.ts";
import { type Landing, type Path, type Problem, descend } from "./descent.ts";

/** Of the parameters and then the variables. NaN where it has no value. */
type InDoubles = (inputs: readonly number[]) => number;

export interface RoughModel {
  readonly value: InDoubles;
  readonly slopes: readonly (InDoubles | undefined)[];
  /** Unless it is, there is time for only one search. */
  readonly isQuick: boolean;
}

/** A bold search is the quickest, but it may leap onto a plateau that a cautious one walks past. */
const BOLD: Path = { damping: 1e-3 };
const RELATIVE: Path = { damping: 1, isRelative: true };

/** The searches from the guesses, how many points they use, and how many evaluations one search and all the restarts may take. */
const QUICK = { paths: [BOLD, { damping: 100 }, RELATIVE], points: 500, search: 200_000, restarts: 400_000 };
const SLOW = { paths: [BOLD], points: 100, search: 40_000, restarts: 0 };
const MOST_RESTARTS = 80;

/** Evenly spread from 0 to 1, with no period. */
const scatter = (index: number): number => (index * index * Math.SQRT2) % 1;

/** Points from all over the data, at no regular spacing that a periodic model could match. */
export function thinned(points: readonly Point[], count: number): readonly Point[] {
  if (points.length <= count) return points;
  return generate(count, (index) => at(points, Math.floor(((index + scatter(index)) * points.length) / count)));
}

function problemOf(model: RoughModel, points: readonly Point[]): Problem {
  const rows = points.map(({ xs, y, sigma }) => ({
    xs: xs.map((x) => x.toNumber()),
    y: y.toNumber(),
    sigma: sigma?.toNumber() ?? 1,
  }));
  function slopeAt(inputs: number[], index: number): number {
    const slope = model.slopes[index]?.(inputs) ?? NaN;
    if (Number.isFinite(slope)) return slope;
    const [x, step] = [at(inputs, index), 1e-6 * (Math.abs(at(inputs, index)) || 1)];
    return (model.value(inputs.with(index, x + step)) - model.value(inputs.with(index, x - step))) / (2 * step) || 0;
  }
  return {
    residuals: (parameters) => rows.map(({ xs, y, sigma }) => (y - model.value([...parameters, ...xs])) / sigma),
    slopes: (parameters, index) => rows.map(({ xs, sigma }) => slopeAt([...parameters, ...xs], index) / sigma),
    noise: 1e-26 * rows.reduce((total, { y, sigma }) => total + (y / sigma) ** 2, 0),
  };
}

/** The first, among those that only rounding could tell apart. */
function lowest(landings: readonly Landing[]): Landing | undefined {
  const found = landings.filter(({ square }) => Number.isFinite(square));
  const least = Math.min(...found.map(({ square }) => square));
  return found.find(({ square }) => square <= least * (1 + 1e-7));
}

const settled = (landings: readonly Landing[]): Landing | undefined => lowest(landings.filter((one) => one.isSettled));

/** The guesses times powers of ten that reach further each time. Late ones change signs too. */
function varied(guesses: readonly number[], attempt: number): number[] {
  return guesses.map((guess, k) => {
    const index = 2 * (attempt * guesses.length + k) + 1;
    const sign = attempt > MOST_RESTARTS / 2 && scatter(index + 1) < 0.4 ? -1 : 1;
    return sign * (guess || 1) * 10 ** ((2 * scatter(index) - 1) * (1 + (attempt % 5)));
  });
}

function search(
  problem: Problem,
  guesses: readonly number[],
  stepCost: number,
  work: typeof QUICK,
): Landing | undefined {
  const mostSteps = clamp(work.search / stepCost, 100, 3000);
  const direct = work.paths.map((path) => descend(problem, guesses, path, mostSteps));
  if (settled(direct)) return settled(direct);

  const restarts: Landing[] = [];
  for (let left = work.restarts; left > 0 && restarts.length < MOST_RESTARTS;) {
    const landing = descend(problem, varied(guesses, restarts.length), restarts.length % 2 ? BOLD : RELATIVE, 60);
    restarts.push(landing);
    left -= landing.steps * stepCost;
  }
  // A minimum far from the guesses counts only if nothing lower has been seen.
  const [best, minimum] = [lowest([...direct, ...restarts]), settled(restarts)];
  return minimum && best ? lowest([minimum, best]) : best;
}

/** Where a sign makes no difference, as that of a width that is squared, it is the guess's. */
function withGuessedSigns(
  problem: Problem,
  { parameters, square }: Landing,
  guesses: readonly number[],
): readonly number[] {
  const flipped = [...guesses.keys()].filter((k) => at(guesses, k) * at(parameters, k) < 0);
  const groups = [flipped, ...flipped.flatMap((j) => flipped.filter((k) => k >= j).map((k) => [j, k]))];
  return groups.reduce((best, group) => {
    const other = best.map((x, k) => (group.includes(k) ? -at(parameters, k) : x));
    return problem.residuals(other).reduce((total, r) => total + r * r, 0) <= square * (1 + 1e-12) ? other : best;
  }, parameters);
}

/** Undefined if doubles cannot evaluate the model. */
export function roughFit(
  model: RoughModel,
  all: readonly Point[],
  guesses: readonly number[],
): readonly number[] | undefined {
  const work = model.isQuick ? QUICK : SLOW;
  const points = thinned(all, Math.max(work.points, 10 * guesses.length));
  const problem = problemOf(model, points);
  const landing = search(problem, guesses, points.length * (guesses.length + 1), work);
  return landing && withGuessedSigns(problem, landing, guesses);
}
