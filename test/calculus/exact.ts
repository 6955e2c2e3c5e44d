import { expect } from "vitest";
import { runWithNotes, run, transcript } from "../support/words.ts";

/**
 * Checks lines of `words => closed form` in every digit. The closed form is words too, worked out with far more digits
 * and then rounded; several values stand for the cells of a row. There must be no note.
 */
export function expectExactly(words: string, closedForm: string, digits = 34) {
  const values = run(`${3 * digits + 100} prec ${closedForm}`).split(" ");
  const expected = values.map((value) => run(`${digits} prec ${value} 1 *`));
  const { printed, notes } = runWithNotes(`${digits} prec ${words}`);
  expect(printed).toBe(values.length > 1 ? `[[ ${expected.join(", ")} ]]` : expected[0]);
  expect(notes).toEqual([]);
}

export const table = transcript;
