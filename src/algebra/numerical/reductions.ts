/**
 * Bounds and series have code for a few basic functions. Any other is reduced to those by what it declares: its slopes
 * if they lead there, or else its definition.
 */
import { type Expr, fold, variable } from "../../values/formula/expression.ts";
import type { Env, MathFunction } from "../../values/kind.ts";
import { builtIn } from "../calculate.ts";
import { fromTemplate } from "../derivative.ts";

/** The names of a function's arguments in the formulas that stand for it. */
export const ARGUMENTS = ["x", "y", "z"];

/** The comparisons, each as a test of the sign of a difference. */
export const TESTS = new Map<string, (sign: number) => boolean>([
  ["<", (sign) => sign < 0],
  ["<=", (sign) => sign <= 0],
  [">", (sign) => sign > 0],
  [">=", (sign) => sign >= 0],
  ["==", (sign) => sign === 0],
  ["!=", (sign) => sign !== 0],
]);

const BASIC = [
  "add",
  "sub",
  "mult",
  "div",
  "neg",
  "pow",
  "exp",
  "ln",
  "sin",
  "cos",
  "sinh",
  "cosh",
  "abs",
  "sign",
  "floor",
  "min2",
  "max2",
] as const;
export type BasicWord = (typeof BASIC)[number];
export const isBasic = (word: string): word is BasicWord => (BASIC as readonly string[]).includes(word);

/** Functions of reals that are better calculated in another form, most of them because it shows where they jump. */
const SPELT_OUT: Readonly<Record<string, string>> = {
  sq: "x 2 ^",
  inv: "1 x /",
  sqrt: "x 0.5 ^",
  torad: "x pi * 180 /",
  todeg: "x 180 * pi /",
  ceil: "x neg floor neg",
  round: "x sign x abs 0.5 + floor *",
  trunc: "x sign x abs floor *",
  mod: "x x y abs / floor y abs * -",
  idiv: "x y abs / floor y sign *",
  lnot: "1 x sign abs -",
};

export const ZERO_BELOW_ZERO = ["chi2pdf", "fpdf"];

/** These change as their first argument passes zero, which neither their slopes nor their definitions show. */
export const BROKEN_AT_ZERO = ["acot", "atan2", ...ZERO_BELOW_ZERO];

export type Reduction =
  | { readonly type: "spelt out" | "definition"; readonly formula: Expr }
  | { readonly type: "slopes"; readonly formulas: readonly Expr[] };

/** Undefined for a function that is known by its values alone. */
export function reductionOf(fn: MathFunction, env: Env, open: readonly string[] = []): Reduction | undefined {
  const { word, arity, slopes = [], definition, span } = fn;
  if (open.includes(word)) return undefined;
  const formulaOf = (template: string): Expr => fromTemplate(template, ARGUMENTS.map(variable), env);
  const spelt = Object.hasOwn(SPELT_OUT, word) ? SPELT_OUT[word] : undefined;
  if (spelt) return { type: "spelt out", formula: formulaOf(spelt) };
  if (arity > ARGUMENTS.length) return undefined;

  const isKnown = (inner: string): boolean =>
    isBasic(inner) || reductionOf(builtIn(inner, env), env, [...open, word]) !== undefined;
  const leadsToBasics = (root: Expr): boolean =>
    fold<boolean>(
      root,
      (expr, parts) => expr.type !== "call" || parts.length === 0 || (!parts.includes(false) && isKnown(expr.word)),
    );
  // Slopes do not show jumps. A constant one is the mark of a function that has them, such as the fractional part.
  const curved = slopes.filter((slope): slope is string => slope !== undefined && /\b[xyz]\b/.test(slope));
  const formulas = curved.length === arity && (arity === 1 || span) ? curved.map(formulaOf) : undefined;
  if (formulas?.every(leadsToBasics)) return { type: "slopes", formulas };
  const formula = definition === undefined ? undefined : formulaOf(definition);
  return formula && leadsToBasics(formula) ? { type: "definition", formula } : undefined;
}
