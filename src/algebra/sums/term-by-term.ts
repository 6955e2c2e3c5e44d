/** A sum or a product with numbers for limits, worked out one term after another. */
import * as R from "../../numeric/arithmetic/real.ts";
import { generate } from "../../support/arrays.ts";
import { CalcError } from "../../support/errors.ts";
import { type Expr, number, sizeOf, substitute } from "../../values/formula/expression.ts";
import { type Env, call, numerically, withContext } from "../../values/kind.ts";
import { real } from "../../values/kinds/real.ts";
import type { Value } from "../../values/value.ts";
import { collect, isSum } from "../collect.ts";
import { evaluate } from "../evaluate.ts";
import { multiply } from "../products.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { spend } from "../work.ts";

export type Join = "sum" | "prod";

export interface Count {
  readonly name: string;
  readonly first: bigint;
  readonly count: number;
}

const STEPS_OF_A_NODE = 20;
const GUARD_DIGITS = 25;

/** A failure says at which index it was. */
function withIndex<T>(term: Expr, name: string, k: bigint, work: (term: Expr) => T): T {
  try {
    return work(substitute(term, (other) => (other === name ? number(R.fromScaled(k)) : undefined)));
  } catch (thrown) {
    const isOfTerm = thrown instanceof CalcError && thrown.code !== "limit";
    throw isOfTerm ? new CalcError(thrown.code, `at ${name} = ${k}: ${thrown.message}`) : thrown;
  }
}

/** Undefined if the terms hold matrices or the like. */
export function exactlyJoined(term: Expr, { name, first, count }: Count, join: Join, env: Env): Sum | undefined {
  spend(count * sizeOf(term) * STEPS_OF_A_NODE);
  const terms = generate(count, (k) => withIndex(term, name, first + BigInt(k), (each) => collect(each, env)));
  if (!terms.every(isSum)) return undefined;
  return join === "sum" ? T.add(terms) : multiply([T.UNIT, ...terms]);
}

/** Undefined if a term has a name without a value. */
export function numericallyJoined(term: Expr, { name, first, count }: Count, join: Join, env: Env): Value | undefined {
  const fine = withContext(numerically(env), R.nearest(env.digits + GUARD_DIGITS));
  let total: Value | undefined;
  for (let k = first; k < first + BigInt(count); k++) {
    const next = withIndex(term, name, k, (each) => evaluate(each, fine));
    if (next.type !== "constant") return undefined;
    total = total ? call(join === "sum" ? "add" : "mult", [total, next.value], fine) : next.value;
  }
  return total && call("mult", [total, real(R.ONE)], env);
}
