import * as R from "../../../numeric/arithmetic/real.ts";
import * as M from "../../../numeric/linear/matrix.ts";
import { depthOf } from "../../../state/stack.ts";
import { type State, pushed, withStack } from "../../../state/state.ts";
import { at, generate } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import { checkLimit } from "../../../support/limits.ts";
import type { Env } from "../../../values/kind.ts";
import { IntegerValue } from "../../../values/kinds/integer.ts";
import { type Grid, columnOf, matrixOf, shapeOf } from "../../../values/kinds/matrix.ts";
import { real } from "../../../values/kinds/real.ts";
import type { Value } from "../../../values/value.ts";
import { type Result, control, giving } from "../../behaviours.ts";
import { type Routine, type Topic, operation } from "../../operation.ts";
import { CELLS, CONDITION, PROGRAM, REAL, VALUE, VECTOR, convertArguments } from "../../parameters.ts";
import { packed } from "./stack.ts";

/** Runs a program on some arguments, and takes the one value that it must leave in their place. */
function* resultOf(
  program: Value,
  state: State,
  args: readonly Value[],
): Generator<readonly [Value, State], [State, Value], State> {
  const after = yield [program, pushed(state, args)];
  const left = depthOf(after.stack) - depthOf(state.stack);
  if (!after.stack || left !== 1) fail("shape", `the program must leave one value, and left ${left}`);
  return [withStack(after, after.stack.below), after.stack.top];
}

/** Runs a program on the cells that stand in the same place of each matrix. */
function* cellwise(start: State, grids: readonly Grid[], program: Value, env: Env): Routine {
  const { cells, columns } = at(grids, 0);
  let state = start;
  const results: Value[] = [];
  for (let index = 0; index < cells.length; index++) {
    [state, results[index]] = yield* resultOf(
      program,
      state,
      grids.map((grid) => at(grid.cells, index)),
    );
  }
  return pushed(state, [packed(results, columns, env)]);
}

function* filter(start: State, [{ cells, rows }, test]: [Grid, Value], env: Env): Routine {
  let state = start;
  const kept: Value[] = [];
  for (const cell of cells) {
    const [after, verdict] = yield* resultOf(test, state, [cell]);
    if (convertArguments([CONDITION], [verdict], { ...env, variables: after.variables })[0]) kept.push(cell);
    state = after;
  }
  return pushed(state, [matrixOf(kept, rows === 1 ? kept.length : 1, env)]);
}

const isVector = ({ rows, columns }: Grid): boolean => rows <= 1 || columns === 1;

interface Counting {
  readonly length: number;
  readonly realAt: (step: number) => R.Real;
  /** An integer if both ends are. */
  readonly valueAt: (step: number) => Value;
}

/** The numbers from `first` up to `last`, in steps of one. */
export function counting(first: Value, last: Value, env: Env): Counting {
  if (first instanceof IntegerValue && last instanceof IntegerValue) {
    const valueAt = (step: number): IntegerValue => new IntegerValue(first.value + BigInt(step));
    return {
      length: Number(last.value - first.value) + 1,
      valueAt,
      realAt: (step) => R.fromScaled(valueAt(step).value),
    };
  }
  const [from, to] = convertArguments([REAL, REAL], [first, last], env);
  const start = from.isInt() && from.abs().lt(2 ** 52) ? from.toNumber() : undefined;
  const realAt = (step: number): R.Real =>
    start === undefined ? R.add(from, R.of(step), from.isInt() ? R.EXACT : env) : R.of(start + step);
  return { length: R.sub(to, from, R.EXACT).floor().toNumber() + 1, realAt, valueAt: (step) => real(realAt(step)) };
}

function range(first: Value, last: Value, env: Env): Result {
  const { length, realAt, valueAt } = counting(first, last, env);
  if (length < 1) fail("domain", "the range is empty: the first number must not be the larger");
  checkLimit("matrixCells", length);
  return valueAt(0) instanceof IntegerValue
    ? columnOf(generate(length, valueAt), env)
    : M.columnOf(generate(length, realAt));
}

export const LISTS: Topic = {
  title: "Programs over cells",
  operations: [
    operation({
      word: "map",
      summary: "Run a program on each cell of a matrix",
      keywords: "apply every element",
      effect: "matrix { f } → matrix",
      examples: [["[1, 4, 9] { sqrt } map", "[[ 1, 2, 3 ]]"]],
      run: control([CELLS, PROGRAM], (state, [grid, program], env) => cellwise(state, [grid], program, env)),
    }),
    operation({
      word: "zipwith",
      summary: "Run a program on each pair of cells of two matrices",
      keywords: "zip pairwise combine elementwise",
      effect: "A B { f } → matrix",
      examples: [["[3, 5] [4, 12] { hypot } zipwith", "[[ 5, 13 ]]"]],
      run: control([CELLS, CELLS, PROGRAM], (state, [a, b, program], env) => {
        const match = shapeOf(a) === shapeOf(b) || (isVector(a) && isVector(b) && a.cells.length === b.cells.length);
        if (!match) fail("shape", `needs matrices of one shape, not ${shapeOf(a)} and ${shapeOf(b)}`);
        return cellwise(state, [a, b], program, env);
      }),
    }),
    operation({
      word: "filter",
      summary: "Keep the cells of a vector for which a test holds",
      keywords: "select where remove condition",
      effect: "vector { test } → vector",
      examples: [["[3, 8, 5, 10] { 4 > } filter", "[[ 8, 5, 10 ]]"]],
      run: control([VECTOR, PROGRAM], filter),
    }),
    operation({
      word: "reduce",
      summary: "Fold the cells of a matrix into one value with a program",
      keywords: "accumulate",
      effect: "matrix { f } → x",
      examples: [["[1, 2, 3, 4] { * } reduce", "24"]],
      run: control([CELLS, PROGRAM], function* (start, [{ cells }, program]) {
        let [state, total] = [start, cells[0] ?? fail("shape", "the matrix is empty")];
        for (const cell of cells.slice(1)) [state, total] = yield* resultOf(program, state, [total, cell]);
        return pushed(state, [total]);
      }),
    }),
    operation({
      word: "range",
      summary: "A column that counts from one number up to another",
      keywords: "sequence iota",
      effect: "first last → column",
      examples: [["1 3 range", "[[ 1 ][ 2 ][ 3 ]]"]],
      run: giving([VALUE, VALUE], ([first, last], env) => [range(first, last, env)]),
    }),
  ],
};
