import * as R from "../../../numeric/arithmetic/real.ts";
import { at } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import { checkLimit } from "../../../support/limits.ts";
import { counted } from "../../../support/text.ts";
import { RealValue } from "../../kinds/real.ts";
import { type Expr, apply, argsOf, matrixForm, number, wordOf } from "../expression.ts";
import { type Item, parseRun } from "./precedence.ts";

export type Role = "formula" | "brackets" | "arguments" | "subscript" | "cells" | "rows";

/** The function whose arguments a group holds. Across a space, a single one is a factor instead. */
export interface Callee {
  readonly name: string;
  readonly spaced: boolean;
}

/** The whole formula, or what the parser has read since an opening bracket. */
export class Group {
  /** Its arguments, cells or rows so far. */
  readonly finished: Expr[] = [];
  private run: Item[] = [];
  /** The powers and signs that wait for the operand at hand. mathjs recurses once for each. */
  private waiting = 0;
  /** The left side of an equation or a rule. */
  private relation?: { readonly word: string; readonly left: Expr };

  constructor(
    readonly role: Role,
    readonly offset: number,
    readonly closer: string,
    readonly callee?: Callee,
  ) {}

  get last(): Item | undefined {
    return this.run.at(-1);
  }

  get wantsOperand(): boolean {
    return typeof this.last !== "object" && this.last !== "!";
  }

  /** Whether an equation or a rule could still be made of it. */
  get takesRelation(): boolean {
    return (this.role === "formula" || this.role === "cells") && !this.relation;
  }

  pushOperand(operand: Expr): void {
    // Two operands side by side are a product, which ends any powers before it.
    if (!this.wantsOperand) this.waiting = 0;
    this.run.push(operand);
  }

  pushOperator(operator: string): void {
    this.waiting = operator === "^" || this.wantsOperand ? this.waiting + 1 : 0;
    checkLimit("nesting", Math.floor(this.waiting / 2));
    this.run.push(operator);
  }

  /** For what binds more tightly than any operator. The last item must be an operand. */
  changeOperand(change: (operand: Expr) => Expr): void {
    this.run.push(change(this.run.pop() as Expr));
  }

  beginRelation(word: string): void {
    this.relation = { word, left: this.takeRun() };
  }

  /** Ends an argument, a cell or the whole formula. */
  finishItem(): void {
    const { relation } = this;
    const mayBeEquation = this.takesRelation && this.run.includes("==");
    const expr = this.takeRun();
    if (relation) this.finished.push(apply(relation.word, [relation.left, expr]));
    else this.finished.push(mayBeEquation && wordOf(expr) === "==" ? apply("=", argsOf(expr)) : expr);
    this.relation = undefined;
  }

  /** Of finished cells or rows. */
  asMatrix(): Expr {
    if (this.role === "cells") return matrixForm(this.finished, this.finished.length);
    const rows = this.finished.map(argsOf);
    const columns = at(rows, 0).length;
    const ragged = rows.findIndex((row) => row.length !== columns);
    if (ragged < 0) return matrixForm(rows.flat(), columns);
    const cells = counted(at(rows, ragged).length, "cell");
    return fail("shape", `row ${ragged + 1} has ${cells}, and row 1 has ${columns}`, this.offset);
  }

  private takeRun(): Expr {
    const { run } = this;
    this.run = [];
    this.waiting = 0;
    let unanswered = 0;
    for (const item of run) if (unanswered >= 0) unanswered += Number(item === "?") - Number(item === ":");
    return unanswered === 0 ? parseRun(run) : fail("syntax", "each ? needs its :", this.offset);
  }
}

export function percentOf(operand: Expr): Expr {
  if (operand.type === "constant" && operand.value instanceof RealValue)
    return number(R.shift(operand.value.value, -2));
  return apply("div", [operand, number(R.of(100))]);
}
