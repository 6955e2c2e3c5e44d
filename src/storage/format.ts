/** A state file: one JSON object, laid out as `docs/storage.md` describes. Every later release must read version 1. */
import { constants } from "node:buffer";
import type { Hash } from "node:crypto";
import { historyOf } from "../engine/history.ts";
import type { Memory } from "../input/session.ts";
import { Codec, type SharedRecord, damaged } from "../state/codec.ts";
import { CalcError, fail } from "../support/errors.ts";
import { loadModule } from "../support/installation.ts";
import type { Env } from "../values/kind.ts";
import { type TypeOf, fields, listOf, object, orNull, pairOf, tableOf, text, whole } from "./shape.ts";

const FORMAT = "tsrpn-state";
const VERSION = 1;
const HEADER = new RegExp(String.raw`^{\s*"format":\s*"${FORMAT}",\s*"version":\s*(\d+)`);
const CHECKSUM = /,\n"sha256":"([\da-f]{64})"}\s*$/;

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
  /** The modes that the orpierc set, so that a change to it can be told from a change by the user. */
  configured: object,
});

const isState = fields({
  stack: orNull(whole),
  hidden: orNull(whole),
  variables: whole,
  modes: object,
  lastArgs: listOf(whole),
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

  encode({ instance, memory }: Saved): Buffer[] {
    const { codec } = this;
    const { past, present, future } = memory.history;
    const body: TypeOf<typeof isBody> = {
      instance,
      present: codec.encodeState(present),
      past: past.map(({ state }) => codec.encodeState(state)),
      future: future.map(({ state }) => codec.encodeState(state)),
      autobindings: memory.autobindings,
      trail: memory.trail.map(({ calculation, shown, result }) => ({
        calculation,
        shown,
        result: result ? codec.encodeValue(result) : null,
      })),
      lines: memory.lines,
      recorded: memory.recorded,
    };
    this.addRecords(codec.takeRecords());
    const ending = Buffer.from(`\n],\n${JSON.stringify(body).slice(1, -1)}`);
    // The file is read as one string, and must not replace a good one if it cannot be.
    if (this.bytes + ending.length + 200 > constants.MAX_STRING_LENGTH) fail("limit", "the state is too large");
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

function decodeBody(file: unknown, env: Env): Saved {
  if (!isBody(file) || !("records" in file) || !Array.isArray(file.records)) return damaged();
  const { instance, autobindings, lines, recorded } = file;
  const codec = new Codec();
  codec.addRecords(file.records as SharedRecord[], env);
  const history = historyOf(
    file.past.map((state) => codec.decodeState(state)),
    codec.decodeState(file.present),
    file.future.map((state) => codec.decodeState(state)),
  );
  const trail = file.trail.map(({ calculation, shown, result }) => ({
    calculation,
    shown,
    result: result === null ? undefined : codec.decodeValue(result),
  }));
  return { instance, memory: { history, autobindings, trail, lines, recorded } };
}

export function decodeFile(bytes: Buffer, env: Env): Saved {
  const [, version] = HEADER.exec(bytes.toString("latin1", 0, 100)) ?? damaged();
  if (Number(version) > VERSION) throw new NewerFormat();
  const [ending, checksum] = CHECKSUM.exec(bytes.toString("latin1", Math.max(0, bytes.length - 100))) ?? damaged();
  if (sha256().update(bytes.subarray(0, -ending.length)).digest("hex") !== checksum) damaged();
  try {
    return decodeBody(JSON.parse(bytes.toString()), env);
  } catch {
    return damaged();
  }
}
