/** A sum or a product between whole numbers, which can always be worked out one term after another. */
import * as R from "../../numeric/arithmetic/real.ts";
import { generate } from "../../support/arrays.ts";
import { CalcError, attempt } from "../../support/errors.ts";
import { groupDigits } from "../../support/text.ts";
import { type Expr, number, sizeOf, substitute, wordOf } from "../../values/formula/expression.ts";
import { call, numerically, withContext } from "../../values/kind.ts";
import { real } from "../../values/kinds/real.ts";
import type { Value } from "../../values/value.ts";
import { collected } from "../bridge.ts";
import { collect, isSum } from "../collect.ts";
import { evaluate } from "../evaluate.ts";
import { answer, workedOut } from "../forms/answers.ts";
import { substituted } from "../forms/parts.ts";
import { holdsDecimals } from "../forms/problem.ts";
import { multiply } from "../products.ts";
import { freeNames } from "../samples.ts";
import { simplify } from "../simplify.ts";
import * as T from "../terms.ts";
import { STEPS_OF_A_WORD, asOneWord, bounded, spend } from "../work.ts";
import { write } from "../write.ts";
import { type Accumulation, LAST } from "./accumulation.ts";

/** Up to so many terms are written out before a closed form is sought, joined exactly, and joined as numbers. */
const MOST_TERMS = { written: 50, exact: 2000, rounded: 200_000 };

/** An exact constant that is longer than this is better as a number. A formula ten times as long is not simplified. */
const LONGEST = 30;

const STEPS_OF_A_NODE = 20;
const GUARD_DIGITS = 25;

const withHalfTheWork = (work: () => Expr | undefined): Expr | undefined =>
  attempt(() => bounded(STEPS_OF_A_WORD / 2, work));

class Numbered {
  private readonly count: number;

  constructor(
    private readonly task: Accumulation,
    private readonly first: bigint,
    private readonly last: bigint,
  ) {
    this.count = Math.max(0, Number(last - first + 1n));
  }

  /** A failure says at which index it was. */
  private withTerm<Result>(place: number, work: (term: Expr) => Result): Result {
    const [{ term, name }, k] = [this.task, this.first + BigInt(place)];
    try {
      return work(substitute(term, (other) => (other === name ? number(R.fromScaled(k)) : undefined)));
    } catch (thrown) {
      const isOfTerm = thrown instanceof CalcError && thrown.code !== "limit";
      throw isOfTerm ? new CalcError(thrown.code, `at ${name} = ${k}: ${thrown.message}`) : thrown;
    }
  }

  /** Undefined if there are too many terms, or they hold matrices or the like. */
  private exactly(): Expr | undefined {
    const { term, join, problem } = this.task;
    if (this.count > MOST_TERMS.exact) return undefined;
    spend(this.count * sizeOf(term) * STEPS_OF_A_NODE);
    const terms = generate(this.count, (place) => this.withTerm(place, (each) => collect(each, problem.scope)));
    if (!terms.every(isSum)) return undefined;
    const expr = write(join === "sum" ? T.add(terms) : multiply([T.UNIT, ...terms]));
    return sizeOf(expr) > 10 * LONGEST ? expr : simplify(expr, problem.scope);
  }

  /** Undefined if a term has a name without a value. */
  private rounded(): Value | undefined {
    const { scope } = this.task.problem;
    const fine = withContext(numerically(scope), R.nearest(scope.digits + GUARD_DIGITS));
    let total: Value | undefined;
    for (let place = 0; place < this.count; place++) {
      const next = this.withTerm(place, (each) => evaluate(each, fine));
      if (next.type !== "constant") return undefined;
      total = total ? call(this.task.join === "sum" ? "add" : "mult", [total, next.value], fine) : next.value;
    }
    return total && call("mult", [total, real(R.ONE)], scope);
  }

  private closed(): Expr | undefined {
    const { task } = this;
    const [f, from, to] = [task.collectedTerm(), T.ratio(this.first), T.ratio(this.last)];
    const { env } = task.rangeFor(f, from, to);
    const partial = task.partial(f, from);
    return partial ? task.shown(substituted(partial, LAST, to, env), []) : task.between(f, from, to);
  }

  /** A fraction is better than a difference of digammas. */
  private bestExact(): Expr | undefined {
    if (this.count <= MOST_TERMS.written) return asOneWord(() => this.exactly());
    const closed = withHalfTheWork(() => this.closed());
    const isGamma = ({ expr }: T.Base): boolean => wordOf(expr).endsWith("gamma");
    if (closed && !T.someBase(collected(closed, this.task.problem.env), isGamma)) return closed;
    return withHalfTheWork(() => this.exactly()) ?? closed;
  }

  value(): Value {
    const { task } = this;
    const { scope } = task.problem;
    const expr = this.count > MOST_TERMS.rounded ? asOneWord(() => this.closed() ?? this.refuse()) : this.bestExact();
    const longest = holdsDecimals(task.term) ? 1 : LONGEST;
    if (expr && (sizeOf(expr) <= longest || freeNames([expr], scope).length > 0)) return answer(expr, scope);
    const value = expr ? workedOut(expr, scope) : (this.rounded() ?? this.refuse());
    scope.note("numerical-sum", "the result has no short exact form, and is a rounded number");
    return value;
  }

  private refuse(): never {
    const { exact, rounded } = MOST_TERMS;
    const [formulas, numbers] = [exact, rounded].map((most) => groupDigits(String(most), 3, ","));
    return this.task.refuse(`without one, at most ${formulas} formulas or ${numbers} numbers are joined`);
  }
}

export const numbered = (task: Accumulation, first: bigint, last: bigint): Value =>
  new Numbered(task, first, last).value();
