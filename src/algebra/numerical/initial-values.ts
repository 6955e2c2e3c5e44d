/** Initial-value problems from formulas, with units. */
import * as R from "../../numeric/arithmetic/real.ts";
import { solveInitialValues } from "../../numeric/calculus/ode/solve.ts";
import { at } from "../../support/arrays.ts";
import { attempt, fail } from "../../support/errors.ts";
import { quoted } from "../../support/text.ts";
import { NONE, type Powers, product, quotient, showPowers } from "../../units/powers.ts";
import { type Expr, apply, constant, isRelation } from "../../values/formula/expression.ts";
import { type Env, numerically } from "../../values/kind.ts";
import { withUnits } from "../../values/kinds/quantity.ts";
import { real } from "../../values/kinds/real.ts";
import type { Value } from "../../values/value.ts";
import { amountOf, finiteMark, unitsAmong } from "./amounts.ts";
import { expandingOf } from "./expanding.ts";
import { type Input, inUnits, isBareZero, plainForm, unitsOfUnknown } from "./plain.ts";

export interface Problem {
  /** The derivative of each unknown. */
  readonly rates: readonly Expr[];
  readonly time: string;
  readonly names: readonly string[];
  readonly from: Value;
  readonly starts: readonly Value[];
  readonly to: Value;
}

/** An unknown that starts from a bare zero takes its units from another's derivative, or else from its own. */
function unitsOfZero(
  index: number,
  rates: readonly Expr[],
  unknowns: readonly Input[],
  clock: Input,
  env: Env,
): Powers {
  const { name } = at(unknowns, index);
  const others = [clock, ...unknowns.filter((other) => other.name !== name)];
  const balances = unknowns.flatMap(({ units }, place) =>
    units.length > 0
      ? apply("sub", [at(rates, place), constant(withUnits(real(R.ONE), quotient(units, clock.units), env))])
      : [],
  );
  const implied = [...balances, at(rates, index)].map((expr) => unitsOfUnknown(expr, name, env, others));
  const own = attempt(() => product(plainForm(at(rates, index), [clock, ...unknowns], env).units, clock.units));
  return [...implied, own ?? NONE].find((units) => env.catalog.standard(units).length > 0) ?? NONE;
}

export function valuesAtEnd({ rates, time, names, from, starts, to }: Problem, callerEnv: Env): Value[] {
  const env = numerically(callerEnv);
  if (rates.some(isRelation)) fail("type", "needs the formula for the derivative, without an equals sign");
  if (names.includes(time)) fail("domain", `${quoted(time)} cannot be both the time and an unknown`);
  const ends = [amountOf(from, "real times", env), amountOf(to, "real times", env)] as const;
  const clock: Input = { name: time, units: unitsAmong(ends) ?? NONE };
  const amounts = starts.map((start) => amountOf(start, "real starting values", env));
  const unknowns = names.map((name, index): Input => ({ name, units: at(amounts, index).units }));
  amounts.forEach((amount, index) => {
    if (isBareZero(amount))
      unknowns[index] = { name: at(names, index), units: unitsOfZero(index, rates, unknowns, clock, env) };
  });

  const formulas = rates.map((rate, index) => {
    const plain = plainForm(rate, [clock, ...unknowns], env);
    const { name, units } = at(unknowns, index);
    const needed = quotient(units, clock.units);
    const describe = (powers: Powers): string => showPowers(powers) || "no units";
    const mismatch = (): never =>
      fail(
        "units",
        `the derivative of ${quoted(name)} needs ${describe(needed)}, and its formula has ${describe(plain.units)}: give the times and starting values their units`,
      );
    return expandingOf(attempt(() => inUnits(plain, needed, env)) ?? mismatch(), [time, ...names], env);
  });
  const [first, last] = [finiteMark(ends[0], clock.units, env), finiteMark(ends[1], clock.units, env)];
  const initial = amounts.map((amount) => finiteMark(amount, amount.units, env));
  const values = solveInitialValues({ formulas, time, from: first, to: last, initial }, env);
  return values.map((value, index) => withUnits(real(value), at(unknowns, index).units, env));
}
