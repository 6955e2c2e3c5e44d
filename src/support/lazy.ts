/** A costly library, loaded on first use. Stopping a calculation can leave it half changed, so it can be discarded. */
export interface Lazy<T> {
  (): T;
  discard(): void;
}

const libraries: Lazy<unknown>[] = [];

/** Present while work that can be stopped is running, and then loads what it found missing. */
let stoppable: { missing?: () => unknown } | undefined;

function loadInSafety<T>(load: () => T, retry: () => T): T {
  if (!stoppable) return load();
  stoppable.missing ??= retry;
  throw new Error("a library must be loaded first");
}

export function lazy<T>(load: () => T): Lazy<T> {
  let loaded: T | undefined;
  const get = (): T => (loaded ??= loadInSafety(load, get));
  const library: Lazy<T> = Object.assign(get, { discard: () => void (loaded = undefined) });
  libraries.push(library);
  return library;
}

/** For what stopping cannot harm once it is loaded, such as our own modules. It is never discarded. */
export function once<T>(load: () => T): () => T {
  let loaded: T | undefined;
  const get = (): T => (loaded ??= loadInSafety(load, get));
  return get;
}

/** Each try loads something new, unless a library discards itself each time. Such work is passed on. */
const MOST_TRIES = 50;

/**
 * Runs pure work that may be stopped from outside, in which case it gives undefined. A module that is stopped while it
 * loads stays broken for good, so a missing library is loaded between two tries and never during one.
 */
export function runStoppable<Result>(work: () => Result | undefined): Result | undefined {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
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
