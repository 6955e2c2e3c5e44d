/** Between formulas and rational functions. Each part of a formula that is not rational is a variable: a kernel. */
import * as Int from "../numeric/arithmetic/integer.ts";
import * as Q from "../numeric/arithmetic/rational.ts";
import type { Rational } from "../numeric/arithmetic/rational.ts";
import { at } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import { type Expr, isRelation, variable, variablesOf } from "../values/formula/expression.ts";
import type { Env } from "../values/kind.ts";
import { collect, isSum } from "./collect.ts";
import { factor } from "./polynomials/factor.ts";
import * as P from "./polynomials/polynomial.ts";
import type { Polynomial, Power } from "./polynomials/polynomial.ts";
import * as F from "./polynomials/ratio.ts";
import type { Ratio } from "./polynomials/ratio.ts";
import { Budget, baseOf, multiply, power } from "./products.ts";
import { type Base, type Factor, Rank, type Sum } from "./terms.ts";
import * as T from "./terms.ts";
import { spend } from "./work.ts";
import { write } from "./write.ts";

const STEPS_OF_A_FACTOR = 4;

/** `base^(exponent / parts)`. The exponent is one term, with the coefficient 1. */
interface Kernel {
  readonly key: string;
  readonly base: Base;
  readonly exponent: Sum;
  readonly parts: bigint;
}

/** A factor is a whole power of a sum, times rational powers of kernels: `exp(2 x + 1)` is `exp(x)^2 exp(1)`. */
function piecesOf({ base, exponent }: Factor): { whole: bigint; pieces: { kernel: Kernel; times: Rational }[] } {
  const number = exponent.find((term) => term.factors.length === 0)?.coefficient;
  const whole = base.content && number ? Q.floor(number) : 0n;
  const pieces = T.add([exponent, T.numberSum(Q.of(-whole))]).map((term) => ({
    kernel: { key: `${base.key}^${term.key}`, base, exponent: [{ ...term, coefficient: Q.ONE }], parts: 1n },
    times: term.coefficient,
  }));
  return { whole, pieces };
}

export function collected(expr: Expr, env: Env): Sum {
  if (isRelation(expr)) fail("type", "needs a formula, not an equation");
  const sum = collect(expr, env);
  return isSum(sum)
    ? sum
    : fail("type", "the laws of algebra do not hold for a matrix, an interval, an error form or inf");
}

export class Bridge {
  /** One for each formula. */
  readonly ratios: readonly Ratio[];
  private readonly kernels: readonly Kernel[];
  private readonly indexes: ReadonlyMap<string, number>;
  /** Set if a coefficient was written with a decimal point. Those of the results then are too. */
  decimal = false;

  /** The names given are the variables 0, 1 and so on. */
  constructor(formulas: readonly (Expr | Sum)[], env: Env, names: readonly string[] = []) {
    const sums = formulas.map((formula) => (isSum(formula) ? formula : collected(formula, env)));
    const found = new Map<string, Kernel>();
    for (const name of names) this.survey(T.powerOfBase({ key: Rank.variable + name, expr: variable(name) }), found);
    for (const sum of sums) this.survey(sum, found);
    const all = [...found.values()];
    // Constants such as pi go last, so that signs are settled by the variables: `x - pi`.
    const order = ({ key }: Kernel): string => (key < Rank.variable ? `~${key}` : key);
    const others = all.slice(names.length).sort((a, b) => T.compareKeys(order(a), order(b)));
    this.kernels = [...all.slice(0, names.length), ...others];
    this.indexes = new Map(this.kernels.map(({ key }, v) => [key, v]));
    this.ratios = sums.map((sum) => this.ratioOf(sum));
  }

  /** Finds the kernels, each a root fine enough for all its powers: beside `sqrt(x)`, `x` is `sqrt(x)^2`. */
  private survey(sum: Sum, found: Map<string, Kernel>): void {
    this.decimal ||= sum.some((term) => term.decimal);
    for (const factor of sum.flatMap((term) => term.factors)) {
      const { whole, pieces } = piecesOf(factor);
      if (whole !== 0n) this.survey(factor.base.content ?? [], found);
      for (const { kernel, times } of pieces) {
        found.set(kernel.key, { ...kernel, parts: Int.lcm(found.get(kernel.key)?.parts ?? 1n, times.den) });
      }
    }
  }

  private ratioOf(sum: Sum): Ratio {
    const raised = (r: Ratio, times: bigint): Ratio => {
      spend(Math.abs(Number(times)));
      return F.power(r, Number(times));
    };
    const ofFactor = (factor: Factor): Ratio[] => {
      const { whole, pieces } = piecesOf(factor);
      const powers = pieces.map(({ kernel, times }) => {
        const v = this.indexes.get(kernel.key) ?? -1;
        return raised(F.of(P.variable(v)), (times.num * at(this.kernels, v).parts) / times.den);
      });
      return whole === 0n ? powers : [raised(this.ratioOf(factor.base.content ?? []), whole), ...powers];
    };
    return F.sum(sum.map((term) => term.factors.flatMap(ofFactor).reduce(F.mul, F.of(term.coefficient))));
  }

  kernelPower(v: number, times = 1): Sum {
    const { base, exponent, parts } = at(this.kernels, v);
    return T.powerOfBase(base, T.scale(exponent, Q.of(BigInt(times), parts)));
  }

  kernel(v: number): Expr {
    return write(this.kernelPower(v, 1));
  }

  /** The variables whose kernels hold the name, or are it. */
  holding(name: string): number[] {
    return [...this.kernels.keys()].filter((v) => variablesOf(this.kernel(v)).has(name));
  }

  /** The variables that hold the name, but are not simply it. There are none if the formulas are rational in it. */
  dependents(name: string): number[] {
    return this.holding(name).filter((v) => this.kernel(v).type === "call");
  }

  /** Multiplied out. Powers of kernels are worked out again, so that `sqrt(2)^2` is 2. */
  sum(p: Polynomial, decimal = this.decimal): Sum {
    const terms = P.monomials(p).map(({ coefficient, powers }) => {
      spend(STEPS_OF_A_FACTOR * powers.length);
      const factors = powers.map(([v, times]) => this.kernelPower(v, times));
      return multiply([T.numberSum(coefficient, decimal), ...factors], new Budget(Infinity));
    });
    return T.add(terms);
  }

  /** A number times powers, none of them multiplied out. */
  product(unit: Rational, powers: readonly Power[]): Sum {
    const raised = powers.map(({ base, times }) => power(this.sum(base, false), T.numberSum(Q.of(BigInt(times)))));
    const [only, ...others] = raised;
    // A number times a lone sum would be multiplied into it.
    if (only && only.length > 1 && others.length === 0 && !Q.equals(Q.abs(unit), Q.ONE)) {
      return [T.termOf(unit, this.decimal, [{ base: baseOf(only), exponent: T.UNIT }])];
    }
    return multiply([T.numberSum(unit, this.decimal), ...raised]);
  }

  /** One fraction, with its numerator and denominator multiplied out. */
  fraction({ num, den }: Ratio): Sum {
    if (P.isNumber(den)) return this.sum(num);
    return this.product(P.unitOf(num), [
      { base: P.normalized(num), times: 1 },
      { base: den, times: -1 },
    ]);
  }

  write(value: Polynomial | Ratio): Expr {
    const isRatio = (x: Polynomial | Ratio): x is Ratio => "den" in x && typeof x.den !== "bigint";
    return write(isRatio(value) ? this.fraction(value) : this.sum(value));
  }

  factored(r: Ratio): Expr {
    const { unit, powers } = factorsOf(r);
    return write(this.product(unit, powers));
  }
}

/** Those of the denominator have negative powers. */
export function factorsOf({ num, den }: Ratio): { unit: Rational; powers: Power[] } {
  const { unit, powers } = factor(num);
  return { unit, powers: [...powers, ...factor(den).powers.map(({ base, times }) => ({ base, times: -times }))] };
}
