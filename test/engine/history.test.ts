import fc from "fast-check";
import { expect, test } from "vitest";
import { type History, UNDO_REACH, advance, redo, startHistory, undo, within } from "../../src/engine/history.ts";
import { type State, initialState, pushed, withStack, withVariable } from "../../src/state/state.ts";
import { IntegerValue, integer } from "../../src/values/kinds/integer.ts";

/** Claims a tenth of the memory bound without using it. */
class Heavy extends IntegerValue {
  override get bytes() {
    return UNDO_REACH.bytes / 10;
  }
}

function after(steps: number, change: (state: State) => State, start = initialState()) {
  let history = startHistory(start);
  for (let step = 0; step < steps; step++) history = advance(history, change(history.present));
  return history;
}

function travel(history: History, move: typeof undo): { end: History; steps: number } {
  const next = move(history);
  if (!next) return { end: history, steps: 0 };
  const { end, steps } = travel(next, move);
  return { end, steps: steps + 1 };
}

const pushOne = (state: State) => pushed(state, [integer(1n)]);

test("any run of changes, undos and redos moves along a list of states", () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom("change", "nothing", "undo", "redo"), { size: "medium" }), (moves) => {
      let history = startHistory(initialState());
      let [states, place] = [[history.present], 0];
      for (const move of moves) {
        if (move === "change") {
          states = [...states.slice(0, ++place), pushOne(history.present)];
          history = advance(history, states[place]!);
        } else if (move === "nothing") {
          history = advance(history, history.present);
        } else {
          const [moved, target] = move === "undo" ? [undo(history), place - 1] : [redo(history), place + 1];
          expect(moved?.present).toBe(states[target]);
          if (moved) [history, place] = [moved, target];
        }
        expect(history.present).toBe(states[place]);
      }
    }),
  );
});

test("undo and redo reach 1,000 steps", () => {
  const history = after(1200, pushOne);
  const back = travel(history, undo);
  expect([back.steps, back.end.present.stack?.depth]).toEqual([1000, 200]);
  expect(travel(back.end, redo).end.present).toBe(history.present);
});

test.each([
  ["the stack", (state: State) => pushed(withStack(state, null), [new Heavy(0n)])],
  ["a variable", (state: State) => withVariable(state, "x", new Heavy(0n))],
  ["hidden levels", (state: State) => ({ ...state, hidden: pushed(initialState(), [new Heavy(0n)]).stack })],
])("large values dropped from %s shorten the reach", (_, change) => {
  expect(after(30, change).past).toHaveLength(9);
});

test("a large value that stays costs nothing", () => {
  const start = withVariable(pushed(initialState(), [new Heavy(0n)]), "x", new Heavy(0n));
  expect(after(30, (state) => withVariable(pushOne(state), "y", integer(1n)), start).past).toHaveLength(30);
});

test("the last step can be undone however large it is", () => {
  const start = pushed(
    initialState(),
    Array.from({ length: 20 }, () => new Heavy(0n)),
  );
  expect(undo(after(1, (state) => withStack(state, null), start))?.present).toBe(start);
});

test("a shorter reach keeps the nearest steps on both sides", () => {
  const middle = [1, 2, 3, 4].reduce((history) => undo(history)!, after(8, pushOne));
  const { past, future } = within(middle, { steps: 2, bytes: Infinity });
  expect([...past, ...future].map(({ state }) => state.stack?.depth)).toEqual([2, 3, 6, 5]);
});
