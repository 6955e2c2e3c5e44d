import { fail } from "../../../support/errors.ts";
import { infinity } from "../../../values/kinds/infinity.ts";
import { sheetOf } from "../../../values/kinds/matrix.ts";
import { areEqual, orderOf, settled } from "../../../values/order.ts";
import * as Units from "../../../values/unit-rules.ts";
import { giving, taking } from "../../behaviours.ts";
import { type Calculation, type Topic, operation } from "../../operation.ts";
import { ANYTHING, SINGLE } from "../../parameters.ts";

const ordering = (holds: (order: number) => boolean): Calculation =>
  taking([SINGLE, SINGLE], ([a, b], env) => settled(orderOf(a, b, env), holds));

/** `!=` is `equality(false)`. Units go by their rule, which refuses those that cannot be compared. */
function equality(wanted: boolean): Calculation {
  const run = taking([ANYTHING, ANYTHING], ([a, b], env) => {
    if (a.abilities.unknown !== b.abilities.unknown) fail("type", "evaluate the formula first");
    if (!sheetOf(a, env) !== !sheetOf(b, env)) {
      env.note("whole-matrix", "a matrix never equals a single value; map compares each cell, as in { 1 == } map");
    }
    return areEqual(a, b, env) === wanted;
  });
  return { ...run, takes: ({ kind }) => kind !== "quantity" };
}

export const COMPARISONS: Topic = {
  title: "Comparisons",
  operations: [
    operation({
      name: "function_less",
      word: "<",
      summary: "Test for less than: 1 or 0",
      effect: "x y → x < y",
      examples: [["2 3 <", "1"]],
      units: Units.compared,
      run: ordering((order) => order < 0),
    }),
    operation({
      name: "function_less_or_equal",
      word: "<=",
      symbols: ["≤"],
      summary: "Test for less than or equal: 1 or 0",
      effect: "x y → x <= y",
      examples: [["2 3 <=", "1"]],
      units: Units.compared,
      run: ordering((order) => order <= 0),
    }),
    operation({
      name: "function_greater",
      word: ">",
      summary: "Test for greater than: 1 or 0",
      effect: "x y → x > y",
      examples: [
        ["2 3 >", "0"],
        ["1_mi 1_km >", "1"],
      ],
      units: Units.compared,
      run: ordering((order) => order > 0),
    }),
    operation({
      name: "function_greater_or_equal",
      word: ">=",
      symbols: ["≥"],
      summary: "Test for greater than or equal: 1 or 0",
      effect: "x y → x >= y",
      examples: [["2 3 >=", "0"]],
      units: Units.compared,
      run: ordering((order) => order >= 0),
    }),
    operation({
      name: "function_equal",
      word: "==",
      summary: "Test for equal: 1 or 0",
      effect: "x y → x == y",
      examples: [
        ["2 3 ==", "0"],
        ["1_m 100_cm ==", "1"],
      ],
      units: Units.compared,
      run: equality(true),
    }),
    operation({
      name: "function_not_equal",
      word: "!=",
      symbols: ["≠"],
      summary: "Test for not equal: 1 or 0",
      effect: "x y → x != y",
      examples: [["2 3 !=", "1"]],
      units: Units.compared,
      run: equality(false),
    }),
    operation({
      word: "inf",
      summary: "Infinity, which is greater than every real",
      keywords: "unbounded endless",
      examples: [["1 inf /", "0"]],
      run: giving([], () => [infinity(1)]),
    }),
  ],
};
