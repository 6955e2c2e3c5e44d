import * as Q from "../../../numeric/arithmetic/rational.ts";
import * as R from "../../../numeric/arithmetic/real.ts";
import { quantiles } from "../../../numeric/statistics/ranks.ts";
import { deviation, mean } from "../../../numeric/statistics/statistics.ts";
import { fail } from "../../../support/errors.ts";
import type { Env } from "../../../values/kind.ts";
import { type Grid, matrixOf } from "../../../values/kinds/matrix.ts";
import { real } from "../../../values/kinds/real.ts";
import { asText, text } from "../../../values/kinds/text.ts";
import { sampleOf, seriesIn, valueOn } from "../../../values/cells/samples.ts";
import { stepOf } from "../../../values/unit-rules.ts";
import type { Value } from "../../../values/value.ts";

const LABELS = ["count", "mean", "sdev", "min", "25%", "median", "75%", "max"];
const QUARTERS = [0n, 1n, 2n, 3n, 4n].map((count) => Q.of(count, 4n));

/** In the order of the labels. What does not apply is left out. */
function summary(cells: readonly Value[], env: Env): (Value | undefined)[] {
  const count = real(R.of(cells.length));
  if (cells.every((cell) => asText(cell) !== undefined)) return [count];
  const sample = sampleOf(cells, env);
  const { numbers } = sample;
  const steps = { units: stepOf(sample.units, env), isHms: sample.isHms };
  return [
    count,
    valueOn(sample, mean(numbers, env), env),
    numbers.length > 1 ? valueOn(steps, deviation("sample")(numbers, env), env) : undefined,
    ...quantiles(numbers, QUARTERS, env).map((x) => valueOn(sample, x, env)),
  ];
}

/** A column of labels, and then one for each column of the table. */
export function describe(table: Grid, env: Env): Value {
  if (table.cells.length === 0) fail("shape", "the matrix is empty");
  const summaries = seriesIn(table).map((cells) => summary(cells, env));
  const cells = LABELS.flatMap((label, row) => [text(label), ...summaries.map((column) => column[row] ?? text(""))]);
  return matrixOf(cells, summaries.length + 1, env);
}
