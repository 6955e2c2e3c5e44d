/** The body of a state file, as `docs/state-format.md` describes it. Every later release must read each version. */
import { type History, type Step, historyOf } from "../engine/history.ts";
import type { Memory } from "../input/session.ts";
import { Codec, type EncodedState, type SharedRecord } from "../state/codec.ts";
import { type Block, damaged } from "../state/packing.ts";
import { OutOfMemory } from "../support/memory.ts";
import type { Work } from "../support/slices.ts";
import type { Env } from "../values/kind.ts";
import { NewerFormat, type Unwrapped, unwrap, wrap } from "./envelope.ts";
import { type TypeOf, fields, listOf, object, optional, orNull, pairOf, tableOf, text, whole } from "./shape.ts";

/** What instances need to know of each other. Times are in milliseconds since 1970. */
const isBookkeeping = fields({
  /** The process that may still write this file, or null once it has quit. */
  pid: orNull(whole),
  savedAt: whole,
  /** The `savedAt` of the file that this instance opened. */
  basedOn: whole,
  stackChangedAt: whole,
  /** When each variable was last set or purged. */
  variableTimes: listOf(pairOf(text, whole)),
  /** The other files whose stack this one took over, each with its `stackChangedAt` at that time. */
  absorbed: listOf(pairOf(text, whole)),
  /** The files of an earlier version that have been taken over, and stay only for the release that wrote them. */
  retired: optional(listOf(text)),
  /** The modes that the orpierc set, so that a change to it can be told from a change by the user. */
  configured: object,
});

const isState = fields({
  stack: orNull(whole),
  hidden: orNull(whole),
  variables: whole,
  modes: object,
  lastArgs: listOf(whole),
  /** What a step to undo or redo holds on to. Version 1 does not say. */
  bytes: optional(whole),
});

const isBody = fields({
  instance: isBookkeeping,
  present: isState,
  past: listOf(isState),
  future: listOf(isState),
  autobindings: listOf(fields({ key: text, target: text })),
  trail: listOf(fields({ calculation: text, shown: text, result: orNull(whole) })),
  lines: tableOf(listOf(text)),
  recorded: listOf(text),
});

export interface Saved {
  readonly instance: TypeOf<typeof isBookkeeping>;
  readonly memory: Memory;
}

type Body = TypeOf<typeof isBody>;

function* encodeSteps(codec: Codec, steps: readonly Step[]): Work<Body["past"]> {
  const encoded: (EncodedState & { bytes: number })[] = [];
  // The nearest first, because it differs least from the one before.
  for (const { state, bytes } of steps.toReversed())
    encoded.unshift({ ...(yield* codec.encodeState(state)), bytes: Math.round(bytes) });
  return encoded;
}

/** Only the small part of the work is done again when a state that shares much with this one is encoded. */
export function* encodeFile({ instance, memory }: Saved): Work<Block> {
  const codec = new Codec();
  const { history, autobindings, lines, recorded } = memory;
  const present = { ...(yield* codec.encodeState(history.present)), bytes: undefined };
  const [past, future] = [yield* encodeSteps(codec, history.past), yield* encodeSteps(codec, history.future)];
  const trail: Body["trail"][number][] = [];
  for (const { calculation, shown, result } of memory.trail)
    trail.push({ calculation, shown, result: result ? yield* codec.encodeValue(result) : null });
  const body: Body = { instance, present, past, future, autobindings, trail, lines, recorded };
  const { records, blocks } = codec.take();
  return yield* wrap({ records, ...body }, blocks);
}

function decodeHistory(codec: Codec, { past, present, future }: Body): History {
  const steps = (list: Body["past"]) => list.map((step) => ({ state: codec.decodeState(step), bytes: step.bytes }));
  return historyOf(steps(past), codec.decodeState(present), steps(future));
}

function decodeBody({ body, blocks }: Unwrapped, env: Env): Saved {
  if (!isBody(body) || !("records" in body) || !Array.isArray(body.records)) return damaged();
  const { instance, autobindings, lines, recorded } = body;
  const codec = new Codec();
  codec.add({ records: body.records as SharedRecord[], blocks }, env);
  const trail = body.trail.map(({ calculation, shown, result }) => ({
    calculation,
    shown,
    result: result === null ? undefined : codec.decodeValue(result),
  }));
  return { instance, memory: { history: decodeHistory(codec, body), autobindings, trail, lines, recorded } };
}

export function decodeFile(bytes: Buffer, env: Env): Saved {
  try {
    return decodeBody(unwrap(bytes), env);
  } catch (thrown) {
    if (thrown instanceof NewerFormat || thrown instanceof OutOfMemory) throw thrown;
    return damaged();
  }
}
