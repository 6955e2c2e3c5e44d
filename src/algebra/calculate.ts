/** Carries out one call of a formula with the calculator's own operations. */
import type { Rounding } from "../numeric/arithmetic/real.ts";
import { attempt, fail } from "../support/errors.ts";
import { isLate } from "../support/released-words.ts";
import { counted, quoted, shortened } from "../support/text.ts";
import { type Env, type MathFunction, withContext } from "../values/kind.ts";
import { ProgramValue } from "../values/kinds/program.ts";
import { forTrueDivision } from "../values/kinds/real.ts";
import type { Value } from "../values/value.ts";

/** A program of the user's has the name first, though a formula cannot call it. */
export function builtIn(word: string, env: Env): MathFunction {
  if (env.variables.get(word) instanceof ProgramValue && isLate(word)) {
    fail("unknown-word", `${quoted(word)} is a program; define makes a function for formulas`);
  }
  const found = env.findFunction(word);
  if (found) return found;
  const advice = env.isWord(word) ? `; ${word} works on the stack, after its arguments` : "";
  return fail("unknown-word", `unknown function ${quoted(word)}${advice}`);
}

export function checkArity({ word, arity }: Pick<MathFunction, "word" | "arity">, given: number): void {
  if (given !== arity) fail("type", `${shortened(word)} takes ${counted(arity, "argument")}, not ${given}`);
}

/** As on the stack, except that `/` is never the Euclidean quotient. */
export function calculate(fn: MathFunction, args: readonly Value[], env: Env): Value {
  checkArity(fn, args.length);
  return fn.call(fn.word === "div" ? forTrueDivision(args, env) : args, env);
}

/** A result is exact if more digits do not change it, and neither does rounding them up or down. */
export function isExact(result: Value, fn: MathFunction, args: readonly Value[], env: Env): boolean {
  if (result.kind === "integer" || result.kind === "fraction") return true;
  // Only functions that work on intervals promise to round in a given direction.
  const roundings: Rounding[] = fn.span && result.kind === "real" ? ["down", "up"] : ["nearest"];
  const saved = JSON.stringify(result.save());
  return roundings.every((rounding) => {
    const finer = attempt(() => calculate(fn, args, withContext(env, { digits: env.digits + 15, rounding })));
    return JSON.stringify(finer?.save()) === saved;
  });
}
