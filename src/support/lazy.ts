/** A costly library, loaded on first use. Stopping a calculation can leave it half changed, so it can be discarded. */
export interface Lazy<T> {
  (): T;
  discard(): void;
}

const libraries: Lazy<unknown>[] = [];

/** Present while work that can be stopped is running, and then names the library that it found missing. */
let stoppable: { missing?: Lazy<unknown> } | undefined;

export function lazy<T>(load: () => T): Lazy<T> {
  let loaded: T | undefined;
  const get = (): T => {
    if (loaded !== undefined || !stoppable) return (loaded ??= load());
    stoppable.missing = library;
    throw new Error("a library must be loaded first");
  };
  const library: Lazy<T> = Object.assign(get, { discard: () => void (loaded = undefined) });
  libraries.push(library);
  return library;
}

/**
 * Runs pure work that may be stopped from outside, in which case it gives undefined. A module that is stopped while it
 * loads stays broken for good, so a missing library is loaded between two tries and never during one.
 */
export function runStoppable<Result>(work: () => Result | undefined): Result | undefined {
  for (let tries = 0; tries <= libraries.length; tries++) {
    const attempt: typeof stoppable = (stoppable = {});
    let result: Result | undefined;
    try {
      result = work();
    } finally {
      stoppable = undefined;
    }
    if (result === undefined) for (const library of libraries) library.discard();
    if (result === undefined || !attempt.missing) return result;
    try {
      attempt.missing();
    } catch {
      return undefined; // Whoever runs the work to its end will meet the same failure, and report it.
    }
  }
  return undefined;
}
