/** Arranges an answer as a textbook would: like functions gathered, common factors drawn out, no nested fractions. */

import { dividesBySum, factored, lowestTerms } from "../common-factors.ts";
import { withRootsMerged } from "../exact/surds.ts";
import { contentOf } from "../forms/parts.ts";
import { divideExactly } from "../fractions.ts";
import { Budget, multiply } from "../products.ts";
import type { Factor, Sum, Term } from "../terms.ts";
import * as T from "../terms.ts";
import { briefest, distinct, grouped, isSumBase, multipliedOut, productOf, transformSums } from "../transform.ts";
import { inFewerTerms } from "../trigonometry/pythagoras.ts";
import { tryTo } from "../work.ts";
import { dividesByWaves, realOnTheDomain, withPlainLogarithms } from "./logarithms.ts";
import type { Notation } from "./notation.ts";
import { withoutInverses } from "./rules/substitution.ts";
import { type Scope, firstOf } from "./scope.ts";

/** Higher powers of sums are never better multiplied out. */
const HIGHEST_POWER = 6n;

const DIVISION_STEPS = 2000;

export const mayMultiplyOut = (sum: Sum): boolean =>
  sum.every(({ factors }) =>
    factors.every(({ base, exponent }) => !isSumBase(base) || (T.wholeOf(exponent) ?? 0n) <= HIGHEST_POWER),
  );

/** What back-substitution leaves inside roots and functions, such as `(sqrt(x) - 1)^2 + 2 sqrt(x)`, is worked out. */
function withPlainInsides(answer: Sum, scope: Scope): Sum {
  const isNested = (sum: Sum): boolean => sum.some(({ factors }) => factors.some(({ base }) => isSumBase(base)));
  const finish = (sum: Sum): Sum => {
    if (sum.length < 2 || !isNested(sum) || !mayMultiplyOut(sum)) return sum;
    const forms = [sum, multipliedOut(sum), ...(sum.some(dividesBySum) ? [factored(sum)] : [])];
    return briefest(forms.map(inFewerTerms));
  };
  return T.add(answer.map((term) => transformSums([term], scope.env, finish)));
}

/** What a factor must share with another for their terms to be gathered. Powers of one sum may differ by whole numbers. */
function markOf({ base, exponent }: Factor, scope: Scope): string {
  const q = T.rationalOf(exponent);
  if (scope.is(base) || (base.content && q?.den === 1n && q.num > 0n)) return "";
  if (scope.varies(exponent)) return `${base.key}^${T.keyOf(scope.varyingTerms(exponent))}`;
  const kept = base.content ? exponent.filter((term) => term.factors.length > 0) : exponent;
  return `${base.key}^${T.keyOf(kept)}/${q?.den}`;
}

/** Terms of one kind may be written as one product. A sign or an exponential decides it alone; powers of x stay apart. */
function kindOf(term: Term, scope: Scope): string {
  const { varying } = scope.split(term);
  const signs = varying.filter(({ base }) => T.argumentOf("sign", base));
  const exponentials = varying.filter(({ exponent }) => scope.varies(exponent));
  const deciding = [signs, exponentials].find((some) => some.length > 0) ?? varying;
  return deciding.map((factor) => markOf(factor, scope)).join("") || T.keyOf(productOf(varying));
}

/** `(x^3 + x + 2 x^2 + 2) sqrt(x^2 + 1)` is `(x + 2) (x^2 + 1)^(3/2)`. */
function withRadicandsTakenOut(product: Sum): Sum {
  const sums = (T.soleTerm(product)?.factors ?? []).filter(({ base }) => isSumBase(base));
  const bracket = sums.find(({ exponent }) => T.wholeOf(exponent) === 1n);
  if (!bracket) return product;
  const shorter = firstOf(
    sums.filter(({ exponent }) => T.wholeOf(exponent) !== 1n),
    ({ base }) => {
      const quotient = tryTo(() => divideExactly(contentOf(bracket.base), contentOf(base), new Budget(DIVISION_STEPS)));
      return (
        quotient &&
        multiply([product, T.powerOfBase(bracket.base, T.ratio(-1)), factored(quotient), T.powerOfBase(base)])
      );
    },
  );
  return shorter ? withRadicandsTakenOut(shorter) : product;
}

function gathered(terms: Sum, scope: Scope): Sum {
  const product = withRadicandsTakenOut(factored(terms));
  const constants = terms.flatMap((term) => scope.split(term).constant);
  const isAlgebraic = !terms.some(({ factors }) =>
    factors.some((factor) => isSumBase(factor.base) && T.wholeOf(factor.exponent) === undefined),
  );
  const cancels = terms.length > 1 && isAlgebraic && constants.some(dividesBySum);
  return briefest([terms, product, ...(cancels ? [lowestTerms(terms, scope.env)] : [])]);
}

function gatheredByKind(answer: Sum, scope: Scope): Sum {
  const groups = grouped(withRootsMerged(answer), (term) => kindOf(term, scope));
  return T.add(groups.map((terms) => (mayMultiplyOut(terms) ? gathered(terms, scope) : terms)));
}

/** The shortest arrangement, real, without constant terms, and in the user's notation. */
export function laidOut(answer: Sum, notation: Notation, scope: Scope): Sum {
  const flat = scope.flattened(withPlainInsides(scope.flattened(withoutInverses(answer, scope)), scope));
  const plain = (dividesByWaves(flat) ? [true, false] : [false]).map((keepsWaves) =>
    withPlainLogarithms(flat, notation.integrand, keepsWaves, scope),
  );
  const forms = distinct([...plain, ...plain.filter(mayMultiplyOut).map(multipliedOut)], T.keyOf).map((form) => {
    const real = realOnTheDomain(scope.varyingTerms(form), scope);
    return gatheredByKind(scope.flattened(notation.written(real)), scope);
  });
  return briefest(forms);
}
