/** The forms that a sum or a product may be written in. Some hold only because its limits are whole. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import type { Env } from "../../values/kind.ts";
import { factorsOf } from "../bridge.ts";
import { primePowers } from "../exact/surds.ts";
import { asRatio } from "../forms/answers.ts";
import { inFactorials, inGammas, withGammasAligned } from "../forms/factorials.ts";
import { contentOf, expanded, sumOfFactors } from "../forms/parts.ts";
import { divide, mapFactors, multiply, power } from "../products.ts";
import type { Sum, Term } from "../terms.ts";
import * as T from "../terms.ts";
import { tryTo } from "../work.ts";

/** Whether it is whole when these names are. */
function isCount(sum: Sum, names: readonly string[]): boolean {
  const isWhole = ({ coefficient, factors }: Term): boolean =>
    coefficient.den === 1n &&
    factors.every(
      ({ base: { expr }, exponent }) =>
        expr.type === "variable" && names.includes(expr.name) && (T.wholeOf(exponent) ?? 0n) > 0n,
    );
  return expanded(sum).every(isWhole);
}

/** `(-1)^(2 n + 1)` is -1, and `cos(n pi)` is `(-1)^n`. */
export function withSignsWorkedOut(f: Sum, names: readonly string[]): Sum {
  return mapFactors(f, ({ base, exponent }) => {
    const angle = T.argumentOf("cos", base);
    const halfTurns = angle && expanded(divide(angle, T.powerOfBase(T.PI)));
    if (halfTurns && isCount(halfTurns, names)) return power(power(T.ratio(-1), halfTurns), exponent);
    if (T.wholeOf(contentOf(base)) !== -1n || !isCount(exponent, names)) return T.powerOfBase(base, exponent);
    const odd = expanded(exponent).filter(({ coefficient }) => coefficient.num % 2n !== 0n);
    return multiply([T.UNIT, ...odd.map((term) => power(T.ratio(-1), sumOfFactors(term.factors)))]);
  });
}

/** `(1 + a / b)^n b^n` is `(a + b)^n`, and `4^n / 2^n` is `2^n`. */
function withPowersApart(f: Sum, names: readonly string[], env: Env): Sum {
  return mapFactors(f, ({ base, exponent }) => {
    if (!base.content || T.rationalOf(exponent) || !isCount(exponent, names)) return T.powerOfBase(base, exponent);
    const { bridge, ratio } = asRatio(base.content, env);
    const { unit, powers } = factorsOf(ratio);
    const primes = [...primePowers(Q.abs(unit))].map(([p, times]) => power(T.ratio(p), T.scale(exponent, Q.of(times))));
    const raised = powers.map((each) => power(bridge.sum(each.base), T.scale(exponent, Q.of(BigInt(each.times)))));
    return multiply([power(T.ratio(unit.num < 0n ? -1 : 1), exponent), ...primes, ...raised]);
  });
}

export function formsOf(sum: Sum, names: readonly string[], env: Env): Sum[] {
  const byFactorials = (f: Sum): Sum => inFactorials(f, (u) => isCount(u, names), env);
  const aligned = tryTo(() => byFactorials(withGammasAligned(inGammas(sum, env), env)));
  const forms = [byFactorials(sum), ...(aligned ? [aligned] : [])];
  const all = [...forms, ...forms.map((form) => withPowersApart(form, names, env))].map((form) =>
    withSignsWorkedOut(form, names),
  );
  return [...new Map(all.map((form) => [T.keyOf(form), form])).values()];
}
