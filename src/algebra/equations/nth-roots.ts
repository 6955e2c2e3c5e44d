/** The solutions of `x^n = c`. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import { generate } from "../../support/arrays.ts";
import type { Env } from "../../values/kind.ts";
import { factorsOf } from "../bridge.ts";
import { primePowers, surdForm } from "../exact/surds.ts";
import { asRatio, shorter } from "../forms/answers.ts";
import { constantOf, isZero, signIfPositive } from "../forms/signs.ts";
import { applyFunction } from "../functions.ts";
import * as P from "../polynomials/polynomial.ts";
import { distribute, divide, multiply, power } from "../products.ts";
import { PI, type Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { spend } from "../work.ts";

const STEPS_OF_A_ROOT = 1000;

export const imaginaryUnit = (env: Env): Sum => applyFunction("sqrt", [T.ratio(-1)], env);

/** `c` as `outside^n inside`. A divisor stays inside, as in `sqrt(2 h / g)`. */
function withPowersOut(c: Sum, n: number, env: Env): { outside: Sum; inside: Sum } {
  const { bridge, ratio } = asRatio(c, env);
  const { unit, powers } = factorsOf(ratio);
  const primes = [...primePowers(Q.abs(unit))].map(([p, times]) => Q.power(Q.of(p), times / BigInt(n)));
  const number = primes.reduce(Q.mul, Q.ONE);
  const outer = powers.map(({ base, times }) => ({ base, times: Math.trunc(times / n) }));
  const [above, below] = [1, -1].map((sign) =>
    P.productOfPowers(powers.map(({ base, times }) => ({ base, times: Math.max(0, sign * times) % n }))),
  );
  const rest = P.scale(above ?? P.ONE, Q.div(unit, Q.power(number, BigInt(n))));
  return { outside: bridge.product(number, outer), inside: divide(bridge.sum(rest), bridge.sum(below ?? P.ONE)) };
}

/** One of the two. */
export function squareRoot(c: Sum, env: Env): Sum {
  if (isZero(c, env)) return [];
  const z = constantOf(c, env);
  if (z && !z.im.isZero()) return rootOfComplex(c, z.im.lt(0), env);
  const number = z && surdForm(c);
  const { outside, inside } = number ? { outside: T.UNIT, inside: number } : withPowersOut(c, 2, env);
  const isNegative = constantOf(inside, env)?.re.lt(0);
  const root = power(isNegative ? T.negate(inside) : inside, T.HALF);
  const plain = multiply([outside, surdForm(root) ?? root, isNegative ? imaginaryUnit(env) : T.UNIT]);
  return z ? plain : shorter(plain, power(c, T.HALF));
}

function partsOf(c: Sum, env: Env): { re: Sum; im: Sum; size: Sum } {
  const terms = surdForm(c) ?? c;
  const re = terms.filter((term) => constantOf([term], env)?.im.isZero());
  const im = distribute(T.subtract(re, terms), imaginaryUnit(env));
  return { re, im, size: power(T.add([distribute(re, re), distribute(im, im)]), T.HALF) };
}

/** With its real and imaginary parts apart. */
function rootOfComplex(c: Sum, isBelow: boolean, env: Env): Sum {
  const { re, im, size } = partsOf(c, env);
  if (!constantOf(im, env)?.im.isZero()) return power(c, T.HALF);
  const half = (sum: Sum): Sum => squareRoot(T.scale(sum, Q.of(1n, 2n)), env);
  const imaginary = multiply([half(T.subtract(size, re)), imaginaryUnit(env)]);
  return T.add([half(T.add([size, re])), isBelow ? T.negate(imaginary) : imaginary]);
}

/** `exp(i angle)`, with the angle in the upper half turn if it is a known part of one. */
function direction(angle: Sum, env: Env): Sum {
  const halfTurns = T.rationalOf(divide(angle, T.powerOfBase(PI)));
  const turns = halfTurns && Q.round(Q.div(halfTurns, Q.of(2n)));
  const least = T.subtract(angle, multiply([T.ratio(2n * (turns ?? 0n)), T.powerOfBase(PI)]));
  const [cos = [], sin = []] = ["cos", "sin"].map((word) => applyFunction(word, [least], env));
  return T.add([cos, distribute(sin, imaginaryUnit(env))]);
}

export function rootsOfUnity(n: number, env: Env, start: Sum = []): Sum[] {
  spend(n * STEPS_OF_A_ROOT);
  const angle = (k: number): Sum => T.add([start, multiply([T.ratio(2 * k), T.powerOfBase(PI)])]);
  return generate(n, (k) => direction(T.scale(angle(k), Q.of(1n, BigInt(n))), env));
}

function complexRoots(c: Sum, n: number, env: Env): Sum[] {
  const [z, degree] = [constantOf(c, env), T.ratio(1, n)];
  if (!z) {
    const { outside, inside } = withPowersOut(c, n, env);
    const roots = constantOf(inside, env) ? complexRoots(inside, n, env) : undefined;
    const one = roots ? outside : multiply([outside, power(inside, degree)]);
    return (roots ?? rootsOfUnity(n, env)).map((root) => multiply([one, root]));
  }
  const { re, im, size } = partsOf(c, env);
  const angle = z.im.isZero() ? (z.re.lt(0) ? T.powerOfBase(PI) : []) : applyFunction("atan2", [im, re], env);
  const length = z.im.isZero() ? (z.re.lt(0) ? T.negate(c) : c) : size;
  return rootsOfUnity(n, env, angle).map((root) => distribute(power(length, degree), root));
}

function realRoots(c: Sum, n: number, env: Env): Sum[] {
  const z = constantOf(c, env);
  if (z && (!z.im.isZero() || (n % 2 === 0 && z.re.lt(0)))) return [];
  const { outside, inside } = z ? { outside: T.UNIT, inside: c } : withPowersOut(c, n, env);
  const root = (u: Sum): Sum => multiply([outside, power(u, T.ratio(1, n))]);
  if (n % 2 === 0) return [T.negate(root(inside)), root(inside)];
  if (constantOf(inside, env))
    return [signIfPositive(inside, env) === 1 ? root(inside) : T.negate(root(T.negate(inside)))];
  return [
    multiply([
      outside,
      n === 3 ? applyFunction("cbrt", [inside], env) : applyFunction("root", [inside, T.ratio(n)], env),
    ]),
  ];
}

export function nthRoots(c: Sum, n: number, { complex, env }: { complex: boolean; env: Env }): Sum[] {
  if (n === 1) return [c];
  if (isZero(c, env)) return [[]];
  if (n > 2) return complex ? complexRoots(c, n, env) : realRoots(c, n, env);
  const root = squareRoot(c, env);
  return [T.negate(root), root];
}
