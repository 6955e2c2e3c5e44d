import { expect, test } from "vitest";
import { lazy, runStoppable } from "../../src/support/lazy.ts";

/** Work as a job does it: any failure becomes its result. */
function using(library: () => string, during: (running: boolean) => void = () => undefined) {
  return () => {
    during(true);
    try {
      return library();
    } catch {
      return "failed";
    } finally {
      during(false);
    }
  };
}

test("a library is loaded between tries, where nothing can stop it", () => {
  let running = false;
  const library = lazy(() => (running ? "loaded during the work" : "loaded in safety"));
  expect(runStoppable(using(library, (now) => (running = now)))).toBe("loaded in safety");
});

test("a library that stopped work may have used is loaded afresh", () => {
  let loads = 0;
  const library = lazy(() => ++loads);
  expect([library(), runStoppable(() => undefined), library()]).toEqual([1, undefined, 2]);
});

test("work whose library cannot be loaded is passed on", () => {
  const library = lazy((): string => {
    throw new RangeError("no memory");
  });
  expect(runStoppable(using(library))).toBeUndefined();
});
