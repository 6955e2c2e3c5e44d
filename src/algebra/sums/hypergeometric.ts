/** Terms in which each is a rational function of the index times the one before: powers, factorials and their like. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import { at, generate } from "../../support/arrays.ts";
import { Bridge, factorsOf } from "../bridge.ts";
import { cancelled } from "../forms/answers.ts";
import { inGammas, withGammasAligned } from "../forms/factorials.ts";
import { expanded, sumOfFactors } from "../forms/parts.ts";
import * as P from "../polynomials/polynomial.ts";
import type { Polynomial } from "../polynomials/polynomial.ts";
import * as F from "../polynomials/ratio.ts";
import type { Ratio } from "../polynomials/ratio.ts";
import { divide, multiply } from "../products.ts";
import type { Factor, Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { spend, tryTo } from "../work.ts";
import { type Index, opened, shifted } from "./range.ts";

/** In a bridge, the index is this variable. */
export const K = 0;

export const stepped = (p: Polynomial, steps: number | bigint): Polynomial =>
  P.substitute(p, K, P.add(P.variable(K), P.whole(steps)));

/** Undefined unless `a / b` is a rational function of the index. */
export function rationalQuotient(a: Sum, b: Sum, { name, env }: Index): Sum | undefined {
  const quotient = tryTo(() => withGammasAligned(opened(divide(inGammas(a, env), inGammas(b, env)), env), env));
  return quotient && new Bridge([quotient], env, [name]).dependents(name).length === 0 ? quotient : undefined;
}

/** Of the next term to this one. */
export const termRatio = (t: Sum, index: Index): Sum | undefined => rationalQuotient(shifted(t, 1, index), t, index);

/** A product as a rational function of the index, times the rest. */
export function rationalPart(t: Sum, index: Index): { rational: Sum; rest: Sum } {
  const isRational = (factor: Factor): boolean => rationalQuotient(sumOfFactors([factor]), T.UNIT, index) !== undefined;
  const rest = sumOfFactors(T.soleTerm(t)?.factors.filter((factor) => !isRational(factor)) ?? []);
  return { rational: divide(t, rest), rest };
}

/** The terms of `f` joined where one is a rational multiple of another, and those that are not hypergeometric. */
export function similarTerms(f: Sum, index: Index): { joined: Sum[]; others: Sum } {
  const groups: { model: Sum; multiples: Sum[] }[] = [];
  const others = expanded(opened(f, index.env)).filter((term) => {
    const model = rationalPart([term], index).rest;
    if (!termRatio(model, index)) return true;
    const group = groups.find((each) => rationalQuotient(model, each.model, index)) ?? { model, multiples: [] };
    if (!groups.includes(group)) groups.push(group);
    group.multiples.push(rationalQuotient([term], group.model, index) ?? []);
    return false;
  });
  const joined = groups.map(({ model, multiples }) => multiply([cancelled(T.add(multiples), index.env), model]));
  return { joined: joined.filter((t) => t.length > 0), others };
}

/** A ratio as `scale above(k) / below(k) polynomial(k + 1) / polynomial(k)`, with the polynomial as large as can be. */
export interface NormalForm {
  readonly bridge: Bridge;
  readonly scale: Ratio;
  /** Irreducible factors, each as often as it divides. */
  readonly above: readonly Polynomial[];
  readonly below: readonly Polynomial[];
  readonly polynomial: Polynomial;
}

/** Minus the mean of the roots. */
export function offsetOf(p: Polynomial): Ratio {
  const [list, n] = [P.coefficients(p, K), P.degree(p, K)];
  return F.of(at(list, n - 1), P.mul(at(list, n), P.whole(n)));
}

export const numberOf = ({ num, den }: Ratio): Q.Rational | undefined =>
  P.isNumber(den) ? P.rationalOf(num) : undefined;

/** Gosper and Petkovšek's. */
export function normalForm(ratio: Sum, { name, env }: Index): NormalForm {
  const bridge = new Bridge([ratio], env, [name]);
  const { unit, powers } = factorsOf(at(bridge.ratios, 0));
  const fixed = powers.filter(({ base }) => P.degree(base, K) === 0);
  const [tops = [], below = []] = [1, -1].map((sign) =>
    powers
      .filter((each) => !fixed.includes(each))
      .flatMap(({ base, times }) => generate(Math.max(0, sign * times), () => base)),
  );
  let polynomial = P.ONE;
  const above = tops.filter((a) => {
    const gaps = below.map((b) => {
      const gap = numberOf(F.sub(offsetOf(a), offsetOf(b)));
      return gap?.den === 1n && gap.num > 0n && P.equals(stepped(b, gap.num), a) ? Number(gap.num) : Infinity;
    });
    const least = Math.min(...gaps);
    if (least === Infinity) return true;
    spend(least ** 2);
    const b = at(below.splice(gaps.indexOf(least), 1), 0);
    polynomial = P.product([polynomial, ...generate(least, (j) => stepped(b, j))]);
    return false;
  });
  const scale = fixed.reduce((all, { base, times }) => F.mul(all, F.power(F.of(base), times)), F.of(unit));
  return { bridge, scale, above, below, polynomial };
}

/** For a large index, the terms are about `rate^k k^power k!^factorials`. */
export function growthOf({ bridge, scale, above, below, polynomial }: NormalForm): {
  rate: Sum;
  power: Sum;
  factorials: number;
} {
  const [a, b] = [P.product(above), P.product(below)];
  const offsets = (list: readonly Polynomial[]): Ratio =>
    F.sum(list.map((p) => F.mul(offsetOf(p), F.of(P.whole(P.degree(p, K))))));
  const power = F.add(F.sub(offsets(above), offsets(below)), F.of(P.whole(P.degree(polynomial, K))));
  return {
    rate: bridge.fraction(F.mul(scale, F.of(P.leading(a, K), P.leading(b, K)))),
    power: bridge.fraction(power),
    factorials: P.degree(a, K) - P.degree(b, K),
  };
}
