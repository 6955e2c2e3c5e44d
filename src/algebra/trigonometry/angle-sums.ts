/** Between functions of sums of angles and products of functions of single ones. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import { wordOf } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { applyFunction, fromTrait } from "../functions.ts";
import { distribute, divide, power } from "../products.ts";
import { type Factor, type Sum, type Term } from "../terms.ts";
import * as T from "../terms.ts";
import { multipliedOut, transform } from "../transform.ts";
import { spend } from "../work.ts";
import { type Angle, type Family, QUOTIENTS, angleOf, isSine, valueAt } from "./families.ts";

type Pair = readonly [sine: Sum, cosine: Sum];

/** The angles that it is the sum of: `2 x + y` has `x` twice. A number, or a multiple of π, stays whole. */
function partsOf(argument: Sum): Sum[] {
  return multipliedOut(argument).flatMap((term) => {
    const { num, den } = term.coefficient;
    if (den !== 1n || term.factors.every(({ base }) => base === T.PI)) return [[term]];
    spend(Math.abs(Number(num)));
    const once = [{ ...term, coefficient: num < 0n ? T.MINUS_ONE : Q.ONE }];
    return Array.from({ length: Math.abs(Number(num)) }, () => once);
  });
}

function added([s, c]: Pair, [t, d]: Pair, { sign }: Family): Pair {
  return [T.add([distribute(s, d), distribute(c, t)]), T.add([distribute(c, d), T.scale(distribute(s, t), sign)])];
}

function expandedCall(word: string, { family, argument }: Angle, env: Env): Sum | undefined {
  const parts = partsOf(argument).map((part) => ({ family, argument: part }));
  if (parts.length < 2) return undefined;
  const total = (pairs: Pair[]): Pair => pairs.reduce((a, b) => added(a, b, family));
  const pairs = parts.map((part): Pair => [valueAt("sin", part, env), valueAt("cos", part, env)]);
  const name = word.slice(0, 3);
  if (name === "tan" && pairs.every(([, cosine]) => cosine.length > 0)) {
    return divide(...total(parts.map((part) => [valueAt("tan", part, env), T.UNIT])));
  }
  if (!QUOTIENTS.includes(name)) return total(pairs)[name === "sin" ? 0 : 1];
  return withSingleAngles(fromTrait(env.findFunction(word)?.definition ?? "", [argument], env), env);
}

/** By the addition formulas: `sin(2 x)` is `2 sin(x) cos(x)`. */
export function withSingleAngles(sum: Sum, env: Env): Sum {
  return transform(sum, env, ({ base, exponent }, within) => {
    const angle = angleOf(base, ["sin", "cos", ...QUOTIENTS]);
    const expanded = angle && expandedCall(wordOf(base.expr), { ...angle, argument: within(angle.argument) }, env);
    return expanded && power(expanded, within(exponent));
  });
}

interface Wave extends Angle {
  readonly sine: boolean;
}

/** Of an angle and its opposite, the same one is always written, so that like terms meet. */
function written({ family, argument, sine }: Wave, env: Env): Sum {
  const first = argument.find((term) => term.factors.some(({ base }) => base !== T.PI)) ?? argument[0];
  const turned = first !== undefined && first.coefficient.num < 0n;
  const value = applyFunction((sine ? "sin" : "cos") + family.suffix, [turned ? T.negate(argument) : argument], env);
  return turned && sine ? T.negate(value) : value;
}

function productAsSum(a: Wave, b: Wave, env: Env): Sum {
  if (b.sine && !a.sine) return productAsSum(b, a, env);
  const wave = { family: a.family, sine: a.sine !== b.sine };
  const ofSum = written({ ...wave, argument: T.add([a.argument, b.argument]) }, env);
  const ofDifference = written({ ...wave, argument: T.subtract(a.argument, b.argument) }, env);
  const twice = b.sine ? T.scale(T.subtract(ofSum, ofDifference), a.family.sign) : T.add([ofSum, ofDifference]);
  return T.scale(twice, Q.of(1n, 2n));
}

/** The term with the product of two of its waves made a sum. */
function reducedOnce(term: Term, env: Env): Sum | undefined {
  const waves = term.factors.flatMap(({ base, exponent }: Factor) => {
    const [angle, n] = [angleOf(base), T.wholeOf(exponent) ?? 0n];
    const wave = angle && { ...angle, sine: isSine(base), base };
    return wave && n > 0n ? (n > 1n ? [wave, wave] : [wave]) : [];
  });
  const a = waves.find((wave, index) => waves.slice(index + 1).some(({ family }) => family === wave.family));
  const b = a && waves.findLast(({ family }) => family === a.family);
  if (!a || !b) return undefined;
  const without = [a, b].map(({ base }) => T.powerOfBase(base, T.ratio(-1)));
  return distribute([term], ...without, productAsSum(a, b, env));
}

/** Multiplied out, with the products and powers of sines and cosines made sums: `2 sin(x) cos(x)` is `sin(2 x)`. */
export function withoutProductsOfWaves(sum: Sum, env: Env): Sum {
  for (let current = multipliedOut(sum); ;) {
    const reduced = current.map((term) => reducedOnce(term, env));
    if (reduced.every((term) => !term)) return current;
    current = T.add(current.map((term, index) => reduced[index] ?? [term]));
  }
}
