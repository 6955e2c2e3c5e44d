import { fail } from "./errors.ts";
import { expectToMake } from "./memory.ts";
import { groupDigits } from "./text.ts";

/** Past one of these, the work is refused and nothing changes. A test holds `docs/limits.md` to this table. */
export const LIMITS = {
  precision: { most: 100_000, of: "digits of precision" },
  integerDigits: { most: 100_000_000, of: "digits in an integer" },
  exponent: { most: 100_000_000, of: "in a real's exponent" },
  angleExponent: { most: 100_000, of: "in the exponent of a trigonometric argument" },
  matrixCells: { most: 5_000_000, of: "matrix cells" },
  textLength: { most: 10_000_000, of: "characters in a text" },
  stackLevels: { most: 1_000_000, of: "stack levels" },
  nesting: { most: 500, of: "nested brackets or formulas" },
  macroNesting: { most: 100, of: "nested macros" },
  includeNesting: { most: 100, of: "nested includes" },
  includedFiles: { most: 10_000, of: "included files" },
  callNesting: { most: 10_000, of: "nested program calls" },
  formulaSize: { most: 100_000, of: "terms in a formula" },
  wordSize: { most: 1_000_000, of: "bits in a word" },
  modulusDigits: { most: 10_000, of: "digits in a modulus" },
  hourDigits: { most: 1000, of: "digits of hours" },
  unitPower: { most: 1_000_000, of: "in a unit's power" },
  workingDigits: { most: 1_000_000, of: "working digits" },
} as const;

export type Limit = keyof typeof LIMITS;

export function refuse(limit: Limit): never {
  const { most, of } = LIMITS[limit];
  return fail("limit", `past the limit of ${groupDigits(String(most), 3, ",")} ${of}`);
}

const CELL_BYTES = 200;

export function checkLimit(limit: Limit, amount: number): void {
  if (!(amount <= LIMITS[limit].most)) refuse(limit);
  if (limit === "matrixCells") expectToMake(amount * CELL_BYTES);
}
