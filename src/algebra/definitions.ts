/** What the names in a formula stand for. */
import * as C from "../numeric/arithmetic/complex.ts";
import * as R from "../numeric/arithmetic/real.ts";
import { fail } from "../support/errors.ts";
import { checkLimit } from "../support/limits.ts";
import { quoted } from "../support/text.ts";
import { definitionOf } from "../values/formula/definition.ts";
import {
  type Expr,
  apply,
  columnsOf,
  constant,
  fold,
  substitute,
  variable,
  variablesOf,
} from "../values/formula/expression.ts";
import type { Env } from "../values/kind.ts";
import { complex } from "../values/kinds/complex.ts";
import { FormulaValue, toExpr } from "../values/kinds/formula.ts";
import { measured } from "../values/kinds/quantity.ts";
import { checkArity } from "./calculate.ts";

/** Names that mean a constant for as long as no variable has them. */
export const DEFAULTS: ReadonlyMap<string, Expr> = new Map<string, Expr>([
  ["e", apply("euler", [])],
  ["i", constant(complex(C.of(R.ZERO, R.ONE)))],
]);

export type Lookup = (name: string) => Expr | undefined;

/** The name under which a leaf is looked up. `inf` may have been read before a variable took that name. */
export function nameOf(leaf: Expr): string | undefined {
  return leaf.type === "variable"
    ? leaf.name
    : leaf.type === "constant" && leaf.value.infinite === 1
      ? "inf"
      : undefined;
}

/** Looks up variables. Each stored formula goes once through `expand`, which may look up more. */
export function definitions(env: Env, expand: (definition: Expr, lookup: Lookup) => Expr): Lookup {
  const known = new Map<string, Expr>();
  const open = new Set<string>();
  return function lookup(name) {
    const value = env.variables.get(name);
    if (!value || definitionOf(name, env)) return undefined;
    if (open.has(name)) fail("domain", `the variable ${quoted(name)} is defined by itself`);
    checkLimit("nesting", open.add(name).size);
    const expr = known.get(name) ?? expand(toExpr(value), lookup);
    known.set(name, expr);
    open.delete(name);
    return expr;
  };
}

export function without(name: string, env: Env): Env {
  return { ...env, variables: new Map([...env.variables].filter(([other]) => other !== name)) };
}

/** The user's functions that an expression calls, directly or by way of others. */
function calledBy(expr: Expr, env: Env): Set<string> {
  const called = new Set<string>();
  const pending = [expr];
  const visit = (node: Expr): void => {
    const definition = node.type === "call" && !called.has(node.word) && definitionOf(node.word, env);
    if (!definition) return;
    called.add(definition.name);
    pending.push(definition.body);
  };
  for (let next = pending.pop(); next; next = pending.pop()) fold(next, visit);
  return called;
}

/** Writes out the calls of the user's functions. A function that leads back to itself stays a call. */
export function withFunctions(root: Expr, env: Env): Expr {
  if (calledBy(root, env).size === 0) return root;
  const bodies = new Map<string, Expr | undefined>();
  const writeOut = (word: string, args: readonly Expr[]): Expr => {
    const definition = definitionOf(word, env);
    if (!definition) return apply(word, args);
    const { parameters, body } = definition;
    checkArity({ word, arity: parameters.length }, args.length);
    if (!bodies.has(word)) {
      // Under names that no variable can have, the parameters do not capture what the functions inside name.
      const marked = substitute(body, (name) =>
        parameters.includes(name) ? variable(`${parameters.indexOf(name)}`) : undefined,
      );
      bodies.set(word, calledBy(body, env).has(word) ? undefined : substitute(marked, () => undefined, writeOut));
    }
    const written = bodies.get(word);
    return written
      ? substitute(written, (name) => (/^\d/.test(name) ? args[Number(name)] : undefined))
      : apply(word, args);
  };
  return substitute(root, () => undefined, writeOut);
}

const storedIn = (env: Env, functions: Env): Lookup =>
  definitions(env, (definition, lookup) => substitute(withFunctions(definition, functions), lookup));

/** Puts in every stored value and function, and calculates nothing. */
export const withValues = (expr: Expr, env: Env): Expr => substitute(withFunctions(expr, env), storedIn(env, env));

/** Puts in the user's functions, and the stored formulas that depend on `name`: calculus must not take them for constants. */
export function withDependents(expr: Expr, name: string, env: Env): Expr {
  const formulas = [...env.variables].filter(([other, value]) => other !== name && value instanceof FormulaValue);
  const lookup = storedIn({ ...env, variables: new Map(formulas) }, env);
  return substitute(withFunctions(expr, env), (other) => {
    const definition = lookup(other);
    return definition && variablesOf(definition).has(name) ? definition : undefined;
  });
}

/** For calculus by `name`, which then stands for itself: not for its stored value, nor for the constant `e`. */
export function withUnknown(name: string, env: Env): Env {
  return { ...env, variables: new Map(env.variables).set(name, new FormulaValue(variable(name))) };
}

export function holdsMatrix(root: Expr, env: Env): boolean {
  return fold<boolean>(root, (expr, parts) => {
    if (expr.type === "call") return columnsOf(expr) !== undefined || parts.includes(true);
    const value = expr.type === "constant" ? expr.value : env.variables.get(expr.name);
    return value !== undefined && measured(value).magnitude.kind === "matrix";
  });
}
