/** Keeps track of reals whose rounding has reached the units digit, so that none is taken for an exact integer. */
import * as R from "../numeric/arithmetic/real.ts";
import type { Calculation, Operation } from "../operations/operation.ts";
import { attempt } from "../support/errors.ts";
import { type Env, withContext } from "../values/kind.ts";
import { RealValue, RoundedReal, looksRounded } from "../values/kinds/real.ts";
import type { Value } from "../values/value.ts";

export function markedIfRounded(
  result: Value,
  { span }: Operation,
  run: Calculation,
  args: readonly Value[],
  env: Env,
): Value {
  if (!(result instanceof RealValue) || R.exponent(result.value) < env.digits || args.includes(result)) return result;
  const changesWith = (rounding: R.Rounding): boolean => {
    const other = attempt(() => run.apply(args, withContext(env, { digits: env.digits, rounding })));
    return !(other instanceof RealValue && other.value.eq(result.value));
  };
  // Only a function with a span promises to round in a given direction.
  const isRounded =
    args.some((arg) => arg instanceof RoundedReal) ||
    (span ? changesWith("up") || changesWith("down") : looksRounded(result.value, env.digits));
  return isRounded ? new RoundedReal(result.value) : result;
}
