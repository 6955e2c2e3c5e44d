import type { State } from "../state/state.ts";
import type { Env, FunctionTraits } from "../values/kind.ts";
import type { Value } from "../values/value.ts";
import type { Parameter } from "./parameters.ts";

/** Values in, one value out. Variables are read first, and other kinds extend it by way of its traits. */
export interface Calculation {
  readonly type: "calculation";
  readonly arity: number;
  readonly parameters?: readonly Parameter<unknown>[];
  /** Whether it has code of its own for this argument. A matrix that it does not take is mapped, cell by cell. */
  takes(arg: Value, index: number): boolean;
  /** Whether its code is for values of these kinds, where `parameters` do not say. */
  accepts?(args: readonly Value[], env: Env): boolean;
  apply(args: readonly Value[], env: Env): Value;
}

/** Any change of state. It is given the state with its arguments already off the stack. */
export interface Command {
  readonly type: "command";
  readonly arity: number;
  readonly parameters?: readonly Parameter<unknown>[];
  apply(state: State, args: readonly Value[], env: Env): State;
}

/** Yields each program that it wants run and is resumed with the state after it, so calls nest without recursion. */
export type Routine = Generator<readonly [program: Value, state: State], State, State>;

export interface Control {
  readonly type: "control";
  readonly arity: number;
  readonly parameters?: readonly Parameter<unknown>[];
  apply(state: State, args: readonly Value[], env: Env): Routine;
}

/** Something that only the full-screen calculator can do. The input layer has the code. */
export interface Action {
  readonly type: "action";
  readonly arity: 0;
}

export interface Declaration extends FunctionTraits {
  /** For `bind`. By default `function_` and the word if it takes arguments, and `command_` and the word if not. */
  readonly name?: string;
  /** Its word and its abbreviation. */
  readonly word: string;
  /** Other spellings of the word, such as `+`. */
  readonly symbols?: readonly string[];
  readonly summary: string;
  /** What else a user might call it, for the search in help. */
  readonly keywords?: string;
  /** Its stack effect, where `x y → word(x, y)` would not say it. */
  readonly effect?: string;
  /** Said when there are too few values, where that suggests that another word was meant. */
  readonly advice?: string;
  /** Words, and what they print. A test runs every one. */
  readonly examples: readonly (readonly [words: string, prints: string])[];
  /** The words of the operations that the inverse and hyperbolic flags turn it into. */
  readonly inverse?: string;
  readonly hyperbolic?: string;
  /** Set if running it twice need not give the same result. */
  readonly random?: true;
  readonly run: Calculation | Command | Control | Action;
}

export interface Operation extends Declaration {
  readonly name: string;
}

export function operation(declaration: Declaration): Operation {
  const { word, run } = declaration;
  return { name: `${run.arity > 0 ? "function" : "command"}_${word}`, ...declaration };
}

export function stackEffect({ effect, run, word }: Operation): string {
  if (effect !== undefined || run.type !== "calculation") return effect ?? "";
  const names = ["x", "y", "z"].slice(0, run.arity);
  return names.length === 0 ? `→ ${word}` : `${names.join(" ")} → ${word}(${names.join(", ")})`;
}

export interface Topic {
  readonly title: string;
  readonly operations: readonly Operation[];
}
