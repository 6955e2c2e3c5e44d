/** Curves through or near points, found by exact arithmetic and one rounding. */
import { at } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import { counted, shortened } from "../../support/text.ts";
import * as C from "../arithmetic/complex.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";
import { solve } from "../linear/linear.ts";
import * as M from "../linear/matrix.ts";
import { digitSpan } from "../linear/roots/polynomial.ts";

/** The least-squares coefficients, highest power first. The normal equations are exact, so they lose nothing. */
export function polynomialFit(
  xs: readonly Real[],
  ys: readonly Real[],
  degree: number,
  context: Context,
): readonly Real[] {
  const different = new Set(xs.map(String)).size;
  if (different <= degree) {
    fail("domain", `degree ${degree} needs ${counted(degree + 1, "different x value")}, and the data has ${different}`);
  }
  checkLimit("workingDigits", 2 * degree * digitSpan(xs));
  const [sums, moments]: [Real[], Real[]] = [[], []];
  let powers = xs.map(() => R.ONE);
  for (let power = 0; power <= 2 * degree; power++) {
    if (power > 0) powers = powers.map((x, index) => R.mul(x, at(xs, index), R.EXACT));
    sums.unshift(R.sum(powers, R.EXACT));
    if (power <= degree) moments.unshift(R.dot(powers, ys, R.EXACT));
  }
  const normal = M.build(degree + 1, degree + 1, false, (i, j) => C.of(at(sums, i + j)));
  return solve(normal, M.columnOf(moments), context).re;
}

/** The straight lines that join the points, in any order. */
export function interpolation(xs: readonly Real[], ys: readonly Real[]): (x: Real, context: Context) => Real {
  const points = xs.map((x, index) => ({ x, y: at(ys, index) })).sort((a, b) => a.x.cmp(b.x));
  const doubled = points.find(({ x, y }, index) => points[index + 1]?.x.eq(x) && !points[index + 1]?.y.eq(y));
  const named = (x: Real): string => shortened(x.toString());
  if (doubled) fail("domain", `the data has different y values at x = ${named(doubled.x)}`);

  return (x, context) => {
    let [low, high] = [0, points.length - 1];
    const [first, last] = [at(points, low).x, at(points, high).x];
    if (x.lt(first) || x.gt(last)) {
      fail("domain", `the data runs from x = ${named(first)} to ${named(last)}: to go beyond, use polyfit and polyval`);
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
