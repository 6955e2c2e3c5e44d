/** Arranges an answer as a textbook would: like functions gathered, common factors drawn out, no nested fractions. */
import { wordOf } from "../../values/formula/expression.ts";
import { dividesBySum, factored, lowestTerms } from "../common-factors.ts";
import { withRootsMerged } from "../exact/surds.ts";
import { divideExactly } from "../fractions.ts";
import { Budget, multiply } from "../products.ts";
import { type Factor, type Sum, type Term } from "../terms.ts";
import * as T from "../terms.ts";
import { briefest, grouped, isSumBase, multipliedOut, transformSums } from "../transform.ts";
import { inFewerTerms } from "../trigonometry/pythagoras.ts";
import { tryTo } from "../work.ts";
import { type Scope } from "./scope.ts";

/** Higher powers of sums are never better multiplied out. */
const HIGHEST_POWER = 6n;

export const mayMultiplyOut = (sum: Sum): boolean =>
  sum.every(({ factors }) =>
    factors.every(({ base, exponent }) => !isSumBase(base) || (T.wholeOf(exponent) ?? 0n) <= HIGHEST_POWER),
  );

/** What back-substitution leaves inside roots and functions, such as `(sqrt(x) - 1)^2 + 2 sqrt(x)`, is worked out. */
export function withPlainInsides(answer: Sum, scope: Scope): Sum {
  const isNested = (sum: Sum): boolean => sum.some(({ factors }) => factors.some(({ base }) => isSumBase(base)));
  const finish = (sum: Sum): Sum => {
    if (sum.length < 2 || !isNested(sum) || !mayMultiplyOut(sum)) return sum;
    const forms = [sum, multipliedOut(sum), ...(sum.some(dividesBySum) ? [factored(sum)] : [])];
    return briefest(forms.map(inFewerTerms));
  };
  return T.add(answer.map((term) => transformSums([term], scope.env, finish)));
}

/** Terms that agree in this may be written as one product. A polynomial's terms have none. */
function kindOf({ factors }: Term, scope: Scope): string {
  const varying = factors.filter(scope.factorVaries);
  const isExponential = ({ exponent }: Factor): boolean => scope.varies(exponent);
  const signs = varying.filter(({ base }) => wordOf(base.expr) === "sign");
  const marks = ([signs, varying.filter(isExponential)].find((some) => some.length > 0) ?? varying).flatMap(
    ({ base, exponent }) => {
      const q = T.rationalOf(exponent);
      if (scope.is(base) || (base.content && q?.den === 1n && q.num > 0n)) return [];
      const kept = base.content
        ? exponent.filter((term) => term.factors.length > 0)
        : scope.varies(exponent)
          ? scope.varyingTerms(exponent)
          : exponent;
      return [`${base.key}^${T.keyOf(kept)}/${q?.den}`];
    },
  );
  return marks.join();
}

/** `(x^2 + 1) sqrt(x^2 + 1)` in a longer polynomial's disguise becomes a power. */
function withRadicandsTakenOut(product: Sum): Sum {
  const factors = T.soleTerm(product)?.factors ?? [];
  const polynomial = factors.find(({ base, exponent }) => isSumBase(base) && T.wholeOf(exponent) === 1n);
  for (const { base, exponent } of polynomial ? factors : []) {
    if (!polynomial?.base.content || !base.content || base.content.length < 2 || T.wholeOf(exponent) === 1n) continue;
    const quotient = tryTo(() => divideExactly(polynomial.base.content ?? [], base.content ?? [], new Budget(2000)));
    if (!quotient) continue;
    const without = T.powerOfBase(polynomial.base, T.ratio(-1));
    return withRadicandsTakenOut(multiply([product, without, factored(quotient), T.powerOfBase(base)]));
  }
  return product;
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

export function gatheredByKind(answer: Sum, scope: Scope): Sum {
  const groups = grouped(
    withRootsMerged(answer),
    (term) =>
      kindOf(term, scope) ||
      `=${scope
        .split(term)
        .varying.map(({ base, exponent }) => base.key + T.keyOf(exponent))
        .join()}`,
  );
  return T.add(groups.map((terms) => (mayMultiplyOut(terms) ? gathered(terms, scope) : terms)));
}
