import { printable } from "../../support/text.ts";
import type { Kind } from "../kind.ts";
import { outsideText, tokenize } from "../scanner.ts";
import { type Abilities, type Json, Value } from "../value.ts";

/** Words to run later. They are looked up only then, so a program can call itself. */
export class ProgramValue extends Value<readonly string[]> {
  get kind(): string {
    return "program";
  }

  get abilities(): Abilities {
    return { cell: true };
  }

  get noun(): string {
    return "a program";
  }

  show(): string {
    return ["{", ...this.value, "}"].join(" ");
  }

  fields(): Record<string, Json> {
    return { words: this.value };
  }

  override get bytes(): number {
    return this.value.reduce((total, word) => total + word.length + 20, 50);
  }
}

/** Each word is put on one line, without comments, so that the program shows and saves as one. */
export function program(source: string): ProgramValue {
  const tidy = (word: string): string =>
    word.startsWith("{")
      ? program(word.slice(1, -1)).show()
      : printable(outsideText(word, (part) => part.replace(/\s+/g, " ")));
  return new ProgramValue(tokenize(source).map((token) => tidy(token.text)));
}

export const programKind: Kind<readonly string[]> = {
  read: (text) => (text.startsWith("{") && text.endsWith("}") ? program(text.slice(1, -1)) : undefined),
  from: (value) => (value instanceof ProgramValue ? value.value : undefined),
};
