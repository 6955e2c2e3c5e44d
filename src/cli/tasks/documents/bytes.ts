/** A document's text, with a way back to the very bytes that it came from. */
import { isUtf8 } from "node:buffer";
import { generate } from "../../../support/arrays.ts";
import { decodeEightBit, detectUtf16 } from "../../../support/encoding.ts";
import { fail } from "../../../support/errors.ts";
import { quoted } from "../../../support/text.ts";

export interface Decoded {
  /** With its byte-order mark and its own line ends. */
  readonly text: string;
  readonly encode: (text: string) => Buffer;
}

function utf16(bytes: Buffer, isBigEndian: boolean): Decoded {
  const even = bytes.length - (bytes.length % 2);
  const ordered = (units: Buffer): Buffer => (isBigEndian ? Buffer.from(units).swap16() : units);
  return {
    text: ordered(bytes.subarray(0, even)).toString("utf16le"),
    encode: (text) => Buffer.concat([ordered(Buffer.from(text, "utf16le")), bytes.subarray(even)]),
  };
}

function windows1252(bytes: Buffer): Decoded {
  const characters = generate(256, (byte) => decodeEightBit(Buffer.of(byte)));
  const codes = new Map(characters.map((character, byte) => [character, byte]));
  const byteOf = (character: string): number =>
    codes.get(character) ??
    fail("file", `${quoted(character)} cannot be written in the file's encoding; save it as UTF-8`);
  return {
    text: Array.from(bytes, (byte) => characters[byte]).join(""),
    encode: (text) => Buffer.from(Array.from(text, byteOf)),
  };
}

export function decodeExactly(bytes: Buffer): Decoded {
  const wide = detectUtf16(bytes);
  if (wide) return utf16(bytes, wide === "utf-16be");
  return isUtf8(bytes) ? { text: bytes.toString(), encode: (text) => Buffer.from(text) } : windows1252(bytes);
}
