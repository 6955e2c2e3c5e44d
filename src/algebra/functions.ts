/** Functions of collected forms: their exact values, their symmetries, and a few identities. */
import * as Q from "../numeric/arithmetic/rational.ts";
import * as R from "../numeric/arithmetic/real.ts";
import { at } from "../support/arrays.ts";
import { definitionOf } from "../values/formula/definition.ts";
import { type Expr, apply, wordOf } from "../values/formula/expression.ts";
import { type Env, type MathFunction, withModes } from "../values/kind.ts";
import { asRational, fraction } from "../values/kinds/fraction.ts";
import { RealValue } from "../values/kinds/real.ts";
import { buildSlope } from "../values/slopes.ts";
import type { Value } from "../values/value.ts";
import { calculate, isExact } from "./calculate.ts";
import { angleWith, sineOfDegrees } from "./exact/angles.ts";
import { isSurd, surdForm } from "./exact/surds.ts";
import { type Budget, divide, multiply, power } from "./products.ts";
import { type Base, EULER, type Factor, PI, Rank, type Sum, type Term } from "./terms.ts";
import * as T from "./terms.ts";
import { write } from "./write.ts";

/** Further from 1 than this power of ten, a real would make too long a fraction. */
const FARTHEST_EXPONENT = 2000;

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

/** Undefined if the user has defined the word, or gives it other arguments: then nothing is known of it. */
export function builtInCalled(word: string, args: readonly unknown[], env: Env): MathFunction | undefined {
  const fn = env.findFunction(word);
  return fn?.arity === args.length && !definitionOf(word, env) ? fn : undefined;
}

/** The collected form that a template in the language of `slopes.ts` stands for. */
export function fromTrait(template: string, args: readonly Sum[], env: Env): Sum {
  const number = (digits: string): Sum => T.numberSum(Q.fromReal(R.parse(digits)));
  return buildSlope(template, args, { number, call: (fn, parts) => applyFunction(fn.word, parts, env) }, env);
}

/** One degree, in the angle mode. */
export const degree = (env: Env): Sum =>
  env.modes.angle === "rad" ? T.scale(T.powerOfBase(PI), Q.of(1n, 180n)) : T.UNIT;

/** In degrees. The other functions of an angle follow from the sine by their definitions. */
function ofDegrees(word: string, angle: Sum, env: Env): Sum | undefined {
  const degrees = T.rationalOf(angle);
  const rational = degrees && exactValue(word, [angle], env);
  if (!degrees || rational) return rational;
  if (word === "sin") return sineOfDegrees(degrees);
  if (word === "cos") return sineOfDegrees(Q.sub(Q.of(90n), degrees));
  const definition = env.findFunction(word)?.definition;
  return definition === undefined ? undefined : surdForm(fromTrait(definition, [angle], env));
}

/** The angle in degrees that an inverse function gives. */
function toDegrees(word: string, args: readonly Sum[], env: Env): Sum | undefined {
  const [y = [], x = []] = args;
  const undo = env.findFunction(word)?.undo;
  const residue = (angle: Sum): Sum | undefined => {
    if (word === "atan2") return fromTrait("x z cos * y z sin * -", [y, x, angle], env);
    return undo === undefined ? undefined : T.subtract(fromTrait(undo, [angle], env), y);
  };
  const call = (): Expr => apply(word, args.map(write));
  return exactValue(word, args, env) ?? (args.every(isSurd) ? angleWith(call(), residue, env) : undefined);
}

/** Trigonometry is exact in degrees, so multiples of π are worked out there. */
function exactTrigonometry(word: string, args: readonly Sum[], env: Env): Sum | undefined {
  const angle = env.findFunction(word)?.angle;
  const holdsName = (term: Term): boolean =>
    term.factors.some(({ base }) => base !== T.IMAGINARY && base.expr.type === "variable");
  if (!angle || args.some((arg) => arg.some(holdsName))) return undefined;
  const inDegrees = withModes(env, { angle: "deg" });
  if (angle === "argument") return ofDegrees(word, divide(at(args, 0), degree(env)), inDegrees);
  const degrees = toDegrees(word, args, inDegrees);
  return degrees && multiply([degrees, degree(env)]);
}

/** `sqrt(-4)` is `2 i`, unless `i` is the name of a variable. */
function raised(base: Sum, exponent: Sum, env: Env, budget?: Budget): Sum {
  const [q, times] = [T.rationalOf(base), T.rationalOf(exponent)];
  if (!q || q.num >= 0n || times?.den !== 2n || env.variables.has("i")) return power(base, exponent, budget);
  return multiply([power(T.negate(base), exponent), power(T.powerOfBase(T.IMAGINARY), T.ratio(times.num))]);
}

/** The base of `exp`, or `e` while no variable has that name. */
export const isEuler = (base: Base, env: Env): boolean =>
  base === EULER || (base.key === `${Rank.variable}e` && !env.variables.has("e"));

function logarithm(u: Sum, env: Env): Sum | undefined {
  const factor = T.soleFactor(u);
  // ln(exp(z)) is z only for a small imaginary part, which a variable need not have.
  return factor && isEuler(factor.base, env) && T.rationalOf(factor.exponent) ? factor.exponent : undefined;
}

export function callBase(word: string, args: readonly Sum[]): Base {
  return { key: `${Rank.call}${word}[${args.map(T.keyOf).join(",")}]`, expr: apply(word, args.map(write)), args };
}

export function applyFunction(word: string, args: readonly Sum[], env: Env, budget?: Budget): Sum {
  const [u = [], v = []] = args;
  switch (word) {
    case "add":
      return T.add(args);
    case "sub":
      return T.subtract(u, v);
    case "mult":
      return multiply(args, budget);
    case "div":
      return multiply([u, power(v, T.negate(T.UNIT), budget)], budget);
    case "neg":
      return T.negate(u);
    case "pow":
      return raised(u, v, env, budget);
    case "sq":
      return power(u, T.numberSum(Q.of(2n)), budget);
    case "inv":
      return power(u, T.negate(T.UNIT), budget);
    case "sqrt":
      return raised(u, T.HALF, env, budget);
    case "pi":
      return T.powerOfBase(PI);
    case "euler":
      return T.powerOfBase(EULER);
    case "exp":
      return T.argumentOf("ln", T.soleBase(u)) ?? power(T.powerOfBase(EULER), u, budget);
  }
  if (!builtInCalled(word, args, env)) return T.powerOfBase(callBase(word, args));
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

/** What a base stands for, once its parts have been changed. */
export function rebuilt(base: Base, change: (part: Sum) => Sum, env: Env): Sum {
  if (base.content) return change(base.content);
  return base.args ? applyFunction(wordOf(base.expr), base.args.map(change), env) : T.powerOfBase(base);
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
