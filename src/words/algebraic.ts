import { enterAlgebraic } from "../algebra/entry.ts";
import { drop, peek } from "../state/stack.ts";
import { type State, pushed, withStack } from "../state/state.ts";
import type { Env } from "../values/kind.ts";

/** Algebraic entry on a stack, whose levels the text may take as `$`, `$$` and so on. */
export function pushAlgebraic(text: string, state: State, env: Env, { asQuestion = false } = {}): State {
  const levels = peek(state.stack, text.split("$").length - 1).reverse();
  const { value, consumed } = enterAlgebraic(text, { levels, asQuestion }, env);
  return pushed(withStack(state, drop(state.stack, consumed)), [value]);
}
