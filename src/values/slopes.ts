import { at } from "../support/arrays.ts";
import type { Env, MathFunction } from "./kind.ts";

/** How a template's pieces become a result: a number for an error form, a formula for `deriv`. */
export interface Builder<T> {
  number(digits: string): T;
  call(fn: MathFunction, args: T[]): T;
}

/** Words that account for the angle mode. In radians they do nothing. */
const IN_DEGREES: Readonly<Record<string, string>> = { "per-angle": "pi * 180 /", "as-angle": "180 * pi /" };

/** Runs a derivative template: words in postfix order, in which `x`, `y` and `z` are the function's arguments. */
export function buildSlope<T>(template: string, args: readonly T[], builder: Builder<T>, env: Env): T {
  const expanded = template.replace(/\w+-angle/g, (word) =>
    env.modes.angle === "rad" ? "" : (IN_DEGREES[word] ?? ""),
  );
  const stack: T[] = [];
  for (const word of expanded.trim().split(/ +/)) {
    const fn = env.findFunction(word);
    if (fn) stack.push(builder.call(fn, stack.splice(stack.length - fn.arity)));
    else stack.push(/^(-?inf$|\d)/.test(word) ? builder.number(word) : at(args, "xyz".indexOf(word)));
  }
  return at(stack, 0);
}
