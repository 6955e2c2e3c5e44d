/**
 * Has mathjs parse a run of operands and operators. It is given stand-ins for the operands, because it would round
 * numbers and reserve names such as `in`; and no brackets, because it overflows the stack within 400 of them.
 */
import { at } from "../../support/arrays.ts";
import { loadBundle } from "../../support/bundles.ts";
import { lazy } from "../../support/lazy.ts";
import { type Expr, apply } from "./expression.ts";
import type * as Mathjs from "./mathjs.ts";

const mathjs = lazy(() => loadBundle("mathjs") as typeof Mathjs);

/** An operand, or an operator as mathjs spells it. */
export type Item = Expr | string;

const WORDS: Readonly<Record<string, string>> = {
  subtract: "sub",
  multiply: "mult",
  divide: "div",
  unaryMinus: "neg",
  factorial: "fact",
};

/** A number stays a number, because mathjs reads `1/2 x` as `(1/2) x` but `1/a x` as `1/(a x)`. */
function standIn(item: Item, index: number, items: readonly Item[]): string {
  if (typeof item === "string") return item;
  const followsOperand = typeof items[index - 1] === "object" || items[index - 1] === "!";
  return item.type === "constant" && !followsOperand ? String(index) : `_${index}`;
}

/** The run must be well formed. */
export function parseRun(items: readonly Item[]): Expr {
  const operand = (index: number): Expr => at(items, index) as Expr;
  if (items.length === 1) return operand(0);
  const nodes: Mathjs.Syntax[] = [];
  const pending = [mathjs().parse(items.map(standIn).join(" "))];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    if (node.type === "OperatorNode") pending.push(...node.args);
  }
  const built: Expr[] = [];
  for (const node of nodes.reverse()) {
    if (node.type === "OperatorNode") built.push(apply(WORDS[node.fn] ?? node.fn, built.splice(-node.args.length)));
    else built.push(operand(node.type === "ConstantNode" ? node.value : Number(node.name.slice(1))));
  }
  return at(built, 0);
}
