import { pushedSince } from "../state/stack.ts";
import type { State } from "../state/state.ts";

/** How far a history reaches: the farthest steps are forgotten once it has more of either. */
export interface Reach {
  readonly steps: number;
  readonly bytes: number;
}

export const UNDO_REACH: Reach = { steps: 1000, bytes: 256 * 2 ** 20 };

/** What a stack level or a variable costs, apart from its value. */
const SLOT_BYTES = 50;

interface Step {
  readonly state: State;
  /** What this state holds that its neighbour on the way to the present does not. */
  readonly bytes: number;
}

/** In both lists, the step nearest to the present is last. */
export interface History {
  readonly past: readonly Step[];
  readonly present: State;
  readonly future: readonly Step[];
}

function stepFrom(state: State, neighbour: State): Step {
  const onlyIn = (a: State, b: State) => [
    ...pushedSince(a.stack, b.stack),
    ...pushedSince(a.hidden, b.hidden),
    ...(a.variables === b.variables ? [] : a.variables.values()),
  ];
  const slots = onlyIn(state, neighbour);
  const dropped = new Set(slots);
  for (const moved of onlyIn(neighbour, state)) dropped.delete(moved);
  let bytes = slots.length * SLOT_BYTES;
  for (const value of dropped) bytes += value.bytes;
  return { state, bytes };
}

/** The nearest step is kept however large it is. */
function nearest(steps: readonly Step[], reach: Reach): readonly Step[] {
  let bytes = 0;
  const tooFar = steps.findLastIndex((step) => (bytes += step.bytes) > reach.bytes);
  return steps.slice(Math.min(tooFar + 1, steps.length - 1)).slice(-reach.steps);
}

export function historyOf(past: readonly State[], present: State, future: readonly State[]): History {
  const stepsOf = (states: readonly State[]): Step[] =>
    states.map((state, index) => stepFrom(state, states[index + 1] ?? present));
  return { past: stepsOf(past), present, future: stepsOf(future) };
}

export const startHistory = (present: State): History => historyOf([], present, []);

/** Makes `state` the present, as one step to undo. */
export function advance(history: History, state: State): History {
  if (state === history.present) return history;
  return { past: nearest([...history.past, stepFrom(history.present, state)], UNDO_REACH), present: state, future: [] };
}

export function undo({ past, present, future }: History): History | undefined {
  const state = past.at(-1)?.state;
  return state && { past: past.slice(0, -1), present: state, future: [...future, stepFrom(present, state)] };
}

export function redo({ past, present, future }: History): History | undefined {
  const state = future.at(-1)?.state;
  return state && { past: [...past, stepFrom(present, state)], present: state, future: future.slice(0, -1) };
}

export function within({ past, present, future }: History, reach: Reach): History {
  return { past: nearest(past, reach), present, future: nearest(future, reach) };
}

/** Changes every state alike. */
export function mapHistory({ past, present, future }: History, change: (state: State) => State): History {
  const changed = (step: Step): Step => ({ ...step, state: change(step.state) });
  return { past: past.map(changed), present: change(present), future: future.map(changed) };
}
