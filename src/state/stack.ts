import { LIMITS, refuse } from "../support/limits.ts";
import { keep } from "../support/memory.ts";
import type { Value } from "../values/value.ts";

/** A linked list, so that each state shares its lower levels with the states before it. */
export type Stack = Level | null;

export interface Level {
  readonly top: Value;
  readonly below: Stack;
  readonly depth: number;
  /** Stands in for `top` while that is still as it was saved, for those who want only its size: see packing.ts. */
  readonly unread?: { readonly bytes: number };
}

export const depthOf = (stack: Stack): number => stack?.depth ?? 0;

export function push(stack: Stack, value: Value): Level {
  const depth = depthOf(stack) + 1;
  if (depth > LIMITS.stackLevels.most) refuse("stackLevels");
  keep(value.bytes);
  return { top: value, below: stack, depth };
}

/** Lists of values are always oldest first, as they stand on the screen from the top down. */
export function pushAll(stack: Stack, values: readonly Value[]): Stack {
  let result = stack;
  for (const value of values) result = push(result, value);
  return result;
}

export function drop(stack: Stack, count: number): Stack {
  let rest = stack;
  for (let left = count; left > 0 && rest; left--) rest = rest.below;
  return rest;
}

/** Levels `count` down to 1, or as many as there are. */
export function peek(stack: Stack, count = Infinity): Value[] {
  const values = new Array<Value>(Math.min(count, depthOf(stack)));
  for (let rest = stack, index = values.length; rest && index > 0; rest = rest.below) values[--index] = rest.top;
  return values;
}

export const valueAt = (stack: Stack, level: number): Value | undefined => drop(stack, level - 1)?.top;

/** Replaces the levels from `lowest` to `highest`. */
export function splice(stack: Stack, lowest: number, highest: number, replacement: readonly Value[]): Stack {
  return pushAll(pushAll(drop(stack, highest), replacement), peek(stack, lowest - 1));
}

/** The oldest levels, as far as the two stacks have the very same ones. */
export function sharedBy(a: Stack, b: Stack): Stack {
  let [ours, theirs] = [a, b];
  while (ours && theirs && ours !== theirs) {
    if (theirs.depth > ours.depth) theirs = theirs.below;
    else ours = ours.below;
  }
  return ours && theirs;
}

/** The values that `stack` has above the part it shares with `earlier`. */
export function pushedSince(stack: Stack, earlier: Stack): Value[] {
  return peek(stack, depthOf(stack) - depthOf(sharedBy(stack, earlier)));
}
