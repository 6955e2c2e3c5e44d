/** What an operation can ask of an argument. The message for a wrong one is made here, once. */
import type { Real } from "../numeric/arithmetic/real.ts";
import type { Matrix } from "../numeric/linear/matrix.ts";
import { at } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import { type Limit, checkLimit } from "../support/limits.ts";
import type { Env, Measured } from "../values/kind.ts";
import { asExtended } from "../values/kinds/infinity.ts";
import { type Grid, MatrixValue, gridOf, numbersOf } from "../values/kinds/matrix.ts";
import { ProgramValue } from "../values/kinds/program.ts";
import { measured } from "../values/kinds/quantity.ts";
import { asReal, asWhole } from "../values/kinds/real.ts";
import { asText } from "../values/kinds/text.ts";
import { VariableValue, resolve } from "../values/kinds/variable.ts";
import type { Value } from "../values/value.ts";

export interface Parameter<T> {
  readonly needs: string;
  /** Undefined for an argument that will not do. */
  from(value: Value, env: Env): T | undefined;
  /** Set if a variable is wanted as it is, and not for its value. */
  readonly unread?: true;
  /** Kinds that it accepts itself, and that therefore must not lift the operation. */
  readonly kinds?: readonly string[];
  /** Set if that goes for every kind. */
  readonly anyKind?: true;
  /** Set if a matrix of reals or complex numbers need not be mapped, because the code does the same to it whole. */
  readonly dense?: true;
  /** Of a parameter that lets anything in: the values that it is meant for, and so is offered for. */
  suits?(value: Value): boolean;
}

export type Arguments<Parameters> = {
  -readonly [Index in keyof Parameters]: Parameters[Index] extends Parameter<infer T> ? T : never;
};

export function wrongArgument(needs: string, args: readonly Value[], index: number): never {
  const { noun } = at(args, index);
  const what = noun === "a real" && needs.includes("whole") ? "not whole" : noun;
  return fail("type", `needs ${needs}, and level ${args.length - index} is ${what}`);
}

export function convertArguments<const Parameters extends readonly Parameter<unknown>[]>(
  parameters: Parameters,
  args: readonly Value[],
  env: Env,
): Arguments<Parameters> {
  const values = args.map((arg, index) => (at(parameters, index).unread ? arg : resolve(arg, env)));
  return parameters.map(
    (parameter, index) => parameter.from(at(values, index), env) ?? wrongArgument(parameter.needs, values, index),
  ) as Arguments<Parameters>;
}

export const ITEM: Parameter<Value> = { needs: "a value", from: (value) => value, unread: true };
export const VALUE: Parameter<Value> = { needs: "a value", from: (value) => value, kinds: ["matrix"] };
/** A matrix is taken cell by cell. */
export const SINGLE: Parameter<Value> = { needs: "a value", from: (value) => value };
export const ANYTHING: Parameter<Value> = { ...VALUE, anyKind: true };
export const WHOLE: Parameter<bigint> = { needs: "a whole number", from: asWhole };
export const REAL: Parameter<Real> = { needs: "a real number", from: asReal };
export const MEASURED: Parameter<Measured> = {
  needs: "a value",
  from: measured,
  suits: (value) => measured(value).units.length > 0,
  kinds: ["quantity", "errorform", "interval"],
};

export const MEASURED_IN_BULK: Parameter<Measured> = { ...MEASURED, dense: true };

/** A real or an infinity. */
export const EXTENDED: Parameter<Real> = { needs: "a real number", from: asExtended, kinds: ["infinity"] };

export const TEXT: Parameter<string> = { needs: "a text in double quotes", from: asText };

/** Numbers alone. Units are left to the operation's rule. */
export const MATRIX: Parameter<Matrix> = {
  needs: "a matrix",
  from: (value, env) => (value instanceof MatrixValue ? numbersOf(value, env) : undefined),
  kinds: ["matrix"],
};

/** Cells of any kind. Units that they share are left to the operation's rule. */
export const ANY_MATRIX: Parameter<MatrixValue> = {
  needs: "a matrix",
  from: (value) => (value instanceof MatrixValue ? value : undefined),
  kinds: ["matrix"],
};

/** Cells of any kind, each with its own units. */
export const CELLS: Parameter<Grid> = { needs: "a matrix", from: gridOf, kinds: ["matrix", "quantity"] };

export const VECTOR: Parameter<Grid> = {
  ...CELLS,
  needs: "a row or a column",
  from(value, env) {
    const grid = gridOf(value, env);
    return grid && Math.min(grid.rows, grid.columns) <= 1 ? grid : undefined;
  },
};

export const NAME: Parameter<string> = {
  needs: "a variable",
  from: (value) => (value instanceof VariableValue ? value.value : undefined),
  unread: true,
};

export const PROGRAM: Parameter<Value> = {
  needs: "a program",
  from: (value) => (value instanceof ProgramValue ? value : undefined),
};

export const CONDITION: Parameter<boolean> = {
  needs: "a number as the condition",
  from(value, env) {
    const x = asReal(value, env);
    return x && !x.isZero();
  },
};

/** A whole number from `least` up to a number or a limit. */
export function count(least: number, most: number | Limit = Number.MAX_SAFE_INTEGER): Parameter<number> {
  return {
    needs: "a whole number",
    from(value, env) {
      const x = asReal(value, env);
      if (!x?.isInt()) return undefined;
      const n = x.toNumber();
      if (n < least) fail("domain", `needs a number that is at least ${least}`);
      if (typeof most === "string") checkLimit(most, n);
      else if (n > most) fail("domain", `needs a number that is at most ${most}`);
      return n;
    },
  };
}
