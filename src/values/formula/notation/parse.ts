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
import { at } from "../../../support/arrays.ts";
import { attempt, fail } from "../../../support/errors.ts";
import { checkLimit } from "../../../support/limits.ts";
import { quoted } from "../../../support/text.ts";
import { NUMBER } from "../../format-real.ts";
import type { Modes } from "../../modes.ts";
import { type Expr, apply, argsOf, constant, variable, wordOf } from "../expression.ts";
import { matchAt } from "../../scanner.ts";
import { literalAt } from "../literals.ts";
import { dialectOf } from "./dialects.ts";
import { type Callee, Group, type Role, percentOf } from "./group.ts";
import { type Reading, callOf, constantNamed, isCalledAcrossSpace, subscript } from "./names.ts";
import { type Operators, operatorsOf } from "./operators.ts";
import { noteLiteral, notePowerInC } from "./traps.ts";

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
    this.group = new Group("formula", offset, "");
    this.operators = operatorsOf(reading.dialect);
  }

  parse(): Expr {
    for (this.take(SPACE); this.offset < this.text.length; this.take(SPACE)) {
      if (this.group.role === "rows") this.readRow();
      else if (this.group.wantsOperand) this.readOperandOrSign();
      else this.readAfterOperand();
    }
    if (this.group.wantsOperand && this.group.role !== "rows")
      this.fault("the formula ends where a number or a name should be");
    if (this.outer.length > 0) fail("syntax", "the bracket is never closed", this.group.offset);
    this.group.finishItem();
    return at(this.group.finished, 0);
  }

  private get character(): string {
    return String.fromCodePoint(this.text.codePointAt(this.offset) ?? 0);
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

  private pushLeaf(leaf: Expr): true {
    checkLimit("formulaSize", ++this.operands);
    this.group.pushOperand(leaf);
    return true;
  }

  private readOperandOrSign(): void {
    const prefix = this.take(this.operators.prefix);
    if (prefix) return this.group.pushOperator(this.operators.meaning(prefix, "prefix"));
    if ((this.reading.dialect.likeC && this.take(CAST)) || this.readOperand()) return;
    const sign = this.take(/[-+]/y) ?? this.fault(`a number or a name should be where ${quoted(this.character)} is`);
    if (sign === "-") this.group.pushOperator(sign);
  }

  private readAfterOperand(): void {
    const { character, group, reading } = this;
    if (this.sees(RELATION)) return this.readRelation();
    if (group.last !== "!" && this.take(PERCENT)) return group.changeOperand(percentOf);
    if (this.offset === this.subscriptAt && this.readSubscript()) return;
    const operator = this.take(this.operators.infix);
    if (operator === "^" && reading.dialect.likeC) notePowerInC(reading.env);
    if (operator) return this.group.pushOperator(this.operators.meaning(operator, "infix"));
    if (this.text.startsWith(group.closer, this.offset) && group.closer !== "") return this.close();
    if (character === "," && group.role !== "formula" && group.role !== "brackets") {
      this.offset++;
      return this.group.finishItem();
    }
    const { last } = group;
    const twoNumbers = /[\d.]/.test(character) && typeof last === "object" && last.type === "constant";
    if (twoNumbers) this.fault("an operator is missing between two numbers");
    if (!this.readOperand()) this.fault(`${quoted(character)} does not belong here`);
  }

  private readRelation(): void {
    const { group } = this;
    if (group.takesRelation) {
      group.beginRelation(this.take(RELATION) === "=" ? "=" : "->");
    } else if (this.reading.dialect.operators["=="] === " = " && this.take(/=/y)) {
      this.group.pushOperator("==");
    } else {
      this.fault(
        `only a whole formula can be an equation or a rule${this.character === "=" ? "; to compare, write ==" : ""}`,
      );
    }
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

  private open(role: Role, closer: string, offset = this.offset, callee?: Callee): true {
    checkLimit("nesting", this.outer.push(this.group));
    this.group = new Group(role, offset, closer, callee);
    this.offset += closer.length;
    return true;
  }

  private close(): void {
    const { group } = this;
    const { role, callee, finished, offset } = group;
    if (role !== "rows") group.finishItem();
    this.group = at(this.outer.splice(-1), 0);
    this.offset += group.closer.length;
    if (callee) this.closeCall(callee, finished, offset);
    else if (role === "subscript") this.closeSubscript(finished, offset);
    else if (this.group.role === "rows") this.group.finished.push(group.asMatrix());
    else this.group.pushOperand(role === "brackets" ? at(finished, 0) : group.asMatrix());
  }

  private closeCall({ name, spaced }: Callee, args: readonly Expr[], offset: number): void {
    if (spaced && args.length === 1) {
      this.pushLeaf(variable(name));
      return this.group.pushOperand(at(args, 0));
    }
    const isHead = this.group.takesRelation && this.group.last === undefined && this.sees(/\s*:?=(?!=)/y);
    if (isHead && args.every((arg) => arg.type === "variable")) this.defined = name;
    this.group.pushOperand(callOf(name, args, this.reading, offset, this.defined));
    this.subscriptAt = this.offset;
  }

  /** `a[1][2]` is `a[1, 2]`. */
  private closeSubscript(indexes: readonly Expr[], offset: number): void {
    this.group.changeOperand((base) => {
      const expr = subscript(base, indexes, this.reading.dialect);
      const isSecond = wordOf(base) === "get" && this.text[offset - 1] === "]";
      if (indexes.length > (isSecond ? 1 : 2)) fail("syntax", "a matrix takes one subscript or two", offset);
      return isSecond ? apply("at", [...argsOf(base), ...argsOf(expr).slice(1)]) : expr;
    });
    this.subscriptAt = this.offset;
  }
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
