/** Why a sum may have no value: a term has none, or the series diverges. */
import { at } from "../../support/arrays.ts";
import { Bridge } from "../bridge.ts";
import { contentOf, expanded, factorsWithin, holds, lineOf, partOf, sumOfFactors, symbol } from "../forms/parts.ts";
import { constantOf, isZero } from "../forms/signs.ts";
import { fromTrait } from "../functions.ts";
import { isFinite } from "../limits/gruntz.ts";
import { limitIfKnown } from "../limits/limit.ts";
import { factor } from "../polynomials/factor.ts";
import { divide, mapFactors, power } from "../products.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { tryTo } from "../work.ts";
import { type Range, termAt } from "./range.ts";

/** An index of the range at which the term has no value. */
export function poleOf(f: Sum, range: Range): Sum | undefined {
  const { name, env, from, to } = range;
  if (!tryTo(() => termAt(f, from, range))) return from;
  const divisors = factorsWithin(f).flatMap(({ base, exponent }) => {
    const u = T.isNegative(exponent) && !holds(exponent, name) ? contentOf(base) : T.argumentOf("ln", base);
    return u && holds(u, name) ? [u] : [];
  });
  const roots = divisors.flatMap((u) => {
    const bridge = new Bridge([u], env, [name]);
    const lines = factor(at(bridge.ratios, 0).num).powers.flatMap(({ base }) => lineOf(bridge.sum(base), name) ?? []);
    return lines.map(({ slope, offset }) => expanded(divide(T.negate(offset), slope)));
  });
  return roots.find((root) => {
    const [after, before] = [T.wholeOf(T.subtract(root, from)), to && T.wholeOf(T.subtract(to, root))];
    return (after ?? before) !== undefined && (after ?? 0n) >= 0n && (before ?? 0n) >= 0n;
  });
}

/** Whether the terms do not tend to zero, or keep one sign and are no smaller than `1 / (k ln(k))`. */
export function diverges(given: Sum, { name, env }: Range): boolean {
  const term = T.soleTerm(given);
  const f = term ? sumOfFactors(partOf(term, name).factors) : given;
  const staysAway = (g: Sum): boolean => {
    const limit = limitIfKnown(g, name, env);
    return limit !== undefined && !(isFinite(limit) && isZero(limit, env));
  };
  const size = mapFactors(f, ({ base, exponent }) => {
    const u = contentOf(base);
    return power(term && holds(exponent, name) && constantOf(u, env)?.re.lt(0) ? T.negate(u) : u, exponent);
  });
  return staysAway(size) || staysAway(fromTrait("x y * y ln *", [f, symbol(name)], env));
}
