/** To the algebra a quantity is a constant like any other. These see to the ways in which it is not. */
import * as R from "../../numeric/arithmetic/real.ts";
import { type Expr, SUM_WORDS, apply, constant, fold, substitute } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { measured, standardize } from "../../values/kinds/quantity.ts";
import { asReal, real } from "../../values/kinds/real.ts";
import { evaluate } from "../evaluate.ts";
import { freeNames } from "../samples.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { write } from "../write.ts";
import { expanded, factorsWithin, sumOfFactors } from "./parts.ts";

export const quantitiesIn = (root: Expr): Expr[] =>
  fold<Expr[]>(root, (expr, parts) =>
    expr.type === "constant" && measured(expr.value).units.length > 0 ? [expr] : parts.flat(),
  );

export const holdsUnits = (expr: Expr): boolean => quantitiesIn(expr).length > 0;

/** A term such as `20_degC` goes into kelvin: once multiplied out, it would be taken for a difference. */
export function withTrueZeros(root: Expr, env: Env): Expr {
  const absolute = (term: Expr): Expr => {
    const quantity = term.type === "constant" ? measured(term.value) : undefined;
    const zero = quantity?.units.length && standardize({ ...quantity, magnitude: real(R.ZERO) }, env);
    return zero && asReal(measured(zero).magnitude, env)?.isZero() === false
      ? constant(standardize(quantity, env))
      : term;
  };
  const adds = (word: string): boolean => word === "=" || SUM_WORDS.some((each) => each === word);
  return substitute(
    root,
    () => undefined,
    (word, args) => apply(word, adds(word) ? args.map(absolute) : args),
  );
}

/** It fails if terms with the same names in them have units that cannot be added. */
export function checkUnits(f: Sum, env: Env): void {
  if (!holdsUnits(write(f))) return;
  const inner = factorsWithin(f).flatMap(({ base, exponent }) => [exponent, base.content ?? [], ...(base.args ?? [])]);
  for (const sum of [f, ...inner]) {
    const alike = new Map<string, Sum>();
    for (const { coefficient, decimal, factors } of expanded(sum)) {
      const named = factors.filter((factor) => freeNames([write(sumOfFactors([factor]))], env).length > 0);
      const [key, others] = [T.keyOf(sumOfFactors(named)), factors.filter((factor) => !named.includes(factor))];
      alike.set(key, [...(alike.get(key) ?? []), T.termOf(coefficient, decimal, others)]);
    }
    for (const terms of alike.values()) if (terms.length > 1) evaluate(write(terms), env);
  }
}
