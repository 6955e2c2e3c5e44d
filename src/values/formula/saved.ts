/** A formula as a flat list in postfix order: a name, `[constant]`, or `[word, number of arguments]`. */
import { fail } from "../../support/errors.ts";
import type { Json, Value } from "../value.ts";
import { type Expr, OPERATORS, apply, columnsIn, constant, fold, variable } from "./expression.ts";

export const isName = (text: string): boolean => /^[\p{L}_][\p{L}\p{M}\d_]*$/u.test(text);

const damaged = (): never => fail("file", "a saved formula is damaged");

export function saveFormula(root: Expr): Json[] {
  const items: Json[] = [];
  fold(root, (expr) => {
    if (expr.type === "call") items.push([expr.word, expr.args.length]);
    else items.push(expr.type === "variable" ? expr.name : [expr.value.save()]);
  });
  return items;
}

export function loadFormula(items: readonly Json[], loadValue: (saved: Json) => Value): Expr {
  const built: Expr[] = [];
  const load = (item: Json): Expr => {
    if (typeof item === "string") return isName(item) ? variable(item) : damaged();
    const [head = null, count] = Array.isArray(item) ? (item as readonly Json[]) : damaged();
    if (count === undefined) return constant(loadValue(head));
    if (typeof head !== "string" || typeof count !== "number") return damaged();
    const args = built.splice(built.length - count);
    const isMatrix = count > 0 && count % (columnsIn(head) ?? 0) === 0;
    const wanted = OPERATORS.get(head)?.operands.length ?? (isName(head) || isMatrix ? count : undefined);
    return args.length === count && count === wanted ? apply(head, args) : damaged();
  };
  for (const item of items) built.push(load(item));
  return (built.length === 1 ? built[0] : undefined) ?? damaged();
}
