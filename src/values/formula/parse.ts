/** Reads a formula. Faults are found here, where their place is known; mathjs gives the operators their order. */
import * as C from "../../numeric/arithmetic/complex.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import { at } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import { counted, quoted } from "../../support/text.ts";
import type { Env, ReadLiteral } from "../kind.ts";
import { complex } from "../kinds/complex.ts";
import { type Dialect, entryFor, wordsNamed } from "./dialects.ts";
import { type Expr, apply, constant, variable } from "./expression.ts";
import { literalAt, matchAt } from "./literals.ts";
import { type Item, parseRun } from "./precedence.ts";

export interface Reading {
  readonly env: Env;
  readonly dialect: Dialect;
  readonly literal: ReadLiteral;
  /** What `$`, `$$` and so on stand for. */
  readonly level?: (level: number) => Expr;
}

/** The whole formula, or what has been read since an opening bracket. */
interface Group {
  readonly offset: number;
  readonly closer: string;
  /** The function whose arguments these are. */
  readonly name?: string;
  readonly finished: Expr[];
  run: Item[];
  /** The powers and signs that wait for the operand at hand. mathjs recurses once for each. */
  waiting: number;
}

const SPACE = /\s*/y;
const NAME = /@?[\p{L}_][\p{L}\p{M}\d_]*/uy;
const LEVEL = /\$+/y;
const RELATION = /->|→|:=|==?/y;
const INFIX = /\*\*|[-+*/^%×÷·]|mod(?![\p{L}\d_])/iuy;
const FACTORIAL = /!(?![!=])/y;
const TIGHTER_THAN_SIGN = /\s*(?:\^|\*\*|!)/y;
const SPELLINGS = { "**": "^", "×": "*", "·": "*", "÷": "/", "%": "mod" };

class Parser {
  private offset: number;
  private group: Group;
  private readonly outer: Group[] = [];
  private relation?: string;
  private operands = 0;

  constructor(
    private readonly text: string,
    start: number,
    private readonly reading: Reading,
  ) {
    this.offset = start;
    this.group = { offset: start, closer: "", finished: [], run: [], waiting: 0 };
  }

  parse(): Expr {
    for (this.take(SPACE); this.offset < this.text.length; this.take(SPACE)) {
      if (this.wantsOperand) this.readOperandOrSign();
      else this.readAfterOperand();
    }
    if (this.wantsOperand) this.fault("the formula ends where a number or a name should be");
    if (this.outer.length > 0) fail("syntax", "the bracket is never closed", this.group.offset);
    this.endRun();
    return this.relation ? apply(this.relation, this.group.finished) : at(this.group.finished, 0);
  }

  private get wantsOperand(): boolean {
    const last = this.group.run.at(-1);
    return typeof last !== "object" && last !== "!";
  }

  private get character(): string {
    return String.fromCodePoint(this.text.codePointAt(this.offset) ?? 0);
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

  private endRun(): void {
    this.group.finished.push(parseRun(this.group.run));
    this.group.run = [];
    this.group.waiting = 0;
  }

  private readOperandOrSign(): void {
    if (this.readOperand()) return;
    const sign = this.take(/[-+]/y) ?? this.fault(`a number or a name should be where ${quoted(this.character)} is`);
    if (sign === "-") this.pushOperator(sign);
  }

  private readAfterOperand(): void {
    const { character, group } = this;
    if (matchAt(RELATION, this.text, this.offset)) return this.readRelation();
    const operator = (this.take(INFIX) ?? this.take(FACTORIAL))?.toLowerCase();
    if (operator) return this.pushOperator(entryFor(SPELLINGS, operator) ?? operator);
    if (character === group.closer) return this.close();
    if (character === "," && group.name !== undefined) {
      this.offset++;
      return this.endRun();
    }
    const last = group.run.at(-1);
    const twoNumbers = /[\d.]/.test(character) && typeof last === "object" && last.type === "constant";
    if (twoNumbers) this.fault("an operator is missing between two numbers");
    if (!this.readOperand()) this.fault(`${quoted(character)} does not belong here`);
  }

  private readRelation(): void {
    if (this.relation || this.outer.length > 0) this.fault("only a whole formula can be an equation or a rule");
    this.relation = this.take(RELATION)?.startsWith("=") ? "=" : "->";
    this.endRun();
  }

  private readOperand(): boolean {
    const { dialect, literal, level } = this.reading;
    const found = literalAt(this.text, this.offset, dialect, literal);
    if (found) {
      // The sign in -2^2 is not the number's.
      if (this.character === "-" && matchAt(TIGHTER_THAN_SIGN, this.text, found.end)) return false;
      this.offset = found.end;
      return this.pushLeaf(constant(found.value));
    }
    if (this.character === "(") return this.open(this.offset);
    const dollars = level && this.take(LEVEL);
    return dollars ? this.pushLeaf(level(dollars.length)) : this.readName();
  }

  private readName(): boolean {
    const start = this.offset;
    const name = this.take(NAME);
    if (name === undefined) return false;
    const { dialect, env } = this.reading;
    const named = this.constantNamed(name.replace("@", ""));
    if (named || name.startsWith("@")) return this.pushLeaf(named ?? variable(name.slice(1)));
    const spaced = this.take(SPACE) !== "";
    const opens = this.character === "(" || (this.character === "[" && dialect.wolfram);
    // `a (b + c)` is a product, but `sin (x)` is a call.
    const isCall = opens && (!spaced || wordsNamed(name, dialect).some((word) => env.findFunction(word)));
    return isCall ? this.open(start, name) : this.pushLeaf(variable(name));
  }

  private constantNamed(name: string): Expr | undefined {
    const { names, wolfram, ignoresCase } = this.reading.dialect;
    if (wolfram && name === "I") return constant(complex(C.of(R.ZERO, R.ONE)));
    const spelt = name === "π" ? "pi" : ignoresCase ? name.toLowerCase() : name;
    const word = ["pi", "euler"].find((word) => spelt === word || spelt === names[word]);
    return word === undefined ? undefined : apply(word, []);
  }

  private open(offset: number, name?: string): true {
    checkLimit("nesting", this.outer.push(this.group));
    this.group = { offset, closer: this.character === "[" ? "]" : ")", name, finished: [], run: [], waiting: 0 };
    this.offset++;
    return true;
  }

  private close(): void {
    this.endRun();
    const { name, finished, offset } = this.group;
    this.group = at(this.outer.splice(-1), 0);
    this.offset++;
    this.pushOperand(name === undefined ? at(finished, 0) : this.callOf(name, finished, offset));
  }

  private callOf(name: string, args: Expr[], offset: number): Expr {
    const { dialect, env } = this.reading;
    const known = wordsNamed(name, dialect).flatMap((word) => env.findFunction(word) ?? []);
    const fn = known.find(({ arity }) => arity === args.length);
    if (!fn && known[0]) fail("syntax", `${name} takes ${counted(known[0].arity, "argument")}`, offset);
    if (!fn) return apply(name, args);
    if (!/^\p{L}/u.test(fn.word)) fail("syntax", `${name} cannot be part of a formula`, offset);
    const swapped = dialect.swapped?.includes(fn.word) && name === dialect.names[fn.word];
    return apply(fn.word, swapped ? args.toReversed() : args);
  }
}

/** Reads the text from `start` on. The offset of a fault counts from the text's beginning. */
export const parseFormula = (text: string, start: number, reading: Reading): Expr =>
  new Parser(text, start, reading).parse();
