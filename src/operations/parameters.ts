/** What an operation can ask of an argument. The message for a wrong one is made here, once. */
import type { Complex } from "../numeric/arithmetic/complex.ts";
import type { Real } from "../numeric/arithmetic/real.ts";
import { at } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import { type Limit, checkLimit } from "../support/limits.ts";
import type { Env, Measured } from "../values/kind.ts";
import { asComplex } from "../values/kinds/complex.ts";
import { type Cells, MatrixValue } from "../values/kinds/matrix.ts";
import { ProgramValue } from "../values/kinds/program.ts";
import { measured } from "../values/kinds/quantity.ts";
import { asReal, asWhole } from "../values/kinds/real.ts";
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
export const VALUE: Parameter<Value> = { needs: "a value", from: (value) => value };
export const WHOLE: Parameter<bigint> = { needs: "a whole number", from: asWhole };
export const REAL: Parameter<Real> = { needs: "a real number", from: asReal };
export const NUMBER: Parameter<Complex> = { needs: "a number", from: asComplex };
export const MEASURED: Parameter<Measured> = {
  needs: "a value",
  from: measured,
  kinds: ["quantity", "errorform", "interval"],
};

export const MATRIX: Parameter<Cells> = {
  needs: "a matrix",
  from: (value) => (value instanceof MatrixValue ? value.value : undefined),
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
