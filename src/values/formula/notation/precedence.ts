/**
 * Has mathjs parse a run of operands and operators. It is given stand-ins for the operands, because it would round
 * numbers and reserve names such as `in`; and no brackets, because it overflows the stack within 400 of them.
 */
import { at } from "../../../support/arrays.ts";
import { loadBundle } from "../../../support/bundles.ts";
import { fail } from "../../../support/errors.ts";
import { lazy } from "../../../support/lazy.ts";
import { type Expr, apply } from "../expression.ts";
import type * as Mathjs from "../mathjs.ts";

const mathjs = lazy(() => loadBundle("mathjs") as typeof Mathjs);

/** An operand, or an operator as mathjs spells it. */
export type Item = Expr | string;

const WORDS: Readonly<Record<string, string>> = {
  subtract: "sub",
  multiply: "mult",
  divide: "div",
  unaryMinus: "neg",
  factorial: "fact",
  smaller: "<",
  smallerEq: "<=",
  larger: ">",
  largerEq: ">=",
  equal: "==",
  unequal: "!=",
  bitAnd: "&",
  bitOr: "|",
  bitNot: "~",
  leftShift: "<<",
  rightArithShift: ">>",
  and: "land",
  or: "lor",
  not: "lnot",
};

const wordFor = (fn: string): string => WORDS[fn] ?? fn;

/** A number stays a number, because mathjs reads `1/2 x` as `(1/2) x` but `1/a x` as `1/(a x)`. */
function standIn(item: Item, index: number, items: readonly Item[]): string {
  if (typeof item === "string") return item;
  const followsOperand = typeof items[index - 1] === "object" || items[index - 1] === "!";
  return item.type === "constant" && !followsOperand ? String(index) : `_${index}`;
}

function partsOf(node: Mathjs.Syntax): readonly Mathjs.Syntax[] {
  if (node.type === "ConditionalNode") return [node.condition, node.trueExpr, node.falseExpr];
  return node.type === "OperatorNode" ? node.args : node.type === "RelationalNode" ? node.params : [];
}

/** `0 < x < 1` is `0 < x && x < 1`. */
function chained(words: readonly string[], operands: readonly Expr[]): Expr {
  if (words.some((word) => word === "==" || word === "!=") && words.some((word) => word !== "==")) {
    fail("syntax", "these comparisons in a row could be read in two ways: put brackets around one");
  }
  return words
    .map((word, index) => apply(word, operands.slice(index, index + 2)))
    .reduce((earlier, next) => apply("land", [earlier, next]));
}

/** The run must be well formed. */
export function parseRun(items: readonly Item[]): Expr {
  const operand = (index: number): Expr => at(items, index) as Expr;
  if (items.length === 1) return operand(0);
  const nodes: Mathjs.Syntax[] = [];
  const pending = [mathjs().parse(items.map(standIn).join(" "))];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    for (const part of partsOf(node)) pending.push(part);
  }
  const built: Expr[] = [];
  for (const node of nodes.reverse()) {
    const parts = built.splice(built.length - partsOf(node).length);
    if (node.type === "OperatorNode") built.push(apply(wordFor(node.fn), parts));
    else if (node.type === "RelationalNode") built.push(chained(node.conditionals.map(wordFor), parts));
    else if (node.type === "ConditionalNode") built.push(apply("if", parts));
    else built.push(operand(node.type === "ConstantNode" ? node.value : Number(node.name.slice(1))));
  }
  return at(built, 0);
}
