import * as P from "./polynomial.ts";
import type { Polynomial } from "./polynomial.ts";

/** What `lead(b)^(deg a - deg b + 1) a` leaves when it is divided by `b`. */
function pseudoRemainder(a: Polynomial, b: Polynomial, v: number): Polynomial {
  const { multiplier, remainder } = P.pseudoDivide(a, b, v);
  const full = P.power(P.leading(b, v), P.degree(a, v) - P.degree(b, v) + 1);
  return P.mul(remainder, P.divide(full, multiplier));
}

/** Free of `v`, and zero wherever the two have a common root in `v`. It is found by the subresultant sequence. */
export function resultant(a: Polynomial, b: Polynomial, v: number): Polynomial {
  let [sign, g, h] = [1, P.ONE, P.ONE];
  const swapSign = (): number => ((P.degree(a, v) * P.degree(b, v)) % 2 === 1 ? -1 : 1);
  const nextH = (lead: Polynomial, n: number): Polynomial => P.divide(P.mul(P.power(lead, n), h), P.power(h, n));
  if (P.degree(a, v) < P.degree(b, v)) [a, b, sign] = [b, a, swapSign()];
  while (P.degree(b, v) > 0) {
    const drop = P.degree(a, v) - P.degree(b, v);
    sign *= swapSign();
    [a, b] = [b, P.divide(pseudoRemainder(a, b, v), P.mul(g, P.power(h, drop)))];
    g = P.leading(a, v);
    h = nextH(g, drop);
  }
  return P.isZero(b) ? b : P.mul(P.whole(sign), nextH(b, P.degree(a, v)));
}
