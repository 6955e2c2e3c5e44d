/**
 * Derivatives, from the slopes that operations declare. mathjs's `derivative` is not used: it knows no angle mode,
 * nor such functions as `erf` and `gamma`.
 */
import * as R from "../numeric/arithmetic/real.ts";
import { at } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import { quoted } from "../support/text.ts";
import { applyBasic } from "../values/formula/basics.ts";
import {
  type Call,
  type Expr,
  ONE,
  ZERO,
  apply,
  argsOf,
  columnsOf,
  fold,
  isConditional,
  isRelation,
  number,
  variablesOf,
  wordOf,
} from "../values/formula/expression.ts";
import type { Env } from "../values/kind.ts";
import { asComplex } from "../values/kinds/complex.ts";
import { type Builder, buildSlope } from "../values/slopes.ts";
import { holdsMatrix, withUnknown } from "./definitions.ts";
import { builtInCalled } from "./functions.ts";

const FORMULAS: Builder<Expr> = {
  number: (digits) => number(R.parse(digits)),
  call: (fn, args) => applyBasic(fn.word, args),
};

/** The formula that a template in the language of `slopes.ts` stands for. */
export const fromTemplate = (template: string, args: readonly Expr[], env: Env): Expr =>
  buildSlope(template, args, FORMULAS, env);

/** Calculus never uses that `i^2` is -1, so its results hold for a current or a rate too. */
export const withPlainI = (env: Env): Env => (env.variables.has("i") ? env : withUnknown("i", env));

/** The rules for these hold for matrices too. */
const LINEAR = new Set(["add", "sub", "neg"]);

/** Their slopes are those of a real argument. */
const PARTS = new Set(["re", "im", "conj"]);
const SIZES = new Set(["abs", "abssq"]);

/** A condition made of these changes only at the ends of stretches. */
const STRETCHES = new Set(["<", "<=", ">", ">="]);
const CONNECTIVES = new Set(["land", "lor", "lnot"]);

/** Undefined stands for the derivative of what does not depend on the variable. */
type Change = Expr | undefined;

const orZero = (changes: readonly Change[]): Expr[] => changes.map((known) => known ?? ZERO);

function holdsImaginary(root: Expr, env: Env): boolean {
  return fold<boolean>(root, (expr, parts) => {
    if (expr.type === "call") return parts.includes(true);
    const value = expr.type === "constant" ? expr.value : env.variables.get(expr.name);
    return value ? asComplex(value, env)?.im.isZero() === false : expr.type === "variable" && expr.name === "i";
  });
}

function ofComplex(call: Call, change: Expr, env: Env): Expr {
  if (PARTS.has(call.word)) return apply(call.word, [change]);
  const template = call.word === "abs" ? "x conj y * re x abs /" : "2 x conj y * re *";
  return fromTemplate(template, [at(call.args, 0), change], env);
}

function chainRule(call: Call, changes: readonly Change[], env: Env): Expr {
  const { word, args } = call;
  const change = (index: number): Expr => changes[index] ?? ZERO;
  if (LINEAR.has(word)) return applyBasic(word, orZero(changes));
  if (word === "mult") {
    return applyBasic("add", [applyBasic(word, [change(0), at(args, 1)]), applyBasic(word, [at(args, 0), change(1)])]);
  }
  if (word === "div" && !changes[1]) return applyBasic(word, [change(0), at(args, 1)]);
  const slopes =
    builtInCalled(word, args, env)?.slopes ?? fail("unsupported", `the derivative of ${quoted(word)} is not known`);
  if (args.some((arg, index) => changes[index] && holdsMatrix(arg, env))) {
    fail("unsupported", `cannot differentiate ${quoted(word)} of a matrix`);
  }
  if ((PARTS.has(word) || SIZES.has(word)) && holdsImaginary(call, env)) return ofComplex(call, change(0), env);
  const slope = (index: number): string =>
    slopes[index] ??
    fail(
      "unsupported",
      `the derivative of ${quoted(word)} ${args.length > 1 ? `by its argument ${index + 1} ` : ""}is not known`,
    );
  const parts = changes.flatMap((inner, index) =>
    inner ? [applyBasic("mult", [fromTemplate(slope(index), args, env), inner])] : [],
  );
  return parts.reduce((total, part) => applyBasic("add", [total, part]));
}

/** A branch that is taken at single points, as with `x == 0`, says nothing of the slope there. */
function choosesStretches(condition: Expr, name: string): boolean {
  if (CONNECTIVES.has(wordOf(condition))) return argsOf(condition).every((part) => choosesStretches(part, name));
  return STRETCHES.has(wordOf(condition)) || !variablesOf(condition).has(name);
}

function byBranches(condition: Expr, changes: readonly Change[], name: string): Change {
  if (!choosesStretches(condition, name)) {
    fail("unsupported", 'the derivative of "if" needs a condition made of <, <=, > and >=');
  }
  return changes.some((change) => change) ? apply("if", [condition, ...orZero(changes)]) : undefined;
}

/** By a real variable, in the angle mode, with only the basic simplifications. */
export function derivative(root: Expr, name: string, env: Env): Expr {
  const visit = (expr: Expr, changes: Change[]): Change => {
    if (expr.type !== "call") return expr.type === "variable" && expr.name === name ? ONE : undefined;
    if (isConditional(expr)) return byBranches(at(expr.args, 0), changes, name);
    if (isRelation(expr) || columnsOf(expr) !== undefined) return apply(expr.word, orZero(changes));
    return changes.some((change) => change) ? chainRule(expr, changes, env) : undefined;
  };
  return fold(root, visit, (expr) => argsOf(expr).slice(isConditional(expr) ? 1 : 0)) ?? ZERO;
}
