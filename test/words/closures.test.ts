import { expect, test } from "vitest";
import { initialState, pushed } from "../../src/state/state.ts";
import { loadValue, readValue } from "../../src/values/kinds.ts";
import { fullStyle } from "../../src/values/modes.ts";
import type { Value } from "../../src/values/value.ts";
import { env, stateAfter, valueOf } from "../support/words.ts";

const RESTORED: Record<string, (value: Value) => Value> = {
  saved: (value) => loadValue(JSON.parse(JSON.stringify(value.save())), env),
  edited: (value) => readValue(value.show(fullStyle("screen")), env),
};

test.each(Object.keys(RESTORED))("a program that is %s keeps its locals", (how) => {
  const closure = valueOf(`1:3 "a  }" { 2 * } -> k s f { #5 -> n { { k * f eval n + s len + } -> g { { g eval } } } }`);
  const state = stateAfter("#9 swap eval", pushed(initialState(), [RESTORED[how](closure)]));
  expect(Number(state.stack?.top.toJSON().value)).toBe((9 / 3) * 2 + 5 + 4);
});
