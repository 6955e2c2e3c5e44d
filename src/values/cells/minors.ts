/** Determinants and inverses of cells that allow no pivoting: formulas, modulo forms and mixed units. */
import * as R from "../../numeric/arithmetic/real.ts";
import { at, indexes } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { type Env, call, withContext } from "../kind.ts";
import { integer } from "../kinds/integer.ts";
import { measured } from "../kinds/quantity.ts";
import { asReal } from "../kinds/real.ts";
import type { Value } from "../value.ts";
import { quotientOf, sumOf } from "./cellwise.ts";
import type { Grid } from "./matrix-value.ts";

/** Simplifies a formula. The algebra stands above this folder, so the caller brings it. */
export type Tidy = (value: Value) => Value;

/** The work doubles with each row. */
const MOST_ROWS = 10;

export const isZero = (value: Value, env: Env): boolean => asReal(value, env)?.isZero() ?? false;

/** A plain zero is left out of a sum, since it would not add to units. */
export function sumOfProducts(pairs: readonly (readonly [Value, Value])[], env: Env): Value {
  const wide = withContext(env, R.guarded(env));
  const counts = (pair: readonly Value[]): boolean => pair.some((x) => x.infinite) || !pair.some((x) => isZero(x, env));
  const terms = pairs.filter(counts);
  if (terms.length < 2) return call("mult", terms[0] ?? at(pairs, 0), env);
  const products = terms.map((pair) => call("mult", pair, wide));
  return sumOf(products, env);
}

/** Gives the determinant of some rows and columns, by expansion along the first of them. */
function minorsOf({ rows: size, cells }: Grid, env: Env, tidy: Tidy): (rows: number[], columns: number[]) => Value {
  if (size > MOST_ROWS) fail("limit", `with cells that are not plain numbers, needs at most ${MOST_ROWS} rows`);
  const known = new Map<string, Value>();
  const wide = withContext(env, R.guarded(env));
  const minor = (rows: number[], columns: number[]): Value => {
    const [first, ...rest] = rows;
    if (first === undefined) return integer(1n);
    const key = `${rows.join()};${columns.join()}`;
    const term = (column: number, place: number): [Value, Value] => {
      const cell = at(cells, first * size + column);
      if (isZero(cell, env)) return [cell, cell];
      return [place % 2 === 0 ? cell : call("neg", [cell], env), minor(rest, columns.toSpliced(place, 1))];
    };
    const found = known.get(key) ?? tidy(sumOfProducts(columns.map(term), rows.length === size ? env : wide));
    known.set(key, found);
    return found;
  };
  return minor;
}

function refuseUncertain({ cells }: Grid): void {
  const uncertain = cells.find((cell) => cell.abilities.uncertain);
  if (uncertain) fail("type", `cannot carry the error of ${uncertain.noun} through this`);
}

export function determinantByMinors(grid: Grid, env: Env, tidy: Tidy): Value {
  if (grid.rows > 2) refuseUncertain(grid);
  return minorsOf(grid, env, tidy)(indexes(grid.rows), indexes(grid.rows));
}

export function inverseByMinors(grid: Grid, env: Env, tidy: Tidy): Value[] {
  refuseUncertain(grid);
  const all = indexes(grid.rows);
  const minor = minorsOf(grid, withContext(env, R.guarded(env)), tidy);
  const determinant = minor(all, all);
  if (isZero(measured(determinant).magnitude, env)) fail("singular", "the matrix is singular");
  return all.flatMap((row) =>
    all.map((column) => {
      const cofactor = minor(all.toSpliced(column, 1), all.toSpliced(row, 1));
      if (isZero(cofactor, env)) return cofactor;
      return tidy(quotientOf((row + column) % 2 === 0 ? cofactor : call("neg", [cofactor], env), determinant, env));
    }),
  );
}
