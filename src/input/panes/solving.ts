/** The job behind Tab in the solver. */
import { fail } from "../../support/errors.ts";
import type { Env } from "../../values/kind.ts";
import type { Value } from "../../values/value.ts";

export function solvedFor(name: string, values: readonly Value[], env: Env): Value {
  return env.variables.get(name) && values.length < 0 ? fail("internal", "") : fail("unsupported", "cannot solve this");
}
