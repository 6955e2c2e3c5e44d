/** The function keys in a terminal's compiled description, whose layout term(5) gives. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { generate } from "../support/arrays.ts";
import { homeFolder } from "../support/paths.ts";

/** How many bytes a number takes, by the file's first two. */
const NUMBER_BYTES: Readonly<Record<number, number>> = { 0o432: 2, 0o1036: 4 };
const HEADER_BYTES = 12;

/** Where F1 to F63 stand among the strings. They are in alphabetical order up to F10, and the rest were added later. */
const PLACES = [66, ...generate(8, (n) => 68 + n), 67, ...generate(53, (n) => 216 + n)];

function folders(): string[] {
  const { TERMINFO = "", TERMINFO_DIRS = "" } = process.env;
  const system = ["/etc", "/lib", "/usr/share", "/usr/lib", "/usr/local/share"].map((base) => `${base}/terminfo`);
  return [TERMINFO, join(homeFolder(), ".terminfo"), ...TERMINFO_DIRS.split(":"), ...system].filter(Boolean);
}

/** What each function key sends, and its number. It throws if the entry is malformed. */
export function functionKeysIn(entry: Buffer): Map<string, number> {
  const [magic = 0, names = 0, flags = 0, numbers = 0, strings = 0] = generate(5, (n) => entry.readInt16LE(2 * n));
  const offsets = HEADER_BYTES + 2 * Math.ceil((names + flags) / 2) + numbers * (NUMBER_BYTES[magic] ?? NaN);
  const table = offsets + 2 * strings;
  const keys = new Map<string, number>();
  PLACES.forEach((place, index) => {
    const offset = place < strings ? entry.readInt16LE(offsets + 2 * place) : -1;
    if (offset >= 0) keys.set(entry.toString("latin1", table + offset, entry.indexOf(0, table + offset)), index + 1);
  });
  return keys;
}

/** Empty for a terminal that has no description here. */
export function functionKeysOf(terminal = ""): Map<string, number> {
  // A file system that ignores case has the first letter in hexadecimal.
  const shelves = /^\w[\w.+-]*$/.test(terminal) ? [terminal.charAt(0), terminal.charCodeAt(0).toString(16)] : [];
  for (const path of folders().flatMap((folder) => shelves.map((shelf) => join(folder, shelf, terminal)))) {
    try {
      return functionKeysIn(readFileSync(path));
    } catch {
      continue;
    }
  }
  return new Map();
}
