/** Sums and products without end. */
import { fail } from "../../support/errors.ts";
import type { Expr } from "../../values/formula/expression.ts";
import { symbol } from "../forms/parts.ts";
import type { Problem } from "../forms/problem.ts";
import { isFinite } from "../limits/gruntz.ts";
import { limitIfKnown } from "../limits/limit.ts";
import { multiply } from "../products.ts";
import { agree } from "../samples.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { write } from "../write.ts";
import { ADVICE, type Accumulation, LAST } from "./accumulation.ts";
import { agreesWithSeries } from "./check.ts";
import { type Piece, closedForm } from "./closed-form.ts";
import { diverges } from "./domain.ts";
import { type Range, termAt } from "./range.ts";

function noteConditions(pieces: readonly Piece[], problem: Problem): void {
  const conditions = pieces.flatMap(({ small, large }) => [
    ...(small ? [`abs(${problem.showBare(T.isNegative(small) ? T.negate(small) : small)}) < 1`] : []),
    ...(large ? [`${problem.showBare(large)} > 1`] : []),
  ]);
  if (conditions.length === 0) return;
  problem.env.note("convergence", `this holds where ${[...new Set(conditions)].join(" and ")}`);
}

function endlessSum(f: Sum, range: Range, task: Accumulation): Sum {
  const pieces = closedForm(f, range);
  if (!pieces) return diverges(f, range) ? fail("domain", "the series diverges") : task.refuse();
  const isRight = pieces.every((piece) => agreesWithSeries(piece, range));
  if (!isRight) fail("unsupported", `the sum failed its check; ${ADVICE}`);
  noteConditions(pieces, task.problem);
  return T.add(pieces.map(({ sum }) => sum));
}

function endlessProduct(f: Sum, { from, env }: Range, task: Accumulation): Sum {
  const partial = task.partial(f, from);
  const limit = (partial && limitIfKnown(partial, LAST, env)) ?? task.refuse();
  return isFinite(limit) ? limit : fail("domain", "the product diverges");
}

/** A limit that is left out is infinite. */
export function endless(task: Accumulation, from: Sum | undefined, to: Sum | undefined): Expr {
  const { join, name, problem } = task;
  const { env } = problem;
  const onwards = (f: Sum, first: Sum): Sum =>
    (join === "sum" ? endlessSum : endlessProduct)(f, task.rangeFor(f, first), task);
  const f = task.collectedTerm();
  const halves: Sum[] = [];
  if (!to) halves.push(onwards(f, from ?? []));
  if (!from) halves.push(onwards(termAt(f, T.negate(symbol(name)), { name, env }), to ? T.negate(to) : T.UNIT));
  const total = join === "sum" ? T.add(halves) : multiply(halves);
  const expr = task.shown(total, [from ?? to ?? []]);
  return agree(write(total), problem.plain(expr), env) ? expr : write(problem.restored(total));
}
