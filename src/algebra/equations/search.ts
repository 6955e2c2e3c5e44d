/** What the techniques for solving an equation share. They may find too many roots, but never too few. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import type { Real } from "../../numeric/arithmetic/real.ts";
import type { Env } from "../../values/kind.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";

export interface Root {
  readonly value: Sum;
  /** Set if it was found from a number that is only close. */
  readonly rounded?: boolean;
  /** Whole multiples of this may be added to it. */
  readonly period?: Sum;
}

/** What is learnt on the way, besides the roots. */
export interface Findings {
  /** Some case of the equation holds for every value. */
  identity?: boolean;
  /** Why there may be other roots for some values of the constants. */
  incomplete?: string;
}

export interface Search {
  readonly name: string;
  readonly env: Env;
  /** Whether roots that are not real are wanted. */
  readonly complex: boolean;
  /** Whether a number is better than the long formula for a root of a cubic or a quartic. */
  readonly brief: boolean;
  readonly findings: Findings;
  /** Where `f` is zero. */
  zeros(f: Sum): Root[];
  /** Where `u` takes any of these values. */
  where(u: Sum, values: readonly Root[]): Root[];
  /** The real zeros of what `f` makes of a new unknown. */
  zerosOfNew(f: (unknown: Sum) => Sum): Root[];
}

/** Undefined if it does not apply. */
export type Technique = (f: Sum, search: Search) => Root[] | undefined;

/** Rounded roots carry this many digits beyond the precision, so that they can be checked and worked with. */
export const SPARE_DIGITS = 30;

export const exact = (value: Sum): Root => ({ value });
export const sumOfReal = (x: Real): Sum => T.numberSum(Q.fromReal(x));

/** The roots that follow from each value. They are rounded if it is. */
export const following = (values: readonly Root[], next: (value: Sum) => readonly Root[]): Root[] =>
  values.flatMap(({ value, rounded }) => next(value).map((root) => (rounded ? { ...root, rounded } : root)));
