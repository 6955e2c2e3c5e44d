/** Several equations for several unknowns. */
import { at } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { quoted } from "../../support/text.ts";
import { type Expr, apply, variable } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import type { Value } from "../../values/value.ts";
import { Bridge } from "../bridge.ts";
import { surdForm } from "../exact/surds.ts";
import { cancelled, tidied } from "../forms/answers.ts";
import { gathered, holds, lineOf, mapBases, substituted, symbol } from "../forms/parts.ts";
import { type Problem, describe } from "../forms/problem.ts";
import { isZero } from "../forms/signs.ts";
import * as P from "../polynomials/polynomial.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { asOneWord, tryTo } from "../work.ts";
import { write } from "../write.ts";
import { polynomialAt } from "./algebraic.ts";
import { Check, type Solution, vanishesAt } from "./check.ts";
import { type Triangle, triangles } from "./elimination.ts";
import type { Root } from "./search.ts";
import { differencesOf, sifted, valuesOf, wishesFor, withValuesIfNeeded } from "./solutions.ts";
import { solvable } from "./solve.ts";
import { Resisted, type Wishes, Zeros } from "./zeros.ts";
import { samplePoints, freeNames } from "../samples.ts";

const ADVICE = "findroot finds a solution near a vector of guesses";

/** An unknown that the equations leave free has no root in a solution, and stands in the others as a name. */
class System {
  constructor(
    private readonly env: Env,
    private readonly wishes: Wishes,
  ) {}

  solutions(equations: readonly Sum[], names: readonly string[]): Solution[] {
    const bridge = new Bridge(equations, this.env, names);
    if (names.some((name) => bridge.dependents(name).length > 0)) return this.bySubstituting(equations, names);
    const numerators = bridge.ratios.map(({ num }) => num);
    return triangles(numerators, names.length).flatMap((triangle) => this.ofTriangle(triangle, bridge, names));
  }

  private withRoots(sum: Sum, solution: Solution): Sum {
    const value = mapBases(
      sum,
      ({ expr }) => (expr.type === "variable" ? solution.get(expr.name)?.value : undefined),
      this.env,
    );
    return surdForm(value) ?? cancelled(value, this.env);
  }

  private rootsOf(f: Sum, name: string): Root[] {
    const search = new Zeros(name, this.env, this.wishes);
    const roots = search.zeros(f);
    if (search.findings.identity || search.findings.incomplete || roots.some(({ period }) => period))
      throw new Resisted(f);
    return roots;
  }

  private ofTriangle({ steps, nonzero }: Triangle, bridge: Bridge, names: readonly string[]): Solution[] {
    const { env } = this;
    const isZeroAt = (p: P.Polynomial, solution: Solution): boolean => {
      const exprs = [bridge.write(p), ...[...solution.values()].map(({ value }) => write(value))];
      return !P.isNumber(p) && !!vanishesAt(at(exprs, 0), solution, at(samplePoints(freeNames(exprs, env)), 0), env);
    };
    const extended = (solution: Solution, { variable: v, polynomial }: Triangle["steps"][number]): Solution[] => {
      if (isZeroAt(P.leading(polynomial, v), solution)) return [];
      const [name, given] = [at(names, v), P.coefficients(polynomial, v)];
      const isRounded = P.variablesOf(polynomial).some((w) => solution.get(names[w] ?? "")?.rounded);
      const coefficients = given.map((c) =>
        isRounded && isZeroAt(c, solution) ? [] : this.withRoots(bridge.sum(c), solution),
      );
      const roots = this.rootsOf(polynomialAt(coefficients, symbol(name)), name);
      return roots.map((root) => new Map(solution).set(name, isRounded ? { ...root, rounded: true } : root));
    };
    const all = steps.reduceRight<Solution[]>(
      (found, step) => found.flatMap((each) => extended(each, step)),
      [new Map()],
    );
    return all.filter((solution) => !nonzero.some((p) => isZeroAt(p, solution)));
  }

  /** For equations that are not rational: the first that is linear in an unknown, or else the first that can be solved. */
  private bySubstituting(equations: readonly Sum[], names: readonly string[]): Solution[] {
    const choices = equations.flatMap((f) => names.filter((name) => holds(f, name)).map((name) => ({ f, name })));
    const isSafe = ({ f, name }: { f: Sum; name: string }): boolean => isIsolated(f, name, names);
    const choice = choices
      .filter(isSafe)
      .sort((a, b) => Number(!lineOf(a.f, a.name)) - Number(!lineOf(b.f, b.name)))[0];
    if (!choice) throw new Resisted(at(equations, 0));
    const { f, name } = choice;
    const others = names.filter((other) => other !== name);
    return this.rootsOf(f, name).flatMap((root) => {
      const rest = equations
        .filter((g) => g !== f)
        .map((g) => tryTo(() => substituted(g, name, root.value, this.env)) ?? T.UNIT);
      if (root.rounded && others.length > 0) throw new Resisted(f);
      return this.solutions(
        rest.filter((g) => !isZero(g, this.env)),
        others,
      ).flatMap((solution) => {
        const value = tryTo(() => this.withRoots(root.value, solution));
        const rounded = root.rounded ?? [...solution.values()].some((each) => each.rounded);
        return value ? [new Map(solution).set(name, { value, rounded })] : [];
      });
    });
  }
}

/** Whether solving for the name divides by no other unknown, which might be zero. */
function isIsolated(f: Sum, name: string, names: readonly string[]): boolean {
  const { parts } = gathered(f, name);
  return (
    parts.some(({ coefficient }) => !names.some((other) => holds(coefficient, other))) &&
    (parts.length === 1 || !names.some((other) => other !== name && holds(f, other)))
  );
}

function failUndetermined(solution: Solution, names: readonly string[], problem: Problem): never {
  const free = names.filter((name) => !solution.has(name));
  const equations = names.flatMap((name) => {
    const root = solution.get(name);
    return root ? [describe(apply("=", [variable(name), tidied(problem.restored(root.value), problem.scope)]))] : [];
  });
  const example = equations.length > 0 ? `, with ${equations.join(", ")}` : "";
  return fail("singular", `the system is underdetermined: it holds for any ${free.join(" and ")}${example}`);
}

function solutionsOf(names: readonly string[], problem: Problem): Value[][] {
  const { env } = problem;
  const formulas = differencesOf(problem);
  const wishes = wishesFor(formulas, names, problem);
  const offered = new System(env, wishes).solutions(
    formulas.map((f) => solvable(f, env)),
    names,
  );
  for (const solution of offered.filter(({ size }) => size < names.length)) {
    const check = new Check(formulas, [...solution.keys()], env, wishes.complex);
    if (check.verdict(solution) !== "never") failUndetermined(solution, names, problem);
  }
  const check = new Check(formulas, names, env, wishes.complex);
  return valuesOf(
    sifted(
      offered.filter(({ size }) => size === names.length),
      names,
      check,
      problem,
    ),
    check,
    problem,
  );
}

/** A row for each solution, with a value for each name. */
export function solveSystem(equations: readonly Expr[], names: readonly string[], env: Env): Value[][] {
  const repeated = names.find((name, k) => names.indexOf(name) < k);
  if (repeated) fail("domain", `the variable ${quoted(repeated)} is listed twice`);
  return asOneWord(() => withValuesIfNeeded(equations, names, env, (problem) => solutionsOf(names, problem)), ADVICE);
}
