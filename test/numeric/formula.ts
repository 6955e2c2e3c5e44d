import * as E from "../../src/numeric/functions/exponential.ts";
import * as H from "../../src/numeric/functions/hyperbolic.ts";
import type { RealFunction } from "../../src/numeric/calculus/find-root.ts";
import * as R from "../../src/numeric/arithmetic/real.ts";
import type { Context, Real } from "../../src/numeric/arithmetic/real.ts";
import * as T from "../../src/numeric/functions/trigonometry.ts";
import { attempt, fail } from "../../src/support/errors.ts";

const notNegative = (x: Real): Real => (R.isNegative(x) ? fail("domain", "not real") : x);

const UNARY: Record<string, (x: Real, context: Context) => Real> = {
  neg: (x) => x.neg(),
  abs: (x) => x.abs(),
  floor: (x) => x.floor(),
  sign: (x) => R.of(R.sign(x)),
  sq: (x, context) => R.mul(x, x, context),
  sqrt: (x, context) => R.sqrt(notNegative(x), context),
  ln: (x, context) => E.ln(notNegative(x), context),
  exp: E.exp,
  tanh: H.tanh,
  sin: (x, context) => T.sin(x, "rad", context),
  cos: (x, context) => T.cos(x, "rad", context),
  tan: (x, context) => T.tan(x, "rad", context),
};

const BINARY: Record<string, (x: Real, y: Real, context: Context) => Real> = {
  "+": R.add,
  "-": R.sub,
  "*": R.mul,
  "/": R.div,
  "^": (x, y, context) => E.pow(y.isInt() ? x : notNegative(x), y, context),
};

/** A function of x, written in RPN. */
export function formula(text: string): RealFunction {
  const words = text.split(" ");
  return (x, context) =>
    attempt(() => {
      const stack: Real[] = [];
      for (const word of words) {
        const [unary, binary] = [UNARY[word], BINARY[word]];
        if (unary) stack.push(unary(...(stack.splice(-1) as [Real]), context));
        else if (binary) stack.push(binary(...(stack.splice(-2) as [Real, Real]), context));
        else stack.push(word === "x" ? x : R.of(word));
      }
      return stack[0];
    });
}
