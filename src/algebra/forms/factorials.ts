/** Between factorials and the gamma function, in which they can all be compared. */
import * as Int from "../../numeric/arithmetic/integer.ts";
import * as Q from "../../numeric/arithmetic/rational.ts";
import { generate } from "../../support/arrays.ts";
import { wordOf } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { applyFunction, fromTrait } from "../functions.ts";
import { divide, multiply } from "../products.ts";
import type { Base, Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { spend } from "../work.ts";
import { expanded, factorsWithin, mapBases } from "./parts.ts";

const AS_GAMMAS: ReadonlyMap<string, string> = new Map([
  ["fact", "x 1 + gamma"],
  ["binom", "x 1 + gamma y 1 + gamma x y - 1 + gamma * /"],
  ["perm", "x 1 + gamma x y - 1 + gamma /"],
  ["beta", "x gamma y gamma * x y + gamma /"],
]);

/** Undefined for a function that is no product of gammas. */
export function byGamma(word: string, args: readonly Sum[], env: Env): Sum | undefined {
  const template = AS_GAMMAS.get(word);
  return template === undefined || env.findFunction(word)?.arity !== args.length
    ? undefined
    : fromTrait(template, args, env);
}

export const inGammas = (sum: Sum, env: Env): Sum =>
  mapBases(sum, (base) => base.args && byGamma(wordOf(base.expr), base.args, env), env);

/** `gamma(u + n) / gamma(u)`. */
export function rising(u: Sum, n: bigint): Sum {
  spend(10 * Number(Int.abs(n)));
  const product = multiply([T.UNIT, ...generate(Number(Int.abs(n)), (k) => T.add([u, T.ratio(n < 0n ? -1 - k : k)]))]);
  return n < 0n ? divide(T.UNIT, product) : product;
}

const argumentOf = (base: Base): Sum | undefined => {
  const u = T.argumentOf("gamma", base);
  return u && expanded(u);
};

/** Gammas whose arguments differ by whole numbers are written by the lowest of them, so that they can cancel. */
export function withGammasAligned(sum: Sum, env: Env): Sum {
  const all = factorsWithin(sum).flatMap(({ base }) => [argumentOf(base) ?? []].filter((u) => u.length > 0));
  const aligned = (u: Sum): Sum => {
    const lowest = all.map((v) => T.wholeOf(T.subtract(v, u)) ?? 0n).reduce((a, b) => (b < a ? b : a), 0n);
    const start = T.add([u, T.ratio(lowest)]);
    return multiply([applyFunction("gamma", [start], env), rising(start, -lowest)]);
  };
  return mapBases(
    sum,
    (base) => {
      const u = argumentOf(base);
      return u && aligned(u);
    },
    env,
  );
}

/** `gamma(n + 1)` is `n!`. For a count `n`, `gamma(n + 1/2)` is written by `(2 n)!`. */
export function inFactorials(sum: Sum, isCount: (u: Sum) => boolean, env: Env): Sum {
  const factorial = (u: Sum): Sum | undefined => {
    const number = u.find((term) => term.factors.length === 0)?.coefficient ?? Q.ZERO;
    if (!isCount(T.subtract(u, T.numberSum(number))) || number.den > 2n) return undefined;
    if (number.den === 1n) return applyFunction("fact", [T.subtract(u, T.UNIT)], env);
    const steps = Q.floor(number);
    const n = T.subtract(u, T.numberSum(number));
    const atHalf = fromTrait("2 x * fact pi sqrt * 2 2 x * ^ x fact * /", [n], env);
    return multiply([atHalf, rising(T.add([n, T.HALF]), steps)]);
  };
  return mapBases(
    sum,
    (base) => {
      const u = argumentOf(base);
      return u && factorial(u);
    },
    env,
  );
}

/** Such a constant as `gamma(3/2)` is a multiple of `sqrt(pi)`. */
export const withGammaValues = (sum: Sum, env: Env): Sum => inFactorials(sum, (u) => u.length === 0, env);
