import { at } from "../../../support/arrays.ts";
import { combineSets, equalCells } from "../../../values/cells/sets.ts";
import { type Grid, columnOf, rowOf } from "../../../values/kinds/matrix.ts";
import { taking } from "../../behaviours.ts";
import { type Calculation, type Topic, operation } from "../../operation.ts";
import { VECTOR } from "../../parameters.ts";

/** The first vector that has a direction decides it. */
const directionOf = (...vectors: Grid[]): typeof rowOf =>
  vectors.find(({ cells }) => cells.length > 1)?.columns === 1 ? columnOf : rowOf;

const setOperation = (keeps: (inFirst: boolean, inSecond: boolean) => boolean): Calculation =>
  taking([VECTOR, VECTOR], ([a, b], env) => directionOf(a, b)(combineSets(a.cells, b.cells, keeps, env), env));

export const SETS: Topic = {
  title: "Sets",
  operations: [
    operation({
      word: "unique",
      summary: "A vector without repeats, in order of first appearance",
      keywords: "distinct duplicates",
      examples: [["[3, 1, 3, 2] unique", "[[ 3, 1, 2 ]]"]],
      run: taking([VECTOR], ([vector], env) => {
        const firsts = new Set(equalCells(vector.cells, env).map((group) => at(group, 0)));
        const cells = vector.cells.filter((_, index) => firsts.has(index));
        return directionOf(vector)(cells, env);
      }),
    }),
    operation({
      word: "union",
      summary: "The values that are in either vector, sorted",
      examples: [["[3, 1] [2, 3] union", "[[ 1, 2, 3 ]]"]],
      run: setOperation(() => true),
    }),
    operation({
      word: "intersect",
      summary: "The values that are in both vectors, sorted",
      keywords: "intersection common",
      examples: [["[3, 1] [2, 3] intersect", "[[ 3 ]]"]],
      run: setOperation((inFirst, inSecond) => inFirst && inSecond),
    }),
    operation({
      word: "setdiff",
      summary: "The values of the first vector that are not in the second, sorted",
      keywords: "set difference except without",
      examples: [["[3, 1] [2, 3] setdiff", "[[ 1 ]]"]],
      run: setOperation((_, inSecond) => !inSecond),
    }),
  ],
};
