/** Arithmetic on cells of any kind, by way of the operations. */
import * as R from "../../numeric/arithmetic/real.ts";
import { at, generate } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { type Env, call, withContext, withModes } from "../kind.ts";
import { FractionValue } from "../kinds/fraction.ts";
import { RealValue, forTrueDivision, real } from "../kinds/real.ts";
import { resolve } from "../kinds/variable.ts";
import type { Value } from "../value.ts";
import { MatrixValue, type Shape, asDense, matrixOf, shapeOf, sheetOf } from "./matrix-value.ts";

export function checkShapes(a: Shape, b: Shape): void {
  if (a.rows !== b.rows || a.columns !== b.columns) fail("shape", `the shapes ${shapeOf(a)} and ${shapeOf(b)} differ`);
}

/** Works on each cell of the arguments that are matrices. Any other argument stands for all cells. */
export function mapCells(
  args: readonly Value[],
  env: Env,
  compute: (cells: Value[]) => Value,
  staysWhole: (arg: Value, index: number) => boolean = () => false,
): Value {
  const sheets = args.map((arg, index) => (staysWhole(arg, index) ? undefined : sheetOf(arg, env)));
  const shape = sheets.find((sheet) => sheet !== undefined);
  if (!shape) return compute([...args]);
  for (const sheet of sheets) checkShapes(shape, sheet ?? shape);
  const results = generate(shape.rows * shape.columns, (index) =>
    compute(args.map((arg, place) => resolve(sheets[place]?.cell(index) ?? arg, env))),
  );
  return matrixOf(results, shape.columns, env);
}

const isFraction = (value: Value): boolean => value instanceof FractionValue;

export const hasFractions = (values: readonly Value[]): boolean =>
  values.some((value) =>
    value instanceof MatrixValue ? !asDense(value) && value.cells.some(isFraction) : isFraction(value),
  );

/** Integer cells divide into reals, unless fractions are asked for or are already among these values. */
export const keepsFractions = (values: readonly Value[], env: Env): boolean =>
  env.modes.fractions || hasFractions(values);

export const dividing = (values: readonly Value[], env: Env): Env =>
  !env.modes.fractions && keepsFractions(values, env) ? withModes(env, { fractions: true }) : env;

/** Like `/`, but never the Euclidean quotient. */
export const quotientOf = (a: Value, b: Value, env: Env): Value => call("div", forTrueDivision([a, b], env), env);

/** Combines values from left to right. Only the last step rounds to the precision. */
export function folded(word: "add" | "mult", values: readonly Value[], env: Env): Value {
  const wide = withContext(env, R.guarded(env));
  const step = (total: Value, value: Value, index: number): Value =>
    call(word, [total, value], index === values.length - 2 ? env : wide);
  return values.slice(1).reduce(step, at(values, 0));
}

export function sumOf(values: readonly Value[], env: Env): Value {
  if (!values.every((value) => value instanceof RealValue)) return folded("add", values, env);
  const terms = values.map(({ value }) => value);
  return real(R.sum(terms, env));
}
