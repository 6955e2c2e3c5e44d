/** Limits, guesses and starting values: numbers or formulas, with units or without. */
import * as R from "../../numeric/arithmetic/real.ts";
import type { Real } from "../../numeric/arithmetic/real.ts";
import { type Curve, type Mark, sample, section } from "../../numeric/calculus/curve.ts";
import { fail } from "../../support/errors.ts";
import { NONE, type Powers } from "../../units/powers.ts";
import { type Expr, fold } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { asExpr, formula } from "../../values/kinds/formula.ts";
import { RealValue, asReal } from "../../values/kinds/real.ts";
import type { Value } from "../../values/value.ts";
import { evaluate } from "../evaluate.ts";
import { type Compiled, compilePlain } from "../real-function.ts";
import { type Plain, inUnits, isBareZero, plainForm } from "./plain.ts";

export interface Amount extends Plain {
  readonly infinite: 1 | -1 | undefined;
}

/** `what` names it in the message for a value that is no real number. */
export function amountOf(value: Value, what: string, env: Env): Amount {
  const wrong = ({ noun }: Value): never => fail("type", `needs ${what}, not ${noun}`);
  const plain = plainForm(asExpr(value) ?? wrong(value), [], env);
  const result = formula(evaluate(plain.expr, env));
  return result.infinite || asReal(result, env) ? { ...plain, infinite: result.infinite } : wrong(result);
}

/** Those of the last amount that has any. Zero and infinity are the same in all, so they leave the units open. */
export function unitsAmong(amounts: readonly Amount[]): Powers | undefined {
  const telling = amounts.filter((amount) => amount.units.length > 0 || !(amount.infinite || isBareZero(amount)));
  return telling.at(-1)?.units;
}

export const curveOf = (compiled: Compiled): Curve => section(compiled, [R.ZERO], 0);

/** The magnitude in these units. A formula stays exact: it is worked out anew whenever more digits are wanted. */
export function markOf(amount: Amount, units: Powers, env: Env): Mark {
  if (amount.infinite) return { x: amount.infinite > 0 ? R.INFINITY : R.INFINITY.neg() };
  const expr = inUnits(amount, units, env);
  if (expr.type === "constant" && expr.value instanceof RealValue) return { x: expr.value.value };
  const curve = curveOf(compilePlain({ expr, units: NONE }, [], env));
  let [known, knownDigits] = [R.ZERO, 0];
  const toDigits = (digits: number): Real => {
    if (digits > knownDigits) {
      knownDigits = Math.max(digits, Math.ceil(1.5 * knownDigits));
      known =
        sample(curve, R.ZERO, { digits: knownDigits, zeroDigits: digits }) ??
        fail("domain", "a limit or a guess has no real value");
    }
    return R.round(known, R.nearest(digits));
  };
  const x = toDigits(R.guarded(env).digits);
  return x.isZero() ? { x } : { x, toDigits };
}

export function finiteMark(amount: Amount, units: Powers, env: Env): Mark {
  return amount.infinite ? fail("domain", "needs a finite number, not infinity") : markOf(amount, units, env);
}

const LEAST_DEPTH = 7;

/** What all the numbers of a formula can add together, and what one can add alone. */
const MOST_TOGETHER = 80;
const MOST_ALONE = 400;

/** How many powers of ten the features of a formula may span. Very large or small numbers in it make room for more. */
export function depthOf(root: Expr, env: Env): number {
  const sizes = new Set<number>();
  fold(root, (expr) => {
    const x = expr.type === "constant" && asReal(expr.value, env);
    if (x) sizes.add(Math.abs(R.exponent(x)));
  });
  const total = [...sizes].reduce((sum, size) => sum + size, 0);
  return LEAST_DEPTH + Math.max(Math.min(total, MOST_TOGETHER), Math.min(Math.max(0, ...sizes), MOST_ALONE));
}
