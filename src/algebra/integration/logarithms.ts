/** The logarithms of an answer: without needless constants, and real wherever the integrand is. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import { at } from "../../support/arrays.ts";
import { wordOf } from "../../values/formula/expression.ts";
import { dividesBySum, factored, lowestTerms, primitive } from "../common-factors.ts";
import { contentOf, factorsWithin } from "../forms/parts.ts";
import { applyFunction } from "../functions.ts";
import { divide, multiply, power } from "../products.ts";
import { type Base, EULER, type Sum, type Term } from "../terms.ts";
import * as T from "../terms.ts";
import { grouped, multipliedOut, transform } from "../transform.ts";
import { angleOf } from "../trigonometry/families.ts";
import { inFewerTerms } from "../trigonometry/pythagoras.ts";
import { neat } from "./roots.ts";
import { ln } from "./rules/standard.ts";
import type { Scope } from "./scope.ts";

/** A term that is a constant times a logarithm. */
function asLogarithm(term: Term, scope: Scope): { times: Sum; base: Base; u: Sum } | undefined {
  const { constant, varying } = scope.split(term);
  const base = T.soleBase([T.termOf(Q.ONE, false, varying)]);
  const u = T.argumentOf("ln", base);
  return base && u && { times: constant, base, u };
}

export const dividesByWaves = (sum: Sum): boolean =>
  factorsWithin(sum).some(({ base, exponent }) => angleOf(base) && T.isNegative(exponent));

/** With its highest power of the variable positive, or all of it if it keeps one sign. */
function upright(u: Sum, scope: Scope): Sum {
  const sum = primitive(u);
  const leading = scope.coefficients(sum, Infinity)?.at(-1);
  return (scope.sign(sum) ?? (leading && scope.sign(leading))) === -1 ? T.negate(sum) : sum;
}

/** `ln(u)` as the logarithms of its factors, up to a constant. With `keepsWaves`, `1 + tan(x)` stays whole. */
function byFactors(u: Sum, keepsWaves: boolean, scope: Scope): Sum {
  const sum = inFewerTerms(u);
  const isFraction = sum.length > 1 && sum.some(dividesBySum) && scope.isRational(sum);
  const product = isFraction ? lowestTerms(sum, scope.env) : keepsWaves && dividesByWaves(sum) ? sum : factored(sum);
  const term = T.soleTerm(product);
  if (!term) return ln(upright(product, scope), scope);
  const parts = term.factors.filter(scope.factorVaries).map(({ base, exponent }) => {
    if (base === EULER) return exponent;
    const inside = T.argumentOf("abs", base) ?? base.content;
    return multiply([
      exponent,
      inside ? byFactors(inside, keepsWaves, scope) : ln(upright(contentOf(base), scope), scope),
    ]);
  });
  return scope.flattened(T.add(parts));
}

/** Two with opposite coefficients, which no other shares, are written as one of a quotient. */
function paired(logarithms: readonly { times: Sum; u: Sum }[], scope: Scope): Sum {
  const alike = grouped(logarithms, ({ times }) =>
    T.keyOf(T.scale(times, T.isNegative(times.slice(0, 1)) ? T.MINUS_ONE : Q.ONE)),
  );
  const written = alike.flatMap((group) => {
    const [a, b, more] = group.toSorted((p, q) => Number(T.isNegative(p.times)) - Number(T.isNegative(q.times)));
    const areOpposite = a && b && !more && T.add([a.times, b.times]).length === 0;
    return areOpposite ? [{ times: a.times, u: divide(a.u, b.u) }] : group;
  });
  return T.add(written.map(({ times, u }) => multiply([times, ln(u, scope)])));
}

/** Of a flattened answer. A logarithm that the integrand has, or that is more than a term of its own, is left alone. */
export function withPlainLogarithms(answer: Sum, integrand: Sum, keepsWaves: boolean, scope: Scope): Sum {
  const others = answer.filter((term) => !asLogarithm(term, scope));
  const bound = new Set(factorsWithin([...integrand, ...others]).map(({ base }) => base.key));
  const isFree = (term: Term): boolean => {
    const logarithm = asLogarithm(term, scope);
    return logarithm !== undefined && !bound.has(logarithm.base.key);
  };
  const split = answer.map((term) => {
    const logarithm = isFree(term) ? asLogarithm(term, scope) : undefined;
    return logarithm ? multiply([logarithm.times, byFactors(logarithm.u, keepsWaves, scope)]) : [term];
  });
  const terms = scope.flattened(T.add(split));
  const free = terms.filter(isFree).flatMap((term) => asLogarithm(term, scope) ?? []);
  const gathered = grouped(free, ({ base }) => base.key).map((like) => ({
    times: like.length === 1 ? at(like, 0).times : neat(T.add(like.map(({ times }) => times)), scope),
    u: at(like, 0).u,
  }));
  return T.add([
    terms.filter((term) => !isFree(term)),
    paired(
      gathered.filter(({ times }) => times.length > 0),
      scope,
    ),
  ]);
}

/** `ln(u)` and `ci(u)` change only by a constant with the sign of `u`, so they may be taken of its size. */
export function realOnTheDomain(answer: Sum, scope: Scope): Sum {
  const { env, table } = scope;
  return transform(answer, env, ({ base, exponent }, within) => {
    const word = wordOf(base.expr);
    const u = word === "ln" || word === "ci" ? within(base.args?.[0] ?? []) : [];
    if (!scope.varies(u)) return undefined;
    const values = table.values(u);
    const size = values.some((x) => x > 0) ? applyFunction("abs", [u], env) : multipliedOut(T.negate(u));
    return power(applyFunction(word, [values.some((x) => x < 0) ? size : u], env), within(exponent));
  });
}
