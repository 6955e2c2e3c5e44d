/** Algebra is bounded by counted steps, so it gives up at the same place on any machine. A step is about a microsecond. */
import { CalcError, fail } from "../support/errors.ts";

/** What one word may spend. */
export const STEPS_OF_A_WORD = 1_200_000;

const TOO_MUCH = "the formula is too large or too involved to work out";

let stepsLeft = Infinity;

export function spend(steps: number): void {
  if ((stepsLeft -= steps) < 0) fail("limit", TOO_MUCH);
}

export const isOverwork = (thrown: unknown): boolean => thrown instanceof CalcError && thrown.message === TOO_MUCH;

/** Bounds the work of a word. The advice says what to try if that is too little. */
export function asOneWord<T>(work: () => T, advice?: string): T {
  try {
    return bounded(STEPS_OF_A_WORD, work);
  } catch (thrown) {
    if (isOverwork(thrown) && advice) fail("limit", `${TOO_MUCH}; ${advice}`);
    throw thrown;
  }
}

/** The result, or undefined if the work fails as a calculation may. Running out of steps still ends the word. */
export function tryTo<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof CalcError && !isOverwork(thrown)) return undefined;
    throw thrown;
  }
}

/** The work fails once it has spent this many steps. They count towards any bound around it too. */
export function bounded<T>(steps: number, work: () => T): T {
  const [outer, allowed] = [stepsLeft, Math.min(steps, stepsLeft)];
  stepsLeft = allowed;
  try {
    return work();
  } finally {
    stepsLeft = outer === Infinity ? outer : outer - (allowed - Math.max(stepsLeft, 0));
  }
}
