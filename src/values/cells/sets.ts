/** Lists of cells as sets. */
import { at, indexes } from "../../support/arrays.ts";
import { attempt } from "../../support/errors.ts";
import type { Env } from "../kind.ts";
import { areEqual, compareValues } from "../order.ts";
import type { Value } from "../value.ts";

/** The indexes of equal cells, a list for each value. The lists are in rising order, if the cells have one. */
export function equalCells(cells: readonly Value[], env: Env): number[][] {
  const compare = (i: number, j: number): number => compareValues(at(cells, i), at(cells, j), env);
  const all = indexes(cells.length);
  const sorted = attempt(() => all.toSorted(compare));
  const groups: number[][] = [];
  let rivals: number[][] = [];
  for (const index of sorted ?? all) {
    // Once they are sorted, only the cells that tie with this one can equal it.
    if (sorted && rivals[0] && compare(at(rivals[0], 0), index) !== 0) rivals = [];
    const group = rivals.find((rival) => areEqual(at(cells, at(rival, 0)), at(cells, index), env));
    if (group) group.push(index);
    else rivals.push((groups[groups.length] = [index]));
  }
  return groups;
}

/** The values for which `keeps` holds, given whether each of the two lists has them. */
export function combineSets(
  a: readonly Value[],
  b: readonly Value[],
  keeps: (inFirst: boolean, inSecond: boolean) => boolean,
  env: Env,
): Value[] {
  const cells = [...a, ...b];
  return equalCells(cells, env)
    .filter((group) => keeps(at(group, 0) < a.length, at(group, group.length - 1) >= a.length))
    .map((group) => at(cells, at(group, 0)));
}
