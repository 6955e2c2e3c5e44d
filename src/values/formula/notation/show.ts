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

/** In quotes where tsrpn can read it back, and bare where it is meant for another program. It fails if it would mean something else there. */
export function writeFormula(expr: Expr, style: Style): string {
  const name = style.full && style.medium === "screen" ? "normal" : style.language;
  const language = LANGUAGES[name];
  if (language) return translate(expr, language, style);
  if (name === "tex") return typesetFormula(expr, style);
  return name === "unformatted" ? printFormula(expr, style, UNFORMATTED) : `'${printFormula(expr, style)}'`;
}

/** For where something must be shown: what is refused stays in quotes, with the reason after it. */
export function showFormula(expr: Expr, style: Style): string {
  try {
    return writeFormula(expr, style);
  } catch (thrown) {
    if (thrown instanceof CalcError) return `'${printFormula(expr, style)}' (${thrown.message})`;
    throw thrown;
  }
}
