/** The job behind Tab in the solver. */
import { withValues, without } from "../../algebra/definitions.ts";
import { solveIfPossible } from "../../algebra/equations/solve.ts";
import { evaluate } from "../../algebra/evaluate.ts";
import { solveNumerically } from "../../algebra/numerical/roots.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import { at } from "../../support/arrays.ts";
import { attempt, fail } from "../../support/errors.ts";
import type { Expr } from "../../values/formula/expression.ts";
import { type Env, call } from "../../values/kind.ts";
import { formula, toExpr } from "../../values/kinds/formula.ts";
import { measured, standardize } from "../../values/kinds/quantity.ts";
import { asReal } from "../../values/kinds/real.ts";
import { styleFor } from "../../values/modes.ts";
import { stepOf } from "../../values/unit-rules.ts";
import { inSimplerUnits } from "../../values/units/simplest.ts";
import type { Value } from "../../values/value.ts";
import { namesIn } from "./equations.ts";

/** A law of physics takes absolute temperatures, and a reading could not be multiplied. */
function inKelvins(value: Value, env: Env): Value {
  const quantity = measured(value);
  return stepOf(quantity.units, env) === quantity.units ? value : standardize(quantity, env);
}

/** As a real, except in symbolic mode. */
function asAnswer(solution: Value, env: Env): Value {
  if (env.modes.symbolic) return inSimplerUnits(solution, env);
  const value = formula(evaluate(toExpr(solution), env));
  return inSimplerUnits(value.abilities.exact ? call("toreal", [value], env) : value, env);
}

/** The least positive one, or else the greatest, or else one that is not real. They come in rising order. */
function likeliest(solutions: readonly Value[], env: Env): Value {
  const sizeOf = (solution: Value): R.Real | undefined =>
    asReal(measured(formula(evaluate(toExpr(solution), env))).magnitude, env);
  const reals = solutions.filter(sizeOf);
  return reals.find((solution) => sizeOf(solution)?.gt(0)) ?? reals.at(-1) ?? at(solutions, solutions.length - 1);
}

function exactAnswer(equation: Expr, name: string, env: Env): Value | undefined {
  const quiet: Env = { ...without(name, env), note: () => undefined };
  const solutions = solveIfPossible(withValues(equation, quiet), name, quiet);
  if (!solutions) return undefined;
  if (solutions.length === 0) fail("domain", `no value of ${name} fits the others`);
  const chosen = likeliest(solutions, env);
  const others = solutions.filter((solution) => solution !== chosen).map((solution) => asAnswer(solution, env));
  const shown = others
    .filter((other) => asReal(measured(other).magnitude, env) ?? other.abilities.unknown)
    .map((other) => other.abridged(styleFor(env.modes, "words"), 24));
  if (shown.length > 0) env.note("other-solutions", `for ${shown.slice(0, 3).join(" or ")}, type a guess before Tab`);
  return asAnswer(chosen, env);
}

export function solvedFor(name: string, [given, guess]: readonly Value[], callerEnv: Env): Value {
  const equation = toExpr(given ?? fail("internal", "the solver has no equation"));
  const variables = new Map(callerEnv.variables);
  if (guess) variables.set(name, guess);
  const names = namesIn(equation, variables);
  const missing = names.filter((other) => other !== name && !variables.has(other));
  if (missing.length > 0) fail("unset-variable", `To solve for ${name}, give a value to ${missing.join(", ")}`);
  for (const [other, value] of variables) if (names.includes(other)) variables.set(other, inKelvins(value, callerEnv));

  const env: Env = { ...callerEnv, variables };
  const numerically = (): Value => inSimplerUnits(solveNumerically(equation, name, env), env);
  return (guess && attempt(numerically)) ?? exactAnswer(equation, name, env) ?? numerically();
}
