/** One equation for one unknown. */
import { at } from "../../support/arrays.ts";
import { attempt, fail } from "../../support/errors.ts";
import { quoted } from "../../support/text.ts";
import { type Expr, variablesOf } from "../../values/formula/expression.ts";
import type { Env, MathFunction } from "../../values/kind.ts";
import type { Value } from "../../values/value.ts";
import { collected } from "../bridge.ts";
import { tidied } from "../forms/answers.ts";
import { type Problem, byDefinitions, describe } from "../forms/problem.ts";
import { checkUnits } from "../forms/units.ts";
import { multiply } from "../products.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { asOneWord } from "../work.ts";
import { Check, type Solution } from "./check.ts";
import { canUndo } from "./inverses.ts";
import { commonPeriod, isPeriodic, withinPeriod } from "./periods.ts";
import { edgesOrRanges } from "./ranges.ts";
import type { Root } from "./search.ts";
import { ADVICE, differencesOf, sifted, valuesOf, wishesFor, withValuesIfNeeded } from "./solutions.ts";
import { Zeros } from "./zeros.ts";

/** The periods, counted from the first, in which a root is checked too. */
const OTHER_PERIODS = [-7, -1, 1, 7];

/** In the functions that the techniques know. */
export function solvable(f: Expr, env: Env): Sum {
  const keeps = ({ word, angle }: MathFunction): boolean => canUndo(word, env) && word !== "cbrt" && angle !== "result";
  const sum = collected(byDefinitions(f, env, keeps), env);
  checkUnits(sum, env);
  return sum;
}

/** Such an equation as `sin(x) / x = 0` has roots a period apart, but not in every period. */
function checkRepeats(roots: readonly Root[], name: string, period: Sum, check: Check): void {
  const holdsIn = (root: Root, k: number): boolean =>
    check.verdict(new Map([[name, { ...root, value: T.add([root.value, multiply([T.ratio(k), period])]) }]])) !==
    "never";
  const repeats = (root: Root): boolean => new Set([0, ...OTHER_PERIODS].map((k) => holdsIn(root, k))).size === 1;
  if (!roots.filter((root) => root.period).every(repeats)) {
    fail("unsupported", `the equation has endless solutions, but not the same in each period; ${ADVICE}`);
  }
}

function notePeriod(solutions: readonly Solution[], name: string, period: Sum, problem: Problem): void {
  const roots = solutions.flatMap((solution) => solution.get(name) ?? []);
  const single = roots.filter((root) => !root.period).map(({ value }) => problem.show(value));
  const step = describe(tidied(problem.restored(period), problem.scope));
  const which = single.length > 0 ? `each but ${single.join(", ")}` : "each";
  if (single.length < roots.length)
    problem.env.note("periodic-solutions", `any whole multiple of ${step} may be added to ${which}`);
}

function solutionsOf(name: string, problem: Problem): Value[] {
  const { env } = problem;
  const formulas = differencesOf(problem);
  const f = at(formulas, 0);
  if (!variablesOf(f).has(name)) fail("domain", `the equation does not have ${quoted(name)} in it`);
  const search = new Zeros(name, env, wishesFor(formulas, [name], problem));
  const check = new Check(formulas, [name], env, search.complex);
  const found = search.zeros(solvable(f, env));
  if (search.findings.identity) found.push(...edgesOrRanges(f, name, check, problem));
  const period = commonPeriod(found, f, name, env);
  const roots = period ? found.flatMap((root) => withinPeriod(root, period, env)) : found;
  if (period && !isPeriodic(f, name)) checkRepeats(roots, name, period, check);
  const repeatingFirst = roots.toSorted((a, b) => Number(!a.period) - Number(!b.period));
  const solutions = sifted(
    repeatingFirst.map((root) => new Map([[name, root]])),
    [name],
    check,
    problem,
  );
  if (period) notePeriod(solutions, name, period, problem);
  if (search.findings.incomplete) env.note("incomplete-solutions", search.findings.incomplete);
  return valuesOf(solutions, check, problem).flat();
}

/** A formula that is no equation is to be zero. It fails if it cannot find all the solutions. */
export function solve(equation: Expr, name: string, env: Env): Value[] {
  return asOneWord(() => withValuesIfNeeded([equation], [name], env, (problem) => solutionsOf(name, problem)), ADVICE);
}

/** Undefined where `solve` would refuse. */
export const solveIfPossible = (equation: Expr, name: string, env: Env): Value[] | undefined =>
  attempt(() => solve(equation, name, env));
