/** The ways to write an operation's `run`. */
import type { Complex } from "../numeric/arithmetic/complex.ts";
import type { Matrix } from "../numeric/linear/matrix.ts";
import type { Rational } from "../numeric/arithmetic/rational.ts";
import { type Real, isReal } from "../numeric/arithmetic/real.ts";
import { type State, pushed, withModeChange } from "../state/state.ts";
import { at } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import type { Env, Operator } from "../values/kind.ts";
import { type KindName, type PayloadOf, kindNamed, kindsToAsk } from "../values/kinds.ts";
import { complex } from "../values/kinds/complex.ts";
import { fraction } from "../values/kinds/fraction.ts";
import { integer } from "../values/kinds/integer.ts";
import { asDense, matrix } from "../values/kinds/matrix.ts";
import { real, truth } from "../values/kinds/real.ts";
import type { Modes } from "../values/modes.ts";
import { Value } from "../values/value.ts";
import type { Action, Calculation, Command, Control, Routine } from "./operation.ts";
import { type Arguments, type Parameter, convertArguments, wrongArgument } from "./parameters.ts";

/** An operation's code may return a bare number of any sort. */
export type Result = Value | boolean | bigint | Rational | Real | Complex | Matrix;

export function toValue(result: Result): Value {
  if (isReal(result)) return real(result);
  if (typeof result === "bigint") return integer(result);
  if (typeof result === "boolean") return truth(result);
  if (result instanceof Value) return result;
  return "rows" in result ? matrix(result) : "den" in result ? fraction(result) : complex(result);
}

type Handler = (...args: unknown[]) => Result | undefined;

type Handlers<Signatures extends Record<KindName, unknown>> = Partial<Signatures> & {
  /** For values that no other handler fits. */
  readonly otherwise?: (args: readonly Value[], env: Env) => Result | undefined;
};

const NOUNS: Readonly<Partial<Record<KindName, string>>> = {
  complex: "a number",
  real: "a real number",
  fraction: "an integer or a fraction",
  integer: "an integer",
  hms: "an h-m-s form",
};

function describeKinds(kinds: readonly string[]): string {
  const widest = Object.entries(NOUNS).find(([kind]) => kinds.includes(kind))?.[1] ?? `a ${kinds.join(" or a ")}`;
  return kinds.includes("matrix") ? `${widest} or a matrix` : widest;
}

/** Promotes the arguments to the first kind whose code gives a result. */
function byKind(arity: number, handlers: Handlers<Record<KindName, unknown>>): Calculation {
  return {
    type: "calculation",
    arity,
    takes: ({ kind }) => kind in handlers,
    accepts: (args, env) =>
      kindsToAsk(args).some((kind) => kind.name in handlers && args.every((arg) => kind.from(arg, env) !== undefined)),
    apply(args, env) {
      const kinds = kindsToAsk(args);
      for (const kind of kinds) {
        const handler = handlers[kind.name] as Handler | undefined;
        if (!handler) continue;
        const payloads = args.map((arg) => kind.from(arg, env));
        const result = payloads.includes(undefined) ? undefined : handler(...payloads, env);
        if (result !== undefined) return toValue(result);
      }
      const result = handlers.otherwise?.(args, env);
      if (result !== undefined) return toValue(result);
      const { name } = at(kinds, 0);
      if (arity === 2 && name in handlers) return cannotCombine(args);
      const culprit = args.findLastIndex((arg) => arg.kind === name);
      return wrongArgument(describeKinds(Object.keys(handlers)), args, culprit);
    },
  };
}

function cannotCombine(args: readonly Value[]): never {
  return fail("type", `cannot combine ${args.map((arg) => arg.noun).join(" with ")}`);
}

/**
 * Code for each kind that needs its own. Returning undefined passes the argument on to the next wider kind. Without
 * code for a matrix it works on each cell, and `dense` can be a quicker way to that for reals and complex numbers.
 */
export function unary({
  dense,
  ...handlers
}: Handlers<{ [K in KindName]: (x: PayloadOf<K>, env: Env) => Result | undefined }> & {
  readonly dense?: (m: Matrix, env: Env) => Matrix;
}): Calculation {
  const general = byKind(1, handlers);
  if (!dense) return general;
  return {
    ...general,
    takes: (arg, index) => asDense(arg) !== undefined || general.takes(arg, index),
    apply(args, env) {
      const numbers = asDense(at(args, 0));
      return numbers ? matrix(dense(numbers, env)) : general.apply(args, env);
    },
  };
}

export function binary(
  handlers: Handlers<{ [K in KindName]: (x: PayloadOf<K>, y: PayloadOf<K>, env: Env) => Result | undefined }>,
): Calculation {
  return byKind(2, handlers);
}

/** One of the operators that each kind of value defines for itself. */
export function arithmetic(operator: Operator): Calculation {
  const run: Calculation = {
    type: "calculation",
    arity: 2,
    accepts: (args, env) => args.every((arg) => arg.abilities.number) || !!run.apply(args, env),
    takes: ({ kind }) => kindNamed(kind).arithmetic?.[operator] !== undefined,
    apply(args, env) {
      for (const kind of kindsToAsk(args)) {
        const result = kind.arithmetic?.[operator]?.(at(args, 0), at(args, 1), env);
        if (result) return result;
      }
      return cannotCombine(args);
    },
  };
  return run;
}

/** A calculation whose arguments each have a type of their own. */
export function taking<const Parameters extends readonly Parameter<unknown>[]>(
  parameters: Parameters,
  compute: (args: Arguments<Parameters>, env: Env) => Result,
): Calculation {
  return {
    type: "calculation",
    arity: parameters.length,
    parameters,
    takes(arg, index) {
      const { anyKind, kinds, dense } = at(parameters, index);
      return anyKind ?? (kinds?.includes(arg.kind) || (dense === true && asDense(arg) !== undefined));
    },
    apply: (args, env) => toValue(compute(convertArguments(parameters, args, env), env)),
  };
}

export function command<const Parameters extends readonly Parameter<unknown>[]>(
  parameters: Parameters,
  change: (state: State, args: Arguments<Parameters>, env: Env) => State,
): Command {
  return {
    type: "command",
    arity: parameters.length,
    parameters,
    apply: (state, args, env) => change(state, convertArguments(parameters, args, env), env),
  };
}

/** A command that replaces its arguments with any number of results. */
export function giving<const Parameters extends readonly Parameter<unknown>[]>(
  parameters: Parameters,
  compute: (args: Arguments<Parameters>, env: Env) => readonly Result[],
): Command {
  return command(parameters, (state, args, env) => pushed(state, compute(args, env).map(toValue)));
}

export function control<const Parameters extends readonly Parameter<unknown>[]>(
  parameters: Parameters,
  routine: (state: State, args: Arguments<Parameters>, env: Env) => Routine,
): Control {
  return {
    type: "control",
    arity: parameters.length,
    parameters,
    apply: (state, args, env) => routine(state, convertArguments(parameters, args, env), env),
  };
}

export function setting(change: Partial<Modes> | ((modes: Modes) => Partial<Modes>)): Command {
  return command([], (state) => withModeChange(state, typeof change === "function" ? change(state.modes) : change));
}

/** A mode that takes a number from the stack. */
export function settingTo(parameter: Parameter<number>, change: (n: number) => Partial<Modes>): Command {
  return command([parameter], (state, [n]) => withModeChange(state, change(n)));
}

export const ON_SCREEN: Action = { type: "action", arity: 0 };
