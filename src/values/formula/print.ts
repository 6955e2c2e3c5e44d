/** Writes a formula on one line, in any dialect. */
import { at, generate } from "../../support/arrays.ts";
import { formatReal } from "../format-real.ts";
import { ComplexValue } from "../kinds/complex.ts";
import { FractionValue } from "../kinds/fraction.ts";
import { MatrixValue } from "../kinds/matrix.ts";
import type { Style } from "../modes.ts";
import type { Value } from "../value.ts";
import { constantBinding, constantText, numberStyle } from "./constants.ts";
import { type Dialect, NORMAL, entryFor } from "./dialects.ts";
import { Binding, type Call, type Expr, OPERATORS, fold } from "./expression.ts";

interface Printed {
  readonly text: string;
  readonly binding: number;
  /** Set if it begins with a minus sign. */
  readonly signed?: boolean;
  /** Set if C and Fortran would take it for an integer. */
  readonly whole?: boolean;
}

const bracketed = (part: Printed): Printed => ({ text: `(${part.text})`, binding: Binding.atom, whole: part.whole });

function spelling(value: Value, dialect: Dialect, style: Style): string {
  if (value instanceof ComplexValue && dialect.complex) {
    return dialect.complex(formatReal(value.value.re, style), formatReal(value.value.im, style));
  }
  if (!(value instanceof MatrixValue) || !dialect.wolfram) return constantText(value, style);
  const { rows, columns } = value.value;
  const list = (count: number, item: (index: number) => string): string => `{${generate(count, item).join(", ")}}`;
  return list(rows, (row) =>
    list(columns, (index) => spelling(value.cellValue(row * columns + index), dialect, style)),
  );
}

function printConstant(value: Value, dialect: Dialect, style: Style): Printed {
  if (value instanceof FractionValue && dialect !== NORMAL && dialect.operators.div) {
    const { num, den } = value.value;
    return { text: `${num}${dialect.truncates ? "." : ""}/${den}`, binding: Binding.product, signed: num < 0n };
  }
  const written = spelling(value, dialect, style);
  const text = dialect.wolfram ? written.replace(/(?<=\d)e\+?(?=-?\d)/g, "*^") : written;
  const printed = { text, binding: constantBinding(value, text), signed: text.startsWith("-") };
  // Where products are written without spaces, the next factor would run into the units.
  if (value.kind === "quantity" && dialect.operators.mult === "*") return bracketed(printed);
  return { ...printed, whole: /^-?\d+$/.test(text) };
}

function printFunction({ word }: Call, args: readonly Printed[], dialect: Dialect): Printed {
  const name = entryFor(dialect.names, word) ?? word;
  const list = (dialect.swapped?.includes(word) ? args.toReversed() : args).map((arg) => arg.text).join(", ");
  const text = args.length === 0 ? name : dialect.wolfram ? `${name}[${list}]` : `${name}(${list})`;
  return { text, binding: Binding.atom };
}

/** So that dividing it does not truncate. */
function asFloating(part: Printed): Printed {
  return /^-?\d+$/.test(part.text)
    ? { ...part, text: `${part.text}.`, whole: false }
    : { text: `1.*${(part.binding === Binding.atom ? part : bracketed(part)).text}`, binding: Binding.product };
}

function printCall(call: Call, args: Printed[], dialect: Dialect): Printed {
  const { word } = call;
  const [symbol, operator] = [entryFor(dialect.operators, word), OPERATORS.get(word)];
  if (symbol === undefined || !operator) return printFunction(call, args, dialect);
  const { binding } = operator;
  const [first, right] = args.map((arg, index) => {
    const doublesSign = index === 1 && arg.signed && binding !== Binding.relation;
    // The sign of -(2) is an operation, and must not read back as part of the number.
    const joinsSign = word === "neg" && at(call.args, 0).type === "constant" && /^\d/.test(arg.text);
    return arg.binding < at(operator.operands, index) || doublesSign || joinsSign ? bracketed(arg) : arg;
  }) as [Printed, Printed?];
  if (word === "neg") return { text: symbol + first.text, binding, signed: true, whole: first.whole };
  if (!right) return { text: first.text + symbol, binding };
  const divides = word === "div" || (word === "pow" && !/^\d+$/.test(right.text));
  const floated = dialect.truncates && divides && first.whole && right.whole ? asFloating(first) : first;
  const left = floated.binding < at(operator.operands, 0) ? bracketed(floated) : floated;
  return { text: left.text + symbol + right.text, binding, signed: left.signed, whole: left.whole && right.whole };
}

export function printFormula(root: Expr, dialect: Dialect, style: Style): string {
  const numbers = numberStyle(style);
  return fold<Printed>(root, (expr, args) => {
    if (expr.type === "variable") return { text: expr.name, binding: Binding.atom };
    return expr.type === "call" ? printCall(expr, args, dialect) : printConstant(expr.value, dialect, numbers);
  }).text;
}
