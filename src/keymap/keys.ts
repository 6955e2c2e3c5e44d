import { fail } from "../support/errors.ts";
import { didYouMean } from "../support/suggest.ts";
import { quoted } from "../support/text.ts";

/** A character, or a name such as `<return>`, after any `M-` and `C-`. Each key has exactly one such spelling. */
export type Key = string;

/** The named keys, with the codes that curses gives them. */
const CODES: ReadonlyMap<Key, number> = new Map([
  ["<tab>", 9],
  ["<return>", 13],
  ["<esc>", 27],
  ["<space>", 32],
  ["<down>", 258],
  ["<up>", 259],
  ["<left>", 260],
  ["<right>", 261],
  ["<home>", 262],
  ["<backspace>", 263],
  ["<delete>", 330],
  ["<insert>", 331],
  ["<s-down>", 336],
  ["<s-up>", 337],
  ["<pagedown>", 338],
  ["<pageup>", 339],
  ["<enter>", 343],
  ["<s-tab>", 353],
  ["<end>", 360],
  ["<s-delete>", 383],
  ["<s-end>", 386],
  ["<s-home>", 391],
  ["<s-left>", 393],
  ["<s-right>", 402],
  ...Array.from({ length: 24 }, (_, index): [Key, number] => [`<f${index + 1}>`, 265 + index]),
]);

const NAMES = new Map([...CODES].map(([key, code]) => [code, key]));

/** Beyond F24, curses numbers the function keys as xterm does: twelve to each combination of modifiers. */
const [F0, LAST_FUNCTION_KEY] = [264, 63];
export const functionKey = (n: number): Key => (n > 48 ? `M-<f${n - 48}>` : n > 24 ? `C-<f${n - 24}>` : `<f${n}>`);

/** Codes from here on are given out by each terminal's description. */
const FIRST_EXTENDED = 512;

const DELETE = 127;
const META = 128;

export const isNamedKey = (key: Key): boolean => CODES.has(key);

export function keyFromCode(code: number): Key | undefined {
  const named = code === DELETE ? "<backspace>" : NAMES.get(code);
  if (named) return named;
  if (code < 32) return `C-${String.fromCharCode(code + 64).toLowerCase()}`;
  if (code < META) return String.fromCharCode(code);
  if (code > F0 && code <= F0 + LAST_FUNCTION_KEY) return functionKey(code - F0);
  return code < 2 * META ? `M-${keyFromCode(code - META)}` : undefined;
}

/** Curses reports Return as a line feed, so that is what Ctrl-J means in an orpierc. */
const asInCurses = (key: Key): Key => key.replace(/C-j$/, "<return>");

/** Ctrl-J apart from Return. */
const LINE_FEED = "<linefeed>";

/** The code that an orpierc would give a key, if it has one. */
export function codeOf(key: Key): number | undefined {
  for (let code = 0; code < FIRST_EXTENDED; code++) {
    if (code !== DELETE && asInCurses(keyFromCode(code) ?? "") === key) return code;
  }
  return undefined;
}

export function keyFromCharacter(character: string): Key {
  return (character < "\x80" && keyFromCode(character.charCodeAt(0))) || character;
}

/** The character that a key types, if it types one. */
export function textOf(key: Key): string | undefined {
  return key === "<space>" ? " " : /^\P{C}$/u.test(key) ? key : undefined;
}

export function withControl(key: Key): Key {
  if (key === "?") return "<backspace>";
  if (key === "<space>") return "C-@";
  return /^[a-z@[\\\]^_]$/i.test(key) ? keyFromCharacter(String.fromCharCode(key.charCodeAt(0) & 31)) : `C-${key}`;
}

export const isOctalCode = (spelling: string): boolean => /^\\[0-7]+$/.test(spelling);

/** Reads a key as an orpierc spells it, once a string's own escapes are undone: `\Ca`, `<f5>`, `x`, `\024`. */
export function parseKey(spelling: string): Key {
  if (isOctalCode(spelling)) {
    const code = parseInt(spelling.slice(1), 8);
    if (code >= FIRST_EXTENDED)
      fail("syntax", `the code ${spelling} differs between terminals; name the key, as in "\\\\C<up>"`);
    return asInCurses(keyFromCode(code) ?? fail("syntax", `no key has the code ${spelling}; see orpie-curses-keys`));
  }
  const number = Number(/^<f(\d+)>$/i.exec(spelling)?.[1]);
  if (number >= 1 && number <= LAST_FUNCTION_KEY) return functionKey(number);
  if (spelling.toLowerCase() === LINE_FEED) return "C-j";
  const [, modifiers = "", base = ""] = /^((?:\\[CM](?=.))*)(.*)$/isu.exec(spelling) ?? [];
  const named = base.toLowerCase();
  if ([...base].length !== 1 && !CODES.has(named)) {
    fail(
      "syntax",
      `${quoted(spelling)} is not a key${didYouMean(/^<.*>$/.test(named) ? named : `<${named}>`, CODES.keys())}`,
    );
  }
  const plain = CODES.has(named) ? named : keyFromCharacter(base);
  return (/m/i.test(modifiers) ? "M-" : "") + asInCurses(/c/i.test(modifiers) ? withControl(plain) : plain);
}

/** Keys separated by spaces. A lone space is the space key, and a tab that stands alone is Tab. */
export function parseKeys(spelling: string): Key[] {
  return (spelling.match(/\S+|(?<![^ ])[^\S ](?![^ ])/g) ?? [spelling]).map(parseKey);
}

/** Keys as an orpierc string, quotes included. */
export function spellKeys(keys: readonly Key[]): string {
  const spell = (key: Key): string =>
    key === "C-j" ? LINE_FEED : key.replace(/^M-(?=.)/, "\\M").replace(/^(\\M)?C-(?=.)/, "$1\\C");
  return `"${keys.map(spell).join(" ").replace(/[\\"]/g, "\\$&")}"`;
}

/** Keys, or a sequence of them, as the screen shows them. */
export function describeKeys(keys: string): string {
  const names: Readonly<Record<string, string>> = {
    return: "Enter",
    pageup: "PgUp",
    pagedown: "PgDn",
    backspace: "Bksp",
  };
  return keys.replace(/<([\w-]+)>/g, (_, name: string) => names[name] ?? name.charAt(0).toUpperCase() + name.slice(1));
}

/** What a key acts as when it is not bound itself. Keys typed ahead send a line feed for Return. */
export function standIn(key: Key): Key | undefined {
  if (key === "C-j" || key === "<enter>") return "<return>";
  return key === "C-h" ? "<backspace>" : undefined;
}
