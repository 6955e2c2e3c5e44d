/** Node's own "windows-1252" decoder treats these bytes as Latin-1 in some releases. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export type Utf16 = "utf-16le" | "utf-16be";

/** Recognises UTF-16 by its byte-order mark, or by the zero bytes that ASCII has in it. */
export function detectUtf16(bytes: Uint8Array): Utf16 | undefined {
  const [first, second] = bytes;
  if (first === undefined || second === undefined) return undefined;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return undefined;
}

/** UTF-8 where the bytes are valid as that, else Windows-1252, which includes Latin-1. */
export function decodeEightBit(bytes: Buffer): string {
  const text = bytes.toString("utf8");
  if (!text.includes("\ufffd") || Buffer.from(text).equals(bytes)) return text.replace(/^\ufeff/, "");
  return bytes.toString("latin1").replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** The one place where a file's bytes become text: any common encoding, with its line ends made `\n`. */
export function decodeText(bytes: Buffer): string {
  const utf16 = detectUtf16(bytes);
  const text = utf16 ? new TextDecoder(utf16).decode(bytes) : decodeEightBit(bytes);
  // eslint-disable-next-line no-control-regex -- DOS programs end a file with Ctrl-Z.
  return text.replace(/\r\n?/g, "\n").replace(/\x1a$/, "");
}
