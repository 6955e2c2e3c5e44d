import type { Context, Real } from "../numeric/arithmetic/real.ts";
import type { Catalog } from "../units/catalog.ts";
import type { Powers } from "../units/powers.ts";
import type { Modes } from "./modes.ts";
import type { Json, Value } from "./value.ts";

/** What a calculation may consult. It is a rounding context too, so it can be handed straight to `numeric`. */
export interface Env extends Context {
  readonly modes: Modes;
  readonly catalog: Catalog;
  readonly variables: ReadonlyMap<string, Value>;
  /** The operation with this word, if it takes values and gives exactly one. */
  findFunction(word: string): MathFunction | undefined;
  /** Remarks on a result that is right but may not be what was meant. Scripts see the code, so it never changes. */
  note(code: string, message: string): void;
}

/** What a kind needs to know of an operation to extend it to its own values. */
export interface MathFunction extends FunctionTraits {
  readonly word: string;
  readonly arity: number;
  call(args: readonly Value[], env: Env): Value;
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
export type ReadLiteral = (text: string) => Value | undefined;

/** The side of a kind that needs no value in hand. */
export interface Kind<Payload> {
  /** Undefined if the text is not of this kind. It fails if the text is, but is malformed. */
  read?(text: string, env: Env, inner: ReadLiteral): Value | undefined;

  /** Only for a kind whose `save` gives a list. */
  load?(saved: readonly Json[], inner: (saved: Json) => Value): Value;

  /** Promotes a value of this kind, or of one before it in the table. */
  from(value: Value, env: Env): Payload | undefined;

  /** The kind that is tried next when an operation has no code for this one, or that code declines. */
  readonly widensTo?: string;

  /** Called when neither operand's kind comes later in the table. Undefined declines. */
  readonly arithmetic?: Readonly<Partial<Record<Operator, (a: Value, b: Value, env: Env) => Value | undefined>>>;

  /** Applies any operation that has no code for this kind, by way of its traits. Undefined declines. */
  lift?(fn: MathFunction, args: readonly Value[], env: Env): Value | undefined;
}

/** Arithmetic that promotes both operands in the same way. */
export function onBoth<Payload>(
  promote: (value: Value, env: Env) => Payload | undefined,
  combine: (a: Payload, b: Payload, env: Env) => Value | undefined,
): (a: Value, b: Value, env: Env) => Value | undefined {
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
  const { angle, symbolic } = env.modes;
  return angle === "hms" || symbolic
    ? withModes(env, { angle: angle === "rad" ? angle : "deg", symbolic: false })
    : env;
}
