/** A formula in the language that the style asks for. */
import { CalcError } from "../../../support/errors.ts";
import type { Modes, Style } from "../../modes.ts";
import type { Expr } from "../expression.ts";
import { UNFORMATTED } from "./dialects.ts";
import { C } from "./languages/c.ts";
import { FORTRAN } from "./languages/fortran.ts";
import type { Language } from "./languages/language.ts";
import { MATHEMATICA } from "./languages/mathematica.ts";
import { PASCAL } from "./languages/pascal.ts";
import { translate } from "./languages/translate.ts";
import { printFormula } from "./print.ts";
import { typesetFormula } from "./tex.ts";

const LANGUAGES: Readonly<Partial<Record<Modes["language"], Language>>> = {
  c: C,
  pascal: PASCAL,
  fortran: FORTRAN,
  mathematica: MATHEMATICA,
};

/** Undefined unless the style asks for a programming language. It fails if the formula would mean something else there. */
export function translateFormula(expr: Expr, style: Style): string | undefined {
  const language = LANGUAGES[style.language];
  return language && translate(expr, language, style);
}

/** In quotes where tsrpn can read it back, and bare where it is meant for another program. */
export function showFormula(expr: Expr, style: Style): string {
  const inQuotes = (): string => `'${printFormula(expr, style)}'`;
  if (style.full && style.medium === "screen") return inQuotes();
  if (style.language === "tex") return typesetFormula(expr, style);
  if (style.language === "unformatted") return printFormula(expr, style, UNFORMATTED);
  try {
    return translateFormula(expr, style) ?? inQuotes();
  } catch (thrown) {
    // Something must be shown, and it must not be taken for that language.
    if (thrown instanceof CalcError) return `${inQuotes()} (${thrown.message})`;
    throw thrown;
  }
}
