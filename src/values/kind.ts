import type { Context, Real } from "../numeric/arithmetic/real.ts";
import type { Catalog } from "../units/catalog.ts";
import type { Powers } from "../units/powers.ts";
import type { Modes } from "./modes.ts";
import type { Abilities, Json, Value } from "./value.ts";

/** What a calculation may consult. It is a rounding context too, so it can be handed straight to `numeric`. */
export interface Env extends Context {
  readonly modes: Modes;
  readonly catalog: Catalog;
  readonly variables: ReadonlyMap<string, Value>;
  /** The operation with this word, if it takes values and gives exactly one. */
  findFunction(word: string): MathFunction | undefined;
  /** Whether any operation has this word. */
  isWord(word: string): boolean;
  /** Remarks on a result that is right but may not be what was meant. Scripts see the code, so it never changes. */
  note(code: string, message: string): void;
}

/** What a kind needs to know of an operation to extend it to its own values. */
export interface MathFunction extends FunctionTraits {
  readonly word: string;
  readonly arity: number;
  call(args: readonly Value[], env: Env): Value;
  /** Whether it has code of its own for this argument, which its kind would otherwise lift. */
  takes?(arg: Value, index: number): boolean;
}

export interface FunctionTraits {
  /** The derivative by each argument, as a template: see `slopes.ts`. Error forms and `deriv` follow from it. */
  readonly slopes?: readonly (string | undefined)[];
  /** The function in terms of more basic ones, as a template. Exact values, identities and `solve` follow from it. */
  readonly definition?: string;
  /** Of a function that takes no real value twice: a template for the argument at which it has the value `x`. */
  readonly undo?: string;
  /** Present if the function works on intervals. */
  readonly span?: Span;
  /** What becomes of units. Without a rule, the arguments must be plain numbers. */
  readonly units?: UnitRule;
  /** Of a function of one argument: an antiderivative, as a template. */
  readonly antiderivative?: string;
  /** Antiderivatives of its whole powers, by the exponent, where a table of integrals has them. */
  readonly powerAntiderivatives?: Readonly<Record<string, string>>;
  readonly parity?: "odd" | "even";
  /** Which of the two is in the angle mode, if either. */
  readonly angle?: "argument" | "result";
  /** For each argument, templates for what the function tends to as that argument alone grows without bound. */
  readonly atInfinity?: readonly Asymptotes[];
}

export interface Asymptotes {
  readonly below?: string;
  readonly above?: string;
}

export interface Range {
  readonly low: Real;
  readonly high: Real;
}

/**
 * Over intervals, a function is tried at their ends and at zero. This gives any other extremes that it reaches, and
 * fails if it has a pole there.
 */
export type Span = (ranges: readonly Range[], env: Env) => Real[];

export interface Measured {
  readonly magnitude: Value;
  readonly units: Powers;
}

/** Turns arguments with units into plain ones, and says which units the result has. */
export type UnitRule = (args: readonly Measured[], env: Env) => { args: Value[]; units: Powers; env?: Env };

export type Operator = "add" | "sub" | "mul" | "div" | "pow";

/** Reads a literal of any kind, for a kind that holds other values. */
export interface ReadLiteral {
  (text: string): Value | undefined;
  readonly env: Env;
  /** Where the literal that starts at this place in a formula ends. */
  endAt(text: string, offset: number): number;
  /** What a wrapper adds to the literal that ends at this place. */
  suffixAt(text: string, offset: number): string;
}

/** The sign of a difference, or every sign that it could have. */
export type Order = number | readonly number[];

export type Question<Answer> = (a: Value, b: Value, env: Env) => Answer;

/**
 * The side of a kind that needs no value in hand. What concerns two values is put to the kind of each in turn, and
 * undefined declines.
 */
export interface Kind<Payload> {
  /** Undefined if the text is not of this kind. It fails if the text is, but is malformed. */
  read?(text: string, env: Env, inner: ReadLiteral): Value | undefined;

  /** A regular expression for its literal in a formula, if it can be written there. */
  readonly pattern?: string;

  /** For a wrapper that is written after the value in it. */
  suffixAt?(text: string, offset: number, inner: ReadLiteral): string;

  /** Only for a kind whose `save` gives a list. */
  load?(saved: readonly Json[], inner: (saved: Json) => Value): Value;

  /** What an operation's code for this kind is given, for a value of this kind or one that can be promoted to it. */
  from(value: Value, env: Env): Payload | undefined;

  readonly arithmetic?: Readonly<Partial<Record<Operator, Question<Value | undefined>>>>;

  /** Without it, the kind has no order. */
  compare?(a: Value, b: Value, env: Env, inner: Question<Order>): Order | undefined;

  /** Without it, values are equal if neither comes first, or else if they are saved alike. */
  equals?(a: Value, b: Value, env: Env, inner: Question<boolean>): boolean | undefined;

  /** Applies any operation that has no code for this kind, by way of its traits. */
  lift?(fn: MathFunction, args: readonly Value[], env: Env): Value | undefined;

  /** The trait without which `lift` has nothing to go by. */
  readonly liftsBy?: keyof FunctionTraits;

  /** Of a wrapper: it lifts an operation only if all the other arguments have this ability. */
  readonly wraps?: keyof Abilities;
}

/** An answer for which both values are promoted in the same way. */
export function onBoth<Payload, Answer = Value>(
  promote: (value: Value, env: Env) => Payload | undefined,
  combine: (a: Payload, b: Payload, env: Env) => Answer | undefined,
): Question<Answer | undefined> {
  return (a, b, env) => {
    const x = promote(a, env);
    const y = promote(b, env);
    return x === undefined || y === undefined ? undefined : combine(x, y, env);
  };
}

/** Calls a built-in function by its word. */
export function call(word: string, args: readonly Value[], env: Env): Value {
  const fn = env.findFunction(word);
  if (!fn) throw new Error(`no function ${word}`);
  return fn.call(args, env);
}

export const withContext = (env: Env, { digits, rounding }: Context): Env => ({ ...env, digits, rounding });
export const withModes = (env: Env, modes: Partial<Modes>): Env => ({ ...env, modes: { ...env.modes, ...modes } });

/** For a kind that takes a function apart: its results must be plain numbers, whatever the modes prefer. */
export function numerically(env: Env): Env {
  const { angle, symbolic, autoUnits } = env.modes;
  return angle === "hms" || symbolic || autoUnits
    ? withModes(env, { angle: angle === "rad" ? angle : "deg", symbolic: false, autoUnits: false })
    : env;
}
