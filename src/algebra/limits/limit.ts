import * as C from "../../numeric/arithmetic/complex.ts";
import { at } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { type Expr, ONE, apply, argsOf, isRelation, substitute, wordOf } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { infinity } from "../../values/kinds/infinity.ts";
import { PLAIN, type Value } from "../../values/value.ts";
import { collected } from "../bridge.ts";
import { answer, tidied } from "../forms/answers.ts";
import { withGammaValues } from "../forms/factorials.ts";
import { substituted, symbol } from "../forms/parts.ts";
import { Problem, checkFree } from "../forms/problem.ts";
import { isZero } from "../forms/signs.ts";
import { checkUnits } from "../forms/units.ts";
import { multiply, reciprocal } from "../products.ts";
import { digitsFor, freeNames, samplePoints, settledAt } from "../samples.ts";
import { shortest } from "../simplify.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { asOneWord, tryTo } from "../work.ts";
import { write } from "../write.ts";
import { eventually } from "./eventually.ts";
import { NoSeries } from "./expansion.ts";
import { Gruntz, type Limit, NotReal, UnknownSign, isFinite } from "./gruntz.ts";
import { TooShort } from "./series.ts";
import { Unsettled } from "./waves.ts";

export type Side = 1 | -1;

const ADVICE = "plot or eval shows its values near the point";

/** The limit as the name grows. The constants that had to be taken for positive are added to `assumed`. */
function limitAtInfinity(f: Sum, name: string, env: Env, assumed: Set<string>): Limit {
  const gruntz = new Gruntz(name, env);
  let limit = gruntz.limit(eventually(f, gruntz));
  gruntz.assumed.forEach((each) => assumed.add(each));
  if (!isFinite(limit)) return limit;
  for (const wave of gruntz.waves.within(limit)) {
    if (wave.nature !== "fading") throw new Unsettled(gruntz.waves.within(limit));
    limit = substituted(limit, wave.name, [], env);
  }
  return withGammaValues(limit, env);
}

/** Whether it is one of the ways in which a limit is not found. */
export const isUnresolved = (thrown: unknown): boolean =>
  [NoSeries, NotReal, TooShort, UnknownSign, Unsettled].some((kind) => thrown instanceof kind);

/** As the name grows. Undefined if it is not found, or only by taking constants for positive. */
export function limitIfKnown(f: Sum, name: string, env: Env): Limit | undefined {
  const assumed = new Set<string>();
  try {
    const found = tryTo(() => limitAtInfinity(f, name, env, assumed));
    return assumed.size === 0 ? found : undefined;
  } catch (thrown) {
    if (isUnresolved(thrown)) return undefined;
    throw thrown;
  }
}

/** Where the name is when it is the reciprocal of `far` from the point, on that side. */
export const approaching = (point: Limit, side: Side, far: Sum): Sum =>
  isFinite(point) ? T.add([point, multiply([T.ratio(side), reciprocal(far)])]) : multiply([T.ratio(point), far]);

/** `inf` and `-inf` by their signs. */
export function pointOf(expr: Expr, problem: Problem): Limit {
  const signOf = (part: Expr): number =>
    part.type === "constant" ? (part.value.infinite ?? 0) : wordOf(part) === "neg" ? -signOf(at(argsOf(part), 0)) : 0;
  const sign = signOf(expr);
  return sign === 0 ? collected(problem.plain(expr), problem.env) : sign < 0 ? -1 : 1;
}

class Approach {
  readonly assumed = new Set<string>();
  private readonly f: Sum;

  constructor(
    private readonly expr: Expr,
    private readonly name: string,
    private readonly point: Limit,
    private readonly problem: Problem,
  ) {
    this.f = collected(expr, problem.env);
    checkUnits(this.f, problem.env);
  }

  /** Undefined if the formula is not real on that side. */
  from(side: Side): Limit | undefined {
    const { name, point } = this;
    const { env } = this.problem;
    try {
      const limit = limitAtInfinity(
        substituted(this.f, name, approaching(point, side, symbol(name)), env),
        name,
        env,
        this.assumed,
      );
      if (this.isContradicted(limit, side)) fail("unsupported", `the limit failed its check; ${ADVICE}`);
      return limit;
    } catch (thrown) {
      if (thrown instanceof NotReal) return undefined;
      throw isUnresolved(thrown) ? this.refuse(thrown, side) : thrown;
    }
  }

  private refuse(thrown: unknown, side: Side): never {
    const { name, point, problem } = this;
    const far = isFinite(point)
      ? multiply([T.ratio(side), reciprocal(T.subtract(symbol(name), point))])
      : approaching(point, side, symbol(name));
    const show = (part: Sum): string => {
      const original = substituted(part, name, far, problem.env);
      return freeNames([write(original)], problem.env).some((each) => each.startsWith("("))
        ? problem.show(this.f)
        : problem.show(original);
    };
    if (thrown instanceof UnknownSign) fail("unsupported", `the limit depends on the sign of ${show(thrown.constant)}`);
    if (thrown instanceof Unsettled && thrown.swings) {
      fail("domain", `finds no limit: ${show(thrown.source).replace(/^'-/, "'")} keeps oscillating`);
    }
    const part =
      thrown instanceof Unsettled ? thrown.source : thrown instanceof NoSeries ? T.powerOfBase(thrown.part) : undefined;
    return fail("unsupported", `cannot tell how ${part ? show(part) : problem.show(this.f)} behaves there; ${ADVICE}`);
  }

  /** Whether the values near the point have plainly settled on something else. They may be slow to settle at all. */
  private isContradicted(limit: Limit, side: Side): boolean {
    const { expr, name, point } = this;
    const { env } = this.problem;
    const reach = (digitsFor(expr) - digitsFor(ONE)) / 2;
    const gaps = [6, 12].map((places) => {
      const x = write(approaching(point, side, T.ratio(10n ** BigInt(places + reach))));
      const value = substitute(expr, (other) => (other === name ? x : undefined));
      return isFinite(limit) ? apply("sub", [value, write(limit)]) : value;
    });
    const sample = at(samplePoints(freeNames(gaps, env)), 0);
    const [near, nearer] = gaps.map((gap) => settledAt(gap, sample, env, 100));
    if (!near || !nearer || C.isZero(nearer)) return false;
    const change = C.sub(near, nearer, env);
    return C.isZero(change) || C.magnitude(change) < C.magnitude(nearer) - 4;
  }

  /** Where the formula is continuous, its value at the point is often the neater form. */
  shown(limit: Limit): Value {
    const { f, name, point, problem } = this;
    if (!isFinite(limit)) return infinity(limit);
    const there = isFinite(point) ? tryTo(() => substituted(f, name, point, problem.env)) : undefined;
    const forms = there && isZero(T.subtract(there, limit), problem.env) ? [there, limit] : [limit];
    return answer(shortest(forms.map((form) => tidied(problem.restored(form), problem.scope))), problem.scope);
  }

  fromBothSides(): Limit {
    const { env } = this.problem;
    const [left, right] = [this.from(-1), this.from(1)];
    if (left === undefined || right === undefined) {
      const limit = left ?? right ?? notReal("near");
      const [side, word] = left === undefined ? ["right", "limitright"] : ["left", "limitleft"];
      env.note("one-sided-limit", `the formula is real only to the ${side} of the point, so this is ${word}`);
      return limit;
    }
    if (isFinite(left) && isFinite(right) ? isZero(T.subtract(left, right), env) : left === right) return right;
    const [a, b] = [left, right].map((limit) => this.shown(limit).show(PLAIN));
    return fail("domain", `the limit does not exist: limitleft gives ${a}, and limitright gives ${b}`);
  }
}

const notReal = (where: string): never => fail("domain", `the formula has no real values ${where} the point`);

function noteAssumptions(assumed: ReadonlySet<string>, env: Env): void {
  if (assumed.size > 0) env.note("assumed-positive", `this takes ${[...assumed].sort().join(" and ")} to be positive`);
}

/** From both sides, unless one is given. */
export function limit(expr: Expr, name: string, towards: Expr, side: Side | undefined, env: Env): Value {
  checkFree(towards, name, "the point");
  const problem = new Problem([expr, towards], [name], env);
  const [formula = expr, place = towards] = problem.given;
  if (isRelation(formula)) fail("type", "needs a formula, not an equation");
  return asOneWord(() => {
    const point = pointOf(place, problem);
    const approach = new Approach(problem.plain(formula), name, point, problem);
    const where = !isFinite(point) ? "near" : side === 1 ? "to the right of" : "to the left of";
    const found =
      side === undefined && isFinite(point) ? approach.fromBothSides() : (approach.from(side ?? 1) ?? notReal(where));
    noteAssumptions(approach.assumed, env);
    return approach.shown(found);
  }, ADVICE);
}
