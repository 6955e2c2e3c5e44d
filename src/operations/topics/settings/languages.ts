import type { Modes } from "../../../values/modes.ts";
import { setting } from "../../behaviours.ts";
import { type Operation, type Topic, operation } from "../../operation.ts";

function language(name: Modes["language"], summary: string, formula: string, prints: string): Operation {
  const word = `lang${name}`;
  return operation({ word, summary, examples: [[`${formula} ${word}`, prints]], run: setting({ language: name }) });
}

export const LANGUAGES: Topic = {
  title: "Languages",
  operations: [
    language("normal", "Show formulas as they are typed", "langc 'a^b + 2 c'", "'a^b + 2 * c'"),
    language("flat", "Show formulas and matrices on one line", "'(a + 1) / b'", "'(a + 1) / b'"),
    language("big", "Draw fractions, powers and matrices in two dimensions", "2", "2"),
    language("unformatted", "Show formulas as function calls", "'a + b * c'", "add(a, mul(b, c))"),
    language("c", "Show and enter formulas in C", "'a^b + ln(pi)'", "pow(a, b) + log(M_PI)"),
    language("pascal", "Show and enter formulas in Pascal", "'atan(x) + a % b'", "arctan(x) + a mod b"),
    language("fortran", "Show and enter formulas in Fortran", "'2 * a^b'", "2*a**b"),
    language("tex", "Show formulas in TeX", "'sqrt(x) / 2'", "\\frac{\\sqrt{x}}{2}"),
    language("mathematica", "Show and enter formulas in Mathematica", "'sin(pi * x)'", "Sin[Pi*x]"),
  ],
};
