/** `abs(u)` is `u` times its sign, which is constant in stretches. Constants then join the stretches. */
import * as Q from "../../../numeric/arithmetic/rational.ts";
import { wordOf } from "../../../values/formula/expression.ts";
import { factored } from "../../common-factors.ts";
import { divideExactly } from "../../fractions.ts";
import { applyFunction } from "../../functions.ts";
import { Budget, divide, multiply, power } from "../../products.ts";
import type { Base, Sum } from "../../terms.ts";
import * as T from "../../terms.ts";
import { multipliedOut, replaced, transform } from "../../transform.ts";
import { exponentOf } from "../../trigonometry/families.ts";
import { bySquare } from "../../trigonometry/pythagoras.ts";
import { tryTo } from "../../work.ts";
import { crossings } from "../crossings.ts";
import { realOnTheDomain } from "../logarithms.ts";
import { neat } from "../roots.ts";
import type { Rule, Scope } from "../scope.ts";
import type { Table } from "../table.ts";

/** The table's first constants, with the variable a little to either side of the point. */
function beside(point: Sum, scope: Scope): Table {
  const two = scope.table.rows([0, 0]);
  const sides = two.values(point).map((x, row) => x + (row === 0 ? -1e-5 : 1e-5) * (1 + Math.abs(x)));
  return two.with(scope.base, sides);
}

/** What must be taken from an antiderivative, in which `sign` stands for that of `u`, so that it does not jump. */
function steps(f: Sum, answer: Sum, u: Sum, sign: Base, scope: Scope): Sum {
  const points = crossings(u, scope);
  if (!points) scope.search.mayJump = true;
  const stepAt = (point: Sum): Sum => {
    const table = beside(point, scope);
    if (!table.values(f).every(Number.isFinite)) return [];
    const side = (value: number): Sum =>
      replaced(
        answer,
        new Map([
          [sign.key, T.ratio(value)],
          [scope.base.key, point],
        ]),
        scope.env,
      );
    const half = T.scale(neat(T.subtract(side(1), side(-1)), scope), Q.of(1n, 2n));
    if (points?.length === 1) return multiply([half, T.powerOfBase(sign)]);
    const direction = T.ratio(Math.sign(table.values(u)[1] ?? 1));
    return multiply([half, direction, applyFunction("sign", [T.subtract(scope.x, point)], scope.env)]);
  };
  // At a pole there is nothing to join.
  return T.add((points ?? []).map((point) => tryTo(() => stepAt(point)) ?? []));
}

/** Writes `abs(u)` for the sign times `u` wherever that shows, and `sign(u)` elsewhere. */
function withSizes(sum: Sum, u: Sum, sign: Base, scope: Scope): Sum {
  const { env } = scope;
  const finish = (part: Sum): Sum => {
    const terms = T.someBase(part, ({ key }) => key === sign.key) ? part : [];
    const signed = terms.filter((term) => T.wholeOf(exponentOf(sign, term)) === 1n);
    const cofactor = T.add(signed.map((term) => divide([term], T.powerOfBase(sign))));
    const isPolynomial = signed.length > 0 && scope.degree(cofactor) !== undefined;
    const quotient = isPolynomial
      ? divideExactly(multipliedOut(cofactor), multipliedOut(u), new Budget(Infinity))
      : divide(cofactor, u);
    if (!quotient || signed.length === 0 || (!isPolynomial && scope.varies(quotient))) return part;
    return T.add([T.subtract(part, signed), multiply([factored(quotient), applyFunction("abs", [u], env)])]);
  };
  const sized = transform(sum, env, (factor) => bySquare(factor, sign, T.UNIT), finish);
  return replaced(sized, new Map([[sign.key, applyFunction("sign", [u], env)]]), env);
}

export const absoluteValue: Rule = (term, scope) => {
  const isKink = (base: Base): boolean => ["abs", "sign"].includes(wordOf(base.expr));
  const [u] = scope.factorsIn([term]).findLast(({ base }) => isKink(base))?.base.args ?? [];
  if (!u) return undefined;
  const [known, sign] = [scope.sign(u), T.variableBase(`${scope.freshName}±`)];
  const unit = known ? T.ratio(known) : T.powerOfBase(sign);
  const signed = transform([term], scope.env, ({ base, exponent }, within) => {
    if (!isKink(base) || T.keyOf(base.args?.[0] ?? []) !== T.keyOf(u)) return undefined;
    return power(wordOf(base.expr) === "abs" ? multiply([unit, u]) : unit, within(exponent));
  });
  const f = transform(signed, scope.env, (factor) => bySquare(factor, sign, T.UNIT));
  if (known || !T.someBase(f, ({ key }) => key === sign.key)) return scope.integrate(f);
  const inStretches = scope.given(sign, applyFunction("sign", [u], scope.env));
  const answer = inStretches.integrate(f);
  if (!answer) return undefined;
  const joined = T.subtract(answer, steps([term], realOnTheDomain(answer, inStretches), u, sign, scope));
  return withSizes(scope.flattened(joined), u, sign, scope);
};
