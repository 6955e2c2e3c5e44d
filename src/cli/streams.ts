/** Blocking input and output. Node's streams would cost start-up time, and would buffer without bound. */
import { closeSync, fstatSync, openSync, readSync, writeSync } from "node:fs";
import { decodeEightBit, decodeText, detectUtf16 } from "../support/encoding.ts";
import { CalcError, systemCause, systemCode } from "../support/errors.ts";
import { loadModule } from "../support/installation.ts";
import { LINE_BREAK, printable } from "../support/text.ts";

const CHUNK = 1 << 14;

/** The reader of our output has gone, which is no error. */
export class ReaderGone extends Error {}

export function isTerminal(descriptor: number): boolean {
  return (
    fstatSync(descriptor).isCharacterDevice() &&
    (loadModule("node:tty") as typeof import("node:tty")).isatty(descriptor)
  );
}

/** Another process may have left the descriptor non-blocking. */
function patiently(call: () => number): number {
  for (;;) {
    try {
      return call();
    } catch (thrown) {
      if (systemCode(thrown) !== "EAGAIN") throw thrown;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

function write(descriptor: number, text: string | Buffer): void {
  const bytes = typeof text === "string" ? Buffer.from(text) : text;
  for (let done = 0; done < bytes.length;) done += patiently(() => writeSync(descriptor, bytes, done));
}

export function writeOutput(text: string | Buffer): void {
  try {
    write(1, text);
  } catch (thrown) {
    if (systemCode(thrown) === "EPIPE" || systemCode(thrown) === "ECONNRESET") throw new ReaderGone();
    throw new Error(`cannot write the output: ${systemCause(thrown)}`, { cause: thrown });
  }
}

export function complain(message: string, ...details: string[]): void {
  try {
    write(2, [`tsrpn: ${message}`, ...details].map((line) => `${printable(line)}\n`).join(""));
  } catch {
    // There is nowhere left to say so.
  }
}

/** The bytes of a file, or of standard input for `-`, as they arrive. */
function* chunks(path: string): Generator<Buffer> {
  let descriptor = 0;
  try {
    if (path !== "-") descriptor = openSync(path, "r");
    const buffer = Buffer.allocUnsafe(CHUNK);
    for (let size; (size = patiently(() => readSync(descriptor, buffer))) > 0;) yield buffer.subarray(0, size);
  } catch (thrown) {
    if (systemCode(thrown) !== "EOF") throw new CalcError("file", `cannot read ${path}: ${systemCause(thrown)}`);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

export const readBytes = (path: string): Buffer =>
  Buffer.concat(Array.from(chunks(path), (chunk) => Buffer.from(chunk)));
export const readText = (path: string): string => decodeText(readBytes(path));

/** Text as it arrives, never cut inside a character. */
function* textChunks(path: string): Generator<string> {
  let held = Buffer.alloc(0);
  let wide: InstanceType<typeof TextDecoder> | undefined;
  let encodingKnown = false;
  for (const chunk of chunks(path)) {
    held = Buffer.concat([held, chunk]);
    if (!encodingKnown && held.length < 2 && held[0] !== 10) continue;
    const utf16 = encodingKnown ? undefined : detectUtf16(held);
    if (utf16) wide = new TextDecoder(utf16);
    encodingKnown = true;
    const end = wide ? held.length : Math.max(held.lastIndexOf(10), held.lastIndexOf(13)) + 1;
    yield wide ? wide.decode(held, { stream: true }) : decodeEightBit(held.subarray(0, end));
    held = held.subarray(end);
  }
  yield decodeEightBit(held);
}

/** Whole lines, in batches of as many as have arrived. */
export function* lineBatches(path: string): Generator<string[]> {
  let partial = "";
  let afterReturn = false;
  for (const text of textChunks(path)) {
    if (text === "") continue;
    const lines = (partial + (afterReturn && text.startsWith("\n") ? text.slice(1) : text)).split(LINE_BREAK);
    afterReturn = text.endsWith("\r");
    partial = lines.pop() ?? "";
    yield lines;
  }
  if (partial !== "") yield [partial];
}
