/** How the files of several instances come together. Every list of files here is newest first. */
import { mapHistory } from "../engine/history.ts";
import type { Memory } from "../input/session.ts";
import { Codec } from "../state/codec.ts";
import { depthOf, peek } from "../state/stack.ts";
import { type State, widened, withModeChange } from "../state/state.ts";
import { PersistentMap } from "../support/persistent-map.ts";
import { finish } from "../support/slices.ts";
import type { Modes } from "../values/modes.ts";
import type { Value } from "../values/value.ts";
import type { StateFile } from "./folder.ts";

export const levelsIn = ({ memory }: StateFile): number =>
  depthOf(memory.history.present.stack) + depthOf(memory.history.present.hidden);

export const valuesIn = ({ memory }: StateFile): Value[] => peek(widened(memory.history.present).stack);

/** Compares them as they are saved, so that no level has to be read. */
export function haveSameStack(a: StateFile, b: StateFile): boolean {
  const written = ({ memory }: StateFile): Buffer => {
    const [codec, { stack, hidden }] = [new Codec(), memory.history.present];
    const tops = [stack, hidden].map((part) => finish(codec.encodeStack(part)));
    const { records, blocks } = codec.take();
    return Buffer.concat([Buffer.from(JSON.stringify([tops, records])), ...blocks.flat()]);
  };
  return levelsIn(a) === levelsIn(b) && written(a).equals(written(b));
}

/** The latest time that each name has in any of the lists. */
export function latestTimes(lists: readonly (readonly (readonly [string, number])[])[]): Map<string, number> {
  return new Map(lists.flat().sort((a, b) => a[1] - b[1]));
}

/** The variables that another file set or purged more recently than the newest did. */
function changedElsewhere(newest: StateFile, others: readonly StateFile[]): Map<string, Value | undefined> {
  const times = new Map(newest.instance.variableTimes);
  const changes = new Map<string, Value | undefined>();
  for (const { instance, memory } of others) {
    for (const [name, time] of instance.variableTimes) {
      if (time <= (times.get(name) ?? -1)) continue;
      times.set(name, time);
      changes.set(name, memory.history.present.variables.get(name));
    }
  }
  return changes;
}

/** The newest memory, with each variable as it was last left anywhere, and the modes that the orpierc has changed. */
export function merged(newest: StateFile, others: readonly StateFile[], configured: Partial<Modes>): Memory {
  const changes = changedElsewhere(newest, others);
  const settings = Object.entries(configured).filter(([mode, value]) => newest.instance.configured[mode] !== value);

  // States that shared their variables go on sharing them.
  const updated = new Map<State["variables"], State["variables"]>();
  const update = (variables: State["variables"]): State["variables"] =>
    [...changes].reduce((map, [name, value]) => map.with(name, value), PersistentMap.from(variables));
  // The steps to undo get the changes too, or the first undo would take them away again.
  const history = mapHistory(newest.memory.history, (state) => {
    const variables = updated.get(state.variables) ?? update(state.variables);
    updated.set(state.variables, variables);
    return withModeChange({ ...state, variables }, Object.fromEntries(settings));
  });
  return { ...newest.memory, history };
}
