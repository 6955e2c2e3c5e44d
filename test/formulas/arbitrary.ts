import fc from "fast-check";
import { run } from "../support/words.ts";

const LEAVES = ["x", "x", "x", "y", "1", "2", "3", "0.5", "-1", "pi"];
const EXPONENTS = ["2", "3", "-1", "-2", "1/2", "1/3", "1.5", "y"];

/** Formulas in x and y, with every bracket written out. */
export function formulaText(functions: readonly string[], leaves = LEAVES, exponents = EXPONENTS) {
  const within = (depth: number): fc.Arbitrary<string> => {
    const leaf = fc.constantFrom(...leaves);
    if (depth === 0) return leaf;
    const part = within(depth - 1);
    const operator = fc.constantFrom("+", "-", "*", "/");
    return fc.oneof(
      leaf,
      { weight: 5, arbitrary: fc.tuple(part, operator, part).map(([a, sign, b]) => `(${a}) ${sign} (${b})`) },
      { weight: 2, arbitrary: fc.tuple(part, fc.constantFrom(...exponents)).map(([a, n]) => `(${a})^(${n})`) },
      { weight: 2, arbitrary: fc.tuple(fc.constantFrom(...functions), part).map(([name, a]) => `${name}(${a})`) },
      part.map((a) => `-(${a})`),
    );
  };
  return within(3);
}

/** From -3 to 3, and never a round number, where formulas tend to have poles. */
export const coordinate = fc.integer({ min: -300, max: 299 }).map((n) => `${(n / 100).toFixed(2)}37`);

/** The real and imaginary parts of what the words leave, or undefined if they fail. */
export function partsOf(words: string): [number, number] | undefined {
  const printed = run(`${words} dup re swap im`);
  return printed.startsWith("error") ? undefined : (printed.split(" ").map(Number) as [number, number]);
}

export function distance(a: readonly [number, number], b: readonly [number, number] | undefined) {
  return b ? Math.hypot(a[0] - b[0], a[1] - b[1]) / (1 + Math.hypot(...a)) : Infinity;
}
