import { type Stack, sharedBy } from "../state/stack.ts";
import { type State, changedVariables } from "../state/state.ts";

/** How far a history reaches: the farthest steps are forgotten once it has more of either. */
export interface Reach {
  readonly steps: number;
  readonly bytes: number;
}

export const UNDO_REACH: Reach = { steps: 1000, bytes: 256 * 2 ** 20 };

/** What a stack level or a variable costs, apart from its value. */
const SLOT_BYTES = 50;

/** A smaller value counts as dropped even if it has only moved, which spares a table of a million of them. */
const WORTH_FOLLOWING = 1000;

export interface Step {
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

interface Held {
  readonly bytes: number;
}

/** Visits what stands in the levels and variables of `state` that `other` does not share. It reads no saved level. */
function eachOnlyIn(state: State, other: State, visit: (held: Held) => void): void {
  const walk = (stack: Stack, shared: Stack): void => {
    for (let rest = stack; rest && rest !== shared; rest = rest.below) visit(rest.unread ?? rest.top);
  };
  walk(state.stack, sharedBy(state.stack, other.stack));
  walk(state.hidden, sharedBy(state.hidden, other.hidden));
  for (const name of changedVariables(state, other)) visit(state.variables.get(name) ?? { bytes: 0 });
}

function stepFrom(state: State, neighbour: State): Step {
  const dropped = new Set<Held>();
  let bytes = 0;
  eachOnlyIn(state, neighbour, (held) => {
    bytes += SLOT_BYTES;
    if (held.bytes < WORTH_FOLLOWING) bytes += held.bytes;
    else dropped.add(held);
  });
  if (dropped.size > 0) eachOnlyIn(neighbour, state, (moved) => dropped.delete(moved));
  for (const held of dropped) bytes += held.bytes;
  return { state, bytes };
}

/** The nearest step is kept however large it is. */
function nearest(steps: readonly Step[], reach: Reach): readonly Step[] {
  let bytes = 0;
  const tooFar = steps.findLastIndex((step) => (bytes += step.bytes) > reach.bytes);
  return steps.slice(Math.min(tooFar + 1, steps.length - 1)).slice(-reach.steps);
}

type Unweighed = readonly { readonly state: State; readonly bytes: number | undefined }[];

export function historyOf(past: Unweighed, present: State, future: Unweighed): History {
  const weighed = (steps: Unweighed): Step[] =>
    steps.map(({ state, bytes }, index) =>
      bytes === undefined ? stepFrom(state, steps[index + 1]?.state ?? present) : { state, bytes },
    );
  return { past: weighed(past), present, future: weighed(future) };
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
