/**
 * Gruntz's algorithm for a limit as the name grows without bound. The part that varies most rapidly is taken for the
 * small quantity of a series, whose leading coefficient varies more slowly and is treated in the same way.
 */
import * as Q from "../../numeric/arithmetic/rational.ts";
import { sizeOf } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { cancelled } from "../forms/answers.ts";
import { contentOf, expanded, factorsWithin, holds, symbol } from "../forms/parts.ts";
import { isZero, namesIn, signIfPositive } from "../forms/signs.ts";
import { applyFunction } from "../functions.ts";
import { divide, multiply } from "../products.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { write } from "../write.ts";
import { Expansion, type Scale } from "./expansion.ts";
import { type Monomial, TooShort, monomial } from "./series.ts";
import { Waves } from "./waves.ts";

/** A constant, or an infinity by its sign. */
export type Limit = Sum | 1 | -1;

export const isFinite = (limit: Limit): limit is Sum => typeof limit !== "number";

/** The formula has no real values on the way. */
export class NotReal extends Error {}

/** The answer depends on the sign of this, which is not known. */
export class UnknownSign extends Error {
  constructor(readonly constant: Sum) {
    super("unknown sign");
  }
}

const LENGTHS = [2, 4, 8, 16, 32];
const DEEPEST = 30;

export class Gruntz {
  readonly waves: Waves;
  /** The constants that had to be taken for positive. */
  readonly assumed = new Set<string>();
  private depth = 0;
  private readonly leaders = new Map<string, Monomial | undefined>();

  constructor(
    readonly name: string,
    readonly env: Env,
  ) {
    this.waves = new Waves(env);
  }

  /** It may have waves in it. */
  limit(f: Sum): Limit {
    if (!holds(f, this.name)) return f;
    const first = this.leadingTerm(f);
    const decay = first ? this.signOfConstant(first.power) : 1;
    if (!first || decay > 0) return [];
    return decay === 0 ? this.limit(first.coefficient) : this.sign(first.coefficient) < 0 ? -1 : 1;
  }

  isUnbounded(f: Sum): boolean {
    const first = holds(f, this.name) ? this.leadingTerm(f) : undefined;
    const decay = first ? this.signOfConstant(first.power) : 1;
    return decay < 0 || (decay === 0 && this.isUnbounded(first?.coefficient ?? []));
  }

  /** The sign that it has in the end. */
  sign(f: Sum): number {
    return this.signOfConstant(this.leadingConstant(f));
  }

  private leadingConstant(f: Sum): Sum {
    return holds(f, this.name) ? this.leadingConstant(this.leadingTerm(f)?.coefficient ?? []) : f;
  }

  private signOfConstant(constant: Sum): number {
    const { env, waves } = this;
    if (waves.within(constant).length > 0) return waves.signOf(constant);
    const sign =
      signIfPositive(constant, env) ?? (isZero(constant, env) ? 0 : signIfPositive(cancelled(constant, env), env));
    if (sign === undefined) throw new UnknownSign(constant);
    if (sign !== 0 && !T.rationalOf(constant)) namesIn(constant, env).forEach((name) => this.assumed.add(name));
    return sign;
  }

  /** Of the exponentials that vary more rapidly than any power of the name, the exponent of the foremost. */
  private fastestExponent(f: Sum): Sum | undefined {
    const { name, env } = this;
    const ln = (u: Sum): Sum => applyFunction("ln", [u], env);
    const powers = factorsWithin(f).filter(({ exponent }) => holds(exponent, name));
    // Among those of one class the innermost must be taken, and it is the shortest.
    const size = ({ base, exponent }: T.Factor): number => sizeOf(base.expr) + sizeOf(write(exponent));
    const exponents = powers
      .sort((a, b) => size(a) - size(b))
      .map(({ base, exponent }) => multiply([exponent, ln(contentOf(base))]));
    const slowest = ln(symbol(name));
    const fastest = exponents.reduce((best, h) => (this.isUnbounded(divide(h, best)) ? h : best), slowest);
    return fastest === slowest ? undefined : expanded(fastest);
  }

  /** In the reciprocal of the name. In the coefficients, the name then stands for its own logarithm. */
  get reciprocalScale(): Scale {
    return this.scale(monomial(T.UNIT, T.numberSum(Q.neg(Q.ONE))), T.negate(symbol(this.name)));
  }

  private scale(variable: Scale["variable"], logarithm: Sum): Scale {
    const { name, env, waves } = this;
    return {
      variable,
      logarithm,
      signOfPower: (power) => this.signOfConstant(power),
      isZero: (coefficient) => isZero(coefficient, env),
      growthOf: (exponent) => {
        const growth = holds(exponent, name) ? this.limit(divide(exponent, logarithm)) : [];
        if (!isFinite(growth)) throw new Error("an exponential outgrew the fastest");
        return growth;
      },
      require: (coefficient, is) => {
        const constant = this.leadingConstant(coefficient);
        const isWave = waves.within(constant).length > 0;
        const sign = isWave
          ? waves.signOf(constant)
          : namesIn(constant, env).length === 0
            ? signIfPositive(constant, env)
            : 1;
        if (is === "positive" && sign === -1) throw new NotReal();
      },
    };
  }

  /** Undefined for zero. */
  private leadingTerm(f: Sum): Monomial | undefined {
    const key = T.keyOf(f);
    if (this.leaders.has(key)) return this.leaders.get(key);
    if (++this.depth > DEEPEST) throw new TooShort();
    try {
      this.leaders.set(key, this.findLeadingTerm(f));
    } finally {
      this.depth--;
    }
    return this.leaders.get(key);
  }

  private findLeadingTerm(f: Sum): Monomial | undefined {
    const { name, env } = this;
    const fastest = this.fastestExponent(f);
    const scale = fastest
      ? this.scale(monomial(symbol(name)), this.sign(fastest) > 0 ? T.negate(fastest) : fastest)
      : this.reciprocalScale;
    for (const length of LENGTHS) {
      const expansion = new Expansion(name, scale, length, env);
      try {
        return expansion.arithmetic.leading(expansion.of(f))?.first;
      } catch (thrown) {
        if (!(thrown instanceof TooShort)) throw thrown;
        if (length === 8 && isZero(f, env)) return undefined;
      }
    }
    throw new TooShort();
  }
}
