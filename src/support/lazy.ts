/** A costly library, loaded on first use. Stopping a calculation can leave it half changed, so it can be discarded. */
export interface Lazy<T> {
  (): T;
  discard(): void;
}

const repairs: (() => void)[] = [];

export function lazy<T>(load: () => T): Lazy<T> {
  let loaded: T | undefined;
  let loading = false;
  const get = (): T => {
    if (loaded !== undefined) return loaded;
    loading = true;
    try {
      return (loaded = load());
    } finally {
      loading = false; // Skipped when the calculation is stopped, which is how the repair knows.
    }
  };
  const discard = (): void => {
    loaded = undefined;
  };
  repairs.push(() => {
    discard();
    // A load that outlasts the time slice would otherwise be stopped on every later try too.
    if (loading) get();
  });
  return Object.assign(get, { discard });
}

/** To be called after a calculation was stopped from outside. */
export function repairLibraries(): void {
  for (const repair of repairs) repair();
}
