/** Products and powers of collected forms. Every rule here holds for all complex numbers, with principal values. */
import * as Int from "../numeric/arithmetic/integer.ts";
import * as Q from "../numeric/arithmetic/rational.ts";
import type { Rational } from "../numeric/arithmetic/rational.ts";
import { generate } from "../support/arrays.ts";
import { divisionByZero } from "../support/errors.ts";
import { LIMITS, checkLimit, refuse } from "../support/limits.ts";
import { type Base, type Factor, Rank, type Sum, type Term, UNIT } from "./terms.ts";
import * as T from "./terms.ts";
import { spend } from "./work.ts";
import { write } from "./write.ts";

/** With a budget, products of sums are multiplied out, and refused once that has cost too many steps. */
export class Budget {
  constructor(private steps: number) {}

  spend(steps: number): void {
    if ((this.steps -= steps) < 0) refuse("formulaSize");
  }
}

const STEPS_OF_A_TERM = 5;

/** A longer power of a number is left as a power. */
const MOST_DIGITS = LIMITS.precision.most;

/** Roots are searched for whole factors up to this one, so `sqrt(8)` is `2 sqrt(2)`. */
const LARGEST_FACTOR = 100n;

export function baseOf(content: Sum): Base {
  const rank = T.rationalOf(content) ? Rank.number : Rank.sum;
  return T.soleBase(content) ?? { key: `${rank}(${T.keyOf(content)})`, expr: write(content), content };
}

/** A sum becomes one factor. Its sign goes outside, so that `-(x + 1)` cancels `x + 1`. */
function asTerm(sum: Sum): Term {
  const negative = T.isNegative(sum);
  const whole = (): Factor => ({ base: baseOf(negative ? T.negate(sum) : sum), exponent: UNIT });
  return T.soleTerm(sum) ?? T.termOf(negative ? T.MINUS_ONE : Q.ONE, false, [whole()]);
}

/** Whether a power can be taken further, as `sqrt(2)^2` can. */
function reduces({ base, exponent }: Factor, budget?: Budget): boolean {
  const [{ content }, q] = [base, T.rationalOf(exponent)];
  if (base === T.IMAGINARY) return q?.den === 1n && q.num !== 1n;
  if (!content || !q) return false;
  if (q.den !== 1n) return T.rationalOf(content) !== undefined && Int.abs(q.num) > q.den;
  return content.length === 1 || (budget !== undefined && q.num > 0n);
}

function reduced({ base, exponent }: Factor, budget?: Budget): Sum {
  if (base.content) return power(base.content, exponent, budget);
  const quarterTurns = Int.remainder(T.wholeOf(exponent) ?? 0n, 4n);
  return T.scale(quarterTurns % 2n === 0n ? UNIT : T.powerOfBase(base), quarterTurns < 2n ? Q.ONE : T.MINUS_ONE);
}

function mergedFactors(terms: readonly Term[]): Factor[] {
  const byBase = new Map<string, Factor>();
  for (const { factors } of terms) {
    for (const factor of factors) {
      const { key } = factor.base;
      const earlier = byBase.get(key);
      byBase.set(key, earlier ? { ...factor, exponent: T.add([earlier.exponent, factor.exponent]) } : factor);
    }
  }
  return [...byBase.values()].filter(({ exponent }) => exponent.length > 0);
}

function multiplyTerms(terms: readonly Term[], budget?: Budget): Sum {
  spend(STEPS_OF_A_TERM * terms.length);
  const coefficient = terms.reduce(
    (product, { coefficient: q }) => (q === Q.ONE ? product : product === Q.ONE ? q : Q.mul(product, q)),
    Q.ONE,
  );
  const decimal = terms.some((term) => term.decimal);
  const factors = mergedFactors(terms);
  const settled = factors.filter((factor) => !reduces(factor, budget));
  const product = [T.termOf(coefficient, decimal, settled)];
  if (settled.length < factors.length) {
    const reducible = factors.filter((factor) => reduces(factor, budget));
    return multiply([product, ...reducible.map((factor) => reduced(factor, budget))], budget);
  }
  const unwrapped = (T.soleBase(product) ?? T.soleBase(T.negate(product)))?.content;
  return unwrapped ? T.scale(unwrapped, coefficient) : product;
}

export function multiply(sums: readonly Sum[], budget?: Budget): Sum {
  if (sums.some((sum) => sum.length === 0)) return [];
  if (!budget) return multiplyTerms(sums.map(asTerm));
  const single = multiplyTerms(sums.filter((sum) => sum.length === 1).flat(), budget);
  const crossed = (left: Sum, right: Sum): Sum => {
    budget.spend(left.length * right.length);
    return T.add(left.flatMap((a) => right.map((b) => multiplyTerms([a, b], budget))));
  };
  return sums.filter((sum) => sum.length > 1).reduce(crossed, single);
}

function isAffordable(base: Rational, exponent: Rational): boolean {
  const digits = Math.max(Int.log10(base.num), Int.log10(base.den));
  return digits === 0 || digits * Number(Int.abs(exponent.num) / exponent.den) <= MOST_DIGITS;
}

/** Terms that each have a variable of their own never merge, so there are this many at least in the power. */
function leastTermsOfPower(sum: Sum, n: bigint): number {
  const uses = new Map<string, number>();
  for (const { base } of sum.flatMap((term) => term.factors)) uses.set(base.key, (uses.get(base.key) ?? 0) + 1);
  const isOwn = ({ base }: Factor): boolean => base.key.startsWith(Rank.variable) && uses.get(base.key) === 1;
  const independent = Math.min(sum.length - 1, sum.filter((term) => term.factors.some(isOwn)).length);
  return generate(independent, (index) => 1 + Number(n) / (index + 1)).reduce((product, ratio) => product * ratio, 1);
}

/** By the binomial theorem, with the first term split from the rest. */
function expandPower(sum: Sum, n: bigint, budget: Budget): Sum {
  checkLimit("formulaSize", leastTermsOfPower(sum, n));
  // The coefficients grow with the exponent, and so does the work for each.
  budget.spend(Number(n * n) / 50);
  const [first, rest] = [sum.slice(0, 1), sum.slice(1)];
  const parts: Sum[] = [];
  let [ways, restPower] = [1n, UNIT];
  for (let k = 0n; k <= n; ways = (ways * (n - k)) / (k + 1n), k++) {
    if (k > 0n) restPower = multiply([restPower, rest], budget);
    parts.push(multiply([T.numberSum(Q.of(ways)), power(first, T.numberSum(Q.of(n - k)), budget), restPower], budget));
  }
  return T.add(parts);
}

function wholePower(base: Sum, n: bigint, budget?: Budget): Sum {
  if (budget && base.length > 1 && n > 0n) return expandPower(base, n, budget);
  const { coefficient, decimal, factors } = asTerm(base);
  const raised = factors.map((factor) => ({ ...factor, exponent: T.scale(factor.exponent, Q.of(n)) }));
  if (isAffordable(coefficient, Q.of(n)))
    return multiplyTerms([T.termOf(Q.power(coefficient, n), decimal, raised)], budget);
  const { key, expr } = baseOf(T.numberSum(coefficient, decimal));
  const unworked = { base: { key: `${key}^`, expr }, exponent: T.numberSum(Q.of(n)) };
  return multiplyTerms([T.termOf(Q.ONE, false, [unworked, ...raised])], budget);
}

/** A number to a fractional power, with as much as possible outside the root. */
function rootOfNumber(base: Sum, q: Rational, exponent: Rational): Sum {
  const exact = isAffordable(q, exponent) && Q.exactPower(q, exponent);
  if (exact) return T.numberSum(exact, T.soleTerm(base)?.decimal);
  const whole = Q.trunc(exponent);
  const fractional = T.numberSum(Q.sub(exponent, Q.of(whole)));
  if (whole !== 0n) return multiply([wholePower(base, whole), power(base, fractional)]);
  const searchable = q.den === 1n && q.num > 0n && Int.log10(q.num) < 100 && exponent.den < 10n;
  for (let factor = 2n; searchable && factor <= LARGEST_FACTOR; factor++) {
    if (q.num % factor ** exponent.den !== 0n) continue;
    const inside = T.numberSum(Q.of(q.num / factor ** exponent.den));
    return multiply([T.numberSum(Q.power(Q.of(factor), exponent.num)), power(inside, fractional)]);
  }
  return T.powerOfBase(baseOf(base), fractional);
}

/** Only a whole exponent goes inside a product or a power: `(x^2)^(1/2)` is not `x`. */
export function power(base: Sum, exponent: Sum, budget?: Budget): Sum {
  const [q, degree] = [T.rationalOf(base), T.rationalOf(exponent)];
  if (exponent.length === 0 || T.wholeOf(base) === 1n) return UNIT;
  if (base.length === 0 && degree) return degree.num > 0n ? [] : divisionByZero();
  if (degree?.den === 1n) return degree.num === 1n ? base : wholePower(base, degree.num, budget);
  return q && degree ? rootOfNumber(base, q, degree) : T.powerOfBase(baseOf(base), exponent);
}

export const reciprocal = (sum: Sum): Sum => power(sum, T.negate(UNIT));
export const divide = (a: Sum, b: Sum): Sum => multiply([a, reciprocal(b)]);

/** Multiplied out, for work that is bounded by `spend`. */
export const distribute = (...sums: Sum[]): Sum => multiply(sums, new Budget(Infinity));

/** The same sum of products, with something else for each factor. */
export function mapFactors(sum: Sum, change: (factor: Factor) => Sum, budget?: Budget): Sum {
  const changed = ({ coefficient, decimal, factors }: Term): Sum =>
    multiply([T.numberSum(coefficient, decimal), ...factors.map(change)], budget);
  return T.add(sum.map(changed));
}
