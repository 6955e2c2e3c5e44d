/** The ways to write an operation's `run`. */
import type { Complex } from "../numeric/arithmetic/complex.ts";
import type { Matrix } from "../numeric/linear/matrix.ts";
import type { Rational } from "../numeric/arithmetic/rational.ts";
import { type Real, isReal } from "../numeric/arithmetic/real.ts";
import { type State, pushed, withModeChange } from "../state/state.ts";
import { at } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import type { Env, Operator } from "../values/kind.ts";
import { type KindName, type PayloadOf, type RankedKind, kindNamed, leadingKind } from "../values/kinds.ts";
import { complex } from "../values/kinds/complex.ts";
import { fraction } from "../values/kinds/fraction.ts";
import { integer } from "../values/kinds/integer.ts";
import { matrix } from "../values/kinds/matrix.ts";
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

const wider = (kind: RankedKind): RankedKind | undefined => (kind.widensTo ? kindNamed(kind.widensTo) : undefined);

const promoted = (args: readonly Value[], kind: RankedKind, env: Env): unknown[] =>
  args.map((arg) => kind.from(arg, env));

type Handler = (...args: unknown[]) => Result | undefined;
type Handlers<Signatures extends Record<KindName, unknown>> = Partial<Signatures>;

function describeKinds(kinds: readonly string[]): string {
  const number = kinds.includes("complex") ? "a number" : kinds.includes("real") ? "a real number" : undefined;
  const exact = kinds.includes("fraction") ? "an integer or a fraction" : undefined;
  const nouns = [number ?? exact, kinds.includes("matrix") && "a matrix"].filter(Boolean);
  return nouns.join(" or ") || "an h-m-s form";
}

/** Promotes the arguments to the first kind, from theirs on, whose code gives a result. */
function byKind(arity: number, handlers: Readonly<Partial<Record<KindName, unknown>>>): Calculation {
  return {
    type: "calculation",
    arity,
    takes: (kind) => kind in handlers,
    apply(args, env) {
      const leader = leadingKind(args);
      for (let kind = leader; kind; kind = wider(kind)) {
        const handler = handlers[kind.name] as Handler | undefined;
        if (!handler) continue;
        const payloads = promoted(args, kind, env);
        const result = payloads.includes(undefined) ? undefined : handler(...payloads, env);
        if (result !== undefined) return toValue(result);
      }
      if (arity === 2 && leader && leader.name in handlers) return cannotCombine(args);
      const culprit = args.findLastIndex((arg) => arg.kind === leader?.name);
      return wrongArgument(describeKinds(Object.keys(handlers)), args, culprit);
    },
  };
}

function cannotCombine(args: readonly Value[]): never {
  return fail("type", `cannot combine ${args.map((arg) => arg.noun).join(" with ")}`);
}

/** Code for each kind that needs its own. Returning undefined passes the argument on to the next wider kind. */
export function unary(
  handlers: Handlers<{ [K in KindName]: (x: PayloadOf<K>, env: Env) => Result | undefined }>,
): Calculation {
  return byKind(1, handlers);
}

export function binary(
  handlers: Handlers<{ [K in KindName]: (x: PayloadOf<K>, y: PayloadOf<K>, env: Env) => Result | undefined }>,
): Calculation {
  return byKind(2, handlers);
}

/** One of the operators that each kind of value defines for itself. */
export function arithmetic(operator: Operator): Calculation {
  return {
    type: "calculation",
    arity: 2,
    takes: () => false,
    apply(args, env) {
      for (let kind = leadingKind(args); kind; kind = wider(kind)) {
        const result = kind.arithmetic?.[operator]?.(at(args, 0), at(args, 1), env);
        if (result) return result;
      }
      return cannotCombine(args);
    },
  };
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
    takes: (kind) => parameters.some((parameter) => parameter.kinds?.includes(kind)),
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
