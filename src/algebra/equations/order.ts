import * as C from "../../numeric/arithmetic/complex.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import { byParts } from "../../numeric/linear/roots/polynomial-roots.ts";
import { at } from "../../support/arrays.ts";
import type { Env } from "../../values/kind.ts";
import { type Point, settledAt } from "../samples.ts";
import * as T from "../terms.ts";
import { write } from "../write.ts";
import type { Root } from "./search.ts";

const ROUGHLY = R.nearest(25);

/** By real and then imaginary part, and each once. Constants have their values at the point. */
export function inOrder(rows: readonly (readonly Root[])[], point: Point, env: Env): (readonly Root[])[] {
  const sizes = new Map(rows.flat().map((root) => [root, settledAt(write(root.value), point, env)]));
  const compareRoots = (a: Root, b: Root): number => {
    const [z, w] = [sizes.get(a), sizes.get(b)];
    if (!z || !w) return T.compareKeys(T.keyOf(a.value), T.keyOf(b.value));
    const order = byParts(C.round(z, ROUGHLY), C.round(w, ROUGHLY));
    if (order !== 0 || a.rounded !== b.rounded) return order;
    const gap = a.rounded
      ? C.sub(C.round(z, env), C.round(w, env), env)
      : settledAt(write(T.subtract(a.value, b.value)), point, env);
    return byParts(gap ?? C.ZERO, C.ZERO);
  };
  const compare = (a: readonly Root[], b: readonly Root[]): number =>
    a.reduce((order, root, k) => order || compareRoots(root, at(b, k)), 0);
  const sorted = rows.toSorted(compare);
  return sorted.filter((row, k) => k === 0 || compare(at(sorted, k - 1), row) !== 0);
}
