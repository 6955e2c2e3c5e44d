import * as Q from "../numeric/rational.ts";
import * as R from "../numeric/real.ts";
import { CalcError, fail } from "../support/errors.ts";
import { quoted } from "../support/text.ts";
import { applyBasic } from "../values/formula/basics.ts";
import { type Expr, apply, fold, number, substitute, variable } from "../values/formula/expression.ts";
import { variablesOf } from "../values/formula/expression.ts";
import type { Env } from "../values/kind.ts";
import { derivative } from "./derivative.ts";
import { simplify, termsOf } from "./simplify.ts";
import { type Term, scale } from "./terms.ts";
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

function valueAt(expr: Expr, name: string, point: Expr, env: Env): Expr {
  try {
    return simplify(
      substitute(expr, (other) => (other === name ? point : undefined)),
      env,
    );
  } catch (thrown) {
    const isSingular = thrown instanceof CalcError && ["division-by-zero", "domain"].includes(thrown.code);
    if (isSingular) fail("domain", "the formula or one of its derivatives has no value at that point");
    throw thrown;
  }
}

/** The terms up to the power `order`, lowest first. */
export function taylor(expr: Expr, name: string, point: Expr, order: number, env: Env): Expr {
  if (variablesOf(point).has(name)) fail("domain", `the point must not depend on ${quoted(name)}`);
  checkSmooth(expr, name);
  const terms: Term[] = [];
  let [current, factorial] = [simplify(expr, env), 1n];
  for (let degree = 0; ; factorial *= BigInt(++degree)) {
    const power = apply("pow", [variable(name), number(R.of(degree))]);
    const product = termsOf(apply("mult", [valueAt(current, name, point, env), power]), env, "collected");
    terms.push(...scale(product ?? fail("unsupported", "needs a formula of plain numbers"), Q.of(1n, factorial)));
    if (degree === order || !variablesOf(current).has(name)) break;
    current = simplify(derivative(current, name, env), env);
  }
  const distance = applyBasic("sub", [variable(name), point]);
  return substitute(writeTerms(terms), (other) => (other === name ? distance : undefined));
}
