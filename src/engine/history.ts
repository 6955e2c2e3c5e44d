import { pushedSince } from "../state/stack.ts";
import type { State } from "../state/state.ts";

export const UNDO_STEPS = 1000;

/** The oldest steps are forgotten once what only they hold comes to more than this. */
const UNDO_BYTES = 256 * 2 ** 20;
const LEVEL_BYTES = 50;

interface Step {
  readonly state: State;
  /** What this state holds that the one after it does not. */
  readonly bytes: number;
}

export interface History {
  /** Oldest first. */
  readonly past: readonly Step[];
  readonly present: State;
  /** The next to redo is last. */
  readonly future: readonly State[];
}

function bytesOnlyIn(state: State, next: State): number {
  const levels = pushedSince(state.stack, next.stack);
  const dropped = new Set(levels);
  if (state.variables !== next.variables) {
    for (const [name, value] of state.variables) if (next.variables.get(name) !== value) dropped.add(value);
  }
  for (const moved of pushedSince(next.stack, state.stack)) dropped.delete(moved);
  let bytes = levels.length * LEVEL_BYTES;
  for (const value of dropped) bytes += value.bytes;
  return bytes;
}

export const startHistory = (present: State): History => ({ past: [], present, future: [] });

/** Makes `state` the present, as one step to undo. */
export function advance(history: History, state: State): History {
  if (state === history.present) return history;
  const past = [...history.past, { state: history.present, bytes: bytesOnlyIn(history.present, state) }];
  let [kept, bytes] = [0, 0];
  while (kept < Math.min(past.length, UNDO_STEPS)) {
    bytes += past[past.length - 1 - kept]?.bytes ?? 0;
    if (bytes > UNDO_BYTES && kept > 0) break;
    kept++;
  }
  return { past: past.slice(-kept), present: state, future: [] };
}

export function undo({ past, present, future }: History): History | undefined {
  const last = past.at(-1);
  return last && { past: past.slice(0, -1), present: last.state, future: [...future, present] };
}

export function redo(history: History): History | undefined {
  const next = history.future.at(-1);
  return next && { ...advance(history, next), future: history.future.slice(0, -1) };
}

/** Changes every state alike. */
export function mapHistory({ past, present, future }: History, change: (state: State) => State): History {
  return {
    past: past.map((step) => ({ ...step, state: change(step.state) })),
    present: change(present),
    future: future.map(change),
  };
}
