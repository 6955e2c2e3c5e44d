/** The library: `import { Calculator } from "tsrpn"`. What is exported here is promised to keep working. */
import { peek } from "./state/stack.ts";
import { type State, initialState, withStack } from "./state/state.ts";
import { positionIn } from "./support/text.ts";
import { ErrorValue } from "./values/kinds/error.ts";
import { isValidMode, styleFor } from "./values/modes.ts";
import { Interpreter } from "./words/interpreter.ts";

export interface ComplexParts {
  readonly re: string;
  readonly im: string;
}

/** A value, as `tsrpn --json` gives it. Numbers are strings, with every digit. */
export type CalculatorValue = {
  /** The whole value as text, units included. */
  readonly text: string;
  readonly units: string | null;
} & (
  | { readonly kind: "integer" | "real"; readonly value: string }
  | { readonly kind: "infinity"; readonly value: "inf" | "-inf" }
  | { readonly kind: "text"; readonly value: string }
  /** In ISO 8601, with any time zone as in RFC 9557. */
  | { readonly kind: "date"; readonly value: string }
  | { readonly kind: "fraction"; readonly numerator: string; readonly denominator: string }
  | ({ readonly kind: "complex" } & ComplexParts)
  | { readonly kind: "hms"; readonly seconds: string }
  | { readonly kind: "errorform"; readonly mean: string; readonly sigma: string }
  | { readonly kind: "interval"; readonly low: string; readonly high: string }
  | { readonly kind: "modulo"; readonly residue: string; readonly modulus: string }
  | {
      readonly kind: "matrix";
      readonly rows: number;
      readonly columns: number;
      /** A plain real or integer is a string, a complex matrix has parts, and any other cell is a whole value. */
      readonly cells: readonly (readonly (string | ComplexParts | CalculatorValue)[])[];
    }
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "formula"; readonly formula: string }
  | { readonly kind: "plot" }
  | { readonly kind: "program"; readonly words: readonly string[] }
);

/** A remark on a result that is right but probably not what was meant. */
export interface CalculatorNote {
  readonly code: string;
  readonly message: string;
}

export class CalculatorError extends Error {
  override readonly name: string = "CalculatorError";

  constructor(
    message: string,
    /** The sort of failure, such as "division-by-zero". */
    readonly code: string,
    /** The word that failed, if one did. */
    readonly word: string | undefined,
    readonly line: number,
    readonly column: number,
    /** The user's programs and functions that were running, innermost first. */
    readonly calls: readonly string[] = [],
  ) {
    super(message);
  }
}

export interface CalculatorOptions {
  /** Digits, from 1 to 100,000. Without it, 34 are carried and 15 shown. */
  readonly precision?: number;
}

/** A stack, variables and modes that last from one `run` to the next. It reads no orpierc and saves nothing. */
export class Calculator {
  readonly #interpreter = new Interpreter();
  #state: State;
  #notes: readonly CalculatorNote[] = [];

  constructor({ precision }: CalculatorOptions = {}) {
    if (precision !== undefined && (precision === 0 || !isValidMode("precision", precision))) {
      throw new RangeError("precision must be a whole number from 1 to 100,000");
    }
    this.#state = initialState({ precision: precision ?? 0 });
  }

  /** Runs words and returns the stack, oldest first. If they fail, it throws a CalculatorError and nothing changes. */
  run(words: string): CalculatorValue[] {
    const outcome = this.#interpreter.run(this.#state, words);
    const notes = this.#interpreter.notebook.take();
    if (outcome instanceof ErrorValue) {
      const { code, word, calls, offset = 0 } = outcome.value;
      const { line, column } = positionIn(words, offset);
      throw new CalculatorError(outcome.show(), code, word, line, column, calls);
    }
    this.#state = outcome;
    this.#notes = notes;
    return this.stack;
  }

  /** Oldest first. */
  get stack(): CalculatorValue[] {
    return peek(this.#state.stack).map((value) => value.toJSON() as unknown as CalculatorValue);
  }

  /** Those of the last run that succeeded. */
  get notes(): readonly CalculatorNote[] {
    return this.#notes;
  }

  /** The stack as the command line would print it, in the current display modes. */
  format(): string[] {
    const style = styleFor(this.#state.modes, "words", this.#interpreter.env(this.#state));
    return peek(this.#state.stack).map((value) => value.show(style));
  }

  /** Empties the stack. Variables and modes stay. */
  clear(): void {
    this.#state = withStack(this.#state, null);
  }
}
