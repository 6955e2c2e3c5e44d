/** Bessel functions of any real order: by their power series, and for a large argument by Hankel's expansions. */
import { fail } from "../../../support/errors.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import type { Ball, Workspace } from "../balls/ball.ts";
import { certain } from "../balls/certain.ts";
import { ComplexBall, type Enclosure } from "../balls/complex-ball.ts";
import { hypergeometric } from "../balls/hypergeometric.ts";
import { asymptoticSum, convergentSum, geometric } from "../balls/series.ts";
import { isOdd } from "../exponential.ts";
import { checkAngle, halfTurns } from "../trigonometry.ts";
import { halved, infinite, patience, successor } from "./arguments.ts";
import { eulerGamma } from "./euler-gamma.ts";
import { gammaSign, lnGammaBall } from "./gamma.ts";
import { digammaByStirling } from "./stirling.ts";

export type BesselKind = "J" | "Y" | "I" | "K";

/** The sign of x² in the power series. */
const SIGNS = { J: -1, Y: -1, I: 1, K: 1 } as const;

/** Σ aₖ(ν) stepᵏ, where |step| is 1 / x. `rest` is in terms, as DLMF 10.17 and 10.40 bound it. */
function hankelSum<T extends Enclosure<T>>(kind: BesselKind, order: Ball, step: T): T | undefined {
  const [square, size] = [order.square().doubled(2), 2 ** order.size];
  const growth = Math.exp((Math.PI / 2) * (size * size + 1) * 2 ** step.size);
  return asymptoticSum({
    first: step.mul(0).add(1),
    next: (term, k) => term.mul(step).mul(square.sub((2 * k - 1) ** 2).div(8 * k)),
    rest: (k) => (kind !== "I" && k > size + 1 ? 4 : 4 * Math.sqrt(k + 1) * growth),
    divergesAfter: size + 1,
  });
}

function byHankel(kind: BesselKind, space: Workspace, order: Real, argument: Real): Ball | undefined {
  const [v, x] = [space.of(order), space.of(argument)];
  if (x.toNumber() < 0.36 * space.bits + 5) return undefined;
  // The terms rise to about 2^hump before they fall.
  const hump = 2 ** (2 * v.size - x.size - 1) * Math.LOG2E;
  const root = x.mul(space.pi()).doubled().sqrt();
  if (kind === "K") return hankelSum(kind, v, x.inverse())?.mul(x.neg().exp()).mul(space.pi()).div(root);
  if (kind === "I") {
    if (hump > 40) return undefined;
    space.reserve(2 * hump);
    // The other solution adds to it, by about e^−2x.
    const other = 2 * hump + 3 - 2 * Math.min(x.toNumber(), space.bits) * Math.LOG2E;
    return hankelSum(kind, v, x.inverse().neg())?.widened(other).mul(x.exp()).div(root);
  }
  if (v.size > x.size) return undefined;
  space.reserve(hump);
  checkAngle(argument);
  const [angle, lag] = [space.angle(argument), halved(R.add(order, R.HALF, R.EXACT)).neg()];
  const wave = hankelSum(kind, v, new ComplexBall(space.of(0), x.inverse()))
    ?.mul(new ComplexBall(angle.cos(), angle.sin()))
    .mul(new ComplexBall(halfTurns(space, lag, 1), halfTurns(space, lag, 0)));
  return (kind === "J" ? wave?.re : wave?.im)?.doubled().div(root);
}

/** (x/2)^ν / Γ(ν + 1). */
function leadingTerm(order: Real, x: Ball): Ball {
  const [{ space }, above] = [x, successor(order)];
  return x.doubled(-1).ln().mul(space.of(order)).sub(lnGammaBall(space, above)).exp().mul(gammaSign(above));
}

/** J or I, of an order that is not a negative whole number. `step` is ∓x²/4. */
function firstKind(order: Real, x: Ball, step: Ball): Ball {
  return hypergeometric([], [x.space.of(1), x.space.sum(order, R.ONE)], step).mul(leadingTerm(order, x));
}

/** Y or K of a whole order n ≥ 0: a polynomial in 1 / x, and a series with a logarithm (DLMF 10.8.1 and 10.31.1). */
function secondKindOfWhole(kind: BesselKind, order: Real, x: Ball, step: Ball): Ball {
  const { space } = x;
  const [n, reach, leading] = [order.toNumber(), x.toNumber(), leadingTerm(order, x)];
  const polynomial =
    n === 0
      ? space.of(0)
      : convergentSum({
          first: leading.mul(n).inverse(),
          next: (term, k) =>
            k < n
              ? term
                  .mul(step)
                  .div(k)
                  .div(k - n)
              : space.of(0),
          rest: () => geometric(2 ** step.size / Math.max(1, n - 1)),
        });
  let power = leading;
  let weight = digammaByStirling(space.of(n + 1), n + 1)
    .sub(eulerGamma(space))
    .sub(x.doubled(-1).ln().doubled());
  const series = convergentSum({
    first: power.mul(weight),
    next(_, k) {
      const product = space.of(k).mul(n + k);
      power = power.mul(step).div(product);
      weight = weight.add(space.of(n + 2 * k).div(product));
      return power.mul(weight);
    },
    rest: (k) => (k > reach ? 2 : Infinity),
  });
  if (kind === "Y") return polynomial.add(series).div(space.pi()).neg();
  return polynomial.add(n % 2 === 0 ? series : series.neg()).doubled(-1);
}

function bySeries(kind: BesselKind, space: Workspace, order: Real, argument: Real): Ball {
  const x = space.of(argument);
  const step = x.square().doubled(-2).mul(SIGNS[kind]);
  const cancelled = Math.min(x.toNumber(), 2 ** (2 * x.size - space.of(order).size - 1)) * Math.LOG2E;
  space.reserve(cancelled * { J: 1, Y: 1, I: 0, K: 2 }[kind] - 10);
  if (kind === "J" || kind === "I") return firstKind(order, x, step);
  if (order.isInt()) return secondKindOfWhole(kind, order, x, step);
  const [plus, minus, sine] = [firstKind(order, x, step), firstKind(order.neg(), x, step), halfTurns(space, order, 0)];
  if (kind === "Y")
    return plus
      .mul(halfTurns(space, order, 1))
      .sub(minus)
      .div(sine);
  return minus.sub(plus).mul(space.pi()).div(sine.doubled());
}

function atZero(kind: BesselKind, order: Real): Real {
  const isRegular = (kind === "J" || kind === "I") && (order.isInt() || R.isPositive(order));
  // Y of the orders −1/2, −3/2, … is ±J of the opposite ones.
  const isJ = kind === "Y" && R.isNegative(order) && R.add(order, R.HALF, R.EXACT).isInt();
  return isRegular || isJ ? R.of(order.isZero() ? 1 : 0) : infinite();
}

export function bessel(kind: BesselKind, order: Real, x: Real, context: Context): Real {
  if (x.isZero()) return atZero(kind, order);
  if (R.exponent(order) >= 9) fail("limit", "the order must be below 1e9");
  if (R.isNegative(x) && (kind === "Y" || kind === "K" || !order.isInt()))
    fail("domain", "the result is not real for a negative x");
  // A whole order, and with it the argument, can be made positive at the cost of a sign.
  const flips = Number(R.isNegative(x)) + Number(R.isNegative(order) && SIGNS[kind] < 0);
  const sign = flips === 1 && order.isInt() && isOdd(order) ? -1 : 1;
  const [v, size] = [order.isInt() ? order.abs() : order, x.abs()];
  const formula = (space: Workspace): Ball =>
    (byHankel(kind, space, v, size) ?? bySeries(kind, space, v, size)).mul(sign);
  return certain(context, formula, patience(context, order, x));
}
