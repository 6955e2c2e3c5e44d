import { advance } from "../../src/engine/history.ts";
import type { Memory } from "../../src/input/session.ts";
import { type Stack, peek } from "../../src/state/stack.ts";
import type { State } from "../../src/state/state.ts";
import { PLAIN } from "../../src/values/value.ts";
import { stateAfter } from "../support/words.ts";

/** Each text of words is one step to undo. */
export function afterSteps(memory: Memory, ...steps: string[]): Memory {
  const history = steps.reduce((past, words) => advance(past, stateAfter(words, past.present)), memory.history);
  return { ...memory, history };
}

export const listed = (stack: Stack) => peek(stack).map((value) => value.show(PLAIN));

export const variablesOf = ({ variables }: State) =>
  Object.fromEntries([...variables].map(([name, value]) => [name, value.show(PLAIN)]));
