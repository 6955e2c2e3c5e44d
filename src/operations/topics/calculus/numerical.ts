import { valuesAtEnd } from "../../../algebra/numerical/initial-values.ts";
import { integralOf } from "../../../algebra/numerical/integral.ts";
import { extremeOf, extremeOfSeveral, rootOf, rootOfSystem } from "../../../algebra/numerical/roots.ts";
import type { Wanted } from "../../../numeric/calculus/roots/minimum.ts";
import { at } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import type { Expr } from "../../../values/formula/expression.ts";
import type { Env } from "../../../values/kind.ts";
import { gridOf, matrixOf } from "../../../values/kinds/matrix.ts";
import type { Value } from "../../../values/value.ts";
import { FORMULA, UNKNOWN, onFormulas } from "../../on-formulas.ts";
import { type Command, type Topic, operation } from "../../operation.ts";
import { type Parameter, VALUE } from "../../parameters.ts";

/** One item, or a vector of them. */
interface Several<T> {
  readonly items: readonly T[];
  /** Of the vector, if it is one. */
  readonly columns?: number;
}

function oneOrMore<T>(parameter: Parameter<T>): Parameter<Several<T>> {
  return {
    ...parameter,
    needs: `${parameter.needs}, or a vector of them`,
    from(value, env) {
      const grid = gridOf(value, env);
      if (grid && Math.min(grid.rows, grid.columns) !== 1) return undefined;
      const items = (grid?.cells ?? [value]).map((cell) => parameter.from(cell, env));
      return items.every((item) => item !== undefined) ? { items, columns: grid?.columns } : undefined;
    },
  };
}

const [FORMULAS, UNKNOWNS, VALUES] = [oneOrMore(FORMULA), oneOrMore(UNKNOWN), oneOrMore(VALUE)];

/** `lists` has what each variable needs one of, by its name in the message. */
function checkUnknowns({ items: names }: Several<string>, lists: Record<string, Several<unknown>>): void {
  if (new Set(names).size < names.length) fail("domain", "each variable may be named only once");
  for (const [noun, { items }] of Object.entries(lists)) {
    if (items.length !== names.length)
      fail("shape", `needs a ${noun} for each variable, and has ${items.length} for ${names.length}`);
  }
}

const shapedLike = ({ columns }: Several<Value>, results: Value[]): Value =>
  columns ? matrixOf(results, columns) : at(results, 0);

function findRoots(equations: Several<Expr>, unknowns: Several<string>, guesses: Several<Value>, env: Env): Value {
  checkUnknowns(unknowns, { formula: equations, guess: guesses });
  if (unknowns.items.length > 1)
    return shapedLike(guesses, rootOfSystem(equations.items, unknowns.items, guesses.items, env));
  return shapedLike(guesses, [rootOf(at(equations.items, 0), at(unknowns.items, 0), at(guesses.items, 0), env)]);
}

const findExtreme = (wanted: Wanted): Command =>
  onFormulas([FORMULA, UNKNOWNS, VALUES], ([expr, unknowns, guesses], env) => {
    checkUnknowns(unknowns, { guess: guesses });
    if (unknowns.items.length > 1)
      return shapedLike(guesses, extremeOfSeveral(wanted, expr, unknowns.items, guesses.items, env));
    return shapedLike(guesses, [extremeOf(wanted, expr, at(unknowns.items, 0), at(guesses.items, 0), env)]);
  });

export const NUMERICAL_CALCULUS: Topic = {
  title: "Numerical calculus",
  operations: [
    operation({
      word: "findroot",
      summary: "Solve numerically: a root of a formula or an equation, from a guess or in an interval, or of a system",
      keywords: "solve numerically, zero, fsolve, nsolve, Newton's method, nonlinear simultaneous equations, goal seek",
      effect: "formula 'x' guess → x, or the same with vectors",
      examples: [
        ["'x^2 - 2' 'x' 1 findroot", "1.4142135623731"],
        ["'cos(x) = x' 'x' 0..1 findroot", "0.739085133215161"],
        ["['x y = 6', 'x^2 - y = 7'] ['x', 'y'] [2, 2] findroot", "[[ 3, 2 ]]"],
      ],
      run: onFormulas([FORMULAS, UNKNOWNS, VALUES], (args, env) => findRoots(...args, env)),
    }),
    operation({
      word: "findmin",
      inverse: "findmax",
      summary:
        "Where a formula is least: downhill from a guess, or over a whole interval; vectors give several variables",
      keywords: "minimum, minimize, minimise, optimize, optimise, lowest point, argmin",
      effect: "formula 'x' guess → x",
      examples: [
        ["'x + 4 / x' 'x' 1 findmin", "2"],
        ["'cos(x)' 'x' 0..6 findmin", "3.14159265358979"],
        ["'x^2 + x y + y^2 - 3 x' ['x', 'y'] [0, 0] findmin", "[[ 2, -1 ]]"],
      ],
      run: findExtreme("minimum"),
    }),
    operation({
      word: "findmax",
      inverse: "findmin",
      summary: "Where a formula is greatest: uphill from a guess, or over a whole interval",
      keywords: "maximum, maximize, maximise, optimize, optimise, peak, argmax",
      effect: "formula 'x' guess → x",
      examples: [["'ln(x) / x' 'x' 1..10 findmax", "2.71828182845905"]],
      run: findExtreme("maximum"),
    }),
    operation({
      word: "integrate",
      summary: "Integrate a formula numerically between two limits, which may be infinite",
      keywords: "integral, definite integral, improper integral, area under a curve, quadrature",
      effect: "formula 'x' from to → integral",
      examples: [
        ["'1 / sqrt(x)' 'x' 0 1 integrate", "2"],
        ["'9.8_m/s^2 * t' 't' 0 2_s integrate", "19.6_m"],
        ["'x^2 exp(-x)' 'x' 0 inf integrate", "2"],
      ],
      run: onFormulas([FORMULA, UNKNOWN, VALUE, VALUE], ([expr, name, from, to], env) =>
        integralOf(expr, name, from, to, env),
      ),
    }),
    operation({
      word: "odesolve",
      summary: "Solve a differential equation y' = f(t, y) from its initial value; vectors make a system",
      keywords: "ODE, initial-value problem, simulate, Runge-Kutta, dynamics",
      effect: "formula 't' 'y' t0 y0 t1 → y at t1",
      examples: [
        ["'y' 't' 'y' 0 1 1 odesolve", "2.71828182845905"],
        ["['v', '-x'] 't' ['x', 'v'] 0 [0, 1] 'pi / 6' odesolve", "[[ 0.5, 0.866025403784439 ]]"],
      ],
      run: onFormulas(
        [FORMULAS, UNKNOWN, UNKNOWNS, VALUE, VALUES, VALUE],
        ([rates, time, unknowns, from, starts, to], env) => {
          checkUnknowns(unknowns, { formula: rates, "starting value": starts });
          const problem = { rates: rates.items, time, names: unknowns.items, from, starts: starts.items, to };
          return shapedLike(starts, valuesAtEnd(problem, env));
        },
      ),
    }),
  ],
};
