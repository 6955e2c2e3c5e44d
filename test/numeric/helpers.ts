import * as C from "../../src/numeric/arithmetic/complex.ts";
import * as R from "../../src/numeric/arithmetic/real.ts";
import { CalcError } from "../../src/support/errors.ts";

export const STANDARD = R.nearest(34);

export const complex = (re: string | number, im: string | number = 0): C.Complex => C.of(R.of(re), R.of(im));

export const show = (z: C.Complex): string =>
  z.im.isZero() ? z.re.toString() : `(${z.re.toString()}, ${z.im.toString()})`;

/** The code of the error that `work` ends in, or its result as text. */
export function outcome(work: () => unknown): string {
  try {
    return String(work());
  } catch (thrown) {
    if (thrown instanceof CalcError) return thrown.code;
    throw thrown;
  }
}
