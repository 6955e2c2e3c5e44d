import { fail } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import { quoted } from "../../support/text.ts";
import { clip } from "../../support/width.ts";
import { type Kind, onBoth } from "../kind.ts";
import type { Style } from "../modes.ts";
import { QUOTED_TEXT, matchAt } from "../scanner.ts";
import { upright } from "../typeset.ts";
import { type Abilities, type Json, type Typeset, Value } from "../value.ts";

const LETTERS: Readonly<Record<string, string>> = { '"': '"', "\\": "\\", "\n": "n", "\t": "t", "\r": "r" };
const CHARACTERS = new Map(Object.entries(LETTERS).map(([character, letter]) => [letter, character]));

/** Whatever a terminal would act on is spelt out. */
const NEEDS_ESCAPE = /["\\\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu;

const escaped = (string: string): string =>
  string.replace(
    NEEDS_ESCAPE,
    (character) => `\\${LETTERS[character] ?? `u{${character.charCodeAt(0).toString(16)}}`}`,
  );

export class TextValue extends Value<string> {
  get kind(): string {
    return "text";
  }

  get abilities(): Abilities {
    return { cell: true };
  }

  get noun(): string {
    return "a text";
  }

  show(): string {
    return `"${escaped(this.value)}"`;
  }

  override abridged(_style: Style, width: number): string {
    const start = `"${escaped(this.value.slice(0, 4 * width))}`;
    return `${clip(start, width - 1)}"`;
  }

  override tex(): Typeset {
    return { text: upright(escaped(this.value).replaceAll('\\"', '"')), binds: "atom" };
  }

  override raw(): string {
    return this.value;
  }

  fields(): Record<string, Json> {
    return { value: this.value };
  }

  override get bytes(): number {
    return 50 + 2 * this.value.length;
  }
}

export function text(string: string): TextValue {
  checkLimit("textLength", string.length);
  return new TextValue(string);
}

export const asText = (value: Value): string | undefined => (value instanceof TextValue ? value.value : undefined);

function unescaped(escape: string, code: string | undefined): string {
  const point = parseInt(code ?? "", 16);
  if (point <= 0x10ffff) return String.fromCodePoint(point);
  return (
    CHARACTERS.get(escape.slice(1)) ?? fail("syntax", `${quoted(escape)} is no escape; a backslash is written \\\\`)
  );
}

const LITERAL = new RegExp(QUOTED_TEXT, "y");

export const textKind: Kind<string> = {
  read(written) {
    if (!written.startsWith('"')) return undefined;
    const literal = matchAt(LITERAL, written, 0) ?? fail("syntax", 'the " is never closed', 0);
    if (literal !== written) fail("syntax", "a space must follow the closing quote", literal.length);
    return text(written.slice(1, -1).replace(/\\(?:u\{([\da-f]{1,6})\}|.)/giu, unescaped));
  },
  from: asText,
  // UTF-8 sorts as code points do, which UTF-16 does not.
  compare: onBoth(asText, (a, b) => (a === b ? 0 : Buffer.compare(Buffer.from(a), Buffer.from(b)))),
  arithmetic: {
    add(a, b) {
      const [left, right] = [asText(a), asText(b)];
      if (left !== undefined && right !== undefined) return text(left + right);
      const other = left === undefined ? a : b;
      return other.abilities.cell && fail("type", `cannot join a text and ${other.noun}; totext makes a text of it`);
    },
  },
};
