import * as Q from "../numeric/arithmetic/rational.ts";
import * as R from "../numeric/arithmetic/real.ts";
import { CalcError, fail } from "../support/errors.ts";
import { quoted } from "../support/text.ts";
import { applyBasic } from "../values/formula/basics.ts";
import { type Expr, apply, fold, number, substitute, variable, variablesOf } from "../values/formula/expression.ts";
import type { Env } from "../values/kind.ts";
import { derivative } from "./derivative.ts";
import { coefficientsBySeries } from "./limits/removable.ts";
import { multiply } from "./products.ts";
import { termsOf, tidy } from "./simplify.ts";
import { type Sum, scale } from "./terms.ts";
import { asOneWord } from "./work.ts";
import { writeTerms } from "./write.ts";

/** Their slopes have values at their kinks and jumps, so a point that has no series would go unnoticed. */
const PIECEWISE = new Set(["min2", "max2", "mod"]);

function checkSmooth(root: Expr, name: string): void {
  fold<boolean>(root, (expr, parts) => {
    if (expr.type !== "call") return expr.type === "variable" && expr.name === name;
    const depends = parts.includes(true);
    if (depends && PIECEWISE.has(expr.word)) fail("unsupported", `cannot make a series of ${quoted(expr.word)}`);
    return depends;
  });
}

const collected = (expr: Expr, env: Env): Sum =>
  termsOf(expr, env, "collected") ?? fail("unsupported", "needs a formula of plain numbers");

const raised = (base: Expr, degree: number): Expr => apply("pow", [base, number(R.of(degree))]);

/** Undefined if a derivative has no value at the point. */
function byDerivatives(expr: Expr, name: string, point: Expr, order: number, env: Env): Sum[] | undefined {
  const found: Sum[] = [];
  try {
    for (let [current, factorial] = [tidy(expr, env), 1n]; ; factorial *= BigInt(found.length)) {
      const value = tidy(
        substitute(current, (other) => (other === name ? point : undefined)),
        env,
      );
      found.push(scale(collected(value, env), Q.of(1n, factorial)));
      if (found.length > order || !variablesOf(current).has(name)) return found;
      current = tidy(derivative(current, name, env), env);
    }
  } catch (thrown) {
    if (thrown instanceof CalcError && ["division-by-zero", "domain"].includes(thrown.code)) return undefined;
    throw thrown;
  }
}

/** The terms up to the power `order`, lowest first. */
export function taylor(expr: Expr, name: string, point: Expr, order: number, env: Env): Expr {
  if (variablesOf(point).has(name)) fail("domain", `the point must not depend on ${quoted(name)}`);
  checkSmooth(expr, name);
  const series =
    byDerivatives(expr, name, point, order, env) ??
    asOneWord(() => coefficientsBySeries(expr, name, point, order, env));
  if (!series) fail("domain", "the formula or one of its derivatives has no value at that point");
  const terms = series.flatMap((coefficient, degree) =>
    multiply([coefficient, collected(raised(variable(name), degree), env)]),
  );
  const distance = applyBasic("sub", [variable(name), point]);
  return substitute(writeTerms(terms), (other) => (other === name ? distance : undefined));
}
