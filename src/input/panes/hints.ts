/** Level 1 as a person would say it. */
import { evaluate } from "../../algebra/evaluate.ts";
import { attempt } from "../../support/errors.ts";
import type { Env } from "../../values/kind.ts";
import { formula, toExpr } from "../../values/kinds/formula.ts";
import { resolve } from "../../values/kinds/variable.ts";
import { styleFor } from "../../values/modes.ts";
import type { Value } from "../../values/value.ts";

const WIDEST = 60;

/** A formula or a variable is said as its value, if it has one. */
export function hintFor(value: Value, env: Env): string | undefined {
  const worked = attempt(() => {
    const read = resolve(value, env);
    return read.abilities.unknown ? formula(evaluate(toExpr(read), env)) : read;
  });
  if (worked === value) return value.hint?.(env);
  return worked && !worked.abilities.unknown ? `= ${worked.abridged(styleFor(env.modes, "words"), WIDEST)}` : undefined;
}
