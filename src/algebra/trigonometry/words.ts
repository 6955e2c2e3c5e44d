/** `trigexpand` and `trigreduce`. */
import type { Expr } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { collected } from "../bridge.ts";
import { dividesBySum } from "../common-factors.ts";
import { withFunctions } from "../definitions.ts";
import { withRootsMerged } from "../exact/surds.ts";
import { splitFraction } from "../fractions.ts";
import { divide } from "../products.ts";
import { onEachSide } from "../simplify.ts";
import { type Sum, type Term, add, isNegative } from "../terms.ts";
import { multipliedOut, transformSums } from "../transform.ts";
import { asOneWord } from "../work.ts";
import { write } from "../write.ts";
import { withSingleAngles, withoutProductsOfWaves } from "./angle-sums.ts";
import { angleOf, anglesIn, inSinesAndCosines, withQuotients } from "./families.ts";
import { byRightTriangles } from "./pythagoras.ts";

function changed(expr: Expr, env: Env, change: (sum: Sum) => Sum): Expr {
  const ofPart = (part: Expr): Expr => write(withRootsMerged(change(collected(part, env))));
  return asOneWord(() => onEachSide(withFunctions(expr, env), ofPart));
}

/** A fraction, such as that for `tan(a + b)`, stays one. */
export function expandAngles(expr: Expr, env: Env): Expr {
  return changed(expr, env, (sum) => {
    const single = byRightTriangles(withSingleAngles(sum, env), env);
    return add(single.map((term) => (dividesBySum(term) ? [term] : multipliedOut([term]))));
  });
}

/** `tan(x)^2` has no form without powers, and `1 / (sin(x) cos(x))` only one with a single term below the line. */
function reducedTerm(term: Term, env: Env): Sum {
  const { above, below } = splitFraction([term]);
  if (!term.factors.some(({ base, exponent }) => angleOf(base) && isNegative(exponent)))
    return withoutProductsOfWaves([term], env);
  const divisor = withoutProductsOfWaves(below, env);
  return divisor.length === 1 ? divide(above, divisor) : [term];
}

export function reduceProducts(expr: Expr, env: Env): Expr {
  const reduced = (sum: Sum): Sum =>
    anglesIn(sum).length === 0 ? sum : add(multipliedOut(sum).map((term) => reducedTerm(term, env)));
  return changed(expr, env, (sum) => withQuotients(transformSums(inSinesAndCosines(sum, env), env, reduced), env));
}
