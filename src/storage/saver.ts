import { type Block, lengthOf } from "../state/packing.ts";
import { type Work, finish, inSlices } from "../support/slices.ts";
import type { FilePair } from "./file-pair.ts";
import { type Saved, encodeFile } from "./format.ts";

/** Up to this size, a save is done before the frame is shown. */
const QUICK_BYTES = 64_000;

/** After so many writes in a row that each take so long, the disk is left to the background for a while. */
const SLOW_DISK = { writes: 5, milliseconds: 15, rest: 30_000 };

/** Milliseconds that a slower save waits, to gather a run of keys. */
const DELAY = 50;

export interface SaverEvents {
  /** What to save, at the moment of saving. */
  contents(): Saved;
  /** The last save is on the disk for good. */
  flushed(): void;
  failed(thrown: unknown): void;
}

/** Undefined as soon as the work turns out not to be small. */
function ifQuick(work: Work<Block>): Block | undefined {
  for (let bytes = 0; bytes <= QUICK_BYTES;) {
    const step = work.next();
    if (step.done) return lengthOf(step.value) <= QUICK_BYTES ? step.value : undefined;
    bytes += step.value;
  }
  return undefined;
}

/** Decides when and how to write, so that nothing shown is lost and no key is slowed. */
export class Saver {
  private unsaved = false;
  private wasLarge = false;
  private inBackground = false;
  private flushing: "no" | "yes" | "and again" = "no";
  private slowWrites = 0;
  private slowUntil = 0;

  constructor(
    private readonly files: FilePair,
    private readonly events: SaverEvents,
  ) {}

  /** Does ahead of time what the first save would otherwise wait for. If that fails, the save will say so. */
  async prepare(): Promise<void> {
    await inSlices(encodeFile(this.events.contents())).catch(() => undefined);
  }

  private *encode(): Work<Block> {
    this.unsaved = false;
    const file = yield* encodeFile(this.events.contents());
    this.wasLarge = lengthOf(file) > QUICK_BYTES;
    return file;
  }

  private fail(thrown: unknown): void {
    this.unsaved = true;
    this.events.failed(thrown);
  }

  save(): void {
    this.unsaved = true;
    if (this.inBackground) return;
    if (this.wasLarge || performance.now() < this.slowUntil) return this.saveLater();
    try {
      const file = ifQuick(this.encode());
      if (!file) return this.saveLater();
      const start = performance.now();
      this.files.write(file);
      this.slowWrites = performance.now() - start > SLOW_DISK.milliseconds ? this.slowWrites + 1 : 0;
      if (this.slowWrites >= SLOW_DISK.writes) this.slowUntil = start + SLOW_DISK.rest;
      setImmediate(() => void this.flush());
    } catch (thrown) {
      this.fail(thrown);
    }
  }

  private saveLater(): void {
    this.inBackground = this.unsaved = true;
    const write = async (): Promise<void> => {
      try {
        if (this.unsaved) await this.files.writeInBackground(inSlices(this.encode()));
        void this.flush();
        this.inBackground = false;
        if (this.unsaved) this.saveLater();
      } catch (thrown) {
        this.inBackground = false;
        this.fail(thrown);
      }
    };
    setTimeout(() => void write(), DELAY).unref();
  }

  private async flush(): Promise<void> {
    const wasIdle = this.flushing === "no";
    this.flushing = "and again";
    if (!wasIdle) return;
    try {
      while (this.flushing === "and again") {
        this.flushing = "yes";
        await this.files.flush();
      }
      if (!this.unsaved) this.events.flushed();
    } catch (thrown) {
      this.fail(thrown);
    }
    this.flushing = "no";
  }

  /** Everything is on the disk when this returns. `afresh` writes both copies, whether or not anything has changed. */
  finish(afresh: boolean): void {
    try {
      const file = afresh || this.unsaved || this.inBackground ? finish(this.encode()) : undefined;
      for (let copies = afresh ? 2 : 1; copies > 0; copies--) {
        if (file) this.files.write(file);
        this.files.flushNow();
      }
      this.events.flushed();
    } catch (thrown) {
      this.fail(thrown);
    }
  }
}
