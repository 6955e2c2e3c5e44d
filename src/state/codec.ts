import { at } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import type { Env } from "../values/kind.ts";
import { loadValue } from "../values/kinds.ts";
import { DEFAULT_MODES, isValidMode } from "../values/modes.ts";
import { type Json, Value } from "../values/value.ts";
import { type Level, type Stack, push } from "./stack.ts";
import type { State } from "./state.ts";

/** A value, a stack level `[value, level below]`, or a set of variables. Each refers to earlier records by index. */
export type SharedRecord = { v: Json } | [value: number, below: number | null] | { variables: [string, number][] };

export interface EncodedState {
  readonly stack: number | null;
  readonly hidden: number | null;
  readonly variables: number;
  readonly modes: Readonly<Record<string, unknown>>;
  readonly lastArgs: readonly number[];
}

export const damaged = (): never => fail("file", "its contents are damaged");

/**
 * Turns states into plain data and back, writing what they share only once. A codec remembers what it has seen,
 * so encoding the next state costs only what is new in it, and two codecs kept in step can pass states to and fro.
 */
export class Codec {
  private readonly objects: object[] = [];
  private readonly indexes = new Map<object, number>();
  private fresh: SharedRecord[] = [];

  /** The records made since the last call. */
  takeRecords(): SharedRecord[] {
    const records = this.fresh;
    this.fresh = [];
    return records;
  }

  private remember(object: object): number {
    this.indexes.set(object, this.objects.length);
    return this.objects.push(object) - 1;
  }

  private share(object: object, makeRecord: () => SharedRecord): number {
    const known = this.indexes.get(object);
    if (known !== undefined) return known;
    const record = makeRecord();
    this.fresh.push(record);
    return this.remember(object);
  }

  encodeValue(value: Value): number {
    return this.share(value, () => ({ v: value.save() }));
  }

  private encodeStack(stack: Stack): number | null {
    const unseen: Level[] = [];
    let rest = stack;
    for (; rest && !this.indexes.has(rest); rest = rest.below) unseen.push(rest);
    const known = rest && (this.indexes.get(rest) ?? null);
    return unseen.reduceRight((below, level) => this.share(level, () => [this.encodeValue(level.top), below]), known);
  }

  encodeState({ stack, hidden, variables, modes, lastArgs }: State): EncodedState {
    return {
      stack: this.encodeStack(stack),
      hidden: this.encodeStack(hidden),
      variables: this.share(variables, () => ({
        variables: [...variables].map(([name, value]) => [name, this.encodeValue(value)]),
      })),
      modes: Object.fromEntries(
        Object.entries(modes).filter(([mode, value]) => DEFAULT_MODES[mode as never] !== value),
      ),
      lastArgs: lastArgs.map((value) => this.encodeValue(value)),
    };
  }

  addRecords(records: readonly SharedRecord[], env: Env): void {
    for (const record of records) {
      if (Array.isArray(record)) this.remember(push(this.decodeStack(record[1]), this.decodeValue(record[0])));
      else if ("v" in record) this.remember(loadValue(record.v, env));
      else this.remember(new Map(record.variables.map(([name, index]) => [String(name), this.decodeValue(index)])));
    }
  }

  decodeValue(index: number): Value {
    const object = at(this.objects, index);
    return object instanceof Value ? (object as Value) : damaged();
  }

  private decodeStack(index: number | null): Stack {
    const object = index === null ? null : at(this.objects, index);
    return object === null || "below" in object ? (object as Stack) : damaged();
  }

  decodeState(encoded: EncodedState): State {
    const variables = at(this.objects, encoded.variables);
    // A mode that only a later release has is no reason to refuse the stack.
    const modes = Object.entries(encoded.modes).filter(([mode]) => Object.hasOwn(DEFAULT_MODES, mode));
    if (!modes.every(([mode, value]) => isValidMode(mode, value))) damaged();
    return {
      stack: this.decodeStack(encoded.stack),
      hidden: this.decodeStack(encoded.hidden),
      variables: variables instanceof Map ? (variables as Map<string, Value>) : damaged(),
      modes: { ...DEFAULT_MODES, ...Object.fromEntries(modes) },
      lastArgs: encoded.lastArgs.map((index) => this.decodeValue(index)),
    };
  }
}
