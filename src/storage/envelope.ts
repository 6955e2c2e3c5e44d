/** What surrounds the body of a state file: its version, its checksums and its blocks. See `docs/state-format.md`. */
import { constants } from "node:buffer";
import type { Hash } from "node:crypto";
import { type Block, damaged, lengthOf } from "../state/packing.ts";
import { CalcError, fail } from "../support/errors.ts";
import { loadModule } from "../support/installation.ts";
import type { Work } from "../support/slices.ts";
import { fields, listOf, pairOf, text, whole } from "./shape.ts";

const FORMAT = "tsrpn-state";
export const VERSION = 2;
const HEADER = new RegExp(String.raw`^{\s*"format":\s*"${FORMAT}",\s*"version":\s*(\d+)`);

const [BETWEEN, END] = [Buffer.from(",\n"), Buffer.from("]}\n")];
const checksumLine = (head: Uint8Array): string => `,\n"checksum":"${checksum(head)}","blocks":[\n`;

/** Bytes that are hashed in one step. */
const MOUTHFUL = 2 ** 20;

export class NewerFormat extends CalcError {
  constructor() {
    super("file", "a newer tsrpn wrote it");
  }
}

/** FNV-1a. Most files have no blocks, and loading Node's hashes would add a fifth to our start-up. */
function checksum(bytes: Uint8Array): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < bytes.length; index++) hash = Math.imul(hash ^ (bytes[index] ?? 0), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

const sha256 = (): Hash => (loadModule("node:crypto") as typeof import("node:crypto")).createHash("sha256");

type Seal = readonly [length: number, sha256: string];
const SEALS = new WeakMap<Block, Seal>();

function* sealOf(block: Block): Work<Seal> {
  const known = SEALS.get(block);
  if (known) return known;
  // It will be read as one string, and must not replace a good file if it cannot be.
  if (lengthOf(block) > constants.MAX_STRING_LENGTH) fail("limit", "a value is too large");
  const hash = sha256();
  for (const piece of block) {
    for (let start = 0; start < piece.length; start += MOUTHFUL) {
      yield Math.min(MOUTHFUL, piece.length - start);
      hash.update(piece.subarray(start, start + MOUTHFUL));
    }
  }
  const seal: Seal = [lengthOf(block), hash.digest("hex")];
  SEALS.set(block, seal);
  return seal;
}

/** The bytes of a file. */
export function* wrap(body: object, blocks: readonly Block[]): Work<Block> {
  const seals: Seal[] = [];
  for (const block of blocks) seals.push(yield* sealOf(block));
  const head = Buffer.from(JSON.stringify({ format: FORMAT, version: VERSION, ...body, seals }).slice(0, -1));
  const rest = blocks.flatMap((block, index) => (index === 0 ? block : [BETWEEN, ...block]));
  return [head, Buffer.from(checksumLine(head)), ...rest, END];
}

export interface Unwrapped {
  readonly body: unknown;
  readonly blocks: readonly Block[];
}

function unwrapVersion1(bytes: Buffer): Unwrapped {
  const tail = bytes.toString("latin1", Math.max(0, bytes.length - 100));
  const [ending, digest] = /,\n"sha256":"([\da-f]{64})"}\s*$/.exec(tail) ?? damaged();
  if (sha256().update(bytes.subarray(0, -ending.length)).digest("hex") !== digest) damaged();
  return { body: JSON.parse(bytes.toString()), blocks: [] };
}

const hasSeals = fields({ seals: listOf(pairOf(whole, text)) });

function unwrapVersion2(bytes: Buffer): Unwrapped {
  const head = bytes.subarray(0, bytes.indexOf(BETWEEN));
  let offset = head.length;
  const next = (length: number): Buffer => bytes.subarray(offset, (offset += length));
  const expect = (wanted: Buffer): void => void (next(wanted.length).equals(wanted) || damaged());

  expect(Buffer.from(checksumLine(head)));
  const body: unknown = JSON.parse(`${head.toString()}}`);
  const blocks = (hasSeals(body) ? body.seals : damaged()).map((seal, index) => {
    if (index > 0) expect(BETWEEN);
    const block = [next(seal[0])] as const;
    if (sha256().update(block[0]).digest("hex") !== seal[1]) damaged();
    SEALS.set(block, seal);
    return block;
  });
  expect(END);
  return { body, blocks };
}

export function unwrap(bytes: Buffer): Unwrapped {
  const version = Number((HEADER.exec(bytes.toString("latin1", 0, 100)) ?? damaged())[1]);
  if (version > VERSION) throw new NewerFormat();
  return version === 1 ? unwrapVersion1(bytes) : unwrapVersion2(bytes);
}
