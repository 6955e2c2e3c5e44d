/** Whether an operation fits the values on top of the stack, by its declaration and without running it. */
import * as R from "../numeric/arithmetic/real.ts";
import type { Calculation, Operation } from "../operations/operation.ts";
import { convertArguments } from "../operations/parameters.ts";
import { depthOf, peek } from "../state/stack.ts";
import type { State } from "../state/state.ts";
import { generate, largest } from "../support/arrays.ts";
import { attempt } from "../support/errors.ts";
import type { Env } from "../values/kind.ts";
import { matrixOf, sheetOf } from "../values/kinds/matrix.ts";
import { measured } from "../values/kinds/quantity.ts";
import { real } from "../values/kinds/real.ts";
import { resolve } from "../values/kinds/variable.ts";
import { dimensionless } from "../values/unit-rules.ts";
import type { Value } from "../values/value.ts";
import { lifters } from "./dispatcher.ts";

/** The corner of a large matrix says as much as the whole. */
function sampleOf(value: Value, env: Env): Value {
  const sheet = sheetOf(value, env);
  if (!sheet || sheet.rows * sheet.columns <= 9) return value;
  const [rows, columns] = [Math.min(3, sheet.rows), Math.min(3, sheet.columns)];
  const cell = (index: number): Value => sheet.cell(Math.floor(index / columns) * sheet.columns + (index % columns));
  return matrixOf(generate(rows * columns, cell), columns, env);
}

function acceptedBy(run: Operation["run"], args: readonly Value[], env: Env): boolean {
  if (run.type === "calculation" && run.accepts) return run.accepts(args, env);
  const parameters = run.type === "action" ? undefined : run.parameters;
  const isSuited = args.every((arg, index) => parameters?.[index]?.suits?.(arg) ?? true);
  return parameters !== undefined && isSuited && !!convertArguments(parameters, args, env);
}

/** What the calculation's own code would be given, once a kind has lifted it. */
function unwrapped(operation: Operation, run: Calculation, args: readonly Value[], env: Env): Value[] | undefined {
  for (const { name, wraps, liftsBy } of lifters(run, args)) {
    if (wraps === "units") return (operation.units ?? dimensionless)(args.map(measured), env).args;
    // Nearly anything can be written into a formula, but only a smooth function is worth offering.
    const trait = wraps === "formula" ? "slopes" : liftsBy;
    if (trait && !operation[trait]) continue;
    const inner = (arg: Value): Value => {
      const sheet = trait ? undefined : sheetOf(arg, env);
      return sheet?.rows ? sheet.cell(0) : real(R.ONE);
    };
    return args.map((arg, index) => (arg.kind === name && !run.takes(arg, index) ? inner(arg) : arg));
  }
  return undefined;
}

function fits(operation: Operation, args: readonly Value[], env: Env): boolean {
  const { run } = operation;
  if (run.type !== "calculation") return acceptedBy(run, args, env);
  const inner = unwrapped(operation, run, args, env);
  if (inner) return fits(operation, inner, env);
  // A function with a slope is one of numbers, however loosely its parameters are put.
  const isNumeric = !operation.slopes || !run.parameters || args.every((arg) => arg.abilities.units);
  return isNumeric && acceptedBy(run, args, env);
}

/** Those that take values, and would take the ones that there are. */
export function applicable(operations: readonly Operation[], { stack }: State, env: Env): Operation[] {
  const top = peek(
    stack,
    largest(operations, ({ run }) => run.arity, 0),
  ).map((value) => sampleOf(value, env));
  return operations.filter((operation) => {
    const { arity, type } = operation.run;
    if (arity === 0 || arity > depthOf(stack)) return false;
    return attempt(() => {
      const args = top.slice(-arity).map((arg) => (type === "calculation" ? resolve(arg, env) : arg));
      return fits(operation, args, env);
    });
  });
}
