import { at } from "../../support/arrays.ts";
import { abridge } from "../abridge.ts";
import type { Kind } from "../kind.ts";
import type { Style } from "../modes.ts";
import { type Abilities, type Json, Value, listInPieces } from "../value.ts";

const WORDS = ["plot", "hist", "scatter", "logx", "logy"] as const;

export interface Plot {
  /** The operation that made it. */
  readonly word: (typeof WORDS)[number];
  /** A matrix, with or without formulas; formulas and an interval; or the plot whose axis it changes. */
  readonly args: readonly Value[];
}

/** What to draw. It is drawn anew for each size and window, and on one line it shows as the words that make it. */
export class PlotValue extends Value<Plot> {
  get kind(): string {
    return "plot";
  }

  get abilities(): Abilities {
    return {};
  }

  get noun(): string {
    return this.value.word === "hist" ? "a histogram" : "a plot";
  }

  show(style: Style): string {
    return [...this.value.args.map((arg) => arg.show(style)), this.value.word].join(" ");
  }

  override abridged(style: Style, width: number): string {
    const args = this.value.args.map((arg) => arg.abridged(style, Math.max(8, width - 5)));
    return abridge([...args, this.value.word].join(" "), width);
  }

  override parts(): Value[] {
    return [...this.value.args];
  }

  override save(): Json[] {
    return [this.kind, this.value.word, ...this.value.args.map((arg) => arg.save())];
  }

  override saveInPieces(): Iterable<string> {
    return listInPieces([this.kind, this.value.word, ...this.value.args]);
  }

  fields(): Record<string, Json> {
    return {};
  }

  override get bytes(): number {
    return at(this.value.args, 0).bytes;
  }
}

export const plotKind: Kind<Plot> = {
  load: ([word, first = null, ...rest], inner) =>
    new PlotValue({ word: WORDS.find((known) => known === word) ?? "plot", args: [first, ...rest].map(inner) }),
  from: (value) => (value instanceof PlotValue ? value.value : undefined),
};
