/**
 * Reads a formula. Faults are found here, where their place is known; mathjs gives the operators their order.
 *
 *   formula    = test [("=" | "->" | ":=") test]          a lone `a == b` is an equation too
 *   test       = both {"||" both}
 *   both       = bitOr {"&&" bitOr}
 *   bitOr      = bitAnd {"|" bitAnd}
 *   bitAnd     = comparison {"&" comparison}
 *   comparison = shift {("<" | "<=" | ">" | ">=" | "==" | "!=") shift}      `a < b < c` tests both
 *   shift      = sum {("<<" | ">>") sum}
 *   sum        = product {("+" | "-") product}
 *   product    = factors {("*" | "/" | "%" | "mod") factors}
 *   factors    = signed {signed}                          but `1/2 x` is `(1/2) x`
 *   signed     = ("-" | "+" | "~" | "!") signed | power
 *   power      = operand {"%"} ["!"] [("^" | "**") signed]
 *   operand    = literal | "$"… | "(" test ")" | matrix | (name | call) ["[" test ["," test] "]"]
 *   call       = name "(" [test {"," test}] ")"
 *   matrix     = cells | "[" cells {[","] cells} "]"
 *   cells      = "[" formula {"," formula} "]"
 *
 * A `%` is a percentage when no operand follows it, or a `+` or `-` and a space does. Otherwise it is the remainder.
 */
import * as R from "../../../numeric/arithmetic/real.ts";
import { at } from "../../../support/arrays.ts";
import { attempt, fail } from "../../../support/errors.ts";
import { checkLimit } from "../../../support/limits.ts";
import { counted, quoted } from "../../../support/text.ts";
import { NUMBER } from "../../format-real.ts";
import { RealValue } from "../../kinds/real.ts";
import type { Modes } from "../../modes.ts";
import { type Expr, apply, argsOf, constant, matrixForm, number, variable, wordOf } from "../expression.ts";
import { literalAt, matchAt } from "../literals.ts";
import { dialectOf } from "./dialects.ts";
import { type Reading, callOf, constantNamed, isCalledAcrossSpace, subscript } from "./names.ts";
import { type Operators, operatorsOf } from "./operators.ts";
import { type Item, parseRun } from "./precedence.ts";
import { noteLiteral, notePowerInC } from "./traps.ts";

/** The whole formula, or what has been read since an opening bracket. */
interface Group {
  readonly role: "formula" | "brackets" | "arguments" | "subscript" | "cells" | "rows";
  readonly offset: number;
  readonly closer: string;
  /** The function whose arguments these are. Across a space, a single one is a factor instead. */
  readonly call?: { readonly name: string; readonly spaced: boolean };
  readonly finished: Expr[];
  run: Item[];
  /** The powers and signs that wait for the operand at hand. mathjs recurses once for each. */
  waiting: number;
  /** The left side of an equation or a rule. */
  relation?: { readonly word: string; readonly left: Expr };
}

const SPACE = /\s*/y;
const NAME = /@?[\p{L}_][\p{L}\p{M}\d_]*/uy;
const LEVEL = /\$+/y;
const RELATION = /->|→|:=|=(?!=)/y;
const PERCENT = /%(?=\s*(?:$|[-+]\s|[*/^%×÷·,)\]}=>&|?:≤≥≠→]|->|!=|<(?!\d{4}-\d\d-\d\d)))/y;
const TIGHTER_THAN_SIGN = /\s*(?:\^|\*\*|!(?!=))/y;
const NO_ARGUMENTS = /\(\s*\)/y;
const CAST = /\((?:double|int|u?int\d+_t)\)/y;
const COMPLEX = new RegExp(String.raw`\(\s*${NUMBER}\s*[,<]\s*${NUMBER}\s*\)`, "y");
const DOUBLE_COMPLEX = /\([-+\d.d]+,\s*[-+\d.d]+\)/iy;
const HUNDRED = R.of(100);

class Parser {
  private group: Group;
  private readonly outer: Group[] = [];
  private readonly operators: Operators;
  private operands = 0;
  /** Where the last name, call or subscript ended: a `[` just there opens a subscript. */
  private subscriptAt = -1;
  private defined?: string;

  constructor(
    private readonly text: string,
    private offset: number,
    private readonly reading: Reading,
  ) {
    this.group = { role: "formula", offset, closer: "", finished: [], run: [], waiting: 0 };
    this.operators = operatorsOf(reading.dialect);
  }

  parse(): Expr {
    for (this.take(SPACE); this.offset < this.text.length; this.take(SPACE)) {
      if (this.group.role === "rows") this.readRow();
      else if (this.wantsOperand) this.readOperandOrSign();
      else this.readAfterOperand();
    }
    if (this.wantsOperand && this.group.role !== "rows")
      this.fault("the formula ends where a number or a name should be");
    if (this.outer.length > 0) fail("syntax", "the bracket is never closed", this.group.offset);
    this.finishItem();
    return at(this.group.finished, 0);
  }

  private get wantsOperand(): boolean {
    const last = this.group.run.at(-1);
    return typeof last !== "object" && last !== "!";
  }

  private get character(): string {
    return String.fromCodePoint(this.text.codePointAt(this.offset) ?? 0);
  }

  private get takesRelations(): boolean {
    return this.group.role === "formula" || this.group.role === "cells";
  }

  private sees(pattern: RegExp): boolean {
    return matchAt(pattern, this.text, this.offset) !== undefined;
  }

  private take(pattern: RegExp): string | undefined {
    const found = matchAt(pattern, this.text, this.offset);
    this.offset += found?.length ?? 0;
    return found;
  }

  private fault(message: string): never {
    return fail("syntax", message, this.offset);
  }

  private pushOperand(operand: Expr): void {
    // Two operands side by side are a product, which ends any powers before it.
    if (!this.wantsOperand) this.group.waiting = 0;
    this.group.run.push(operand);
  }

  private pushLeaf(leaf: Expr): true {
    checkLimit("formulaSize", ++this.operands);
    this.pushOperand(leaf);
    return true;
  }

  private pushOperator(operator: string): void {
    const { group } = this;
    group.waiting = operator === "^" || this.wantsOperand ? group.waiting + 1 : 0;
    checkLimit("nesting", Math.floor(group.waiting / 2));
    group.run.push(operator);
  }

  private takeRun(): Expr {
    const { run } = this.group;
    this.group.run = [];
    this.group.waiting = 0;
    const unanswered = run.reduce(
      (open, item) => (open < 0 ? open : open + Number(item === "?") - Number(item === ":")),
      0,
    );
    if (unanswered !== 0) this.fault("each ? needs its :");
    return parseRun(run);
  }

  /** Ends an argument, a cell or the whole formula. */
  private finishItem(): void {
    const { relation, run, finished } = this.group;
    const expr = this.takeRun();
    const isEquation = this.takesRelations && wordOf(expr) === "==" && run.includes("==");
    finished.push(
      relation ? apply(relation.word, [relation.left, expr]) : isEquation ? apply("=", argsOf(expr)) : expr,
    );
    this.group.relation = undefined;
  }

  private readOperandOrSign(): void {
    const prefix = this.take(this.operators.prefix);
    if (prefix) return this.pushOperator(this.operators.meaning(prefix, "prefix"));
    if ((this.reading.dialect.likeC && this.take(CAST)) || this.readOperand()) return;
    const sign = this.take(/[-+]/y) ?? this.fault(`a number or a name should be where ${quoted(this.character)} is`);
    if (sign === "-") this.pushOperator(sign);
  }

  private readAfterOperand(): void {
    const { character, group, reading } = this;
    if (this.sees(RELATION)) return this.readRelation();
    if (this.sees(PERCENT)) return this.readPercent();
    if (this.offset === this.subscriptAt && this.readSubscript()) return;
    const operator = this.take(this.operators.infix);
    if (operator === "^" && reading.dialect.likeC) notePowerInC(reading.env);
    if (operator) return this.pushOperator(this.operators.meaning(operator, "infix"));
    if (this.text.startsWith(group.closer, this.offset) && group.closer !== "") return this.close();
    if (character === "," && group.role !== "formula" && group.role !== "brackets") {
      this.offset++;
      return this.finishItem();
    }
    const last = group.run.at(-1);
    const twoNumbers = /[\d.]/.test(character) && typeof last === "object" && last.type === "constant";
    if (twoNumbers) this.fault("an operator is missing between two numbers");
    if (!this.readOperand()) this.fault(`${quoted(character)} does not belong here`);
  }

  private readRelation(): void {
    const { group } = this;
    if (this.takesRelations && !group.relation) {
      group.relation = { word: this.take(RELATION) === "=" ? "=" : "->", left: this.takeRun() };
    } else if (this.reading.dialect.operators["=="] === " = " && this.take(/=/y)) {
      this.pushOperator("==");
    } else {
      this.fault(
        `only a whole formula can be an equation or a rule${this.character === "=" ? "; to compare, write ==" : ""}`,
      );
    }
  }

  private readPercent(): void {
    const operand = this.group.run.pop();
    if (typeof operand !== "object") return this.fault('"%" does not belong here');
    const x = operand.type === "constant" && operand.value instanceof RealValue && operand.value.value;
    this.group.run.push(x ? number(R.mul(x, R.powerOfTen(-2), R.EXACT)) : apply("div", [operand, number(HUNDRED)]));
    this.offset++;
  }

  /** `a[[1, 2][3, 4]]` and `a[1, 2, 3]` are products with a matrix. */
  private readSubscript(): boolean {
    if (this.reading.dialect.wolfram) return this.sees(/\[\[/y) && this.open("subscript", "]]");
    return this.sees(/\[(?!\s*\[|[^[\](),]*,[^[\](),]*,)/y) && this.open("subscript", "]");
  }

  private readOperand(): boolean {
    const { dialect, level } = this.reading;
    if (this.readLiteral()) return true;
    if (dialect.likeFortran && this.sees(DOUBLE_COMPLEX))
      return this.open("arguments", ")", this.offset, { name: "cmplx", spaced: false });
    if (this.character === "(") return this.open("brackets", ")");
    if (this.character === "[") return this.open(this.sees(/\[\s*\[/y) ? "rows" : "cells", "]");
    if (this.character === "{" && dialect.wolfram) return this.open(this.sees(/\{\s*\{/y) ? "rows" : "cells", "}");
    const dollars = level && this.take(LEVEL);
    return dollars ? this.pushLeaf(level(dollars.length)) : this.readName();
  }

  private readLiteral(): boolean {
    const { dialect, literal, env } = this.reading;
    const find = (): ReturnType<typeof literalAt> => literalAt(this.text, this.offset, dialect, literal);
    // A matrix that is no literal has formulas for cells.
    const found = "[{".includes(this.character) ? attempt(find) : find();
    if (!found) return false;
    // The sign in -2^2 is not the number's.
    if (this.character === "-" && matchAt(TIGHTER_THAN_SIGN, this.text, found.end)) return false;
    noteLiteral(this.text, this.offset, env);
    this.offset = found.end;
    return this.pushLeaf(constant(found.value));
  }

  private readName(): boolean {
    const start = this.offset;
    const name = this.take(NAME);
    if (name === undefined) return false;
    const { reading } = this;
    const named = constantNamed(name.replace("@", ""), reading);
    if (named) return this.pushLeaf(named);
    this.subscriptAt = this.offset;
    if (name.startsWith("@")) return this.pushLeaf(variable(name.slice(1)));
    if (this.take(NO_ARGUMENTS)) return this.pushLeaf(callOf(name, [], reading, start));
    const gap = this.take(SPACE) !== "";
    const closer = this.character === "(" ? ")" : reading.dialect.wolfram && this.sees(/\[(?!\[)/y) ? "]" : undefined;
    const spaced = gap && closer !== undefined && !isCalledAcrossSpace(name, reading);
    if (closer && !(spaced && this.sees(COMPLEX))) return this.open("arguments", closer, start, { name, spaced });
    return this.pushLeaf(variable(name));
  }

  private readRow(): void {
    const { closer, finished } = this.group;
    if (this.character === closer) return this.close();
    if (finished.length > 0) this.take(/,\s*/y);
    if (this.character !== (closer === "]" ? "[" : "{"))
      this.fault("a matrix is rows in brackets, like [[a, b][c, d]]");
    this.open("cells", closer);
  }

  private open(role: Group["role"], closer: string, offset = this.offset, call?: Group["call"]): true {
    checkLimit("nesting", this.outer.push(this.group));
    this.group = { role, offset, closer, call, finished: [], run: [], waiting: 0 };
    this.offset += closer.length;
    return true;
  }

  private close(): void {
    if (this.group.role !== "rows") this.finishItem();
    const { role, call, finished, offset, closer } = this.group;
    this.group = at(this.outer.splice(-1), 0);
    this.offset += closer.length;
    if (call) return this.closeCall(call, finished, offset);
    if (role === "subscript") return this.closeSubscript(finished, offset);
    const expr =
      role === "brackets"
        ? at(finished, 0)
        : role === "rows"
          ? stacked(finished, offset)
          : matrixForm(finished, finished.length);
    if (this.group.role === "rows") this.group.finished.push(expr);
    else this.pushOperand(expr);
  }

  private closeCall({ name, spaced }: NonNullable<Group["call"]>, args: readonly Expr[], offset: number): void {
    if (spaced && args.length === 1) {
      this.pushLeaf(variable(name));
      return this.pushOperand(at(args, 0));
    }
    const { role, run, relation } = this.group;
    const isHead = role === "formula" && run.length === 0 && !relation && this.sees(/\s*:?=(?!=)/y);
    if (isHead && args.every((arg) => arg.type === "variable")) this.defined = name;
    this.pushOperand(callOf(name, args, this.reading, offset, this.defined));
    this.subscriptAt = this.offset;
  }

  /** `a[1][2]` is `a[1, 2]`. */
  private closeSubscript(indexes: readonly Expr[], offset: number): void {
    const base = this.group.run.pop() as Expr;
    const expr = subscript(base, indexes, this.reading.dialect);
    const args = this.text[offset - 1] === "]" ? [...argsOf(base), ...argsOf(expr).slice(1)] : argsOf(expr);
    if (args.length > 3) fail("syntax", "a matrix takes one subscript or two", offset);
    this.group.run.push(apply(args.length === 2 ? "get" : "at", args));
    this.subscriptAt = this.offset;
  }
}

function stacked(rows: readonly Expr[], offset: number): Expr {
  const columns = argsOf(at(rows, 0)).length;
  rows.map(argsOf).forEach(({ length }, index) => {
    if (length !== columns)
      fail("shape", `row ${index + 1} has ${counted(length, "cell")}, and row 1 has ${columns}`, offset);
  });
  return matrixForm(rows.flatMap(argsOf), columns);
}

/** Reads the text from `start` on. The offset of a fault counts from the text's beginning. */
export function parseFormula(
  text: string,
  start: number,
  language: Modes["language"],
  reading: Omit<Reading, "dialect">,
): Expr {
  return new Parser(text, start, { ...reading, dialect: dialectOf(language) }).parse();
}
