/**
 * Derivatives, from the slopes that operations declare. mathjs's `derivative` is not used: it knows no angle mode,
 * nor such functions as `erf` and `gamma`.
 */
import * as R from "../numeric/arithmetic/real.ts";
import { at } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import { quoted } from "../support/text.ts";
import { applyBasic } from "../values/formula/basics.ts";
import { type Call, type Expr, ONE, ZERO, apply, fold, isRelation, number } from "../values/formula/expression.ts";
import type { Env } from "../values/kind.ts";
import { type Builder, buildSlope } from "../values/slopes.ts";
import { holdsMatrix } from "./definitions.ts";

const FORMULAS: Builder<Expr> = {
  number: (digits) => number(R.parse(digits)),
  call: (fn, args) => applyBasic(fn.word, args),
};

/** The formula that a template in the language of `slopes.ts` stands for. */
export const fromTemplate = (template: string, args: readonly Expr[], env: Env): Expr =>
  buildSlope(template, args, FORMULAS, env);

/** The rules for these hold for matrices too. */
const LINEAR = new Set(["add", "sub", "neg"]);

/** Undefined stands for the derivative of what does not depend on the variable. */
type Change = Expr | undefined;

function chainRule({ word, args }: Call, changes: readonly Change[], env: Env): Expr {
  const change = (index: number): Expr => changes[index] ?? ZERO;
  if (LINEAR.has(word))
    return applyBasic(
      word,
      changes.map((known) => known ?? ZERO),
    );
  if (word === "mult") {
    return applyBasic("add", [applyBasic(word, [change(0), at(args, 1)]), applyBasic(word, [at(args, 0), change(1)])]);
  }
  if (word === "div" && !changes[1]) return applyBasic(word, [change(0), at(args, 1)]);
  const slopes =
    env.findFunction(word)?.slopes ?? fail("unsupported", `the derivative of ${quoted(word)} is not known`);
  if (args.some((arg, index) => changes[index] && holdsMatrix(arg, env))) {
    fail("unsupported", `cannot differentiate ${quoted(word)} of a matrix`);
  }
  const parts = changes.flatMap((inner, index) =>
    inner ? [applyBasic("mult", [fromTemplate(at(slopes, index), args, env), inner])] : [],
  );
  return parts.reduce((total, part) => applyBasic("add", [total, part]));
}

/** By a real variable, in the angle mode, with only the basic simplifications. */
export function derivative(root: Expr, name: string, env: Env): Expr {
  const visit = (expr: Expr, changes: Change[]): Change => {
    if (expr.type !== "call") return expr.type === "variable" && expr.name === name ? ONE : undefined;
    if (isRelation(expr))
      return apply(
        expr.word,
        changes.map((known) => known ?? ZERO),
      );
    return changes.some((change) => change) ? chainRule(expr, changes, env) : undefined;
  };
  return fold(root, visit) ?? ZERO;
}
