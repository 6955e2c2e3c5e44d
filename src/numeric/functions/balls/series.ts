import { fail } from "../../../support/errors.ts";
import type { Ball } from "./ball.ts";
import type { Enclosure } from "./complex-ball.ts";

/** A few seconds' worth. */
export const MOST_TERMS = 3_000_000;

export const tooManyTerms = (): never => fail("limit", "the arguments are too large: the sum needs millions of terms");

export interface Series<T> {
  readonly first: T;
  /** Term k from the one before it. It is called for k = 1, 2, … in turn. */
  readonly next: (term: T, k: number) => T;
  /**
   * At most how many times term k the sum from there on is, or Infinity if that is not known yet. `ratio` is the
   * magnitude of term k over that of the one before.
   */
  readonly rest: (k: number, ratio: number) => number;
  /** Of an asymptotic series: past this term, a rise means that the terms never fall again. */
  readonly divergesAfter?: number;
  /** Of a series that is real on the real axis: log2 of the angle between that axis and its variable. */
  readonly tilt?: number;
}

/** The `rest` of a series in which no later ratio is above this one. */
export const geometric = (ratio: number): number => (ratio < 1 ? 1 / (1 - ratio) : Infinity);

/** The `rest` of a series whose ratios only fall. */
export const fallingRatios = (_: number, ratio: number): number => geometric(ratio);

/** The sum to the working precision, or undefined if the series diverges before it gets there. */
export function asymptoticSum<T extends Enclosure<T>>(series: Series<T>): T | undefined {
  const { first, next, rest, divergesAfter = Infinity, tilt = 0 } = series;
  const { bits } = first.space;
  let [sum, term] = [first, first];
  for (let k = 1; k < MOST_TERMS; k++) {
    const before = term.size;
    term = next(term, k);
    const { reach } = term;
    if (reach === -Infinity) return sum;
    const negligible = Math.max(sum.size - bits, sum.error) + 2;
    if (reach < negligible) {
      const error = reach + Math.log2(rest(k, 2 ** (reach - before)));
      // The imaginary part of the kth power is at most k times the angle.
      if (error < negligible) return sum.widened(error + 1, tilt + Math.log2(k) + 3);
    }
    if (k > divergesAfter && term.size >= before) return undefined;
    sum = sum.add(term);
  }
  return tooManyTerms();
}

export function convergentSum<T extends Enclosure<T> = Ball>(series: Omit<Series<T>, "divergesAfter">): T {
  return asymptoticSum(series) ?? tooManyTerms();
}
