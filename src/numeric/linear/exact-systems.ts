/** Products, determinants and linear systems of fractions. Each row is scaled to integers, so no step needs a gcd. */
import { at } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import * as Int from "../arithmetic/integer.ts";
import * as Q from "../arithmetic/rational.ts";

type Rows = readonly (readonly Q.Rational[])[];

export function scaledToIntegers(row: readonly Q.Rational[]): { integers: bigint[]; scale: bigint } {
  const scale = row.reduce((multiple, { den }) => (den === 1n ? multiple : Int.lcm(multiple, den)), 1n);
  return { integers: row.map(({ num, den }) => num * (scale / den)), scale };
}

export function exactProduct(rows: Rows, columns: Rows): Q.Rational[] {
  const right = columns.map(scaledToIntegers);
  return rows.map(scaledToIntegers).flatMap((row) =>
    right.map(({ integers, scale }) => {
      const total = integers.reduce((sum, n, index) => sum + Int.multiply(n, at(row.integers, index)), 0n);
      return Q.of(total, row.scale * scale);
    }),
  );
}

/** Bareiss's elimination, in which every division is exact. It overwrites the rows and gives the determinant. */
function eliminate(rows: bigint[][]): bigint {
  let previous = 1n;
  for (let step = 0; step < rows.length; step++) {
    const found = rows.findIndex((row, index) => index >= step && row[step] !== 0n);
    if (found < 0) return 0n;
    // Negating one of the two rows keeps the determinant's sign.
    if (found !== step) [rows[step], rows[found]] = [at(rows, found), at(rows, step).map((n) => -n)];
    const top = at(rows, step);
    const pivot = at(top, step);
    for (const row of top.length > rows.length ? rows : rows.slice(step)) {
      if (row === top) continue;
      const factor = at(row, step);
      for (let column = step + 1; column < row.length; column++) {
        row[column] = (Int.multiply(pivot, at(row, column)) - factor * at(top, column)) / previous;
      }
    }
    previous = pivot;
  }
  return previous;
}

export function exactDeterminant(square: Rows): Q.Rational {
  const rows = square.map(scaledToIntegers);
  const scale = rows.reduce((product, row) => product * row.scale, 1n);
  return Q.of(eliminate(rows.map(({ integers }) => integers)), scale);
}

/** The cells of the X of A X = B, in reading order. */
export function exactSolution(a: Rows, b: Rows): Q.Rational[] {
  const rows = a.map((row, index) => scaledToIntegers([...row, ...at(b, index)]).integers);
  const determinant = eliminate(rows) || fail("singular", "the matrix is singular");
  return rows.flatMap((row) => row.slice(rows.length).map((n) => Q.of(n, determinant)));
}
