/** A function that the user defined is a variable that holds its own equation: `f` holds `'f(x) = x^2'`. */
import { isLate } from "../../support/released-words.ts";
import type { Env } from "../kind.ts";
import { type Expr, OPERATORS, argsOf, wordOf } from "./expression.ts";

export interface Definition {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly body: Expr;
}

/** The words of the first release cannot be redefined: the algebra is written in them. */
export const canBeDefined = (name: string): boolean => isLate(name) && !OPERATORS.has(name) && /^[\p{L}_]/u.test(name);

/** Undefined unless it is an equation with a call of distinct names on its left. */
export function asDefinition(expr: Expr): Definition | undefined {
  const [head, body] = wordOf(expr) === "=" ? argsOf(expr) : [];
  if (head?.type !== "call" || !body || !canBeDefined(head.word)) return undefined;
  const parameters = head.args.flatMap((arg) => (arg.type === "variable" ? arg.name : []));
  return new Set(parameters).size === head.args.length ? { name: head.word, parameters, body } : undefined;
}

export function definitionOf(name: string, { variables }: Pick<Env, "variables">): Definition | undefined {
  const stored = variables.get(name);
  const definition = stored?.abilities.unknown && asDefinition(stored.value as Expr);
  return definition?.name === name ? definition : undefined;
}
