import * as R from "../../numeric/arithmetic/real.ts";
import { at } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { wrap } from "../../support/width.ts";
import { builderFor } from "../formula/basics.ts";
import { drawFormula } from "../formula/big.ts";
import { NORMAL, dialectOf } from "../formula/dialects.ts";
import { type Expr, ONE, constant, number, sizeOf } from "../formula/expression.ts";
import { parseFormula } from "../formula/parse.ts";
import { printFormula } from "../formula/print.ts";
import { isName, loadFormula, saveFormula } from "../formula/saved.ts";
import { typesetFormula } from "../formula/tex.ts";
import type { Kind, MathFunction } from "../kind.ts";
import { type Modes, type Style, shownDigits } from "../modes.ts";
import { type Abilities, type Json, PLAIN, type Typeset, Value } from "../value.ts";
import { integer } from "./integer.ts";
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

  /** In quotes where tsrpn can read it back, and bare where it is meant for another program. */
  show(style: Style): string {
    const language = style.full && style.medium === "screen" ? "normal" : style.language;
    if (language === "tex") return typesetFormula(this.value, style);
    const dialect = dialectOf(language);
    const text = printFormula(this.value, dialect, style);
    return dialect === NORMAL ? `'${text}'` : text;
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
    return { formula: printFormula(this.value, NORMAL, PLAIN) };
  }

  override get bytes(): number {
    return 300 * sizeOf(this.value);
  }
}

/** A formula that has come down to a number is that number. */
export const formula = (expr: Expr): Value => (expr.type === "constant" ? expr.value : new FormulaValue(expr));

/** Like `formula`, but a whole number with more digits than a real would show becomes an integer. */
export function exactly(expr: Expr, modes: Modes): Value {
  const value = formula(expr);
  const isLong = value instanceof RealValue && value.value.isInt() && value.value.sd() > shownDigits(modes);
  return isLong && R.lowestPlace(value.value) <= value.value.sd() ? integer(R.toBigInt(value.value)) : value;
}

export function asExpr(value: Value): Expr | undefined {
  if (value instanceof FormulaValue) return value.value;
  return value.abilities.formula ? constant(value) : undefined;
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
  if (!written && !isName(word)) fail("type", "cannot compare a formula: give its variables values and eval it first");
  return formula(builderFor(modes)(...(written ?? [word, args])));
}

export const formulaKind: Kind<Expr> = {
  read(text, env, literal) {
    if (text.length < 2 || !text.startsWith("'") || !text.endsWith("'")) return undefined;
    return new FormulaValue(parseFormula(text.slice(0, -1), 1, { env, dialect: NORMAL, literal }));
  },
  load: (saved, inner) => new FormulaValue(loadFormula(saved, inner)),
  from: asExpr,
  wraps: "formula",
  lift: (fn, args, env) => unevaluated(fn, args, env.modes),
};
