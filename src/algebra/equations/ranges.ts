/** An equation that holds on whole ranges, such as `abs(x) = x`, has no list of solutions. */
import { at } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { type Expr, argsOf, wordOf } from "../../values/formula/expression.ts";
import { collected } from "../bridge.ts";
import { holds } from "../forms/parts.ts";
import type { Problem } from "../forms/problem.ts";
import { constantOf } from "../forms/signs.ts";
import { multiply } from "../products.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { PIECEWISE } from "./algebraic.ts";
import { type Check, callsOf } from "./check.ts";
import { inOrder } from "./order.ts";
import { type Root, exact } from "./search.ts";
import { Zeros } from "./zeros.ts";

/** What is zero where the call has a kink or the edge of its domain. */
function edgesOf(call: Expr, { env }: Problem): Sum[] {
  const [word, u = [], v = []] = [wordOf(call), ...argsOf(call).map((arg) => collected(arg, env))];
  if (word === "if") fail("domain", "a branch of the equation holds for a whole range, if it is ever reached");
  if (word === "min2" || word === "max2") return [T.subtract(u, v)];
  if (word === "asin" || word === "acos") return [T.subtract(u, T.UNIT), T.add([u, T.UNIT])];
  const isRadical = word === "sqrt" || word === "root" || (word === "pow" && T.wholeOf(v) === undefined);
  return isRadical || word === "ln" || PIECEWISE.includes(word) ? [u] : [];
}

/** A point in each of the ranges into which the edges cut the line. None is round, as poles are. */
function pointsBetween(edges: readonly Sum[]): Sum[] {
  const [odd, rest] = [T.ratio(3719, 10_007), T.ratio(6288, 10_007)];
  const inner = edges.slice(1).map((high, k) => T.add([multiply([odd, high]), multiply([rest, at(edges, k)])]));
  return edges.length === 0 ? [odd] : [T.subtract(at(edges, 0), odd), ...inner, T.add([edges.at(-1) ?? [], odd])];
}

/**
 * For an equation of which some case is an identity. It fails with the ranges on which the equation holds. If there
 * are none, that case was an empty one, and only its edges may be roots.
 */
export function edgesOrRanges(f: Expr, name: string, check: Check, problem: Problem): Root[] {
  const { env } = problem;
  const calls = callsOf(f, env);
  const divisors = calls.filter((call) => wordOf(call) === "div").map((call) => collected(at(argsOf(call), 1), env));
  const kinks = calls.flatMap((call) => edgesOf(call, problem)).filter((u) => holds(u, name));
  const search = new Zeros(name, env, { complex: false, brief: true });
  const found = [
    ...kinks,
    ...(kinks.length > 0 || calls.some((call) => wordOf(call) === "atan") ? divisors : []),
  ].flatMap((u) => search.zeros(u));
  if (found.some(({ value, period }) => period ?? !constantOf(value, env)))
    fail("domain", `the equation may hold on whole ranges of ${name}`);
  const edges = inOrder(
    found.map((root) => [root]),
    check.firstPoint,
    env,
  ).map((roots) => at(roots, 0).value);
  const trials = pointsBetween(edges).map((x) => new Map([[name, exact(x)]]));
  const held = trials.map((trial) => check.verdict(trial) === "always");
  if (!held.includes(true)) return found;
  if (trials.every((trial, k) => held[k] || !check.isDefinedAt(trial, check.firstPoint))) {
    const hasGaps = held.includes(false) || divisors.some((u) => holds(u, name));
    fail(
      "domain",
      `the equation is an identity: it holds for every ${name}${hasGaps ? " for which it is defined" : ""}`,
    );
  }
  const ranges = held.flatMap((isHeld, k) => {
    if (!isHeld || held[k - 1]) return [];
    const end = held.indexOf(false, k);
    const [low, high] = [edges[k - 1], edges[end - 1]];
    const order = (edge: Sum): string => (check.verdict(new Map([[name, exact(edge)]])) === "always" ? "<=" : "<");

    return [
      `${low ? `${problem.showBare(low)} ${order(low)} ` : ""}${name}${high ? ` ${order(high)} ${problem.showBare(high)}` : ""}`,
    ];
  });
  return fail("domain", `the equation holds on a whole range: ${ranges.join(", and ")}`);
}
