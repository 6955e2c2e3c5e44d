/** Sums of rational functions, by partial fractions: each is a sum of Hurwitz's zeta function. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import type { Rational } from "../../numeric/arithmetic/rational.ts";
import { at } from "../../support/arrays.ts";
import type { Env } from "../../values/kind.ts";
import { Bridge } from "../bridge.ts";
import { squareRoot } from "../equations/nth-roots.ts";
import { primePowers } from "../exact/surds.ts";
import { expanded, holds, symbol } from "../forms/parts.ts";
import { signIfPositive } from "../forms/signs.ts";
import { applyFunction, fromTrait } from "../functions.ts";
import { partialFractions } from "../polynomials/partial-fractions.ts";
import * as P from "../polynomials/polynomial.ts";
import * as F from "../polynomials/ratio.ts";
import { distribute, divide, power } from "../products.ts";
import { PI, type Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { K, offsetOf } from "./hypergeometric.ts";
import { type Range, runOf } from "./range.ts";

/** Stands for a constant that has no name, in case it cancels. No formula can have this name. */
const nameless = (m: number, a: Rational): string => `(zeta ${m} ${a.num}/${a.den})`;

/** The sum of `1 / (k + a)^m` over all whole `k`, from the derivatives of `pi cot(pi a)`. */
function bothWays(m: number, a: Rational, env: Env): Sum {
  let p = P.variable(0);
  for (let k = 1; k < m; k++) {
    p = P.product([P.derivative(p, 0), P.add(P.power(P.variable(0), 2), P.ONE), Q.of(1n, BigInt(k))]);
  }
  const cotangent = fromTrait("x pi * cot", [T.numberSum(a)], env);
  const terms = P.coefficients(p, 0).map((c, k) =>
    distribute(T.numberSum(P.rationalOf(c) ?? Q.ZERO), power(cotangent, T.ratio(k))),
  );
  return distribute(T.powerOfBase(PI, T.ratio(m)), expanded(T.add(terms)));
}

/** For 1 it is the finite part, which is all that is left of it in a sum that converges. */
export function zeta(m: Sum, env: Env): Sum {
  const n = T.wholeOf(m) ?? -1n;
  if (n === 1n) return T.negate(applyFunction("digamma", [T.UNIT], env));
  if (n % 2n !== 0n) return applyFunction("zeta", [m], env);
  return T.scale(bothWays(Number(n), Q.of(1n, 2n), env), Q.of(1n, 2n * (2n ** n - 1n)));
}

/** The sum of the values at all the fractions in lowest terms that have this denominator. */
function overDenominator(m: number, q: bigint, env: Env): Sum {
  const primes = [...primePowers(Q.of(q)).keys()];
  const weight = primes.reduce((all, p) => Q.mul(all, Q.sub(Q.ONE, Q.of(1n, p ** BigInt(m)))), Q.of(q ** BigInt(m)));
  const ln = (n: bigint, divisor: bigint): Sum => T.scale(applyFunction("ln", [T.ratio(n)], env), Q.of(1n, divisor));
  const logs = m === 1 ? [ln(q, 1n), ...primes.map((p) => ln(p, p - 1n))] : [];
  return T.scale(T.add([zeta(T.ratio(m), env), ...logs]), weight);
}

/** The sum of `1 / (k + a)^m` from 0 on, for `a` above 0 and at most 1. It is half of what it and `1 - a` have together. */
function hurwitz(m: number, a: Rational, env: Env): Sum {
  if (a.den <= 2n) return overDenominator(m, a.den, env);
  const b = Q.sub(Q.ONE, a);
  const [lower, sign] = Q.compare(a, b) < 0 ? [a, Q.ONE] : [b, T.MINUS_ONE];
  const digammas = (): Sum => T.negate(T.add([a, b].map((q) => applyFunction("digamma", [T.numberSum(q)], env))));
  const other =
    m % 2 === 0
      ? T.scale(symbol(nameless(m, lower)), sign)
      : [3n, 4n, 6n].includes(a.den)
        ? overDenominator(m, a.den, env)
        : m === 1
          ? digammas()
          : symbol(nameless(m, lower));
  return T.scale(T.add([bothWays(m, a, env), other]), Q.of(1n, 2n));
}

/** The sum of `1 / (k + a)^m` from 0 on. */
function ofLinear(m: number, a: Sum, env: Env): Sum | undefined {
  const q = T.rationalOf(a);
  if (!q || (m === 1 && Q.abs(q).num > 1000n * q.den))
    return m === 1 ? T.negate(applyFunction("digamma", [a], env)) : undefined;
  const steps = Q.ceil(q) - 1n;
  const least = Q.sub(q, Q.of(steps));
  return T.subtract(
    hurwitz(m, least, env),
    runOf((x) => power(x, T.ratio(-m)), T.numberSum(least), steps),
  );
}

/** The sum of `1 / ((k + a)^2 + square)` from 0 on, which is half of the sum both ways if `2 a` is whole. */
function ofQuadratic(a: Sum, square: Sum, env: Env): Sum | undefined {
  const q = T.rationalOf(a);
  if (!q || q.den > 2n || signIfPositive(square, env) !== 1) return undefined;
  const template = q.den === 1n ? "pi x * coth pi * x / 1 x 2 ^ / + 2 /" : "pi x * tanh pi * x / 2 /";
  const term = (x: Sum): Sum => divide(T.UNIT, T.add([distribute(x, x), square]));
  return T.subtract(
    fromTrait(template, [squareRoot(square, env)], env),
    runOf(term, T.ratio(q.den - 1n, 2), Q.floor(q)),
  );
}

/** Of a series that converges, or a finite sum whose poles are simple. */
export function byPartialFractions(f: Sum, { name, env, from, to }: Range): Sum | undefined {
  const bridge = new Bridge([f], env, [name]);
  if (bridge.dependents(name).length > 0) return undefined;
  const { whole, parts } = partialFractions(at(bridge.ratios, 0), K);
  const sums = parts.map(({ numerator, base, times }) => {
    const [lead, offset] = [F.of(P.leading(base, K)), offsetOf(base)];
    const start = (k: Sum): Sum => T.add([expanded(bridge.fraction(offset)), k]);
    const size = bridge.fraction(F.div(numerator, F.power(lead, times)));
    let sum: Sum | undefined;
    if (P.degree(base, K) === 1 && !to) sum = ofLinear(times, start(from), env);
    else if (P.degree(base, K) === 1 && to && times === 1)
      sum = fromTrait("y 1 + digamma x digamma -", [start(from), start(to)], env);
    else if (P.degree(base, K) === 2 && !to && times === 1 && !holds(size, name)) {
      const square = F.sub(F.div(F.of(at(P.coefficients(base, K), 0)), lead), F.power(offset, 2));
      sum = ofQuadratic(start(from), bridge.fraction(square), env);
    }
    return sum && distribute(size, expanded(sum));
  });
  if (!F.isZero(whole) || !sums.every((sum) => sum !== undefined)) return undefined;
  const total = T.add(sums);
  return T.someBase(total, ({ expr }) => expr.type === "variable" && expr.name.startsWith("(zeta")) ? undefined : total;
}
