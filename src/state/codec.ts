import { at } from "../support/arrays.ts";
import { PersistentMap } from "../support/persistent-map.ts";
import type { Work } from "../support/slices.ts";
import type { Env } from "../values/kind.ts";
import { loadValue } from "../values/kinds.ts";
import { DEFAULT_MODES, isValidMode } from "../values/modes.ts";
import { type Json, Value } from "../values/value.ts";
import { type Block, Packed, RUN_LEVELS, type Slot, damaged, pack, runAt, valueIn } from "./packing.ts";
import { slotAt, slotsIn, storedLevel, storedList, storedRun } from "./packing.ts";
import type { Level, Stack } from "./stack.ts";
import type { State } from "./state.ts";

/** Each refers to earlier records, and to blocks, by index. `docs/state-format.md` describes them. */
export type SharedRecord =
  | { v: Json }
  | { block: number; bytes: number }
  | [value: number, below: number | null]
  | { run: number; large: number[]; bytes: number; below: number | null }
  | { variables: [name: string, value: number | null][]; from?: number };

/** Records, and the blocks that they refer to. */
export interface Batch {
  readonly records: readonly SharedRecord[];
  readonly blocks: readonly Block[];
}

export interface EncodedState {
  readonly stack: number | null;
  readonly hidden: number | null;
  readonly variables: number;
  readonly modes: Readonly<Record<string, unknown>>;
  readonly lastArgs: readonly number[];
}

type Variables = PersistentMap<Value>;

/** Every save writes the small values afresh, and most were in the last one too. */
const SAVED = new WeakMap<Value, Json>();

const size = (bytes: number): number => (Number.isSafeInteger(bytes) && bytes >= 0 ? bytes : damaged());

/** Turns states into plain data and back, writing what they share only once. Two kept in step can pass states to and fro. */
export class Codec {
  private readonly objects: object[] = [];
  private readonly indexes = new Map<object, number>();
  private records: SharedRecord[] = [];
  private blocks: Block[] = [];
  /** The next set of variables is written as changes to this one. */
  private lastVariables?: Variables;

  /** What has been made since the last call. */
  take(): Batch {
    const { records, blocks } = this;
    [this.records, this.blocks] = [[], []];
    return { records, blocks };
  }

  private remember(object: object): number {
    this.indexes.set(object, this.objects.length);
    return this.objects.push(object) - 1;
  }

  private write(object: object, record: SharedRecord): number {
    this.records.push(record);
    return this.remember(object);
  }

  private addBlock(block: Block): number {
    return this.blocks.push(block) - 1;
  }

  *encodeValue(slot: Slot): Work<number> {
    const value = this.indexes.has(slot) ? slot : yield* pack(slot);
    const known = this.indexes.get(value);
    if (known !== undefined) return known;
    if (value instanceof Packed)
      return this.write(value, { block: this.addBlock(value.block), bytes: Math.round(value.bytes) });
    const saved = SAVED.get(value) ?? value.save();
    SAVED.set(value, saved);
    yield typeof saved === "string" ? saved.length : value.bytes / 4;
    return this.write(value, { v: saved });
  }

  private *encodeLevel(level: Level, below: number | null): Work<number> {
    if (level.depth % RUN_LEVELS !== 0) return this.write(level, [yield* this.encodeValue(slotAt(level)), below]);
    const { block, bytes, large: values } = yield* runAt(level);
    const large = yield* this.encodeValues(values);
    return this.write(level, { run: this.addBlock(block), large, bytes, below });
  }

  private *encodeValues(slots: readonly Slot[]): Work<number[]> {
    const indexes: number[] = [];
    for (const slot of slots) indexes.push(yield* this.encodeValue(slot));
    return indexes;
  }

  *encodeStack(stack: Stack): Work<number | null> {
    const unseen: Level[] = [];
    let rest = stack;
    while (rest && !this.indexes.has(rest)) {
      unseen.push(rest);
      rest = rest.depth % RUN_LEVELS === 0 ? (yield* runAt(rest)).below : rest.below;
    }
    let index = rest && (this.indexes.get(rest) ?? null);
    for (const level of unseen.reverse()) index = yield* this.encodeLevel(level, index);
    return index;
  }

  private *encodeVariables(map: State["variables"]): Work<number> {
    const all = PersistentMap.from(map);
    const known = this.indexes.get(all);
    if (known !== undefined) return known;
    const base = this.lastVariables;
    const variables: [string, number | null][] = [];
    for (const [name, value] of base ? all.changesFrom(base) : all)
      variables.push([name, value ? yield* this.encodeValue(value) : null]);
    return this.write((this.lastVariables = all), { variables, from: base && this.indexes.get(base) });
  }

  *encodeState({ stack, hidden, variables, modes, lastArgs }: State): Work<EncodedState> {
    return {
      stack: yield* this.encodeStack(stack),
      hidden: yield* this.encodeStack(hidden),
      variables: yield* this.encodeVariables(variables),
      modes: Object.fromEntries(
        Object.entries(modes).filter(([mode, value]) => DEFAULT_MODES[mode as never] !== value),
      ),
      lastArgs: yield* this.encodeValues(slotsIn(lastArgs)),
    };
  }

  add({ records, blocks }: Batch, env: Env): void {
    for (const record of records) this.remember(this.read(record, blocks, env));
  }

  private read(record: SharedRecord, blocks: readonly Block[], env: Env): object {
    if (Array.isArray(record)) return storedLevel(this.decodeSlot(record[0]), this.decodeStack(record[1]));
    if ("v" in record) return loadValue(record.v, env);
    if ("block" in record) return new Packed(at(blocks, record.block), size(record.bytes), env);
    if ("run" in record) {
      const large = record.large.map((index) => this.decodeSlot(index));
      if (!large.every((slot) => slot instanceof Packed)) return damaged();
      const [block, below] = [at(blocks, record.run), this.decodeStack(record.below)];
      return storedRun({ block, large, bytes: size(record.bytes), below }, env);
    }
    return (this.lastVariables = record.variables.reduce(
      (map, [name, index]) => map.with(String(name), index === null ? undefined : this.decodeValue(index)),
      record.from === undefined ? PersistentMap.from<Value>() : this.decodeVariables(record.from),
    ));
  }

  private decodeSlot(index: number): Slot {
    const object = at(this.objects, index);
    return object instanceof Value || object instanceof Packed ? (object as Slot) : damaged();
  }

  decodeValue(index: number): Value {
    return valueIn(this.decodeSlot(index));
  }

  private decodeStack(index: number | null): Stack {
    const object = index === null ? null : at(this.objects, index);
    return object === null || "below" in object ? (object as Stack) : damaged();
  }

  private decodeVariables(index: number): Variables {
    const object = at(this.objects, index);
    return object instanceof PersistentMap ? (object as Variables) : damaged();
  }

  decodeState(encoded: EncodedState): State {
    // A mode that only a later release has is no reason to refuse the stack.
    const modes = Object.entries(encoded.modes).filter(([mode]) => Object.hasOwn(DEFAULT_MODES, mode));
    if (!modes.every(([mode, value]) => isValidMode(mode, value))) damaged();
    return {
      stack: this.decodeStack(encoded.stack),
      hidden: this.decodeStack(encoded.hidden),
      variables: this.decodeVariables(encoded.variables),
      modes: { ...DEFAULT_MODES, ...Object.fromEntries(modes) },
      lastArgs: storedList(encoded.lastArgs.map((index) => this.decodeSlot(index))),
    };
  }
}
