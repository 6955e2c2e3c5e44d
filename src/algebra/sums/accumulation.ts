/** A sum or a product that has been asked for, and its closed form between finite limits. */
import { fail } from "../../support/errors.ts";
import { type Expr, sizeOf, wordOf } from "../../values/formula/expression.ts";
import { collected } from "../bridge.ts";
import { tidied } from "../forms/answers.ts";
import { contentOf, symbol } from "../forms/parts.ts";
import { factored } from "../forms/polynomials.ts";
import { type Problem, describe } from "../forms/problem.ts";
import { namesIn } from "../forms/signs.ts";
import { shortest } from "../simplify.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { tryTo } from "../work.ts";
import { write } from "../write.ts";
import { agreesWithTerms } from "./check.ts";
import { closedForm } from "./closed-form.ts";
import { poleOf } from "./domain.ts";
import { formsOf, withSignsWorkedOut } from "./forms.ts";
import { closedProduct } from "./products.ts";
import type { Range } from "./range.ts";

export type Join = "sum" | "prod";

/** The upper limit, where it is left open. No formula can have this name. */
export const LAST = "(last)";

export const ADVICE = "between whole numbers, the terms are worked out one by one";

export class Accumulation {
  constructor(
    readonly join: Join,
    readonly term: Expr,
    readonly name: string,
    readonly problem: Problem,
  ) {}

  /** The term as the algorithms take it. */
  collectedTerm(): Sum {
    const { problem } = this;
    return withSignsWorkedOut(collected(problem.plain(this.term), problem.env), [this.name]);
  }

  refuse(advice = ADVICE): never {
    return fail("unsupported", `finds no closed form for ${describe(this.term)}; ${advice}`);
  }

  /** It fails if a term has no value. */
  rangeFor(f: Sum, from: Sum, to?: Sum): Range {
    const { name, problem } = this;
    const range = { name, env: problem.env, from, to };
    const pole = poleOf(f, range);
    return pole ? fail("domain", `the term has no value at ${name} = ${problem.showBare(pole)}`) : range;
  }

  /** The names in the limits are whole numbers. */
  shown(sum: Sum, limits: readonly Sum[]): Expr {
    const { problem } = this;
    const { env, scope } = problem;
    const counts = limits.flatMap((limit) => namesIn(limit, env));
    const best = shortest(formsOf(sum, counts, env).map((form) => tidied(problem.restored(form), scope)));
    const isRational = !T.someBase(sum, (base) => !!base.args || namesIn(contentOf(base), env).length === 0);
    // The sums of powers are known by their factors, even where those are longer.
    const product = isRational && counts.length > 0 ? factored(best, scope) : best;
    const excess = sizeOf(product) / sizeOf(best);
    return wordOf(product) === "div" && excess > 1 && excess <= 2 ? product : best;
  }

  /** Undefined if none is found that agrees with the terms. */
  between(f: Sum, from: Sum, to: Sum): Expr | undefined {
    const { join, name, problem } = this;
    const range = { name, env: problem.env, from, to };
    const pieces = join === "sum" ? closedForm(f, range) : undefined;
    const closed =
      join === "sum" ? pieces && T.add(pieces.map(({ sum }) => sum)) : tryTo(() => closedProduct(f, range));
    const expr = closed && this.shown(closed, [from, to]);
    return expr && agreesWithTerms(problem.plain(expr), write(f), range, join) ? expr : undefined;
  }

  /** As a formula in `LAST`. */
  partial(f: Sum, from: Sum): Sum | undefined {
    const { problem } = this;
    const expr = this.between(f, from, symbol(LAST));
    return expr && collected(problem.plain(expr), problem.env);
  }
}
