/** Statistics of cells of any kind. Plain reals go to `numeric`, where nothing rounds before the last step. */
import * as R from "../../numeric/arithmetic/real.ts";
import * as Stats from "../../numeric/statistics/statistics.ts";
import { at } from "../../support/arrays.ts";
import { attempt, fail } from "../../support/errors.ts";
import { type Env, call, withContext } from "../kind.ts";
import { integer } from "../kinds/integer.ts";
import { asReal, real } from "../kinds/real.ts";
import { compareValues } from "../order.ts";
import type { Value } from "../value.ts";
import { dividing, folded, keepsFractions, quotientOf, sumOf } from "./cellwise.ts";

export interface Summary {
  readonly ofReals: Stats.Statistic;
  /** There is at least one. */
  readonly ofValues: (cells: readonly Value[], env: Env) => Value;
  /** Set if integers give a real, as they do when they are divided. */
  readonly divides?: true;
  readonly ofNothing?: R.Real;
}

export function summarize(summary: Summary, cells: readonly Value[], env: Env): Value {
  if (cells.length === 0) return real(summary.ofNothing ?? fail("shape", "the matrix is empty"));
  const staysExact = cells.every((cell) => cell.abilities.exact) && (!summary.divides || keepsFractions(cells, env));
  const reals = staysExact ? [undefined] : cells.map((cell) => asReal(cell, env));
  if (reals.every((x) => x !== undefined)) return real(summary.ofReals(reals, env));
  return summary.ofValues(cells, dividing(cells, env));
}

const wider = (env: Env): Env => withContext(env, R.guarded(env));

const share = (terms: readonly Value[], count: number, env: Env): Value =>
  quotientOf(sumOf(terms, wider(env)), integer(BigInt(count)), env);

const from = (origin: Value, cells: readonly Value[], env: Env): Value[] =>
  cells.map((cell) => call("sub", [cell, origin], wider(env)));

/** Dates and temperature readings have no sum, but their distances from the first do. */
function meanOf(cells: readonly Value[], env: Env): Value {
  const first = at(cells, 0);
  return (
    attempt(() => share(cells, cells.length, env)) ??
    call("add", [first, share(from(first, cells, env), cells.length, wider(env))], env)
  );
}

function medianOf(cells: readonly Value[], env: Env): Value {
  const sorted = cells.toSorted((a, b) => compareValues(a, b, env));
  const half = cells.length >> 1;
  return cells.length % 2 === 1 ? at(sorted, half) : meanOf(sorted.slice(half - 1, half + 1), env);
}

const squares = (cells: readonly Value[], word: "sq" | "abssq", env: Env): Value[] =>
  cells.map((cell) => call(cell.abilities.number ? word : "sq", [cell], wider(env)));

export const SUM: Summary = { ofReals: R.sum, ofValues: sumOf, ofNothing: R.ZERO };
export const MEAN: Summary = { ofReals: Stats.mean, ofValues: meanOf, divides: true };
export const MEDIAN: Summary = { ofReals: Stats.median, ofValues: medianOf, divides: true };

export const SUM_OF_SQUARES: Summary = {
  ofReals: Stats.sumOfSquares,
  ofValues: (cells, env) => sumOf(squares(cells, "sq", env), env),
  ofNothing: R.ZERO,
};

export const squaredNorm = (cells: readonly Value[], env: Env): Value =>
  cells.length === 0 ? real(R.ZERO) : sumOf(squares(cells, "abssq", env), env);

export const productOf = (cells: readonly Value[], env: Env): Value =>
  cells.length === 0 ? real(R.ONE) : folded("mult", cells, env);

function extreme(ofReals: Stats.Statistic, sign: number): Summary {
  return {
    ofReals,
    ofValues: (cells, env) => cells.reduce((best, cell) => (compareValues(cell, best, env) === sign ? cell : best)),
  };
}

export const MINIMUM = extreme(Stats.minimum, -1);
export const MAXIMUM = extreme(Stats.maximum, 1);

export function variance(of: "sample" | "population"): Summary {
  return {
    ofReals: (sample, context) => Stats.variance(of)(sample, context),
    ofValues(cells, env) {
      const freedom = cells.length - Number(of === "sample");
      if (freedom === 0) fail("shape", "needs at least two values");
      if (cells.some((cell) => cell.abilities.uncertain)) fail("type", "cannot carry errors into a spread");
      return share(squares(from(meanOf(cells, wider(env)), cells, env), "abssq", env), freedom, env);
    },
    divides: true,
  };
}

export function deviation(of: "sample" | "population"): Summary {
  return {
    ofReals: (sample, context) => Stats.deviation(of)(sample, context),
    ofValues: (cells, env) => call("sqrt", [variance(of).ofValues(cells, wider(env))], env),
    divides: true,
  };
}
