import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Memory, emptyMemory } from "../input/session.ts";
import { keyFromCode } from "../keymap/keys.ts";
import { pushAll } from "../state/stack.ts";
import type { State } from "../state/state.ts";
import { attempt, isAbsent, systemCause } from "../support/errors.ts";
import { tildePath } from "../support/paths.ts";
import { PersistentMap } from "../support/persistent-map.ts";
import { counted } from "../support/text.ts";
import type { Env } from "../values/kind.ts";
import { loadValue } from "../values/kinds.ts";
import type { Value } from "../values/value.ts";
import { type OrpieState, readOrpieState } from "./orpie-state.ts";

function convert(orpie: OrpieState, fresh: State, env: Env): { memory: Memory; skipped: number } {
  let { skipped } = orpie;
  const load = (literal: string): Value[] => {
    // Loaded as our own saved values are, so that a unit that is no longer defined loses nothing.
    const [magnitude = "", units] = literal.startsWith("@") ? [literal] : literal.split("_");
    const value = attempt(() => loadValue(units ? ["quantity", magnitude, units] : magnitude, env));
    if (!value) skipped++;
    return value ? [value] : [];
  };
  const { angle, radix, complex } = orpie;
  const state: State = {
    ...fresh,
    stack: pushAll(null, orpie.stack.flatMap(load)),
    variables: PersistentMap.from(
      orpie.variables.flatMap(([name, literal]) => load(literal).map((value) => [name, value] as const)),
    ),
    modes: { ...fresh.modes, angle, radix, complex },
  };
  const autobindings = orpie.autobindings.map(({ key, operation }) => ({
    key: keyFromCode(key) ?? "",
    target: operation,
  }));
  return { memory: { ...emptyMemory(state), autobindings }, skipped };
}

/** Undefined if Orpie has saved nothing. Its file is only ever read. */
export function importOrpie(folder: string, fresh: State, env: Env): { memory?: Memory; notice: string } | undefined {
  const path = join(folder, "calc_state");
  try {
    const { memory, skipped } = convert(readOrpieState(readFileSync(path)), fresh, env);
    const loss = skipped > 0 ? `, apart from ${counted(skipped, "value")} not finite or not readable` : "";
    return { memory, notice: `Imported Orpie's stack, variables and modes${loss}` };
  } catch (thrown) {
    return isAbsent(thrown) ? undefined : { notice: `Cannot import ${tildePath(path)}: ${systemCause(thrown)}` };
  }
}
