import { type Row, span } from "../support/spans.ts";
import { clip, wrap } from "../support/width.ts";
import { abridge } from "./abridge.ts";
import type { Env } from "./kind.ts";
import { type Style, fullStyle } from "./modes.ts";

export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };

/** Hexadecimal, because turning a huge integer into decimal digits is slow. */
const SAVED = fullStyle("screen", { radix: 16 });
export const PLAIN = fullStyle("words");

/** What may be done with the values of a kind. Whatever is left out is refused. */
export interface Abilities {
  /** It is a single number, so the laws of algebra hold for it. */
  readonly number?: true;
  /** It has not been rounded, and arithmetic among such values rounds nothing. */
  readonly exact?: true;
  /** It can be the magnitude of a quantity. */
  readonly units?: true;
  /** It can stand in a formula. */
  readonly formula?: true;
  /** It can be a cell of a matrix. */
  readonly cell?: true;
  /** Each use of it counts as independent, so a method that uses a cell twice would misstate it. */
  readonly uncertain?: true;
  /** It has variables in it. */
  readonly unknown?: true;
  /** Unless it has a sign, its literal needs no brackets beside a power. */
  readonly atom?: true;
}

/** TeX, and how tightly it holds together. */
export interface Typeset {
  readonly text: string;
  readonly binds: "atom" | "sign" | "product" | "sum";
}

/** The editor's text must read back, whatever the language. */
export const showsTex = ({ language, full, medium }: Style): boolean =>
  language === "tex" && !(full && medium === "screen");

/** Something that can stand on the stack. Values never change. */
export abstract class Value<Payload = unknown> {
  constructor(readonly value: Payload) {}

  /** Its key in the table of kinds. */
  abstract get kind(): string;

  /** What it is, for a message: "an integer". */
  abstract get noun(): string;

  abstract get abilities(): Abilities;

  abstract show(style: Style): string;

  /** The fields of its JSON form, beside `kind` and `text`. Numbers are strings with every digit. */
  abstract fields(): Record<string, Json>;

  /** At most `width` cells, and quick however large the value is. */
  abridged(style: Style, width: number): string {
    return abridge(this.show(style), width);
  }

  /** `abridged`, with what each part means. */
  spans(style: Style, width: number): Row {
    return [span(clip(this.abridged(style, width), width))];
  }

  /** Several lines, for a kind that has such a form in this style and can fit it. */
  drawn?(style: Style, width: number): string[] | undefined;

  /** The inspector's lines. */
  inspect(style: Style, width: number, height: number): string[] {
    const text = this.abridged(fullStyle(style.medium), width * Math.max(1, height - 1));
    return wrap(text, width, height);
  }

  /** How it is written inside a formula, where that differs. */
  inFormula?(): string;

  /** Without it, its text is set upright. */
  tex?(style: Style): Typeset;

  /** Set, to its sign, if it lies beyond every real. */
  get infinite(): 1 | -1 | undefined {
    return undefined;
  }

  /** What `--raw` prints, for a kind that is shown in quotes. */
  raw?(): string;

  /** Where it lies on the axis of a plot, for a kind that is no number. */
  position?(env: Env): number;

  /** What a person would add on seeing it. */
  hint?(env: Env): string | undefined;

  /** What `unpack` gives. */
  parts?(): Value[];

  /** A literal that reads back equal, or a list that starts with the kind's name and that its `load` understands. */
  save(): string | Json[] {
    return this.show(SAVED);
  }

  /** JSON that loads as `save` does, in pieces. A kind whose values can be huge makes each piece in a moment. */
  *saveInPieces(): Iterable<string> {
    yield JSON.stringify(this.save());
  }

  /** Roughly how much memory it holds. */
  get bytes(): number {
    return 200;
  }

  toJSON(): Record<string, Json> {
    return { kind: this.kind, text: this.show(PLAIN), units: null, ...this.fields() };
  }
}

/** For `saveInPieces`: a list, with the values in it saved. */
export function* listInPieces(items: Iterable<Json | Value>): Iterable<string> {
  let before = "[";
  for (const item of items) {
    yield before;
    yield* item instanceof Value ? item.saveInPieces() : [JSON.stringify(item)];
    before = ",";
  }
  yield "]";
}
