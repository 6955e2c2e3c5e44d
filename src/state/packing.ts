/**
 * The bulky parts of a state, as blocks of JSON: each large value, and each run of stack levels. A block is made once,
 * goes unchanged from file to file and between threads, and is read only when what it holds is wanted.
 */
import { at } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import type { Work } from "../support/slices.ts";
import type { Env } from "../values/kind.ts";
import { loadValue } from "../values/kinds.ts";
import { type Json, Value } from "../values/value.ts";
import type { Level, Stack } from "./stack.ts";

/** A run ends at each depth that is a multiple of this. It is part of the file format. */
export const RUN_LEVELS = 512;

/** A value that holds more bytes than this gets a block of its own. */
const LARGE = 2000;

/** How many characters of a large value are made in one step. */
const PIECE = 10_000;

/** UTF-8, in pieces. */
export type Block = readonly Uint8Array[];

export const lengthOf = (block: Block): number => block.reduce((length, piece) => length + piece.length, 0);

export const damaged = (): never => fail("file", "its contents are damaged");

const parse = (block: Block): Json => JSON.parse(Buffer.concat(block).toString()) as Json;

const PACKED = new WeakMap<Value, Packed>();
const RUNS = new WeakMap<Level, Run>();

/** A large value and its block. */
export class Packed {
  constructor(
    readonly block: Block,
    readonly bytes: number,
    /** The value, or what it takes to read it. */
    private source: Value | Env,
  ) {}

  get isRead(): boolean {
    return this.source instanceof Value;
  }

  get value(): Value {
    if (this.source instanceof Value) return this.source;
    const value = loadValue(parse(this.block), this.source);
    PACKED.set(value, this);
    return (this.source = value);
  }
}

/** What stands in a level or a variable. */
export type Slot = Value | Packed;

export const valueIn = (slot: Slot): Value => (slot instanceof Packed ? slot.value : slot);
export const slotAt = (level: Level): Slot => (level instanceof StoredLevel ? level.slot : level.top);

/** A small value stays as it is. */
export function* pack(slot: Slot): Work<Slot> {
  if (slot instanceof Packed || slot.bytes <= LARGE) return slot;
  const known = PACKED.get(slot);
  if (known) return known;
  const block: Uint8Array[] = [];
  let text = "";
  yield slot.bytes / 10;
  for (const piece of slot.saveInPieces()) {
    if ((text += piece).length < PIECE) continue;
    block.push(Buffer.from(text));
    yield text.length;
    text = "";
  }
  block.push(Buffer.from(text));
  yield text.length;
  const packed = new Packed(block, slot.bytes, slot);
  PACKED.set(slot, packed);
  return packed;
}

/**
 * Its block lists the levels, oldest first. Each is a saved value, or a number: the place of a value in `large`, or if
 * negative, how far back in the run the same value stands.
 */
export interface Run {
  readonly block: Block;
  readonly large: readonly Packed[];
  /** What its values hold, all together. */
  readonly bytes: number;
  readonly below: Stack;
}

/** The run that ends with this level. */
export function* runAt(top: Level): Work<Run> {
  const known = RUNS.get(top);
  if (known) return known;
  const slots: Slot[] = [];
  let below: Stack = top;
  for (; below && slots.length < RUN_LEVELS; below = below.below) slots.push(slotAt(below));

  const [entries, large, places] = [new Array<Json>(), new Array<Packed>(), new Map<Slot, number>()];
  let bytes = 0;
  for (const slot of slots.reverse()) {
    const earlier = places.get(slot);
    places.set(slot, entries.length);
    if (earlier !== undefined) {
      entries.push(earlier - entries.length);
      continue;
    }
    const packed = yield* pack(slot);
    if (packed instanceof Value) yield packed.bytes;
    entries.push(packed instanceof Packed ? large.push(packed) - 1 : packed.save());
    bytes += packed.bytes;
  }
  const run = { block: [Buffer.from(JSON.stringify(entries))], large, bytes: Math.round(bytes), below };
  RUNS.set(top, run);
  return run;
}

/** Where stored levels get their values. */
interface Source {
  slot(index: number): Slot;
  unread(index: number): Level["unread"];
}

const unreadIn = (slot: Slot): Level["unread"] => (slot instanceof Packed && !slot.isRead ? slot : undefined);

/** A level whose value is read when it is first looked at. The levels under it in its run are made as they are reached. */
class StoredLevel implements Level {
  private next?: Level;

  constructor(
    private readonly source: Source,
    private readonly index: number,
    private readonly base: Stack,
    readonly depth = (base?.depth ?? 0) + index + 1,
  ) {}

  get slot(): Slot {
    return this.source.slot(this.index);
  }

  get top(): Value {
    return valueIn(this.slot);
  }

  get below(): Stack {
    return this.index === 0 ? this.base : (this.next ??= new StoredLevel(this.source, this.index - 1, this.base));
  }

  get unread(): Level["unread"] {
    return this.source.unread(this.index);
  }
}

export function storedLevel(slot: Slot, below: Stack): Level {
  return new StoredLevel({ slot: () => slot, unread: () => unreadIn(slot) }, 0, below);
}

function readRun({ block, large }: Run, env: Env): Slot[] {
  const entries = parse(block);
  if (!Array.isArray(entries) || entries.length !== RUN_LEVELS) return damaged();
  const slots: Slot[] = [];
  for (const entry of entries as Json[]) {
    if (typeof entry !== "number") slots.push(loadValue(entry, env));
    else slots.push(entry < 0 ? at(slots, slots.length + entry) : at(large, entry));
  }
  return slots;
}

export function storedRun(run: Run, env: Env): Level {
  if ((run.below?.depth ?? 0) % RUN_LEVELS !== 0) damaged();
  let slots: Slot[] | undefined;
  const average = { bytes: run.bytes / RUN_LEVELS };
  const source: Source = {
    slot: (index) => at((slots ??= readRun(run, env)), index),
    unread: (index) => (slots ? unreadIn(at(slots, index)) : average),
  };
  const top = new StoredLevel(source, RUN_LEVELS - 1, run.below);
  RUNS.set(top, run);
  return top;
}

const LISTS = new WeakMap<readonly Value[], readonly Slot[]>();

/** A list whose values are read when they are first looked at. */
export function storedList(slots: readonly Slot[]): readonly Value[] {
  const list: Value[] = [];
  slots.forEach((slot, index) => Object.defineProperty(list, index, { enumerable: true, get: () => valueIn(slot) }));
  LISTS.set(list, slots);
  return list;
}

export const slotsIn = (list: readonly Value[]): readonly Slot[] => LISTS.get(list) ?? list;
