import { calculateInModes } from "../algebra/symbolic.ts";
import type { Calculation, Control, Operation, Routine } from "../operations/operation.ts";
import { findListing, findOperation } from "../operations/registry.ts";
import { depthOf, drop, peek, push } from "../state/stack.ts";
import { type State, withStack } from "../state/state.ts";
import { fail } from "../support/errors.ts";
import { counted } from "../support/text.ts";
import type { Catalog } from "../units/catalog.ts";
import type { Env, MathFunction } from "../values/kind.ts";
import { type ListedKind, kindNamed, lastFirst } from "../values/kinds.ts";
import { resolve } from "../values/kinds/variable.ts";
import { carriedDigits } from "../values/modes.ts";
import type { Value } from "../values/value.ts";
import { markedIfRounded } from "./rounded.ts";

const isVariable = (value: Value): boolean => value.kind === "variable";

const functions = new Map<Operation, MathFunction>();

const NO_KINDS: readonly ListedKind[] = [];

/** The kinds that could extend a calculation to these arguments, outermost first. */
export function lifters(run: Calculation, args: readonly Value[]): readonly ListedKind[] {
  const needsLifting = (arg: Value, index: number): boolean => "lift" in kindNamed(arg.kind) && !run.takes(arg, index);
  if (!args.some(needsLifting)) return NO_KINDS;
  return lastFirst(args.filter(needsLifting).map((arg) => kindNamed(arg.kind))).filter(
    ({ name, wraps }) => !wraps || args.every((arg) => arg.kind === name || arg.abilities[wraps]),
  );
}

/** A calculation as the kinds of value see it. When all of them decline, its own code answers or refuses. */
function asFunction(operation: Operation, run: Calculation): MathFunction {
  const known = functions.get(operation);
  if (known) return known;
  const call = (args: readonly Value[], env: Env): Value => {
    for (const kind of lifters(run, args)) {
      const result = kind.lift?.(fn, args, env);
      if (result) return result;
    }
    return markedIfRounded(run.apply(args, env), operation, run, args, env);
  };
  const fn: MathFunction = { ...operation, arity: run.arity, call, takes: (arg, index) => run.takes(arg, index) };
  functions.set(operation, fn);
  return fn;
}

function findFunction(word: string): MathFunction | undefined {
  const operation = findOperation(word);
  return operation?.run.type === "calculation" ? asFunction(operation, operation.run) : undefined;
}

const isWord = (word: string): boolean => findListing(word) !== undefined;

export function environment({ modes, variables }: State, catalog: Catalog, note: Env["note"] = () => undefined): Env {
  return { digits: carriedDigits(modes), rounding: "nearest", modes, variables, catalog, findFunction, isWord, note };
}

function argumentsOf({ stack }: State, arity: number, advice?: string): Value[] {
  const depth = depthOf(stack);
  if (depth >= arity) return peek(stack, arity);
  const lack = `needs ${counted(arity, "value")}, and the stack ${depth ? `has ${depth}` : "is empty"}`;
  return fail("too-few-arguments", advice ? `${lack}; ${advice}` : lack);
}

/** The symbolic modes hold for each cell of a matrix that is mapped. */
function inModes(fn: MathFunction, run: Calculation, args: readonly Value[], env: Env): Value {
  const [outermost] = lifters(run, args);
  const eachCell: MathFunction = { ...fn, call: (cells, inner) => calculateInModes(fn, cells, inner) };
  const mapped = outermost?.name === "matrix" ? outermost.lift?.(eachCell, args, env) : undefined;
  return mapped ?? calculateInModes(fn, args, env);
}

/** Checks the arity and runs one operation. */
export function dispatch(operation: Operation, run: Exclude<Operation["run"], Control>, state: State, env: Env): State {
  if (run.type === "action") return fail("unsupported", "works only from the keys of the full-screen calculator");
  const args = argumentsOf(state, run.arity, operation.advice);
  const rest = drop(state.stack, run.arity);
  if (run.type === "command") return run.apply(run.arity === 0 ? state : withStack(state, rest), args, env);
  const values = args.some(isVariable) ? args.map((arg) => resolve(arg, env)) : args;
  const fn = asFunction(operation, run);
  const needsAlgebra = env.modes.symbolic || env.modes.simplify === "full";
  const result = needsAlgebra ? inModes(fn, run, values, env) : fn.call(values, env);
  return withStack(state, push(rest, result), run.arity === 0 ? state.lastArgs : args);
}

/** The same for a control operation, whose routine the caller must drive. */
export function startRoutine(run: Control, state: State, env: Env): Routine {
  const args = argumentsOf(state, run.arity);
  return run.apply(withStack(state, drop(state.stack, run.arity)), args, env);
}
