import * as R from "../../numeric/arithmetic/real.ts";
import { at } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { wrap } from "../../support/width.ts";
import { builderFor } from "../formula/basics.ts";
import {
  type Expr,
  ONE,
  OPERATORS,
  argsOf,
  columnsOf,
  constant,
  matrixForm,
  number,
  sizeOf,
} from "../formula/expression.ts";
import { drawFormula } from "../formula/notation/big.ts";
import { parseFormula } from "../formula/notation/parse.ts";
import { printFormula } from "../formula/notation/print.ts";
import { showFormula } from "../formula/notation/show.ts";
import { typesetFormula } from "../formula/notation/tex.ts";
import { isName, loadFormula, saveFormula } from "../formula/saved.ts";
import type { Kind, MathFunction } from "../kind.ts";
import { type Modes, type Style, shownDigits } from "../modes.ts";
import { type Abilities, type Json, PLAIN, type Typeset, Value } from "../value.ts";
import { integer } from "./integer.ts";
import { MatrixValue, matrixOf } from "./matrix.ts";
import { RealValue } from "./real.ts";

export class FormulaValue extends Value<Expr> {
  get kind(): string {
    return "formula";
  }

  get abilities(): Abilities {
    return { formula: true, cell: true, unknown: true };
  }

  get noun(): string {
    return "a formula";
  }

  show(style: Style): string {
    return showFormula(this.value, style);
  }

  override tex(style: Style): Typeset {
    return { text: typesetFormula(this.value, style), binds: "sum" };
  }

  override drawn(style: Style, width: number): string[] | undefined {
    return style.language === "big" ? drawFormula(this.value, style, width) : undefined;
  }

  override inspect(style: Style, width: number, height: number): string[] {
    const lines = drawFormula(this.value, { ...style, language: "big" }, width);
    if (lines && lines.length <= height) return lines;
    return wrap(this.abridged(style, width * Math.max(1, height - 1)), width, height);
  }

  override save(): Json[] {
    return [this.kind, ...saveFormula(this.value)];
  }

  fields(): Record<string, Json> {
    return { formula: printFormula(this.value, PLAIN) };
  }

  override get bytes(): number {
    return 300 * sizeOf(this.value);
  }
}

/** A formula that has come down to a number is that number, and one that is a matrix is a matrix of formulas. */
export function formula(expr: Expr): Value {
  const columns = columnsOf(expr);
  if (columns) return matrixOf(argsOf(expr).map(formula), columns);
  return expr.type === "constant" ? expr.value : new FormulaValue(expr);
}

/** Like `formula`, but a whole number with more digits than a real would show becomes an integer. */
export function exactly(expr: Expr, modes: Modes): Value {
  const value = formula(expr);
  const isLong = value instanceof RealValue && value.value.isInt() && value.value.sd() > shownDigits(modes);
  return isLong && R.lowestPlace(value.value) <= value.value.sd() ? integer(R.toBigInt(value.value)) : value;
}

export function asExpr(value: Value): Expr | undefined {
  if (value instanceof FormulaValue) return value.value;
  if (value.abilities.formula) return constant(value);
  if (!(value instanceof MatrixValue) || !value.cells.some((cell) => cell.abilities.unknown)) return undefined;
  // A label may stand beside the formulas, though it could not stand in one.
  const cells = value.cells.map((cell) => asExpr(cell) ?? constant(cell));
  return matrixForm(cells, value.value.columns);
}

export const toExpr = (value: Value): Expr =>
  asExpr(value) ?? fail("type", `${value.noun} cannot be part of a formula`);

/** Words that a formula writes with an operator. */
const AS_OPERATORS = new Map<string, (x: Expr) => [word: string, args: Expr[]]>([
  ["sq", (x) => ["pow", [x, number(R.TWO)]]],
  ["inv", (x) => ["div", [ONE, x]]],
  ["10^", (x) => ["pow", [number(R.of(10)), x]]],
]);

/** The formula for a calculation that is not carried out. */
export function unevaluated({ word }: MathFunction, values: readonly Value[], modes: Modes): Value {
  const args = values.map(toExpr);
  const written = AS_OPERATORS.get(word)?.(at(args, 0));
  if (!written && !isName(word) && !OPERATORS.has(word)) fail("type", `${word} cannot be part of a formula`);
  return formula(builderFor(modes)(...(written ?? [word, args])));
}

export const formulaKind: Kind<Expr> = {
  read(text, env, literal) {
    if (text.length < 2 || !text.startsWith("'") || !text.endsWith("'")) return undefined;
    const expr = parseFormula(text.slice(0, -1), 1, "normal", { env, literal });
    return columnsOf(expr) ? formula(expr) : new FormulaValue(expr);
  },
  load: (saved, inner) => new FormulaValue(loadFormula(saved, inner)),
  from: asExpr,
  wraps: "formula",
  lift: (fn, args, env) => unevaluated(fn, args, env.modes),
};
