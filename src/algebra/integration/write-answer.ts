/** Writes an answer in a textbook's order: by powers of the variable, polynomials before functions, a plus sign first. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import { largest } from "../../support/arrays.ts";
import { type Expr, apply, wordOf } from "../../values/formula/expression.ts";
import { factored } from "../common-factors.ts";
import { withRootsMerged } from "../exact/surds.ts";
import { factorsWithin } from "../forms/parts.ts";
import { baseOf } from "../products.ts";
import { EULER, type Factor, type Sum, type Term } from "../terms.ts";
import * as T from "../terms.ts";
import { briefest, isSumBase, multipliedOut } from "../transform.ts";
import { isSine } from "../trigonometry/families.ts";
import { inWrittenOrder, writeTerms } from "../write.ts";
import { mayMultiplyOut } from "./layout.ts";
import { toNumber } from "./table.ts";
import type { Variable } from "./variable.ts";

const isNegative = ({ coefficient }: Term): boolean => coefficient.num < 0n;
const timesOf = ({ exponent }: Factor): number => toNumber(T.rationalOf(exponent) ?? Q.ONE);
const total = (factors: readonly Factor[], measure: (factor: Factor) => number): number =>
  factors.reduce((sum, factor) => sum + measure(factor), 0);

/** `sqrt(3) / 3` is `1 / sqrt(3)`. */
function withRootBelow(term: Term): Term {
  const isBelow = ({ base, exponent }: Factor): boolean => {
    const n = T.keyOf(exponent) === T.keyOf(T.HALF) ? T.wholeOf(base.content ?? T.HALF) : undefined;
    return n !== undefined && n > 0n && term.coefficient.den % n === 0n && !term.decimal;
  };
  const root = term.factors.find(isBelow);
  if (!root) return term;
  const factors = term.factors.map((factor) => (factor === root ? { ...root, exponent: T.negate(T.HALF) } : factor));
  return T.termOf(Q.mul(term.coefficient, T.rationalOf(root.base.content ?? []) ?? Q.ONE), false, factors);
}

class Writer {
  constructor(private readonly variable: Variable) {}

  sum(sum: Sum): Expr {
    const terms = this.ordered(sum.map((term) => withRootBelow(this.withSignPlaced(term))));
    return writeTerms(terms.map((term) => this.term(term)));
  }

  private degree({ factors }: Term): number {
    const ofBase = ({ base }: Factor): number =>
      this.variable.is(base) ? 1 : largest(base.content ?? [], (term) => this.degree(term), 0);
    return total(factors.filter(this.variable.factorVaries), (factor) => ofBase(factor) * timesOf(factor));
  }

  private byDegree(sum: Sum): Term[] {
    const calls = ({ factors }: Term): number => total(factors, (factor) => (factor.base.args ? timesOf(factor) : 0));
    const sines = ({ factors }: Term): number => Number(factors.some(({ base }) => isSine(base)));
    const measures = [
      (term: Term) => Number(this.variable.varies([term])),
      (term: Term) => this.degree(term),
      calls,
      sines,
    ];
    return inWrittenOrder(sum).toSorted(
      (a, b) => measures.map((measure) => measure(b) - measure(a)).find(Boolean) ?? 0,
    );
  }

  /** `3 - 2 x - x^2`, and otherwise the first positive term leads. */
  private ordered(sum: Sum): Term[] {
    const terms = this.byDegree(sum);
    const first = terms.findIndex((term) => !isNegative(term));
    if (first <= 0) return terms;
    const endsPositive = !terms.slice(-1).some(isNegative);
    if (endsPositive && this.variable.degree(sum) !== undefined) return terms.reverse();
    return [...terms.splice(first, 1), ...terms];
  }

  /** `-(x - 1) y` is `(1 - x) y`, and `(1 - x) y` with a plus sign is left so. */
  private withSignPlaced(term: Term): Term {
    const isMixed = ({ base, exponent }: Factor): boolean =>
      isSumBase(base) && T.wholeOf(exponent) === 1n && (base.content ?? []).some(isNegative);
    const bracket = isNegative(term) ? term.factors.find(isMixed) : undefined;
    if (!bracket) return term;
    const turned = T.negate(bracket.base.content ?? []);
    if (this.byDegree(turned).slice(0, 1).some(isNegative) && turned.length > 2) return term;
    const factors = term.factors.map((factor) => (factor === bracket ? { ...factor, base: baseOf(turned) } : factor));
    return T.termOf(Q.neg(term.coefficient), term.decimal, factors);
  }

  private term(term: Term): Term {
    const place = (factor: Factor): number => {
      const { base, exponent } = factor;
      if (!this.variable.factorVaries(factor)) return 0;
      if (this.variable.is(base) && !this.variable.varies(exponent)) return 1;
      if (base.args) return isSine(base) ? 5 : 6;
      if (this.variable.varies(exponent)) return 4;
      const hasCalls = factorsWithin(base.content ?? []).some(
        (inner) => inner.base.args && this.variable.factorVaries(inner),
      );
      return hasCalls ? 7 : T.wholeOf(exponent) === undefined ? 3 : 2;
    };
    return {
      ...term,
      factors: term.factors.toSorted((a, b) => place(a) - place(b)).map((factor) => this.factor(factor)),
    };
  }

  private factor({ base, exponent }: Factor): Factor {
    const inside = base.args
      ? apply(
          wordOf(base.expr),
          base.args.map((arg) => this.argument(arg)),
        )
      : base.content && this.sum(base.content);
    const expr = inside ?? base.expr;
    if (!this.variable.varies(exponent)) return { base: base === EULER ? base : { ...base, expr }, exponent };
    // Written whole, so that `e^(-x)` does not go below the line.
    const raised = base === EULER ? apply("exp", [this.sum(exponent)]) : apply("pow", [expr, this.sum(exponent)]);
    return { base: { key: base.key, expr: raised }, exponent: T.UNIT };
  }

  private argument(argument: Sum): Expr {
    const isBracket = argument.length === 1 && this.variable.line(argument) && mayMultiplyOut(argument);
    const forms = [argument, ...(isBracket ? [multipliedOut(argument)] : [])].map(withRootsMerged);
    return this.sum(briefest([...forms, ...forms.map(factored)].map((form) => form.map(withRootBelow))));
  }
}

export const writeAnswer = (answer: Sum, variable: Variable): Expr => new Writer(variable).sum(answer);
