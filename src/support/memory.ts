/** Refuses work before it runs out of memory, which V8 would answer by ending the process. */
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { CalcError, fail } from "./errors.ts";
import { loadModule } from "./installation.ts";
import { once } from "./lazy.ts";
import { groupDigits } from "./text.ts";

const MB = 1e6;
export const MOST_MEGABYTES = 2000;

/** The heap is measured each time that so much has been made. */
const LOOK_EVERY = 16 * MB;

/** Any machine has this much for us. */
const SURELY_THERE = 100 * MB;

/** The addresses that a worker takes before it holds anything. */
const FOR_A_WORKER = 360 * MB;

/** The rest is for garbage, and for the collector to move things into. */
const SHARE_FOR_VALUES = 0.6;

export class OutOfMemory extends CalcError {
  constructor(bytes: number) {
    const megabytes = Math.round(bytes / MB);
    const whose = megabytes < MOST_MEGABYTES ? ", which is what this process can have" : "";
    super("limit", `past the limit of ${groupDigits(String(megabytes), 3, ",")} MB of memory for values${whose}`);
  }
}

function figureIn(file: string, pattern: RegExp): number | undefined {
  try {
    return Number(pattern.exec(readFileSync(`/proc/self/${file}`, "utf8"))?.[1]) || undefined;
  } catch {
    return undefined;
  }
}

/** What `ulimit -v` has set, in bytes. */
export const addressSpaceLimit = (): number => figureIn("limits", /^Max address space +(\d+)/m) ?? Infinity;

/** Beyond those of a worker. */
const spareAddresses = (): number =>
  addressSpaceLimit() - 1024 * (figureIn("status", /^VmSize:\s+(\d+)/m) ?? 0) - FOR_A_WORKER;

export function checkRoomForWorker(): void {
  if (spareAddresses() < 0) fail("limit", "long work needs more memory than ulimit -v leaves");
}

const v8 = once(() => loadModule("node:v8") as typeof import("node:v8"));

/** What all our threads together may take. */
export function roomInBytes(): number {
  const room = Math.min(spareAddresses() + process.memoryUsage.rss(), 0.9 * (process.constrainedMemory() || Infinity));
  return Math.max(room, 2 * SURELY_THERE);
}

/** The most for the process, for this thread's heap, and for the values in it. */
function bounds(): { process: number; heap: number; values: number } {
  const heap = Math.min(roomInBytes(), v8().getHeapStatistics().heap_size_limit);
  return { process: roomInBytes(), heap, values: Math.min(SHARE_FOR_VALUES * heap, MOST_MEGABYTES * MB) };
}

function collectGarbage(): void {
  v8().setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc") as () => void;
  // Bytecode is accepted only under the flags that it was made with.
  v8().setFlagsFromString("--no-expose-gc");
  collect();
}

let most: ReturnType<typeof bounds> | undefined;
let madeSinceLook = 0;

/** Just under the limit, collecting at every look would bring the work to a standstill. */
let collectAbove = 0;

/** `coming` is yet to be made. Of that, `certain` is more than a guess, and counts as held already. */
function look(coming: number, certain = 0): void {
  madeSinceLook = 0;
  const before = process.memoryUsage();
  if (before.heapUsed + coming < Math.max(SURELY_THERE, collectAbove)) return;
  const { values, heap, process: all } = (most ??= bounds());
  const fits = ({ heapUsed, rss }: NodeJS.MemoryUsage): boolean =>
    heapUsed + certain <= values && heapUsed + coming <= 0.8 * heap && rss + coming <= all;
  if (fits(before)) return;
  collectGarbage();
  const after = process.memoryUsage();
  if (!fits(after)) throw new OutOfMemory(values);
  collectAbove = after.heapUsed + values / 10;
}

const isDue = (bytes: number): boolean => (madeSinceLook += bytes) > LOOK_EVERY;

/** Call it now and then while making many things of unknown size. */
export const checkMemory = (): void => look(0);

/** Call it before making something that may be about this large. */
export function expectToMake(bytes: number): void {
  if (isDue(bytes)) look(bytes);
}

/** Call it before taking over values of this size from elsewhere. */
export function reserve(bytes: number): void {
  if (isDue(bytes)) look(bytes, bytes);
}

/** Call it on keeping something that is made already. Keeping the same thing twice costs nothing. */
export function keep(bytes: number): void {
  if (isDue(bytes)) look(0);
}
