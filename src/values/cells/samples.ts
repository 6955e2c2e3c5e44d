/** Cells as samples of plain numbers, for statistics, fits and plots, and the way back. */
import * as Int from "../../numeric/arithmetic/integer.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import type { Real } from "../../numeric/arithmetic/real.ts";
import { fail } from "../../support/errors.ts";
import { type Powers, samePowers } from "../../units/powers.ts";
import { type Env, call, withContext } from "../kind.ts";
import { ErrorFormValue } from "../kinds/error-form.ts";
import { asRational } from "../kinds/fraction.ts";
import { HmsValue, hms, measuredBeside } from "../kinds/hms.ts";
import { measured, withUnits } from "../kinds/quantity.ts";
import { RealValue, asReal, real } from "../kinds/real.ts";
import { convert } from "../unit-rules.ts";
import type { Value } from "../value.ts";
import { columnsOf } from "./linear-algebra.ts";
import type { Grid } from "./matrix-value.ts";

/** What the numbers of a sample count. */
export interface Scale {
  readonly units: Powers;
  /** What they count from, if they stand for dates. */
  readonly origin?: Value;
  /** Set if they are the seconds of h-m-s forms. */
  readonly isHms?: boolean;
}

export interface Sample extends Scale {
  readonly numbers: readonly Real[];
  /** Present if the cells are error forms, whose means are the numbers. */
  readonly sigmas?: readonly Real[];
}

export const columnsIn = (table: Grid): Value[][] => columnsOf(table, table.cells);

/** For what treats each column alone: a single row is one sample, not many of one number. */
export const seriesIn = (table: Grid): (readonly Value[])[] => (table.rows === 1 ? [table.cells] : columnsIn(table));

/** That of the first cell. */
export function scaleOf(cells: readonly Value[], env: Env): Scale {
  const first = cells[0] ?? fail("shape", "the matrix is empty");
  if (first instanceof HmsValue) return { units: [["s", 1]], isHms: true };
  if (!first.position) return { units: measured(first).units };
  return { units: measured(call("sub", [first, first], env)).units, origin: first };
}

function magnitudeOn({ units, origin }: Scale, cell: Value, env: Env): Value {
  if (!origin !== !cell.position) fail("type", `needs ${origin ? "dates" : "numbers"} throughout, not ${cell.noun}`);
  return convert(measuredBeside(origin ? call("sub", [cell, origin], env) : cell, units, env), units, env);
}

/** The longest common denominator that is worth having. */
const MOST_DIVISOR_DIGITS = 40;

/** What makes short decimals of the cells' numbers: the size of a unit that they were converted to, or a denominator. */
function divisorOf(cells: readonly Value[], { units }: Scale, wide: Env): Real | undefined {
  if (cells.some((cell) => !samePowers(measured(cell).units, units))) {
    return asReal(convert({ magnitude: real(R.ONE), units }, wide.catalog.standard(units), wide), wide);
  }
  let multiple = 1n;
  for (const cell of cells) {
    if (cell.abilities.exact) multiple = Int.lcm(multiple, asRational(cell)?.den ?? 1n);
    if (Int.log10(multiple) > MOST_DIVISOR_DIGITS) return undefined;
  }
  return multiple === 1n ? undefined : R.fromScaled(multiple);
}

/**
 * Thirds, or hours as days, have to be rounded. If all have the same relative error, then points on a line stay on it,
 * and what should be 0 is 0.
 */
function roundedAlike(numbers: Real[], cells: readonly Value[], scale: Scale, wide: Env): Real[] {
  const sure = R.nearest(wide.digits - 8);
  const divisor = numbers.some((x) => x.sd() > sure.digits) && divisorOf(cells, scale, wide);
  if (!divisor || divisor.isZero()) return numbers;
  const factor = R.div(R.ONE, divisor, wide);
  return numbers.map((x) => R.mul(R.mul(x, divisor, sure), factor, R.EXACT));
}

/** Like `sampleOf`, but the cells may all be error forms. */
export function uncertainSampleOf(cells: readonly Value[], env: Env, scale = scaleOf(cells, env)): Sample {
  const wide = withContext(env, R.guarded(env));
  const isBare = scale.units.length === 0;
  const sigmas: Real[] = [];
  const magnitudes = cells.map((cell) => {
    if (isBare && cell instanceof RealValue) return cell.value;
    const magnitude = magnitudeOn(scale, cell, wide);
    if (!(magnitude instanceof ErrorFormValue)) {
      return asReal(magnitude, env) ?? fail("type", `needs real numbers, and one cell is ${cell.noun}`);
    }
    sigmas.push(magnitude.value.sigma);
    return magnitude.value.mean;
  });
  const numbers = roundedAlike(magnitudes, cells, scale, wide);
  if (sigmas.length === 0) return { ...scale, numbers, sigmas: undefined };
  return sigmas.length === numbers.length
    ? { ...scale, numbers, sigmas }
    : fail("type", "needs an error on every cell of a column, or on none");
}

export function sampleOf(cells: readonly Value[], env: Env, scale = scaleOf(cells, env)): Sample {
  const sample = uncertainSampleOf(cells, env, scale);
  return sample.sigmas ? fail("type", "needs real numbers, not error forms") : sample;
}

/** Two lists on the scale of the first, so that equal cells give equal numbers. */
export function samplesOf(first: readonly Value[], second: readonly Value[], env: Env): [Sample, Sample] {
  const { numbers, ...scale } = sampleOf([...first, ...second], env, scaleOf(first, env));
  return [
    { ...scale, numbers: numbers.slice(0, first.length) },
    { ...scale, numbers: numbers.slice(first.length) },
  ];
}

/** The value that a number stands for. */
export function valueOn({ units, origin, isHms }: Scale, x: Real, env: Env): Value {
  if (isHms) return hms(x);
  const value = withUnits(real(x), units, env);
  return origin ? call("add", [origin, value], env) : value;
}
