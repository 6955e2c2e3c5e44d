/** The words `sum` and `prod`. */
import { at } from "../../support/arrays.ts";
import { attempt, fail } from "../../support/errors.ts";
import { type Expr, isRelation, sizeOf, wordOf } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import type { Value } from "../../values/value.ts";
import { collected } from "../bridge.ts";
import { answer, tidied, workedOut } from "../forms/answers.ts";
import { contentOf, substituted, symbol } from "../forms/parts.ts";
import { factored } from "../forms/polynomials.ts";
import { Problem, checkFree, describe, holdsDecimals } from "../forms/problem.ts";
import { constantOf, namesIn } from "../forms/signs.ts";
import { isFinite } from "../limits/gruntz.ts";
import { limitIfKnown, pointOf } from "../limits/limit.ts";
import { multiply } from "../products.ts";
import { agree, freeNames } from "../samples.ts";
import { shortest, simplify } from "../simplify.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { STEPS_OF_A_WORD, asOneWord, bounded, tryTo } from "../work.ts";
import { write } from "../write.ts";

import { agreesWithSeries, agreesWithTerms } from "./check.ts";
import { closedForm } from "./closed-form.ts";
import { diverges, poleOf } from "./domain.ts";
import { formsOf, withSignsWorkedOut } from "./forms.ts";
import { closedProduct } from "./products.ts";
import { type Range, termAt } from "./range.ts";
import { type Count, type Join, exactlyJoined, numericallyJoined } from "./term-by-term.ts";

/** Up to so many terms are written out before a closed form is sought, joined exactly, and joined as numbers. */
const MOST_TERMS = { written: 50, exact: 2000, rounded: 200_000 };

/** An exact constant that is longer than this is better as a number. */
const LONGEST = 30;

/** No formula can have this name. */
const LAST = "(last)";

const ADVICE = `with whole numbers for limits, up to ${MOST_TERMS.rounded.toLocaleString("en")} terms are worked out one by one`;

class Accumulation {
  private readonly env: Env;

  constructor(
    private readonly term: Expr,
    private readonly name: string,
    private readonly join: Join,
    private readonly problem: Problem,
  ) {
    this.env = problem.env;
  }

  private get f(): Sum {
    return withSignsWorkedOut(collected(this.problem.plain(this.term), this.env), [this.name]);
  }

  private refuse(): never {
    return fail("unsupported", `finds no closed form for ${describe(this.term)}; ${ADVICE}`);
  }

  private shown(sum: Sum, counts: readonly string[]): Expr {
    const { problem } = this;
    const forms = formsOf(sum, counts, this.env).map((form) => problem.restored(form));
    const isRational = !T.someBase(sum, (base) => !!base.args || namesIn(contentOf(base), this.env).length === 0);
    const best = shortest(forms.map((form) => tidied(form, problem.scope)));
    // The sums of powers are known by their factors.
    const product = isRational && counts.length > 0 ? factored(best, problem.scope) : best;
    const excess = sizeOf(product) / sizeOf(best);
    return wordOf(product) === "div" && excess > 1 && excess <= 2 ? product : best;
  }

  private rangeOf(from: Sum, to?: Sum, f = this.f): Range {
    const range = { name: this.name, env: this.env, from, to };
    const pole = poleOf(f, range);
    return pole
      ? fail("domain", `the term has no value at ${this.name} = ${this.problem.show(pole).replaceAll("'", "")}`)
      : range;
  }

  private finite(from: Sum, to: Sum, f = this.f): Expr | undefined {
    const { problem, env, join } = this;
    const range = { name: this.name, env, from, to };
    const pieces = join === "sum" ? closedForm(f, range) : undefined;
    const closed = pieces
      ? T.add(pieces.map(({ sum }) => sum))
      : join === "prod"
        ? tryTo(() => closedProduct(f, range))
        : undefined;
    const expr =
      closed &&
      this.shown(
        closed,
        [from, to].flatMap((limit) => namesIn(limit, env)),
      );
    return expr && agreesWithTerms(problem.plain(expr), write(f), range, join) ? expr : undefined;
  }

  /** With the upper limit as a name. */
  private general(from: Sum, f = this.f): Sum | undefined {
    const expr = this.finite(from, symbol(LAST), f);
    return expr && collected(this.problem.plain(expr), this.env);
  }

  symbolic(from: Sum, to: Sum): Expr {
    this.rangeOf(from, to);
    return this.finite(from, to) ?? this.refuse();
  }

  private counted(from: Sum, to: Sum): Expr | undefined {
    this.rangeOf(from, to);
    const general = this.general(from);
    return general ? this.shown(substituted(general, LAST, to, this.env), []) : this.finite(from, to);
  }

  /** A fraction is better than a difference of digammas. */
  private withoutGammas(closed: Expr | undefined, direct: () => Expr | undefined): Expr | undefined {
    const hasGammas = closed && T.someBase(collected(closed, this.env), ({ expr }) => wordOf(expr).endsWith("gamma"));
    return !closed || hasGammas ? (direct() ?? closed) : closed;
  }

  numbered(first: bigint, last: bigint): Value {
    const { term, name, join, problem } = this;
    const { scope } = problem;
    const count: Count = { name, first, count: Math.max(0, Number(last - first + 1n)) };
    const direct = (): Expr | undefined => {
      const sum = count.count <= MOST_TERMS.exact ? exactlyJoined(term, count, join, scope) : undefined;
      return (
        sum && (sum.length > LONGEST || sizeOf(write(sum)) > 10 * LONGEST ? write(sum) : simplify(write(sum), scope))
      );
    };
    const closed = (): Expr | undefined => this.counted(T.ratio(first), T.ratio(last));
    const tried = (work: () => Expr | undefined): Expr | undefined => attempt(() => bounded(STEPS_OF_A_WORD / 2, work));
    const isFew = count.count <= MOST_TERMS.written;
    const expr = isFew ? asOneWord(direct) : this.withoutGammas(tried(closed), () => tried(direct));
    const isConstant = expr && freeNames([expr], scope).length === 0;
    const isUnwieldy = isConstant && (sizeOf(expr) > LONGEST || (holdsDecimals(term) && sizeOf(expr) > 1));
    if (expr && !isUnwieldy) return answer(expr, scope);
    const value = expr
      ? workedOut(expr, scope)
      : count.count <= MOST_TERMS.rounded
        ? numericallyJoined(term, count, join, scope)
        : undefined;
    if (!value) return asOneWord(() => answer(closed() ?? this.refuse(), scope), ADVICE);
    scope.note("numerical-sum", "the result has no short exact form, and is a rounded number");
    return value;
  }

  /** From `from` on, or down from it. */
  private series(from: Sum, direction: 1 | -1): Sum {
    const { name, env, problem } = this;
    const f = direction > 0 ? this.f : termAt(this.f, T.negate(symbol(name)), { name, env });
    const range = this.rangeOf(direction > 0 ? from : T.negate(from), undefined, f);
    if (this.join === "prod") return this.endlessProduct(f, range);
    const pieces = closedForm(f, range);
    if (!pieces) return diverges(f, range) ? fail("domain", "the series diverges") : this.refuse();
    if (!pieces.every((piece) => agreesWithSeries(piece, range)))
      fail("unsupported", `the sum failed its check; ${ADVICE}`);
    const bare = (sum: Sum): string => problem.show(sum).replaceAll("'", "");
    const conditions = pieces.flatMap(({ small, large }) => [
      ...(small ? [`abs(${bare(T.isNegative(small) ? T.negate(small) : small)}) < 1`] : []),
      ...(large ? [`${bare(large)} > 1`] : []),
    ]);
    if (conditions.length > 0) env.note("convergence", `this holds where ${[...new Set(conditions)].join(" and ")}`);
    return T.add(pieces.map(({ sum }) => sum));
  }

  private endlessProduct(f: Sum, { from, env }: Range): Sum {
    const partial = this.general(from, f);
    const limit = (partial && limitIfKnown(partial, LAST, env)) ?? this.refuse();
    return isFinite(limit) ? limit : fail("domain", "the product diverges");
  }

  endless(from: Sum | undefined, to: Sum | undefined): Expr {
    const halves = from
      ? [this.series(from, 1)]
      : to
        ? [this.series(to, -1)]
        : [this.series([], 1), this.series(T.ratio(-1), -1)];
    const total = this.join === "sum" ? T.add(halves) : multiply(halves);
    const expr = this.shown(total, namesIn(from ?? to ?? [], this.env));
    const isSame = agree(write(total), this.problem.plain(expr), this.env);
    return isSame ? expr : write(this.problem.restored(total));
  }
}

export function accumulate(join: Join, term: Expr, name: string, limits: readonly [Expr, Expr], env: Env): Value {
  for (const limit of limits) checkFree(limit, name, "the limits");
  const problem = new Problem([term, ...limits], [name], env);
  if (isRelation(term)) fail("type", "needs a formula, not an equation");
  const accumulation = new Accumulation(at(problem.given, 0), name, join, problem);
  const [from = [], to = []] = problem.given.slice(1).map((limit) => pointOf(limit, problem));
  if (from === 1 || to === -1) fail("domain", "the limits must rise: the first cannot be inf, nor the second -inf");
  const [low, high] = [from, to].map((limit) => (isFinite(limit) ? limit : undefined));
  const [first, last] = [low, high].map((limit) => limit && T.wholeOf(limit));
  if ([low, high].some((limit) => limit && T.wholeOf(limit) === undefined && constantOf(limit, problem.env))) {
    fail("domain", "needs whole numbers, formulas or inf as limits");
  }
  if (first !== undefined && last !== undefined) return accumulation.numbered(first, last);
  const work = (): Expr => (low && high ? accumulation.symbolic(low, high) : accumulation.endless(low, high));
  return answer(asOneWord(work, ADVICE), problem.scope);
}
