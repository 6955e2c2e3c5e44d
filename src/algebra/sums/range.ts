/** The index of a sum or a product, and what it runs over. */
import * as Int from "../../numeric/arithmetic/integer.ts";
import * as Q from "../../numeric/arithmetic/rational.ts";
import { generate } from "../../support/arrays.ts";
import { wordOf } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { rising } from "../forms/factorials.ts";
import { expanded, mapBases, substituted, symbol } from "../forms/parts.ts";
import { rebuilt } from "../functions.ts";
import type { Base, Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { spend } from "../work.ts";

export interface Index {
  readonly name: string;
  readonly env: Env;
}

export interface Range extends Index {
  readonly from: Sum;
  /** A series has none. */
  readonly to?: Sum;
}

const STEPS_OF_A_TERM = 100;

/** `binom(n, 0)`, `binom(n, n - 1)` and their like. */
function binomialValue(base: Base): Sum | undefined {
  const [n, k] = wordOf(base.expr) === "binom" ? (base.args ?? []).map(expanded) : [];
  const m = n && k && (T.wholeOf(k) ?? T.wholeOf(T.subtract(n, k)));
  if (!n || m === undefined || m > 10n) return undefined;
  return m < 0n ? [] : T.scale(rising(T.add([n, T.ratio(1n - m)]), m), Q.of(1n, Int.factorial(m)));
}

/** With every bracket multiplied out within, so that `2 (k + 1) - 1` is seen to be `2 k + 1`. */
export function opened(sum: Sum, env: Env): Sum {
  return mapBases(sum, (base) => binomialValue(base) ?? rebuilt(base, (part) => expanded(opened(part, env)), env), env);
}

export const termAt = (f: Sum, k: Sum, { name, env }: Index): Sum => opened(substituted(f, name, k, env), env);

export const shifted = (f: Sum, steps: number | bigint, index: Index): Sum =>
  termAt(f, T.add([symbol(index.name), T.ratio(steps)]), index);

/** The sum of so many terms from `first` on. For a negative count, less those before it. */
export function runOf(term: (k: Sum) => Sum, first: Sum, count: bigint): Sum {
  spend(STEPS_OF_A_TERM * Number(Int.abs(count)));
  const terms = generate(Number(Int.abs(count)), (j) => term(T.add([first, T.ratio(count < 0n ? -1 - j : j)])));
  return count < 0n ? T.negate(T.add(terms)) : T.add(terms);
}
