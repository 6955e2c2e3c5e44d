import { checkLimit } from "../../support/limits.ts";
import { printable } from "../../support/text.ts";
import type { Kind } from "../kind.ts";
import { fullStyle } from "../modes.ts";
import { outsideText, tokenize } from "../scanner.ts";
import { type Abilities, type Json, Value } from "../value.ts";

export type Locals = ReadonlyMap<string, Value>;

/** Words to run later. They are looked up only then, so a program can call itself. */
export class ProgramValue extends Value<readonly string[]> {
  /** Those of the place where it was written, as far as it names them. */
  readonly locals?: Locals;
  private names?: ReadonlySet<string>;

  get kind(): string {
    return "program";
  }

  get abilities(): Abilities {
    return { cell: true };
  }

  get noun(): string {
    return "a program";
  }

  /** Words that do the same anywhere. */
  protected get words(): readonly string[] {
    return this.value;
  }

  /** The same words, which now know these locals. */
  within(locals: Locals): ProgramValue {
    const names = (this.names ??= new Set(
      [...this.value.join(" ").matchAll(/[\p{L}_][\p{L}\p{M}\d_-]*/gu)].flatMap(spellings),
    ));
    const named = new Map<string, Value>();
    for (const [name, value] of locals) if (names.has(name)) named.set(name, value);
    return named.size === 0 ? this : new Closure(this.value, named);
  }

  show(): string {
    return ["{", ...this.words, "}"].join(" ");
  }

  fields(): Record<string, Json> {
    return { words: this.words };
  }

  override get bytes(): number {
    return this.value.reduce((total, word) => total + word.length + 20, 50);
  }
}

/** `a-b` may be a name, or in a formula a difference of two; and `2e3x` or `3mod7x` ends in one. */
const spellings = ([run]: RegExpMatchArray): string[] => [
  run,
  ...run.split("-").flatMap((name) => [name, name.replace(/^.*\d(?=\p{L})/u, "")]),
];

/** A program with the locals that it took with it. It shows as one that binds them first: `{ 2 -> k { k * } }`. */
class Closure extends ProgramValue {
  private readonly depth: number = 1;
  /** Itself and the closures in it, each as often as it would be written out. */
  private readonly count: number = 1;

  constructor(
    words: readonly string[],
    override readonly locals: Locals,
  ) {
    super(words);
    for (const inner of locals.values()) {
      if (!(inner instanceof Closure)) continue;
      this.depth = Math.max(this.depth, inner.depth + 1);
      this.count += inner.count;
    }
    checkLimit("nesting", this.depth);
    checkLimit("formulaSize", this.count);
  }

  protected override get words(): readonly string[] {
    const values = [...this.locals.values()].map((value) => value.show(fullStyle("screen")));
    return [...values, "->", ...this.locals.keys(), ["{", ...this.value, "}"].join(" ")];
  }

  override save(): Json[] {
    return [this.kind, this.value.join(" "), ...[...this.locals].map(([name, value]) => [name, value.save()])];
  }

  override get bytes(): number {
    return [...this.locals.values()].reduce((total, value) => total + value.bytes, super.bytes);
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
  load([source, ...saved], inner) {
    const locals = (saved as Json[][]).map(([name, value = null]) => [name as string, inner(value)] as const);
    return program(source as string).within(new Map(locals));
  },
  from: (value) => (value instanceof ProgramValue ? value.value : undefined),
};
