/** Roots and extremes of formulas, with units where the arguments have them. */
import * as R from "../../numeric/arithmetic/real.ts";
import type { Real } from "../../numeric/arithmetic/real.ts";
import { type Curve, negated } from "../../numeric/calculus/curve.ts";
import { findPositiveRoot, findRootBetween, findRootNear } from "../../numeric/calculus/roots/find-root.ts";
import { type Wanted, minimumBetween, minimumNear } from "../../numeric/calculus/roots/minimum.ts";
import { type Equation, solveSystem } from "../../numeric/calculus/roots/system.ts";
import { lowestPoint } from "../../numeric/calculus/roots/valley.ts";
import { at, largest } from "../../support/arrays.ts";
import { attempt, fail } from "../../support/errors.ts";
import { quoted } from "../../support/text.ts";
import { NONE, type Powers } from "../../units/powers.ts";
import { type Expr, apply, variablesOf } from "../../values/formula/expression.ts";
import type { Env, Range } from "../../values/kind.ts";
import { IntervalValue } from "../../values/kinds/interval.ts";
import { measured, withUnits } from "../../values/kinds/quantity.ts";
import { real } from "../../values/kinds/real.ts";
import type { Value } from "../../values/value.ts";
import { derivative } from "../derivative.ts";
import { type Compiled, compile, compilePlain } from "../real-function.ts";
import { amountOf, curveOf, depthOf, finiteMark, unitsAmong } from "./amounts.ts";
import { type Input, plainForm, unitsOfUnknown } from "./plain.ts";

type Start = { readonly units: Powers } & ({ readonly guess: Real } | Range);

function startOf(value: Value, expr: Expr, name: string, env: Env): Start {
  const { magnitude, units: given } = measured(value);
  if (magnitude instanceof IntervalValue) return { units: given, ...magnitude.value };
  const amount = amountOf(value, "a real guess or an interval", env);
  const units = unitsAmong([amount]) ?? unitsOfUnknown(expr, name, env);
  return { units, guess: finiteMark(amount, units, env).x };
}

/** Undefined if the formula has a function whose derivative is not known. */
function slopeOf({ expr }: Compiled, names: readonly string[], name: string, env: Env): Compiled | undefined {
  return attempt(() => compilePlain({ expr: derivative(expr, name, env), units: NONE }, names, env));
}

export function rootOf(expr: Expr, name: string, from: Value, env: Env): Value {
  const start = startOf(from, expr, name, env);
  const curve = curveOf(compile(expr, [{ name, units: start.units }], env));
  const root =
    "guess" in start ? findRootNear(curve, start.guess, env) : findRootBetween(curve, start.low, start.high, env);
  return withUnits(real(root), start.units, env);
}

/**
 * For a solver that has no guess to give: the unknown's units follow from the equation, and a positive root comes
 * first. A stored value of the unknown gives the units, if they fit, and the place to search from.
 */
export function solveNumerically(equation: Expr, name: string, env: Env): Value {
  const within = (units: Powers): Compiled => compile(equation, [{ name, units }], env);
  const stored = env.variables.get(name);
  const amount = stored && attempt(() => amountOf(stored, "a guess", env));
  const hint = amount && !amount.infinite && attempt(() => within(amount.units)) ? amount : undefined;
  const units = hint?.units ?? unitsOfUnknown(equation, name, env);
  const compiled = within(units);
  if (!variablesOf(compiled.expr).has(name)) fail("domain", `the equation does not depend on ${quoted(name)}`);
  const [curve, guess] = [curveOf(compiled), hint ? finiteMark(hint, units, env).x : R.ZERO];
  const positive = R.isNegative(guess) ? undefined : findPositiveRoot(curve, guess.isZero() ? R.ONE : guess, env);
  const root = positive ?? attempt(() => findRootNear(curve, guess, env));
  return withUnits(
    real(root ?? fail("no-convergence", `found no real value of ${quoted(name)} that solves the equation`)),
    units,
    env,
  );
}

function equationOf(compiled: Compiled, names: readonly string[], env: Env): Equation {
  return { ...compiled, slopes: names.map((name) => slopeOf(compiled, names, name, env)?.f) };
}

/** Runs a search on the magnitudes of the guesses, and gives its results their units. */
function searchFrom(
  guesses: readonly Value[],
  names: readonly string[],
  env: Env,
  search: (inputs: Input[], start: Real[]) => Real[],
): Value[] {
  const amounts = guesses.map((guess) => amountOf(guess, "real guesses", env));
  const inputs = names.map((name, index) => ({ name, units: at(amounts, index).units }));
  const start = amounts.map((amount) => finiteMark(amount, amount.units, env).x);
  return search(inputs, start).map((x, index) => withUnits(real(x), at(inputs, index).units, env));
}

export function rootOfSystem(
  equations: readonly Expr[],
  names: readonly string[],
  guesses: readonly Value[],
  env: Env,
): Value[] {
  return searchFrom(guesses, names, env, (inputs, start) => {
    const compiled = equations.map((equation) => compile(equation, inputs, env));
    const depth = largest(compiled, ({ expr }) => depthOf(expr, env));
    return solveSystem(
      compiled.map((each) => equationOf(each, names, env)),
      start,
      depth,
      env,
    );
  });
}

export function extremeOfSeveral(
  wanted: Wanted,
  expr: Expr,
  names: readonly string[],
  guesses: readonly Value[],
  env: Env,
): Value[] {
  return searchFrom(guesses, names, env, (inputs, start) => {
    const plain = plainForm(expr, inputs, env).expr;
    const lowered = wanted === "minimum" ? plain : apply("neg", [plain]);
    const compiled = (part: Expr): Compiled => compilePlain({ expr: part, units: NONE }, names, env);
    const gradient = names.map((name) => equationOf(compiled(derivative(lowered, name, env)), names, env));
    return lowestPoint({ wanted, f: compiled(lowered).f, gradient, depth: depthOf(plain, env) }, start, env);
  });
}

export function extremeOf(wanted: Wanted, expr: Expr, name: string, from: Value, env: Env): Value {
  const start = startOf(from, expr, name, env);
  const compiled = compile(expr, [{ name, units: start.units }], env);
  const slope = slopeOf(compiled, [name], name, env);
  const facing = (formula: Compiled): Curve => (wanted === "minimum" ? curveOf(formula) : negated(curveOf(formula)));
  const landscape = {
    wanted,
    curve: facing(compiled),
    slope: slope && facing(slope),
    depth: depthOf(compiled.expr, env),
  };
  if ("guess" in start) return withUnits(real(minimumNear(landscape, start.guess, env)), start.units, env);
  const { x, isSure } = minimumBetween(landscape, start.low, start.high, env);
  if (!isSure) env.note("unbounded", `found no bounds for the function, so a narrow ${wanted} could be missed`);
  if (x.eq(start.low) || x.eq(start.high))
    env.note("at-end", `the ${wanted} is at an end of the interval: give a guess to search beyond it`);
  return withUnits(real(R.round(x, env)), start.units, env);
}
