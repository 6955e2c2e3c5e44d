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
  if (base.content) return { ...base, expr: asInTextbook(base.content) };
  return base.args ? { ...base, expr: apply(wordOf(base.expr), base.args.map(asInTextbook)) } : base;
}

/** `-(a - b) / c` is `(b - a) / c`. */
function withoutOuterSign(term: Term): Term {
  const isMixed = ({ base, exponent }: Factor): boolean =>
    T.wholeOf(exponent) === 1n && new Set(base.content?.map(isPositive)).size === 2;
  const index = isPositive(term) ? -1 : term.factors.findIndex(isMixed);
  const content = term.factors[index]?.base.content;
  if (!content) return term;
  const factors = term.factors.with(index, { base: baseOf(T.negate(content)), exponent: T.UNIT });
  return { ...term, coefficient: Q.neg(term.coefficient), factors };
}

const withPartsRewritten = (term: Term): Term => ({
  ...term,
  factors: term.factors.map(({ base, exponent }) => ({ base: rewritten(base), exponent })),
});

/** A positive term leads. Beside surds the rational part does, whatever its sign: `-1 + sqrt(5)`. */
function ordered(sum: Sum): Term[] {
  const terms = inWrittenOrder(sum);
  const rational = isSurd(sum) ? terms.find(({ factors }) => factors.length === 0) : undefined;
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

export function asInTextbook(given: Sum): Expr {
  const sum = given.length === 1 ? given.map(withoutOuterSign) : given;
  const terms = [...ordered(sum.filter((term) => !hasI(term))), ...imaginaryPart(sum.filter(hasI))].map(
    withPartsRewritten,
  );
  const divided = terms.filter(({ coefficient }) => coefficient.den > 1n);
  if (divided.length < 2 || !isSurd(sum) || sum.some(hasI)) return writeTerms(terms);
  const divisor = terms.reduce((common, { coefficient }) => Int.lcm(common, coefficient.den), 1n);
  return apply("div", [writeTerms(T.scale(terms, Q.of(divisor))), write(T.ratio(divisor))]);
}
