/** The key that a whole escape sequence stands for, in the dialects of xterm, rxvt, kitty and the Linux console. */
import { type Key, functionKey, isNamedKey, keyFromCharacter, withControl } from "../keymap/keys.ts";

const [SHIFT, ALT, CTRL] = [1, 2, 4];

/** Caps Lock and Num Lock. Any other modifier, such as Super, makes a key that we have no name for. */
const LOCKS = 64 + 128;

const RELEASE = 3;

/** A name, or the number of a function key. */
type Named = string | number;

const BY_LETTER: Readonly<Record<string, Named>> = {
  ...{ A: "up", B: "down", C: "right", D: "left", F: "end", H: "home", Z: "s-tab" },
  ...{ P: 1, Q: 2, R: 3, S: 4 },
};

const BY_NUMBER = new Map<number, Named>([
  ...["home", "insert", "delete", "end", "pageup", "pagedown", "home", "end"].map((name, n) => [n + 1, name] as const),
  ...[11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34].map(
    (code, n) => [code, n + 1] as const,
  ),
]);

/** rxvt ends a numbered key with a mark for its modifiers. */
const MARKS: Readonly<Record<string, number>> = { $: SHIFT, "^": CTRL, "@": SHIFT + CTRL };

/** kitty numbers the keypad in this order. */
const KEYPAD = { first: 57399, keys: [..."0123456789./*-+", "<enter>", "="] };

const withAlt = (key: Key, modifiers: number): Key => (modifiers & ALT ? `M-${key}` : key);

function namedKey(named: Named | undefined, modifiers: number): Key | undefined {
  if (named === undefined) return undefined;
  const [plain, shifted] =
    typeof named === "number" ? [`<f${named}>`, `<f${named + 12}>`] : [`<${named}>`, `<s-${named}>`];
  const key = modifiers & SHIFT && isNamedKey(shifted) ? shifted : plain;
  return withAlt(modifiers & CTRL ? `C-${key}` : key, modifiers);
}

function characterKey(code: number, modifiers: number): Key | undefined {
  const character = code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : "";
  const key = KEYPAD.keys[code - KEYPAD.first] ?? (/^\P{Co}$/u.test(character) ? keyFromCharacter(character) : "");
  // What Shift makes of a digit depends on the keyboard, and it is not that digit.
  if (key === "" || (modifiers & SHIFT && /^\d$/.test(character))) return undefined;
  const shifted = key === "<tab>" ? "<s-tab>" : key === character ? key.toUpperCase() : key;
  const typed = modifiers & SHIFT ? shifted : key;
  return withAlt(modifiers & CTRL ? withControl(typed) : typed, modifiers);
}

function controlSequenceKey(parameters: string, final: string): Key | undefined {
  const [[code = 0, shiftedCode] = [], [held, event] = [], [other = 0] = []] = parameters
    .split(";")
    .map((parameter) => parameter.split(":").map(Number));
  const modifiers = ((held || 1) - 1) & ~LOCKS;
  if (modifiers > SHIFT + ALT + CTRL || event === RELEASE) return undefined;
  if (final === "u") return shiftedCode ? characterKey(shiftedCode, modifiers & ~SHIFT) : characterKey(code, modifiers);
  if (final === "~") return code === 27 ? characterKey(other, modifiers) : namedKey(BY_NUMBER.get(code), modifiers);
  if (final in MARKS) return namedKey(BY_NUMBER.get(code), MARKS[final] ?? 0);
  if (parameters === "" && /[a-d]/.test(final)) return namedKey(BY_LETTER[final.toUpperCase()], SHIFT);
  // With any other number, it is a report, such as of where the cursor is.
  return code <= 1 ? namedKey(BY_LETTER[final], modifiers) : undefined;
}

function singleShiftKey(parameters: string, final: string): Key | undefined {
  if (final === "M") return "<enter>";
  if (/[a-d]/.test(final)) return namedKey(BY_LETTER[final.toUpperCase()], CTRL);
  // The keypad, in its application mode.
  if (/[j-y]/.test(final)) return String.fromCharCode(final.charCodeAt(0) - 64);
  return final in BY_LETTER ? controlSequenceKey(`1;${parameters.replace(/^\d*;/, "")}`, final) : undefined;
}

/** Undefined for a report, or a key that we have no name for. */
export function keyOfSequence(sequence: string, functionKeys: ReadonlyMap<string, number>): Key | undefined {
  const [, introducer, parameters = "", final = ""] = /^.(\[\[|\[|O)([\d;:]*)(.)$/.exec(sequence) ?? [];
  const described = functionKeys.get(sequence);
  // Descriptions disagree on how to number a key with modifiers, so a sequence that spells them out is believed.
  if (described && !parameters.includes(";")) return functionKey(described);
  if (introducer === "[[") return functionKey("ABCDE".indexOf(final) + 1);
  if (introducer === "O") return singleShiftKey(parameters, final);
  return introducer === "[" ? controlSequenceKey(parameters, final) : undefined;
}
