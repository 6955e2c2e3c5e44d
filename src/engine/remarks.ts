/** Notes on where a piece of work ends up, which none of its steps could give. */
import type { State } from "../state/state.ts";
import type { Env } from "../values/kind.ts";
import { RealValue } from "../values/kinds/real.ts";

export function remarkOn(before: State, { stack, modes }: State, note: Env["note"]): void {
  if (modes.radix === 10 || modes.radixAll) return;
  const top = stack?.top;
  const isNews = top !== before.stack?.top || modes.radix !== before.modes.radix;
  if (isNews && top instanceof RealValue && top.value.isInt()) {
    note("real-in-base", "a real shows in base ten; toint makes it an integer, and intmode types integers");
  }
}
