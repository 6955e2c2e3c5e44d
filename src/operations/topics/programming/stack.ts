import * as R from "../../../numeric/arithmetic/real.ts";
import { depthOf, drop, peek, splice } from "../../../state/stack.ts";
import { type State, pushed, widened, withStack, withVariable } from "../../../state/state.ts";
import { attempt, fail } from "../../../support/errors.ts";
import { counted } from "../../../support/text.ts";
import { type Env, call } from "../../../values/kind.ts";
import { matrixOf } from "../../../values/kinds/matrix.ts";
import { measured, withUnits } from "../../../values/kinds/quantity.ts";
import { RealValue, real } from "../../../values/kinds/real.ts";
import { resolve } from "../../../values/kinds/variable.ts";
import * as Units from "../../../values/unit-rules.ts";
import type { Value } from "../../../values/value.ts";
import { command, giving } from "../../behaviours.ts";
import { type Command, type Topic, operation } from "../../operation.ts";
import { ITEM, NAME, VALUE, count } from "../../parameters.ts";

function checkDepth(state: State, levels: number): void {
  const depth = depthOf(state.stack);
  if (levels > depth) fail("too-few-arguments", `needs ${counted(levels, "value")}, and the stack has ${depth}`);
}

/** Replaces the lowest levels with what `combine` makes of their values. */
function combining(state: State, levels: number, env: Env, combine: (values: Value[]) => Value): State {
  checkDepth(state, levels);
  const values = peek(state.stack, levels).map((value) => resolve(value, env));
  return pushed(withStack(state, drop(state.stack, levels)), [combine(values)]);
}

/** A matrix in the units of the last value. Values that cannot all have those keep their own. */
export function packed(values: readonly Value[], columns: number, env: Env): Value {
  const last = values.at(-1);
  if (!last || values.every((value) => measured(value).units.length === 0)) return matrixOf(values, columns, env);
  const { units } = measured(last);
  const alike = attempt(() => values.map((value) => withUnits(Units.convert(measured(value), units, env), units, env)));
  return matrixOf(alike ?? values, columns, env);
}

/** Puts the lowest levels back in another order. */
function rearranging(arrange: (values: Value[]) => Value[]): Command {
  return command([count(0)], (state, [levels]) => {
    checkDepth(state, levels);
    return withStack(state, splice(state.stack, 1, levels, arrange(peek(state.stack, levels))));
  });
}

function sum(values: Value[], env: Env): Value {
  if (!values.every((value) => value instanceof RealValue)) return values.reduce((a, b) => call("add", [a, b], env));
  return real(
    R.sum(
      values.map((value) => value.value),
      env,
    ),
  );
}

export const STACK: Topic = {
  title: "Stack and variables",
  operations: [
    operation({
      name: "command_drop",
      word: "drop",
      summary: "Drop level 1",
      keywords: "delete, remove, pop",
      effect: "x →",
      examples: [["1 2 drop", "1"]],
      run: giving([ITEM], () => []),
    }),
    operation({
      word: "clear",
      summary: "Clear the stack",
      effect: "… →",
      examples: [["1 2 clear 3", "3"]],
      run: command([], (state) => (state.stack ? withStack(state, null) : state)),
    }),
    operation({
      name: "command_swap",
      word: "swap",
      summary: "Swap, or exchange, levels 1 and 2",
      effect: "x y → y x",
      examples: [["1 2 swap", "2 1"]],
      run: giving([ITEM, ITEM], ([x, y]) => [y, x]),
    }),
    operation({
      name: "command_dup",
      word: "dup",
      summary: "Duplicate level 1",
      effect: "x → x x",
      examples: [["7 dup", "7 7"]],
      run: giving([ITEM], ([x]) => [x, x]),
    }),
    operation({
      name: "command_over",
      word: "over",
      summary: "Duplicate level 2",
      effect: "x y → x y x",
      examples: [["1 2 over", "1 2 1"]],
      run: giving([ITEM, ITEM], ([x, y]) => [x, y, x]),
    }),
    operation({
      name: "command_rot",
      word: "rot",
      summary: "Rotate level 3 down to level 1",
      effect: "x y z → y z x",
      examples: [["1 2 3 rot", "2 3 1"]],
      run: giving([ITEM, ITEM, ITEM], ([x, y, z]) => [y, z, x]),
    }),
    operation({
      name: "command_nip",
      word: "nip",
      summary: "Drop level 2",
      effect: "x y → y",
      examples: [["1 2 nip", "2"]],
      run: giving([ITEM, ITEM], ([, y]) => [y]),
    }),
    operation({
      name: "command_tuck",
      word: "tuck",
      summary: "Copy level 1 to above level 2",
      effect: "x y → y x y",
      examples: [["1 2 tuck", "2 1 2"]],
      run: giving([ITEM, ITEM], ([x, y]) => [y, x, y]),
    }),
    operation({
      name: "command_dup2",
      word: "dup2",
      summary: "Duplicate levels 1 and 2",
      keywords: "2dup copy pair",
      effect: "x y → x y x y",
      examples: [["1 2 dup2", "1 2 1 2"]],
      run: giving([ITEM, ITEM], ([x, y]) => [x, y, x, y]),
    }),
    operation({
      word: "roll",
      inverse: "unroll",
      summary: "Move level N to level 1",
      keywords: "rotate fetch",
      effect: "x … N → … x",
      examples: [["10 20 30 40 4 roll", "20 30 40 10"]],
      run: rearranging((values) => [...values.slice(1), ...values.slice(0, 1)]),
    }),
    operation({
      word: "unroll",
      inverse: "roll",
      summary: "Move level 1 to level N",
      keywords: "rotate rolld bury",
      effect: "… x N → x …",
      examples: [["10 20 30 40 4 unroll", "40 10 20 30"]],
      run: rearranging((values) => [...values.slice(-1), ...values.slice(0, -1)]),
    }),
    operation({
      word: "dropn",
      summary: "Drop N levels",
      keywords: "delete several",
      effect: "… N →",
      examples: [["10 20 30 2 dropn", "10"]],
      run: rearranging(() => []),
    }),
    operation({
      word: "pick",
      summary: "Duplicate level N",
      effect: "… N → … x",
      examples: [["10 20 30 3 pick", "10 20 30 10"]],
      run: command([count(1)], (state, [level]) => {
        checkDepth(state, level);
        return pushed(state, peek(drop(state.stack, level - 1), 1));
      }),
    }),
    operation({
      word: "depth",
      summary: "Count the levels of the stack",
      effect: "→ N",
      examples: [["7 8 depth", "7 8 2"]],
      run: command([], (state) => pushed(state, [real(R.of(depthOf(state.stack)))])),
    }),
    operation({
      word: "lastargs",
      summary: "Push the arguments of the last function again",
      effect: "→ …",
      examples: [["3 4 + lastargs", "7 3 4"]],
      run: command([], (state) => pushed(state, state.lastArgs)),
    }),
    operation({
      word: "sumall",
      summary: "Sum the whole stack",
      effect: "… → sum",
      examples: [["1 2 3 4 sumall", "10"]],
      run: command([], (state, _, env) =>
        combining(state, depthOf(state.stack) || 1, env, (values) => sum(values, env)),
      ),
    }),
    operation({
      word: "pack",
      inverse: "unpack",
      summary: "Pack N levels into a column",
      effect: "… N → column",
      examples: [["5 6 7 3 pack", "[[ 5 ][ 6 ][ 7 ]]"]],
      run: command([count(0)], (state, [levels], env) =>
        combining(state, levels, env, (values) => packed(values, 1, env)),
      ),
    }),
    operation({
      word: "unpack",
      inverse: "pack",
      summary: "Split a matrix, a complex number, a fraction or a form into its parts",
      effect: "x → …",
      examples: [
        ["(3, 4) unpack", "3 4"],
        ["[5, 6] unpack", "5 6"],
      ],
      run: giving([VALUE], ([x]) => x.parts?.() ?? fail("type", `${x.noun} has no parts`)),
    }),
    operation({
      word: "widen",
      summary: "Bring back the levels that narrowing hid",
      examples: [["1 2 widen", "1 2"]],
      run: command([], widened),
    }),
    operation({
      word: "store",
      summary: "Store a value in a variable",
      keywords: "save, memory",
      effect: "x @name →",
      examples: [["5 @x store @x @x *", "25"]],
      run: command([VALUE, NAME], (state, [value, name]) => withVariable(state, name, value)),
    }),
    operation({
      word: "recall",
      summary: "Recall a variable's value without running or evaluating it",
      effect: "@name → x",
      examples: [["{ 2 * } @twice store @twice recall", "{ 2 * }"]],
      run: giving([VALUE], ([value]) => [value]),
    }),
    operation({
      word: "purge",
      summary: "Delete a variable",
      effect: "@name →",
      examples: [["5 @x store @x purge @x", "@x"]],
      run: command([NAME], (state, [name]) => withVariable(state, name, undefined)),
    }),
  ],
};
