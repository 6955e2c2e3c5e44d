/** Order and equality among values of any kinds, as the kinds declare them. */
import { attempt, fail } from "../support/errors.ts";
import type { Env, Order } from "./kind.ts";
import { kindsToAsk } from "./kinds.ts";
import type { Value } from "./value.ts";

export function orderOf(a: Value, b: Value, env: Env): Order {
  for (const kind of kindsToAsk([a, b])) {
    const order = kind.compare?.(a, b, env, orderOf);
    if (order !== undefined) return order;
  }
  return fail("type", `cannot order ${a.noun} and ${b.noun}`);
}

/** What `judge` makes of an order, provided that it makes the same of every order that the values could have. */
export function settled<Verdict>(order: Order, judge: (order: number) => Verdict): Verdict {
  if (typeof order === "number") return judge(order);
  const [verdict, ...others] = new Set(order.map(judge));
  if (others.length > 0) fail("domain", "the intervals overlap, so it depends on the values in them");
  return verdict as Verdict;
}

/** For sorting. */
export const compareValues = (a: Value, b: Value, env: Env): number =>
  a === b ? 0 : settled(orderOf(a, b, env), Math.sign);

export function areEqual(a: Value, b: Value, env: Env): boolean {
  for (const kind of kindsToAsk([a, b])) {
    const order = kind.equals ? undefined : attempt(() => kind.compare?.(a, b, env, orderOf));
    const equal = order === undefined ? kind.equals?.(a, b, env, areEqual) : order === 0;
    if (equal !== undefined) return equal;
  }
  return a.kind === b.kind && JSON.stringify(a.save()) === JSON.stringify(b.save());
}
