/** Functions of collected forms: their exact values, their symmetries, and a few identities. */
import * as Q from "../numeric/arithmetic/rational.ts";
import * as R from "../numeric/arithmetic/real.ts";
import { at } from "../support/arrays.ts";
import { apply, wordOf } from "../values/formula/expression.ts";
import { type Env, withModes } from "../values/kind.ts";
import { asRational, fraction } from "../values/kinds/fraction.ts";
import { RealValue } from "../values/kinds/real.ts";
import type { Value } from "../values/value.ts";
import { calculate, isExact } from "./calculate.ts";
import { type Budget, multiply, power } from "./products.ts";
import { type Base, EULER, type Factor, Rank, type Sum, type Term } from "./terms.ts";
import * as T from "./terms.ts";
import { write } from "./write.ts";

/** Further from 1 than this power of ten, a real would make too long a fraction. */
const FARTHEST_EXPONENT = 2000;

export const PI: Base = { key: `${Rank.constant}pi`, expr: apply("pi", []) };

/** Undefined for a value that is not a rational number of a workable size. */
export function exactSum(value: Value): Sum | undefined {
  if (value instanceof RealValue) {
    const x = value.value;
    return Math.abs(R.exponent(x)) > FARTHEST_EXPONENT + x.sd() ? undefined : T.numberSum(Q.fromReal(x), !x.isInt());
  }
  const q = asRational(value);
  return q && T.numberSum(q);
}

function exactValue(word: string, args: readonly Sum[], callerEnv: Env): Sum | undefined {
  const env = withModes(callerEnv, { fractions: true });
  const fn = env.findFunction(word);
  const numbers = args.map(T.rationalOf);
  if (!fn || !numbers.every((q) => q !== undefined)) return undefined;
  const values = numbers.map(fraction);
  const result = calculate(fn, values, env);
  const decimal = args.flat().some((term) => term.decimal);
  const sum = isExact(result, fn, values, env) ? exactSum(result) : undefined;
  return sum?.map((term) => ({ ...term, decimal }));
}

/** Trigonometry is exact in degrees, so multiples of π are worked out there. */
function exactTrigonometry(word: string, args: readonly Sum[], env: Env): Sum | undefined {
  if (env.modes.angle !== "rad") return undefined;
  const inDegrees = withModes(env, { angle: "deg" });
  const degree = T.scale(T.powerOfBase(PI), Q.of(1n, 180n));
  const angle = env.findFunction(word)?.angle;
  if (angle === "argument")
    return exactValue(word, [multiply([at(args, 0), power(degree, T.negate(T.UNIT))])], inDegrees);
  const degrees = angle === "result" ? exactValue(word, args, inDegrees) : undefined;
  return degrees && multiply([degrees, degree]);
}

function argumentOf(word: string, base: Base | undefined): Sum | undefined {
  return base && wordOf(base.expr) === word ? base.args?.[0] : undefined;
}

function logarithm(u: Sum, env: Env): Sum | undefined {
  const factor = T.soleFactor(u);
  const isEuler = factor?.base === EULER || (factor?.base.key === `${Rank.variable}e` && !env.variables.has("e"));
  // ln(exp(z)) is z only for a small imaginary part, which a variable need not have.
  return isEuler && T.rationalOf(factor.exponent) ? factor.exponent : undefined;
}

function callBase(word: string, args: readonly Sum[]): Base {
  return { key: `${Rank.call}${word}[${args.map(T.keyOf).join(",")}]`, expr: apply(word, args.map(write)), args };
}

export function applyFunction(word: string, args: readonly Sum[], env: Env, budget?: Budget): Sum {
  const [u = [], v = []] = args;
  switch (word) {
    case "neg":
      return T.negate(u);
    case "pow":
      return power(u, v, budget);
    case "sq":
      return power(u, T.numberSum(Q.of(2n)), budget);
    case "inv":
      return power(u, T.negate(T.UNIT), budget);
    case "sqrt":
      return power(u, T.numberSum(Q.of(1n, 2n)), budget);
    case "pi":
      return T.powerOfBase(PI);
    case "euler":
      return T.powerOfBase(EULER);
    case "exp":
      return argumentOf("ln", T.soleBase(u)) ?? power(T.powerOfBase(EULER), u, budget);
  }
  const known =
    (word === "ln" ? logarithm(u, env) : undefined) ??
    exactTrigonometry(word, args, env) ??
    exactValue(word, args, env);
  if (known) return known;
  const parity = env.findFunction(word)?.parity;
  if (!T.isNegative(u) || !parity) return T.powerOfBase(callBase(word, args));
  const mirrored = T.powerOfBase(callBase(word, [T.negate(u)]));
  return parity === "odd" ? T.negate(mirrored) : mirrored;
}

/** The term without a factor `sin(u)^2`, and the same term with `cos(u)^2` in its place. */
function sineSquareOf(term: Term): [without: Term, partner: Term] | undefined {
  const isSquare = ({ base, exponent }: Factor): boolean => wordOf(base.expr) === "sin" && T.wholeOf(exponent) === 2n;
  const square = term.factors.find(isSquare);
  if (!square) return undefined;
  const others = term.factors.filter((factor) => factor !== square);
  const cosine = { ...square, base: callBase("cos", square.base.args ?? []) };
  return [T.termOf(term.coefficient, term.decimal, others), T.termOf(term.coefficient, false, [...others, cosine])];
}

/** Uses sin² + cos² = 1 wherever both terms are there with one coefficient. */
export function withoutSineSquares(sum: Sum): Sum {
  const left = new Map(sum.map((term) => [term.key, term]));
  const merged: Term[] = [];
  for (const term of left.values()) {
    const [without, partner] = sineSquareOf(term) ?? [];
    const found = partner && left.get(partner.key);
    if (!without || !found || !Q.equals(found.coefficient, term.coefficient)) continue;
    left.delete(term.key);
    left.delete(found.key);
    merged.push(without);
  }
  return merged.length === 0 ? sum : T.add([[...left.values()], merged]);
}
