/** The tree of a formula. A long sum is a deep tree, so it is walked with `fold` and never by recursion. */
import * as R from "../../numeric/arithmetic/real.ts";
import { at, generate } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import { RealValue } from "../kinds/real.ts";
import type { Value } from "../value.ts";

export interface Constant {
  readonly type: "constant";
  readonly value: Value;
}

export interface Variable {
  readonly type: "variable";
  readonly name: string;
}

export interface Call {
  readonly type: "call";
  /** An operation's word, a relation, `if`, a matrix's mark, or the name of a function that is not built in. */
  readonly word: string;
  readonly args: readonly Expr[];
  readonly size: number;
  /** How deep its brackets go when it is written out. */
  readonly nesting: number;
}

export type Expr = Constant | Variable | Call;

/** How tightly each form holds together, loosest first. */
export const Binding = {
  relation: 0,
  either: 1,
  both: 2,
  bitOr: 3,
  bitAnd: 4,
  comparison: 5,
  shift: 6,
  sum: 7,
  product: 8,
  sign: 9,
  power: 10,
  factorial: 11,
  atom: 12,
} as const;

export interface Operator {
  readonly binding: number;
  /** For each operand, the loosest binding that needs no brackets. */
  readonly operands: readonly number[];
}

const leftToRight = (binding: number): Operator => ({ binding, operands: [binding, binding + 1] });
const PREFIX: Operator = { binding: Binding.sign, operands: [Binding.power] };
const COMPARISON: Operator = { binding: Binding.comparison, operands: [Binding.shift, Binding.shift] };

/** The bit operators go by their symbols, which keeps `a & b` and `and(a, b)` each as it was written. */
export const OPERATORS: ReadonlyMap<string, Operator> = new Map([
  ["=", leftToRight(Binding.relation)],
  ["->", leftToRight(Binding.relation)],
  ["lor", leftToRight(Binding.either)],
  ["land", leftToRight(Binding.both)],
  ["|", leftToRight(Binding.bitOr)],
  ["&", leftToRight(Binding.bitAnd)],
  ...["<", "<=", ">", ">=", "==", "!="].map((word) => [word, COMPARISON] as const),
  ["<<", leftToRight(Binding.shift)],
  [">>", leftToRight(Binding.shift)],
  ["add", leftToRight(Binding.sum)],
  ["sub", leftToRight(Binding.sum)],
  ["mult", leftToRight(Binding.product)],
  ["div", leftToRight(Binding.product)],
  ["mod", leftToRight(Binding.product)],
  ["neg", PREFIX],
  ["~", PREFIX],
  ["lnot", PREFIX],
  ["pow", { binding: Binding.power, operands: [Binding.factorial, Binding.factorial] }],
  ["fact", { binding: Binding.factorial, operands: [Binding.atom] }],
]);

export const argsOf = (expr: Expr): readonly Expr[] => (expr.type === "call" ? expr.args : []);
export const wordOf = (expr: Expr): string => (expr.type === "call" ? expr.word : "");
export const sizeOf = (expr: Expr): number => (expr.type === "call" ? expr.size : 1);
export const bindingOf = (expr: Expr): number => OPERATORS.get(wordOf(expr))?.binding ?? Binding.atom;

/** An equation or a rule. */
export const isRelation = (expr: Expr): boolean => bindingOf(expr) === Binding.relation;

/** `if(c, a, b)`, of which only one branch may be worked out. */
export const isConditional = (expr: Expr): boolean => wordOf(expr) === "if" && argsOf(expr).length === 3;

/** A matrix with formulas among its cells is a call of the word `[columns]`, so that the cells are parts of the tree. */
export const matrixForm = (cells: readonly Expr[], columns: number): Call => apply(`[${columns}]`, cells);
export const columnsIn = (word: string): number | undefined => (word[0] === "[" ? parseInt(word.slice(1)) : undefined);
export const columnsOf = (expr: Expr): number | undefined => columnsIn(wordOf(expr));

export function inRows<T>(cells: readonly T[], columns: number): T[][] {
  return generate(cells.length / columns, (row) => cells.slice(row * columns, (row + 1) * columns));
}

export const constant = (value: Value): Constant => ({ type: "constant", value });
export const variable = (name: string): Variable => ({ type: "variable", name });
export const number = (x: R.Real): Constant => constant(new RealValue(R.checkRange(x)));
export const ZERO = number(R.ZERO);
export const ONE = number(R.ONE);

/** Makes a call, and may simplify it. */
export type Build = (word: string, args: readonly Expr[]) => Expr;

/** Every call is made here, so no formula is ever past the limits. */
export function apply(word: string, args: readonly Expr[]): Call {
  const operands = OPERATORS.get(word)?.operands;
  let size = args.length < 2 ? 1 : 0;
  let nesting = 0;
  args.forEach((arg, index) => {
    if (isRelation(arg) && !columnsIn(word)) fail("type", "an equation or a rule cannot be part of a larger formula");
    const bracketed = !operands || bindingOf(arg) < at(operands, index);
    size += sizeOf(arg);
    nesting = Math.max(nesting, (arg.type === "call" ? arg.nesting : 0) + Number(bracketed));
  });
  checkLimit("formulaSize", size);
  checkLimit("nesting", nesting);
  return { type: "call", word, args, size, nesting };
}

/** Works from the leaves up: `visit` is given each node with the results for its parts. */
export function fold<T>(root: Expr, visit: (expr: Expr, parts: T[]) => T, partsOf = argsOf): T {
  const order: (readonly [Expr, number])[] = [];
  const pending = [root];
  for (let expr = pending.pop(); expr; expr = pending.pop()) {
    const parts = partsOf(expr);
    order.push([expr, parts.length]);
    for (const part of parts) pending.push(part);
  }
  const results: T[] = [];
  for (const [expr, count] of order.reverse()) results.push(visit(expr, results.splice(results.length - count)));
  return results[0] as T;
}

export interface Link {
  /** The operator before the operand. The first operand has `add` or `mult`. */
  readonly word: string;
  readonly operand: Expr;
}

export const SUM_WORDS = ["add", "sub"] as const;
export const PRODUCT_WORDS = ["mult", "div"] as const;

/** The operands of a run such as `a + b - c`, from left to right. */
export function chainOf(expr: Expr, words: readonly string[]): Link[] {
  const links: Link[] = [];
  let rest = expr;
  for (; rest.type === "call" && words.includes(rest.word); rest = at(rest.args, 0)) {
    links.push({ word: rest.word, operand: at(rest.args, 1) });
  }
  links.push({ word: at(words, 0), operand: rest });
  return links.reverse();
}

/** The inverse of `chainOf`. */
export function joinChain(links: readonly Link[], build: Build = apply): Expr {
  return links.slice(1).reduce((left, { word, operand }) => build(word, [left, operand]), at(links, 0).operand);
}

export function variablesOf(expr: Expr): Set<string> {
  const names = new Set<string>();
  fold(expr, (node) => node.type === "variable" && names.add(node.name));
  return names;
}

/** Replaces variables, all at once. */
export function substitute(root: Expr, replacement: (name: string) => Expr | undefined, build: Build = apply): Expr {
  return fold<Expr>(root, (expr, args) => {
    if (expr.type === "call") return build(expr.word, args);
    return (expr.type === "variable" ? replacement(expr.name) : undefined) ?? expr;
  });
}
