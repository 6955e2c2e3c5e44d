import { checkMemory } from "./memory.ts";

/** The item at an index that the caller knows to be in range. */
export function at<T>(items: readonly (T | undefined)[], index: number): T {
  const item = items[index];
  if (item === undefined) throw new Error(`index ${index} is outside ${items.length} items`);
  return item;
}

export function generate<T>(count: number, make: (index: number) => T): T[] {
  const items: T[] = [];
  for (let index = 0; index < count; index++) {
    items.push(make(index));
    if ((index + 1) % 16_384 === 0) checkMemory();
  }
  return items;
}

export const indexes = (count: number): number[] => generate(count, (index) => index);

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(highest, value));
}

/** Like `Math.max(...items.map(measure))`, but safe for millions of items. */
export function largest<T>(items: Iterable<T>, measure: (item: T) => number, floor = -Infinity): number {
  let most = floor;
  for (const item of items) most = Math.max(most, measure(item));
  return most;
}
