import type { FilePair } from "./file-pair.ts";
import { FileEncoder, type Saved } from "./format.ts";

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

/** Decides when and how to write, so that nothing shown is lost and no key is slowed. */
export class Saver {
  private encoder?: FileEncoder;
  private unsaved = false;
  private inBackground = false;
  private flushing: "no" | "yes" | "and again" = "no";
  private slowWrites = 0;
  private slowUntil = 0;

  constructor(
    private readonly files: FilePair,
    private readonly events: SaverEvents,
  ) {}

  /** Loads what the first save would otherwise wait for. */
  prepare(): FileEncoder {
    if (!this.encoder || this.encoder.isWasteful) this.encoder = new FileEncoder();
    return this.encoder;
  }

  private encode(): Buffer[] {
    const encoder = this.prepare();
    this.encoder = undefined; // One that fails has stopped halfway through a state, and is of no more use.
    const chunks = encoder.encode(this.events.contents());
    this.encoder = encoder;
    this.unsaved = false;
    return chunks;
  }

  private fail(thrown: unknown): void {
    this.unsaved = true;
    this.events.failed(thrown);
  }

  /** `bytes` is an estimate of the state's size. */
  save(bytes: number): void {
    this.unsaved = true;
    if (this.inBackground) return;
    if (bytes + (this.encoder?.size ?? 0) > QUICK_BYTES || performance.now() < this.slowUntil) return this.saveLater();
    try {
      const chunks = this.encode();
      const start = performance.now();
      this.files.write(chunks);
      this.slowWrites = performance.now() - start > SLOW_DISK.milliseconds ? this.slowWrites + 1 : 0;
      if (this.slowWrites >= SLOW_DISK.writes) this.slowUntil = start + SLOW_DISK.rest;
      setImmediate(() => void this.flush());
    } catch (thrown) {
      this.fail(thrown);
    }
  }

  private saveLater(): void {
    this.inBackground = true;
    const write = async (): Promise<void> => {
      try {
        if (this.unsaved) await this.files.writeInBackground(this.encode());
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
      const chunks = afresh || this.unsaved || this.inBackground ? this.encode() : undefined;
      for (let copies = afresh ? 2 : 1; copies > 0; copies--) {
        if (chunks) this.files.write(chunks);
        this.files.flushNow();
      }
      this.events.flushed();
    } catch (thrown) {
      this.fail(thrown);
    }
  }
}
