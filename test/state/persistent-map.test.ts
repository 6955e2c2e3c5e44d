import fc from "fast-check";
import { expect, test } from "vitest";
import { PersistentMap } from "../../src/support/persistent-map.ts";

const changes = fc.array(fc.tuple(fc.nat(30).map(String), fc.option(fc.nat(3), { nil: undefined })), {
  size: "medium",
});
const changed = (map, steps) => steps.reduce((before, [key, value]) => before.with(key, value), map);

test("it holds what a Map does, in the same order, and leaves earlier versions alone", () => {
  fc.assert(
    fc.property(changes, changes, (first, later) => {
      const model = new Map();
      for (const [key, value] of first) {
        if (value === undefined) model.delete(key);
        else model.set(key, value);
      }
      const map = changed(PersistentMap.from(), first);
      changed(map, later);
      expect([...map]).toEqual([...model]);
      expect(map.size).toBe(model.size);
    }),
  );
});

test("the changes between two versions turn one into the other", () => {
  fc.assert(
    fc.property(changes, changes, (first, later) => {
      const before = changed(PersistentMap.from(), first);
      const after = changed(before, later);
      expect(new Map(changed(before, after.changesFrom(before)))).toEqual(new Map(after));
      expect(after.changesFrom(before).length).toBeLessThanOrEqual(later.length);
    }),
  );
});
