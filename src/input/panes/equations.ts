/** The equations that the solver offers. */
import { definitionOf } from "../../values/formula/definition.ts";
import { type Expr, argsOf, fold, variablesOf, wordOf } from "../../values/formula/expression.ts";
import { asExpr } from "../../values/kinds/formula.ts";
import { styleFor } from "../../values/modes.ts";
import type { Value } from "../../values/value.ts";
import { type HelpEntry, equationEntry } from "../help-index.ts";
import { type Session, envOf, stateOf } from "../session.ts";

const BUILT_IN: readonly (readonly [name: string, equation: string])[] = [
  ["Loan", "payment = loan * rate / (1 - (1 + rate)^(-periods))"],
  ["Compound interest", "future = present * (1 + rate)^periods"],
  ["Ohm's law", "V = I * R"],
  ["Ideal gas", "P * V = n * const:R * T"],
  ["Steady acceleration", "s = u * t + a * t^2 / 2"],
];

export function asEquation(value: Value | undefined): Expr | undefined {
  const expr = value && asExpr(value);
  return expr && wordOf(expr) === "=" ? expr : undefined;
}

/** In order of first appearance. An `e` that is raised to a power is Euler's number, unless it has been stored. */
export function namesIn(equation: Expr, variables: ReadonlyMap<string, Value>): string[] {
  const names = variablesOf(equation);
  fold(equation, (expr) => {
    const [base] = wordOf(expr) === "pow" ? argsOf(expr) : [];
    if (base?.type === "variable" && base.name === "e" && !variables.has("e")) names.delete("e");
  });
  return [...names];
}

/** The user's own come first. */
export function equationChoices(session: Session): HelpEntry[] {
  const { variables, modes } = stateOf(session);
  const stored = [...variables].filter(([name, value]) => asEquation(value) && !definitionOf(name, envOf(session)));
  return [
    ...stored.map(([name, value]) => equationEntry(name, value.abridged(styleFor(modes, "words"), 200), `@${name}`)),
    ...BUILT_IN.map(([name, equation]) => equationEntry(name, `'${equation}'`, `'${equation}'`)),
  ];
}
