import type { Binary, Estimate } from "../../arithmetic/binary.ts";

export interface Argument extends Binary {
  /** log2 of its magnitude. It is not zero. */
  readonly size: number;
}

/** Below 2^SMALL, an argument is small. */
export const SMALL = -8;

/** Good to about `bits` after the point, and for a small argument to that many significant bits. */
type Kernel = (x: Argument, bits: number) => Estimate;

/** What every function is built from. `fixed-point.ts` is the quicker for few digits, and `mpfr.ts` for many. */
export interface Kernels {
  /** For |x| < 2^29. */
  readonly exp: Kernel;
  /** For a small x. */
  readonly expm1: Kernel;
  readonly log: Kernel;
  /** For a small x. */
  readonly log1p: Kernel;
  readonly sin: Kernel;
  readonly cos: Kernel;
  /** For |x| up to about 1. */
  readonly atan: Kernel;
  readonly pi: (bits: number) => Estimate;
}
