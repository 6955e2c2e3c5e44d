import { at } from "../../support/arrays.ts";
import { big } from "../arithmetic/binary.ts";

/** The numbers so far, and the column of Knuth and Buckholtz's triangle that ends in the last. Replaced as a whole. */
let known = { numbers: [1n], column: [1n] };

/** 1, 2, 16, 272, …: the odd derivatives of tan at zero, counted from 1. The Bernoulli numbers follow from them. */
export function tangentNumber(n: number): bigint {
  while (known.numbers.length < n) {
    const count = known.numbers.length;
    let entry = 0n;
    const column = [...known.column, 0n].map(
      (left, row) => (entry = big(count - row) * left + big(count - row + 2) * entry),
    );
    known = { numbers: [...known.numbers, entry], column };
  }
  return at(known.numbers, n - 1);
}
