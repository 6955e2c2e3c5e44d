import type { Abbreviation } from "./abbreviations.ts";
import type { Context } from "./directives.ts";
import { type Key, standIn } from "./keys.ts";

/** Keys, joined by spaces where they form a sequence, to the name of an operation or a word of the user's. */
export type Table = ReadonlyMap<string, string>;

export interface Keymap {
  readonly tables: Readonly<Record<Context, Table>>;
  readonly macros: ReadonlyMap<string, readonly Key[]>;
  /** Keys that the user has unbound, so that they do nothing even while a value is typed. */
  readonly unbound: ReadonlySet<string>;
  readonly autobindKeys: readonly Key[];
  readonly abbreviations: readonly Abbreviation[];
}

export interface Autobinding {
  readonly key: Key;
  readonly target: string;
}

export function lookUp<T>(table: ReadonlyMap<string, T>, keys: string): T | undefined {
  return table.get(keys) ?? table.get(keys.replace(/\S+$/, (last) => standIn(last) ?? last));
}

/** What can follow the start of a sequence: the keys that are left, and what they do. */
export function continuations<T>(table: ReadonlyMap<string, T>, prefix: string): [rest: string, bound: T][] {
  return [...table]
    .filter(([keys]) => keys.startsWith(`${prefix} `))
    .map(([keys, bound]) => [keys.slice(prefix.length + 1), bound]);
}

/** The key last bound to an operation, and so the user's own, leaving out those that something tried earlier takes. */
export function keyFor({ tables, macros }: Keymap, target: string): string | undefined {
  const prefix = target.slice(0, target.indexOf("_"));
  const context = (Object.hasOwn(tables, prefix) ? prefix : "function") as Context;
  const shadows = context === "command" ? [macros, tables.function] : context === "function" ? [macros] : [];
  let latest: string | undefined;
  for (const [keys, bound] of tables[context]) {
    if (bound === target && !shadows.some((table) => table.has(keys))) latest = keys;
  }
  return latest;
}

export function keyOrAutobinding(
  keymap: Keymap,
  autobindings: readonly Autobinding[],
  target: string,
): string | undefined {
  return keyFor(keymap, target) ?? autobindings.find((binding) => binding.target === target)?.key;
}

/** Gives an operation without a key the next autobind key. The list is oldest first. */
export function autobind(keymap: Keymap, bindings: readonly Autobinding[], target: string): readonly Autobinding[] {
  if (keyOrAutobinding(keymap, bindings, target) !== undefined) return bindings;
  const key = keymap.autobindKeys.find((free) => !bindings.some((binding) => binding.key === free)) ?? bindings[0]?.key;
  return key === undefined ? bindings : [...bindings.filter((binding) => binding.key !== key), { key, target }];
}
