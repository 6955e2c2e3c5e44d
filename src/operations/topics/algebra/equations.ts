import { solve } from "../../../algebra/equations/solve.ts";
import { solveSystem } from "../../../algebra/equations/systems.ts";
import { at } from "../../../support/arrays.ts";
import { type Env, call } from "../../../values/kind.ts";
import { gridOf, matrixOf, rowOf } from "../../../values/kinds/matrix.ts";
import { resolve } from "../../../values/kinds/variable.ts";
import type { Value } from "../../../values/value.ts";
import { FORMULA, UNKNOWN, onFormulas } from "../../on-formulas.ts";
import { type Topic, operation } from "../../operation.ts";
import { ITEM, type Parameter, convertArguments } from "../../parameters.ts";

/** One, or a vector of them. */
function several<T>(one: Parameter<T>, needs: string): Parameter<T[]> {
  return {
    ...one,
    needs,
    from(value, env) {
      const grid = gridOf(value, env);
      const items = (grid?.cells ?? [value]).map((cell) => one.from(cell, env));
      const isVector = !grid || Math.min(grid.rows, grid.columns) === 1;
      return isVector && items.every((item) => item !== undefined) ? items : undefined;
    },
  };
}

const EQUATIONS = several(FORMULA, "an equation or a vector of them");
const UNKNOWNS = several(UNKNOWN, "a variable, such as 'x', or a vector of them");

function solutions([left, right]: readonly [Value, Value], env: Env): Value {
  const [a, b] = [resolve(left, env), env.variables.get(UNKNOWN.from(right, env) ?? "")];
  const isSystem = gridOf(a, env) !== undefined;
  // `@b` is the right side of `A x = b` if it holds one.
  const second = isSystem && b && gridOf(b, env) ? b : right;
  const holdsNumbers = (value: Value): boolean => !!gridOf(value, env)?.cells.every((cell) => !cell.abilities.unknown);
  if (isSystem && gridOf(second, env) && (holdsNumbers(a) || holdsNumbers(second)))
    return call("solvelin", [a, second], env);
  const [equations, names] = convertArguments([EQUATIONS, UNKNOWNS], [a, second], env);
  if (equations.length > 1 || names.length > 1)
    return matrixOf(solveSystem(equations, names, env).flat(), names.length, env);
  const roots = solve(at(equations, 0), at(names, 0), env);
  return gridOf(second, env) ? matrixOf(roots, 1, env) : rowOf(roots, env);
}

export const EQUATION_SOLVING: Topic = {
  title: "Equations",
  operations: [
    operation({
      word: "solve",
      summary: "Exact solutions of an equation, or of a system of them",
      keywords: "solve equation, roots zeros rearrange isolate quadratic simultaneous",
      effect: "equation 'x' → row, or equations variables → a row for each solution",
      examples: [
        ["'x^2 = x + 1' 'x' solve", "[[ '(1 - sqrt(5)) / 2', '(1 + sqrt(5)) / 2' ]]"],
        ["'v = u + a t' 't' solve", "[[ '(v - u) / a' ]]"],
        ["['x + y = 5', 'x y = 6'] ['x', 'y'] solve", "[[ 2, 3 ][ 3, 2 ]]"],
      ],
      run: onFormulas([ITEM, ITEM], solutions),
    }),
  ],
};
