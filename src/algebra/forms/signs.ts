/** Whether a collected form is zero, and what sign it has. */
import * as C from "../../numeric/arithmetic/complex.ts";
import type { Complex } from "../../numeric/arithmetic/complex.ts";
import * as Int from "../../numeric/arithmetic/integer.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import { wordOf } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { NOWHERE, type Point, freeNames, samplePoints, settledAt } from "../samples.ts";
import { type Base, EULER, type Factor, IMAGINARY, PI, type Sum, type Term } from "../terms.ts";
import * as T from "../terms.ts";
import { write } from "../write.ts";
import { sumOfFactors } from "./parts.ts";

const FAR_OFF = R.of("1234.567");

export const namesIn = (sum: Sum, env: Env): string[] => freeNames([write(sum)], env);

/** Undefined if it has a name in it. */
export function constantOf(sum: Sum, env: Env, digits = 0): Complex | undefined {
  return namesIn(sum, env).length === 0 ? settledAt(write(sum), NOWHERE, env, digits) : undefined;
}

/** Whether it is a constant that is not real. */
export const isImaginary = (sum: Sum, env: Env): boolean =>
  !T.rationalOf(sum) && constantOf(sum, env)?.im.isZero() === false;

const isPlain = ({ base, exponent }: Factor): boolean =>
  (base === PI || base.expr.type === "variable") && T.rationalOf(exponent) !== undefined;

/** For all positive values of its names. What the form does not show is found from small and large samples. */
export function isZero(sum: Sum, env: Env): boolean {
  if (sum.every((term) => term.factors.every(isPlain))) return sum.length === 0;
  const [expr, names] = [write(sum), namesIn(sum, env)];
  const far: Point = new Map(names.map((name, k) => [name, R.add(FAR_OFF, R.of(k), R.EXACT)]));
  let isSeen = false;
  for (const point of names.length === 0 ? [NOWHERE] : [...samplePoints(names).slice(0, 3), far]) {
    const z = settledAt(expr, point, env);
    if (z && !C.isZero(z)) return false;
    isSeen ||= z !== undefined;
  }
  return isSeen;
}

function signOfBase(base: Base, env: Env): number | undefined {
  if (base === IMAGINARY) return undefined;
  if (base === EULER || base.expr.type === "variable") return 1;
  const [word, u = []] = [wordOf(base.expr), ...(base.args ?? [])];
  if (base.content) return signIfPositive(base.content, env);
  if (word === "ln") return signIfPositive(T.subtract(u, T.UNIT), env);
  return word === "abs" || word === "cosh" ? 1 : undefined;
}

function signOfFactor(factor: Factor, env: Env): number | undefined {
  const alone = sumOfFactors([factor]);
  if (namesIn(alone, env).length === 0) return signIfPositive(alone, env);
  const [sign, times] = [signOfBase(factor.base, env), T.wholeOf(factor.exponent)];
  if (times === undefined) return sign === 1 ? 1 : undefined;
  return times % 2n === 0n && factor.base !== IMAGINARY ? 1 : sign;
}

const signOfTerm = ({ coefficient, factors }: Term, env: Env): number =>
  factors.reduce((sign, factor) => sign * (signOfFactor(factor, env) ?? NaN), Int.sign(coefficient.num));

/** Of a real constant, or of a formula whose form shows one sign for all positive values of its names. */
export function signIfPositive(sum: Sum, env: Env): number | undefined {
  const q = T.rationalOf(sum);
  if (q) return Int.sign(q.num);
  const z = constantOf(sum, env);
  if (z || namesIn(sum, env).length === 0) return z?.im.isZero() ? R.sign(z.re) : undefined;
  const [first = NaN, ...others] = sum.map((term) => signOfTerm(term, env));
  return !Number.isNaN(first) && others.every((sign) => sign === first) ? first : undefined;
}
