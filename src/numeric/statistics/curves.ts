/** Curves through or near points, found by exact arithmetic and one rounding. */
import { at } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import { counted } from "../../support/text.ts";
import * as C from "../arithmetic/complex.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";
import { roundApproximation } from "../calculus/sampling.ts";
import { determinant, inverse, solve } from "../linear/linear.ts";
import * as M from "../linear/matrix.ts";
import { digitSpan } from "../linear/roots/polynomial.ts";

export interface PolynomialFit {
  /** Highest power first. */
  readonly coefficients: readonly Real[];
  /** Their standard errors: from those of the points if they have any, and otherwise from their scatter. */
  errors(): Real[];
}

/** Least squares. The normal equations are exact, so they lose nothing. */
export function polynomialFit(
  { xs, ys, sigmas }: { xs: readonly Real[]; ys: readonly Real[]; sigmas?: readonly Real[] },
  degree: number,
  context: Context,
): PolynomialFit {
  const different = new Set(xs.map(String)).size;
  if (different <= degree) {
    fail("domain", `degree ${degree} needs ${counted(degree + 1, "different x value")}, and the data has ${different}`);
  }
  checkLimit("workingDigits", 2 * degree * digitSpan(xs));
  const wide = R.guarded(context);
  const [sums, moments]: [Real[], Real[]] = [[], []];
  let powers = sigmas?.map((sigma) => R.div(R.ONE, R.mul(sigma, sigma, R.EXACT), wide)) ?? xs.map(() => R.ONE);
  for (let power = 0; power <= 2 * degree; power++) {
    if (power > 0) powers = powers.map((x, index) => R.mul(x, at(xs, index), R.EXACT));
    sums.unshift(R.sum(powers, R.EXACT));
    if (power <= degree) moments.unshift(R.dot(powers, ys, R.EXACT));
  }
  const size = degree + 1;
  const normal = M.build(size, size, false, (i, j) => C.of(at(sums, i + j)));

  /** The sum of the squared residuals is a quotient of determinants, in which nothing cancels. */
  function scatter(): Real {
    if (xs.length === size) fail("shape", `the errors for degree ${degree} need at least ${size + 1} points`);
    const border = [...moments, R.dot(ys, ys, R.EXACT)];
    const bordered = M.build(size + 1, size + 1, false, (i, j) =>
      Math.max(i, j) < size ? M.cell(normal, i, j) : C.of(at(border, Math.min(i, j))),
    );
    const bottom = R.mul(determinant(normal, wide).re, R.of(xs.length - size), wide);
    return R.div(determinant(bordered, wide).re, bottom, wide);
  }

  return {
    coefficients: solve(normal, M.columnOf(moments), context).re,
    errors() {
      const variance = sigmas ? R.ONE : scatter();
      return M.realDiagonal(inverse(normal, wide)).map((spread) =>
        roundApproximation(R.sqrt(R.mul(spread, variance, wide), wide), context),
      );
    },
  };
}

/** By Horner's rule, highest power first, and rounded once. */
export function polynomialAt(coefficients: readonly C.Complex[], x: C.Complex, context: Context): C.Complex {
  checkLimit("workingDigits", (coefficients.length - 1) * Math.max(x.re.sd(), x.im.sd()));
  return C.round(
    coefficients.reduce((sum, coefficient) => C.add(C.mul(sum, x, R.EXACT), coefficient, R.EXACT)),
    context,
  );
}

/** The straight lines that join the points, in any order. Messages call an x by its `name`. */
export function interpolation(
  xs: readonly Real[],
  ys: readonly Real[],
  name: (x: Real) => string,
): (x: Real, context: Context) => Real {
  const points = xs.map((x, index) => ({ x, y: at(ys, index) })).sort((a, b) => a.x.cmp(b.x));
  const doubled = points.find(({ x, y }, index) => points[index + 1]?.x.eq(x) && !points[index + 1]?.y.eq(y));
  if (doubled) fail("domain", `the data has different y values at x = ${name(doubled.x)}`);

  return (x, context) => {
    let [low, high] = [0, points.length - 1];
    const [first, last] = [at(points, low).x, at(points, high).x];
    if (x.lt(first) || x.gt(last)) {
      fail("domain", `the data runs from x = ${name(first)} to ${name(last)}: to go beyond, use polyfit and polyval`);
    }
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (at(points, middle).x.lte(x)) low = middle;
      else high = middle;
    }
    const [a, b] = [at(points, low), at(points, high)];
    if (a.x.eq(x)) return R.round(a.y, context);
    const weights = [R.sub(b.x, x, R.EXACT), R.sub(x, a.x, R.EXACT)];
    return R.div(R.dot([a.y, b.y], weights, R.EXACT), R.sub(b.x, a.x, R.EXACT), context);
  };
}
