import * as R from "../numeric/arithmetic/real.ts";

/** The last two digits of a result have usually been through a rounding or two. */
export const trustedDigits = (digits: number): number => (digits > 8 ? digits - 2 : digits);

/** 2 for 1.999…98: a result that misses a short decimal only in the digits that rounding has touched. */
export function settled(x: R.Real, context: R.Context): R.Real {
  const short = R.round(x, R.nearest(Math.max(1, Math.min(trustedDigits(context.digits), context.digits - 1))));
  return short.sd() <= context.digits / 2 ? short : R.round(x, context);
}
