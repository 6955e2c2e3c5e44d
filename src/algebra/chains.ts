/** A long sum or product as one node with many operands, for work that would be quadratic on its pairs. */
import { at } from "../support/arrays.ts";
import {
  type Build,
  type Expr,
  type Link,
  PRODUCT_WORDS,
  SUM_WORDS,
  apply,
  argsOf,
  chainOf,
  joinChain,
  wordOf,
} from "../values/formula/expression.ts";

export function linksOf(expr: Expr): Link[] | undefined {
  const words = [SUM_WORDS, PRODUCT_WORDS].find((family) => family.some((word) => word === wordOf(expr)));
  return words && chainOf(expr, words);
}

export const operandsOf = (expr: Expr): readonly Expr[] => linksOf(expr)?.map((link) => link.operand) ?? argsOf(expr);

/** The same call or chain with other operands. */
export function withOperands(expr: Expr, operands: readonly Expr[], build: Build = apply): Expr {
  if (expr.type !== "call") return expr;
  const links = linksOf(expr)?.map(({ word }, index) => ({ word, operand: at(operands, index) }));
  return links ? joinChain(links, build) : build(expr.word, operands);
}
