/** The words `sum` and `prod`. */
import { at } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { type Expr, isRelation } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import type { Value } from "../../values/value.ts";
import { answer } from "../forms/answers.ts";
import { Problem, checkFree } from "../forms/problem.ts";
import { constantOf } from "../forms/signs.ts";
import { isFinite } from "../limits/gruntz.ts";
import { pointOf } from "../limits/limit.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { asOneWord } from "../work.ts";
import { ADVICE, Accumulation, type Join } from "./accumulation.ts";
import { numbered } from "./numbered.ts";
import { endless } from "./series.ts";

function symbolic(task: Accumulation, from: Sum, to: Sum): Expr {
  const f = task.collectedTerm();
  task.rangeFor(f, from, to);
  return task.between(f, from, to) ?? task.refuse();
}

export function accumulate(join: Join, term: Expr, name: string, limits: readonly [Expr, Expr], env: Env): Value {
  for (const limit of limits) checkFree(limit, name, "the limits");
  if (isRelation(term)) fail("type", "needs a formula, not an equation");
  const problem = new Problem([term, ...limits], [name], env);
  const task = new Accumulation(join, at(problem.given, 0), name, problem);
  const [from = [], to = []] = problem.given.slice(1).map((limit) => pointOf(limit, problem));
  if (from === 1 || to === -1) fail("domain", "the limits must rise: the first cannot be inf, nor the second -inf");
  const [low, high] = [from, to].map((limit) => (isFinite(limit) ? limit : undefined));
  const [first, last] = [low, high].map((limit) => limit && T.wholeOf(limit));
  if ([low, high].some((limit) => limit && T.wholeOf(limit) === undefined && constantOf(limit, problem.env))) {
    fail("domain", "needs whole numbers, formulas or inf as limits");
  }
  if (first !== undefined && last !== undefined) return numbered(task, first, last);
  const expr = asOneWord(() => (low && high ? symbolic(task, low, high) : endless(task, low, high)), ADVICE);
  return answer(expr, problem.scope);
}
