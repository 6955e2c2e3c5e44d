/** What the names in a formula stand for. */
import * as C from "../numeric/arithmetic/complex.ts";
import * as R from "../numeric/arithmetic/real.ts";
import { fail } from "../support/errors.ts";
import { checkLimit } from "../support/limits.ts";
import { quoted } from "../support/text.ts";
import { type Expr, apply, constant, fold, substitute, variable, variablesOf } from "../values/formula/expression.ts";
import type { Env } from "../values/kind.ts";
import { complex } from "../values/kinds/complex.ts";
import { FormulaValue, toExpr } from "../values/kinds/formula.ts";
import { measured } from "../values/kinds/quantity.ts";

/** Names that mean a constant for as long as no variable has them. */
export const DEFAULTS: ReadonlyMap<string, Expr> = new Map<string, Expr>([
  ["e", apply("euler", [])],
  ["i", constant(complex(C.of(R.ZERO, R.ONE)))],
]);

type Lookup = (name: string) => Expr | undefined;

/** Looks up variables. Each stored formula goes once through `expand`, which may look up more. */
export function definitions(env: Env, expand: (definition: Expr, lookup: Lookup) => Expr): Lookup {
  const known = new Map<string, Expr>();
  const open = new Set<string>();
  return function lookup(name) {
    const value = env.variables.get(name);
    if (!value) return undefined;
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

/** Puts in every stored value, and calculates nothing. */
export const withValues = (expr: Expr, env: Env): Expr => substitute(expr, definitions(env, substitute));

/** Puts in the stored formulas that depend on `name`: calculus must not take them for constants. */
export function withDependents(expr: Expr, name: string, env: Env): Expr {
  const formulas = [...env.variables].filter(([other, value]) => other !== name && value instanceof FormulaValue);
  const lookup = definitions({ ...env, variables: new Map(formulas) }, substitute);
  return substitute(expr, (other) => {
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
    if (expr.type === "call") return parts.includes(true);
    const value = expr.type === "constant" ? expr.value : env.variables.get(expr.name);
    return value !== undefined && measured(value).magnitude.kind === "matrix";
  });
}
