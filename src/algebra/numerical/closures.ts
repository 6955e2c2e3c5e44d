/** Turns a formula into closures once, so that evaluating it again and again walks no tree and looks up no word. */
import { at } from "../../support/arrays.ts";
import {
  type Expr,
  apply,
  argsOf,
  columnsIn,
  constant,
  fold,
  isConditional,
  variablesOf,
} from "../../values/formula/expression.ts";
import type { Env, MathFunction } from "../../values/kind.ts";
import { formula } from "../../values/kinds/formula.ts";
import type { Value } from "../../values/value.ts";
import { checkArity } from "../calculate.ts";
import { functionNamed } from "../evaluate.ts";

export type Closure<T, State> = (inputs: readonly T[], state: State) => T;

/** What the steps of a formula mean for one sort of number. `State` is whatever one evaluation carries along. */
export interface Arithmetic<T, State> {
  constant(value: Value): Closure<T, State>;
  call(word: string, arity: number): Closure<T, State>;
  /** Of the branches of an `if`, only the one that is wanted is evaluated. */
  choose(condition: T, branch: (holds: boolean) => T, state: State): T;
  /** A part without variables is worked out once for each key, which stands for the precision. */
  keyOf(state: State): number;
  /** The state for such a part, if it must leave no trace in the evaluation that first needs it. */
  aside?(state: State): State;
}

/** What a call stands for, which may be the making of a matrix from its cells. */
export function functionOf(word: string, arity: number, env: Env): MathFunction {
  if (columnsIn(word)) return { word, arity, call: (cells) => formula(apply(word, cells.map(constant))) };
  const fn = functionNamed(word, env);
  checkArity(fn, arity);
  return fn;
}

const eagerParts = (expr: Expr): readonly Expr[] => (isConditional(expr) ? argsOf(expr).slice(0, 1) : argsOf(expr));

/** The steps stand in a list, each after those that it uses, since a long sum is too deep a tree to recurse into. */
export function closureOf<T, State>(
  root: Expr,
  names: readonly string[],
  arithmetic: Arithmetic<T, State>,
): Closure<T, State> {
  const isFixed = variablesOf(root).size === 0;
  const steps: Closure<T, State>[] = [];
  const place = (step: Closure<T, State>): number => names.length + steps.push(step) - 1;
  const slotOf = (part: number | Expr): number =>
    typeof part === "number" ? part : place(closureOf(part, [], arithmetic));

  /** The slot that holds a part; or the part itself, for as long as it has no variables. */
  function visit(expr: Expr, parts: (number | Expr)[]): number | Expr {
    if (expr.type === "variable") return names.indexOf(expr.name);
    if (expr.type === "constant") return isFixed ? place(arithmetic.constant(expr.value)) : expr;
    if (isConditional(expr)) {
      const condition = slotOf(at(parts, 0));
      const branches = expr.args.slice(1).map((branch) => closureOf(branch, names, arithmetic));
      return place((slots, state) => {
        const branch = (holds: boolean): T => at(branches, holds ? 0 : 1)(slots, state);
        return arithmetic.choose(at(slots, condition), branch, state);
      });
    }
    if (!isFixed && parts.every((part) => typeof part !== "number")) return expr;
    const [call, sources] = [arithmetic.call(expr.word, parts.length), parts.map(slotOf)];
    const [first = 0, second = 0] = sources;
    if (sources.length === 1) return place((slots, state) => call([slots[first] as T], state));
    if (sources.length === 2) return place((slots, state) => call([slots[first] as T, slots[second] as T], state));
    return place((slots, state) =>
      call(
        sources.map((source) => slots[source] as T),
        state,
      ),
    );
  }

  const result = slotOf(fold(root, visit, eagerParts));
  const run: Closure<T, State> = (inputs, state) => {
    const slots = new Array<T>(names.length + steps.length);
    for (let index = 0; index < names.length; index++) slots[index] = inputs[index] as T;
    for (let index = 0; index < steps.length; index++)
      slots[names.length + index] = (steps[index] as Closure<T, State>)(slots, state);
    return slots[result] as T;
  };
  if (!isFixed) return run;
  const known = new Map<number, T>();
  return (inputs, state) => {
    const key = arithmetic.keyOf(state);
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = run(inputs, arithmetic.aside?.(state) ?? state)));
    return value;
  };
}
