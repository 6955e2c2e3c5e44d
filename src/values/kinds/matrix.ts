import * as C from "../../numeric/arithmetic/complex.ts";
import type { Complex } from "../../numeric/arithmetic/complex.ts";
import * as Int from "../../numeric/arithmetic/integer.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import * as M from "../../numeric/linear/matrix.ts";
import { fail } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import { counted, quoted } from "../../support/text.ts";
import { checkShapes, dividing, mapCells, quotientOf } from "../cells/cellwise.ts";
import * as Algebra from "../cells/linear-algebra.ts";
import { MatrixValue, asDense, gridOf, matrix, matrixOf, shapeOf, sheetOf } from "../cells/matrix-value.ts";
import { type Env, type Kind, type Question, type ReadLiteral, call, withContext } from "../kind.ts";
import { groupEnd, matchAt, splitItems } from "../scanner.ts";
import type { Value } from "../value.ts";
import { ComplexValue, asComplex } from "./complex.ts";
import { asWhole } from "./real.ts";

export * from "../cells/matrix-value.ts";

const BETWEEN_ROWS = /\s*,?\s*/y;

function rowTexts(inside: string): string[] {
  if (!inside.startsWith("[")) return [inside];
  const rows: string[] = [];
  for (let start = 0; start < inside.length; start += matchAt(BETWEEN_ROWS, inside, start)?.length ?? 0) {
    if (inside[start] !== "[") fail("syntax", "a matrix is rows in brackets, like [[1, 2][3, 4]]");
    rows.push(inside.slice(start + 1, (start = groupEnd(inside, start)) - 1));
  }
  return rows;
}

function notACell(text: string): never {
  if (text === "") return fail("syntax", "a cell is empty");
  const advice = /^[\d.+-]\S*[\s;]/.test(text) ? "; put commas between cells" : "";
  return fail("syntax", `the cell ${quoted(text)} is not a value${advice}`);
}

function read(text: string, env: Env, inner: ReadLiteral): Value | undefined {
  if (!text.startsWith("[") || !text.endsWith("]")) return undefined;
  const rows = rowTexts(text.slice(1, -1).trim()).map((row) => (row.trim() === "" ? [] : splitItems(row)));
  const columns = rows[0]?.length ?? 0;
  checkLimit("matrixCells", rows.length * columns);
  const cells = rows.flatMap((row, index) => {
    if (row.length !== columns)
      fail("shape", `row ${index + 1} has ${counted(row.length, "cell")}, and row 1 has ${columns}`);
    return row.map((cell) => inner(cell) ?? notACell(cell));
  });
  return matrixOf(cells, columns, env);
}

type Operate<Number> = (a: Number, b: Number, context: R.Context) => Number;
type OnNumbers = readonly [onReals: Operate<R.Real>, onComplex: Operate<Complex>];

/** A number stands for a matrix of any shape. */
function denseOperand(value: Value, env: Env): { isComplex: boolean; cell: (index: number) => Complex } | undefined {
  const numbers = asDense(value);
  if (numbers) return { isComplex: M.anyComplex(numbers), cell: (index) => M.cellAt(numbers, index) };
  const z = asComplex(value, env);
  return z && { isComplex: value instanceof ComplexValue, cell: () => z };
}

/** The fast path of `cellwise`. */
function denseCellwise([onReals, onComplex]: OnNumbers, a: Value, b: Value, env: Env): M.Matrix | undefined {
  const shape = asDense(a) ?? asDense(b);
  const [left, right] = shape ? [denseOperand(a, env), denseOperand(b, env)] : [];
  if (!shape || !left || !right) return undefined;
  checkShapes(shape, asDense(b) ?? shape);
  const { rows, columns } = shape;
  if (left.isComplex || right.isComplex) {
    return M.build(rows, columns, true, (i, j) =>
      onComplex(left.cell(i * columns + j), right.cell(i * columns + j), env),
    );
  }
  return { rows, columns, re: shape.re.map((_, index) => onReals(left.cell(index).re, right.cell(index).re, env)) };
}

function cellwise(onNumbers: OnNumbers, onValues: Question<Value>): Question<Value> {
  return (a, b, env) => {
    const dense = denseCellwise(onNumbers, a, b, env);
    return dense ? matrix(dense, env.digits) : mapCells([a, b], env, ([x = a, y = b]) => onValues(x, y, env));
  };
}

const calling =
  (word: string): Question<Value> =>
  (a, b, env) =>
    call(word, [a, b], env);

export const multiplyCells = cellwise([R.mul, C.mul], calling("mult"));
const divideEach = cellwise([R.div, C.div], quotientOf);
export const divideCells: Question<Value> = (a, b, env) => divideEach(a, b, dividing([a, b], env));

const isMatrix = (value: Value, env: Env): boolean => sheetOf(value, env) !== undefined;

/** An exponent that is not exact asks for no more than this many exact steps. */
const MOST_EXACT_POWER = 10_000n;

export const matrixKind: Kind<MatrixValue> = {
  read,
  load: ([columns, ...cells], inner) => {
    if (typeof columns !== "number" || (cells.length > 0 && cells.length % columns !== 0)) throw new Error("no matrix");
    return matrixOf(cells.map(inner), columns);
  },
  from: (value) => (value instanceof MatrixValue ? value : undefined),
  equals(a, b, env, inner) {
    const [m, n] = [asDense(a), asDense(b)];
    if (m && n) return M.equals(m, n);
    const [left, right] = [gridOf(a, env), gridOf(b, env)];
    if (!left || !right || shapeOf(left) !== shapeOf(right)) return false;
    return left.cells.every((cell, index) => inner(cell, right.cells[index] ?? cell, env));
  },
  arithmetic: {
    add: cellwise([R.add, C.add], calling("add")),
    sub: cellwise([R.sub, C.sub], calling("sub")),
    mul: (a, b, env) => (isMatrix(a, env) && isMatrix(b, env) ? Algebra.product : multiplyCells)(a, b, env),
    div(a, b, env) {
      if (!isMatrix(b, env)) return divideCells(a, b, env);
      if (isMatrix(a, env)) return Algebra.quotient(a, b, env);
      return multiplyCells(a, Algebra.inverse(b, withContext(dividing([a], env), R.guarded(env))), env);
    },
    pow(a, b, env) {
      const exponent = asWhole(b);
      if (exponent === undefined) fail("type", "a matrix needs a whole exponent; .^ works cell by cell");
      return Algebra.power(a, exponent, b.abilities.exact ?? Int.abs(exponent) <= MOST_EXACT_POWER, env);
    },
  },
  lift: (fn, args, env) =>
    mapCells(
      args,
      env,
      (cells) => fn.call(cells, env),
      (arg, index) => fn.takes?.(arg, index) ?? false,
    ),
};
