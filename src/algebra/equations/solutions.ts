/** From the roots that the techniques offer to the solutions that are shown. */
import * as C from "../../numeric/arithmetic/complex.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import type { Real } from "../../numeric/arithmetic/real.ts";
import { at } from "../../support/arrays.ts";
import { CalcError, fail } from "../../support/errors.ts";
import { type Expr, fold, isRelation, sizeOf, variablesOf, wordOf } from "../../values/formula/expression.ts";
import { asComplex, complex } from "../../values/kinds/complex.ts";
import { asReal, real } from "../../values/kinds/real.ts";
import type { Value } from "../../values/value.ts";
import { Bridge, collected } from "../bridge.ts";
import { withValues, without } from "../definitions.ts";
import { answer, tidied, workedOut } from "../forms/answers.ts";
import { Problem, describe, holdsDecimals, someLeaf } from "../forms/problem.ts";
import { holdsUnits } from "../forms/units.ts";
import { constantOf } from "../forms/signs.ts";

import { NOWHERE, freeNames, numberAt } from "../samples.ts";
import { IMAGINARY, someBase } from "../terms.ts";
import { write } from "../write.ts";
import { type Check, type Solution, difference } from "./check.ts";
import { inOrder } from "./order.ts";
import { type Root, SPARE_DIGITS } from "./search.ts";
import type { Env } from "../../values/kind.ts";
import { Resisted, type Wishes } from "./zeros.ts";

export const ADVICE = "findroot finds a root near a guess";

/** Each equation as its left side less its right, in radians. */
export const differencesOf = (problem: Problem): Expr[] =>
  problem.given.map((equation) => {
    if (isRelation(difference(equation)) || ["<", "<=", ">", ">=", "!="].includes(wordOf(equation)))
      fail("type", `needs an equation, and ${describe(equation)} is none`);
    return problem.plain(difference(equation));
  });

/** As it is written: `sqrt(x)^2` is not. */
function isPolynomial(root: Expr, names: readonly string[], problem: Problem): boolean {
  const varies = (expr: Expr): boolean => names.some((name) => variablesOf(expr).has(name));
  return fold<boolean>(root, (expr, parts) => {
    if (expr.type !== "call" || parts.includes(false)) return !parts.includes(false);
    if (["add", "sub", "mult", "neg", "sq"].includes(wordOf(expr)) || !varies(expr)) return true;
    const last = at(expr.args, expr.args.length - 1);
    if (expr.word !== "pow") return expr.word === "div" && !varies(last);
    const exponent = numberAt(last, NOWHERE, problem.env)?.re;
    return !!exponent?.isInt() && exponent.gte(0);
  });
}

/** Polynomials have complex roots, and so has an equation that is not real itself. */
export function wishesFor(formulas: readonly Expr[], names: readonly string[], problem: Problem): Wishes {
  const { env } = problem;
  const numberOf = (leaf: Expr): C.Complex | undefined =>
    leaf.type === "constant" ? asComplex(leaf.value, env) : undefined;
  const isRational = (expr: Expr): boolean =>
    names.every((name) => new Bridge([expr], env).dependents(name).length === 0);
  const isImaginary = (leaf: Expr): boolean =>
    leaf.type === "variable" ? leaf.name === "i" && !env.variables.has("i") : numberOf(leaf)?.im.isZero() === false;
  const isComplex = formulas.some((expr) => someLeaf(expr, isImaginary));
  if (isComplex && !formulas.every(isRational))
    fail("unsupported", `with complex numbers, only polynomial and rational equations can be solved`);
  return {
    complex: isComplex || formulas.every((expr) => isPolynomial(expr, names, problem)),
    brief: names.length > 1 || formulas.some(holdsDecimals),
  };
}

/** Stored values stay names, as in the rest of the algebra, unless the equations can be solved only with them. */
export function withValuesIfNeeded<T>(
  equations: readonly Expr[],
  names: readonly string[],
  env: Env,
  work: (problem: Problem) => T,
): T {
  const solved = (given: readonly Expr[]): T => {
    const problem = new Problem(given, names, env);
    return explained(names, problem, () => work(problem));
  };
  try {
    return solved(equations);
  } catch (thrown) {
    const others = names.reduce((all, name) => without(name, all), env);
    const hasValues = equations.some((expr) => [...variablesOf(expr)].some((name) => others.variables.has(name)));
    if (!hasValues || !(thrown instanceof CalcError) || thrown.code !== "unsupported") throw thrown;
    return solved(equations.map((expr) => withValues(expr, others)));
  }
}

/** Says which part no technique applies to. */
function explained<T>(names: readonly string[], problem: Problem, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof Resisted)) throw thrown;
    const known = freeNames(problem.given, problem.env);
    const isUsers = freeNames([write(thrown.part)], problem.env).every((name) => known.includes(name));
    const part = isUsers ? problem.show(thrown.part) : describe(at(problem.given, 0));
    if (thrown.isPeriodic)
      fail("unsupported", `the solutions have no period, as the angle ${part} is not linear; ${ADVICE}`);
    const equation = isUsers ? part.replace(/'$/, " = 0'") : part;
    return fail("unsupported", `cannot solve ${equation} for ${names.join(", ")}; ${ADVICE}`);
  }
}

/** Those that hold, in order. */
export function sifted(
  offered: readonly Solution[],
  names: readonly string[],
  check: Check,
  problem: Problem,
): Solution[] {
  const rows = offered.map((solution) => names.flatMap((name) => solution.get(name) ?? []));
  const solutions = inOrder(rows, check.firstPoint, problem.env).map(
    (row): Solution => new Map(row.map((root, k) => [at(names, k), root])),
  );
  const verdicts = solutions.map((solution) => check.verdict(solution));
  if (verdicts.includes("unknown")) fail("unsupported", `a solution could not be checked; ${ADVICE}`);
  const isAlone = !verdicts.includes("always") && !verdicts.includes("sometimes");
  // Such a root as `asin(a - 100)` is real in a narrow range. A logarithm that never is comes of a negative root.
  const mayBeReal = ({ value }: Root): boolean =>
    !someBase(value, (base) => base === IMAGINARY || (!isAlone && wordOf(base.expr) === "ln"));
  const isKept = (solution: Solution, k: number): boolean =>
    verdicts[k] === "unseen" ? [...solution.values()].every(mayBeReal) : verdicts[k] !== "never";
  const kept = solutions.filter(isKept);
  const constants = [...check.firstPoint.keys()].join(", ");
  if (solutions.some((solution, k) => kept.includes(solution) && verdicts[k] !== "always")) {
    problem.env.note("conditional-solution", `a solution holds only for some values of ${constants}`);
  } else if (constants && kept.length === 0 && solutions.length > 0) {
    problem.env.note("incomplete-solutions", `there is none for the values of ${constants} that were tried`);
  }
  return kept;
}

/** With decimals in the equation, a number is better than an exact form that is longer than this, or has long numbers. */
const LONGEST = { size: 5, number: 1000 };

function isUnwieldy(root: Expr, env: Env): boolean {
  const isLong = (leaf: Expr): boolean =>
    leaf.type === "constant" && !!asReal(leaf.value, env)?.abs().gte(LONGEST.number);
  return sizeOf(root) > LONGEST.size || (root.type === "call" && someLeaf(root, isLong));
}

/** Undefined if it is better as a number. */
function exactFormOf({ value, rounded }: Root, check: Check, problem: Problem): Expr | undefined {
  const { scope, env } = problem;
  if (rounded) return undefined;
  const isMeasured = problem.given.some(holdsDecimals) && constantOf(value, env);
  if (isMeasured && sizeOf(write(value)) > 4 * LONGEST.size) return undefined;
  const expr = tidied(problem.restored(value), scope);
  if (!check.areEqual(value, collected(problem.plain(expr), env)))
    fail("unsupported", `a solution failed its check; ${ADVICE}`);
  return isMeasured && isUnwieldy(expr, env) ? undefined : expr;
}

function numberFor({ value, rounded }: Root, { env }: Problem): Value {
  const z =
    constantOf(value, env, env.digits + 10) ??
    fail("unsupported", `a solution has no exact form; give the constants values, and ${ADVICE}`);
  if (holdsUnits(write(value))) return workedOut(write(value), env);
  env.note("numerical-solution", "the solutions that have no short exact form are rounded numbers");
  const isNoise = (x: Real): boolean => !!rounded && R.exponent(x) < C.magnitude(z) - env.digits - SPARE_DIGITS / 2;
  const [re = R.ZERO, im = R.ZERO] = [z.re, z.im].map((x) => (isNoise(x) ? R.ZERO : R.round(x, env)));
  return im.isZero() ? real(re) : complex(C.of(re, im));
}

/** A row of values for each solution. */
export const valuesOf = (solutions: readonly Solution[], check: Check, problem: Problem): Value[][] =>
  solutions.map((solution) =>
    [...solution.values()].map((root) => {
      const expr = exactFormOf(root, check, problem);
      return expr ? answer(expr, problem.scope) : numberFor(root, problem);
    }),
  );
