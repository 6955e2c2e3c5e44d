/** Linear algebra on cells of any kind. Exact cells stay exact, other numbers take the dense path, and the rest go by minors. */
import { repeatedProduct } from "../../numeric/arithmetic/complex.ts";
import * as Q from "../../numeric/arithmetic/rational.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import { exactDeterminant, exactProduct, exactSolution, scaledToIntegers } from "../../numeric/linear/exact-systems.ts";
import * as Linear from "../../numeric/linear/linear.ts";
import * as M from "../../numeric/linear/matrix.ts";
import { at, generate } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import { type Env, withContext, withModes } from "../kind.ts";
import { complex } from "../kinds/complex.ts";
import { asRational, fraction } from "../kinds/fraction.ts";
import { integer } from "../kinds/integer.ts";
import { RealValue, real } from "../kinds/real.ts";
import type { Value } from "../value.ts";
import { hasFractions, keepsFractions } from "./cellwise.ts";
import {
  type Grid,
  MatrixValue,
  type Shape,
  type Sheet,
  asDense,
  gridOf,
  matrix,
  matrixOf,
  numbersOf,
  shapeOf,
  sheetOf,
} from "./matrix-value.ts";
import { type Tidy, determinantByMinors, inverseByMinors, sumOfProducts } from "./minors.ts";

const asItIs: Tidy = (value) => value;

export const rowsOf = <Cell>({ rows, columns }: Shape, cells: readonly Cell[]): Cell[][] =>
  generate(rows, (row) => cells.slice(row * columns, (row + 1) * columns));

export const columnsOf = <Cell>({ rows, columns }: Shape, cells: readonly Cell[]): Cell[][] =>
  generate(columns, (column) => generate(rows, (row) => at(cells, row * columns + column)));

function filled(value: Value, env: Env): Sheet {
  const sheet = sheetOf(value, env) ?? fail("type", `needs a matrix, not ${value.noun}`);
  return sheet.rows > 0 ? sheet : fail("shape", "the matrix is empty");
}

const cellsOf = ({ rows, columns, cell }: Sheet): Value[] => generate(rows * columns, cell);

export function squareSize(value: Value, env: Env): number {
  const sheet = filled(value, env);
  return sheet.rows === sheet.columns ? sheet.rows : fail("shape", `needs a square matrix, not ${shapeOf(sheet)}`);
}

function square(value: Value, env: Env): Grid {
  const size = squareSize(value, env);
  return { rows: size, columns: size, cells: cellsOf(filled(value, env)) };
}

const numbersIn = (value: Value, env: Env): M.Matrix | undefined =>
  value instanceof MatrixValue ? value.numbers(env) : undefined;

/** Past this exponent, a real is too long to be written as a fraction. */
const MOST_PLACES = 1000;

function asFraction(cell: Value): Q.Rational | undefined {
  const isShort = cell instanceof RealValue && Math.abs(R.exponent(cell.value)) < MOST_PLACES;
  return isShort ? Q.fromReal(cell.value) : asRational(cell);
}

const isExact = (value: Value): boolean =>
  value instanceof MatrixValue && !asDense(value) && value.cells.every((cell) => cell.abilities.exact);

interface InFractions {
  readonly matrices: Q.Rational[][][];
  /** A result is exact if every cell was. */
  readonly result: (q: Q.Rational) => Value;
}

/** Exact cells, and also reals beside fractions, since rounding a fraction could hide that a matrix is singular. */
function inFractions(values: readonly Value[], env: Env): InFractions | undefined {
  if (values.every(asDense) || !values.every((value) => value instanceof MatrixValue)) return undefined;
  const allExact = values.every(isExact);
  if (!allExact && !hasFractions(values)) return undefined;
  const matrices: Q.Rational[][][] = [];
  for (const m of values) {
    const cells = m.cells.map(asFraction);
    if (cells.length === 0 || !cells.every((cell) => cell !== undefined)) return undefined;
    matrices.push(rowsOf(m.value, cells));
  }
  return { matrices, result: allExact ? fraction : (q) => real(Q.toReal(q, env)) };
}

export function transposed(value: Value, env: Env): Value {
  const dense = asDense(value);
  if (dense) return matrix(M.transpose(dense));
  const grid = gridOf(value, env) ?? fail("type", `needs a matrix, not ${value.noun}`);
  return matrixOf(columnsOf(grid, grid.cells).flat(), grid.rows, env);
}

export function product(a: Value, b: Value, env: Env): Value {
  const [left, right] = [filled(a, env), filled(b, env)];
  if (left.columns !== right.rows) {
    const hint = shapeOf(left) === shapeOf(right) ? "; .* multiplies cell by cell" : "";
    fail("shape", `cannot multiply ${shapeOf(left)} by ${shapeOf(right)}${hint}`);
  }
  checkLimit("matrixCells", left.rows * right.columns);
  const exact = inFractions([a, b], env);
  if (exact) {
    const [p = [], q = []] = exact.matrices;
    return matrixOf(exactProduct(p, columnsOf(right, q.flat())).map(exact.result), right.columns, env);
  }
  const [m, n] = [numbersIn(a, env), numbersIn(b, env)];
  if (m && n) return matrix(M.multiply(m, n, env), env.digits);
  const columns = columnsOf(right, cellsOf(right));
  const cell = (row: Value[], column: Value[]): Value =>
    sumOfProducts(
      row.map((x, index) => [x, at(column, index)]),
      env,
    );
  const cells = rowsOf(left, cellsOf(left)).flatMap((row) => columns.map((column) => cell(row, column)));
  return matrixOf(cells, right.columns, env);
}

export function determinant(value: Value, env: Env, tidy = asItIs): Value {
  squareSize(value, env);
  const exact = inFractions([value], env);
  if (exact) return exact.result(exactDeterminant(at(exact.matrices, 0)));
  const numbers = numbersIn(value, env);
  if (!numbers) return determinantByMinors(square(value, env), env, tidy);
  const z = Linear.determinant(numbers, env);
  return numbers.im ? complex(z) : real(z.re);
}

const exactIdentity = (size: number, env: Env): Value =>
  matrixOf(
    generate(size * size, (index) => integer(index % (size + 1) === 0 ? 1n : 0n)),
    size,
    env,
  );

export function inverse(value: Value, env: Env, tidy = asItIs): Value {
  const { rows, columns } = filled(value, env);
  if (rows !== columns) fail("shape", `needs a square matrix, not ${rows}×${columns}; 1 swap ./ inverts each cell`);
  const numbers = numbersIn(value, env);
  if (numbers && !(keepsFractions([value], env) && inFractions([value], env)))
    return matrix(Linear.inverse(numbers, env));
  if (numbers) return solution(value, exactIdentity(rows, env), env);
  return matrixOf(inverseByMinors(square(value, env), env, tidy), rows, env);
}

/** The X of A X = B. */
export function solution(a: Value, b: Value, env: Env, tidy = asItIs): Value {
  const exact = keepsFractions([a, b], env) ? inFractions([a, b], env) : undefined;
  const [m, n] = exact ? [] : [numbersIn(a, env), numbersIn(b, env)];
  if (m && n) return matrix(Linear.solve(m, n, env));
  const [left, { rows, columns }] = [square(a, env), filled(b, env)];
  if (rows !== left.rows) fail("shape", `a ${shapeOf(left)} matrix needs ${left.rows} rows on the right, not ${rows}`);
  const [p = [], q = []] = exact?.matrices ?? [];
  if (exact) return matrixOf(exactSolution(p, q).map(exact.result), columns, env);
  const found = product(inverse(a, withContext(env, R.guarded(env)), tidy), b, env);
  return matrixOf(cellsOf(filled(found, env)).map(tidy), columns, env);
}

export function leastSquares(a: MatrixValue, b: MatrixValue, env: Env): Value {
  const approximate = matrix(Linear.leastSquares(numbersOf(a, env), numbersOf(b, env), env));
  if (!keepsFractions([a, b], env) || ![a, b].every(isExact)) return approximate;
  const adjoint = transposed(a, env);
  return solution(product(adjoint, a, env), product(adjoint, b, env), withModes(env, { fractions: true }));
}

/** Rounding a fraction could make a dependent row independent. */
export function rank(m: MatrixValue, env: Env): number {
  if (m.length === 0) return 0;
  const whole = inFractions([m], env)?.matrices[0]?.flatMap((row) =>
    scaledToIntegers(row).integers.map((n) => R.fromScaled(n)),
  );
  return Linear.rank(whole ? { rows: m.value.rows, columns: m.value.columns, re: whole } : numbersOf(m, env));
}

/** A B⁻¹. */
export function quotient(a: Value, b: Value, env: Env): Value {
  const [left, right] = [filled(a, env), filled(b, env)];
  if (left.columns !== right.rows) {
    const hint = shapeOf(left) === shapeOf(right) ? "; ./ divides cell by cell" : "";
    fail("shape", `cannot divide ${shapeOf(left)} by ${shapeOf(right)}${hint}`);
  }
  return transposed(solution(transposed(b, env), transposed(a, env), env), env);
}

/** `exactly` is false where the power could be too long to want in full. */
export function power(value: Value, exponent: bigint, exactly: boolean, env: Env): Value {
  const { rows, columns } = filled(value, env);
  if (rows !== columns) fail("shape", `needs a square matrix, not ${rows}×${columns}; .^ raises each cell`);
  const staysExact = exactly && isExact(value) && (exponent >= 0n || keepsFractions([value], env));
  const numbers = staysExact ? undefined : numbersIn(value, env);
  if (numbers) return matrix(Linear.power(numbers, exponent, env), env.digits);
  if (exponent === 0n) return exactIdentity(rows, env);
  const [base, times] = exponent < 0n ? [inverse(value, env), -exponent] : [value, exponent];
  return repeatedProduct(base, times, (a, b) => product(a, b, env));
}
