/** A table as points to fit: the last column is y, and the others are what it depends on. */
import * as R from "../../../numeric/arithmetic/real.ts";
import { at } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import type { Env } from "../../../values/kind.ts";
import { type Sample, type Scale, columnsIn, sampleOf, uncertainSampleOf } from "../../../values/cells/samples.ts";
import type { Grid } from "../../../values/kinds/matrix.ts";
import { PLAIN, type Value } from "../../../values/value.ts";

export function twoColumns(table: Grid): [xs: Value[], ys: Value[]] {
  if (table.columns !== 2) fail("shape", `needs two columns, x and y, not ${table.columns}`);
  const columns = columnsIn(table);
  return [at(columns, 0), at(columns, 1)];
}

export function independent(cells: readonly Value[], env: Env): Sample {
  const sample = sampleOf(cells, env);
  if (sample.origin) env.note("days-from-first", `x counts days from the first row's ${sample.origin.show(PLAIN)}`);
  return sample;
}

export function dependent(cells: readonly Value[], env: Env, scale?: Scale): Sample {
  const sample = uncertainSampleOf(cells, env, scale);
  if (sample.origin) fail("type", `needs numbers as y, in the last column, not ${sample.origin.noun}`);
  if (sample.sigmas?.some((sigma) => !R.isPositive(sigma))) fail("domain", "an error of 0 cannot weight a point");
  return sample;
}

export function pairsIn(table: Grid, env: Env): { x: Sample; y: Sample } {
  const [xs, ys] = twoColumns(table);
  return { x: independent(xs, env), y: dependent(ys, env) };
}
