/** Taylor coefficients by the arithmetic of series, which needs no value at the point itself. */
import type { Expr } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { collected } from "../bridge.ts";
import { holds, substituted, symbol } from "../forms/parts.ts";
import { Problem } from "../forms/problem.ts";
import { isZero } from "../forms/signs.ts";
import { simplify } from "../simplify.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { write } from "../write.ts";
import { eventually } from "./eventually.ts";
import { Expansion, wholePowersOf } from "./expansion.ts";
import { Gruntz } from "./gruntz.ts";
import { type Side, approaching, isUnresolved } from "./limit.ts";
import { TooShort } from "./series.ts";

/** Terms beyond those wanted, for those that cancel on the way. */
const SPARE_TERMS = [1, 4, 12, 30];

function onOneSide(f: Sum, name: string, count: number, env: Env): Sum[] | undefined {
  const gruntz = new Gruntz(name, env);
  const plain = eventually(f, gruntz);
  for (const spare of SPARE_TERMS) {
    const expansion = new Expansion(name, gruntz.reciprocalScale, count + spare, env);
    try {
      const { terms, order } = expansion.arithmetic.trimmed(expansion.of(plain));
      const wanted = terms.filter(({ power }) => expansion.arithmetic.compare(power, T.ratio(count - 1)) <= 0);
      const list = wholePowersOf({ terms: wanted, order }, count);
      if (!list || list.some((c) => holds(c, name) || gruntz.waves.within(c).length > 0)) return undefined;
      if (list.length === count) return list;
    } catch (thrown) {
      if (!(thrown instanceof TooShort)) throw thrown;
    }
  }
  return undefined;
}

/** Lowest power first. Undefined unless both sides of the point have one and the same power series. */
export function coefficientsBySeries(
  expr: Expr,
  name: string,
  point: Expr,
  order: number,
  callerEnv: Env,
): Sum[] | undefined {
  const problem = new Problem([expr, point], [name], callerEnv);
  const { env, scope } = problem;
  const [f = [], centre = []] = problem.given.map((each) => collected(problem.plain(each), env));
  const from = (side: Side): Sum[] | undefined =>
    onOneSide(substituted(f, name, approaching(centre, side, symbol(name)), env), name, order + 1, env);
  try {
    const [left, right] = [from(-1), from(1)];
    const mirrors = (c: Sum, k: number): boolean =>
      isZero(k % 2 === 0 ? T.subtract(c, left?.[k] ?? []) : T.add([c, left?.[k] ?? []]), env);
    if (!left || !right?.every(mirrors)) return undefined;
    return right.map((c) => collected(simplify(write(problem.restored(c)), scope), scope));
  } catch (thrown) {
    if (isUnresolved(thrown)) return undefined;
    throw thrown;
  }
}
