/** Levenberg and Marquardt's method in doubles. Nothing here has to be right: it finds where the real search starts. */
import { at, generate } from "../../../support/arrays.ts";

type Vector = readonly number[];

export interface Problem {
  residuals(parameters: Vector): number[];
  /** How the model changes with one parameter, at each point. */
  slopes(parameters: Vector, index: number): number[];
  /** A sum of squares below this is rounding. */
  readonly noise: number;
}

export interface Path {
  readonly damping: number;
  /** Set if steps scale the parameters, which then keep their signs and cross no pole at zero. */
  readonly isRelative?: true;
}

export interface Landing {
  readonly parameters: Vector;
  readonly square: number;
  /** Set at a minimum where the parameters are independent. */
  readonly isSettled: boolean;
  readonly steps: number;
}

function dot(a: Vector, b: Vector): number {
  let total = 0;
  for (let index = 0; index < a.length; index++) total += (a[index] as number) * (b[index] as number);
  return total;
}

/** The columns of the R of a QR decomposition, by Gram and Schmidt's method. It overwrites the given ones. */
function triangle(columns: number[][], size: number): number[][] {
  const upper = columns.map(() => generate(size, () => 0));
  columns.slice(0, size).forEach((pivot, k) => {
    const length = Math.sqrt(dot(pivot, pivot));
    at(upper, k)[k] = length;
    for (let j = k + 1; j < columns.length && length > 0; j++) {
      const column = at(columns, j);
      const share = (at(upper, j)[k] = dot(pivot, column) / length) / length;
      for (let i = 0; i < column.length; i++) column[i] = (column[i] as number) - share * (pivot[i] as number);
    }
  });
  return upper;
}

/** The combination of the first columns that is nearest the last, while each factor is held back by its weight. */
function dampedStep(columns: readonly Vector[], weights: Vector): number[] {
  const size = weights.length;
  const upper = triangle(
    columns.map((column, j) => [...column, ...weights.map((weight, i) => (i === j ? weight : 0))]),
    size,
  );
  const step = at(upper, size);
  for (let k = size - 1; k >= 0; k--) {
    step[k] = at(step, k) / at(at(upper, k), k) || 0;
    for (let i = 0; i < k; i++) step[i] = at(step, i) - at(step, k) * at(at(upper, k), i);
  }
  return step;
}

export function descend(problem: Problem, start: Vector, path: Path, mostSteps: number): Landing {
  const size = start.length;
  let [parameters, residuals, damping, steps] = [start, problem.residuals(start), path.damping, 0];
  let square = dot(residuals, residuals);
  let effects = start.map(() => 0);
  const landing = (isSettled: boolean): Landing => ({
    parameters,
    square: Math.max(square, problem.noise),
    isSettled,
    steps: steps + 1,
  });

  while (Number.isFinite(square) && steps < mostSteps) {
    const upper = triangle([...start.map((_, k) => problem.slopes(parameters, k)), residuals], size);
    const [target, lengths] = [at(upper, size), upper.map((column) => Math.hypot(...column))];
    const isRegular = start.every((_, k) => at(at(upper, k), k) > 1e-11 * at(lengths, k));
    const isWithin = (share: number): boolean => dot(target, target) <= share * square + problem.noise;
    if (isWithin(1e-15)) return landing(isRegular);
    effects = effects.map((effect, k) => Math.max(effect, at(lengths, k)));
    const scales = path.isRelative ? parameters.map((x) => Math.sqrt(square) / (Math.abs(x) || 1)) : effects;

    for (let growth = 2; ; damping *= growth, growth *= 2) {
      if (++steps > mostSteps || growth > 2 ** 16) return landing(isRegular && isWithin(1e-8));
      const weights = scales.map((scale) => scale * Math.sqrt(damping));
      const step = dampedStep(upper, weights);
      const moved = parameters.map((x, k) =>
        path.isRelative && start[k] !== 0 ? x * Math.exp(at(step, k) / x) : x + at(step, k),
      );
      const there = problem.residuals(moved);
      const left = target.map((x, i) => step.reduce((rest, s, k) => rest - s * at(at(upper, k), i), x));
      const quality = (square - dot(there, there)) / (dot(target, target) - dot(left, left));
      if (!(quality > 1e-4 && dot(there, there) < square)) continue;
      [parameters, residuals, square] = [moved, there, dot(there, there)];
      damping = Math.max(1e-30, damping * Math.max(0.1, 1 - (2 * quality - 1) ** 3));
      break;
    }
  }
  return landing(false);
}
