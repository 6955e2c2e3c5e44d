/** A power of the unknown against an exponential, as in `x exp(x) = 2` and `2^x = x^2`. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import type { Real } from "../../numeric/arithmetic/real.ts";
import { ln } from "../../numeric/functions/exponential.ts";
import { at } from "../../support/arrays.ts";
import { factorsOf } from "../bridge.ts";
import { asRatio, powerOfE } from "../forms/answers.ts";
import { baseHolds, expanded, holds, lineOf, sumOfFactors } from "../forms/parts.ts";

import { constantOf, signIfPositive } from "../forms/signs.ts";
import { applyFunction } from "../functions.ts";
import { distribute, divide, multiply, power } from "../products.ts";
import { EULER, type Factor, type Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { spend } from "../work.ts";
import { recognised } from "./recognise.ts";
import { logarithmOfPowers } from "./exponential.ts";
import { nthRoots } from "./nth-roots.ts";
import { type Root, SPARE_DIGITS, type Search, type Technique, exact, sumOfReal } from "./search.ts";

/** The `w` below -1 with `w exp(w) = z`. Newton's method on `w + ln(-w)`, which is concave, cannot overshoot from the left. */
function lowerBranch(z: Real, digits: number): Real {
  const context = R.nearest(2 * digits);
  const level = ln(z.neg(), context);
  for (let w = R.add(level, level, context); ;) {
    spend(20 * digits);
    const excess = R.sub(R.add(w, ln(w.neg(), context), context), level, context);
    const step = R.div(R.mul(excess, w, context), R.add(w, R.ONE, context), context);
    w = R.sub(w, step, context);
    if (step.isZero() || R.exponent(step) < -digits) return R.round(w, R.nearest(digits));
  }
}

/** The real `w` with `w exp(w) = z`. */
function branches(z: Sum, search: Search): Root[] {
  const { env } = search;
  const digits = env.digits + SPARE_DIGITS;
  const principal = (): Root => exact(applyFunction("lambertw", [z], env));
  const value = constantOf(z, env, digits + 10)?.re;
  if (!value) {
    search.findings.incomplete = "there is a second solution where the argument of lambertw is negative";
  }
  if (!value?.lt(0)) return [principal()];
  const room = signIfPositive(T.add([z, T.powerOfBase(EULER, T.ratio(-1))]), env);
  if (room === 1) return [principal(), { value: sumOfReal(lowerBranch(value, digits)), rounded: true }];
  return room === 0 ? [exact(T.ratio(-1))] : [];
}

/** The terms gathered by their exponential factors. */
function byExponentials(f: Sum, name: string): { exponentials: Factor[]; rest: Sum }[] {
  const groups = new Map<string, { exponentials: Factor[]; rest: Sum }>();
  for (const term of f) {
    const exponentials = term.factors.filter(({ base, exponent }) => holds(exponent, name) && !baseHolds(base, name));
    const key = T.keyOf(sumOfFactors(exponentials));
    groups.set(key, {
      exponentials,
      rest: T.add([groups.get(key)?.rest ?? [], divide([term], sumOfFactors(exponentials))]),
    });
  }
  return [...groups.values()];
}

export const byLambert: Technique = (f, search) => {
  const { name, env } = search;
  const [a, b, ...more] = byExponentials(f, name);
  const logs = [a, b].map((group) => group && logarithmOfPowers(group.exponentials, search));
  const growth = logs[0] && logs[1] && lineOf(T.subtract(logs[0], logs[1]), name);
  if (!a || !b || more.length > 0 || !growth) return undefined;
  // The equation is `exp(growth) = scale y^k`, with `y = x + shift`.
  const { bridge, ratio } = asRatio(T.negate(divide(b.rest, a.rest)), env);
  const { unit, powers } = factorsOf(ratio);
  const varying = powers.filter(({ base }) => holds(bridge.sum(base), name));
  const line = varying.length === 1 ? lineOf(bridge.sum(at(varying, 0).base), name) : undefined;
  if (!line) return undefined;
  const [k, shift] = [at(varying, 0).times, expanded(divide(line.offset, line.slope))];
  const scale = multiply([
    bridge.product(
      unit,
      powers.filter((each) => !varying.includes(each)),
    ),
    power(line.slope, T.ratio(k)),
  ]);
  // So `(y exp(rate y))^k = level`.
  const rate = T.scale(growth.slope, Q.of(-1n, BigInt(k)));
  const level = divide(powerOfE(T.subtract(growth.offset, distribute(growth.slope, shift)), env), scale);
  return nthRoots(power(level, T.ratio(Math.sign(k))), Math.abs(k), search)
    .filter((each) => constantOf(each, env)?.im.isZero() !== false)
    .flatMap((each) => branches(multiply([rate, each]), search))
    .map((w) => recognised({ ...w, value: T.subtract(divide(w.value, rate), shift) }, f, search));
};
