import { CalcError, type ErrorCode } from "../../support/errors.ts";
import { shortened } from "../../support/text.ts";
import type { Kind } from "../kind.ts";
import { type Abilities, type Json, Value } from "../value.ts";

export interface Failure {
  readonly code: ErrorCode;
  readonly cause: string;
  /** The word that failed. */
  readonly word?: string;
  /** The user's programs and functions that were running, innermost first. */
  readonly calls?: readonly string[];
  /** Where in the text that was run the fault lies, and how much of the text it covers. */
  readonly offset?: number;
  readonly length?: number;
}

/** A failure inside the user's functions, on its way out of a formula. */
class FailedCall extends CalcError {
  constructor(
    { code, message }: CalcError,
    readonly calls: readonly string[],
  ) {
    super(code, message);
  }
}

export const callsOf = (error: CalcError): readonly string[] => (error instanceof FailedCall ? error.calls : []);

export const failureWithin = (thrown: unknown, calls: readonly string[]): unknown =>
  thrown instanceof CalcError && calls.length > 0 ? new FailedCall(thrown, [...callsOf(thrown), ...calls]) : thrown;

/** So many calls are named at each end of a long chain. */
const ENDS = 4;

/** Recursion shows once, and the middle of a long chain not at all. */
function shortChain(calls: readonly string[]): string[] {
  const names = calls.filter((name, index) => name !== calls[index - 1]).map((name) => shortened(name));
  return names.length > 2 * ENDS + 1 ? [...names.slice(0, ENDS), "...", ...names.slice(-ENDS)] : names;
}

/** What a failed operation yields. It is shown instead of being pushed. */
export class ErrorValue extends Value<Failure> {
  static from(error: CalcError, place: Omit<Failure, "code" | "cause"> = {}): ErrorValue {
    return new ErrorValue({
      code: error.code,
      cause: error.message,
      ...place,
      calls: shortChain(place.calls ?? callsOf(error)),
    });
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
    const { word, cause, calls = [] } = this.value;
    return `${word === undefined ? "" : `${word}: `}${cause}${calls.length === 0 ? "" : ` (in ${calls.join(", from ")})`}`;
  }

  fields(): Record<string, Json> {
    const { code, word = null, cause, calls = [] } = this.value;
    return { code, word, message: cause, ...(calls.length > 0 && { calls }) };
  }
}

export const errorKind: Kind<Failure> = {
  from: (value) => (value instanceof ErrorValue ? value.value : undefined),
};
