import * as Q from "../../numeric/arithmetic/rational.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import { at } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import { evaluateFactor } from "../../units/factor.ts";
import type { Powers } from "../../units/powers.ts";
import type { Env, Measured } from "../kind.ts";
import { withUnits } from "../kinds/quantity.ts";
import { asReal, real } from "../kinds/real.ts";
import { settled } from "../settled.ts";
import type { Value } from "../value.ts";

/** Whole ones of each unit, from the largest down, and what is left in the smallest. Each part has the whole's sign. */
export function splitInto({ magnitude, units }: Measured, targets: readonly Powers[], env: Env): Value[] {
  const x = asReal(magnitude, env) ?? fail("type", `needs a real amount, not ${magnitude.noun}`);
  checkLimit("precision", Math.abs(R.exponent(x)));
  const sizes = targets.map((target, index) => {
    const { top, bottom } = evaluateFactor(env.catalog.conversion(target, units), env);
    return { index, size: Q.div(Q.fromReal(top), Q.fromReal(bottom)) };
  });
  const falling = sizes.sort((a, b) => Q.compare(b.size, a.size));
  const smallest = at(falling, falling.length - 1);
  // A third of an hour was rounded, and must still come to 20 minutes.
  const inSmallest = Q.div(Q.fromReal(x), smallest.size);
  const rounded = settled(Q.toReal(inSmallest, R.guarded(env)), env);
  let left = x.sd() > env.digits / 2 && rounded.sd() <= env.digits / 2 ? Q.fromReal(rounded) : inSmallest;
  const parts: Value[] = [];
  for (const unit of falling) {
    const size = Q.div(unit.size, smallest.size);
    const count = unit === smallest ? left : Q.of(Q.trunc(Q.div(left, size)));
    left = Q.sub(left, Q.mul(count, size));
    parts[unit.index] = withUnits(real(Q.toReal(count, env)), at(targets, unit.index), env);
  }
  return parts;
}
