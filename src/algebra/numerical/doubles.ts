/** A formula in doubles, for searches that only have to come near. NaN stands for no value. */
import * as R from "../../numeric/arithmetic/real.ts";
import { at, generate } from "../../support/arrays.ts";
import { attempt } from "../../support/errors.ts";
import { NONE } from "../../units/powers.ts";
import { type Expr, apply, variable } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { asReal } from "../../values/kinds/real.ts";
import { angleUnit } from "../../values/modes.ts";
import { compilePlain } from "../real-function.ts";
import { closureOf } from "./closures.ts";

type Native = (a: number, b: number) => number;

const CONTEXT = R.nearest(17);

function natives(env: Env): ReadonlyMap<string, Native> {
  const radians = angleUnit(env.modes) === "deg" ? Math.PI / 180 : 1;
  const sameName = ["exp", "sqrt", "abs", "sinh", "cosh", "tanh", "log10"] as const;
  return new Map<string, Native>([
    ["add", (a, b) => a + b],
    ["sub", (a, b) => a - b],
    ["mult", (a, b) => a * b],
    ["div", (a, b) => a / b],
    ["pow", (a, b) => a ** b],
    ["neg", (a) => -a],
    ["inv", (a) => 1 / a],
    ["sq", (a) => a * a],
    ["ln", Math.log],
    ["atan", (a) => Math.atan(a) / radians],
    ...sameName.map((word): [string, Native] => [word, (a) => Math[word](a)]),
    ...(["sin", "cos", "tan"] as const).map((word): [string, Native] => [word, (a) => Math[word](a * radians)]),
  ]);
}

/** It is quick unless some function of a variable has to be left to the calculator. */
export function inDoubles(
  expr: Expr,
  names: readonly string[],
  env: Env,
): { f: (inputs: readonly number[]) => number; isQuick: boolean } {
  const known = natives(env);
  let slowCalls = 0;
  function slowly(word: string, arity: number): (args: readonly number[]) => number {
    const slots = generate(arity, String);
    const { f } = compilePlain({ expr: apply(word, slots.map(variable)), units: NONE }, slots, env);
    if (arity > 0) slowCalls++;
    return (args) => (args.every(Number.isFinite) ? attempt(() => f(args.map(R.of), CONTEXT))?.toNumber() : NaN) ?? NaN;
  }
  const run = closureOf<number, undefined>(expr, names, {
    constant: (value) => () => asReal(value, CONTEXT)?.toNumber() ?? NaN,
    call(word, arity) {
      const native = known.get(word);
      return native ? (args) => native(at(args, 0), args[1] ?? NaN) : slowly(word, arity);
    },
    choose: (condition, branch) => branch(condition !== 0),
    keyOf: () => 0,
  });
  return { f: (inputs) => run(inputs, undefined), isQuick: slowCalls === 0 };
}
