import type { CalcError, ErrorCode } from "../../support/errors.ts";
import type { Kind } from "../kind.ts";
import { type Abilities, type Json, Value } from "../value.ts";

export interface Failure {
  readonly code: ErrorCode;
  readonly cause: string;
  /** The word that failed. */
  readonly word?: string;
  /** The stored program that the word stands in. */
  readonly within?: string;
  /** Where in the text that was run the fault lies, and how much of the text it covers. */
  readonly offset?: number;
  readonly length?: number;
}

/** What a failed operation yields. It is shown instead of being pushed. */
export class ErrorValue extends Value<Failure> {
  static from(error: CalcError, place: Omit<Failure, "code" | "cause"> = {}): ErrorValue {
    return new ErrorValue({ code: error.code, cause: error.message, ...place });
  }

  get kind(): string {
    return "error";
  }

  get abilities(): Abilities {
    return {};
  }

  get noun(): string {
    return "an error";
  }

  show(): string {
    const { word, cause, within } = this.value;
    return `${word === undefined ? "" : `${word}: `}${cause}${within === undefined ? "" : ` (in ${within})`}`;
  }

  fields(): Record<string, Json> {
    return { code: this.value.code, word: this.value.word ?? null, message: this.value.cause };
  }
}

export const errorKind: Kind<Failure> = {
  from: (value) => (value instanceof ErrorValue ? value.value : undefined),
};
