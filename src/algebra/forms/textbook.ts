/** The order and the signs in which a textbook writes an answer. */
import * as Int from "../../numeric/arithmetic/integer.ts";
import * as Q from "../../numeric/arithmetic/rational.ts";
import { type Expr, apply, wordOf } from "../../values/formula/expression.ts";
import { isSurd } from "../exact/surds.ts";
import { baseOf, distribute } from "../products.ts";
import { type Base, type Factor, IMAGINARY, type Sum, type Term } from "../terms.ts";
import * as T from "../terms.ts";
import { inWrittenOrder, write, writeTerms } from "../write.ts";

const I = T.powerOfBase(IMAGINARY);

const isPositive = ({ coefficient }: Term): boolean => coefficient.num > 0n;
const hasI = ({ factors }: Term): boolean => factors.some(({ base }) => base === IMAGINARY);

function rewritten(base: Base): Base {
  if (base.content) return { ...base, expr: asPart(base.content) };
  return base.args ? { ...base, expr: apply(wordOf(base.expr), base.args.map(asPart)) } : base;
}

/** `-(a - b) / c` is `(b - a) / c`. */
function withoutOuterSign(term: Term): Term {
  const isMixed = ({ base, exponent }: Factor): boolean =>
    Int.abs(T.wholeOf(exponent) ?? 0n) === 1n && new Set(base.content?.map(isPositive)).size === 2;
  const index = isPositive(term) ? -1 : term.factors.findIndex(isMixed);
  const factor = term.factors[index];
  if (!factor?.base.content) return term;
  const factors = term.factors.with(index, { ...factor, base: baseOf(T.negate(factor.base.content)) });
  return { ...term, coefficient: Q.neg(term.coefficient), factors };
}

/** `2 * 2^n` is `2^(n + 1)`. */
function withBaseAbsorbed(term: Term): Term {
  const size = Q.abs(term.coefficient);
  const step = size.den === 1n ? 1 : -1;
  const isItsPower = ({ base, exponent }: Factor): boolean =>
    !T.rationalOf(exponent) && !T.isNegative(exponent) && T.wholeOf(base.content ?? []) === size.num * size.den;
  const index = size.num === 1n || size.den === 1n ? term.factors.findIndex(isItsPower) : -1;
  const factor = term.factors[index];
  if (!factor || size.num === size.den) return term;
  const factors = term.factors.with(index, { ...factor, exponent: T.add([factor.exponent, T.ratio(step)]) });
  return { ...term, coefficient: Q.div(term.coefficient, size), factors };
}

const withPartsRewritten = (term: Term): Term => ({
  ...term,
  factors: term.factors.map(({ base, exponent }) => ({ base: rewritten(base), exponent })),
});

/** A positive term leads. Beside surds the rational part does, and in a whole answer whatever its sign: `-1 + sqrt(5)`. */
function ordered(sum: Sum, isWhole: boolean): Term[] {
  const terms = inWrittenOrder(sum);
  const rational = isSurd(sum)
    ? terms.find((term) => term.factors.length === 0 && (isWhole || isPositive(term)))
    : undefined;
  const first = rational ?? terms.find(isPositive);
  return first ? [first, ...terms.filter((term) => term !== first)] : terms;
}

/** As one term. */
function imaginaryPart(terms: Sum): Sum {
  if (terms.length < 2) return terms;
  const sign = T.isNegative(terms) ? T.MINUS_ONE : Q.ONE;
  const size = baseOf(distribute(T.scale(terms, Q.neg(sign)), I));
  return [
    T.termOf(
      sign,
      false,
      [IMAGINARY, size].map((base) => ({ base, exponent: T.UNIT })),
    ),
  ];
}

export const asInTextbook = (sum: Sum): Expr => arranged(sum, true);

const asPart = (sum: Sum): Expr => arranged(sum, false);

function arranged(given: Sum, isWhole: boolean): Expr {
  const lone = T.soleFactor(given);
  if (lone && lone.base !== T.EULER && T.isNegative(lone.exponent) && T.soleBase(T.negate(lone.exponent))) {
    return apply("pow", [lone.base.expr, write(lone.exponent)]);
  }
  const sum = given.length === 1 ? given.map(withoutOuterSign) : given;
  const terms = [
    ...ordered(
      sum.filter((term) => !hasI(term)),
      isWhole,
    ),
    ...imaginaryPart(sum.filter(hasI)),
  ]
    .map(withBaseAbsorbed)
    .map(withPartsRewritten);
  const divided = terms.filter(({ coefficient }) => coefficient.den > 1n);
  if (divided.length < 2 || !isSurd(sum) || sum.some(hasI)) return writeTerms(terms);
  const divisor = terms.reduce((common, { coefficient }) => Int.lcm(common, coefficient.den), 1n);
  return apply("div", [writeTerms(T.scale(terms, Q.of(divisor))), write(T.ratio(divisor))]);
}
