/** Writes a formula on one line as tsrpn reads it. The other languages build on the same pieces. */
import { at } from "../../../support/arrays.ts";
import { NUMBER } from "../../format-real.ts";
import type { Style } from "../../modes.ts";
import { constantBinding, constantText, numberStyle } from "../constants.ts";
import { Binding, type Call, type Expr, OPERATORS, columnsIn, columnsOf, fold, inRows, wordOf } from "../expression.ts";
import { type Dialect, NORMAL, entryFor } from "./dialects.ts";

export interface Printed {
  readonly text: string;
  readonly binding: number;
  /** Set if it begins with a minus sign. */
  readonly signed?: boolean;
  /** Set if it is a number as it was typed. */
  readonly literal?: boolean;
}

const LIKE_POLAR = new RegExp(`^(${NUMBER})(?= < ${NUMBER}$)`);

/** `(1 < 2)` would read back as a complex number. */
export function bracketed({ text, binding }: Printed): Printed {
  return {
    text: `(${binding === Binding.comparison ? text.replace(LIKE_POLAR, "($1)") : text})`,
    binding: Binding.atom,
  };
}

export const listed = (parts: readonly Printed[]): string => parts.map((part) => part.text).join(", ");

export function printFunction(word: string, args: readonly Printed[], dialect: Dialect): Printed {
  const name = entryFor(dialect.names, word) ?? word;
  const list = listed(entryFor(dialect.orders ?? {}, word)?.map((index) => at(args, index)) ?? args);
  const text = word === "pi" || word === "euler" ? name : dialect.wolfram ? `${name}[${list}]` : `${name}(${list})`;
  return { text, binding: Binding.atom };
}

/** Undefined if the dialect has no operator for the word. */
export function printOperator(word: string, args: readonly Printed[], dialect: Dialect): Printed | undefined {
  const [symbol, operator] = [entryFor(dialect.operators, word), OPERATORS.get(word)];
  if (symbol === undefined || !operator) return undefined;
  const { binding, operands } = operator;
  const [left, right] = args.map((arg, index) => {
    const doublesSign = index === 1 && arg.signed && binding >= Binding.sum;
    // The sign of -(2) is an operation, and must not read back as part of the number.
    const joinsSign = word === "neg" && arg.literal && /^(\d|inf)/.test(arg.text);
    return arg.binding < at(operands, index) || doublesSign || joinsSign ? bracketed(arg) : arg;
  }) as [Printed, Printed?];
  if (right) return { text: left.text + symbol + right.text, binding, signed: left.signed };
  return word === "fact"
    ? { text: left.text + symbol, binding }
    : { text: symbol + left.text, binding, signed: word === "neg" };
}

/** Whether `get` or `at` can be written `a[2]`: of anything else, that would read back as a product. */
export function isSubscript({ word, args }: Call): boolean {
  if (!(word === "get" && args.length === 2) && !(word === "at" && args.length === 3)) return false;
  const [base, index] = [at(args, 0), at(args, 1)];
  const isCall = base.type === "call" && base.args.length > 0 && /^(?!get$|at$)\p{L}/u.test(base.word);
  const isMatrix = index.type === "constant" ? !index.value.abilities.number : columnsOf(index) !== undefined;
  return (base.type === "variable" || (isCall && !OPERATORS.has(wordOf(base)))) && !isMatrix;
}

/** Where an equation could stand, a bare `a == b` would read back as one. */
const asComparison = (expr: Expr, part: Printed, dialect: Dialect): Printed =>
  wordOf(expr) === "==" && dialect === NORMAL ? bracketed(part) : part;

function printCall(call: Call, args: readonly Printed[], dialect: Dialect): Printed {
  const columns = columnsIn(call.word);
  if (columns) {
    const cells = args.map((cell, index) => asComparison(at(call.args, index), cell, dialect));
    return {
      text: `[${inRows(cells, columns)
        .map((row) => `[ ${listed(row)} ]`)
        .join("")}]`,
      binding: Binding.atom,
    };
  }
  if (dialect === NORMAL && isSubscript(call) && !at(args, 1).text.startsWith("[")) {
    return { text: `${at(args, 0).text}[${listed(args.slice(1))}]`, binding: Binding.atom };
  }
  return printOperator(call.word, args, dialect) ?? printFunction(call.word, args, dialect);
}

export function printFormula(root: Expr, style: Style, dialect = NORMAL): string {
  const numbers = numberStyle(style);
  const printed = fold<Printed>(root, (expr, args) => {
    if (expr.type === "variable") return { text: expr.name, binding: Binding.atom };
    if (expr.type === "call") return printCall(expr, args, dialect);
    const text = constantText(expr.value, numbers);
    return { text, binding: constantBinding(expr.value, text), signed: text.startsWith("-"), literal: true };
  });
  return asComparison(root, printed, dialect).text;
}
