/** The series of a formula, built up from those of its parts. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import { at, generate } from "../../support/arrays.ts";
import { divisionByZero } from "../../support/errors.ts";
import { wordOf } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { collected } from "../bridge.ts";
import { cancelled, logarithmOf, powerOfE } from "../forms/answers.ts";
import { baseHolds, contentOf, expanded, holds, partOf, symbol } from "../forms/parts.ts";
import { byDefinitions } from "../forms/problem.ts";
import { applyFunction, fromTrait } from "../functions.ts";
import { distribute, reciprocal } from "../products.ts";
import { type Base, EULER, type Factor, type Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { spend, tryTo } from "../work.ts";
import { write } from "../write.ts";
import { type Judge, type Series, Truncated, monomial } from "./series.ts";

/** No series is known for this part. */
export class NoSeries extends Error {
  constructor(readonly part: Base) {
    super("no series");
  }
}

/** How the name is related to the small quantity. */
export interface Scale extends Judge {
  readonly variable: Series;
  /** Of the small quantity. */
  readonly logarithm: Sum;
  /** The power of the small quantity that grows as the exponential of a coefficient does. */
  growthOf(exponent: Sum): Sum;
  /** It fails unless the coefficient keeps away from zero, and, if that is asked, above it. */
  require(coefficient: Sum, is: "nonzero" | "positive"): void;
}

/** These are smooth wherever they have values, though no slope may be declared. */
const SMOOTH = new Set(["digamma", "zeta"]);

/** No formula can have this name. */
const ARGUMENT = "(argument)";

/** `first`, and then each from the one before it. */
function recurring(count: number, first: Sum, next: (last: Sum, k: number) => Sum): Sum[] {
  spend(count ** 2);
  let last = first;
  return generate(count, (k) => (k === 0 ? last : (last = next(last, k))));
}

export class Expansion {
  readonly arithmetic: Truncated;
  private readonly known = new Map<string, Series>();

  constructor(
    private readonly name: string,
    private readonly scale: Scale,
    private readonly length: number,
    private readonly env: Env,
  ) {
    this.arithmetic = new Truncated(length, scale);
  }

  of(sum: Sum): Series {
    const terms = sum.map((term) => {
      const { factors, coefficient } = partOf(term, this.name);
      return factors.reduce(
        (all, each) => this.arithmetic.multiply(all, this.ofFactor(each)),
        monomial(expanded(coefficient)),
      );
    });
    return this.arithmetic.add(terms);
  }

  private ofFactor({ base, exponent }: Factor): Series {
    if (!holds(exponent, this.name)) return this.power(this.ofBase(base), exponent);
    const logarithm = base === EULER ? monomial(T.UNIT) : this.logarithm(this.of(contentOf(base)));
    return this.exponential(this.arithmetic.multiply(this.of(exponent), logarithm), base);
  }

  private ofBase(base: Base): Series {
    const series =
      this.known.get(base.key) ??
      (base.content ? this.of(base.content) : base.args ? this.ofCall(base) : this.scale.variable);
    this.known.set(base.key, series);
    return series;
  }

  /** As `coefficient w^power (1 + small)`. */
  private factored(series: Series, is: "nonzero" | "positive"): { coefficient: Sum; power: Sum; small: Series } {
    const { first, rest } = this.arithmetic.leading(series) ?? divisionByZero();
    this.scale.require(first.coefficient, is);
    return {
      ...first,
      small: this.arithmetic.multiply(rest, monomial(reciprocal(first.coefficient), T.negate(first.power))),
    };
  }

  private power(series: Series, exponent: Sum): Series {
    const { arithmetic, env } = this;
    const n = T.wholeOf(exponent);
    if (n === 1n) return series;
    if (n !== undefined && n > 0n) {
      const half = this.power(series, T.ratio(n / 2n));
      return arithmetic.multiply(arithmetic.multiply(half, half), n % 2n === 1n ? series : monomial(T.UNIT));
    }
    const { coefficient, power, small } = this.factored(series, n === undefined ? "positive" : "nonzero");
    const binomials = recurring(this.length, T.UNIT, (last, k) =>
      T.over(distribute(last, T.subtract(exponent, T.ratio(k - 1))), k),
    );
    const first = monomial(applyFunction("pow", [coefficient, exponent], env), distribute(power, exponent));
    return arithmetic.multiply(first, arithmetic.compose(binomials, small));
  }

  private logarithm(series: Series): Series {
    const { coefficient, power, small } = this.factored(series, "positive");
    const constant = T.add([logarithmOf(coefficient, this.env), distribute(power, this.scale.logarithm)]);
    const others = generate(this.length, (k) => T.ratio(k % 2 === 0 ? 1 : -1, k + 1));
    return this.arithmetic.compose([constant, ...others], small);
  }

  private exponential(series: Series, base: Base): Series {
    const { arithmetic, scale, env } = this;
    const parts = arithmetic.split(series);
    if (!parts) throw new NoSeries(base);
    const growth = scale.growthOf(parts.constant);
    const rest =
      growth.length > 0
        ? expanded(cancelled(T.subtract(parts.constant, distribute(growth, scale.logarithm)), env))
        : parts.constant;
    const first = monomial(scale.isZero(rest) ? T.UNIT : this.exponentialOf(rest), growth);
    return arithmetic.multiply(first, arithmetic.compose(recurring(this.length + 1, T.UNIT, T.over), parts.small));
  }

  /** What varies stays in one exponent: apart, its terms might each grow faster than their sum. */
  private exponentialOf(exponent: Sum): Sum {
    const varying = exponent.filter((term) => holds([term], this.name));
    const constant = powerOfE(T.subtract(exponent, varying), this.env);
    return varying.length > 0 ? distribute(constant, T.powerOfBase(EULER, varying)) : constant;
  }

  private ofCall(call: Base): Series {
    const args = call.args ?? [];
    const [index = 0, ...others] = [...args.keys()].filter((k) => holds(at(args, k), this.name));
    const inner = this.of(at(args, index));
    if (wordOf(call.expr) === "ln") return this.logarithm(inner);
    const parts = others.length === 0 ? this.arithmetic.split(inner) : undefined;
    const coefficients = parts && this.coefficients(wordOf(call.expr), args.with(index, parts.constant), index);
    if (!parts || !coefficients) throw new NoSeries(call);
    return this.arithmetic.compose(coefficients, parts.small);
  }

  /** Of the Taylor series in one argument, from the series of the slope. There may be fewer than were asked for. */
  private coefficients(word: string, args: readonly Sum[], index: number): Sum[] | undefined {
    const { env, length, scale } = this;
    const fn = env.findFunction(word);
    const slope = fn?.slopes?.[index];
    const value =
      fn?.arity === args.length && (slope ?? SMOOTH.has(word))
        ? tryTo(() => applyFunction(word, args, env))
        : undefined;
    if (!value || slope === undefined || length === 0) return value && [value];
    if (word === "sin" || word === "cos") {
      const turns = [value, fromTrait(slope, args, env)];
      return recurring(length + 1, T.UNIT, T.over).map((c, k) =>
        distribute(c, T.ratio(k % 4 < 2 ? 1 : -1), at(turns, k % 2)),
      );
    }
    const variable = { terms: [...monomial(at(args, index)).terms, { power: T.UNIT, coefficient: T.UNIT }] };
    const formula = collected(
      byDefinitions(write(fromTrait(slope, args.with(index, symbol(ARGUMENT)), env)), env),
      env,
    );
    const refersBack = T.someBase(formula, (base) => wordOf(base.expr) === word && baseHolds(base, ARGUMENT));
    const inner = new Expansion(
      ARGUMENT,
      { ...scale, variable, growthOf: () => [] },
      Math.max(length - Number(refersBack), 0),
      env,
    );
    const slopes = inner.length > 0 ? wholePowersOf(inner.of(formula), length) : [];
    return slopes && [value, ...slopes.map((c, k) => T.over(c, k + 1))];
  }
}

/** The coefficients from the power 0 on, as far as they are known. Undefined if there are other powers. */
export function wholePowersOf({ terms, order }: Series, most: number): Sum[] | undefined {
  const powers = terms.map(({ power }) => T.wholeOf(power) ?? -1n);
  const known = order ? T.rationalOf(order) : Q.of(BigInt(most));
  if (!known || powers.some((power) => power < 0n)) return undefined;
  const count = Math.max(0, Math.min(most, Number(Q.ceil(known))));
  return generate(count, (k) => terms[powers.indexOf(BigInt(k))]?.coefficient ?? []);
}
