import { evaluate as evaluateFormula } from "../../../algebra/evaluate.ts";
import { simplifiedUnasked } from "../../../algebra/symbolic.ts";
import * as M from "../../../numeric/linear/matrix.ts";
import * as R from "../../../numeric/arithmetic/real.ts";
import { depthOf } from "../../../state/stack.ts";
import { type State, pushed, withStack } from "../../../state/state.ts";
import { at, generate } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import { checkLimit } from "../../../support/limits.ts";
import type { Env } from "../../../values/kind.ts";
import { FormulaValue, formula } from "../../../values/kinds/formula.ts";
import { IntegerValue } from "../../../values/kinds/integer.ts";
import { columnOf } from "../../../values/kinds/matrix.ts";
import { ProgramValue } from "../../../values/kinds/program.ts";
import type { Value } from "../../../values/value.ts";
import { type Result, control, giving } from "../../behaviours.ts";
import { type Routine, type Topic, operation } from "../../operation.ts";
import { CELLS, CONDITION, PROGRAM, REAL, VALUE, convertArguments, count } from "../../parameters.ts";
import { packed } from "./stack.ts";

/** Runs a program; any other value is pushed. */
function* evaluate(state: State, value: Value): Routine {
  return value instanceof ProgramValue ? yield [value, state] : pushed(state, [value]);
}

function workedOut(value: Value, env: Env): Value {
  return value instanceof FormulaValue ? simplifiedUnasked(formula(evaluateFormula(value.value, env)), env) : value;
}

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

function* repeatWhile(start: State, [test, body]: [Value, Value], env: Env): Routine {
  for (let state = start; ;) {
    const tested = yield [test, state];
    const { top, below } = tested.stack ?? fail("too-few-arguments", "the test left nothing on the stack");
    const [holds] = convertArguments([CONDITION], [top], { ...env, variables: tested.variables });
    if (!holds) return withStack(tested, below);
    state = yield [body, withStack(tested, below)];
  }
}

function range(first: Value, last: Value, env: Env): Result {
  const [from, to] = convertArguments([REAL, REAL], [first, last], env);
  const cells = R.sub(to, from, R.EXACT).floor().toNumber() + 1;
  if (cells < 1) fail("domain", "the range is empty: the first number must not be the larger");
  checkLimit("matrixCells", cells);
  const column = M.columnOf(generate(cells, (step) => R.add(from, R.of(step), from.isInt() ? R.EXACT : env)));
  if (!(first instanceof IntegerValue && last instanceof IntegerValue)) return column;
  return columnOf(
    generate(cells, (step) => new IntegerValue(first.value + BigInt(step))),
    env,
  );
}

export const PROGRAMS: Topic = {
  title: "Programs",
  operations: [
    operation({
      word: "eval",
      summary: "Evaluate: run a program, work out a formula, or read a variable",
      effect: "x → …",
      examples: [
        ["3 { dup * } eval", "9"],
        ["5 @x store @x eval", "5"],
        ["3 @x store 'x^2 + y' eval", "'9 + y'"],
      ],
      run: control([VALUE], (state, [value], env) => evaluate(state, workedOut(value, env))),
    }),
    operation({
      word: "if",
      summary: "Run a program if a condition is not zero",
      effect: "condition { then } → …",
      examples: [["5 1 { 2 * } if", "10"]],
      run: control([CONDITION, VALUE], function* (state, [holds, then]) {
        return holds ? yield* evaluate(state, then) : state;
      }),
    }),
    operation({
      word: "ifelse",
      summary: "Run one of two programs, by a condition",
      effect: "condition { then } { else } → …",
      examples: [["5 0 > { 1 } { -1 } ifelse", "1"]],
      run: control([CONDITION, VALUE, VALUE], (state, [holds, then, otherwise]) =>
        evaluate(state, holds ? then : otherwise),
      ),
    }),
    operation({
      word: "times",
      summary: "Repeat a program N times, in a loop",
      effect: "{ body } N → …",
      examples: [["1 { 2 * } 10 times", "1024"]],
      run: control([PROGRAM, count(0)], function* (start, [body, times]) {
        let state = start;
        for (let done = 0; done < times; done++) state = yield [body, state];
        return state;
      }),
    }),
    operation({
      word: "while",
      summary: "Repeat a program in a loop while a test holds",
      effect: "{ test } { body } → …",
      examples: [["1 { dup 100 < } { 3 * } while", "243"]],
      run: control([PROGRAM, PROGRAM], repeatWhile),
    }),
    operation({
      word: "map",
      summary: "Run a program on each cell of a matrix",
      effect: "matrix { f } → matrix",
      examples: [["[1, 4, 9] { sqrt } map", "[[ 1, 2, 3 ]]"]],
      run: control([CELLS, PROGRAM], function* (start, [{ columns, cells }, program], env) {
        let state = start;
        const results: Value[] = [];
        for (const cell of cells) [state, results[results.length]] = yield* resultOf(program, state, [cell]);
        return pushed(state, [packed(results, columns, env)]);
      }),
    }),
    operation({
      word: "reduce",
      summary: "Fold the cells of a matrix into one value with a program",
      effect: "matrix { f } → x",
      examples: [["[1, 2, 3, 4] { * } reduce", "24"]],
      run: control([CELLS, PROGRAM], function* (start, [{ cells }, program]) {
        let [state, total] = [start, at(cells, 0)];
        for (const cell of cells.slice(1)) [state, total] = yield* resultOf(program, state, [total, cell]);
        return pushed(state, [total]);
      }),
    }),
    operation({
      word: "range",
      summary: "A column that counts from one number up to another",
      effect: "first last → column",
      examples: [["1 3 range", "[[ 1 ][ 2 ][ 3 ]]"]],
      run: giving([VALUE, VALUE], ([first, last], env) => [range(first, last, env)]),
    }),
  ],
};
