import { PersistentMap } from "../support/persistent-map.ts";
import { DEFAULT_MODES, type Modes } from "../values/modes.ts";
import type { Value } from "../values/value.ts";
import { type Stack, depthOf, drop, peek, pushAll } from "./stack.ts";

/** Everything that an operation can change, and so everything that undo restores. It is never modified. */
export interface State {
  readonly stack: Stack;
  /** The older levels, while the stack is narrowed. */
  readonly hidden: Stack;
  readonly variables: ReadonlyMap<string, Value>;
  readonly modes: Modes;
  /** The arguments of the last function. */
  readonly lastArgs: readonly Value[];
}

export function initialState(modes: Partial<Modes> = {}): State {
  return {
    stack: null,
    hidden: null,
    variables: PersistentMap.from(),
    modes: { ...DEFAULT_MODES, ...modes },
    lastArgs: [],
  };
}

/** Spelt out, because every step of a program comes through here and spreading takes ten times as long. */
export function withStack(state: State, stack: Stack, lastArgs = state.lastArgs): State {
  return { stack, hidden: state.hidden, variables: state.variables, modes: state.modes, lastArgs };
}

export const pushed = (state: State, values: readonly Value[]): State => withStack(state, pushAll(state.stack, values));

export function withModeChange(state: State, change: Partial<Modes>): State {
  const same = Object.entries(change).every(([mode, value]) => state.modes[mode as keyof Modes] === value);
  return same ? state : { ...state, modes: { ...state.modes, ...change } };
}

/** Sets a variable, or removes it. */
export function withVariable(state: State, name: string, value: Value | undefined): State {
  return { ...state, variables: PersistentMap.from(state.variables).with(name, value) };
}

/** The names that were stored or purged between two states, in either order. */
export function changedVariables({ variables: a }: State, { variables: b }: State): string[] {
  return a === b
    ? []
    : PersistentMap.from(a)
        .changesFrom(PersistentMap.from(b))
        .map(([name]) => name);
}

export function widened(state: State): State {
  return state.hidden ? { ...state, stack: pushAll(state.hidden, peek(state.stack)), hidden: null } : state;
}

/** Leaves only the lowest levels in sight. */
export function narrowed(state: State, levels: number): State {
  if (levels >= depthOf(state.stack)) return state;
  return { ...state, stack: pushAll(null, peek(state.stack, levels)), hidden: drop(widened(state).stack, levels) };
}
