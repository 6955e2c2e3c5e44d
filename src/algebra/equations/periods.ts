/** The roots of a periodic equation, in one period from 0. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import { at, generate } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { type Expr, fold, wordOf } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { collected } from "../bridge.ts";
import { cancelled, commonMeasure } from "../forms/answers.ts";
import { callsWithin, expanded, lineOf } from "../forms/parts.ts";
import { constantOf, signIfPositive } from "../forms/signs.ts";
import { divide, multiply } from "../products.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { ratioBetween } from "./exponential.ts";
import { HALF_TURN, TURN } from "./inverses.ts";
import { type Root, exact } from "./search.ts";

const PERIODS = new Map([
  ...["sin", "cos", "sec", "csc"].map((word) => [word, TURN] as const),
  ...["tan", "cot"].map((word) => [word, HALF_TURN] as const),
]);

const MOST_ROOTS = 200;

/** A root this near to a simple part of the period is taken for it, and the check then says whether it is. */
const NEAR = Q.of(1n, 10n ** 25n);
const FINEST_PART = 1440n;

/** Whether the unknown stands only in angles. */
export const isPeriodic = (f: Expr, name: string): boolean =>
  fold<boolean>(f, (expr, parts) =>
    expr.type === "variable" ? expr.name !== name : PERIODS.has(wordOf(expr)) || !parts.includes(false),
  );

/** The least in which the roots and the functions of the equation all repeat. */
export function commonPeriod(roots: readonly Root[], f: Expr, name: string, env: Env): Sum | undefined {
  const ofRoots = roots.flatMap(({ period }) => (period ? [period] : []));
  const [first] = ofRoots;
  if (!first) return undefined;
  const ofCalls = callsWithin(collected(f, env), [...PERIODS.keys()], name).flatMap((call) => {
    const line = lineOf(at(call.args ?? [], 0), name);
    return line ? [divide(PERIODS.get(wordOf(call.expr)) ?? TURN, line.slope)] : [];
  });
  const rates = (isPeriodic(f, name) && ofCalls.length > 0 ? ofCalls : [...ofRoots, ...ofCalls]).map((period) =>
    ratioBetween(first, period, env),
  );
  if (!rates.every((q) => q !== undefined))
    fail("unsupported", "the solutions have no common period; findroot finds one near a guess");
  const period = T.scale(first, Q.div(Q.ONE, Q.abs(rates.reduce(commonMeasure))));
  return signIfPositive(period, env) === -1 ? T.negate(period) : period;
}

function reduced(root: Root, period: Sum, env: Env): Root {
  const periods = constantOf(cancelled(divide(root.value, period), env), env, 40)?.re;
  if (!periods) return root;
  const part = Q.simplestNear(Q.fromReal(periods), NEAR);
  if (part.den <= FINEST_PART && (part.num !== 0n || periods.isZero())) {
    return exact(multiply([T.numberSum(Q.remainder(part, Q.ONE)), period]));
  }
  return { ...root, value: T.subtract(expanded(root.value), multiply([T.ratio(R.toBigInt(periods.floor())), period])) };
}

/** Each root that repeats, as often as it does in the period. */
export function withinPeriod(root: Root, period: Sum, env: Env): Root[] {
  if (!root.period) return [root];
  const count = Math.abs(Number(ratioBetween(period, root.period, env)?.num));
  if (count > MOST_ROOTS) fail("limit", `one period has over ${MOST_ROOTS} solutions; findroot finds one near a guess`);
  return generate(count, (k) => {
    const value = T.add([root.value, multiply([T.ratio(k, count), period])]);
    return { ...reduced({ ...root, value }, period, env), period };
  });
}
