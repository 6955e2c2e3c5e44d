/** Truncated series in a small positive quantity. Their powers need not be whole, nor their coefficients constant. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import { distribute } from "../products.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { spend } from "../work.ts";

export interface Monomial {
  readonly power: Sum;
  readonly coefficient: Sum;
}

export interface Series {
  /** Lowest power first. A coefficient may be a zero in disguise. */
  readonly terms: readonly Monomial[];
  /** The lowest power that is not known. An exact series has none. */
  readonly order?: Sum;
}

/** All the terms that were worked out have cancelled. */
export class TooShort extends Error {}

const STEPS_OF_A_TERM = 20;

export const monomial = (coefficient: Sum, power: Sum = []): Series => ({
  terms: coefficient.length > 0 ? [{ power, coefficient }] : [],
});

/** What the arithmetic must be told about powers and coefficients. */
export interface Judge {
  signOfPower(power: Sum): number;
  isZero(coefficient: Sum): boolean;
}

/** Arithmetic that keeps this many terms. */
export class Truncated {
  constructor(
    readonly length: number,
    private readonly judge: Judge,
  ) {}

  compare(a: Sum, b: Sum): number {
    const [p, q] = [T.rationalOf(a), T.rationalOf(b)];
    return p && q ? Q.compare(p, q) : this.judge.signOfPower(T.subtract(a, b));
  }

  private lowest(powers: readonly (Sum | undefined)[]): Sum | undefined {
    return powers.reduce((low, power) => (power && (!low || this.compare(power, low) < 0) ? power : low), undefined);
  }

  private gathered(terms: readonly Monomial[], order: Sum | undefined): Series {
    spend(STEPS_OF_A_TERM * terms.length);
    const groups: { power: Sum; parts: Sum[] }[] = [];
    for (const { power, coefficient } of terms.toSorted((a, b) => this.compare(a.power, b.power))) {
      if (order && this.compare(power, order) >= 0) break;
      const last = groups.at(-1);
      if (last && this.compare(last.power, power) === 0) last.parts.push(coefficient);
      else groups.push({ power, parts: [coefficient] });
    }
    const all = groups
      .map(({ power, parts }) => ({ power, coefficient: T.add(parts) }))
      .filter(({ coefficient }) => coefficient.length > 0);
    return { terms: all.slice(0, this.length), order: all[this.length]?.power ?? order };
  }

  add(list: readonly Series[]): Series {
    return this.gathered(
      list.flatMap(({ terms }) => terms),
      this.lowest(list.map(({ order }) => order)),
    );
  }

  multiply(a: Series, b: Series, most?: Sum): Series {
    const errorOf = (x: Series, y: Series): Sum | undefined => {
      const size = y.terms[0]?.power ?? y.order;
      return x.order && size && T.add([x.order, size]);
    };
    const order = this.lowest([errorOf(a, b), errorOf(b, a), most]);
    const products: Monomial[] = [];
    for (const x of a.terms) {
      for (const y of b.terms) {
        const power = T.add([x.power, y.power]);
        if (order && this.compare(power, order) >= 0) break;
        products.push({ power, coefficient: distribute(x.coefficient, y.coefficient) });
      }
    }
    return this.gathered(products, order);
  }

  /** Its first term is then not zero. */
  trimmed({ terms, order }: Series): Series {
    const first = terms.findIndex(({ coefficient }) => !this.judge.isZero(coefficient));
    return { terms: first < 0 ? [] : terms.slice(first), order };
  }

  /** Undefined for zero. */
  leading(series: Series): { first: Monomial; rest: Series } | undefined {
    const { terms, order } = this.trimmed(series);
    const [first, ...others] = terms;
    if (!first && order) throw new TooShort();
    return first && { first, rest: { terms: others, order } };
  }

  /** Its constant term and what is smaller. Undefined if it is unbounded. */
  split(series: Series): { constant: Sum; small: Series } | undefined {
    const { terms, order } = this.trimmed(series);
    if (terms[0] && this.compare(terms[0].power, []) < 0) return undefined;
    if (order && this.compare(order, []) <= 0) throw new TooShort();
    const hasConstant = terms[0] && this.compare(terms[0].power, []) === 0;
    return {
      constant: (hasConstant && terms[0]?.coefficient) || [],
      small: { terms: terms.slice(Number(!!hasConstant)), order },
    };
  }

  /** A power series with these first coefficients, at a small argument. */
  compose(coefficients: readonly Sum[], small: Series): Series {
    const size = small.terms[0]?.power ?? small.order;
    let raised = monomial(T.UNIT);
    if (!size) return monomial(coefficients[0] ?? []);
    const order = T.scale(size, Q.of(BigInt(coefficients.length)));
    const parts = coefficients.map((coefficient, k) => {
      if (k > 0) raised = this.multiply(raised, small, order);
      return this.multiply(monomial(coefficient), raised);
    });
    return this.add([...parts, { terms: [], order }]);
  }
}
