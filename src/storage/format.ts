/** A state file: one JSON object, laid out as `docs/storage.md` describes. */
import type { Hash } from "node:crypto";
import type { Autobinding } from "../keymap/keymap.ts";
import type { Memory } from "../input/session.ts";
import { Codec, type EncodedState, type SharedRecord, damaged } from "../state/codec.ts";
import { CalcError, fail } from "../support/errors.ts";
import { loadModule } from "../support/installation.ts";
import type { Env } from "../values/kind.ts";
import type { Modes } from "../values/modes.ts";

const FORMAT = "tsrpn-state";
const VERSION = 1;
const SAVED_STEPS = 50;
const CHECKSUM = /,\n"sha256":"([\da-f]{64})"}\s*$/;

/** What instances need to know of each other. */
export interface Bookkeeping {
  readonly savedAt: number;
  /** The process that may still write this file, or null once it has quit. */
  readonly pid: number | null;
  /** When each variable was last set or purged. */
  readonly variableTimes: readonly (readonly [name: string, time: number])[];
  /** The other files whose stack this one took over, as they were at that time. */
  readonly absorbed: readonly (readonly [id: string, savedAt: number])[];
  /** The modes that the orpierc set, so that a change to it can be told from a change by the user. */
  readonly configured: Partial<Modes>;
}

export interface Saved extends Bookkeeping {
  readonly memory: Memory;
}

interface Body extends Bookkeeping {
  readonly present: EncodedState;
  readonly past: readonly { state: EncodedState; bytes: number }[];
  readonly future: readonly EncodedState[];
  readonly autobindings: readonly Autobinding[];
  readonly trail: readonly { calculation: string; shown: string; result?: number }[];
  readonly lines: Memory["lines"];
  readonly recorded: Memory["recorded"];
}

export class NewerFormat extends CalcError {
  constructor() {
    super("file", "a newer tsrpn wrote it");
  }
}

const sha256 = (): Hash => (loadModule("node:crypto") as typeof import("node:crypto")).createHash("sha256");

/** Keeps the bytes of the records that it has made, so that each save encodes only what is new. */
export class FileEncoder {
  private readonly codec = new Codec();
  private readonly chunks = [Buffer.from(`{"format":"${FORMAT}","version":${VERSION},"records":[`)];
  private readonly hash = sha256().update(Buffer.concat(this.chunks));
  private bytes = 0;
  private firstBytes?: number;

  get size(): number {
    return this.bytes;
  }

  /** Records of values that have since been dropped pile up, and a new encoder leaves them out. */
  get isWasteful(): boolean {
    return this.bytes > 2 * (this.firstBytes ?? 0) + 20_000 || this.chunks.length > 500;
  }

  encode({ memory, ...bookkeeping }: Saved): Buffer[] {
    const { codec } = this;
    const { history, autobindings, trail, lines, recorded } = memory;
    const body: Body = {
      ...bookkeeping,
      present: codec.encodeState(history.present),
      past: history.past.slice(-SAVED_STEPS).map(({ state, bytes }) => ({ state: codec.encodeState(state), bytes })),
      future: history.future.slice(-SAVED_STEPS).map((state) => codec.encodeState(state)),
      autobindings,
      trail: trail.map((entry) => ({ ...entry, result: entry.result && codec.encodeValue(entry.result) })),
      lines,
      recorded,
    };
    this.addRecords(codec.takeRecords());
    const ending = Buffer.from(`\n],\n${JSON.stringify(body).slice(1, -1)}`);
    return [...this.chunks, ending, Buffer.from(`,\n"sha256":"${this.hash.copy().update(ending).digest("hex")}"}\n`)];
  }

  private addRecords(records: SharedRecord[]): void {
    if (records.length === 0) return;
    const chunk = Buffer.from(`${this.bytes > 0 ? "," : ""}\n${JSON.stringify(records).slice(1, -1)}`);
    this.chunks.push(chunk);
    this.hash.update(chunk);
    this.bytes += chunk.length;
    this.firstBytes ??= this.bytes;
  }
}

function decodeBody(text: string, env: Env): Saved {
  const file = JSON.parse(text) as Body & { records: SharedRecord[] };
  const { savedAt, pid, variableTimes, absorbed, configured, autobindings, lines, recorded } = file;
  const codec = new Codec();
  codec.addRecords(file.records, env);
  const history = {
    present: codec.decodeState(file.present),
    past: file.past.map(({ state, bytes }) => ({ state: codec.decodeState(state), bytes })),
    future: file.future.map((state) => codec.decodeState(state)),
  };
  const trail = file.trail.map((entry) => ({
    ...entry,
    result: entry.result === undefined ? undefined : codec.decodeValue(entry.result),
  }));
  return {
    savedAt,
    pid,
    variableTimes,
    absorbed,
    configured,
    memory: { history, autobindings, trail, lines, recorded },
  };
}

export function decodeFile(bytes: Buffer, env: Env): Saved {
  const header = new RegExp(String.raw`^{\s*"format":\s*"${FORMAT}",\s*"version":\s*(\d+)`).exec(
    bytes.toString("latin1", 0, 100),
  );
  if (!header) fail("file", "it is not a state file");
  if (Number(header[1]) > VERSION) throw new NewerFormat();
  const [ending, checksum] = CHECKSUM.exec(bytes.toString("latin1", Math.max(0, bytes.length - 100))) ?? damaged();
  if (sha256().update(bytes.subarray(0, -ending.length)).digest("hex") !== checksum) damaged();
  try {
    return decodeBody(bytes.toString(), env);
  } catch {
    return damaged();
  }
}
