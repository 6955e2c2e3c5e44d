import { at } from "../../../support/arrays.ts";
import type { Env } from "../../../values/kind.ts";
import { matrixOf } from "../../../values/kinds/matrix.ts";
import type { Value } from "../../../values/value.ts";
import { CELLS, type Parameter } from "../../parameters.ts";

/** One value or a matrix of them. The operation maps over it itself, so that it reads its table only once. */
export const ONE_OR_MANY: Parameter<Value> = {
  needs: "a value",
  from: (value) => value,
  kinds: ["matrix", "quantity"],
};

export function cellwise(value: Value, env: Env, compute: (cells: readonly Value[]) => Value[]): Value {
  const many = CELLS.from(value, env);
  return many ? matrixOf(compute(many.cells), many.columns, env) : at(compute([value]), 0);
}
