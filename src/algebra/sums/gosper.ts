/** Gosper's algorithm finds a hypergeometric antidifference whenever there is one. */
import * as P from "../polynomials/polynomial.ts";
import type { Polynomial } from "../polynomials/polynomial.ts";
import * as F from "../polynomials/ratio.ts";
import type { Ratio } from "../polynomials/ratio.ts";
import type { Sum } from "../terms.ts";
import { spend } from "../work.ts";
import { K, type NormalForm, numberOf, stepped } from "./hypergeometric.ts";

/** A polynomial in the index, and what `a x(k + 1) - b x(k)` makes of it. */
interface Pair {
  readonly x: Ratio;
  readonly image: Ratio;
}

const degreeOf = ({ num }: Ratio): number => P.degree(num, K);
const leadOf = ({ num, den }: Ratio): Ratio => F.of(P.leading(num, K), den);

function highestDegree(a: Polynomial, b: Polynomial, c: Polynomial): number {
  const n = Math.max(P.degree(a, K), P.degree(b, K));
  const gap = P.coefficients(P.sub(b, a), K);
  if (gap.length > n) return P.degree(c, K) - n;
  const special = numberOf(F.of(gap[n - 1] ?? P.ZERO, P.leading(a, K)));
  return Math.max(P.degree(c, K) - n + 1, special?.den === 1n ? Number(special.num) : 0);
}

/** Takes off multiples of the images, which have distinct degrees, for as long as one fits. */
function reduced(pair: Pair, byDegree: ReadonlyMap<number, Pair>): Pair {
  for (let other = byDegree.get(degreeOf(pair.image)); other; other = byDegree.get(degreeOf(pair.image))) {
    const times = F.div(leadOf(pair.image), leadOf(other.image));
    pair = { x: F.sub(pair.x, F.mul(times, other.x)), image: F.sub(pair.image, F.mul(times, other.image)) };
  }
  return pair;
}

/** The rational function that, times the term, gives an antidifference. */
export function gosper({ bridge, scale, above, below, polynomial }: NormalForm): Sum | undefined {
  const [a, b] = [P.product([scale.num, ...above]), stepped(P.product([scale.den, ...below]), -1)];
  const most = highestDegree(a, b, polynomial);
  spend(Math.max(0, most) ** 2);
  const byDegree = new Map<number, Pair>();
  for (let j = 0; j <= most; j++) {
    const x = P.power(P.variable(K), j);
    const pair = reduced({ x: F.of(x), image: F.of(P.sub(P.mul(a, stepped(x, 1)), P.mul(b, x))) }, byDegree);
    if (!F.isZero(pair.image)) byDegree.set(degreeOf(pair.image), pair);
  }
  const { x, image } = reduced({ x: F.ZERO, image: F.neg(F.of(polynomial)) }, byDegree);
  return F.isZero(image) ? bridge.fraction(F.mul(x, F.of(b, polynomial))) : undefined;
}
