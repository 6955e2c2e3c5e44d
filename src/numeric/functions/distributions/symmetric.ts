import * as R from "../../arithmetic/real.ts";
import type { Real } from "../../arithmetic/real.ts";
import { checkProbability, infinite } from "../special/arguments.ts";

/** For the quantile of a symmetric distribution: its side of the middle, and how much lies further out on both sides. */
export function bothTails(p: Real): { outside: Real; sign: number } {
  checkProbability(p);
  if (p.isInt()) infinite();
  const sign = p.cmp(R.HALF);
  return { outside: R.mul(sign > 0 ? R.sub(R.ONE, p, R.EXACT) : p, R.TWO, R.EXACT), sign };
}
