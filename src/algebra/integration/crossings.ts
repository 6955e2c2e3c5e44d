/** The points at which a formula changes sign, where they can be found exactly. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import { wordOf } from "../../values/formula/expression.ts";
import { fullyFactored } from "../common-factors.ts";
import { contentOf } from "../forms/parts.ts";
import { applyFunction, fromTrait } from "../functions.ts";
import { divide, power, reciprocal } from "../products.ts";
import { EULER, type Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { discriminantOf, neat, squareRoot } from "./roots.ts";
import type { Scope } from "./scope.ts";

/** Where a polynomial of degree one or two changes sign. */
function rootsOf(u: Sum, scope: Scope): Sum[] | undefined {
  const [c = [], b, a] = scope.coefficients(u, 2) ?? [];
  if (!b) return undefined;
  if (!a) return [neat(T.negate(divide(c, b)), scope)];
  const discriminant = discriminantOf([c, b, a], scope);
  const sign = scope.sign(discriminant);
  if (sign !== 1) return sign && [];
  const root = squareRoot(discriminant, scope);
  return [root, T.negate(root)].map((shift) => neat(divide(T.subtract(shift, b), T.scale(a, Q.of(2n))), scope));
}

/** Where `a g(v) + b` is zero, for a `g` that can be undone. */
function byUndoing(u: Sum, scope: Scope): Sum[] | undefined {
  const term = T.soleTerm(scope.varyingTerms(u));
  const { constant = [], varying: [factor, other] = [] } = term ? scope.split(term) : {};
  if (!term || !factor || other) return undefined;
  const { base, exponent } = factor;
  const value = divide(T.subtract([term], u), constant);
  const undo = T.wholeOf(exponent) === 1n ? scope.env.findFunction(wordOf(base.expr))?.undo : undefined;
  const where = (v: Sum, target: Sum): Sum[] | undefined => zerosOf(T.subtract(v, target), scope);
  if (base === EULER) return where(exponent, applyFunction("ln", [value], scope.env));
  if (base.args) return undo === undefined ? undefined : where(base.args[0] ?? [], fromTrait(undo, [value], scope.env));
  return T.wholeOf(exponent) === 1n || value.length === 0
    ? undefined
    : realRoot(contentOf(base), value, exponent, scope);
}

/** Where `v^exponent` has the value, for a root or an odd power. */
function realRoot(v: Sum, value: Sum, exponent: Sum, scope: Scope): Sum[] | undefined {
  const sign = scope.sign(value);
  if (!sign || (T.rationalOf(exponent)?.num ?? 0n) % 2n === 0n) return undefined;
  const unit = Q.of(BigInt(sign));
  return zerosOf(T.subtract(v, T.scale(power(T.scale(value, unit), reciprocal(exponent)), unit)), scope);
}

const zerosOf = (u: Sum, scope: Scope): Sum[] | undefined => rootsOf(u, scope) ?? byUndoing(u, scope);

/** Undefined if they are not known. */
export function crossings(u: Sum, scope: Scope): Sum[] | undefined {
  const product = fullyFactored(u, scope.env);
  const factors = T.soleTerm(product)?.factors.filter(scope.factorVaries);
  const odd = factors
    ?.filter(({ exponent }) => (T.wholeOf(exponent) ?? 0n) % 2n === 1n)
    .map(({ base }) => contentOf(base));
  const roots = (odd ?? [product]).map((part) => (scope.sign(part) ? [] : zerosOf(part, scope)));
  return roots.every((list) => list !== undefined) ? roots.flat() : undefined;
}
