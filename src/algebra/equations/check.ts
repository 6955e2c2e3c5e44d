/** Puts roots back into their equations. */
import * as C from "../../numeric/arithmetic/complex.ts";
import * as Q from "../../numeric/arithmetic/rational.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import { at } from "../../support/arrays.ts";
import {
  type Expr,
  apply,
  argsOf,
  fold,
  isConditional,
  number,
  substitute,
  variablesOf,
  wordOf,
} from "../../values/formula/expression.ts";
import { type Env, withContext } from "../../values/kind.ts";
import { byDefinitions } from "../forms/problem.ts";
import { multiply } from "../products.ts";
import { NOWHERE, type Point, digitsFor, freeNames, numberAt, samplePoints, settledAt } from "../samples.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { write } from "../write.ts";
import { type Root, SPARE_DIGITS } from "./search.ts";

/** A root for each unknown. */
export type Solution = ReadonlyMap<string, Root>;

/** For which values of the constants a solution holds. One that is `unseen` holds, but is real at none of the samples. */
export type Verdict = "always" | "sometimes" | "never" | "unseen" | "unknown";

/** Real numbers give real numbers. */
const CLOSED = new Set(["add", "sub", "mult", "div", "neg", "sq", "inv", "exp", "sin", "cos"]);

/** Of the sample points, this many are tried for whether a solution ever fails. */
const TRIALS = 8;

/** Innermost first, with each function in terms of the basic ones. Those in a branch may never be reached. */
export const callsOf = (root: Expr, env: Env): Expr[] =>
  fold<Expr[]>(byDefinitions(root, env), (expr, parts) =>
    expr.type === "call" ? [...(isConditional(expr) ? [] : parts.flat()), expr] : [],
  );

interface Condition {
  readonly expr: Expr;
  readonly is: "real" | "nonzero";
}

/** What must be so for a call to have a real value. */
function conditionsOf(call: Expr, env: Env): Condition[] {
  const [word, last] = [wordOf(call), argsOf(call).at(-1)];
  const exponent = word === "pow" && last ? numberAt(last, NOWHERE, env)?.re : undefined;
  const divisor = exponent?.lt(0) ? argsOf(call)[0] : ["div", "inv", "ln"].includes(word) ? last : undefined;
  const conditions: Condition[] = divisor ? [{ expr: divisor, is: "nonzero" }] : [];
  return CLOSED.has(word) || exponent?.isInt() ? conditions : [...conditions, { expr: call, is: "real" }];
}

/** Positive values first, then with signs, and then with each name in turn far larger and far smaller. */
function pointsFor(names: readonly string[], reach: number): Point[] {
  const signed = samplePoints(names, names);
  const stretched = (point: Point, name: string, places: number): Point =>
    new Map(point).set(name, R.shift(point.get(name) ?? R.ONE, places));
  const far = names.flatMap((name) =>
    signed.slice(0, 4).flatMap((point) => [stretched(point, name, reach), stretched(point, name, -reach)]),
  );
  return [...signed, ...far];
}

/** Rounded roots are moved, each by a different multiple of a small step, or of that part of itself. */
function withRoots(expr: Expr, solution: Solution, step: (value: Sum) => Sum = () => []): Expr {
  const values = [...solution].map(([name, { value, rounded }], k) => {
    const moved = rounded ? T.add([value, multiply([T.ratio(k * k + 1), step(value)])]) : value;
    return [name, write(moved)] as const;
  });
  const known = new Map(values);
  return substitute(expr, (name) => known.get(name));
}

/** Undefined where that cannot be told. With rounded roots, it must be far smaller than it is just beside them. */
export function vanishesAt(expr: Expr, solution: Solution, point: Point, env: Env): boolean | undefined {
  const isRounded = [...variablesOf(expr)].some((name) => solution.get(name)?.rounded);
  if (!isRounded) {
    const z = settledAt(withRoots(expr, solution), point, env);
    return z && C.isZero(z);
  }
  const fine = withContext(env, R.nearest(env.digits + SPARE_DIGITS + digitsFor(expr)));
  const small = Q.of(1n, 10n ** BigInt(env.digits + SPARE_DIGITS / 3));
  const here = numberAt(withRoots(expr, solution), point, fine);
  if (!here || C.isZero(here)) return here && true;
  const isLessThanAt = (step: (value: Sum) => Sum): boolean => {
    const beside = numberAt(withRoots(expr, solution, step), point, fine);
    return !!beside && C.magnitude(here) < C.magnitude(beside) - 4;
  };
  if (isLessThanAt((value) => T.scale(value, small))) return true;
  // A root near zero may have lost its digits in a subtraction, and must not be dropped for that.
  return isLessThanAt(() => T.numberSum(small)) ? undefined : false;
}

export class Check {
  private readonly conditions: readonly Condition[];
  private readonly points: readonly Point[];

  /** Each formula is to be zero. */
  constructor(
    private readonly formulas: readonly Expr[],
    names: readonly string[],
    private readonly env: Env,
    private readonly complex: boolean,
  ) {
    const all = formulas.flatMap((expr) => callsOf(expr, env)).flatMap((call) => conditionsOf(call, env));
    const varies = (expr: Expr): boolean => names.some((name) => variablesOf(expr).has(name));
    this.conditions = all.filter(({ expr, is }) => varies(expr) && (!complex || is === "nonzero"));
    const constants = freeNames(formulas, env).filter((name) => !names.includes(name));
    const digits = Math.max(...formulas.map(digitsFor)) - digitsFor(number(R.ONE));
    this.points = pointsFor(constants, 5 + digits / 2);
  }

  get firstPoint(): Point {
    return at(this.points, 0);
  }

  /** Whether the equations have values there. */
  isDefinedAt(solution: Solution, point: Point): boolean | undefined {
    for (const { expr, is } of this.conditions) {
      const isMet =
        is === "real"
          ? this.isReal(withRoots(expr, solution), point)
          : not(vanishesAt(expr, solution, point, this.env));
      if (!isMet) return isMet;
    }
    return true;
  }

  private isReal(expr: Expr, point: Point): boolean | undefined {
    return settledAt(expr, point, this.env)?.im.isZero();
  }

  private holdsAt(solution: Solution, point: Point): boolean | undefined {
    const isDefined = this.isDefinedAt(solution, point);
    if (!isDefined) return isDefined;
    const results = this.formulas.map((expr) => vanishesAt(expr, solution, point, this.env));
    return results.includes(false) ? false : results.includes(undefined) ? undefined : true;
  }

  /** For the first values of the constants at which both have a value. */
  areEqual(a: Sum, b: Sum): boolean {
    const gap = T.subtract(a, b);
    for (const point of gap.length > 0 ? this.points : []) {
      const z = settledAt(write(gap), point, this.env);
      if (z) return C.isZero(z);
    }
    return gap.length === 0;
  }

  verdict(solution: Solution): Verdict {
    const values = [...solution.values()].map(({ value }) => write(value));
    const seen = new Set<boolean | undefined>();
    // In a rational equation, a solution that holds at one point holds at all.
    const trials = this.conditions.some(({ is }) => is === "real") ? TRIALS : 1;
    for (const [index, point] of this.points.entries()) {
      if (seen.has(true) && (index >= trials || seen.has(false))) break;
      if (this.complex || values.every((value) => this.isReal(value, point))) seen.add(this.holdsAt(solution, point));
    }
    if (seen.has(true)) return seen.has(false) ? "sometimes" : "always";
    const holds = (expr: Expr): boolean => !!vanishesAt(expr, solution, this.firstPoint, this.env);
    if (seen.size === 0 && this.firstPoint.size > 0 && this.formulas.every(holds)) return "unseen";
    return seen.has(undefined) && !seen.has(false) ? "unknown" : "never";
  }
}

const not = (truth: boolean | undefined): boolean | undefined => (truth === undefined ? undefined : !truth);

export const difference = (equation: Expr): Expr =>
  equation.type === "call" && ["=", "=="].includes(equation.word) ? apply("sub", equation.args) : equation;
