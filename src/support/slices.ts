/** Long work on the main thread, cut up so that no key waits for it. */

/** At each step it yields roughly how many bytes that step handles, so that its caller can pause or give up. */
export type Work<Result> = Generator<number, Result, void>;

const SLICE_MILLISECONDS = 3;

export function finish<Result>(work: Work<Result>): Result {
  for (let step = work.next(); ; step = work.next()) if (step.done) return step.value;
}

export async function inSlices<Result>(work: Work<Result>): Promise<Result> {
  for (;;) {
    const end = performance.now() + SLICE_MILLISECONDS;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (performance.now() < end);
    await new Promise(setImmediate);
  }
}
