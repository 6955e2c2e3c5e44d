/** Answers as a textbook prints them. */
import * as Int from "../../numeric/arithmetic/integer.ts";
import * as Q from "../../numeric/arithmetic/rational.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import { at } from "../../support/arrays.ts";
import { type Expr, sizeOf } from "../../values/formula/expression.ts";
import { type Env, call, numerically, withContext } from "../../values/kind.ts";
import { exactly, formula } from "../../values/kinds/formula.ts";
import { real } from "../../values/kinds/real.ts";
import type { Value } from "../../values/value.ts";
import { Bridge, collected } from "../bridge.ts";
import { evaluate } from "../evaluate.ts";
import { exponential, splitLogarithm } from "../exact/logarithms.ts";
import { isSurd } from "../exact/surds.ts";
import { applyFunction, rebuilt } from "../functions.ts";
import type { Ratio } from "../polynomials/ratio.ts";
import { divide, mapFactors, multiply, power } from "../products.ts";
import { digitsFor, freeNames } from "../samples.ts";
import { exactForm, shortest, simplify } from "../simplify.ts";
import { EULER, type Factor, IMAGINARY, type Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { write } from "../write.ts";
import { contentOf, expanded, mapBases, sumOfFactors } from "./parts.ts";
import { holdsUnits } from "./units.ts";
import { namesIn } from "./signs.ts";
import { asInTextbook } from "./textbook.ts";

/** Logarithms are not merged into that of a number longer than this. */
const MOST_DIGITS = 9;

export const endsAsDecimal = ({ den }: Q.Rational): boolean => Int.powerOfTen(Int.bitLength(den)) % den === 0n;

export function asRatio(sum: Sum, env: Env): { bridge: Bridge; ratio: Ratio } {
  const bridge = new Bridge([sum], env);
  return { bridge, ratio: at(bridge.ratios, 0) };
}

/** One fraction in lowest terms. */
export function cancelled(sum: Sum, env: Env): Sum {
  const { bridge, ratio } = asRatio(sum, env);
  return bridge.fraction(ratio);
}

/** The first, if they are as long. */
export const shorter = (a: Sum, b: Sum): Sum => (sizeOf(write(b)) < sizeOf(write(a)) ? b : a);

/** `acos((a^2 + b^2 - c^2) / (2 a b))`. */
function withArgumentsJoined(sum: Sum, env: Env): Sum {
  const joined = (u: Sum): Sum => (u.length > 1 ? shorter(u, cancelled(u, env)) : u);
  const isFraction = (u: Sum): boolean => u.length > 1 && namesIn(u, env).length > 0;
  if (!T.someBase(sum, ({ args }) => !!args?.some(isFraction))) return sum;
  return mapFactors(sum, ({ base, exponent }) =>
    power(base.args ? rebuilt(base, joined, env) : contentOf(base), exponent),
  );
}

/** Of a positive `u` whose factors are real: `ln(3 exp(a))` is `ln(3) + a`. */
export function logarithmOf(u: Sum, env: Env): Sum {
  const term = T.soleTerm(u);
  const growth = term?.factors.find(({ base }) => base === EULER);
  const rest = growth ? divide(u, sumOfFactors([growth])) : u;
  return T.add([applyFunction("ln", [rest], env), growth?.exponent ?? []]);
}

/** `exp(a ln(2))` is `2^a`. */
export function powerOfE(exponent: Sum, env: Env): Sum {
  const raised = exponent.map((term) => {
    const logs = term.factors.filter(({ base }) => T.argumentOf("ln", base));
    const u = T.argumentOf("ln", T.soleBase(sumOfFactors(logs)));
    return u ? applyFunction("pow", [u, divide([term], sumOfFactors(logs))], env) : exponential([term]);
  });
  return multiply(raised);
}

/** With the logarithms of numbers as multiples of those of primes, so that equal values cancel. */
export function withLogarithmsSplit(sum: Sum, env: Env): Sum {
  const split = (u: Sum | undefined): Sum | undefined => u && splitLogarithm(u, env);
  return mapBases(sum, (base) => split(T.argumentOf("ln", base)), env);
}

/** `a ln(2) - a ln(3)` is `-a ln(3/2)`. */
function withLogarithmsMerged(sum: Sum, env: Env): Sum {
  const groups = new Map<string, { cofactor: Sum; logs: { of: Q.Rational; times: Q.Rational }[] }>();
  const others = sum.filter(({ coefficient, factors }) => {
    const numbers = factors.map((factor) => T.argumentOf("ln", T.soleBase(sumOfFactors([factor]))));
    const index = numbers.findIndex((u) => u && T.rationalOf(u));
    if (index < 0) return true;
    const cofactor = sumOfFactors(factors.toSpliced(index, 1));
    const group = groups.get(T.keyOf(cofactor)) ?? { cofactor, logs: [] };
    group.logs.push({ of: T.rationalOf(at(numbers, index)) ?? Q.ONE, times: coefficient });
    return !groups.set(T.keyOf(cofactor), group);
  });
  const merged = [...groups.values()].map(({ cofactor, logs }) => {
    const unit = logs.map(({ times }) => times).reduce(commonMeasure);
    const powers = logs.map(({ of, times }) => ({ of, n: Q.div(times, unit).num }));
    const digits = powers.reduce((all, { of, n }) => all + Int.log10(of.num * of.den) * Math.abs(Number(n)), 0);
    const ln = (q: Q.Rational, times: Q.Rational): Sum =>
      T.scale(multiply([cofactor, applyFunction("ln", [T.numberSum(q)], env)]), times);
    if (digits > MOST_DIGITS) return T.add(logs.map(({ of, times }) => ln(of, times)));
    const product = powers.reduce((all, { of, n }) => Q.mul(all, Q.power(of, n)), Q.ONE);
    return product.num < product.den ? ln(Q.div(Q.ONE, product), Q.neg(unit)) : ln(product, unit);
  });
  return T.add([others, ...merged]);
}

/** The largest number of which both are whole multiples. */
export const commonMeasure = (a: Q.Rational, b: Q.Rational): Q.Rational =>
  Q.of(Int.gcd(a.num, b.num), Int.lcm(a.den, b.den));

function formsOfLogarithms(sum: Sum, env: Env): Expr[] {
  if (!T.someBase(sum, (base) => T.rationalOf(T.argumentOf("ln", base) ?? T.powerOfBase(base)) !== undefined))
    return [];
  const { bridge, ratio } = asRatio(withLogarithmsSplit(sum, env), env);
  const [above, below] = [ratio.num, ratio.den].map((p) => withLogarithmsMerged(bridge.sum(p), env));
  return [write(divide(above ?? [], below ?? T.UNIT))];
}

/** `2^(n (n + 1) / 2)`. */
function withExponentsFactored(sum: Sum, env: Env): Sum {
  const factored = ({ base, exponent }: Factor): Factor => {
    if (exponent.length < 2) return { base, exponent };
    const { bridge, ratio } = asRatio(exponent, env);
    return { base, exponent: collected(shortest([write(exponent), bridge.factored(ratio)]), env) };
  };
  return sum.map((term) => ({ ...term, factors: term.factors.map(factored) }));
}

/** The shortest form that is found, with its constants exact. */
export function tidied(given: Sum, env: Env): Expr {
  const sum = given.map((term) => ({ ...term, decimal: term.decimal && endsAsDecimal(term.coefficient) }));
  if (T.rationalOf(sum)) return write(sum);
  const exact = exactForm(write(sum), env);
  const form = collected(exact, env);
  const isConstant = freeNames([exact], env).length === 0;
  if (isConstant && (isSurd(form) || T.someBase(form, (base) => base === IMAGINARY))) {
    const terms = collected(exactForm(write(expanded(form)), env), env);
    return asInTextbook(terms.map((term) => ({ ...term, decimal: false })));
  }
  const { bridge, ratio } = asRatio(form, env);
  const fraction = write(bridge.fraction(ratio));
  const forms = [bridge.factored(ratio), fraction];
  // Where they are as short, `2 (a + 1)` is best, but `2 pi - 2`.
  const best = shortest([
    ...(isConstant ? forms.reverse() : forms),
    simplify(exact, env),
    ...formsOfLogarithms(form, env),
  ]);
  return asInTextbook(withExponentsFactored(withArgumentsJoined(collected(best, env), env), env));
}

/** To the precision, however much cancels on the way. */
export function workedOut(expr: Expr, env: Env): Value {
  const fine = withContext(numerically(env), R.nearest(env.digits + digitsFor(expr)));
  const value = formula(evaluate(expr, fine));
  return call("mult", [holdsUnits(expr) ? call("usimplify", [value], fine) : value, real(R.ONE)], env);
}

/** A constant with units becomes one quantity. */
export const answer = (expr: Expr, env: Env): Value =>
  holdsUnits(expr) && freeNames([expr], env).length === 0 ? workedOut(expr, env) : exactly(expr, env.modes);
