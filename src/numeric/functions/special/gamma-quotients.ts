/** Binomial coefficients, permutations and the beta function, of any reals. */
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import type { Ball } from "../balls/ball.ts";
import { certain } from "../balls/certain.ts";
import { isOdd, opposite } from "../exponential.ts";
import { exactSum, patience, successor } from "./arguments.ts";
import { checkNotPole, factorial, gammaSign, isPole, lnGammaBall } from "./gamma.ts";

/** The gammas of `top` divided by those of `bottom`, through logarithms so that no part overflows. */
function gammaQuotient(top: readonly Real[], bottom: readonly Real[], context: Context): Real {
  top.forEach(checkNotPole);
  if (bottom.some(isPole)) return R.ZERO;
  const sign = [...top, ...bottom].reduce((product, x) => product * gammaSign(x), 1);
  return certain(
    context,
    (space) => {
      const total = (xs: readonly Real[]): Ball => xs.reduce((sum, x) => sum.add(lnGammaBall(space, x)), space.of(0));
      return total(top).sub(total(bottom)).exp().mul(sign);
    },
    patience(context, ...top, ...bottom),
  );
}

/** n (n − 1) … (n − k + 1), exactly, if k is whole and that is quick. */
function fallingProduct(n: Real, k: Real): Real | undefined {
  if (k.eq(1)) return n;
  if (!k.isInt() || R.isNegative(k) || k.toNumber() * (Math.abs(R.exponent(n)) + n.sd() + 4) > 20_000) return undefined;
  let product = R.ONE;
  for (let step = 0; k.gt(step); step++) product = R.mul(product, R.sub(n, R.of(step), R.EXACT), R.EXACT);
  return product;
}

const isNegativeWhole = (x: Real): boolean => x.isInt() && R.isNegative(x);

/** Below zero a whole n lies on a pole. Its factors are those of k − n − 1, each with a minus sign. */
function reflected(count: typeof binomial, n: Real, k: Real, context: Context): Real | undefined {
  if (!isNegativeWhole(n) || !k.isInt() || R.isNegative(k)) return undefined;
  const mirror = exactSum(k, successor(n).neg());
  return isOdd(k) ? count(mirror, k, opposite(context)).neg() : count(mirror, k, context);
}

export function permutations(n: Real, k: Real, context: Context): Real {
  const product = fallingProduct(n, k);
  if (product) return R.round(product, context);
  const rest = exactSum(n, k.neg());
  const divisor = fallingProduct(rest, k.neg());
  if (divisor && !divisor.isZero()) return R.div(R.ONE, divisor, context);
  return reflected(permutations, n, k, context) ?? gammaQuotient([successor(n)], [successor(rest)], context);
}

export function binomial(n: Real, k: Real, context: Context): Real {
  if (isNegativeWhole(n) && isNegativeWhole(k)) return k.gt(n) ? R.ZERO : binomial(n, exactSum(n, k.neg()), context);
  const multipliedOut = (count: Real): Real | undefined => {
    const product = fallingProduct(n, count);
    return product && R.div(product, factorial(count, R.EXACT), context);
  };
  const known = multipliedOut(k) ?? reflected(binomial, n, k, context);
  if (known) return known;
  const rest = exactSum(n, k.neg());
  return (
    (isNegativeWhole(n) ? undefined : multipliedOut(rest)) ??
    gammaQuotient([successor(n)], [successor(k), successor(rest)], context)
  );
}

export function beta(a: Real, b: Real, context: Context): Real {
  const sum = exactSum(a, b);
  // For a whole n, B(x, n) = (n − 1)! / (x (x + 1) … (x + n − 1)), which also holds where poles cancel.
  const multipliedOut = (n: Real): Real | undefined => {
    const product = R.isPositive(n) && n.isInt() ? fallingProduct(exactSum(sum, R.ONE.neg()), n) : undefined;
    return product && !product.isZero()
      ? R.div(factorial(R.sub(n, R.ONE, R.EXACT), R.EXACT), product, context)
      : undefined;
  };
  return multipliedOut(R.min(a, b)) ?? multipliedOut(R.max(a, b)) ?? gammaQuotient([a, b], [sum], context);
}
